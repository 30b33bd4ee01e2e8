// Package codes holds the MARC code lists. A code is trimmed and looked up; an
// unknown one gives "", so that it is never made into a URI.
package codes

//go:generate go run ../../gen/codes

import (
	"iter"
	"slices"
	"strings"
	"sync"
)

const vocabulary = "http://id.loc.gov/vocabulary/"

// Entry is a member of a list.
type Entry struct {
	Code  string // in lower case
	Label string // in English
	URI   string
}

// List is one of the code lists.
type List int

// The code lists.
const (
	Relators List = iota
	Languages
	Countries
	GeographicAreas
	ContentTypes
	MediaTypes
	Carriers
	SubjectSchemes
	GenreFormSchemes
	ClassSchemes
	listCount
)

var lists = [listCount]struct {
	entries *[]Entry // sorted by code
	once    sync.Once
	byTerm  map[string]string
	// byCode has the place of each entry.
	byCode      map[string]int
	indexedOnce sync.Once
}{
	{entries: &relators}, {entries: &languages}, {entries: &countries}, {entries: &geographicAreas},
	{entries: &contentTypes}, {entries: &mediaTypes}, {entries: &carriers},
	{entries: &subjectSchemes}, {entries: &genreFormSchemes}, {entries: &classSchemes},
}

// All yields the list's entries in the order of their codes.
func (l List) All() iter.Seq[Entry] { return slices.Values(*lists[l].entries) }

// Lookup returns the entry for a code as a record has it: in any case, with
// stray blanks and punctuation, a geographic area padded with hyphens, a scheme
// followed by "/ger". An obsolete language code gives its successor.
func (l List) Lookup(code string) (Entry, bool) {
	if entry, ok := l.search(code); ok || code == "" {
		return entry, ok
	}
	code = strings.ToLower(trimCode(code))
	switch l {
	case GeographicAreas:
		code = strings.TrimRight(code, "-")
	case SubjectSchemes, GenreFormSchemes, ClassSchemes:
		code, _, _ = strings.Cut(code, "/")
	}
	entry, ok := l.search(code)
	if !ok && l == Languages {
		return l.search(currentLanguage(code))
	}
	return entry, ok
}

func (l List) search(code string) (Entry, bool) {
	list := &lists[l]
	list.indexedOnce.Do(func() {
		list.byCode = make(map[string]int, len(*list.entries))
		for i, entry := range *list.entries {
			list.byCode[entry.Code] = i
		}
	})
	i, ok := list.byCode[code]
	if !ok {
		return Entry{}, false
	}
	return (*list.entries)[i], true
}

func trimCode(code string) string { return strings.TrimRight(strings.TrimSpace(code), " .,;:") }

// Label returns the English label of a code.
func (l List) Label(code string) string {
	entry, _ := l.Lookup(code)
	return entry.Label
}

// URI returns the URI of a code at id.loc.gov.
func (l List) URI(code string) string {
	entry, _ := l.Lookup(code)
	return entry.URI
}

// Code returns the code of a term, whatever its case, accents and punctuation.
// Relators and content, media and carrier types are also known by common
// abbreviations and translations. A term that could mean two codes gives "".
func (l List) Code(term string) string {
	list := &lists[l]
	list.once.Do(func() { list.byTerm = l.indexTerms() })
	var buffer [KeySize]byte
	return list.byTerm[string(AppendKey(buffer[:0], term))]
}

// synonyms gives a code more terms, separated by "|".
type synonyms struct{ code, terms string }

// indexTerms reads the sources of terms from the least trusted to the most.
func (l List) indexTerms() map[string]string {
	var labels []synonyms
	for entry := range l.All() {
		labels = append(labels, synonyms{entry.Code, entry.Label})
	}
	sources := [][]synonyms{labels}
	switch l {
	case Relators:
		sources = [][]synonyms{germanRelators, laterRelators, relatorSynonyms, labels}
	case ContentTypes:
		sources = [][]synonyms{contentSynonyms, labels}
	case MediaTypes:
		sources = [][]synonyms{mediaSynonyms, labels}
	case Carriers:
		sources = [][]synonyms{carrierSynonyms, labels}
	}
	index := map[string]string{}
	for _, source := range sources {
		seen := map[string]bool{}
		for _, s := range source {
			for term := range strings.SplitSeq(s.terms, "|") {
				key := Key(term)
				if seen[key] && index[key] != s.code {
					index[key] = ""
				} else {
					index[key], seen[key] = s.code, true
				}
			}
		}
	}
	delete(index, "")
	return index
}
