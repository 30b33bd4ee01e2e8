// Package fixed reads and writes the named positions of the leader, of MARC 21's
// 008 and of UNIMARC's 100 $a.
//
// The record's flavour, kind and material decide where an [Element] stands:
// [Date1] is 008/07-10 in one record and 100 $a/09-12 in another. Codes are given
// as they stand, blanks and fill characters included, and are not translated
// between the formats. Positions count characters, not bytes.
package fixed

import (
	"fmt"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/text/scan"
	"github.com/marclod/marclod/internal/vocab/layout"
	"github.com/marclod/marclod/marc"
)

// Get returns the positions of an element. It returns "" if such a record has no
// such element, or its data ends before it. An element that is only cut short is
// filled with blanks.
func Get(rec *marc.Record, element Element) string {
	shape := layoutOf(rec)
	if place, ok := layout.OfLeader(string(element)).In(shape); ok {
		return read(string(rec.Leader), place)
	}
	place, ok := layout.Of(string(element)).In(shape)
	if !ok {
		return ""
	}
	if data := dataOf(rec, shape); data != nil {
		return read(*data, place)
	}
	return ""
}

// Set writes an element, and fills what a short value leaves of it with blanks.
// A field that is missing or cut short is first filled to its length with blanks.
//
// It is an error, and nothing changes, if such a record has no such element, or
// the value is too long or is not printable ASCII.
func Set(rec *marc.Record, element Element, value string) error {
	shape := layoutOf(rec)
	place, inLeader := layout.OfLeader(string(element)).In(shape)
	if !inLeader {
		var ok bool
		if place, ok = layout.Of(string(element)).In(shape); !ok {
			return fmt.Errorf("a record of this flavour, kind and material has no element %q", element)
		}
	}
	width := place.Last - place.First + 1
	if len(value) > width || !scan.IsPrintable(value) {
		return fmt.Errorf("%s cannot be %q: it takes printable ASCII, at most %d long", element, value, width)
	}
	codes := padded(value, width)
	if inLeader {
		rec.Leader = rec.Leader.With(place.First, string(codes))
		return nil
	}
	data := dataOf(rec, shape)
	if data == nil {
		data = addData(rec, shape)
	}
	characters := padded(*data, lengthOf(shape))
	copy(characters[place.First:], codes)
	*data = string(characters)
	return nil
}

func read(data string, place layout.Place) string {
	characters := []rune(data)
	if place.First >= len(characters) {
		return ""
	}
	return string(padded(data, place.Last+1)[place.First : place.Last+1])
}

func padded(text string, length int) []rune {
	characters := []rune(text)
	for len(characters) < length {
		characters = append(characters, ' ')
	}
	return characters
}

// layoutOf is empty for a nil record and for INTERMARC, whose positions are its own.
func layoutOf(rec *marc.Record) layout.Set {
	if rec == nil {
		return 0
	}
	kind := rec.Kind()
	if rec.IsUNIMARC() {
		switch kind {
		case marc.Bibliographic:
			return layout.UNIMARCBibliographic
		case marc.Authority:
			return layout.UNIMARCAuthority
		}
		return layout.OtherUNIMARC
	}
	switch {
	case !rec.IsMARC21():
		return 0
	case kind == marc.Bibliographic:
		return layout.OfMaterial(rec.Leader.Type(), rec.Leader.Level())
	case kind == marc.Authority:
		return layout.Authority
	case kind == marc.Holdings:
		return layout.Holdings
	}
	return layout.OtherMARC21
}

func lengthOf(shape layout.Set) int {
	switch shape {
	case layout.Holdings:
		return 32
	case layout.UNIMARCBibliographic:
		return 36
	case layout.UNIMARCAuthority:
		return 24
	case layout.OtherMARC21, layout.OtherUNIMARC:
		return 8 // only the date is known here, so nothing more is supplied
	}
	return 40
}

// dataOf returns the text of the 008 or 100 $a, or nil. It passes over the empty
// 008 that some systems put before the real one.
func dataOf(rec *marc.Record, shape layout.Set) *string {
	if shape&layout.UNIMARC != 0 {
		for f := range rec.All("100") {
			if i := slices.IndexFunc(f.Subfields, func(s marc.Subfield) bool { return s.Code == 'a' }); i >= 0 {
				return &f.Subfields[i].Value
			}
		}
		return nil
	}
	var data *string
	for f := range rec.All("008") {
		if !f.IsControl() {
			continue
		}
		data = &f.Value
		if strings.TrimSpace(read(f.Value, layout.Place{First: 6, Last: 17})) != "" {
			break
		}
	}
	return data
}

func addData(rec *marc.Record, shape layout.Set) *string {
	if shape&layout.UNIMARC == 0 {
		rec.Insert(marc.Field{Tag: "008"})
		return dataOf(rec, shape)
	}
	if rec.Field("100") == nil {
		rec.Insert(marc.NewField("100", "  "))
	}
	rec.Field("100").Insert(0, 'a', "")
	return dataOf(rec, shape)
}
