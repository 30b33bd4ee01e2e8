package index_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/testkit/sitetest"
	"github.com/marclod/marclod/lod/index"
	"github.com/marclod/marclod/lod/rdf"
)

// mixed describes :top and two of its hash URIs, with n values of each kind.
func mixed(t *testing.T, n int) *index.Index {
	var b strings.Builder
	b.WriteString(prefixes + `:top a skos:Concept . <top#a> :text "A" . <top#b> :link :top . :topmost :text "Other" .`)
	for i := range n {
		fmt.Fprintf(&b, `:top :link :c%d ; :text "%[1]d"@en ; :number %[1]d ; :node [ :inner [ :text "%[1]d" ] ] .`, i)
		b.WriteString("\n:other :text 1 .\n") // ends the run of one subject
	}
	return build(t, index.Options{}, b.String())
}

func readPart(t *testing.T, x *index.Index, part index.Part) ([]rdf.Triple, int) {
	t.Helper()
	triples, total, err := x.DescribePart(t.Context(), base+"top", part)
	if err != nil {
		t.Fatal(err)
	}
	return triples, total
}

func TestPartsMakeUpTheDescription(t *testing.T) {
	for _, n := range []int{2, 3000} {
		x := mixed(t, n)
		all := must(x.Describe(base + "top"))
		var joined []rdf.Triple
		for skip := 0; skip < len(all)+777; skip += 777 {
			triples, total := readPart(t, x, index.Part{Skip: skip, Limit: 777})
			joined = append(joined, triples...)
			if total != len(all) {
				t.Fatalf("a total of %d, want %d", total, len(all))
			}
		}
		if !slices.Equal(joined, all) || len(all) != 6*n+3 {
			t.Errorf("%d triples in parts, and %d whole", len(joined), len(all))
		}
		parts := must(x.Parts(t.Context(), base+"top", 100))
		if len(parts) != 7 || len(must(x.Parts(t.Context(), base+"top", 3))) != 3 {
			t.Fatalf("parts %v", parts)
		}
		for _, part := range parts {
			checkValues(t, x, part, all)
		}
	}
}

func checkValues(t *testing.T, x *index.Index, part index.Part, all []rdf.Triple) {
	want := slices.DeleteFunc(slices.Clone(all), func(t rdf.Triple) bool {
		return t.Subject != part.Subject || t.Predicate != part.Predicate
	})
	var values []rdf.Triple
	for length := part.Limit; part.Skip < length; part.Skip += part.Limit {
		part.Limit = 450
		triples, total := readPart(t, x, part)
		own := slices.DeleteFunc(slices.Clone(triples), func(t rdf.Triple) bool { return t.Subject != part.Subject })
		hasNodes := part.Predicate.Value() == base+"node"
		if total != len(want) || hasNodes != (len(triples) == 3*len(own)) {
			t.Errorf("%v: %d values in %d triples, of %d", part, len(own), len(triples), total)
		}
		values = append(values, own...)
	}
	if !slices.Equal(values, want) {
		t.Errorf("%v: %d values, want %d", part, len(values), len(want))
	}
}

func TestPartOfOneSubjectOrValue(t *testing.T) {
	x := mixed(t, 3000)
	top, link := rdf.IRI(base+"top"), rdf.IRI(base+"link")
	for part, want := range map[index.Part]int{
		{Subject: rdf.IRI(base + "top#a")}:                                                       1,
		{Subject: rdf.IRI(base + "topmost")}:                                                     0,
		{Subject: top, Predicate: rdf.IRI(base + "absent")}:                                      0,
		{Subject: top, Predicate: link, Object: rdf.IRI(base + "c2999")}:                         1,
		{Subject: top, Predicate: link, Object: rdf.IRI(base + "c3000")}:                         0,
		{Subject: top, Predicate: link, Object: rdf.IRI("x:y")}:                                  0,
		{Subject: top, Predicate: rdf.IRI(base + "text"), Object: rdf.LangLiteral("1500", "en")}: 1,
	} {
		part.Limit = math.MaxInt
		if triples, total := readPart(t, x, part); total != want || len(triples) != want {
			t.Errorf("%v: %d triples of %d, want %d", part, len(triples), total, want)
		}
	}
}

func TestPartReadsOnlyItsPieces(t *testing.T) {
	x := mixed(t, 10_000)
	part := index.Part{Subject: rdf.IRI(base + "top"), Predicate: rdf.IRI(base + "link"), Skip: 5000, Limit: 10}
	reads := func(patience int) (int, error) {
		client := sitetest.NewClient(t.Context(), patience)
		_, _, err := x.DescribePart(client, base+"top", part)
		return client.Reads(), err
	}
	if _, err := reads(3); !errors.Is(err, context.Canceled) || strings.Contains(err.Error(), "damaged") {
		t.Errorf("error %v for a caller that left", err)
	}
	if first, second := must(reads(math.MaxInt)), must(reads(math.MaxInt)); first < 10 || second > 2 {
		t.Errorf("%d pieces were read at first, and then %d", first, second)
	}
}

func TestHashURIs(t *testing.T) {
	const data = `<v> skos:prefLabel "V" . <v#b> skos:prefLabel "B" . <v#a> skos:prefLabel "A" . <v#c> :p 1 .
		<v#d> skos:prefLabel "D" . <v2#a> skos:prefLabel "Other" .`
	x := build(t, index.Options{LabelsOnly: true}, prefixes+data)
	all := []string{base + "v#a", base + "v#b", base + "v#d"}
	for limit, want := range map[int][]string{2: all[:2], 9: all} {
		if got := must(x.HashURIs(base+"v", limit)); !slices.Equal(got, want) {
			t.Errorf("up to %d: %q", limit, got)
		}
	}
	if _, _, err := x.DescribePart(t.Context(), base+"v", index.Part{}); !errors.Is(err, index.ErrLabelsOnly) {
		t.Errorf("error %v", err)
	}
}
