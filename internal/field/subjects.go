package field

import (
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/marc"
)

const gndPrefix = "(DE-588)"

// ChainSubject returns a link in one of the subject chains that German libraries
// keep in 689, as the standard field that says the same. It is nil for the field
// that only closes a chain, and for the 689 of a library that uses the tag otherwise.
func ChainSubject(f *marc.Field) *marc.Field {
	if f.Tag != "689" {
		return nil
	}
	isGND := slices.ContainsFunc(f.Subfields, func(s marc.Subfield) bool {
		return s.Code == '0' && (strings.HasPrefix(s.Value, gndPrefix) || strings.Contains(s.Value, "//d-nb.info/gnd/"))
	})
	subject := &marc.Field{Tag: "650", Ind1: ' ', Ind2: '7'}
	// $D has the GND's type of entity, and $A that of a heading with no record.
	switch kind := f.Get('D') + "/" + f.Get('A'); kind {
	case "p/", "/p":
		subject.Tag, subject.Ind1 = "600", '0'
		if strings.Contains(f.Get('a'), ",") {
			subject.Ind1 = '1'
		}
	case "b/", "/k":
		subject.Tag, subject.Ind1 = "610", '2'
	case "f/":
		subject.Tag, subject.Ind1 = "611", '2'
	case "u/", "/t":
		subject.Tag, subject.Ind1 = "630", '0'
	case "g/", "/g":
		subject.Tag = "651"
	case "/z":
		subject.Tag = "648"
	case "/f":
		subject.Tag = "655"
	case "s/", "/s":
	default:
		if !isGND {
			return nil
		}
	}
	for _, s := range f.Subfields {
		if s.Code >= 'a' || s.Code == '0' || s.Code == '1' {
			subject.Subfields = append(subject.Subfields, s)
		}
	}
	if subject.Tag == "630" && f.Has('t') {
		subject.Subfields = titleInSubfieldA(subject.Subfields)
	}
	if isGND || f.Has('D') {
		subject.Add('2', "gnd")
	} else {
		subject.Ind2 = '4'
	}
	return subject
}

func titleInSubfieldA(subfields []marc.Subfield) []marc.Subfield {
	for i := range subfields {
		if subfields[i].Code == 't' {
			subfields[i].Code = 'a'
		}
	}
	return subfields
}

// ClosesChain reports the 689 that ends a chain, and has only the code of the library that made it.
func ClosesChain(f *marc.Field) bool { return f.Has('5') && !f.Has('a') && !f.Has('0') }

// RepeatsSubject reports whether the record has a subject from a chain in a standard field too.
func (r *Record) RepeatsSubject(subject *marc.Field) bool {
	number, label := subject.Get('0'), r.Label(subject)
	for i := range r.Fields {
		f := &r.Fields[i]
		if f.Tag < "600" || f.Tag > "655" {
			continue
		}
		if number == "" && f.Tag == subject.Tag && r.Label(f) == label ||
			number != "" && !IsSubdivided(f) && slices.Contains(f.Subfields, marc.Subfield{Code: '0', Value: number}) {
			return true
		}
	}
	return false
}

// ClassScheme returns the source code of the classification in a field of class numbers.
func ClassScheme(f *marc.Field) string {
	switch f.Tag {
	case "050", "090":
		return "lcc"
	case "060":
		return "nlm"
	case "070":
		return "agricola"
	case "080":
		return "udc"
	case "082", "083", "092":
		return "ddc"
	}
	return Source(f)
}

// ClassNumber returns a number of a scheme without the marks that show where Dewey's may be cut.
func ClassNumber(scheme, value string) string {
	if value = isbd.Clean(value); scheme == "ddc" {
		return strings.ReplaceAll(strings.ReplaceAll(value, "/", ""), "'", "")
	}
	return value
}

// IsFromAuxiliaryTable reports a Dewey number that is no class by itself.
func IsFromAuxiliaryTable(f *marc.Field) bool {
	return f.Tag == "083" && startsWithDigit(f.Get('z'))
}
