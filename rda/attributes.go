package rda

import (
	"strings"
	"sync"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/mapping"
	"github.com/marclod/marclod/internal/vocab/codes"
	reg "github.com/marclod/marclod/internal/vocab/rdaregistry"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/uri"
)

// marc21AuthorityRows may give a subfield an element for each kind of entity;
// the one whose domain suits the record is used.
var marc21AuthorityRows = []row{
	{"034", "defg", joined, "rdap:location"},
	{"368", "a", controlled, "rdaa:categoryOfCorporateBody"},
	{"368", "b", controlled, "rdaa:categoryOfGovernment"},
	{"368", "c", controlled, "rdaa:categoryOfAgent"},
	{"368", "d", controlled, "rdaa:termOfRankOrHonourOrOffice"},
	{"370", "a", controlled, "rdaa:placeOfBirth"},
	{"370", "b", controlled, "rdaa:placeOfDeath"},
	{"370", "c", controlled, "rdaa:countryAssociatedWithPerson"},
	{"370", "e", controlled, "rdaa:placeOfResidence"},
	{"370", "cef", controlled, "rdaa:relatedPlaceOfCollectiveAgent"},
	{"370", "f", controlled, "rdaa:relatedPlaceOfPerson"},
	{"370", "g", controlled, "rdaw:placeOfOriginOfWork"},
	{"370", "cf", controlled, "rdaw:relatedPlaceOfWork"},
	{"370", "cf", controlled, "rdap:relatedPlaceOfPlace"},
	{"371", "abcdem", joined, "rdaa:addressOfAgent"},
	{"372", "a", controlled, "rdaa:fieldOfActivityOfAgent"},
	{"372", "a", controlled, "rdaw:subject"},
	{"373", "a", controlled, "rdaa:relatedCorporateBodyOfAgent"},
	{"374", "a", controlled, "rdaa:professionOrOccupation"},
	{"376", "a", controlled, "rdaa:categoryOfFamily"},
	{"376", "b", each, "rdaa:prominentMemberOfFamily"},
	{"376", "c", each, "rdaa:hereditaryTermOfHonour"},
	{"377", "al", controlled, "rdaa:languageOfAgent"},
	{"377", "al", controlled, "rdae:languageOfExpression"},
	{"378", "q", each, "rdaa:fullerFormOfName"},
	{"665 678", "abu", note, "rdaa:biographicalInformation"},
	{"665 678", "abu", note, "rdaa:corporateHistory"},
	{"665 678", "abu", note, "rdaa:familyHistory"},
	{"665 678", "abu", note, "rdaw:historyOfWork"},
	{"665 678", "abu", note, "rdap:noteOnPlace"},
}

// marc21AuthorityRules has the rule for each tag of a MARC 21 authority record.
var marc21AuthorityRules = sync.OnceValue(func() *mapping.Table[Rule] {
	return mapping.NewTable(append(rulesOfRows(marc21AuthorityRows, workRows), []mapping.Row[Rule]{
		{Tags: "001 003 005 040", Rule: convertAdministration},
		{Tags: "008", Rule: convertDateEntered},
		{Tags: "010 016", Rule: convertIdentifier},
		{Tags: "024 035", Rule: convertOtherIdentifier},
		{Tags: "043", Rule: convertPlaceCodes},
		{Tags: "046", Rule: convertCodedDates},
		{Tags: "1XX", Rule: convertEstablishedHeading},
		{Tags: "375", Rule: convertGender},
		{Tags: "382", Rule: ofWorkOrExpression("abdp", "rdae:mediumOfPerformanceOfMusicalContent")},
		{Tags: "385", Rule: ofWorkOrExpression("a", "rdae:intendedAudienceOfExpression")},
		{Tags: "4XX", Rule: convertVariantHeading},
		{Tags: "5XX", Rule: convertSeeAlso},
		{Tags: "663", Rule: entityNote("abt")},
		{Tags: "667", Rule: headingNote("rdan:noteOnNomen", "a")},
		{Tags: "670", Rule: headingNote("rdan:referenceSource", "abu")},
		{Tags: "680", Rule: entityNote("ai")},
		{Tags: "7XX", Rule: convertEquivalentHeading},
	}...))
})

func convertDateEntered(c *Conversion, _ Field) {
	c.metadata.add(terms.DCTCreated, mapping.Date(field.AuthorityOf(c.Record).Entered))
}

// ofWorkOrExpression gives an element of expressions to a work, where the record has no expression to hold it.
func ofWorkOrExpression(codes, element string) Rule {
	return func(c *Conversion, f Field) {
		r := row{f.Tag, codes, controlled, element}
		if c.main.class == reg.Work {
			r.element = representative(element)
		}
		c.applyRows(f, []row{r})
	}
}

func headingNote(element, codes string) Rule {
	return func(c *Conversion, f Field) { c.heading.say(element, f.Literal(f.Join(codes, " "))) }
}

func entityNote(codes string) Rule {
	return func(c *Conversion, f Field) { c.main.set(c.main.elements().note, c.note(f, f.Join(codes, " "))) }
}

func convertOtherIdentifier(c *Conversion, f Field) {
	convertIdentifier(c, f)
	t := c.Targets(f)
	if same := c.identityIn(f); !same.IsZero() && same != c.metadata.Term {
		t.Authorities = append(t.Authorities, same)
	}
	c.main.identify(t)
}

// identityIn returns the URI that a 024 or a 035 gives the entity in another file, or the zero Term.
func (c *Conversion) identityIn(f Field) rdf.Term {
	number := strings.TrimSpace(f.Get('a'))
	if given := c.iri(f, number); !given.IsZero() {
		return given
	}
	if field.OCLCNumber(number) != "" {
		return rdf.Term{} // its URI would be that of a bibliographic record
	}
	// A number that gives no URI is still a nomen.
	u, _ := uri.FromControlNumber(number)
	if source := field.Source(f.Field); source != "" {
		u, _ = uri.FromIdentifier(source, number)
	}
	return rdf.IRI(u)
}

var unimarcAuthorityRows = []row{
	{"301", "a", each, "rdaa:placeOfBirth"},
	{"301", "b", each, "rdaa:placeOfDeath"},
	{"340", "ab", note, "rdaa:biographicalInformation"},
	{"340", "ab", note, "rdaa:corporateHistory"},
	{"340", "ab", note, "rdaa:familyHistory"},
	{"340", "c", each, "rdaa:professionOrOccupation"},
	{"340", "d", each, "rdaa:fieldOfActivityOfAgent"},
	{"340", "p", each, "rdaa:relatedCorporateBodyOfAgent"},
	{"370 378", "abc", note, "rdaw:noteOnWork"},
	{"371", "abcdef", note, "rdae:noteOnExpression"},
	{"608", "a", controlled, "rdaw:categoryOfWork"},
}

// unimarcAuthorityRules has the rule for each tag of a UNIMARC authority record.
var unimarcAuthorityRules = sync.OnceValue(func() *mapping.Table[Rule] {
	return mapping.NewTable(append(rulesOfRows(unimarcAuthorityRows), []mapping.Row[Rule]{
		{Tags: "001 005", Rule: convertAdministration},
		{Tags: "003", Rule: func(c *Conversion, f Field) { c.metadata.add(terms.DCTIdentifier, f.Literal(f.Value)) }},
		{Tags: "010", Rule: convertISNI},
		{Tags: "017 033 035", Rule: convertUNIMARCIdentifier},
		{Tags: "100", Rule: convertDateEntered},
		{Tags: "101", Rule: convertUNIMARCLanguages},
		{Tags: "102", Rule: convertNationality},
		{Tags: "103", Rule: convertLifeDates},
		{Tags: "104", Rule: convertMainDate},
		{Tags: "120", Rule: convertGender},
		{Tags: "2XX", Rule: convertEstablishedHeading},
		{Tags: "300 330 356", Rule: entityNote("a")},
		{Tags: "305", Rule: entityNote("ab")},
		{Tags: "4XX", Rule: convertVariantHeading},
		{Tags: "5XX", Rule: convertSeeAlso},
		{Tags: "7XX", Rule: convertEquivalentHeading},
		{Tags: "810", Rule: headingNote("rdan:referenceSource", "ab")},
		{Tags: "830", Rule: headingNote("rdan:noteOnNomen", "a")},
	}...))
})

func convertISNI(c *Conversion, f Field) {
	c.main.nomen(c.main.elements().identifier, f.Literal(f.Get('a')), rdf.IRI(identifierSchemes+"isni"))
	// Records that cite the agent with its ISNI make that its IRI.
	if isni, err := uri.FromIdentifier("isni", strings.TrimPrefix(f.Get('a'), "ISNI")); err == nil {
		c.main.add(terms.OWLSameAs, rdf.IRI(isni))
	}
}

func convertUNIMARCIdentifier(c *Conversion, f Field) {
	c.main.nomen(c.main.elements().identifier, f.Literal(f.Get('a')), f.Literal(field.Source(f.Field)))
	if same := c.iri(f, f.Get('a')); !same.IsZero() {
		c.main.identify(lod.Targets{Authorities: []rdf.Term{same}})
	}
}

func convertNationality(c *Conversion, f Field) {
	element := "rdaa:relatedPlaceOfCollectiveAgent"
	switch c.main.class {
	case reg.Person:
		element = "rdaa:countryAssociatedWithPerson"
	case reg.Work:
		element = "rdaw:placeOfOriginOfWork"
	case reg.Expression: // and not of the work, which other records share
		element = "rdae:relatedPlaceOfExpression"
	}
	c.applyRows(f, []row{{f.Tag, "a", each, element}})
}

func convertLifeDates(c *Conversion, _ Field) { c.main.sayLife(c.read.AgentLife(field.Name{})) }

func convertUNIMARCLanguages(c *Conversion, f Field) {
	element := "rdaa:languageOfAgent"
	switch c.main.class {
	case reg.Work:
		element = "rdaw:languageOfRepresentativeExpression"
	case reg.Expression:
		element = "rdae:languageOfExpression"
	}
	for code := range f.All('a') {
		if code == "und" {
			c.converted()
		} else {
			c.say(f, element, listed(codes.Languages, f, code))
		}
	}
}

func convertMainDate(c *Conversion, f Field) {
	switch date := mapping.Date(c.read.MainDate(f.Field)); c.main.class {
	case reg.Work:
		c.main.say("rdaw:dateOfWork", date)
	case reg.Expression:
		c.main.say("rdae:dateOfExpression", date)
	}
}

// convertGender converts UNIMARC's 120, and a 375 in codes or in words.
func convertGender(c *Conversion, f Field) {
	if f.Tag == "375" && (field.Source(f.Field) != "iso5218" || len(f.Get('a')) != 1) {
		c.applyRows(f, []row{{f.Tag, "a", controlled, "rdaa:gender"}})
		return
	}
	c.say(f, "rdaa:gender", mapping.Literal(field.Gender(f.Field), "en"))
}
