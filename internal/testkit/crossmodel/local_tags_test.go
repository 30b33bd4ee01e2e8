package crossmodel

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/marclod/marclod"
	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/uri"
)

func profileWith(t *testing.T, members string) *uri.Profile {
	t.Helper()
	p, err := uri.ReadProfile(strings.NewReader(`{"version": 1, "base": "https://lib.example/", ` + members + `}`))
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func named(t *testing.T, model string, p *uri.Profile) lod.Converter {
	t.Helper()
	c, err := marclod.NewConverter(model, marclod.ModelOptions{Resolver: lod.Resolver{Profile: p}})
	if err != nil {
		t.Fatal(err)
	}
	return c
}

var bibliographicModels = []string{"bibframe", "rda", "dc", "frbr", "schema", "links"}

var kindsOfRecord = []struct {
	leader, heading string
	models          []string
}{
	{marctest.Book, "", bibliographicModels},
	{marctest.UNIMARCBook, "", bibliographicModels},
	{marctest.Authority, "100 1# $aBell, Currer", []string{"skos", "rda", "links"}},
	{marctest.UNIMARCAuthority, "200 #1 $aBell$bCurrer", []string{"skos", "rda", "links"}},
}

func TestProfileReadsLocalTagAsAnyOther(t *testing.T) {
	plain := profileWith(t, `"tags": []`)
	for n := 10; n < 880; n++ {
		tag := fmt.Sprintf("%03d", n)
		local := profileWith(t, `"tags": [{"local": "987", "as": "`+tag+`"}]`)
		for _, k := range kindsOfRecord {
			rec := withField(k.leader, k.heading, "987")
			for _, model := range k.models {
				want := statements(t, named(t, model, plain), withField(k.leader, k.heading, tag))
				if got := statements(t, named(t, model, local), rec); !slices.Equal(want, got) {
					t.Errorf("%s of %q: 987 as %s:\n%s", model, k.leader, tag, cmp.Diff(want, got))
				}
			}
			if rec.String() != withField(k.leader, k.heading, "987").String() {
				t.Fatalf("the record was changed:\n%s", rec)
			}
		}
	}
}

func TestLocalTagsLeaveTheRecordsIRI(t *testing.T) {
	for _, minting := range []string{`"records": []`, `"records": [{"uri": "{base}{035}"}, {"uri": "{base}{heading}"}]`} {
		plain := profileWith(t, minting)
		local := profileWith(t, minting+`, "tags": [{"local": "987", "as": "035"}]`)
		for _, k := range kindsOfRecord {
			rec := withField(k.leader, k.heading, "987")
			rec.Fields = rec.Fields[1:] // without a 001, the IRI is a hash of the tags too
			for _, model := range k.models {
				var want, got lod.Output
				err := errors.Join(named(t, model, plain).Convert(&want, rec), named(t, model, local).Convert(&got, rec))
				if err != nil || got.RecordIRI != want.RecordIRI || got.Subject != want.Subject {
					t.Errorf("%s of %q: %s, want %s: %v", model, k.leader, got.Subject, want.Subject, err)
				}
			}
		}
	}
}

func TestEnrichKeepsLocalTags(t *testing.T) {
	const (
		number = "$0(DLC)n79032879"
		uris   = "$0http://id.loc.gov/authorities/names/n79032879$1http://id.loc.gov/rwo/agents/n79032879"
	)
	p := profileWith(t, `"records": [{"uri": "{base}{035}"}, {"uri": "{base}{heading}"}],
		"tags": [{"local": "696", "as": "600"}, {"local": "935", "as": "035"},
			{"local": "990", "as": "500", "kind": "authority"}]`)
	for _, c := range []struct {
		leader              string
		fields, want, added []string
	}{
		{
			marctest.Book,
			[]string{"696 10 $6880-01$aAusten" + number, "880 10 $6696-01$aОстин" + number, "990 10 $aA" + number},
			[]string{
				"696 10 $6880-01$aAusten" + number + uris, "880 10 $6696-01$aОстин" + number + uris, "990 10 $aA" + number,
			},
			[]string{"696", "880"},
		},
		{
			marctest.Authority,
			[]string{"100 1# $aBell", "935 ## $a7", "990 1# $aAusten" + number},
			[]string{
				"024 7# $ahttps://lib.example/Bell$2uri", "100 1# $aBell", "935 ## $a7", "990 1# $aAusten" + number + uris,
			},
			[]string{"990", "024"},
		},
	} {
		rec := marctest.Record(c.leader, c.fields...)
		result, err := lod.NewEnricher(lod.EnrichOptions{Profile: p}).Enrich(t.Context(), rec)
		if diff := cmp.Diff(c.want, marctest.Lines(rec)); err != nil || diff != "" {
			t.Errorf("%v\n%s", err, diff)
		}
		var added []string
		for _, a := range result.Added {
			added = append(added, a.Tag)
		}
		if !slices.Equal(slices.Compact(added), c.added) {
			t.Errorf("added to %v, want %v", added, c.added)
		}
	}
}

func TestCheckCountsLocalTags(t *testing.T) {
	rec := marctest.Record(marctest.Book, "001 b1", "245 10 $aEmma", "590 ## $aNote$4aut", "696 10 $aAusten")
	p := profileWith(t, `"tags": [{"local": "696", "as": "600"}, {"local": "590", "as": "500"}]`)
	var problems []marc.Problem
	found, err := marclod.Check(t.Context(), bytes.NewReader(marctest.Encode(t, marc.XML, rec)), marclod.Options{
		Resolver:  lod.Resolver{Profile: p},
		OnProblem: func(p marc.Problem) { problems = append(problems, p) },
	})
	if err != nil || len(found.Coverage) != 1 || found.Coverage[0].Tag != "696" {
		t.Errorf("coverage %v: %v", found.Coverage, err)
	}
	if len(problems) != 1 || problems[0].Tag != "590" || problems[0].Code != "undefined-subfield" {
		t.Errorf("problems %v", problems)
	}
}

func TestCrosswalkTranslatesLocalTags(t *testing.T) {
	rec := marctest.Record(marctest.UNIMARCBook, "001 b1", "200 1# $aEmma", "990 ## $aA note.")
	in := marctest.Encode(t, marc.XML, rec)
	var out bytes.Buffer
	_, err := marclod.Copy(t.Context(), &out, bytes.NewReader(in), marclod.Options{
		Resolver: lod.Resolver{Profile: profileWith(t, `"tags": [{"local": "990", "as": "300", "flavor": "unimarc"}]`)},
		ToMARC21: true,
	})
	records, _ := marctest.Decode(t, out.Bytes())
	if err != nil || len(records) != 1 || records[0].Get("500", 'a') != "A note." {
		t.Errorf("%v: %v", records, err)
	}
}
