package lod_test

import (
	"slices"
	"testing"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/lod"
)

func TestBibliographicMakesURIsOfUNIMARCLinks(t *testing.T) {
	rec := marctest.Record(marctest.UNIMARCBook, "001 b1", "200 1# $aTalvi", "700 #1 $3a7$oISNI0000000121626641$3http://x/7#person$aHolm", "995 ## $ax")
	var out lod.Output
	resolver := lod.Resolver{}
	converted, err := resolver.Bibliographic(&out, "test", rec)
	if err != nil {
		t.Fatal(err)
	}
	want := "100 1# $aHolm.$0a7$1https://isni.org/isni/0000000121626641$1http://x/7#person"
	if got := converted.Field("100").String(); got != want || !slices.Equal(out.Unconverted, []string{"995"}) {
		t.Errorf("got %s, without %v", got, out.Unconverted)
	}
}

func TestEmbeddedNamesAreNotTheLinkOfTheirHost(t *testing.T) {
	rec := marctest.Record(marctest.UNIMARCBook, "001 b1", "200 1# $aTalvi",
		"464 #0 $12001 $aRunot$1700 1$3http://x/holm$aHolm$4070",
		"604 ## $1700 1$3http://x/holm$aHolm$4070$15001 $3http://x/runot$aRunot")
	var out lod.Output
	if err := lod.NewLinksConverter(lod.LinksOptions{}).Convert(&out, rec); err != nil || len(out.Problems) > 0 {
		t.Fatal(err, out.Problems)
	}
	links := slices.Collect(lod.Links(rec))
	if len(links) != 1 || !slices.Equal(links[0].Authorities, []lod.Authority{"http://x/runot"}) || links[0].Relationships != nil {
		t.Errorf("got %+v", links)
	}
	var resolver lod.Resolver
	if targets := resolver.Targets(rec, rec.Field("464"), nil); targets.Authorities != nil {
		t.Errorf("464 points to %v", targets.Authorities)
	}
}
