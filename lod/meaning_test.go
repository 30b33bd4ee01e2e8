package lod_test

import (
	"slices"
	"testing"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/lod"
)

func TestEnrichGivesEachURIWhatItNames(t *testing.T) {
	const (
		isni             = "$oISNI0000000121032683"
		unimarcAuthority = "00000nx  f2200000   450 "
	)
	for _, c := range []struct{ name, leader, field, want string }{
		{"the number of a thing", marctest.Book, "700 1# $aHolm, Aino$0(viaf)12345", "$1http://viaf.org/viaf/12345"},
		{"a follower", marctest.Book, "100 1# $aHolm, Aino,$jFollower of$0(DLC)n80145489", ""},
		{"a chain", marctest.Book, "689 00 $aBoot$Ds$0(DE-588)4125415-6", "$0https://d-nb.info/gnd/4125415-6"},
		{"an ISNI", marctest.UNIMARCBook, "700 #1 $aHolm$bAino" + isni, "$Rhttps://isni.org/isni/0000000121032683"},
		{"an ISNI in a subdivided heading", marctest.UNIMARCBook, "600 #1 $aHolm$xExil" + isni, ""},
		{"an ISNI before a title", unimarcAuthority, "541 ## " + isni + "$aHolm, Aino$tHiver", ""},
	} {
		rec := marctest.Record(c.leader, c.field)
		if _, err := lod.NewEnricher(lod.EnrichOptions{}).Enrich(t.Context(), rec); err != nil {
			t.Fatal(err)
		}
		if got := marctest.Lines(rec); !slices.Equal(got, []string{c.field + c.want}) {
			t.Errorf("%s: %v", c.name, got)
		}
	}
}

func TestEnrichPutsAURIBesideTheNumberOfItsPart(t *testing.T) {
	rec := marctest.Record(marctest.Book, "650 #0 $aZinc$0(DLC)sh85000411$xHistory$0(DLC)sh99005024")
	if _, err := lod.NewEnricher(lod.EnrichOptions{}).Enrich(t.Context(), rec); err != nil {
		t.Fatal(err)
	}
	const lcsh = "$0http://id.loc.gov/authorities/subjects/"
	want := "650 #0 $aZinc$0(DLC)sh85000411" + lcsh + "sh85000411$xHistory$0(DLC)sh99005024" + lcsh + "sh99005024"
	if got := marctest.Lines(rec)[0]; got != want {
		t.Error(got)
	}
}

func TestSearchPageIsNoAgent(t *testing.T) {
	const page = "https://search.example/?id=1"
	var out lod.Output
	rec := marctest.Record(marctest.Book, "001 b1", "100 1# $aHolm, Aino$0"+page+"$0(DE-588)118540238$4aut")
	if err := lod.NewLinksConverter(lod.LinksOptions{}).Convert(&out, rec); err != nil {
		t.Fatal(err)
	}
	var predicates []string
	for _, triple := range out.Triples() {
		if triple.Object.Value() == page {
			predicates = append(predicates, triple.Predicate.Value())
		}
	}
	if !slices.Equal(predicates, []string{"http://www.w3.org/2000/01/rdf-schema#seeAlso"}) {
		t.Error(predicates)
	}
}
