package index_test

import (
	"path/filepath"
	"slices"
	"testing"

	"github.com/marclod/marclod/bibframe"
	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/index"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

func TestFallbackIsCompleted(t *testing.T) {
	const leader = "00000nz  a2200000n  4500"
	file := marctest.Encode(t, marc.XML,
		marctest.Record(leader, "001 a1", "150 ## $aBoats"),
		marctest.Record(leader, "001 a2", "150 ## $aCanoes", "550 ## $wg$aBoats"))
	want := rdf.Triple{Subject: rdf.IRI(base + "a1"), Predicate: rdf.IRI(terms.SKOS + "narrower"), Object: rdf.IRI(base + "a2")}
	for _, c := range []lod.Converter{nil, bibframe.NewConverter(bibframe.Options{Base: base}), lod.NewLinksConverter(lod.LinksOptions{Base: base})} {
		path := filepath.Join(t.TempDir(), "x.idx")
		write(t, path, index.Options{Converter: c}, string(file))
		x := must(index.Open(path))
		if got := must(x.Describe(base + "a1")); !slices.Contains(got, want) {
			t.Errorf("%T: no narrower concept in %v", c, got)
		}
		if err := x.Close(); err != nil {
			t.Error(err)
		}
	}
}
