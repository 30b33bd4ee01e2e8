package marclod_test

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/marclod/marclod"
	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/internal/testkit/rdftest"
	"github.com/marclod/marclod/internal/testkit/testenv"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

func TestEveryFormatGivesTheSameGraph(t *testing.T) {
	converter := lod.NewLinksConverter(lod.LinksOptions{Direction: lod.Both})
	for _, source := range testenv.Sources(t, "data/marc21-") {
		t.Run(source.Name, func(t *testing.T) {
			t.Parallel()
			var want []string
			for _, format := range []rdf.Format{rdf.NTriples, rdf.Turtle, rdf.NQuads, rdf.RDFXML, rdf.JSONLD, rdf.RDFJSON} {
				var out bytes.Buffer
				opts := marclod.Options{Converter: converter, Enricher: lod.NewEnricher(lod.EnrichOptions{Add758: true}), Format: format}
				if _, err := marclod.Convert(t.Context(), &out, marclod.Files(testenv.Shared(t, source.Name)), opts); err != nil {
					t.Fatal(err)
				}
				if got := rdftest.Parse(t, format, out.Bytes()); format == rdf.NTriples {
					want = got
				} else if !slices.Equal(want, got) {
					t.Errorf("%v: %s", format, cmp.Diff(want, got))
				}
			}
		})
	}
}

func TestNoURIIsDroppedInSilence(t *testing.T) {
	converter, checked := lod.NewLinksConverter(lod.LinksOptions{KeepURIs: true}), 0
	for _, rec := range marctest.Shared(t, "data/marc21-") {
		var out lod.Output
		if err := converter.Convert(&out, rec); err != nil {
			t.Fatal(err)
		}
		for f := range rec.All() {
			for _, s := range f.Subfields {
				at := strings.Index(s.Value, "http")
				if at < 0 || s.Code != '0' && s.Code != '1' {
					continue
				}
				checked++
				u := strings.TrimSpace(s.Value[at:])
				kept := u == out.Subject.Value() || slices.ContainsFunc(out.Triples(), func(t rdf.Triple) bool { return t.Object.Value() == u })
				if !kept && !slices.ContainsFunc(out.Problems, func(p marc.Problem) bool { return strings.Contains(p.Message, u) }) {
					t.Errorf("record %s: %s $%c%s is lost", rec.ID(), f.Tag, s.Code, s.Value)
				}
			}
		}
	}
	if checked < 1000 {
		t.Errorf("only %d URIs were checked", checked)
	}
}
