package server_test

import (
	"bytes"
	"net/http"
	"net/url"
	"os"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/marclod/marclod/bibframe"
	"github.com/marclod/marclod/internal/site"
	"github.com/marclod/marclod/internal/site/server"
	"github.com/marclod/marclod/internal/testkit/rdftest"
	"github.com/marclod/marclod/internal/testkit/sitetest"
	"github.com/marclod/marclod/internal/testkit/testenv"
	"github.com/marclod/marclod/lod/index"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/uri"
)

const browserAccept = "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8"

// follow returns the N-Triples that a path leads to.
func follow(t *testing.T, h http.Handler, path string) string {
	t.Helper()
	w := sitetest.Ask(h, "GET "+path, "Accept", "application/n-triples")
	if location := w.Header().Get("Location"); w.Code == http.StatusSeeOther {
		if u, err := url.Parse(location); err != nil || u.Host != "" || location[0] != '/' || strings.ContainsAny(location[1:2], `/\`) {
			t.Fatalf("%s leads to %q", path, location)
		}
		w = sitetest.Ask(h, "GET "+location)
	}
	if w.Code != http.StatusOK {
		t.Errorf("%s: status %d", path, w.Code)
	}
	return w.Body.String()
}

func TestSiteRoutes(t *testing.T) {
	h := server.New(sitetest.Index(t, sitetest.Base, sitetest.Data), site.Options{})
	for _, c := range []struct {
		request, accept string
		status          int
		want            string // the start of Location, or else of Content-Type
	}{
		{"GET /maps", "", 303, "/maps.ttl"},
		{"GET /maps", browserAccept, 303, "/maps.html"},
		{"GET /maps?lang=fa", "text/html", 303, "/maps.html?lang=fa"},
		{"GET /maps", "text/turtle;q=0.5, application/ld+json;q=0.6", 303, "/maps.jsonld"},
		{"GET /maps", "text/turtle;q=0, text/*", 303, "/maps.html"},
		{"GET /maps", "*/*, Application/RDF+JSON", 303, "/maps.rj"},
		{"GET /maps", "application/*", 303, "/maps.nt"},
		{"GET /maps", "application/rdf+xml", 303, "/-/about.rdf?uri="}, // maps.rdf is taken
		{"GET /maps", "image/png", 406, "text/plain"},
		{"GET /maps", "*/*;q=0", 406, "text/plain"},
		{"GET /maps.nt", "text/html", 200, "application/n-triples"},
		{"GET /maps.json", "", 200, "application/ld+json"},
		{"GET /maps.rdf", "", 200, "application/rdf+xml"},
		{"GET /maps.rdf", browserAccept, 200, "text/html"},
		{"GET /maps.rdf.ttl", "", 200, "text/turtle"},
		{"GET /b1", "", 200, "text/turtle"},
		{"GET /b1", browserAccept, 200, "text/html"},
		{"GET /absent", "", 303, "/absent.ttl"},
		{"GET /gone", "", 200, "text/turtle"},
		{"GET /nothing", "", 404, "text/plain"},
		{"GET /nothing.html", browserAccept, 404, "text/html"},
		{"GET /maps%00", "", 404, "text/plain"},
		{"GET //other.example/maps", "", 404, "text/plain"},
		{"GET /", "", 200, "text/html"},
		{"GET /", "text/turtle", 303, "/.well-known/void.ttl"},
		{"GET /search", "", 303, "/search.ttl"},
		{"GET /-/search?q=ma", "", 200, "text/html"},
		{"GET /browse", "", 200, "text/html"},
		{"GET /-/static/site.css", "", 200, "text/css"},
		{"GET /dump.nt", "", 200, "application/n-triples"},
		{"GET /dump.html", "", 404, "text/plain"},
		{"GET /void", "", 200, "text/turtle"},
		{"GET /void", browserAccept, 200, "text/plain"},
		{"GET /reconcile", "", 200, "application/json"},
		{"GET /sparql", "", 404, "text/plain"},
		{"GET /about?uri=http://viaf.org/viaf/1", "", 200, "text/turtle"},
		{"GET /-/about?uri=http://viaf.org/viaf/2", "", 404, "text/plain"},
		{"GET /-/about?uri=viaf", "", 400, "text/plain"},
		{"GET /-/about.nt?uri=http://viaf.org/viaf/1&after=!", "", 400, "text/html"},
		{"POST /maps", "", 405, "text/plain"},
		{"DELETE /-/reconcile", "", 405, "text/plain"},
		{"OPTIONS /maps", "", 204, ""},
	} {
		w := sitetest.Ask(h, c.request, "Accept", c.accept)
		got := w.Header().Get("Content-Type")
		if w.Code == http.StatusSeeOther {
			got = w.Header().Get("Location")
		}
		if w.Code != c.status || !strings.HasPrefix(got, c.want) {
			t.Errorf("%s as %q: %d %s, want %d %s", c.request, c.accept, w.Code, got, c.status, c.want)
		}
		if w.Header().Get("Access-Control-Allow-Origin") != "*" || w.Header().Get("Content-Security-Policy") == "" ||
			w.Code == http.StatusSeeOther && w.Header().Get("Vary") != "Accept" || w.Code >= 400 && w.Header().Get("ETag") != "" {
			t.Errorf("%s: headers %v", c.request, w.Header())
		}
	}
}

func TestSiteHeadersOfADocument(t *testing.T) {
	h := server.New(sitetest.Index(t, sitetest.Base, sitetest.Data), site.Options{})
	get := sitetest.Ask(h, "GET /b1")
	header := get.Header()
	if header.Get("Content-Location") != "/b1.ttl" || header.Get("Vary") != "Accept" || !strings.Contains(header.Get("Link"), `</b1.html>; rel="alternate"; type="text/html"`) {
		t.Errorf("headers %v", header)
	}
	if head := sitetest.Ask(h, "HEAD /b1"); head.Body.Len() > 0 || head.Header().Get("Content-Length") != header.Get("Content-Length") {
		t.Errorf("HEAD: %v %q", head.Header(), head.Body)
	}
	known := `"other", W/` + header.Get("ETag")
	changed := server.New(sitetest.Index(t, sitetest.Base, sitetest.Data+"<b1#Work> <note> 1 ."), site.Options{})
	got := []int{
		sitetest.Ask(h, "GET /b1", "If-None-Match", known).Code, sitetest.Ask(h, "GET /b1.nt", "If-None-Match", known).Code,
		sitetest.Ask(h, "GET /b2.ttl", "If-None-Match", known).Code, sitetest.Ask(changed, "GET /b1", "If-None-Match", known).Code,
	}
	if !slices.Equal(got, []int{304, 200, 404, 200}) {
		t.Errorf("conditional requests: %v", got)
	}
}

func TestSiteFormatsGiveOneGraph(t *testing.T) {
	h := server.New(sitetest.Index(t, sitetest.Base, sitetest.Data), site.Options{})
	for _, path := range []string{"/b1", "/.well-known/void"} {
		want := rdftest.Parse(t, rdf.NTriples, sitetest.Ask(h, "GET "+path+".nt").Body.Bytes())
		for _, f := range []rdf.Format{rdf.Turtle, rdf.RDFXML, rdf.JSONLD, rdf.RDFJSON} {
			if got := rdftest.Parse(t, f, sitetest.Ask(h, "GET "+path, "Accept", f.MediaType()).Body.Bytes()); len(want) < 4 || !slices.Equal(got, want) {
				t.Errorf("%s as %v:\n%q\nwant\n%q", path, f, got, want)
			}
		}
	}
}

func TestSiteResolvesPaths(t *testing.T) {
	for _, c := range []struct{ base, local, paths string }{
		{"https://lib.example/data/", "x", "/x /data/x"},
		{"https://lib.example/data/", "data/x", "/data/x /data/data/x"},
		{"https://lib.example/داده/", "x", "/x /%d8%af%d8%a7%d8%af%d9%87/x"},
		{"https://lib.example/v#", "x", "/x /v /v.nt"},
		{"https://lib.example/id:", "x", "/x /id:x"},
		{"https://lib.example/show?id=", "x", "/x /show?id=x"},
		{"urn:lib:", "x", "/x"},
		{sitetest.Base, "Léger", "/L%C3%A9ger /L%c3%a9ger /Le%CC%81ger /Léger.nt"},
		{sitetest.Base, "L%C3%A9ger", "/L%C3%A9ger /Léger"},
		{sitetest.Base, "RU%5CNLR%5C1", `/RU%5CNLR%5C1 /RU%5cNLR%5c1 /RU\NLR\1`},
		{sitetest.Base, "a%2Fb%20c%25", "/a%2Fb%20c%25 /a%2fb%20c%25"},
		{sitetest.Base, "(DE-588)1:2", "/(DE-588)1:2 /%28DE-588%291%3A2"},
		{sitetest.Base, "ddc/599.7/e23.nt", "/ddc/599.7/e23.nt /ddc/599.7/e23.nt.nt"},
		{sitetest.Base, "dump.nt", "/dump.nt"},
		{sitetest.Base, "dir/", "/dir/"},
		{sitetest.Base, "/other.example/x", "//other.example/x"},
		{sitetest.Base, "%5Cother.example", `/\other.example`},
		{sitetest.Base, "x?v=1", "/x?v=1"},
		{sitetest.Base, "", "/"},
	} {
		iri := "<" + c.base + c.local + ">"
		ix := sitetest.Index(t, c.base, sitetest.Prefixes+iri+` skos:prefLabel "It" . <`+c.base+`else> skos:prefLabel "Else" .`)
		for path := range strings.FieldsSeq(c.paths) {
			got := follow(t, server.New(ix, site.Options{}), path)
			if !strings.Contains(got, iri) || strings.Contains(got, "Else") != strings.HasPrefix(path, "/v") {
				t.Errorf("%s at %s: %q", iri, path, got)
			}
		}
	}
}

func TestSiteLinksStayUnderItsPrefix(t *testing.T) {
	ix := sitetest.Index(t, sitetest.Base+"data/", sitetest.Data)
	mounted := server.New(ix, site.Options{Prefix: "/lod/"})
	for _, c := range []struct {
		h          http.Handler
		path, want string
	}{
		{server.New(ix, site.Options{}), "/data/maps", "/data/maps.ttl"},
		{server.New(ix, site.Options{}), "/maps", "/maps.ttl"},
		{mounted, "/lod/maps", "/lod/maps.ttl"},
		{http.StripPrefix("/lod", mounted), "/lod/maps", "/lod/maps.ttl"},
	} {
		if got := sitetest.Ask(c.h, "GET "+c.path).Header().Get("Location"); got != c.want {
			t.Errorf("%s leads to %q, want %q", c.path, got, c.want)
		}
	}
}

func TestSiteListsLinksToAnOutsideURI(t *testing.T) {
	h := server.New(sitetest.Index(t, sitetest.Base, sitetest.Data), site.Options{})
	want := "<https://lib.example/b1#Work> <http://purl.org/dc/terms/references> <http://viaf.org/viaf/1> .\n" +
		"<https://lib.example/maps> <http://www.w3.org/2004/02/skos/core#exactMatch> <http://viaf.org/viaf/1> .\n"
	if got := follow(t, h, "/-/about?uri=http%3A%2F%2Fviaf.org%2Fviaf%2F1"); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestSiteHandsSPARQLOn(t *testing.T) {
	store := http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusAccepted) })
	h := server.New(sitetest.Index(t, sitetest.Base, sitetest.Data), site.Options{SPARQL: store})
	for _, request := range []string{"GET /sparql?query=x", "POST /-/sparql"} {
		if w := sitetest.Ask(h, request); w.Code != http.StatusAccepted {
			t.Errorf("%s: %d", request, w.Code)
		}
	}
}

func TestSiteWithDamagedIndex(t *testing.T) {
	path := sitetest.Build(t, index.Options{Base: sitetest.Base}, strings.NewReader(sitetest.Data))
	content, err := os.ReadFile(path)
	sitetest.Check(t, err)
	sitetest.Check(t, os.WriteFile(path, bytes.ReplaceAll(content, []byte("Maps"), []byte("Mops")), 0o600))
	var heard atomic.Int32
	h := server.New(sitetest.Open(t, path), site.Options{OnError: func(error) { heard.Add(1) }})
	for _, target := range []string{"/maps", "/maps.html", "/-/dump.nt", "/-/dump.ttl.gz", "/void", "/-/search?q=maps", `/reconcile?queries={"q":{"query":"maps"}}`} {
		if w := sitetest.Ask(h, "GET "+target); w.Code != http.StatusInternalServerError || heard.Swap(0) == 0 || strings.Contains(w.Body.String(), path) {
			t.Errorf("%s: %d %.80q", target, w.Code, w.Body)
		}
	}
}

func TestSiteAnswersForEveryRealIRI(t *testing.T) {
	rusmarc, err := uri.LoadProfile("rusmarc")
	sitetest.Check(t, err)
	for name, opts := range map[string]index.Options{
		"marc21-authority/lc-names-100.mrc":             {Base: "http://id.loc.gov/authorities/"},
		"unimarc-authority/bnf-agents-subjects-191.xml": {},
		"marc21-authority/kbr-10.xml":                   {Profile: rusmarc},
		"rusmarc/nlr-81-cp1251.mrc":                     {Converter: bibframe.NewConverter(bibframe.Options{})},
	} {
		ix := sitetest.Open(t, sitetest.Build(t, opts, bytes.NewReader(testenv.ReadShared(t, "data/"+name))))
		h, base := server.New(ix, site.Options{}), ix.Stats().Base
		for triples, err := range ix.Triples() {
			sitetest.Check(t, err)
			subject := triples[0].Subject
			path := "/-/about?uri=" + url.QueryEscape(subject.Value())
			if local, ok := strings.CutPrefix(subject.Value(), base); ok {
				path, _, _ = strings.Cut("/"+local, "#")
			}
			if subject.IsIRI() && !strings.Contains(follow(t, h, path), subject.String()+" <") {
				t.Errorf("%s: %s says nothing of %v", name, path, subject)
			}
		}
	}
}
