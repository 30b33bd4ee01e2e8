package publish

import (
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/internal/vocab/rdaregistry"
	"github.com/marclod/marclod/lod/rdf"
)

var pageFormatNames = [...]struct {
	name   string
	format rdf.Format
}{{"Turtle", rdf.Turtle}, {"JSON-LD", rdf.JSONLD}, {"RDF/XML", rdf.RDFXML}, {"N-Triples", rdf.NTriples}, {"RDF/JSON", rdf.RDFJSON}}

const pageRelators = "http://id.loc.gov/vocabulary/relators/"

// pageLocalName returns the last part of an IRI. Pages go by it, so that
// like properties of different models read alike.
func pageLocalName(iri string) string {
	iri = strings.TrimRight(iri, "/#")
	return iri[strings.LastIndexAny(iri, "/#")+1:]
}

// pageWords names a property or class as a cataloguer would.
func pageWords(iri string) string {
	name := pageLocalName(iri)
	if strings.HasPrefix(iri, rdaregistry.ElementBase) {
		if e := rdaregistry.Lookup(iri); e != nil {
			return pageCapital(strings.TrimSuffix(strings.TrimPrefix(strings.TrimPrefix(e.Label, "has "), "is "), " agent"))
		}
	}
	if strings.HasPrefix(iri, pageRelators) {
		if label := codes.Relators.Label(name); label != "" {
			return pageCapital(label)
		}
	}
	if words := pageOwnWords(name); words != "" {
		return words
	}
	var words []rune
	previous := ' '
	for _, r := range name {
		if unicode.IsUpper(r) && unicode.IsLower(previous) {
			words = append(words, ' ')
		}
		words, previous = append(words, unicode.ToLower(r)), r
	}
	return pageCapital(strings.TrimPrefix(string(words), "has "))
}

// pageOwnWords has the names that do not come out well by splitting.
func pageOwnWords(name string) string {
	switch name {
	case "prefLabel", "authoritativeLabel":
		return "Preferred label"
	case "altLabel", "hasVariant":
		return "Also known as"
	case "broader", "hasBroaderAuthority":
		return "Broader"
	case "narrower", "hasNarrowerAuthority":
		return "Narrower"
	case "hasReciprocalAuthority":
		return "Related"
	case "contribution":
		return "Contributor"
	case "responsibilityStatement":
		return "Responsibility"
	case "identifiedBy":
		return "Identifier"
	case "Local":
		return "Local identifier"
	case "inScheme", "isMemberOfMADSScheme":
		return "Vocabulary"
	case "isMemberOfMADSCollection":
		return "Collection"
	case "isReplacedBy":
		return "Replaced by"
	case "genreForm":
		return "Genre or form"
	case "about":
		return "Subject"
	case "inLanguage":
		return "Language"
	case "electronicLocator", "url":
		return "Online"
	case "adminMetadata":
		return "Description"
	case "marcKey":
		return "MARC field"
	case "OclcNumber":
		return "OCLC number"
	case "ClassificationLcc":
		return "LC classification"
	case "ClassificationDdc":
		return "Dewey number"
	case "ClassificationUdc":
		return "UDC number"
	case "ClassificationNlm":
		return "NLM classification"
	case "Isbn", "isbn", "Issn", "issn", "Lccn", "lccn", "Doi", "doi", "Ismn", "Isni", "Ean", "Upc", "Nbn":
		return strings.ToUpper(name)
	case "C10001":
		return "Work"
	case "C10002":
		return "Agent"
	case "C10003":
		return "Item"
	case "C10004":
		return "Person"
	case "C10005":
		return "Corporate body"
	case "C10006":
		return "Expression"
	case "C10007":
		return "Manifestation"
	case "C10008":
		return "Family"
	case "C10009":
		return "Place"
	case "C10010":
		return "Timespan"
	case "C10011":
		return "Collective agent"
	case "C10012":
		return "Nomen"
	}
	return ""
}

// pageInverseWords names a property as seen from its object.
func pageInverseWords(iri string) string {
	switch words := pageWords(iri); words {
	case "Broader":
		return "Narrower"
	case "Narrower":
		return "Broader"
	case "Agent", "Contributor":
		return "Contributor to"
	case "Vocabulary":
		return "In this vocabulary"
	case "Top concept of":
		return "Top concepts"
	case "Replaced by":
		return "Replaces"
	case "Instance of":
		return "Instances"
	case "Associated resource":
		return "Related to"
	case "Related", "Same as":
		return words
	default:
		if last := words[strings.LastIndexByte(words, ' ')+1:]; slices.Contains([]string{"of", "by", "to", "in", "as", "with"}, last) {
			return words + " this"
		}
		return words + " of"
	}
}

// pageRowOrder has the first words of rows' names, in the order of a catalogue
// record. Rows that it does not foresee go in the place of "".
var pageRowOrder = [...]string{
	"Replaced by", "Title", "Name", "Other title", "Parallel title", "Variant title", "Responsibility", "Statement of responsibility",
	"Author", "Creator", "Contributor", "Editor", "Translator", "Illustrator", "Composer", "Edition", "Designation of edition",
	"Publi", "Place of publication", "Name of publisher", "Date of publication", "Date published", "Issued", "Production", "Distribution", "Manufacture", "Copyright",
	"Extent", "Dimensions", "Series", "Definition", "Scope note", "Also known as", "Broader", "Narrower", "Related",
	"Summary", "Abstract", "Subject", "Genre", "Language", "Note", "Table of contents", "Online", "ISBN", "ISSN",
	"Exact match", "Close match", "Broad match", "Narrow match", "Same as", "",
	"Supplementary content", "Illustrative content", "Content", "Media", "Carrier", "Issuance", "Source", "Identifier", "Local identifier", "Vocabulary", "Top concept",
}

func pageRowRank(name string) int {
	if i := slices.Index(pageRowOrder[:], name); i >= 0 {
		return i
	}
	if i := slices.IndexFunc(pageRowOrder[:], func(first string) bool { return first != "" && strings.HasPrefix(name, first) }); i >= 0 {
		return i
	}
	return slices.Index(pageRowOrder[:], "")
}

// pageCodeLabel returns the label of a member of a well-known list, or "".
func pageCodeLabel(iri string) string {
	code := pageLocalName(iri)
	if rest, ok := strings.CutPrefix(iri, rdaregistry.TermBase); ok && rest != "" {
		for _, list := range [...]struct {
			marc codes.List
			rda  rdaregistry.TermList
		}{{codes.ContentTypes, "rdaco"}, {codes.MediaTypes, "rdamt"}, {codes.Carriers, "rdact"}} {
			for e := range list.marc.All() {
				if t := list.rda.ByCode(e.Code); t != nil && t.IRI == iri {
					return t.Label
				}
			}
		}
	}
	if strings.HasPrefix(iri, rdaregistry.ElementBase) || strings.HasPrefix(iri, "http://id.loc.gov/ontologies/bibframe/") {
		return pageWords(iri)
	}
	if strings.HasPrefix(iri, "http://lexvo.org/id/iso639-3/") {
		return pageLanguageName(code)
	}
	if !strings.HasPrefix(iri, "http://id.loc.gov/vocabulary/") {
		return ""
	}
	for list := codes.Relators; list <= codes.ClassSchemes; list++ {
		if e, ok := list.Lookup(code); ok && e.URI == iri {
			return e.Label
		}
	}
	if iri == "http://id.loc.gov/vocabulary/issuance/mono" {
		return "single unit"
	}
	return code
}

// pageLanguageNames has the MARC list's names by BCP 47 tag and by ISO 639-3 code.
var pageLanguageNames = sync.OnceValue(func() map[string]string {
	names := map[string]string{}
	for e := range codes.Languages.All() {
		for _, key := range [...]string{codes.LanguageTag(e.Code), codes.ISO6393(e.Code)} {
			if key != "" && names[key] == "" {
				names[key] = e.Label
			}
		}
	}
	return names
})

// pageLanguageName returns the English name of a language tag, or else the tag.
func pageLanguageName(tag string) string {
	if tag == "" {
		return "Unstated"
	}
	primary, rest, _ := strings.Cut(tag, "-")
	name := pageLanguageNames()[primary]
	switch {
	case name == "":
		return tag
	case rest != "":
		return name + " (" + rest + ")"
	}
	return name
}

func pageCapital(s string) string {
	if s == "" {
		return ""
	}
	r, size := utf8.DecodeRuneInString(s)
	return string(unicode.ToUpper(r)) + s[size:]
}
