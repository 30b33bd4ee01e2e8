package publish_test

import (
	"bytes"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/testkit/sitetest"
	"github.com/marclod/marclod/internal/testkit/storetest"
	"github.com/marclod/marclod/lod/publish"
	"github.com/marclod/marclod/lod/rdf"
)

func TestLoaderPassesOnItsOptions(t *testing.T) {
	var requests []string
	var memory storetest.Memory
	store := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if user, password, _ := r.BasicAuth(); user != "me" || password != "s3cret" {
			w.Header().Set("WWW-Authenticate", `Basic realm="x"`)
			w.WriteHeader(http.StatusUnauthorized)
			return
		}
		body, _ := io.ReadAll(r.Body)
		if len(body) > 0 {
			requests = append(requests, r.Method+" "+string(body))
		}
		r.Body = io.NopCloser(bytes.NewReader(body))
		memory.ServeHTTP(w, r)
	}))
	defer store.Close()
	var heard publish.LoadStats
	loader, err := publish.NewLoader(store.URL, "x:graph", publish.LoadOptions{
		Client: store.Client(), User: "me", Password: "s3cret", Replace: true, Batch: 1, Base: "https://lib.example/",
		OnProgress: func(stats publish.LoadStats) { heard = stats },
	})
	sitetest.Check(t, err)
	document := rdf.NewReader(strings.NewReader("<x:s> <x:p> 1 . _:a <x:p> 2 ."), rdf.Turtle)
	sitetest.Check(t, loader.AddRDF(t.Context(), document, nil))
	stats, err := loader.Commit(t.Context())
	sitetest.Check(t, err)
	if want := (publish.LoadStats{Triples: 2, Requests: 2}); stats != want || heard != want {
		t.Fatalf("counted %+v, heard %+v", stats, heard)
	}
	if !strings.HasPrefix(requests[0], "PUT <x:s>") || !strings.HasPrefix(requests[1], "POST <https://lib.example/.well-known/genid/") {
		t.Errorf("sent %q", requests)
	}
}
