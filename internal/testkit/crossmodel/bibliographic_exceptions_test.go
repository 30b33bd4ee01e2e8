package crossmodel

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/internal/vocab/rdaregistry"
	"github.com/marclod/marclod/marc"
)

var bibliographicExceptions = slices.Concat(
	agentExceptions, roleExceptions, dateExceptions, codeExceptions, subjectExceptions, linkExceptions,
)

var agentExceptions = []exception{
	{
		reason:  "schema has one property for the publishers of the imprint and those of added entries",
		aspects: []aspect{agents, kinds, roles}, has: "schema",
		when: func(g gap) bool { return g.says("dc", publishers) && (g.aspect != roles || g.said[0] == "pbl") },
	},
	{
		reason:  "schema and frbr have no place for those who had one copy",
		aspects: []aspect{kinds, roles, lives, agentURIs}, lacks: "schema frbr",
		when: func(g gap) bool { return g.isAgent(func(name gap) bool { return name.says("dc", agentsOfCopy) }) },
	},
	{
		reason:  "frbr leaves those who published, made or sold the edition in the catalogue",
		aspects: []aspect{agents}, lacks: "frbr",
		when: func(g gap) bool {
			isOfContent := func(role string) bool { return !slices.Contains(rolesOfEdition, role) }
			return len(g.rolesInDC()) > 0 && !slices.ContainsFunc(g.rolesInDC(), isOfContent)
		},
	},
	{
		reason:  "with them, frbr leaves out the URIs of their fields",
		aspects: []aspect{agentURIs}, lacks: "frbr",
		when: func(g gap) bool {
			return g.isAgent(func(name gap) bool { return overlap(name.rolesInDC(), rolesOfEdition) })
		},
	},
	{
		reason:  "bibframe, as LC specifies, keeps a work's date ($f) and language ($l) out of a name",
		aspects: []aspect{agents, kinds, roles}, has: "bibframe dc", lacks: "bibframe dc",
		when: func(g gap) bool {
			for f := range g.marc21().All("110", "111", "710", "711") {
				if (f.Has('f') || f.Has('l')) && strings.HasPrefix(g.thing[0], strings.Join(keys(f.Get('a')), "")) {
					return true
				}
			}
			return false
		},
	},
}

// isAgent tests the agent of a gap by its name. dc tells whose a URI is.
func (g gap) isAgent(test func(gap) bool) bool {
	if g.aspect != agentURIs {
		return test(g)
	}
	return slices.ContainsFunc(g.all["dc"][namesOfURIs], func(f fact) bool {
		named := g
		named.thing = f.said
		return overlap(f.thing, g.thing) && test(named)
	})
}

var rolesOfEdition = []string{"pbl", "prt", "dst", "bsl", "mfr"}

var roleExceptions = []exception{
	{
		reason:  "bibframe needs a role, and makes a name without one a contributor, or the author of a book",
		aspects: []aspect{roles}, has: "bibframe",
		when: func(g gap) bool {
			return g.said[0] == "ctb" && g.hasEntryWithoutRole("1XX", "7XX") ||
				g.said[0] == "aut" && g.hasEntryWithoutRole("1XX")
		},
	},
	{
		reason:  "schema calls a creator without a role the author of a text, or the artist of a recording",
		aspects: []aspect{roles}, has: "schema",
		when: func(g gap) bool {
			return overlap(g.said, []string{"aut", "prf"}) && g.says("dc", creators) && len(g.rolesInDC()) == 0
		},
	},
	{
		reason:  "Schema.org has no property for most roles",
		aspects: []aspect{roles}, lacks: "schema",
		when: func(g gap) bool {
			known := slices.Concat(slices.Collect(maps.Values(schemaRoles))...)
			return g.says("schema", agents) && !overlap(g.said, known)
		},
	},
	{
		reason:  "Schema.org gives some roles only to persons, or only in some types of work",
		aspects: []aspect{roles}, lacks: "schema",
		when: func(g gap) bool {
			isBody := slices.ContainsFunc(g.all["dc"][kinds], fact{g.thing, []string{"body", "family"}}.agreesWith)
			return g.says("schema", agents) && (isBody && overlap(g.said, schemaRoles["editor"]) || isOfSomeTypes(g))
		},
	},
	{
		reason:  "RDA has one element for all who wrote the texts in an aggregate",
		aspects: []aspect{roles}, has: "rda",
		when: func(g gap) bool {
			ofText := relatorsOfElements()[rdaregistry.Lookup("rdam:contributorAgentOfText")]
			return slices.Equal(g.said, ofText) && overlap(g.rolesInDC(), []string{"aut", "trl", "lyr", "lbt"})
		},
	},
	{
		reason:  "bibframe takes a term to repeat a $4, even one that is no relator",
		aspects: []aspect{roles}, lacks: "bibframe",
		when: func(g gap) bool {
			for f := range g.marc21().All("1XX", "7XX") {
				isJunk := f.Has('4') && codes.Relator(f.Get('4')) == ""
				if isJunk && codes.Relator(f.Get('e')) == g.said[0] && g.isIn(f.Join("abcdjq", " ")) {
					return true
				}
			}
			return false
		},
	},
	{
		reason:  "an associated name, which is all that dc can say of a copy, is RDA's related agent of the item",
		aspects: []aspect{roles}, lacks: "rda",
		when: func(g gap) bool { return g.said[0] == "asn" && g.says("rda", agentsOfCopy) },
	},
}

func isOfSomeTypes(g gap) bool {
	properties := []string{"illustrator", "director", "actor", "musicBy", "readBy", "byArtist", "artist"}
	return slices.ContainsFunc(properties, func(p string) bool { return overlap(g.said, schemaRoles[p]) })
}

func (g gap) hasEntryWithoutRole(tags ...string) bool {
	for f := range g.marc21().All() {
		hasRole := f.Join("4j", "") != ""
		if !hasTag(f, "X11") {
			hasRole = f.Join("4e", "") != ""
		}
		if hasTag(f, tags...) && !hasRole && g.isIn(f.Join("abcdegjknq", " ")) {
			return true
		}
	}
	return false
}

var wholeDate = regexp.MustCompile(`^(birth|death) \d{1,4}(-\d\d){0,2}$`)

var monthInWords = regexp.MustCompile(`\d{4} [A-Z][a-z]{2}`)

// uncertainLives holds for authority records too.
var uncertainLives = exception{
	reason:  "Schema.org's dates are typed, so one that is uncertain or before the common era is left out",
	aspects: []aspect{lives}, lacks: "schema skos",
	when: func(g gap) bool { return !wholeDate.MatchString(g.said[0]) },
}

var dateExceptions = []exception{
	uncertainLives,
	{
		reason:  "dc leaves a month of birth or death in words, where the others type it",
		aspects: []aspect{lives},
		when: func(g gap) bool {
			inWords := func(f fact) bool { return overlap(f.thing, g.thing) && monthInWords.MatchString(f.said[0]) }
			return slices.ContainsFunc(g.all["dc"][lives], inWords)
		},
	},
	{
		reason:  "bibframe types only the year of the 008, and leaves that of the imprint as transcribed",
		aspects: []aspect{years}, lacks: "bibframe",
		when: func(g gap) bool {
			isTheYear := func(date fact) bool { return strings.Contains(date.thing[0], g.thing[0]) }
			isOfPublication := func(year fact) bool { return !g.isYearOfProduction(year.thing[0]) }
			bibframe := g.all["bibframe"]
			return !slices.ContainsFunc(bibframe[years], isOfPublication) &&
				slices.ContainsFunc(bibframe[transcribedDates], isTheYear)
		},
	},
	{
		reason:  "bibframe also has the year of production (008/06 p)",
		aspects: []aspect{years}, has: "bibframe",
		when: func(g gap) bool { return g.isYearOfProduction(g.thing[0]) },
	},
	{
		reason:  "rda can give a range for a year that is not known (008/06 q)",
		aspects: []aspect{years}, has: "rda",
		when: func(g gap) bool { return g.hasCodedDates("q"+g.thing[0]) && len(g.all["dc"][years]) == 0 },
	},
}

func (g gap) isYearOfProduction(year string) bool { return g.hasCodedDates("p...." + year) }

// hasCodedDates matches the 008 from its type of date on.
func (g gap) hasCodedDates(pattern string) bool {
	coded := regexp.MustCompile("^.{6}" + pattern)
	for f := range g.marc21().All("008") {
		if coded.MatchString(f.Value) {
			return true
		}
	}
	return false
}

var wellFormedNumber = regexp.MustCompile(`^(isbn (\d{9}[\dx]|97\d{11})|issn \d{7}[\dx])$`)

var oclcNumber = regexp.MustCompile(`^\(OCoLC\) *(ocm|ocn|on)? *\d+[ .]*$`)

var codeExceptions = []exception{
	{
		reason:  "bibframe and rda say that a 035 is OCLC's by its prefix, and dc only if the number is well formed",
		aspects: []aspect{identifiers}, has: "bibframe rda",
		when: func(g gap) bool {
			for f := range g.marc21().All("035") {
				if number := f.Get('a'); strings.HasPrefix(number, "(OCoLC)") && !oclcNumber.MatchString(number) {
					return slices.Contains(g.said, "oclc")
				}
			}
			return false
		},
	},
	{
		reason:  "in RDA, subtitles (041 $j) are a language of the expression",
		aspects: []aspect{languages}, has: "rda",
		when: func(g gap) bool {
			for f := range g.marc21().All("041") {
				for code := range f.All('j') {
					if languageTags()[code] == g.thing[0] {
						return true
					}
				}
			}
			return false
		},
	},
	{
		reason:  "a malformed ISBN or ISSN keeps its kind only where the model transcribes it",
		aspects: []aspect{identifiers}, has: "bibframe rda",
		when: func(g gap) bool {
			return overlap(g.said, []string{"isbn", "issn"}) && !wellFormedNumber.MatchString(g.said[0]+" "+g.thing[0])
		},
	},
	{
		reason:  "bibframe transcribes an ISBN or ISSN that the others repair",
		aspects: []aspect{identifiers}, lacks: "bibframe",
		when: func(g gap) bool {
			const withoutCheckDigit = len("1234567")
			return slices.ContainsFunc(g.all["bibframe"][identifiers], func(f fact) bool {
				return overlap(f.said, g.said) && !wellFormedNumber.MatchString(f.said[0]+" "+f.thing[0]) &&
					wellFormedNumber.MatchString(g.said[0]+" "+g.thing[0]) &&
					strings.HasPrefix(f.thing[0], g.thing[0][:withoutCheckDigit])
			})
		},
	},
}

var shapeOfClass = map[string]*regexp.Regexp{
	"050": regexp.MustCompile(`^[A-Z]{1,3} ?\d`),
	"082": regexp.MustCompile(`\d`),
}

var subjectExceptions = []exception{
	{
		reason:  "beside a subdivided heading, a model may also name a part of it",
		aspects: []aspect{subjects}, has: "dc rda",
		when: isPartOfHeading,
	},
	{
		reason:  "in rda, a work that is a subject and an added entry is one node, with the 880 of either",
		aspects: []aspect{subjects}, has: "rda",
		when: func(g gap) bool {
			for f := range g.marc21().All("880") {
				if hasTag(f, "7XX") && f.Has('t') && g.isIn(f.Join("abcdt", " ")) {
					return true
				}
			}
			return false
		},
	},
	{
		reason:  "the lighter models do not read 055, 070, 072 or local class numbers",
		aspects: []aspect{classNumbers}, lacks: "dc",
		when: func(g gap) bool { return g.isTextOf("a", "055", "070", "072", "090", "092") },
	},
	{
		reason:  "bibframe, as LC does, keeps a shelf mark or a letter such as B where a class number should be",
		aspects: []aspect{classNumbers}, has: "bibframe",
		when: func(g gap) bool {
			for f := range g.marc21().All("050", "082") {
				for value := range f.All('a') {
					if g.isIn(value) && !shapeOfClass[f.Tag].MatchString(value) {
						return true
					}
				}
			}
			return false
		},
	},
	{
		reason:  "only rda reads local subjects (690)",
		aspects: []aspect{subjects}, has: "rda",
		when: func(g gap) bool { return g.isTextOf("abcdvxyz", "690") },
	},
	{
		reason:  "in RDA, a geographic area (043) is a subject",
		aspects: []aspect{subjects, subjectURIs}, has: "rda",
		when: func(g gap) bool {
			return strings.Contains(g.thing[0], "/vocabulary/geographicAreas/") || g.isTextOf("abc", "043")
		},
	},
	{
		reason:  "LC's specification does not convert 654, 657, 658 or 688",
		aspects: []aspect{subjects}, lacks: "bibframe",
		when: func(g gap) bool { return g.isTextOf("abcdvxyz", "654", "657", "658", "688") },
	},
	{
		reason:  "bibframe does not convert additional Dewey numbers (083)",
		aspects: []aspect{classNumbers}, lacks: "bibframe",
		when: func(g gap) bool { return g.isTextOf("a", "083") },
	},
	{
		reason:  "bibframe labels a term without its qualifier ($g) and facet (655 $c)",
		aspects: []aspect{subjects}, has: "bibframe dc", lacks: "bibframe dc",
		when: func(g gap) bool {
			for f := range g.marc21().All("65X", "689") {
				isLonger := f.Has('g') || f.Tag == "655" && f.Has('c')
				if isLonger && (g.isIn(f.Join("avxyz", " ")) || g.isIn(f.Join("acgvxyz", " "))) {
					return true
				}
			}
			return false
		},
	},
	{
		reason:  "frbr gives a class that has a URI its number as a label",
		aspects: []aspect{subjects, classNumbers}, has: "dc frbr", lacks: "dc frbr",
		when: func(g gap) bool { return g.says("frbr", subjects) && g.says("dc", classNumbers) },
	},
}

func isPartOfHeading(g gap) bool {
	isSubdivision := func(s marc.Subfield) bool { return strings.ContainsRune("vxyz", s.Code) }
	for f := range g.marc21().All() {
		first := slices.IndexFunc(f.Subfields, isSubdivision)
		if first < 0 || !hasTag(f, "6XX") {
			continue
		}
		head := marc.Field{Subfields: f.Subfields[:first]}
		isPart := func(s marc.Subfield) bool { return g.isIn(s.Value) }
		if g.isIn(head.Join("abcdefgjklmnopqrst", " ")) || slices.ContainsFunc(f.Subfields[first:], isPart) {
			return true
		}
	}
	return false
}

var linkExceptions = []exception{
	{
		reason:  "the URL of a search is a page to see, which dc keeps apart from the URIs of a heading",
		aspects: []aspect{agentURIs, subjectURIs}, lacks: "dc",
		when: func(g gap) bool { return strings.Contains(g.thing[0], "?") },
	},
	{
		reason:  "an agent that is also a subject is one node, which has the URIs of both fields",
		aspects: []aspect{agentURIs, subjectURIs}, has: "dc bibframe rda frbr schema",
		when: func(g gap) bool {
			own := []string{"1XX", "7XX"}
			if g.aspect == subjectURIs {
				own = []string{"0XX", "6XX"}
			}
			return g.isLinkedOnlyOutside(own...) && g.says(g.has, agentURIs) && g.says(g.has, subjectURIs)
		},
	},
	{
		reason:  "links gives a relator in any field as a property, as for a place (751) or an owner (361)",
		aspects: []aspect{agentURIs}, has: "links",
		when: func(g gap) bool { return g.isLinkedOnlyOutside("1XX", "70X", "71X", "72X") },
	},
}
