package lod_test

import (
	"context"
	"errors"
	"slices"
	"testing"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/marc"
)

type answering func(lod.Heading) []lod.Candidate

func (a answering) Match(_ context.Context, h lod.Heading) ([]lod.Candidate, error) { return a(h), nil }

func TestCancelledEnrichChangesNothing(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	rec := marctest.Record(marctest.Book, "035 ## $a(OCoLC)123", "338 ## $bnc", "650 #4 $aZinc", "900 ## $alocal")
	// With room to spare, additions are made in place.
	rec.Fields = slices.Grow(rec.Fields, 4)
	carrier := rec.Field("338")
	carrier.Subfields = slices.Grow(slices.Clip(carrier.Subfields), 4)
	want := rec.String()
	enricher := lod.NewEnricher(lod.EnrichOptions{
		Add758: true, Provenance: &lod.Provenance{},
		Matcher: answering(func(lod.Heading) []lod.Candidate {
			cancel()
			return nil
		}),
	})
	result, err := enricher.Enrich(ctx, rec)
	unchanged := rec.String() == want && carrier == rec.Field("338")
	if !errors.Is(err, context.Canceled) || len(result.Added) > 0 || !unchanged {
		t.Errorf("%+v, %v\n%s", result, err, rec)
	}
}

func TestCertainCandidateWithANumber(t *testing.T) {
	for number, want := range map[string]lod.MatchOutcome{"1234": lod.Withheld, "(DLC)sh85000411": lod.Matched} {
		rec := marctest.Record(marctest.Book, "650 #0 $aAccounting")
		matcher := answering(func(lod.Heading) []lod.Candidate { return []lod.Candidate{{URI: number, Certain: true}} })
		result, err := lod.NewEnricher(lod.EnrichOptions{Matcher: matcher}).Enrich(t.Context(), rec)
		withheld := want == lod.Withheld
		if err != nil || result.Matches[0].Outcome != want || (len(result.Problems) == 1) != withheld ||
			(rec.Get("650", '0') == "http://id.loc.gov/authorities/subjects/sh85000411") == withheld {
			t.Errorf("%s: %+v, %v\n%s", number, result, err, rec)
		}
	}
}

func TestZeroValuesWork(t *testing.T) {
	rec := marctest.Record(marctest.Book, "338 ## $bnc")
	if result, err := new(lod.Enricher).Enrich(t.Context(), rec); err != nil || len(result.Added) != 1 {
		t.Errorf("%+v, %v", result, err)
	}
	var out lod.Output
	if err := new(lod.LinksConverter).Convert(&out, rec); err != nil || out.Len() == 0 {
		t.Errorf("%d triples, %v", out.Len(), err)
	}
}

func TestNilRecord(t *testing.T) {
	f := marc.NewField("700", "1#", "a", "Holm", "0", "https://lib.example/1")
	v, id := lod.Authority("https://lib.example/1"), lod.ResourceIdentifier{Thing: "https://lib.example/1"}
	var r lod.Resolver
	var out lod.Output
	_, enrichErr := new(lod.Enricher).Enrich(t.Context(), nil)
	_, crosswalkErr := r.Bibliographic(&out, "test", nil)
	_, completionErr := lod.ByKind{}.NewCompletion().Convert(&out, nil)
	for i, err := range []error{
		enrichErr, crosswalkErr, completionErr, lod.Add(nil, &f, v), lod.AddResourceIdentifier(nil, id),
		lod.ByKind{}.Convert(&out, nil), new(lod.LinksConverter).Convert(&out, nil), lod.NotConvertible("test", nil),
	} {
		if err == nil {
			t.Errorf("call %d gave no error", i)
		}
	}
	for i, found := range []bool{
		lod.Remove(nil, &f, v), lod.Defined(nil, &f, '0'), lod.LinkOf(nil, &f).Field != nil,
		lod.ResourceIdentifiers(nil) != nil, lod.RemoveResourceIdentifier(nil, id) > 0,
		!r.Record(nil).IsZero(), r.FragmentStem(nil) != "", r.Targets(nil, &f, nil).Authorities != nil,
	} {
		if found {
			t.Errorf("call %d found something", i)
		}
	}
}
