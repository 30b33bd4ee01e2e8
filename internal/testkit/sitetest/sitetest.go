// Package sitetest builds indexes and makes requests, for the tests of the site.
package sitetest

import (
	"bufio"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/marclod/marclod/lod/index"
)

const (
	// Base is the stem of the sample IRIs.
	Base = "https://lib.example/"
	// Prefixes begins a Turtle document.
	Prefixes = "@prefix skos: <http://www.w3.org/2004/02/skos/core#> .\n"
	// Data has a concept, hash IRIs, dead links, and names that clash with routes and endings.
	Data = Prefixes + `
<maps> a skos:Concept ; skos:prefLabel "Maps"@en, "نقشه"@fa ; skos:broader <absent> ; skos:exactMatch <http://viaf.org/viaf/1> .
<b1#Work> skos:prefLabel "Talvi" ; <by> [ <agent> <http://viaf.org/viaf/1> ] ; <about> <gone#it> .
<search> skos:prefLabel "Search" . <maps.rdf#person> skos:prefLabel "Holm" .`
)

// Check ends the test at an error.
func Check(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

// Build indexes the inputs, and returns the path of the index.
func Build(tb testing.TB, opts index.Options, inputs ...io.Reader) string {
	tb.Helper()
	path := filepath.Join(tb.TempDir(), "site.idx")
	b, err := index.Create(path, opts)
	Check(tb, err)
	for _, input := range inputs {
		Check(tb, b.Add(tb.Context(), input))
	}
	_, err = b.Commit(tb.Context())
	Check(tb, err)
	return path
}

// Open opens an index until the test ends.
func Open(tb testing.TB, path string) *index.Index {
	tb.Helper()
	ix, err := index.Open(path)
	Check(tb, err)
	tb.Cleanup(func() { Check(tb, ix.Close()) })
	return ix
}

// Index returns the index of one document.
func Index(tb testing.TB, base, data string) *index.Index {
	return Open(tb, Build(tb, index.Options{Base: base}, strings.NewReader(data)))
}

// Ask makes a request such as "GET /maps". Headers are names and values in turn.
func Ask(h http.Handler, request string, headers ...string) *httptest.ResponseRecorder {
	method, target, _ := strings.Cut(request, " ")
	r, w := httptest.NewRequest(method, target, nil), httptest.NewRecorder()
	for pair := range slices.Chunk(headers, 2) {
		r.Header.Add(pair[0], pair[1])
	}
	h.ServeHTTP(w, r)
	return w
}

// Concepts generates a hierarchy of n concepts, each with six triples.
func Concepts(n int) io.Reader {
	r, pipe := io.Pipe()
	go func() {
		w := bufio.NewWriter(pipe)
		fmt.Fprint(w, Prefixes)
		for i := range n {
			fmt.Fprintf(w, `<c%d> a skos:Concept ; skos:prefLabel "Topic %x"@en, "موضوع %[1]d"@fa ; skos:altLabel "Subject %[1]d"@en ; skos:inScheme <> ; skos:broader <c%[3]d> .`+"\n", i, uint32(i)*2654435761, i/8)
		}
		pipe.CloseWithError(w.Flush())
	}()
	return r
}

// Wide generates the concept "top", which is below "root" and has n narrower ones.
func Wide(n int) io.Reader {
	var b strings.Builder
	b.WriteString(Prefixes + `<root> a skos:Concept ; skos:prefLabel "Root"@en ; skos:narrower <top> .` + "\n")
	b.WriteString(`<top> a skos:Concept ; skos:prefLabel "Top"@en ; skos:broader <root> .` + "\n")
	for i := range n {
		fmt.Fprintf(&b, "<top> skos:narrower <c%d> .\n", i)
		fmt.Fprintf(&b, `<c%d> a skos:Concept ; skos:prefLabel "Child %[1]d"@en ; skos:broader <top> .`+"\n", i)
	}
	b.WriteString(`<top> skos:scopeNote "Said last"@en .` + "\n")
	return strings.NewReader(b.String())
}
