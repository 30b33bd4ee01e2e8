package rdf_test

import (
	"slices"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"github.com/marclod/marclod/lod/rdf"
)

func TestMatchAndRemoveAgreeWithAList(t *testing.T) {
	terms := []rdf.Term{{}}
	for i := range 5 {
		terms = append(terms, rdf.IRI("http://example.org/"+strconv.Itoa(i)))
	}
	term := rapid.SampledFrom(terms)
	rapid.Check(t, func(t *rapid.T) {
		var g rdf.Graph
		var list []rdf.Triple
		for range 200 {
			s, p, o := term.Draw(t, "s"), term.Draw(t, "p"), term.Draw(t, "o")
			var matched, rest []rdf.Triple
			for _, in := range list {
				if (s.IsZero() || s == in.Subject) && (p.IsZero() || p == in.Predicate) && (o.IsZero() || o == in.Object) {
					matched = append(matched, in)
				} else {
					rest = append(rest, in)
				}
			}
			if got := g.Match(s, p, o); !slices.Equal(got, matched) {
				t.Fatalf("Match gives %v, want %v", got, matched)
			}
			if rapid.IntRange(0, 9).Draw(t, "step") == 9 {
				if n := g.Remove(s, p, o); n != len(matched) {
					t.Fatalf("removed %d, want %d", n, len(matched))
				}
				list = rest
			} else if !s.IsZero() && !p.IsZero() && !o.IsZero() {
				g.Add(s, p, o)
				if len(matched) == 0 {
					list = append(list, rdf.Triple{Subject: s, Predicate: p, Object: o})
				}
			}
			if !slices.Equal(g.Triples(), list) {
				t.Fatalf("the graph has %v, want %v", g.Triples(), list)
			}
		}
	})
}
