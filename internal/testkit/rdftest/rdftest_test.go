package rdftest_test

import (
	"bytes"
	"fmt"
	"slices"
	"strconv"
	"testing"

	"github.com/marclod/marclod/internal/testkit/rdftest"
	"github.com/marclod/marclod/lod/rdf"
)

func ExampleCanonical() {
	titled := func(label string) []string {
		var g rdf.Graph
		g.Add(rdf.Blank(label), rdf.IRI("http://purl.org/dc/terms/title"), rdf.Literal("Talvi"))
		return rdftest.Canonical(g.Triples())
	}
	fmt.Println(slices.Equal(titled("a"), titled("b")))
	// Output: true
}

func TestOnlyIsomorphicGraphsAreEqual(t *testing.T) {
	parse := func(turtle string) []string {
		return rdftest.Parse(t, rdf.Turtle, []byte("@prefix : <urn:x:> . "+turtle))
	}
	for _, c := range []struct {
		a, b string
		same bool
	}{
		{`:s :p [ :q 1 ], [ :q 2 ] .`, `_:y :q 2 . _:z :q 1 . :s :p _:y, _:z, _:z .`, true},
		{`[] :p [ :q [] ], [ :q [] ] .`, `_:a :p _:c, _:d . _:c :q _:f . _:d :q _:e .`, true},
		{`:s :p "é"@EN .`, `:s :p "\u00E9"@en .`, true},
		{`:s :p "é" .`, `:s :p "e\u0301" .`, false},
		{`:s :p [ :q 1 ], [ :q 1 ] .`, `:s :p [ :q 1 ] .`, false},
		{`:s :p [ :q 1 ; :r 2 ], [ :q 3 ; :r 4 ] .`, `:s :p [ :q 1 ; :r 4 ], [ :q 3 ; :r 2 ] .`, false},
		{`:s :p (1 2 1 1) .`, `:s :p (1 1 2 1) .`, false},
		{`_:a :p _:c . _:c :p _:a .`, `_:a :p _:a . _:c :p _:c .`, false},
	} {
		if slices.Equal(parse(c.a), parse(c.b)) != c.same {
			t.Errorf("%s and %s: want equal = %v", c.a, c.b, c.same)
		}
	}
}

// spy notes a failure instead of failing.
type spy struct {
	testing.TB
	failed bool
}

func (s *spy) Fatalf(string, ...any) { s.failed = true }

func TestBadDocumentsFail(t *testing.T) {
	for format, document := range map[rdf.Format]string{
		rdf.Turtle:   `a:b a:b a:b .`,
		rdf.NTriples: `<urn:a b> <urn:p> "" .`,
		rdf.NQuads:   `<urn:a> <urn:p> .`,
		rdf.RDFXML:   `<a>`,
		rdf.JSONLD:   `{"@context": "https://context.invalid/"}`,
		rdf.RDFJSON:  `{"urn:a": [}`,
	} {
		s := &spy{TB: t}
		if rdftest.Parse(s, format, []byte(document)); !s.failed {
			t.Errorf("%s: %s is accepted", format, document)
		}
	}
}

func BenchmarkParse100000(b *testing.B) {
	var g rdf.Graph
	for i := range 50_000 {
		node := rdf.Blank("n" + strconv.Itoa(i))
		g.Add(rdf.IRI("http://example.org/"+strconv.Itoa(i/10)), rdf.IRI("http://purl.org/dc/terms/subject"), node)
		g.Add(node, rdf.IRI("http://purl.org/dc/terms/title"), rdf.Literal(strconv.Itoa(i)))
	}
	for _, format := range []rdf.Format{rdf.Turtle, rdf.RDFXML, rdf.JSONLD, rdf.RDFJSON} {
		var out bytes.Buffer
		w := rdf.NewWriter(&out, format)
		if w.Write(rdf.Term{}, g.Triples()) != nil || w.Close() != nil {
			b.Fatal("cannot write")
		}
		b.Run(format.String(), func(b *testing.B) {
			for b.Loop() {
				if n := len(rdftest.Parse(b, format, out.Bytes())); n != g.Len() {
					b.Fatalf("%d triples, want %d", n, g.Len())
				}
			}
		})
	}
}
