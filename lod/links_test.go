package lod_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/rda"
)

var shorten = strings.NewReplacer(
	"http://example.org/", "", "http://id.loc.gov/ontologies/bibframe/", "bf:", "http://id.loc.gov/vocabulary/relators/", "rel:",
	"http://id.loc.gov/authorities/", "lc:", "http://id.loc.gov/vocabulary/", "lcv:", "http://rdaregistry.info/Elements/", "rda:",
	"http://purl.org/dc/terms/", "dct:", "http://www.w3.org/2000/01/rdf-schema#", "rdfs:", "https://lib.example/", "lib:",
)

func short(t rdf.Term) string {
	if t.IsBlank() {
		return "_"
	}
	return shorten.Replace(t.Value())
}

func TestLinksModel(t *testing.T) {
	withRDA := lod.LinksOptions{Ontology: rda.Ontology()}
	for _, c := range []struct {
		name, leader, field string
		opts                lod.LinksOptions
		want, problems      []string
	}{
		{name: "title", field: "245 10 $aTalvi /$cAino Holm.", want: []string{"b1 rdfs:label Talvi"}},
		{name: "predicate from the tag", field: "655 #7 $aMaps$0https://lib.example/1", want: []string{"b1 bf:genreForm lib:1"}},
		{name: "from $e", field: "700 1# $aHolm,$eed. and tr.$1https://lib.example/1", want: []string{"b1 rel:edt lib:1", "b1 rel:trl lib:1"}},
		{name: "$4 before $e", field: "700 1# $aHolm,$eeditor$4ill$1https://lib.example/1", want: []string{"b1 rel:ill lib:1"}},
		{name: "RDA", opts: withRDA, field: "100 1# $aHolm,$eauthor.$1https://lib.example/1", want: []string{"b1 rda:w/P10061 lib:1"}},
		{name: "one role", opts: withRDA, field: "700 1# $aHolm$4ill$4http://id.loc.gov/vocabulary/relators/ill$1https://lib.example/1", want: []string{"b1 rel:ill lib:1"}},
		{name: "unknown code", field: "700 1# $aHolm$4zzq$1https://lib.example/1", want: []string{"b1 bf:agent lib:1"}, problems: []string{"unknown-relationship"}},
		{name: "a work has no role", field: "700 1# $aHolm.$tWinter songs$4cmp$0https://lib.example/1", want: []string{"b1 bf:relatedTo lib:1"}},
		{name: "$1 alone", field: "651 #0 $1https://lib.example/place/7", want: []string{"b1 bf:subject lib:place/7"}},
		{name: "three $0", field: "650 #0 $0https://lib.example/1$0(uri) https://lib.example/2$0(DLC)sh 85000411 ",
			want: []string{"b1 bf:subject lib:1", "b1 bf:subject lib:2", "b1 bf:subject lc:subjects/sh85000411"}},
		{name: "person and record", field: "100 1# $0(DLC)n 80145489$1http://id.loc.gov/rwo/agents/n80145489",
			want: []string{"b1 bf:agent lc:names/n80145489", "b1 bf:agent http://id.loc.gov/rwo/agents/n80145489"}},
		{name: "encoded", field: "650 #4 $0https://lib.example/a|b c ", want: []string{"b1 bf:subject lib:a%7Cb%20c"}, problems: []string{"bad-uri"}},
		{name: "full stop after a URI", field: "650 #0 $0http://id.loc.gov/authorities/subjects/sh85000411.", want: []string{"b1 bf:subject lc:subjects/sh85000411"}},
		{name: "not IRIs", field: `650 #4 $aZinc$0/resolver/12$0IT\ICCU\CFIV\000001$0sh:12`,
			want: []string{"_ rdfs:label Zinc", "_ dct:identifier /resolver/12", `_ dct:identifier IT\ICCU\CFIV\000001`, "_ dct:identifier sh:12", "b1 bf:subject _"}},
		{name: "ISNI", field: "100 1# $0(isni)0000 0001 2133 9941", want: []string{"b1 bf:agent https://isni.org/isni/0000000121339941"}},
		{name: "bad check digit", field: "100 1# $0(isni)0000 0001 2133 9942",
			want: []string{"_ dct:identifier (isni)0000 0001 2133 9942", "b1 bf:agent _"}, problems: []string{"bad-identifier"}},
		{name: "MeSH is not LCSH", field: "650 #0 $0(DNLM)D000001", want: []string{"b1 bf:subject http://id.nlm.nih.gov/mesh/D000001"}},
		{name: "no LCSH is made up", field: "650 #0 $0shsh00000001", want: []string{"_ dct:identifier shsh00000001", "b1 bf:subject _"}},
		{name: "GND", field: "651 #7 $0(DE-101)040743357$0(DE-588)4074335-4",
			want: []string{"_ dct:identifier (DE-101)040743357", "b1 bf:subject https://d-nb.info/gnd/4074335-4", "b1 bf:subject _"}},
		{name: "canonical", field: "100 1# $1http://dbpedia.org/page/Jane_Austen", want: []string{"b1 bf:agent http://dbpedia.org/resource/Jane_Austen"}},
		{name: "as written", opts: lod.LinksOptions{KeepURIs: true}, field: "100 1# $1http://dbpedia.org/page/Jane_Austen", want: []string{"b1 bf:agent http://dbpedia.org/page/Jane_Austen"}},
		{name: "local subfield", opts: lod.LinksOptions{LinkSubfields: []lod.LinkSubfield{{Tag: "26X", Code: '9'}}}, field: "260 ## $bPress$9https://lib.example/1", want: []string{"b1 bf:agent lib:1"}},
		{name: "758", field: "758 ## $1https://lib.example/1", want: []string{"b1 bf:hasEquivalent lib:1"}},
		{name: "reverse", opts: lod.LinksOptions{Direction: lod.Reverse}, field: "100 1# $4http://rdaregistry.info/Elements/a/P50195$1https://lib.example/1", want: []string{"lib:1 rda:a/P50195 b1"}},
		{name: "both", opts: lod.LinksOptions{Direction: lod.Both}, field: "240 10 $0https://lib.example/1", want: []string{"b1 bf:instanceOf lib:1", "lib:1 bf:hasInstance b1"}},
		{name: "both, by another ontology's $4", leader: marctest.Authority, opts: lod.LinksOptions{Direction: lod.Both},
			field: "500 1# $4http://www.rdaregistry.info/Elements/a/P50029$0https://lib.example/1", want: []string{"b1 rda:a/P50029 lib:1", "lib:1 rda:a/P50112 b1"}},
		{name: "UNIMARC", leader: marctest.UNIMARCBook, field: "702 #1 $aHolm$oISNI0000000121339941$4730", want: []string{"b1 rel:trl https://isni.org/isni/0000000121339941"}},
		{name: "UNIMARC $0", leader: marctest.UNIMARCBook, field: "461 #1 $0https://lib.example/1$1https://lib.example/2"},
	} {
		t.Run(c.name, func(t *testing.T) {
			if c.leader == "" {
				c.leader = marctest.Book
			}
			var out lod.Output
			if err := lod.NewLinksConverter(c.opts).Convert(&out, marctest.Record(c.leader, "001 b1", c.field)); err != nil {
				t.Fatal(err)
			}
			var got []string
			for _, triple := range out.Triples() {
				got = append(got, short(triple.Subject)+" "+short(triple.Predicate)+" "+short(triple.Object))
			}
			if diff := cmp.Diff(c.want, got) + cmp.Diff(c.problems, marctest.Codes(out.Problems)); diff != "" {
				t.Error(diff)
			}
		})
	}
}

func TestBlankNodesDoNotClash(t *testing.T) {
	seen := map[rdf.Term]bool{}
	for _, c := range [][3]string{{"links", "1", "A"}, {"links", "2", "A"}, {"links", "1", "B"}, {"other", "1", "A"}} {
		var out lod.Output
		out.Begin(c[0], marctest.Record(marctest.Book, "001 "+c[1], "245 10 $a"+c[2]), rdf.IRI("https://lib.example/"+c[1]))
		seen[out.Blank()], seen[out.Blank()] = true, true
	}
	if len(seen) != 8 {
		t.Errorf("%d distinct nodes of 8", len(seen))
	}
}
