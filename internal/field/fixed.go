package field

import (
	"strings"

	"github.com/marclod/marclod/internal/text/scan"
	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/internal/vocab/layout"
	"github.com/marclod/marclod/marc"
)

// Fixed is the 008 of a bibliographic record, or a 006. The zero value says nothing.
type Fixed struct {
	data   positions
	layout layout.Set
}

// fixedOf passes over the empty 008 that some systems put before the real one.
func fixedOf(rec *marc.Record) Fixed {
	fixed := Fixed{layout: layout.OfMaterial(rec.Leader.Type(), rec.Leader.Level())}
	for i := range rec.Fields {
		if f := &rec.Fields[i]; f.Tag == "008" {
			fixed.data = positionsOf(f.Value)
			if strings.TrimSpace(fixed.data.upTo(6, 17)) != "" {
				break
			}
		}
	}
	return fixed
}

// FixedField reads an 008 of the record, or a 006, which is 008/18-34 for another material.
func (r *Record) FixedField(f *marc.Field) Fixed {
	data := positionsOf(f.Value)
	if f.Tag != "006" {
		return Fixed{data, r.Fixed.layout}
	}
	const before18 = "                  "
	return Fixed{before18 + positions(data.upTo(1, 17)), layout.OfMaterial(data.at(0), 'm')}
}

// Entered returns the day on which the record was made.
func (x Fixed) Entered() Date { return entered(x.data) }

// Country returns the code of the place of publication as it stands, or "".
func (x Fixed) Country() string { return strings.Trim(x.data.upTo(15, 17), " #|^-") }

// KnownCountry returns the MARC code of the country of publication, or "" if there is no one known country.
func (x Fixed) KnownCountry() string {
	if country, ok := codes.Countries.Lookup(x.Country()); ok && country.Code != "xx" && country.Code != "vp" {
		return country.Code
	}
	return ""
}

// Language returns the code of the resource's language as it stands, or "".
func (x Fixed) Language() string { return x.data.span(35, 37) }

// LanguageTag returns the BCP 47 tag of the resource's language, or "".
func (x Fixed) LanguageTag() string { return codes.LanguageTag(x.Language()) }

// RunningTime returns the length of a film as an ISO 8601 duration, or "". It
// reports a length too great for the field as isLonger.
func (x Fixed) RunningTime() (duration string, isLonger bool) {
	minutes := strings.TrimSpace(x.Codes(runningTime))
	if digits := strings.TrimLeft(minutes, "0"); scan.IsDigits(digits) {
		return "PT" + digits + "M", false
	}
	return "", minutes == "000"
}

// Element is one of the data elements of 008/18-34.
type Element uint8

// The elements.
const (
	Illustrations Element = iota
	Frequency
	TypeOfSerial
	Relief
	FormatOfMusic
	Audience
	FormOfItem
	NatureOfContents
	Conference
	Festschrift
	Index
	LiteraryForm
	Biography
	TypeOfMap
	TypeOfVisual
	TypeOfFile
	literaryText
	runningTime
)

var elements = [...]layout.Places{
	Illustrations:    layout.Of("Illustrations"),
	Frequency:        layout.Of("Frequency"),
	TypeOfSerial:     layout.Of("TypeOfSerial"),
	Relief:           layout.Of("Relief"),
	FormatOfMusic:    layout.Of("FormatOfMusic"),
	Audience:         layout.Of("Audience"),
	FormOfItem:       layout.Of("FormOfItem"),
	NatureOfContents: layout.Of("NatureOfContents"),
	Conference:       layout.Of("Conference"),
	Festschrift:      layout.Of("Festschrift"),
	Index:            layout.Of("Index"),
	LiteraryForm:     layout.Of("LiteraryForm"),
	Biography:        layout.Of("Biography"),
	TypeOfMap:        layout.Of("TypeOfMap"),
	TypeOfVisual:     layout.Of("TypeOfVisual"),
	TypeOfFile:       layout.Of("TypeOfFile"),
	literaryText:     layout.Of("LiteraryText"),
	runningTime:      layout.Of("RunningTime"),
}

// Codes returns the positions of an element, or "" if the material has no such element.
func (x Fixed) Codes(element Element) string {
	if place, ok := elements[element].In(x.layout); ok {
		return x.data.upTo(place.First, place.Last)
	}
	return ""
}

// Code returns the first code of an element, or a blank.
func (x Fixed) Code(element Element) byte { return positions(x.Codes(element)).at(0) }
