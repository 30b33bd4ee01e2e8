package reconcile_test

import (
	"errors"
	"fmt"
	"net/http"
	"path/filepath"
	"strings"
	"testing"

	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/reconcile"
)

const (
	gndURI      = "https://d-nb.info/gnd/"
	viafURI     = " http://viaf.org/viaf/"
	roundedID   = "2.71711845065478e+19"
	holmWithLC  = "Holm, Aino, 1901-1980"
	holmsSource = "LC|n  79043402"
	holmsURI    = locNamesURI + "n79043402"
)

// cluster has one record. The id is JSON.
func cluster(id, nameType, label, source, nsid string) string {
	return fmt.Sprintf(`{"ns1:VIAFCluster":{"ns1:viafID":%s,"ns1:nameType":%q,
		"ns1:sources":{"ns1:source":{"content":%q,"nsid":%q}},
		"ns1:mainHeadings":{"ns1:data":{"ns1:text":%q,"ns1:sources":{"ns1:sid":%[3]q}}}}}`,
		id, nameType, source, nsid, label)
}

func searchOf(clusters ...string) string {
	return fmt.Sprintf(`{"searchRetrieveResponse":{"numberOfRecords":{"content":%d},
		"records":{"record":[{"recordData":%s}]}}}`, len(clusters), strings.Join(clusters, `},{"recordData":`))
}

func TestVIAFTakesTheGNDNumberFromNSID(t *testing.T) {
	const record, nsid, gnd = "DNB|040743357", "http://d-nb.info/gnd/4074335-4", gndURI + "4074335-4"
	for _, tt := range []struct {
		kind                   lod.HeadingType
		nameType, source, nsid string
		want                   string
	}{
		{lod.Place, "Geographic", record, nsid, "!exact " + gnd + viafURI + "7"},
		{lod.Body, "Corporate", record, nsid, "!exact " + gnd + viafURI + "7"},
		{lod.Meeting, "Corporate", record, "", "other vocabulary" + viafURI + "7" + viafURI + "7"},
		{lod.Body, "Corporate", record, "040743357", "other vocabulary" + viafURI + "7" + viafURI + "7"},
		{lod.Person, "Personal", "DNB|118540238", "", "!exact " + gndURI + "118540238" + viafURI + "7"},
	} {
		s := replyingService(t, "viaf", searchOf(cluster("7", tt.nameType, "East Holm", tt.source, tt.nsid)))
		wantServiceMatch(t, s, lod.Heading{Label: "East Holm", Type: tt.kind, Vocabulary: "gnd"}, tt.want)
	}
	s := replyingService(t, "viaf", cluster("7", "Geographic", "East Holm", record, nsid))
	wantServiceMatch(t, s, lod.Heading{Authorities: []string{gnd}}, "!identifier "+gnd+viafURI+"7")
	const mistaken = gndURI + "040743357"
	wantServiceMatch(t, s, lod.Heading{Authorities: []string{mistaken}}, "not in cluster "+mistaken+viafURI+"7")
}

func TestVIAFEdgeReplies(t *testing.T) {
	const museum = gndURI + "10002272-8" + viafURI + "1051145424721186830523"
	s := replyingService(t, "viaf", recordedReply(t, "edge/viaf-search-body-real-ids.json"))
	wantServiceMatch(t, s, lod.Heading{Label: "Design Museum Thessaloniki", Type: lod.Body, Vocabulary: "gnd"},
		"!exact "+museum)
	for file, want := range map[string]string{
		"viaf-cluster-body-real-ids.json":          museum,
		"viaf-176671347-recorded-xml-as-json.json": gndURI + "4251287-6" + viafURI + "176671347",
	} {
		s := replyingService(t, "viaf", recordedReply(t, "edge/"+file))
		wantServiceMatch(t, s, lod.Heading{Authorities: strings.Fields(want)[:1]}, "!identifier "+want)
	}
}

func TestVIAFMissesAreAnswers(t *testing.T) {
	for name, miss := range map[string]http.HandlerFunc{
		"404": http.NotFound, "204": replyWith(204, ""), "empty": replyWith(200, ""), "{}": replyWith(200, "{ }\n"),
	} {
		server := newLoopback(t, miss)
		opts := reconcile.ServiceOptions{Cache: openTestCache(t, filepath.Join(t.TempDir(), "cache"))}
		for range 2 {
			s := server.service(t, "viaf", opts)
			for n := range 5 {
				wantServiceMatch(t, s, anyServiceHeading("viaf", n))
				wantServiceMatch(t, s, lod.Heading{Authorities: []string{fmt.Sprint(locNamesURI, "n5000000", n)}})
			}
		}
		if got := server.requests.Load(); got != 10 {
			t.Errorf("%s: %d requests for 10 questions", name, got)
		}
	}
}

func TestVIAFSearchesForANumberThatItMisses(t *testing.T) {
	mux := http.NewServeMux()
	mux.Handle("/sourceID/", replyWith(200, "{}"))
	mux.Handle("/search", replyWith(200, searchOf(
		cluster("1", "Personal", holmWithLC, "DNB|118540238", ""),
		cluster("2", "Personal", "Holm, A.", holmsSource, ""))))
	s := newLoopback(t, mux.ServeHTTP).service(t, "viaf", reconcile.ServiceOptions{})
	h := lod.Heading{Label: holmWithLC, Type: lod.Person, Authorities: []string{holmsURI}}
	wantServiceMatch(t, s, h, "!identifier "+holmsURI+viafURI+"2")
	h.Authorities = []string{locNamesURI + "n50007691"} // a namesake's cluster is no answer
	wantServiceMatch(t, s, h)
}

func TestVIAFMalformedResultCostsOnlyItself(t *testing.T) {
	sound := cluster("7", "Personal", holmWithLC, "DNB|118540238", "")
	const soundHit = gndURI + "118540238" + viafURI + "7"
	rounded := cluster(roundedID, "Personal", holmWithLC, holmsSource, "")
	withDocument := strings.Replace(rounded, `"ns1:nameType"`,
		`"ns1:Document":{"about":"http://viaf.org/viaf/27171184506547801234/"},"ns1:nameType"`, 1)
	withoutURI := cluster(roundedID, "Personal", holmWithLC, "NTA|1", "")
	const unreadable = `{"ns1:VIAFCluster":{"ns1:nameType":{}}}`
	h := lod.Heading{Label: holmWithLC, Type: lod.Person}
	for _, tt := range []struct{ clusters, want []string }{
		{[]string{cluster(roundedID, "Personal", "Berg, Eva", "NTA|1", ""), sound}, []string{"!exact " + soundHit}},
		{[]string{rounded}, []string{"!exact " + holmsURI}},
		{[]string{withDocument}, []string{"!exact " + holmsURI + viafURI + "27171184506547801234"}},
		// It is still a rival.
		{[]string{rounded, sound}, []string{"ambiguous " + holmsURI, "ambiguous " + soundHit}},
		{[]string{withoutURI, sound}, []string{"more results " + soundHit}},
		{[]string{unreadable, sound}, []string{"more results " + soundHit}},
	} {
		wantServiceMatch(t, replyingService(t, "viaf", searchOf(tt.clusters...)), h, tt.want...)
	}
	if got, err := replyingService(t, "viaf", searchOf(unreadable)).Match(t.Context(), h); err == nil {
		t.Errorf("an unreadable cluster alone gives %v", got)
	}
}

func TestVIAFIsNotAskedForAClusterThatItHasSent(t *testing.T) {
	both := strings.Replace(cluster("7", "Personal", holmWithLC, holmsSource, ""),
		`"ns1:sid":"`+holmsSource+`"`, `"ns1:sid":["`+holmsSource+`","DNB|118540238"]`, 1)
	const gnd = gndURI + "118540238"

	server := newLoopback(t, replyWith(200, searchOf(both)))
	opts := reconcile.ServiceOptions{Cache: openTestCache(t, filepath.Join(t.TempDir(), "cache"))}
	for range 2 { // as an enricher asks: by name, and then by the URI that it got
		s := server.service(t, "viaf", opts)
		wantServiceMatch(t, s, lod.Heading{Label: holmWithLC, Type: lod.Person}, "!exact "+holmsURI+viafURI+"7")
		wantServiceMatch(t, s, lod.Heading{Authorities: []string{holmsURI}}, "!identifier "+holmsURI+viafURI+"7")
	}
	if got := server.requests.Load(); got != 1 {
		t.Errorf("%d requests for a name and its number", got)
	}

	server = newLoopback(t, replyWith(200, both))
	s := server.service(t, "viaf", reconcile.ServiceOptions{})
	wantServiceMatch(t, s, lod.Heading{Authorities: []string{gnd, holmsURI}}, "!identifier "+gnd+viafURI+"7")
	if got := server.requests.Load(); got != 1 {
		t.Errorf("%d requests for two numbers of one cluster", got)
	}
}

func TestVIAFIsGivenUpDespiteAnswersFromMemory(t *testing.T) {
	s := newLoopback(t, func(w http.ResponseWriter, r *http.Request) {
		if !strings.Contains(r.FormValue("query"), holmWithLC) {
			w.WriteHeader(http.StatusForbidden)
		}
		fmt.Fprint(w, searchOf(cluster("7", "Personal", holmWithLC, holmsSource, "")))
	}).service(t, "viaf", reconcile.ServiceOptions{})
	var err error
	for _, h := range []lod.Heading{
		{Label: holmWithLC, Type: lod.Person}, anyServiceHeading("viaf", 1), anyServiceHeading("viaf", 2),
		{Authorities: []string{holmsURI}}, anyServiceHeading("viaf", 3),
	} {
		_, err = s.Match(t.Context(), h)
	}
	if !errors.Is(err, reconcile.ErrServiceUnavailable) {
		t.Errorf("after three refusals: %v", err)
	}
}
