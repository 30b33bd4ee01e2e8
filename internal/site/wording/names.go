// Package wording puts properties, classes, codes, languages and numbers into the
// English that a reader of the site sees.
package wording

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/internal/vocab/rdaregistry"
)

const relatorBase = "http://id.loc.gov/vocabulary/relators/"

// Name names a property or class as a cataloguer would.
func Name(iri string) string {
	name := LocalName(iri)
	if strings.HasPrefix(iri, rdaregistry.ElementBase) {
		if e := rdaregistry.Lookup(iri); e != nil {
			return capitalized(strings.TrimSuffix(strings.TrimPrefix(strings.TrimPrefix(e.Label, "has "), "is "), " agent"))
		}
	}
	if strings.HasPrefix(iri, relatorBase) {
		if label := codes.Relators.Label(name); label != "" {
			return capitalized(label)
		}
	}
	if words := irregularName(name); words != "" {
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
	return capitalized(strings.TrimPrefix(string(words), "has "))
}

// irregularName has the names that do not come out well by splitting.
func irregularName(name string) string {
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

// InverseName names a property as seen from its object.
func InverseName(iri string) string {
	switch words := Name(iri); words {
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

func capitalized(s string) string {
	if s == "" {
		return ""
	}
	r, size := utf8.DecodeRuneInString(s)
	return string(unicode.ToUpper(r)) + s[size:]
}
