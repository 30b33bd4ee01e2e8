package marc

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"github.com/marclod/marclod/internal/isbd"
)

// Heading returns the field that names what the record is about: the 1XX of a
// MARC 21 authority, the first 2XX of a UNIMARC one, the title (245 or 200) of
// a bibliographic record, the 153 or 250 of a class. It is nil if there is none.
func (r *Record) Heading() *Field {
	kind, pattern := r.Kind(), "245"
	switch unimarc := r.IsUNIMARC(); {
	case unimarc && kind == Bibliographic:
		pattern = "200"
	case unimarc:
		pattern = "2XX"
	case kind == Authority:
		pattern = "1XX"
	case kind == Classification:
		pattern = "153"
	}
	for f := range r.All(pattern) {
		return f
	}
	return nil
}

// Label returns the text of one of the record's fields as a heading or title
// for display: without control subfields, relators, non-sorting marks and
// final punctuation, and with "--" before each subdivision.
func (r *Record) Label(f *Field) string {
	if f == nil {
		return ""
	}
	if r.IsUNIMARC() {
		return unimarcLabel(f, r.Kind())
	}
	tag := f.Tag
	if tag == "880" {
		if link, ok := f.Linkage(); ok {
			tag = link.Tag
		}
	}
	kind := r.Kind()
	skip, subdivisions := marc21LabelCodes(tag, kind)
	isName := len(tag) == 3 && (tag[1:] == "00" || tag[1:] == "10" || tag[1:] == "11") && (kind == Authority || tag[0] == '1' || tag[0] >= '6')
	var stack [160]byte
	label := stack[:0]
	for _, s := range f.Subfields {
		value := strings.TrimSpace(s.Value)
		if s.Code < 'a' || s.Code > 'z' || value == "" || strings.ContainsRune(skip, s.Code) {
			continue
		}
		switch {
		case len(label) == 0:
		case strings.ContainsRune(subdivisions, s.Code):
			label = append(label, "--"...)
		case isName && value[0] != '(' && !isPunctuated(label, s.Code):
			// The record leaves punctuation to the display, as the GND does.
			label, value = punctuateName(label, tag, s.Code, value)
		default:
			label = append(label, ' ')
		}
		label = append(label, value...)
	}
	// LC's authorities end in a full stop only where it is part of the heading.
	if kind == Authority && bytes.HasSuffix(label, []byte(".")) && r.Field("010") != nil {
		return isbd.Clean(string(label))
	}
	return isbd.TrimPunctuation(isbd.Clean(string(label)))
}

// isPunctuated reports whether label ends in the mark that goes before a
// subfield. A full stop before a date is only that of an initial.
func isPunctuated(label []byte, code rune) bool {
	last, _ := utf8.DecodeLastRune(label)
	return strings.ContainsRune(",:;(?،，", last) || last == '.' && code != 'd'
}

// punctuateName ends label with what goes before a subfield of a name, and returns the subfield as it is shown.
func punctuateName(label []byte, tag string, code rune, value string) ([]byte, string) {
	person, closed := tag[1:] == "00", label[len(label)-1] == ')' || label[len(label)-1] == '-'
	switch {
	case person && code == 'd' && !closed, code == 'g':
		return append(label, " ("...), isbd.TrimPunctuation(value) + ")"
	case code == 't' && !closed, !person && code == 'b':
		return append(label, ". "...), value
	}
	return append(label, ' '), value
}

// marc21LabelCodes returns the codes that are no part of a field's label, and
// those that are subdivisions.
func marc21LabelCodes(tag string, kind Kind) (skip, subdivisions string) {
	if len(tag) != 3 {
		return "", ""
	}
	subject := tag[0] == '6' || kind != Bibliographic && strings.IndexByte("1457", tag[0]) >= 0
	switch {
	case tag == "245":
		return "ch", ""
	case tag == "153":
		return "efhkyz", ""
	case tag == "662" || tag == "752":
		return "e", "abcdfgh"
	case subject && tag[1:] == "11":
		return "ijuw", "vxyz"
	case subject:
		return "eiuw", "vxyz"
	case tag[0] == '3':
		return "b", ""
	case tag[1:] == "11":
		return "ijuvwxy", ""
	case tag >= "760" && tag <= "788":
		return "ceijnoqruwxyz", ""
	}
	return "eiuvwxy", ""
}

// unimarcLabel supplies the punctuation that UNIMARC leaves to the display.
func unimarcLabel(f *Field, kind Kind) string {
	if len(f.Tag) != 3 {
		return ""
	}
	shape := unimarcShape(f.Tag, kind)
	subdivided := kind != Bibliographic || f.Tag[0] == '6'
	var label string
	qualifying, embedded := false, false
	for _, s := range f.Subfields {
		if s.Code == '1' && len(s.Value) >= 3 {
			shape, embedded = unimarcShape(s.Value[:3], kind), true
		}
		value := isbd.Clean(s.Value)
		if s.Code < 'a' || s.Code > 'z' || value == "" || strings.ContainsRune(shape.skip, s.Code) ||
			s.Code == 'b' && shape.forenames && f.Has('g') {
			continue
		}
		separator := ". "
		switch {
		case subdivided && strings.ContainsRune("jxyz", s.Code):
			separator = "--"
		case label != "" && strings.ContainsRune(shape.qualifiers, s.Code):
			value = strings.TrimSuffix(strings.TrimPrefix(value, "("), ")")
			if qualifying {
				label = label[:len(label)-1] + " ; " + value + ")"
			} else {
				label += " (" + value + ")"
			}
			qualifying = true
			continue
		case s.Code == 'a' && embedded:
		case strings.ContainsRune(shape.afterComma, s.Code):
			separator = ", "
		case strings.ContainsRune(shape.afterColon, s.Code):
			separator = " : "
		case strings.ContainsRune(shape.afterBlank, s.Code):
			separator = " "
		}
		label, qualifying = isbd.Punctuate(label, separator, value), false
	}
	return isbd.TrimPunctuation(label)
}

// headingShape says how the subfields of one type of UNIMARC heading are joined.
type headingShape struct {
	skip, qualifiers, afterComma, afterColon, afterBlank string
	// forenames is set where $g spells out the initials of $b.
	forenames bool
}

func unimarcShape(tag string, kind Kind) headingShape {
	person := headingShape{skip: "opr", qualifiers: "cfk", afterComma: "bg", afterBlank: "d", forenames: true}
	body := headingShape{skip: "opr", qualifiers: "cdef", afterComma: "g", afterBlank: "h"}
	if kind == Bibliographic {
		switch {
		case tag == "200":
			return headingShape{skip: "bdfgjkrvz", afterComma: "i", afterColon: "e"}
		case tag == "600" || tag[:2] == "70":
			return person
		case tag == "601" || tag == "602" || tag[:2] == "71" || tag[:2] == "72":
			return body
		case tag[0] == '4':
			return headingShape{skip: "bcdefgmnpquvxyz"}
		}
		return headingShape{skip: "ov"}
	}
	switch tag[1:] {
	case "00", "01", "02": // 501 and 502 are names with a part in a work
		return person
	case "10", "11", "12", "16", "20", "21", "22":
		return body
	}
	if tag[0] == '5' {
		return headingShape{skip: "opr"} // $p and $r word the relationship
	}
	return headingShape{skip: "o"}
}
