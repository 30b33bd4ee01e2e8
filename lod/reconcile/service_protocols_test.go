package reconcile_test

import (
	"encoding/json"
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/reconcile"
	"github.com/marclod/marclod/uri"
)

func replyingService(t *testing.T, name, reply string) *reconcile.Service {
	return newLoopback(t, replyWith(200, reply)).service(t, name, reconcile.ServiceOptions{})
}

func TestVIAFRecordedSearch(t *testing.T) {
	s := replyingService(t, "viaf", recordedReply(t, "viaf/sru-search-8-records.json"))
	const viaf = " http://viaf.org/viaf/"
	for _, tc := range []struct{ label, vocabulary, want string }{
		{"Benét, Stephen Vincent, 1898-1943", "", "!exact " + locNamesURI + "n50007691" + viaf + "100260717"},
		{"Benét, William Rose, 1886-1950", "gnd", "!exact https://d-nb.info/gnd/118658204" + viaf + "45096102"},
		{"Davidman, Joy", "lcsh", "!exact " + locNamesURI + "n82214737" + viaf + "20475479"},
		{"Knudsen, Knud, 1916-1998", "", "!exact https://d-nb.info/gnd/118563823" + viaf + "167233446"},
		{"Benét, Stephen", "", "name only https://d-nb.info/gnd/118658190" + viaf + "54942070"},
		{"Benét, Stephen", "naf", "other vocabulary" + viaf + "54942070" + viaf + "54942070"},
	} {
		wantServiceMatch(t, s, lod.Heading{Label: tc.label, Type: lod.Person, Vocabulary: tc.vocabulary}, tc.want)
	}
}

func TestVIAFRecordedCluster(t *testing.T) {
	cluster := recordedReply(t, "viaf/cluster-56585930-trimmed.json")
	server := newLoopback(t, func(w http.ResponseWriter, r *http.Request) {
		switch r.RequestURI {
		case "/sourceID/DNB%7C118508873":
			http.Redirect(w, r, "http://"+r.Host+"/viaf/56585930/", http.StatusMovedPermanently)
		case "/56585930", "/sourceID/LC%7Cn++79043402":
			fmt.Fprint(w, cluster)
		default:
			http.NotFound(w, r)
		}
	})
	s := server.service(t, "viaf", reconcile.ServiceOptions{})
	linked := func(authority string) lod.Heading {
		return lod.Heading{Type: lod.Person, Authorities: []string{authority}}
	}
	wantServiceMatch(t, s, linked("http://d-nb.info/gnd/118508873"), "!identifier https://d-nb.info/gnd/118508873 http://viaf.org/viaf/56585930")
	for n := range 10 {
		wantServiceMatch(t, s, linked(fmt.Sprint(locNamesURI, "n5000000", n%5)))
	}
	wantServiceMatch(t, s, linked(locNamesURI+"n79043402"), "not in cluster "+locNamesURI+"n79043402 http://viaf.org/viaf/56585930")
	if got := server.requests.Load(); got != 2+5+1 {
		t.Errorf("%d requests", got)
	}
}

func TestVIAFConstructed(t *testing.T) {
	var query string
	s := newLoopback(t, func(w http.ResponseWriter, r *http.Request) {
		query = r.FormValue("query")
		fmt.Fprint(w, `{"searchRetrieveResponse":{"numberOfRecords":{"content":"1"},"records":{"record":{"recordData":{"v:VIAFCluster":{
			"v:viafID":1234567890123456789012,"v:nameType":"Corporate","v:sources":"",
			"v:mainHeadings":{"v:data":{"v:text":"Why: \"not\"?","v:sources":{"v:sid":"LC|no2015165840"}}},
			"v:x400s":{"v:x400":{"v:sources":{"v:sid":"LC|no2015165840"},"v:datafield":{"v:subfield":{"code":"a","content":1984}}}}}}}}}}`)
	}).service(t, "viaf", reconcile.ServiceOptions{})
	const found = locNamesURI + "no2015165840 http://viaf.org/viaf/1234567890123456789012"
	wantServiceMatch(t, s, lod.Heading{Label: `Why "not"?`, Type: lod.Body}, "!exact "+found)
	if want := `local.corporateNames all "Why \"not\"\?"`; query != want {
		t.Errorf("query %s, want %s", query, want)
	}
	wantServiceMatch(t, s, lod.Heading{Label: "1984", Type: lod.Body}, "variant is an acronym "+found)
	wantServiceMatch(t, s, lod.Heading{Label: "Why not", Type: lod.Person}, "other type "+found)
}

func TestFASTRecorded(t *testing.T) {
	for _, tc := range []struct {
		file, label string
		want        []string
	}{
		{"one", "Word (Linguistics)", []string{"!exact http://id.worldcat.org/fast/1180101"}},
		{"topical", "Word processing", []string{"!exact http://id.worldcat.org/fast/1180127"}},
		{"topical", "Word books", []string{"more results http://id.worldcat.org/fast/1168328"}},
		{"topical", "Word", nil},
		{"empty", "Word", nil},
		{"empty-no-header", "Word", nil},
	} {
		s := replyingService(t, "fast", recordedReply(t, "fast/suggest-"+tc.file+".json"))
		wantServiceMatch(t, s, lod.Heading{Label: tc.label, Type: lod.Topic, Vocabulary: "fast"}, tc.want...)
	}
}

func TestFASTConstructed(t *testing.T) {
	s := newLoopback(t, func(w http.ResponseWriter, r *http.Request) {
		if !strings.Contains(r.URL.RawQuery, "query=ohio%20akron%20city&queryIndex=suggest51") {
			t.Errorf("query %s", r.URL.RawQuery)
		}
		fmt.Fprint(w, `{"response":{"numFound":1,"docs":[{"idroot":["fst00530369"],"tag":151,"type":"alt","auth":"Ohio--Akron","suggest51":["Ohio--Akron (City)"]}]}}`)
	}).service(t, "fast", reconcile.ServiceOptions{})
	wantServiceMatch(t, s, lod.Heading{Label: "Ohio--Akron (City)", Type: lod.Place, Vocabulary: "fast"}, "!variant http://id.worldcat.org/fast/530369")
}

func TestWikidataRecorded(t *testing.T) {
	const gnd = "https://d-nb.info/gnd/118753711"
	for file, want := range map[string][]string{"one": {"!identifier " + gnd + " http://www.wikidata.org/entity/Q1512"}, "empty": nil} {
		server := newLoopback(t, replyWith(200, recordedReply(t, "wikidata/haswbstatement-"+file+".json")))
		s := server.service(t, "wikidata=/w/api.php", reconcile.ServiceOptions{})
		wantServiceMatch(t, s, lod.Heading{Authorities: []string{gnd}}, want...)
	}
}

func TestWikidataConstructed(t *testing.T) {
	s := newLoopback(t, func(w http.ResponseWriter, r *http.Request) {
		var rows []string
		for _, row := range [][3]string{{"P244", "n79043402", "Q1"}, {"P268", "11898689q", "Q1"}, {"P269", "026812304", "Q2"}} {
			if strings.Contains(r.PostFormValue("query"), `{ "`+row[1]+`" } ?item wdt:`+row[0]) {
				rows = append(rows, fmt.Sprintf(`{"key":{"value":%q},"item":{"type":"uri","value":"http://www.wikidata.org/entity/%s"}}`, row[1], row[2]))
			}
		}
		fmt.Fprint(w, `{"results":{"bindings":[`+strings.Join(rows, ",")+`]}}`)
	}).service(t, "wikidata", reconcile.ServiceOptions{})
	const lc, bnf, idref, item = locNamesURI + "n79043402", "http://data.bnf.fr/ark:/12148/cb11898689q", "http://www.idref.fr/026812304", " http://www.wikidata.org/entity/Q"
	wantServiceMatch(t, s, lod.Heading{Authorities: []string{lc, bnf}}, "!identifier "+lc+item+"1")
	wantServiceMatch(t, s, lod.Heading{Authorities: []string{locNamesURI + "n50007691"}})
	wantServiceMatch(t, s, lod.Heading{Authorities: []string{bnf}}, "!identifier "+uri.Canonical(bnf)+item+"1")
	wantServiceMatch(t, s, lod.Heading{Authorities: []string{lc, idref}}, "ambiguous "+lc+item+"1", "ambiguous "+uri.Canonical(idref)+item+"2")
}

func apiService(t *testing.T, name, manifest, results string, vocabularies ...string) *reconcile.Service {
	return newLoopback(t, func(w http.ResponseWriter, r *http.Request) {
		var batch map[string]struct{ Query, Type string }
		if r.Method == http.MethodGet {
			fmt.Fprint(w, manifest)
		} else if err := json.Unmarshal([]byte(r.PostFormValue("queries")), &batch); err != nil {
			t.Error(err)
		}
		for key := range batch {
			fmt.Fprintf(w, "{%q:%s}", key, results)
		}
	}).service(t, name, reconcile.ServiceOptions{Vocabularies: vocabularies})
}

func TestReconciliationAPIExamples(t *testing.T) {
	const examples = "reconciliation/0.2/examples/"
	var batch map[string]json.RawMessage
	if err := json.Unmarshal([]byte(recordedReply(t, examples+"reconciliation-result-batch/valid/example-full.json")), &batch); err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"gnd", ""} {
		s := apiService(t, name, recordedReply(t, examples+"manifest/valid/lobid-gnd.json"), string(batch["q1"]))
		wantServiceMatch(t, s, lod.Heading{Label: "Urbaniak, Jan", Type: lod.Person, Vocabulary: "lcsh"})
		wantServiceMatch(t, s, lod.Heading{Label: "Urbaniak, Regina, 1969-", Type: lod.Person}, "!exact https://d-nb.info/gnd/120333937")
		wantServiceMatch(t, s, lod.Heading{Label: "Urbaniak, Regina", Type: lod.Person})
		wantServiceMatch(t, s, lod.Heading{Label: "Urbaniak, Jan", Type: lod.Body, Vocabulary: "gnd"}, "other type https://d-nb.info/gnd/1127147390")
	}
	// The service says "match": true, but the dates are another man's.
	wantServiceMatch(t, apiService(t, "gnd", "", string(batch["q2"])), lod.Heading{Label: "Schwanhold, Ernst, 1848-1900", Type: lod.Person})

	getty := apiService(t, "", recordedReply(t, examples+"manifest/valid/getty.json"), `{"result":[{"id":"aat/300028094","name":"maps","type":[{"id":"/aat"}]}]}`)
	wantServiceMatch(t, getty, lod.Heading{Label: "Maps", Type: lod.Genre, Vocabulary: "aat"}, "!exact http://vocab.getty.edu/aat/300028094")
	viaf := apiService(t, "", recordedReply(t, examples+"manifest/valid/codefork-viaf.json"), `{"result":[{"id":"56585930","name":"Holm","type":["/people/person"]}]}`)
	wantServiceMatch(t, viaf, lod.Heading{Label: "Holm", Type: lod.Person}, "no authority http://viaf.org/viaf/56585930 http://viaf.org/viaf/56585930")
}

func TestReconciliationAPIConstructed(t *testing.T) {
	const manifest = `{"versions":["0.2"],"name":"Ours","identifierSpace":"https://lib.example/id/","defaultTypes":[{"id":"Concept"}]}`
	const one = `{"id":"a b","name":"\"Boats\"","description":null,"type":["Concept"]}`
	boats := lod.Heading{Label: `"Boats"`, Type: lod.Topic, Vocabulary: "ours"}
	for results, want := range map[string][]string{
		"":                                       nil,
		one:                                      {"!exact https://lib.example/id/a%20b"},
		one + `,{"id":2,"name":"Boats"}`:         {"ambiguous https://lib.example/id/a%20b", "ambiguous https://lib.example/id/2"},
		`{"id":"2","name":"Boats","match":true}`: {"type unknown https://lib.example/id/2"},
		`{"id":"2","name":"Boats","type":["Concept"],"features":[{"id":"deprecated","value":true}]}`: {"deprecated https://lib.example/id/2"},
	} {
		wantServiceMatch(t, apiService(t, "", manifest, `{"result":[`+results+`]}`, "ours"), boats, want...)
	}
	wantServiceMatch(t, apiService(t, "", manifest, `{"result":[`+one+`]}`), boats, "other vocabulary https://lib.example/id/a%20b")
	for _, results := range []string{`{}`, `{"result":[{"name":"Boats"}]}`, `{"result":[{"id":"ftp://lib.example/1","name":"Boats"}]}`} {
		if got, err := apiService(t, "", manifest, results).Match(t.Context(), boats); err == nil {
			t.Errorf("%s: got %v", results, got)
		}
	}
}
