// Package marcspec selects and edits parts of a record by MARCspec, the path
// language for MARC:
//
//	245$a$b                 subfields
//	6..[0]$a                the first of the fields from 600 to 699
//	008/35-37               character positions
//	650$a{^2=\0}            where the second indicator is 0
//	020$a{$q=\paperback}    where a subfield of the same field has a value
//
// [Parse] a path once, and use it on any number of records. docs/records.md has
// the whole language.
package marcspec

import (
	"slices"
	"strings"

	"github.com/marclod/marclod/marc"
)

// Spec is a parsed path. It is safe for concurrent use. A nil or zero Spec selects nothing.
type Spec struct {
	text string
	// paths has one item, or one for each subfield code or range. All name the same fields.
	paths []path
}

// path names some data, and the conditions on it.
type path struct {
	// tag is empty in an abbreviation, which leans on the path that it qualifies.
	tag   string
	index span
	// firstCode is zero unless the path names subfields.
	firstCode, lastCode rune
	subfieldIndex       span
	// indicator is 1 or 2 if the path names one.
	indicator  int
	characters span
	// conditions must all hold, each by any one of its tests.
	conditions [][]test
}

// test compares two terms, or with ? and ! asks whether the right one exists.
type test struct {
	left, right term
	operator    string
}

// term is a path or a comparison string. The zero term is the data that is being tested.
type term struct {
	path      *path
	literal   string
	isLiteral bool
}

// span is a range of indexes or character positions. The zero span is all of them.
type span struct {
	from, to int
	given    bool
}

// last is the position that # stands for.
const last = -1

// within returns the start and end of the span among count items. They are equal if it is empty.
func (s span) within(count int) (start, end int) {
	switch {
	case !s.given:
		return 0, count
	case s.from == last: // #-1 is the last two
		return max(0, count-1-max(0, s.to)), count
	case s.to == last:
		return min(s.from, count), count
	}
	return min(s.from, count), min(s.to+1, count)
}

// String returns the path as it was given.
func (s *Spec) String() string {
	if s == nil {
		return ""
	}
	return s.text
}

// Values returns the selected data in the record's order. The value of a whole
// data field is its subfields with a blank between them.
func (s *Spec) Values(rec *marc.Record) []string { return valuesOf(s.find(rec)) }

// Fields returns the record's own fields that are selected, or that hold selected
// data, each once. The leader is no field. Adding a field to the record or
// deleting one invalidates the pointers.
func (s *Spec) Fields(rec *marc.Record) []*marc.Field {
	var fields []*marc.Field
	for _, h := range s.find(rec) {
		if h.field != nil {
			fields = append(fields, h.field)
		}
	}
	return slices.Compact(fields)
}

const leaderTag = "LDR"

func matchesTag(pattern, tag string) bool {
	if len(tag) != len(pattern) {
		return false
	}
	for i := range len(pattern) {
		if pattern[i] != '.' && pattern[i] != tag[i] {
			return false
		}
	}
	return true
}

func textOf(f *marc.Field) string {
	if f.IsControl() {
		return f.Value
	}
	values := make([]string, len(f.Subfields))
	for i, s := range f.Subfields {
		values[i] = s.Value
	}
	return strings.Join(values, " ")
}
