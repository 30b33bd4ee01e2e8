package field

import (
	"cmp"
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
	isGND := slices.ContainsFunc(f.Subfields, isGNDLink)
	tag, ind1 := chainTag(f)
	if tag == "" && !isGND {
		return nil
	}
	subject := &marc.Field{Tag: cmp.Or(tag, "650"), Ind1: ind1, Ind2: '7'}
	for _, s := range f.Subfields {
		if s.Code >= 'a' || isLink(s) {
			subject.Subfields = append(subject.Subfields, s)
		}
	}
	if subject.Tag == "630" {
		subject.Subfields = titleInSubfieldA(subject.Subfields)
	}
	if isGND || f.Has('D') {
		subject.Add('2', "gnd")
	} else {
		subject.Ind2 = '4'
	}
	return subject
}

func isGNDLink(s marc.Subfield) bool {
	return s.Code == '0' && (strings.HasPrefix(s.Value, gndPrefix) || strings.Contains(s.Value, "//d-nb.info/gnd/"))
}

// chainTag returns the tag and the first indicator for the kind of heading in a 689, or no tag for an unknown kind.
func chainTag(f *marc.Field) (tag string, ind1 rune) {
	isInverted := strings.Contains(f.Get('a'), ",")
	hasAuthor := f.Has('a') && f.Has('t')
	// $D has the GND's type of entity, and $A that of a heading with no record.
	switch f.Get('D') + "/" + f.Get('A') {
	case "p/", "n/", "/p":
		if isInverted {
			return "600", '1'
		}
		return "600", '0'
	case "b/", "/k":
		return "610", '2'
	case "f/":
		return "611", '2'
	case "u/", "/t":
		switch {
		case !hasAuthor:
			return "630", '0'
		case isInverted:
			return "600", '1'
		case f.Has('d'):
			return "600", '0'
		}
		return "610", '2'
	case "g/", "/g":
		if hasAuthor {
			return "610", '1' // a law, under its jurisdiction
		}
		return "651", ' '
	case "/z":
		return "648", ' '
	case "/f":
		return "655", ' '
	case "s/", "/s":
		return "650", ' '
	}
	return "", ' '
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
	hasNumber, label := subject.Has('0'), r.Label(subject)
	isSameNumber := func(s marc.Subfield) bool { return s.Code == '0' && slices.Contains(subject.Subfields, s) }
	for i := range r.Fields {
		switch f := &r.Fields[i]; {
		case f.Tag < "600" || f.Tag > "655":
		case hasNumber && !IsSubdivided(f) && slices.ContainsFunc(f.Subfields, isSameNumber):
			return true
		case !hasNumber && f.Tag == subject.Tag && r.Label(f) == label:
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

// ClassNumber returns a number of a scheme without the marks that show where Dewey's
// may be cut. It is "" for what is no class of Dewey's or LC's, such as "[Fic]" or a shelf mark.
func ClassNumber(scheme, value string) string {
	value = isbd.Clean(value)
	switch {
	case scheme == "ddc" && !strings.ContainsAny(value, "0123456789"), scheme == "lcc" && !isLCClass(value):
		return ""
	case scheme == "ddc":
		return strings.ReplaceAll(strings.ReplaceAll(value, "/", ""), "'", "")
	}
	return value
}

// isLCClass reports one to three capitals and a number, or the capitals of a main class alone.
func isLCClass(value string) bool {
	value = strings.TrimLeft(value, "[(")
	rest := strings.TrimLeft(value, "ABCDEFGHIJKLMNOPQRSTUVWXYZ")
	letters := len(value) - len(rest)
	if rest == "" {
		return letters == 1 || letters == 2
	}
	return letters >= 1 && letters <= 3 && startsWithDigit(strings.TrimPrefix(rest, " "))
}

// IsFromAuxiliaryTable reports a Dewey number that is no class by itself.
func IsFromAuxiliaryTable(f *marc.Field) bool {
	return f.Tag == "083" && startsWithDigit(f.Get('z'))
}
