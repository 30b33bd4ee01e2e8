package marc

import (
	"iter"
	"strings"
)

// Field is a control field, which has a Value, or a data field, which has
// indicators and Subfields.
type Field struct {
	// Tag is three characters, not always digits: systems export FMT, CAT or H52.
	Tag string
	// Value is the content of a control field.
	Value string
	// Ind1 and Ind2 are the indicators of a data field; a blank is ' '. Both
	// are zero in a control field.
	Ind1, Ind2 rune
	Subfields  []Subfield
}

// Subfield is one coded part of a data field.
type Subfield struct {
	// Code is a rune because real records have codes outside ASCII.
	Code  rune
	Value string
}

// NewField builds a data field from its two indicators ("1 ", or "1#") and
// pairs of a code and a value:
//
//	marc.NewField("100", "1#", "a", "Austen, Jane,", "d", "1775-1817")
//
// A pair with an empty value is left out.
func NewField(tag, indicators string, codesAndValues ...string) Field {
	ind := []rune(strings.ReplaceAll(indicators, "#", " ") + "  ")
	f := Field{Tag: tag, Ind1: ind[0], Ind2: ind[1]}
	for i := 0; i+1 < len(codesAndValues); i += 2 {
		if code, value := []rune(codesAndValues[i]), codesAndValues[i+1]; len(code) > 0 && value != "" {
			f.Add(code[0], value)
		}
	}
	return f
}

// IsControl reports whether f is a control field: one with neither indicators nor subfields.
func (f *Field) IsControl() bool {
	return f != nil && f.Ind1 == 0 && f.Ind2 == 0 && len(f.Subfields) == 0
}

// Is reports whether the tag matches one of the patterns, in which X stands
// for any digit: "245", "6XX", "X00".
func (f *Field) Is(patterns ...string) bool {
	if f == nil || len(f.Tag) != 3 {
		return false
	}
	for _, p := range patterns {
		if len(p) == 3 && matches(p[0], f.Tag[0]) && matches(p[1], f.Tag[1]) && matches(p[2], f.Tag[2]) {
			return true
		}
	}
	return false
}

func matches(pattern, c byte) bool { return pattern == c || pattern == 'X' && c-'0' <= 9 }

// Get returns the value of the first subfield with the code, or "".
func (f *Field) Get(code rune) string {
	if f != nil {
		for i := range f.Subfields {
			if f.Subfields[i].Code == code {
				return f.Subfields[i].Value
			}
		}
	}
	return ""
}

// Has reports whether the field has a subfield with the code.
func (f *Field) Has(code rune) bool {
	if f != nil {
		for i := range f.Subfields {
			if f.Subfields[i].Code == code {
				return true
			}
		}
	}
	return false
}

// All yields the value of each subfield with the code.
func (f *Field) All(code rune) iter.Seq[string] {
	return func(yield func(string) bool) {
		if f == nil {
			return
		}
		for _, s := range f.Subfields {
			if s.Code == code && !yield(s.Value) {
				return
			}
		}
	}
}

// Join returns the subfields whose codes are in codes, trimmed of blanks, in
// the field's order, with separator between them.
func (f *Field) Join(codes, separator string) string {
	if f == nil {
		return ""
	}
	var stack [12]string
	parts := stack[:0]
	for _, s := range f.Subfields {
		if strings.ContainsRune(codes, s.Code) {
			if value := strings.TrimSpace(s.Value); value != "" {
				parts = append(parts, value)
			}
		}
	}
	return strings.Join(parts, separator)
}

// String shows the field as cataloguers write it: 100 1# $aAusten, Jane.
func (f *Field) String() string {
	if f == nil {
		return ""
	}
	if f.IsControl() {
		return f.Tag + " " + f.Value
	}
	var b strings.Builder
	b.WriteString(f.Tag + " ")
	for _, ind := range [2]rune{f.Ind1, f.Ind2} {
		if ind == ' ' || ind == 0 {
			ind = '#'
		}
		b.WriteRune(ind)
	}
	b.WriteByte(' ')
	b.WriteString(f.Value)
	for _, s := range f.Subfields {
		b.WriteString("$" + string(s.Code) + strings.ReplaceAll(s.Value, "$", "{dollar}"))
	}
	return b.String()
}
