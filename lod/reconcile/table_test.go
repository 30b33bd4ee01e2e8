package reconcile_test

import (
	"bytes"
	"context"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/index"
	"github.com/marclod/marclod/lod/reconcile"
	"github.com/marclod/marclod/marc"
)

type mapTable struct{ keys, uris, numbers map[string][]index.Entry }

func (m mapTable) ByKey(_ context.Context, key string) ([]index.Entry, error) {
	return m.keys[key], nil
}
func (m mapTable) ByURI(_ context.Context, uri string) ([]index.Entry, error) {
	return m.uris[uri], nil
}

func (m mapTable) ByNumber(_ context.Context, number string) ([]index.Entry, error) {
	return m.numbers[number], nil
}

// tableAndIndex files the records in both ways. Of several with one URI it takes the first, as a database would.
func tableAndIndex(t *testing.T, records []*marc.Record) (mapTable, *index.Index) {
	table := mapTable{map[string][]index.Entry{}, map[string][]index.Entry{}, map[string][]index.Entry{}}
	var filed []*marc.Record
	for _, rec := range records {
		entries, err := index.Entries(rec, index.Options{Base: "https://lib.example/"})
		if err == nil && len(entries) > 0 && table.uris[entries[0].URI] != nil {
			continue
		}
		filed = append(filed, rec)
		for _, e := range entries {
			key := index.Key(e.Matched)
			table.keys[key] = append(table.keys[key], e)
			table.uris[e.URI] = append(table.uris[e.URI], e)
			table.numbers[rec.ID()] = append(table.numbers[rec.ID()], e)
		}
	}
	return table, buildIndex(t, bytes.NewReader(marctest.Encode(t, marc.JSON, filed...)))
}

func TestTableMatchesAsTheIndexDoes(t *testing.T) {
	table, x := tableAndIndex(t, marctest.Shared(t, "data/marc21-authority", "data/unimarc-authority"))
	byIndex := reconcile.NewMatcher(reconcile.Options{}, x)
	byTable := reconcile.NewTableMatcher(reconcile.Options{}, table)
	asSets := cmpopts.SortSlices(func(a, b index.Entry) bool { return a.URI+" "+a.Language < b.URI+" "+b.Language })
	rows, certain := 0, 0
	for _, entries := range table.keys {
		e := entries[0]
		rows += len(entries)
		indexed, err := x.Lookup(e.Matched)
		if err != nil {
			t.Fatal(err)
		}
		if slices.ContainsFunc(entries, func(e index.Entry) bool { return e.Deprecated && e.Successors == nil }) {
			continue // only an index finds successors by heading
		}
		if diff := cmp.Diff(indexed, entries, asSets, cmpopts.EquateEmpty()); diff != "" {
			t.Fatalf("%s: %s", e.Matched, diff)
		}
		h := lod.Heading{Label: e.Matched, Type: e.Type, Vocabulary: e.Vocabulary}
		want, indexErr := byIndex.Match(t.Context(), h)
		got, tableErr := byTable.Match(t.Context(), h)
		if diff := cmp.Diff(want, got, cmpopts.EquateEmpty()); diff != "" || indexErr != nil || tableErr != nil {
			t.Fatalf("%s: %v, %v, %s", e.Matched, indexErr, tableErr, diff)
		}
		if len(got) == 1 && got[0].Certain {
			certain++
		}
	}
	t.Logf("%d authorities, %d rows, %d certain matches", len(table.uris), rows, certain)
	if rows != x.Stats().Labels || certain < 1000 {
		t.Errorf("%d rows for %d labels; %d certain matches", rows, x.Stats().Labels, certain)
	}
}

func TestAuthorityNumber(t *testing.T) {
	var records []*marc.Record
	for _, line := range []string{
		"001 1|100 1# $aHolm, Aino", "001 2|100 1# $aHolm, Aino", "001 3|150 ## $aCooking", "001 4|150 ## $aBoats",
		"001 5|110 2# $aReading Circle", "001 6|010 ## $an  80145489|100 1# $aBerg, Eva,$d1900-1980",
	} {
		records = append(records, marctest.Record(marctest.Authority, strings.Split(line, "|")...))
	}
	table, x := tableAndIndex(t, records)
	for _, matcher := range []lod.Matcher{
		reconcile.NewMatcher(reconcile.Options{}, x), reconcile.NewTableMatcher(reconcile.Options{}, table),
	} {
		enricher := lod.NewEnricher(lod.EnrichOptions{Matcher: matcher, AuthorityNumber: '9'})
		for field, want := range map[string]string{
			"100 1# $aHolm, Aino$92":             "matched https://lib.example/2",
			"100 1# $aHolm, Aino":                "for review ",
			"100 1# $aHolm, Aino$91$92":          "for review ",
			"100 1# $aHolm, Aino$96":             "for review ",
			"100 1# $aBerg, Eva,$d1900-$96":      "matched http://id.loc.gov/authorities/names/n80145489",
			"650 #4 $aCookery$93":                "matched https://lib.example/3",
			"650 #4 $aBoats$93":                  "for review ",
			"650 #4 $aBoats$999":                 "matched https://lib.example/4",
			"650 #4 $aBoats$xHistory$94":         "unmatched ",
			"650 #4 $aPottery$91":                "unmatched ",
			"700 1# $aHolm, Aino.$tWinter$91":    "unmatched ",
			"710 2# $aReading Circle.$bBoard$95": "for review ",
		} {
			rec := marctest.Record(marctest.Book, field)
			result, err := enricher.Enrich(t.Context(), rec)
			if err != nil {
				t.Fatal(err)
			}
			if got := string(result.Matches[0].Outcome) + " " + rec.Fields[0].Get('0'); got != want {
				t.Errorf("%s: got %q, want %q", field, got, want)
			}
		}
	}
}

func TestNumberNeedsAnIndexThatHasNumbers(t *testing.T) {
	x := buildIndex(t, strings.NewReader(`<urn:a> <http://www.w3.org/2004/02/skos/core#prefLabel> "Boats" .`+"\n"))
	_, err := reconcile.NewMatcher(reconcile.Options{}, x).Match(t.Context(), lod.Heading{Label: "Boats", Number: "4"})
	if err == nil || !strings.Contains(err.Error(), "no authority numbers") {
		t.Errorf("error = %v", err)
	}
}

func TestDecisionDoesNotReachANamesake(t *testing.T) {
	var review reconcile.Review
	for _, number := range []string{"", "1", "2", "2"} {
		review.Add(lod.Match{
			Heading: lod.Heading{Label: "Holm, Aino", Number: number}, Outcome: lod.ForReview,
			Candidates: []lod.Candidate{{URI: "https://lib.example/1"}},
		})
	}
	if review.Len() != 3 {
		t.Errorf("%d headings to decide, want 3", review.Len())
	}
}
