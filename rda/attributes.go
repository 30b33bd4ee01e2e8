package rda

import (
	"strings"
	"sync"

	"github.com/marclod/marclod/internal/dates"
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
	{"375", "a", controlled, "rdaa:gender"},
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

var marc21AuthorityRules = sync.OnceValue(func() map[string]Rule {
	rules := rulesOfRows(marc21AuthorityRows, workRows)
	for _, tag := range [...]string{"001", "003", "005", "040"} {
		rules[tag] = convertAdministration
	}
	rules["008"] = func(c *Conversion, f Field) { c.metadata.add(terms.DCTCreated, dates.Entered(f.Value)) }
	rules["010"], rules["016"], rules["035"] = convertIdentifier, convertIdentifier, convertIdentifier
	rules["024"], rules["043"], rules["046"] = convertOtherIdentifier, convertPlaceCodes, convertCodedDates
	rules["382"] = forWorks(rules["382"], row{"382", "abdp", controlled, "rdaw:mediumOfPerformanceOfMusicalContentOfRepresentativeExpression"})
	rules["385"] = forWorks(rules["385"], row{"385", "a", controlled, "rdaw:intendedAudienceOfRepresentativeExpression"})
	rules["375"] = withGenderCodes(rules["375"])
	rules["667"], rules["670"] = headingNote("rdan:noteOnNomen", "a"), headingNote("rdan:referenceSource", "abu")
	rules["663"], rules["680"] = entityNote("abt"), entityNote("ai")
	return rules
})

// forWorks uses another element where the record has no expression to hold the usual one.
func forWorks(usual Rule, r row) Rule {
	return func(c *Conversion, f Field) {
		if c.main.class == reg.Work {
			c.applyRows(f, []row{r})
		} else {
			usual(c, f)
		}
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
	if same := c.iri(f, f.Get('a')); !same.IsZero() {
		t.Authorities = append(t.Authorities, same)
	}
	c.main.identify(t)
}

var unimarcAuthorityRows = []row{
	{"102", "a", each, "rdaa:countryAssociatedWithPerson"},
	{"102", "a", each, "rdaa:relatedPlaceOfCollectiveAgent"},
	{"102", "a", each, "rdaw:placeOfOriginOfWork"},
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

var unimarcAuthorityRules = sync.OnceValue(func() map[string]Rule {
	rules := rulesOfRows(unimarcAuthorityRows)
	rules["001"], rules["005"] = convertAdministration, convertAdministration
	rules["003"] = func(c *Conversion, f Field) { c.metadata.add(terms.DCTIdentifier, f.Literal(f.Value)) }
	rules["100"] = func(c *Conversion, f Field) { c.metadata.add(terms.DCTCreated, dates.Day(f.Get('a'))) }
	rules["010"] = func(c *Conversion, f Field) {
		c.main.nomen(c.main.elements().identifier, f.Literal(f.Get('a')), rdf.IRI(identifierSchemes+"isni"))
		// Records that cite the agent with its ISNI make that its IRI.
		if isni, err := uri.FromIdentifier("isni", strings.TrimPrefix(f.Get('a'), "ISNI")); err == nil {
			c.main.add(terms.OWLSameAs, rdf.IRI(isni))
		}
	}
	for _, tag := range [...]string{"017", "033", "035"} {
		rules[tag] = func(c *Conversion, f Field) {
			c.main.nomen(c.main.elements().identifier, f.Literal(f.Get('a')), f.Literal(source(f)))
			if same := c.iri(f, f.Get('a')); !same.IsZero() {
				c.main.identify(lod.Targets{Authorities: []rdf.Term{same}})
			}
		}
	}
	country := rules["102"]
	rules["102"] = func(c *Conversion, f Field) {
		if c.main.class == reg.Expression { // and not of the work, which other records share
			c.applyRows(f, []row{{"102", "a", each, "rdae:relatedPlaceOfExpression"}})
		} else {
			country(c, f)
		}
	}
	rules["104"] = convertMainDate
	rules["101"], rules["103"], rules["120"] = convertUNIMARCLanguages, convertLifeDates, convertGender
	rules["300"], rules["305"], rules["330"], rules["356"] = entityNote("a"), entityNote("ab"), entityNote("a"), entityNote("a")
	rules["810"], rules["830"] = headingNote("rdan:referenceSource", "ab"), headingNote("rdan:noteOnNomen", "a")
	return rules
})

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

// convertLifeDates reads the BnF's 103: two dates, each a sign of the era, eight digits and a sign of doubt.
func convertLifeDates(c *Conversion, f Field) {
	value := f.Get('a')
	elements := [...]string{"rdaa:dateOfBirth", "rdaa:dateOfDeath"}
	if c.main.class == reg.CorporateBody {
		elements = [...]string{"rdaa:dateOfEstablishment", "rdaa:dateOfTermination"}
	}
	for i, element := range elements {
		if at := 10 * i; len(value) >= at+9 && value[at] == ' ' && !strings.HasPrefix(value[at+9:], "?") {
			c.say(f, element, dates.Literal(value[at+1:at+9]))
		}
	}
}

// convertMainDate reads 104, whose year follows a letter for the era.
func convertMainDate(c *Conversion, f Field) {
	value := f.Get('a')
	if len(value) < 5 || value[0] != 'd' || strings.HasSuffix(value, "?") {
		return
	}
	switch c.main.class {
	case reg.Work:
		c.main.say("rdaw:dateOfWork", year(value[1:5]))
	case reg.Expression:
		c.main.say("rdae:dateOfExpression", year(value[1:5]))
	}
}

// withGenderCodes reads ISO 5218's digits, and leaves words to the usual rule.
func withGenderCodes(usual Rule) Rule {
	return func(c *Conversion, f Field) {
		if value := f.Get('a'); source(f) == "iso5218" && len(value) == 1 {
			c.say(f, "rdaa:gender", Field{Language: "en"}.Literal(labelOf("1 male|2 female", value[0])))
		} else {
			usual(c, f)
		}
	}
}

func convertGender(c *Conversion, f Field) {
	if value := f.Get('a'); value != "" {
		if label := labelOf("a female|b male", value[0]); label != "" {
			c.say(f, "rdaa:gender", rdf.LangLiteral(label, "en"))
		}
	}
}
