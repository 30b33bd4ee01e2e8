package lod_test

import (
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/lod"
)

func TestRemovedURIStaysAway(t *testing.T) {
	enricher := lod.NewEnricher(lod.EnrichOptions{Base: "https://lib.example/"})
	for _, c := range []struct {
		leader, field string
		remove        lod.Value
		want          string
	}{
		{marctest.Book, "650 #0 $aZinc$0(DLC)sh 85000411$0(Local)7",
			lod.Authority("http://id.loc.gov/authorities/subjects/sh85000411"), "650 #0 $aZinc$0(Local)7"},
		{marctest.Book, "700 1# $aHolm$0(viaf)123", lod.Thing("http://viaf.org/viaf/123"), "700 1# $aHolm"},
		{marctest.Book, "700 1# $aHolm$4ill",
			lod.Relationship("http://id.loc.gov/vocabulary/relators/ill"), "700 1# $aHolm"},
		{marctest.Authority, "550 ## $aCanoes$08", lod.Authority("https://lib.example/8"), "550 ## $aCanoes"},
		{marctest.UNIMARCBook, "700 #1 $aHolm$oISNI0000000121339941",
			lod.Thing("https://isni.org/isni/0000000121339941"), "700 #1 $aHolm"},
	} {
		rec := marctest.Record(c.leader, "001 7", c.field)
		if _, err := enricher.Enrich(t.Context(), rec); err != nil {
			t.Fatal(err)
		}
		removed := lod.Remove(rec, rec.Field(c.field[:3]), c.remove)
		_, err := enricher.Enrich(t.Context(), rec)
		if got := rec.Field(c.field[:3]).String(); !removed || err != nil || got != c.want {
			t.Errorf("got %s, want %s (%v, %v)", got, c.want, removed, err)
		}
	}
}

func TestRemovingFromA758KeepsTheRest(t *testing.T) {
	type id = lod.ResourceIdentifier
	for _, c := range []struct {
		field  string
		remove id
		want   string
	}{
		{"$4urn:p$1urn:a$1urn:b", id{Thing: "urn:a"}, "$4urn:p$1urn:b"},
		{"$4urn:p$1urn:a$1urn:b", id{Relationship: "urn:p", Thing: "urn:b"}, "$4urn:p$1urn:a"},
		{"$4urn:p$1urn:a$1urn:b", id{Relationship: "urn:p"}, ""},
		{"$4urn:p$4urn:q$1urn:a", id{Relationship: "urn:p"}, "$4urn:q$1urn:a"},
		{"$4urn:p$4urn:q$1urn:a$1urn:b", id{Relationship: "urn:p", Thing: "urn:a"},
			"$4urn:p$4urn:q$1urn:b $4urn:q$1urn:a"},
		{"$aWinter$0urn:r$1urn:a", id{Thing: "urn:a"}, ""},
	} {
		rec := marctest.Record(marctest.Book, "758 ## "+c.field)
		n := lod.RemoveResourceIdentifier(rec, c.remove)
		if got := strings.ReplaceAll(strings.Join(marctest.Lines(rec), " "), "758 ## ", ""); n != 1 || got != c.want {
			t.Errorf("%s less %+v: %d, %s", c.field, c.remove, n, got)
		}
	}
}
