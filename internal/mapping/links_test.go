package mapping_test

import (
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/mapping"
	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

const (
	lcName    = "http://id.loc.gov/authorities/names/n99000001"
	lcAgent   = "http://id.loc.gov/rwo/agents/n99000001"
	lcSubject = "http://id.loc.gov/authorities/subjects/sh99000001"
	gnd       = "https://d-nb.info/gnd/4999999-0"
	viaf      = "http://viaf.org/viaf/99000001"
	local     = "https://terms.example/7"
	search    = "https://opac.example/find?q=Holm"
)

func iris(values ...string) []rdf.Term {
	var terms []rdf.Term
	for _, value := range values {
		terms = append(terms, rdf.IRI(value))
	}
	return terms
}

// check reports a result that is not the one wanted for an input.
func check[T any](t *testing.T, input string, got, want T) {
	t.Helper()
	if diff := cmp.Diff(want, got, cmpopts.EquateEmpty(), cmpopts.EquateComparable(rdf.Term{})); diff != "" {
		t.Errorf("%s (-want +got):\n%s", input, diff)
	}
}

func TestLinksOf(t *testing.T) {
	for _, c := range []struct {
		leader, line string
		want         mapping.Links
	}{
		{marctest.Book, "650 #0 $aZinc", mapping.Links{}},
		{marctest.Book, "100 1# $aHolm$0(DLC)n 99000001$1" + viaf, mapping.Links{
			Targets: lod.Targets{Authorities: iris(lcName), Things: iris(viaf)},
		}},
		{marctest.Book, "700 1# $aHolm$0" + lcName + "$tSongs$0" + local, mapping.Links{
			Targets: lod.Targets{Authorities: iris(local)},
			Author:  lod.Targets{Authorities: iris(lcName)},
		}},
		{marctest.Book, "650 #0 $aZinc$0" + lcSubject + "$0(XX-1)7$zOulu$1" + viaf, mapping.Links{
			Targets: lod.Targets{Identifiers: []string{"(XX-1)7"}},
			Parts:   []mapping.Part{{rdf.IRI(lcSubject), field.FirstPart}, {rdf.IRI(viaf), field.FirstPart + 1}},
		}},
		{marctest.Book, "100 1# $aEichen,$jFollower of$0" + lcName, mapping.Links{
			Parts: []mapping.Part{{rdf.IRI(lcName), field.Something}},
		}},
		// A link in an authority record is to the record of the whole heading.
		{marctest.Authority, "500 1# $aHolm$0" + lcName + "$tSongs", mapping.Links{
			Targets: lod.Targets{Authorities: iris(lcName)},
		}},
	} {
		rec := marctest.Record(c.leader, c.line)
		check(t, c.line, mapping.LinksOf(&lod.Resolver{}, rec, &rec.Fields[0], nil), c.want)
	}
}

func TestAFaultyLinkIsReportedOnce(t *testing.T) {
	rec := marctest.Record(marctest.Book, "700 1# $aHolm$0(isni)0000 0000 0000 0002$0"+lcName+"$tSongs")
	problems := 0
	mapping.LinksOf(&lod.Resolver{}, rec, &rec.Fields[0], func(marc.Problem) { problems++ })
	check(t, "a wrong check digit", problems, 1)
}

func TestMerge(t *testing.T) {
	got := lod.Targets{Authorities: iris(lcName), Identifiers: []string{"7"}}
	mapping.Merge(&got, lod.Targets{Authorities: iris(gnd, lcName), Things: iris(viaf), Identifiers: []string{"7"}})
	check(t, "Merge", got, lod.Targets{Authorities: iris(lcName, gnd), Things: iris(viaf), Identifiers: []string{"7"}})
}

func TestSort(t *testing.T) {
	for name, c := range map[string]struct {
		in, want lod.Targets
		pages    []rdf.Term
	}{
		"a search alone": {in: lod.Targets{Authorities: iris(search)}, want: lod.Targets{Authorities: iris(search)}},
		"nothing known": {
			in:   lod.Targets{Authorities: iris(search, local)},
			want: lod.Targets{Authorities: iris(search, local)},
		},
		"a known scheme last": {
			in:    lod.Targets{Authorities: iris(search, local, gnd), Things: iris(local+"#it", viaf)},
			want:  lod.Targets{Authorities: iris(gnd, local), Things: iris(viaf, local+"#it")},
			pages: iris(search),
		},
		"a concept in $1": {
			in:   lod.Targets{Things: iris(lcSubject), Identifiers: []string{"7"}},
			want: lod.Targets{Authorities: iris(lcSubject), Identifiers: []string{"7"}},
		},
	} {
		sorted, pages := mapping.Sort(c.in)
		check(t, name, sorted, c.want)
		check(t, name, pages, c.pages)
	}
}

func TestSelves(t *testing.T) {
	for name, c := range map[string]struct {
		in              lod.Targets
		selves, records []rdf.Term
	}{
		"LC has a URI for each":   {lod.Targets{Authorities: iris(lcName)}, iris(lcAgent), iris(lcName)},
		"the GND has one":         {lod.Targets{Authorities: iris(gnd)}, iris(gnd), nil},
		"an unknown record":       {lod.Targets{Authorities: iris(local)}, nil, iris(local)},
		"a known scheme is first": {lod.Targets{Things: iris(local, viaf)}, iris(viaf, local), nil},
	} {
		selves, records := mapping.Selves(c.in)
		check(t, name, [][]rdf.Term{selves, records}, [][]rdf.Term{c.selves, c.records})
	}
}
