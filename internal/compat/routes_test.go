package compat_test

import (
	"cmp"
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"path/filepath"
	"strings"
	"testing"

	"github.com/marclod/marclod/lod/publish"
)

// siteRequests returns a method, a target and perhaps an Accept header for each request.
func siteRequests() []string {
	const thing = "https://lib.example/t7"
	queries := "queries=" + url.QueryEscape(`{"q0":{"query":"Astrolabes"}}`)
	requests := []string{
		"GET /", "GET / text/html", "GET / text/turtle", "GET /b1", "GET /b1.ttl", "GET /t7", "GET /t7 image/png",
		"GET /nothing", "GET /nothing.ttl", "GET /-/nothing", "GET /-/about?uri=https://lib.example/nothing",
		"HEAD /t7.ttl", "OPTIONS /t7", "POST /t7", "PUT /t7", "DELETE /t7",
		"GET /.well-known/void", "GET /.well-known/void text/turtle",
	}
	for _, accept := range []string{"text/html", "text/turtle", "application/n-triples", "application/rdf+xml", "application/ld+json", "application/rdf+json"} {
		requests = append(requests, "GET /t7 "+accept, "GET /b1 "+accept, "GET /-/about?uri="+thing+" "+accept)
	}
	for _, ending := range []string{".html", ".ttl", ".nt", ".rdf", ".jsonld", ".rj"} {
		if requests = append(requests, "GET /t7"+ending, "GET /-/about"+ending+"?uri="+thing); ending != ".html" {
			requests = append(requests, "GET /-/void"+ending)
		}
	}
	for _, route := range []string{
		"about?uri=" + thing, "search?q=astro", "search?q=astro&format=json", "browse", "void", "dump.nt", "dump.ttl", "dump.nt.gz", "dump.ttl.gz", "sparql?query=ASK%7B%7D",
		"reconcile", "reconcile?" + queries, "reconcile/suggest/entity?prefix=astro", "reconcile/suggest/type?prefix=top",
		"reconcile/flyout/entity?id=" + thing, "reconcile/flyout/type?id=topic", "reconcile/preview?id=" + thing, "reconcile/view?id=" + thing,
		"reconcile/short", "reconcile/short?" + queries, "reconcile/short/preview?id=t7", "reconcile/short/view?id=t7",
	} {
		requests = append(requests, "GET /-/"+route, "GET /"+route)
	}
	return append(requests, "POST /-/reconcile?"+queries, "POST /reconcile?"+queries, "POST /-/reconcile", "OPTIONS /-/reconcile")
}

func TestRoutesBaseline(t *testing.T) {
	path := filepath.Join(t.TempDir(), "index")
	buildIndex(t, path, false)
	ix := openIndex(t, path)
	store := http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "application/sparql-results+json")
	})
	var lines []string
	try := func(site string, h http.Handler, requests ...string) {
		for _, request := range requests {
			lines = append(lines, site+": "+request+" => "+answer(h, request))
		}
	}
	try("site", publish.NewHandler(ix, publish.Options{}), siteRequests()...)
	try("with prefix", publish.NewHandler(ix, publish.Options{Prefix: "/data"}), "GET /data/", "GET /data/t7", "GET /t7", "GET /data/t7.ttl", "GET /data/-/reconcile")
	try("with SPARQL", publish.NewHandler(ix, publish.Options{SPARQL: store}), "GET /-/sparql?query=ASK%7B%7D", "POST /sparql?query=ASK%7B%7D")
	baseline("routes.txt").Check(t, lines)
}

// answer returns the status, and the target of a redirect or else the content type.
func answer(h http.Handler, request string) string {
	words := strings.Fields(request)
	r := httptest.NewRequest(words[0], words[1], nil)
	if path, form, ok := strings.Cut(words[1], "?"); ok && r.Method == http.MethodPost {
		r = httptest.NewRequest(r.Method, path, strings.NewReader(form))
		r.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	}
	if len(words) > 2 {
		r.Header.Set("Accept", words[2])
	}
	w := httptest.NewRecorder()
	h.ServeHTTP(w, r)
	return fmt.Sprint(w.Code, " ", cmp.Or(w.Header().Get("Location"), w.Header().Get("Content-Type"), "-"))
}
