package field

import (
	"slices"

	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/marc"
)

// HasCode reports whether code is one of the codes, which are ASCII.
func HasCode(codes string, code rune) bool {
	for i := range len(codes) { // for so few, quicker than a call of IndexByte
		if rune(codes[i]) == code {
			return true
		}
	}
	return false
}

// HasAny reports whether f has a subfield with one of the codes.
func HasAny(f *marc.Field, codes string) bool {
	_, from := SplitAt(f.Subfields, codes)
	return len(from) > 0
}

// SplitAt divides subfields before the first that has one of the codes.
func SplitAt(subfields []marc.Subfield, codes string) (before, from []marc.Subfield) {
	for i, s := range subfields {
		if HasCode(codes, s.Code) {
			return subfields[:i], subfields[i:]
		}
	}
	return subfields, nil
}

// With returns a field like f that has other subfields.
func With(f *marc.Field, subfields []marc.Subfield) *marc.Field {
	return &marc.Field{Tag: f.Tag, Ind1: f.Ind1, Ind2: f.Ind2, Subfields: subfields}
}

// Without returns f without the subfields that have one of the codes.
func Without(f *marc.Field, codes string) *marc.Field {
	if !HasAny(f, codes) {
		return f
	}
	isUnwanted := func(s marc.Subfield) bool { return HasCode(codes, s.Code) }
	return With(f, slices.DeleteFunc(slices.Clone(f.Subfields), isUnwanted))
}

// Text joins the subfields that have one of the codes with blanks, without non-filing marks.
func Text(subfields []marc.Subfield, codes string) string {
	var joined string
	for _, s := range subfields {
		if !HasCode(codes, s.Code) {
			continue
		}
		if value := isbd.Clean(s.Value); joined == "" {
			joined = value
		} else if value != "" {
			joined += " " + value
		}
	}
	return joined
}

// Punctuated joins the subfields that have one of the codes, and puts the
// separator between those that the record leaves without punctuation.
func Punctuated(f *marc.Field, codes, separator string) string {
	var joined string
	for _, s := range f.Subfields {
		if HasCode(codes, s.Code) {
			joined = isbd.Continue(joined, separator, s.Value)
		}
	}
	return joined
}

// Institution returns the code in $5: that of the library whose copy the field is about.
func Institution(f *marc.Field) string { return isbd.Code(f.Get('5')) }

// IsPrivate reports a note that its first indicator keeps from the public.
func IsPrivate(f *marc.Field) bool {
	return f.Ind1 == '0' && f.Is("361", "541", "542", "561", "583")
}
