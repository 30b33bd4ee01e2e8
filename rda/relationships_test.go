package rda_test

import (
	"testing"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/rda"
)

func TestAggregates(t *testing.T) {
	const (
		talvi = "700 12 $aHolm, Aino.$tTalvi."
		syksy = "700 12 $aHolm, Aino.$tSyksy."
	)
	checkRules(t, marctest.Book, rda.Options{}, []ruleCase{
		{talvi + " | " + syksy, []string{
			`Work categoryOfWork "aggregating work"@en`, `Expression aggregates workExpressed titleOfWork "Talvi"`,
			`Manifestation workManifested titleOfWork "Syksy"`, "!partWork",
		}},
		{talvi, []string{`Work partWork titleOfWork "Talvi"`, "!aggregat"}},
		{"041 1# $aeng$hfin | 100 1# $aHolm, Aino,$eauthor. | 240 10 $aPoems.$kSelections", []string{
			`Manifestation contributorAgentOfText nameOfPerson "Holm, Aino"`,
			`Manifestation relators/aut nameOfPerson "Holm, Aino"`,
			"Work languageOfRepresentativeExpression languages/eng",
			"!authorAgent", "!languageOfExpression", "!languages/fin",
		}},
	})
}

func TestRolesOfACopy(t *testing.T) {
	const item = "Manifestation exemplarOfManifestation "
	checkRules(t, marctest.Book, rda.Options{}, []ruleCase{
		{"700 1# $aHolm, Aino,$eformer owner.", []string{
			item + `formerOwnerAgent nameOfPerson "Holm, Aino"`, "!relatedAgentOfManifestation",
		}},
		{"710 2# $aHolm Collection.$5XYZ", []string{
			item + `relatedAgentOfItem nameOfCorporateBody "Holm Collection"`, item + `custodianAgent "XYZ"`,
			"!relatedAgentOfManifestation",
		}},
		{"700 1# $aHolm, Aino,$eauthor,$edonor.", []string{
			`Work authorAgent nameOfPerson "Holm, Aino"`, item + `donorAgent nameOfPerson "Holm, Aino"`,
		}},
	})
}

func TestNoRoleIsLost(t *testing.T) {
	checkRules(t, marctest.Book, rda.Options{}, []ruleCase{
		{"100 1# $aHolm, Aino,$eauthor.$tTalvi", []string{`Work authorAgent nameOfPerson "Holm, Aino"`}},
		// RDA has only the general element for a bibliographic antecedent.
		{"700 1# $aHolm, Aino.$4ant", []string{`Work relators/ant nameOfPerson "Holm, Aino"`}},
	})
}

func TestCitedRecords(t *testing.T) {
	const base, elements = "http://example.org/", "http://rdaregistry.info/Elements/"
	for _, c := range []struct{ leader, field, from, element, to string }{
		{marctest.Book, "773 0# $tSeasons$w(XYZ)b7", "b1#Manifestation", "m/partOfManifestation", "b7#Manifestation"},
		{marctest.Book, "780 00 $tOld news$wb7", "b1#Work", "w/continuationOfWork", "b7#Work"},
		{marctest.Book, "765 0# $tTalvi$wb7", "b1#Expression", "e/translationOf", "b7#Expression"},
		{marctest.Book, "830 #0 $aNorthern studies.$wb7", "b1#Work", "w/issueOf", "b7#Work"},
		{marctest.UNIMARCBook, "461 #1 $0b7$tSeasons", "b1#Manifestation", "m/partOfManifestation", "b7#Manifestation"},
	} {
		var out lod.Output
		rec := marctest.Record(c.leader, "001 b1", "003 XYZ", c.field)
		if err := rda.NewConverter(rda.Options{Aliases: true}).Convert(&out, rec); err != nil {
			t.Fatal(err)
		}
		if !out.Has(rdf.IRI(base+c.from), rdf.IRI(elements+c.element), rdf.IRI(base+c.to)) {
			t.Errorf("%s: no %s %s %s in %v", c.field, c.from, c.element, c.to, out.Triples())
		}
	}
	checkRules(t, marctest.Book, rda.Options{}, []ruleCase{
		{"003 XYZ | 780 00 $tOld news$w(ABC)b7", []string{
			`Work continuationOfWork identifierForWork "(ABC)b7"`, "!sameAs",
		}},
	})
	checkRules(t, marctest.UNIMARCBook, rda.Options{}, []ruleCase{
		{"461 #1 $tNorthern news | 463 #1 $tNo. 3", []string{
			`Manifestation partOfManifestation titleOfManifestation "No. 3"`,
			`Manifestation partOfManifestation partOfManifestation titleOfManifestation "Northern news"`,
			"!\nManifestation partOfManifestation titleOfManifestation \"Northern news\"",
		}},
	})
}

func TestDatesAndIdentitiesOfAgents(t *testing.T) {
	checkRules(t, marctest.Authority, rda.Options{}, []ruleCase{
		{"046 ## $s1933$t1989 | 110 2# $aCircle", []string{
			`CorporateBody dateOfEstablishment "1933"^^gYear`, `CorporateBody dateOfTermination "1989"^^gYear`,
		}},
		{"046 ## $f1901-03-22 | 046 ## $f1902 | 100 1# $aHolm, Aino", []string{
			`Person dateOfBirth "1901-03-22"^^date`, "!1902",
		}},
		{"024 7# $aQ42$2wikidata | 035 ## $a(OCoLC)123456 | 100 1# $aHolm, Aino", []string{
			"Person sameAs http://www.wikidata.org/entity/Q42", "!worldcat",
		}},
	})
}
