package crossmodel

import (
	"fmt"
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/uri"
)

// aspect is a kind of fact.
type aspect string

// The aspects of a bibliographic record.
const (
	agents       aspect = "agents"
	agentsOfCopy aspect = "agents of a copy"
	creators     aspect = "creators"
	kinds        aspect = "kinds of agent"
	roles        aspect = "roles"
	lives        aspect = "births and deaths"
	years        aspect = "years of publication"
	languages    aspect = "languages"
	identifiers  aspect = "identifiers"
	subjects     aspect = "subjects"
	classNumbers aspect = "class numbers"
	agentURIs    aspect = "URIs of agents"
	subjectURIs  aspect = "URIs of subjects"
	citedRecords aspect = "cited records"
)

// The aspects that only exceptions ask for.
const (
	namesOfURIs      aspect = "names that URIs stand for"
	publishers       aspect = "publishers in the imprint"
	transcribedDates aspect = "transcribed dates"
)

// The aspects of an authority record, beside kinds, lives and identifiers.
const (
	headings    aspect = "headings"
	variants    aspect = "variant headings"
	equivalents aspect = "equivalent URIs"
	seeAlso     aspect = "see-also URIs"
)

// fact is a thing, such as an agent, and perhaps something said of it, such as a role.
// Each has several readings where a model leaves a choice: one RDA element may stand for two relators.
type fact struct{ thing, said []string }

func (f fact) agreesWith(other fact) bool {
	return overlap(f.thing, other.thing) && (len(f.said) == 0 || overlap(f.said, other.said))
}

func (f fact) String() string { return fmt.Sprint(f.thing, f.said) }

func overlap(a, b []string) bool {
	return slices.ContainsFunc(a, func(s string) bool { return slices.Contains(b, s) })
}

// facts is what one model says of one record.
type facts map[aspect][]fact

// add notes a thing by its readings. It leaves out one that has none.
func (all facts) add(a aspect, thing []string, said ...string) {
	isSame := func(f fact) bool { return slices.Equal(f.thing, thing) && slices.Equal(f.said, said) }
	if len(thing) > 0 && thing[0] != "" && !slices.ContainsFunc(all[a], isSame) {
		all[a] = append(all[a], fact{thing, said})
	}
}

// addEach notes each value as a thing of its own.
func (all facts) addEach(a aspect, values []string, said ...string) {
	for _, value := range values {
		all.add(a, []string{value}, said...)
	}
}

// keys returns each text as its words in lower case, since the models punctuate by their own conventions.
func keys(texts ...string) []string {
	var all []string
	for _, text := range texts {
		words := strings.FieldsFunc(strings.ToLower(norm.NFC.String(text)), func(r rune) bool {
			return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !unicode.IsMark(r)
		})
		if len(words) > 0 {
			all = append(all, strings.Join(words, " "))
		}
	}
	return all
}

// addIdentifier notes a number of a scheme that all the models know, without its hyphens and blanks.
func (all facts) addIdentifier(scheme, value string) {
	switch scheme {
	case "oclc":
		value = strings.TrimLeft(value, "ocmn 0")
	case "lccn":
		value, _, _ = strings.Cut(value, "/") // what follows is the state of the record
	case "isbn", "issn", "doi", "ean", "upc":
	default:
		return
	}
	number := strings.Join(keys(value), "")
	all.add(identifiers, []string{strings.ReplaceAll(number, " ", "")}, scheme)
}

// addLanguage notes a language by its BCP 47 tag, from its IRI at LC or Lexvo.
func (all facts) addLanguage(language node) {
	if language.IsIRI() {
		all.add(languages, []string{languageTags()[localName(language.Value())]})
	}
}

// links returns the IRIs among the nodes that the record gave. An agent and its authority record count as one.
func links(all nodes) []string {
	var found []string
	for _, n := range all {
		if !n.IsIRI() || isMinted(n.Value()) || strings.Contains(n.Value(), "/viaf/sourceID/") { // that is only a look-up
			continue
		}
		link, _, _ := strings.Cut(n.Value(), "#")
		if thing, ok := uri.Thing(link); ok {
			link, _, _ = strings.Cut(thing, "#")
		}
		found = append(found, link)
	}
	return found
}

// isMinted reports an IRI that a model makes from a heading: "person/holm_aino", "b1#Agent-1x2y3z".
func isMinted(iri string) bool {
	path, fragment, _ := strings.Cut(iri, "#")
	if strings.Contains(fragment, "-") {
		return true
	}
	path, isOurs := strings.CutPrefix(path, uri.DefaultBase)
	return isOurs && strings.Contains(path, "/")
}

// addCited notes those of the nodes that belong to another record of the catalogue than own does.
func (all facts) addCited(own node, cited nodes) {
	for _, link := range links(cited) {
		if strings.HasPrefix(link, uri.DefaultBase) && !slices.Contains(links(nodes{own}), link) {
			all.add(citedRecords, []string{link})
		}
	}
}

// withoutCutMarks leaves out the marks at which a Dewey number may be cut, which BIBFRAME keeps.
var withoutCutMarks = strings.NewReplacer("/", "", "'", "").Replace

func (all facts) addClassNumbers(notations []string) {
	for _, notation := range notations {
		all.addEach(classNumbers, keys(withoutCutMarks(notation)))
	}
}

// lifeEvent gives "birth 903" for a year with or without the zeros of xsd:gYear.
func lifeEvent(kind, date string) string { return kind + " " + strings.TrimLeft(date, "0") }

var languageTags = sync.OnceValue(func() map[string]string {
	tags := map[string]string{}
	for language := range codes.Languages.All() {
		tags[language.Code] = codes.LanguageTag(language.Code)
		tags[codes.ISO6393(language.Code)] = codes.LanguageTag(language.Code)
	}
	return tags
})
