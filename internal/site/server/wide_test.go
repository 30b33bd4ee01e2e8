package server_test

import (
	"math"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/site"
	"github.com/marclod/marclod/internal/site/server"
	"github.com/marclod/marclod/internal/testkit/rdftest"
	"github.com/marclod/marclod/internal/testkit/sitetest"
	"github.com/marclod/marclod/lod/index"
	"github.com/marclod/marclod/lod/rdf"
)

func wideSite(t *testing.T, n int, more string) (*index.Index, http.Handler) {
	added := strings.NewReader(sitetest.Prefixes + more)
	path := sitetest.Build(t, index.Options{Base: sitetest.Base}, sitetest.Wide(n), added)
	ix := sitetest.Open(t, path)
	return ix, server.New(ix, site.Options{OnError: func(err error) { t.Error(err) }})
}

// askUntil makes a request from a client that leaves after so many readings of the index.
func askUntil(t *testing.T, h http.Handler, target string, patience int) (w *httptest.ResponseRecorder, reads int) {
	client := sitetest.NewClient(t.Context(), patience)
	w = httptest.NewRecorder()
	h.ServeHTTP(w, httptest.NewRequestWithContext(client, http.MethodGet, target, nil))
	return w, client.Reads()
}

func TestWideConceptCostsWhatIsShown(t *testing.T) {
	_, narrow := wideSite(t, 5000, "")
	_, wide := wideSite(t, 50_000, "")
	for _, target := range []string{
		"/top.html", "/top.html?list=page-list-3&from=4000", "/top.html?list=page-statements&from=3000",
		"/c1.html", "/root.html", "/top", "/-/reconcile/preview?id=top", "/-/search?q=top", "/",
	} {
		cost := func(h http.Handler) (reads int, allocations float64) {
			allocations = testing.AllocsPerRun(1, func() { _, reads = askUntil(t, h, target, math.MaxInt) })
			return reads, allocations
		}
		fewReads, fewAllocations := cost(narrow)
		reads, allocations := cost(wide)
		if reads > fewReads+3 || allocations > 1.5*fewAllocations {
			t.Errorf("%s: %d reads and %.0f allocations, but for a tenth of the width %d and %.0f",
				target, reads, allocations, fewReads, fewAllocations)
		}
	}
}

func TestWorkStopsWhenTheClientLeaves(t *testing.T) {
	ix, h := wideSite(t, 20_000, "")
	for _, target := range []string{
		"/top.html", "/top.nt", "/top.jsonld", "/top.rj", "/-/browse", "/-/search?q=child",
	} {
		for _, patience := range []int{0, 2, 4} {
			w, reads := askUntil(t, h, target, patience)
			isCut := strings.HasSuffix(w.Body.String(), "incomplete.\n")
			if w.Code != http.StatusServiceUnavailable && !isCut || reads > patience+4 {
				t.Errorf("%s: status %d after %d reads, of which %d were waited for", target, w.Code, reads, patience)
			}
		}
	}
	// What a client that left had begun does not spoil the page for the next.
	askUntil(t, h, "/top.html", 200)
	got, want := sitetest.Ask(h, "GET /top.html"), sitetest.Ask(server.New(ix, site.Options{}), "GET /top.html")
	if got.Code != http.StatusOK || got.Body.String() != want.Body.String() {
		t.Errorf("status %d, and the page differs", got.Code)
	}
}

func TestLargeDocumentIsWholeInEveryFormat(t *testing.T) {
	ix, h := wideSite(t, 9000, `<top> <a> _:shared ; skos:note [ <b> [ <c> _:shared ] ] . _:shared <d> "Shared" .`)
	described, err := ix.Describe(sitetest.Base + "top")
	sitetest.Check(t, err)
	want := rdftest.Canonical(described)
	for _, f := range []rdf.Format{rdf.NTriples, rdf.Turtle, rdf.RDFXML, rdf.RDFJSON, rdf.JSONLD} {
		if f == rdf.JSONLD && testing.Short() {
			continue // the reference reader is quadratic
		}
		w := sitetest.Ask(h, "GET /top"+f.Extension())
		if got := rdftest.Parse(t, f, w.Body.Bytes()); !slices.Equal(got, want) || len(want) != 9009 {
			t.Errorf("%v: status %d, %d triples, want %d", f, w.Code, len(got), len(want))
		}
	}
	if head := sitetest.Ask(h, "HEAD /top.ttl"); head.Body.Len() > 0 || head.Header().Get("ETag") == "" {
		t.Errorf("HEAD: %v", head.Header())
	}
}
