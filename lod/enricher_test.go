package lod_test

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/rda"
)

func TestEnricher(t *testing.T) {
	type fields = []string
	for _, c := range []struct {
		name, leader string
		opts         lod.EnrichOptions
		in, want     fields // want is nil if nothing changes
	}{
		{name: "name", in: fields{"700 1# $aHolm,$eed.$4ill$0(DLC)n  80145489"},
			want: fields{"700 1# $aHolm,$eed.$4ill$0(DLC)n  80145489$0lc:names/n80145489$1http://id.loc.gov/rwo/agents/n80145489$4rel:ill$4rel:edt"}},
		{name: "a work is not its author", in: fields{"700 1# $aHolm, Aino.$tWinter songs$eauthor$0http://id.loc.gov/authorities/names/n80145489"}},
		{name: "nor is a subject", in: fields{"600 10 $aHolm, Aino$xHomes.$0http://id.loc.gov/authorities/names/n80145489"}},
		{name: "another spelling", in: fields{"650 #0 $aZinc$0(DLC)sh85000411$0(uri) https://id.loc.gov/authorities/subjects/sh85000411.html"}},
		{name: "lists", in: fields{"043 ## $ae-fi---", "337 ## $aunmediated$2rdamedia ", "338 ## $bnc", "344 ## $adigital$2rdatr", "336 ## $aunheard of"},
			want: fields{"043 ## $ae-fi---$0lcv:geographicAreas/e-fi", "337 ## $aunmediated$2rdamedia $0lcv:mediaTypes/n", "338 ## $bnc$0lcv:carriers/nc",
				"344 ## $adigital$2rdatr$0http://rdaregistry.info/termList/typeRec/1002", "336 ## $aunheard of"}},
		{name: "undefined", opts: lod.EnrichOptions{Ontology: rda.Ontology(), AllowUndefined: true}, in: fields{"336 ## $atext"},
			want: fields{"336 ## $atext$0http://rdaregistry.info/termList/RDAContentType/1020$4rda:e/P20001"}},
		{name: "not where undefined", in: fields{"245 10 $aTalvi$0(DLC)n80145489"}},
		{name: "758", opts: lod.EnrichOptions{Add758: true}, in: fields{"035 ## $a(OCoLC)ocm0123", "035 ## $a(OCoLC)123", "035 ## $a(Local)9$z(OCoLC)5"},
			want: fields{"035 ## $a(OCoLC)ocm0123", "035 ## $a(OCoLC)123", "035 ## $a(Local)9$z(OCoLC)5", "758 ## $4bf:hasEquivalent$1http://worldcat.org/oclc/123"}},
		{name: "provenance", opts: lod.EnrichOptions{Provenance: &lod.Provenance{Agency: "XX-1", Date: time.Date(2025, 3, 31, 0, 0, 0, 0, time.UTC)}},
			in:   fields{"338 ## $bnc", `650 #0 $81\p$aZinc`, "900 ## $alocal"},
			want: fields{`338 ## $82\p$bnc$0lcv:carriers/nc`, `650 #0 $81\p$aZinc`, `883 1# $82\p$amarclod$d20250331$qXX-1`, "900 ## $alocal"}},
		{name: "own URI", leader: marctest.Authority, in: fields{"001 7", "010 ## $ash 85000411 ", "150 ## $aAccounting", "377 ## $aper"},
			want: fields{"001 7", "010 ## $ash 85000411 ", "024 7# $alc:subjects/sh85000411$2uri", "150 ## $aAccounting", "377 ## $aper$0lcv:languages/per"}},
		{name: "no placeholder", leader: marctest.Authority, in: fields{"001 7", "150 ## $aBoats", "550 ## $aCanoes$08"}},
		{name: "own base", leader: marctest.Authority, opts: lod.EnrichOptions{Base: "https://lib.example/"}, in: fields{"001 7", "550 ## $aCanoes$08"},
			want: fields{"001 7", "024 7# $alib:7$2uri", "550 ## $aCanoes$08$0lib:8"}},
		{name: "UNIMARC", leader: marctest.UNIMARCAuthority, opts: lod.EnrichOptions{Base: "https://lib.example/"}, in: fields{"001 7", "250 ## $aZinc", "550 ## $38$aMétaux"},
			want: fields{"001 7", "003 lib:7", "250 ## $aZinc", "550 ## $38$aMétaux"}},
	} {
		t.Run(c.name, func(t *testing.T) {
			if c.leader == "" {
				c.leader = marctest.Book
			}
			if c.want == nil {
				c.want = c.in
			}
			rec, enricher := marctest.Record(c.leader, c.in...), lod.NewEnricher(c.opts)
			for run := range 2 {
				if _, err := enricher.Enrich(t.Context(), rec); err != nil {
					t.Fatal(err)
				}
				if diff := cmp.Diff(shorten.Replace(strings.Join(c.want, "\n")), shorten.Replace(strings.Join(marctest.Lines(rec), "\n"))); diff != "" {
					t.Fatalf("run %d: %s", run+1, diff)
				}
			}
		})
	}
}

func TestEnricherOnlyAddsAndOnlyOnce(t *testing.T) {
	records := marctest.Shared(t, "data/marc21-", "data/unimarc-")
	for _, opts := range []lod.EnrichOptions{{}, {Ontology: rda.Ontology(), Base: "https://lib.example/", AllowUndefined: true, Add758: true, Provenance: &lod.Provenance{}}} {
		enricher, added := lod.NewEnricher(opts), 0
		for _, original := range records {
			rec := original.Clone()
			first, _ := enricher.Enrich(t.Context(), rec)
			added += len(first.Added)
			if !isSubsequence(original.Fields, rec.Fields, func(a, b marc.Field) bool {
				return a.Tag == b.Tag && a.Value == b.Value && isSubsequence(a.Subfields, b.Subfields, func(a, b marc.Subfield) bool { return a == b })
			}) {
				t.Errorf("record %s lost something", rec.ID())
			}
			if second, _ := enricher.Enrich(t.Context(), rec); len(second.Added) > 0 {
				t.Errorf("record %s: a second run added %v", rec.ID(), second.Added)
			}
		}
		if added < 3000 {
			t.Errorf("only %d URIs were added", added)
		}
	}
}

func isSubsequence[T any](part, whole []T, within func(a, b T) bool) bool {
	for _, a := range part {
		at := slices.IndexFunc(whole, func(b T) bool { return within(a, b) })
		if at < 0 {
			return false
		}
		whole = whole[at+1:]
	}
	return true
}
