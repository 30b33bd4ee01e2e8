package rdaregistry

import (
	"strings"
	"sync"

	"github.com/marclod/marclod/internal/vocab/codes"
)

// TermBase begins the IRI of every term.
const TermBase = "http://rdaregistry.info/termList/"

// TermList is a value vocabulary, named by its Registry prefix: "rdamat".
type TermList string

// The lists that are mapped to MARC codes.
const (
	ContentTypes TermList = "rdaco"
	MediaTypes   TermList = "rdamt"
	CarrierTypes TermList = "rdact"
)

// Term is a member of a term list.
type Term struct {
	IRI      string
	Notation string // 1020
	Label    string // text
	MARCCode string // txt; only content, media and carrier types have one
}

type termIndex struct{ byLabel, byCode map[string]*Term }

var termLists = sync.OnceValue(func() map[TermList]termIndex {
	lists := map[TermList]termIndex{}
	for row := range rows(termTable) {
		index, ok := lists[TermList(row[0])]
		if !ok {
			index = termIndex{map[string]*Term{}, map[string]*Term{}}
			lists[TermList(row[0])] = index
		}
		labels := split(row[4])
		term := &Term{IRI: TermBase + row[1] + "/" + row[2], Notation: row[2], Label: labels[0], MARCCode: row[3]}
		index.byCode[term.Notation] = term
		if term.MARCCode != "" {
			index.byCode[term.MARCCode] = term
		}
		for i, label := range labels {
			key := codes.Key(label)
			switch other, taken := index.byLabel[key]; {
			case i == 0 || !taken:
				index.byLabel[key] = term
			case other != nil && other != term && codes.Key(other.Label) != key:
				index.byLabel[key] = nil // an alternative label of two terms
			}
		}
	}
	return lists
})

// ByLabel returns the term with a preferred or alternative English label,
// whatever its case and punctuation, or nil.
func (l TermList) ByLabel(label string) *Term {
	var buffer [codes.KeySize]byte
	return termLists()[l].byLabel[string(codes.AppendKey(buffer[:0], label))]
}

// ByCode returns the term with a Registry notation or a MARC code, or nil.
func (l TermList) ByCode(code string) *Term {
	return termLists()[l].byCode[strings.TrimSpace(code)]
}
