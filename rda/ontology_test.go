package rda_test

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/marclod/marclod/bibframe"
	"github.com/marclod/marclod/internal/testkit/testenv"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/rda"
)

// These tests hold both ontologies side by side, since they read fields alike.
var ontologies = [2]lod.Ontology{bibframe.Ontology(), rda.Ontology()}

// field parses "700 1# $aHolm $eeditor".
func field(line string) *marc.Field {
	f := marc.NewField(line[:3], strings.ReplaceAll(line[4:6], "#", " "))
	for _, s := range strings.Split(line, " $")[1:] {
		f.Add(rune(s[0]), s[1:])
	}
	return &f
}

func record(flavor marc.Flavor, kind string, heading ...string) *marc.Record {
	rec := &marc.Record{Leader: marc.Leader("00000n" + kind + "m a2200000   4500"), Flavor: flavor}
	for _, line := range heading {
		rec.Fields = append(rec.Fields, *field(line))
	}
	return rec
}

var (
	book          = record(marc.MARC21, "a")
	holdings      = record(marc.MARC21, "x")
	class         = record(marc.MARC21, "w")
	community     = record(marc.MARC21, "q")
	person        = record(marc.MARC21, "z", "100 1# $aHolm, Aino")
	body          = record(marc.MARC21, "z", "110 2# $aReading Circle")
	work          = record(marc.MARC21, "z", "100 1# $aHolm, Aino. $tWinter")
	topic         = record(marc.MARC21, "z", "150 ## $aMaps")
	unimarcBook   = record(marc.UNIMARC, "a")
	unimarcPerson = record(marc.UNIMARC, "x", "200 #1 $aHolm")
	unimarcTopic  = record(marc.UNIMARC, "x", "250 ## $aCartes")
)

func expand(name string) string {
	if iri, ok := rda.Element(name); ok {
		return iri
	}
	return strings.NewReplacer("bf:", bibframe.Namespace, "lc:", "http://id.loc.gov/vocabulary/",
		"skos:", "http://www.w3.org/2004/02/skos/core#", "rdfs:", "http://www.w3.org/2000/01/rdf-schema#",
		"foaf:", "http://xmlns.com/foaf/0.1/", "mads:", "http://www.loc.gov/mads/rdf/v1#",
		"term:", "http://rdaregistry.info/termList/").Replace(name)
}

type example struct {
	rec                  *marc.Record
	field, bibframe, rda string
}

func check(t *testing.T, ask func(lod.Ontology, *marc.Record, *marc.Field) rdf.Term, examples []example) {
	t.Helper()
	for _, e := range examples {
		for i, want := range [2]string{e.bibframe, e.rda} {
			if got := ask(ontologies[i], e.rec, field(e.field)).Value(); got != expand(want) {
				t.Errorf("%s: got %q, want %q", e.field, got, want)
			}
		}
	}
}

func TestFieldProperty(t *testing.T) {
	check(t, lod.Ontology.FieldProperty, []example{
		{book, "100 1# $aHolm", "bf:agent", "rdaw:relatedAgentOfWork"},
		{book, "240 10 $aWinter", "bf:instanceOf", "rdam:P30135"},
		{book, "260 ## $bPress", "bf:agent", "rdam:P30083"},
		{book, "264 #2 $bPress", "bf:agent", "rdam:distributorAgent"},
		{book, "336 ## $atext", "bf:content", "rdae:P20001"},
		{book, "340 ## $gmonochrome", "bf:colorContent", "rdam:colourContent"},
		{book, "344 ## $adigital $gstereo", "bf:soundCharacteristic", "rdam:soundCharacteristic"},
		{book, "600 10 $aHolm", "bf:subject", "rdaw:P10256"},
		{book, "655 #7 $aAtlases", "bf:genreForm", "rdaw:categoryOfWork"},
		{book, "700 1# $aHolm $tWinter", "bf:relatedTo", "rdaw:relatedWorkOfWork"},
		{book, "700 12 $aHolm $tWinter", "bf:hasPart", "rdaw:partWork"},
		{book, "751 ## $aTurku", "bf:place", "rdaw:relatedPlaceOfWork"},
		{book, "758 ## $aWinter", "bf:hasEquivalent", "rdam:P30048"},
		{book, "780 05 $tWinter", "bf:absorbed", "rdaw:absorptionOfWork"},
		{book, "785 0x $tWinter", "bf:succeededBy", "rdaw:succeededByWork"},
		{book, "800 1# $aHolm $tSeasons", "bf:hasSeries", "rdaw:issueOf"},
		{book, "880 #0 $6650-01/(N $aКарты", "bf:subject", "rdaw:P10256"},
		{book, "880 ## $aКарты", "rdfs:seeAlso", "rdfs:seeAlso"},
		{book, "CAT ## $ax", "rdfs:seeAlso", "rdfs:seeAlso"},
		{holdings, "338 ## $avolume", "bf:carrier", "rdam:P30001"},
		{class, "750 #0 $aMaps", "skos:relatedMatch", "skos:relatedMatch"},
		{community, "700 1# $aHolm", "bf:agent", "rdax:relatedPersonOfRDAEntity"},
		{topic, "550 ## $wg $aCartography", "skos:broader", "skos:broader"},
		{topic, "550 ## $aGlobes", "skos:related", "skos:related"},
		{topic, "750 #7 $aCartes $0x", "skos:closeMatch", "skos:closeMatch"},
		{topic, "024 7# $0x", "skos:exactMatch", "skos:exactMatch"},
		{topic, "450 ## $aPlans", "rdfs:seeAlso", "rdfs:seeAlso"},
		{person, "024 7# $1x", "foaf:focus", "foaf:focus"},
		{person, "670 ## $aWinter", "rdfs:seeAlso", "rdfs:seeAlso"},
		{person, "856 4# $ux", "rdfs:seeAlso", "rdfs:seeAlso"},
		{person, "370 ## $aTurku", "mads:birthPlace", "rdaa:placeOfBirth"},
		{person, "370 ## $aTurku $bOulu", "bf:place", "rdaa:relatedPlaceOfPerson"},
		{person, "373 ## $aReading Circle", "bf:agent", "rdaa:relatedCorporateBodyOfPerson"},
		{body, "510 2# $wa $aBook Club", "mads:hasEarlierEstablishedForm", "rdaa:predecessorOfCorporateBody"},
		{unimarcBook, "702 #1 $aHolm", "bf:agent", "rdaw:relatedAgentOfWork"},
		{unimarcBook, "454 #1 $tTalvi", "bf:translationOf", "rdae:translationOf"},
		{unimarcBook, "500 10 $aTalvi", "bf:instanceOf", "rdam:P30135"},
		{unimarcTopic, "550 ## $5h $aAtlas", "skos:narrower", "skos:narrower"},
		{unimarcPerson, "500 #1 $5f $aLind", "bf:relatedTo", "rdaa:realIdentityOfPerson"},
	})
}

func TestRelationship(t *testing.T) {
	check(t, func(o lod.Ontology, rec *marc.Record, f *marc.Field) rdf.Term {
		return o.Relationship(rec, f, f.Subfields[0].Value)
	}, []example{
		{book, "100 1# $eauthor.", "lc:relators/aut", "rdaw:P10061"},
		{book, "700 1# $4trl", "lc:relators/trl", "rdae:P20037"},
		{book, "700 1# $eed.", "lc:relators/edt", "rdae:editorAgent"},
		{book, "710 2# $4apl", "lc:relators/apl", "rdaw:appellantCorporateBody"},
		{book, "600 10 $edepicted.", "lc:relators/dpc", "rdaw:subjectAgent"},
		{book, "650 #0 $edepicted.", "lc:relators/dpc", "rdaw:subject"},
		{book, "751 ## $4pup", "lc:relators/pup", "rdam:placeOfPublication"},
		{book, "700 12 $eauthor. $tWinter", "", ""},
		{book, "700 1# $esuperhero", "", ""},
		{book, "700 1# $iSequel to: $tWinter", "bf:precededBy", "rdaw:prequelWork"},
		{book, "700 1# $iTranslation of: $tTalvi", "bf:translationOf", "rdae:translationOf"},
		{book, "730 0# $iAdaptation of (work):", "bf:derivativeOf", "rdaw:adaptationOfWork"},
		{book, "730 0# $iAbridgement of (expression):", "bf:derivativeOf", "rdae:abridgementOfExpression"},
		{book, "730 02 $iContainer of (expression):", "bf:hasPart", "rdae:partExpression"},
		{book, "776 08 $iFacsimile of (manifestation):", "bf:reproductionOf", "rdam:facsimileOfManifestationOf"},
		{book, "776 08 $iFacsimile (manifestation):", "bf:hasReproduction", "rdam:facsimileOfManifestation"},
		{book, "776 08 $iElectronic reproduction of (manifestation):", "bf:reproductionOf", "rdam:electronicReproductionOfManifestationOf"},
		{book, "776 08 $iPrint version:", "bf:otherPhysicalFormat", "rdam:alsoIssuedAs"},
		{body, "500 1# $ifounder:", "", "rdaa:P50029"},
		{body, "510 2# $iFounder:", "", "rdaa:foundingCorporateBodyOfCorporateBody"},
		{person, "510 2# $iEmployer:", "", "rdaa:employer"},
		{person, "500 1# $iTeacher:", "", "rdaa:teacher"},
		{person, "500 3# $iFamily:", "", "rdaa:personMemberOfFamilyOf"},
		{work, "500 1# $iAuthor:", "lc:relators/aut", "rdaw:P10061"},
		{topic, "750 #7 $4=EQ", "skos:exactMatch", "skos:exactMatch"},
		{unimarcBook, "702 #1 $4730", "lc:relators/trl", "rdae:P20037"},
	})
}

func TestConcept(t *testing.T) {
	check(t, func(o lod.Ontology, rec *marc.Record, f *marc.Field) rdf.Term {
		return o.Concept(rec, f, f.Subfields[0])
	}, []example{
		{book, "043 ## $an-us---", "lc:geographicAreas/n-us", "lc:geographicAreas/n-us"},
		{book, "336 ## $atext $2rdacontent ", "lc:contentTypes/txt", "term:RDAContentType/1020"},
		{book, "336 ## $b1020 $2rdaco", "lc:contentTypes/txt", "term:RDAContentType/1020"},
		{book, "337 ## $bn", "lc:mediaTypes/n", "term:RDAMediaType/1007"},
		{book, "338 ## $aBand $2rdacarrier/ger", "lc:carriers/nc", "term:RDACarrierType/1049"},
		{book, "338 ## $aBand $bnc", "", ""},
		{book, "338 ## $bcz", "lc:carriers/cz", ""},
		{book, "338 ## $aother", "", ""},
		{book, "336 ## $atext $2local", "", ""},
		{book, "344 ## $adigital $2rda", "term:typeRec/1002", "term:typeRec/1002"},
		{book, "344 ## $adigital $2rdarm", "", ""},
		{book, "344 ## $gdigital", "", ""},
		{book, "348 ## $b1007 $2rdafnm", "term:formatNoteMus/1007", "term:formatNoteMus/1007"},
		{person, "377 #7 $ager $2iso639-2b", "lc:languages/ger", "lc:languages/ger"},
		{person, "377 ## $lPersian", "lc:languages/per", "lc:languages/per"},
		{person, "377 #7 $ager $2iso639-3", "", ""},
		{unimarcBook, "336 ## $atext", "", ""},
	})
}

func TestInverse(t *testing.T) {
	for property, want := range map[string][2]string{
		"bf:hasPart": {"bf:partOf", ""}, "bf:hasEquivalent": {"bf:hasEquivalent", ""}, "bf:content": {},
		"rdaa:P50029": {"", "rdaa:P50112"}, "rdaw:P10061": {"", "rdaa:P50195"},
		"skos:broader": {"skos:narrower", "skos:narrower"}, "": {},
	} {
		for i, o := range ontologies {
			if got := o.Inverse(rdf.IRI(expand(property))).Value(); got != expand(want[i]) {
				t.Errorf("%s: got %q, want %q", property, got, want[i])
			}
		}
	}
}

func TestEveryFieldHasAProperty(t *testing.T) {
	headless := record(marc.MARC21, "z")
	for _, rec := range []*marc.Record{book, holdings, class, community, person, body, work, topic, headless, unimarcBook, unimarcPerson, unimarcTopic} {
		for tag := range 1000 {
			f := field(fmt.Sprintf("%03d 12 $ax", tag))
			for _, o := range ontologies {
				if iri := o.FieldProperty(rec, f).Value(); iri == "" || strings.Contains(iri, "/object/") {
					t.Errorf("%s in %s has %q", f.Tag, rec.Leader, iri)
				}
			}
		}
	}
}

func TestLinkableFieldsHaveMoreThanSeeAlso(t *testing.T) {
	var schema struct {
		Fields map[string]struct{ Subfields map[string]json.RawMessage }
	}
	if err := json.Unmarshal(testenv.ReadShared(t, "reference/lists/avram-marc21-bib.json"), &schema); err != nil {
		t.Fatal(err)
	}
	// These are about the record, or vary by subfield, or are literals in BIBFRAME.
	general := []string{"251", "381", "384", "386", "387", "388", "880", "883", "885", "886"}
	for tag, definition := range schema.Fields {
		if definition.Subfields["0"] == nil && definition.Subfields["1"] == nil && definition.Subfields["4"] == nil || slices.Contains(general, tag) {
			continue
		}
		for _, o := range ontologies {
			if o.FieldProperty(book, field(tag+" 1# $ax")).Value() == expand("rdfs:seeAlso") {
				t.Errorf("%s has no property of its own in %T", tag, o)
			}
		}
	}
}

func TestCommonTermsDoNotAllocate(t *testing.T) {
	name, title, content := field("700 1# $aHolm"), field("776 08 $tWinter"), field("336 ## $atext $btxt $2rdacontent")
	for _, o := range ontologies {
		if n := testing.AllocsPerRun(10, func() {
			o.FieldProperty(book, name)
			o.Relationship(book, name, "editor.")
			o.Relationship(book, name, "trl")
			o.Relationship(book, title, "Print version:")
			o.Concept(book, content, content.Subfields[0])
			o.Concept(book, content, content.Subfields[1])
		}); n != 0 {
			t.Errorf("%T: %v allocations", o, n)
		}
	}
}

func BenchmarkOntology(b *testing.B) {
	name, content := field("700 1# $aHolm"), field("336 ## $atext $btxt $2rdacontent")
	for i, label := range []string{"bibframe", "rda"} {
		b.Run(label+"/Relationship", func(b *testing.B) {
			for b.Loop() {
				ontologies[i].Relationship(book, name, "editor.")
			}
		})
		b.Run(label+"/Concept", func(b *testing.B) {
			for b.Loop() {
				ontologies[i].Concept(book, content, content.Subfields[0])
			}
		})
	}
}
