package lod_test

import (
	"errors"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/lod"
)

func TestAddAndRemove(t *testing.T) {
	rec := marctest.Record(marctest.Book, "711 2# $aWinter Fair$0(uri) https://id.loc.gov/authorities/names/n79032879.html")
	f := &rec.Fields[0]
	for _, v := range []lod.Value{
		lod.Authority("http://id.loc.gov/authorities/names/n79032879"), // is there, in another spelling
		lod.Thing("(uri)https://lib.example/fair"), lod.Role("host"), lod.Role("Host."), lod.Relationship("hst"), lod.Source("naf"),
	} {
		if err := lod.Add(rec, f, v); err != nil {
			t.Errorf("%v: %v", v, err)
		}
	}
	if lod.Add(rec, f, lod.Thing("not a URI")) == nil || lod.Add(rec, f, lod.Source("gnd")) == nil {
		t.Error("a bad $1 or a second $2 was accepted")
	}
	if !lod.Remove(rec, f, lod.Authority("http://id.loc.gov/authorities/names/n79032879")) || lod.Remove(rec, f, lod.Role("editor")) {
		t.Error("Remove reports the wrong result")
	}
	if got, want := f.String(), "711 2# $aWinter Fair$1https://lib.example/fair$jhost$4hst$2naf"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestUNIMARCHasItsOwnSubfields(t *testing.T) {
	rec := marctest.Record(marctest.UNIMARCBook, "461 #1 $0http://lib.example/1$12001 $aSet$ovolume", "700 #1 $3026812304$oISNI0000000121339941$aHolm$4070")
	links := slices.Collect(lod.Links(rec))
	if len(links) != 1 || links[0].Authorities[0] != "026812304" {
		t.Fatalf("links = %+v", links)
	}
	if u, _ := links[0].Things[0].URI(); u != "https://isni.org/isni/0000000121339941" {
		t.Errorf("ISNI = %q", u)
	}
	if err := lod.Add(rec, links[0].Field, lod.Thing("https://lib.example/holm")); err != nil || links[0].Field.Get('R') == "" {
		t.Errorf("%v: %v", links[0].Field, err)
	}
	if err := lod.Add(rec, links[0].Field, lod.Role("author")); !errors.Is(err, lod.ErrUndefined) {
		t.Errorf("error = %v", err)
	}
}

func TestDefined(t *testing.T) {
	const holdings, class, community = "00000ny  a22000001n 4500", "00000nw  a2200000n  4500", "00000nq  a2200000   4500"
	for _, c := range []struct {
		leader, field string
		code          rune
		want          bool
	}{
		{marctest.Book, "240 10", '0', true}, {marctest.Book, "240 10", '4', false}, {marctest.Book, "245 10", '0', false},
		{marctest.Book, "880 10 $6700-01", '4', true}, {marctest.Book, "880 10 $6245-01", '0', false}, {marctest.Book, "340 ##", 'e', false},
		{marctest.Authority, "150 ##", '0', false}, {marctest.Authority, "550 ##", '1', true},
		{holdings, "561 ##", '0', true}, {holdings, "336 ##", '0', false}, {class, "754 ##", '1', true}, {community, "656 #7", '0', true},
		{marctest.UNIMARCBook, "700 #1", '0', false}, {marctest.UNIMARCBook, "606 ##", '3', true},
	} {
		rec := marctest.Record(c.leader, c.field)
		if got := lod.Defined(rec, &rec.Fields[0], c.code); got != c.want {
			t.Errorf("%s %s $%c: got %v", rec.Kind(), c.field, c.code, got)
		}
	}
}

func TestResourceIdentifiers(t *testing.T) {
	rec := marctest.Record(marctest.Book, "758 ## $4https://lib.example/p$aWinter$1https://lib.example/1$1https://lib.example/2", "900 ## $alocal")
	want := []lod.ResourceIdentifier{
		{Relationship: "https://lib.example/p", Label: "Winter", Thing: "https://lib.example/1"},
		{Relationship: "https://lib.example/p", Label: "Winter", Thing: "https://lib.example/2"},
		{Designator: "Sequel to:", Authority: "https://lib.example/3"},
	}
	for _, id := range want {
		if err := lod.AddResourceIdentifier(rec, id); err != nil {
			t.Fatal(err)
		}
	}
	if diff := cmp.Diff(want, lod.ResourceIdentifiers(rec)); diff != "" {
		t.Error(diff)
	}
	if n := lod.RemoveResourceIdentifier(rec, lod.ResourceIdentifier{Authority: "https://lib.example/3"}); n != 1 || len(rec.Fields) != 2 {
		t.Errorf("removed %d, leaving\n%v", n, rec)
	}
	if lod.AddResourceIdentifier(rec, lod.ResourceIdentifier{Label: "Winter"}) == nil {
		t.Error("a 758 with no identifier was added")
	}
}
