package rda_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/internal/testkit/rdftest"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/rda"
)

// ruleCase is a record of a few fields, and what its description must say.
type ruleCase struct {
	// fields are as marctest.Record takes them, with " | " between them.
	fields string
	// want holds paths as rdftest.Paths gives them, in aliases. After "!" it
	// holds text that no path may have.
	want []string
}

func checkRules(t *testing.T, leader string, opts rda.Options, cases []ruleCase) {
	t.Helper()
	opts.Aliases = true
	for _, c := range cases {
		var out lod.Output
		if err := rda.NewConverter(opts).Convert(&out, marctest.Record(leader, strings.Split("001 b1 | "+c.fields, " | ")...)); err != nil {
			t.Fatal(c.fields, err)
		}
		checkAgainstRegistry(t, c.fields, out.Triples(), true)
		roots := []string{out.Subject.Value()}
		if strings.HasSuffix(roots[0], "#Work") {
			roots = append(roots, "http://example.org/b1#Expression", "http://example.org/b1#Manifestation")
		}
		paths := rdftest.Paths(out.Triples(), append(roots, "http://x.test/p")...)
		for i := range paths {
			paths[i] = strings.ReplaceAll(paths[i], "http://x.test/", "")
		}
		all := strings.Join(paths, "\n")
		for _, want := range c.want {
			if unwanted, ok := strings.CutPrefix(want, "!"); ok && strings.Contains(all, unwanted) || !ok && !slices.Contains(paths, want) {
				t.Errorf("%s: want %s in\n%s", c.fields, want, all)
			}
		}
	}
}

func TestDescription(t *testing.T) {
	checkRules(t, marctest.Book, rda.Options{}, []ruleCase{
		{"245 10 $aTalvi = $bWinter : poems / $cAino Holm ; drawn by E. Berg.", []string{
			`Manifestation titleProper "Talvi"`, `Manifestation parallelTitleProper "Winter"`, `Manifestation parallelOtherTitleInformation "poems"`,
			`Manifestation statementOfResponsibilityRelatingToTitleProper "drawn by E. Berg"`, `Work titleOfWork "Talvi"`}},
		{"245 10 $aMaps.$nPart 2,$pLakes$h[map] :$ba survey.", []string{`Manifestation titleProper "Maps. Part 2, Lakes"`, `Manifestation otherTitleInformation "a survey"`}},
		{"100 1# $aHolm, Aino K. | 240 10 $aTalvi.$lEnglish | 245 10 $aWinter", []string{
			`Work preferredTitleOfWork "Talvi"`, `Expression accessPointForExpression "Holm, Aino K. Talvi. English"`}},
		{"260 ## $a[S.l. :$bs.n.],$c1999, c1998.", []string{`Manifestation placeOfPublication "[S.l.]"`, `Manifestation dateOfPublication "1999"`, `Manifestation copyrightDate "1998"`}},
		{"020 ## $a0-306-40615-2 (pbk.)", []string{`Manifestation identifierForManifestation nomenString "0306406152"`}},
		{"016 7# $a1$2A | 016 7# $a2$2B", []string{`Manifestation identifierForManifestation nomenString "1"`, `Manifestation identifierForManifestation nomenString "2"`}},
		{"041 1# $aengfre$hger", []string{"Expression languageOfExpression languages/fre", "Work languageOfRepresentativeExpression languages/ger"}},
		{"500 ## $aSigned.$5DLC | 561 0# $aSecret.", []string{`Manifestation exemplarOfManifestation noteOnItem "Signed."`, "!Secret"}},
		{"776 08 $iPrint version:$tTalvi$z123", []string{`Manifestation alsoIssuedAs titleOfManifestation "Talvi"`}},
		{"780 00 $tOld news$x1234-5679", []string{`Work continuationOfWork issn "1234-5679"`}},
	})
}

func TestRelationships(t *testing.T) {
	const element = "$4http://rdaregistry.info/Elements/"
	checkRules(t, marctest.Book, rda.Options{}, []ruleCase{
		{"700 1# $aHolm, Aino,$etranslator.", []string{`Expression translatorAgent nameOfPerson "Holm, Aino"`, "Expression translatorAgent a C10004"}},
		{"710 2# $aCircle" + element + "w/P10436", []string{`Work authorAgent nameOfCorporateBody "Circle"`, "!authorPerson"}},
		{"700 1# $aHolm$1http://x.test/p" + element + "a/P50195", []string{"p authorAgentOf Work"}},
		{"700 1# $aHolm$4rdaw:authorPerson", []string{`Work authorPerson nameOfPerson "Holm"`}},
		{"700 1# $iDramatization of (work):$aHolm, Aino.$tWinter songs.$1http://x.test/p", []string{
			"Work dramatizationOfWork p", "p a C10001", `p creatorAgentOfWork nameOfPerson "Holm, Aino"`, "!p a C10004"}},
		{"100 1# $aHolm$0http://x.test/record$1http://x.test/p", []string{"p a C10004", "p personDescribedWithMetadataBy record"}},
		{"100 1# $6880-01$aTolstoi | 880 1# $6100-01/(N$aТолстой", []string{`Work relatedAgentOfWork nameOfPerson "Tolstoi"`, `Work relatedAgentOfWork nameOfPerson "Толстой"@und-Cyrl`}},
		{"651 #0 $aOslo$xHistory.", []string{`Work subject prefLabel "Oslo--History"@en`, `Work subjectPlace nameOfPlace "Oslo"`}},
		{"758 ## $ihas work:$1http://x.test/p", []string{"Manifestation workManifested p"}},
	})
	checkRules(t, marctest.Book, rda.Options{Inverses: true}, []ruleCase{{"100 1# $aHolm$4aut$1http://x.test/p", []string{"p authorAgentOf Work"}}})
}

func TestAuthorities(t *testing.T) {
	checkRules(t, marctest.Authority, rda.Options{}, []ruleCase{
		{"100 1# $aHolm, Aino,$d1901-1980 | 370 ## $aTurku | 400 1# $aBerg, Aino | 510 2# $wr$iEmployer:$aCircle", []string{
			`Person preferredNameOfPerson "Holm, Aino"`, `Person placeOfBirth "Turku"`, `Person employer nameOfCorporateBody "Circle"`,
			`Person variantAccessPointForPerson nomenString "Berg, Aino"`}},
		{"110 2# $aCircle | 510 2# $wa$aClub", []string{`CorporateBody predecessorOfCorporateBody nameOfCorporateBody "Club"`}},
		{"100 1# $aHolm, Aino.$tTalvi.$lEnglish", []string{`Expression workExpressed creatorAgentOfWork nameOfPerson "Holm, Aino"`}},
		{"151 ## $aTurku | 551 ## $wg$aFinland", []string{`Place partOfPlace nameOfPlace "Finland"`}},
	})
	checkRules(t, marctest.UNIMARCAuthority, rda.Options{}, []ruleCase{
		{"200 #1 $aHolm$bAino | 120 ## $aa | 500 #1 $5e$aBerg$bA.", []string{`Person gender "female"@en`, `Person alternateIdentityOfPerson nomenString "Berg, A."`, `Person relatedPersonOfPerson nameOfPerson "Berg, A."`}},
		{"231 ## $aTalvi | 531 ## $5xxa$pAdaptation de$aSyksy | 502 #1 $aBerg$bEva$4005", []string{
			`Work sourceWork label "Syksy"`, `Work relatedAgentOfWork label "Berg, Eva"`, `Work relators/act label "Berg, Eva"`}},
		{"231 ## $aTalvi | 501 #1 $aHolm$bAino$4070", []string{`Work authorAgent nameOfPerson "Holm, Aino"`}},
	})
	var problem marc.Problem
	err := rda.NewConverter(rda.Options{}).Convert(new(lod.Output), marctest.Record(marctest.Authority, "001 a", "150 ## $aZinc"))
	if !errors.As(err, &problem) || problem.Outcome != marc.Omitted {
		t.Errorf("a topic gives %v, want it omitted", err)
	}
}

func TestOwnRules(t *testing.T) {
	note := rdf.IRI(rda.ItemNamespace + "P40028")
	converter := rda.NewConverter(rda.Options{Rules: map[string]rda.Rule{
		"500": nil,
		"591": rda.StandardRule("520"),
		"949": func(c *rda.Conversion, f rda.Field) { c.Item(f).Add(note, f.Literal(f.Get('a'))) },
	}})
	var out lod.Output
	if err := converter.Convert(&out, marctest.Record(marctest.Book, "001 b1", "500 ## $aA", "591 ## $aB", "949 ## $aC", "999 ## $aD")); err != nil {
		t.Fatal(err)
	}
	if !slices.Equal(out.Unconverted, []string{"500", "999"}) || !out.Has(rdf.IRI("http://example.org/b1#Item"), note, rdf.Literal("C")) {
		t.Errorf("unconverted %v, triples %v", out.Unconverted, out.Triples())
	}
}

func TestMintedIRIsIgnorePosition(t *testing.T) {
	convert := func(fields ...string) []string {
		var out lod.Output
		if err := rda.NewConverter(rda.Options{}).Convert(&out, marctest.Record(marctest.Book, fields...)); err != nil {
			t.Fatal(err)
		}
		return rdftest.Canonical(out.Triples())
	}
	a, b, c, d := "700 1# $aHolm", "700 1# $aBerg", "852 ## $aX$p1", "852 ## $aX$p2"
	if !slices.Equal(convert("001 b1", a, b, c, d), convert("001 b1", b, a, d, c)) {
		t.Error("the order of fields changes the graph")
	}
}
