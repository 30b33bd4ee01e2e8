// Package embedded reads the fields that a UNIMARC field embeds, each after a $1.
package embedded

import "github.com/marclod/marclod/marc"

// opens reports whether s begins an embedded field: a $1 with a tag, and then
// two indicators or the value of a control field.
func opens(s marc.Subfield) bool {
	if s.Code != '1' || len(s.Value) < 3 {
		return false
	}
	for _, c := range []byte(s.Value[:3]) {
		if c < '0' || c > '9' {
			return false
		}
	}
	return true
}

// Host returns the part of f that comes before any embedded field; f itself if it has none.
func Host(f *marc.Field) *marc.Field {
	for i, s := range f.Subfields {
		if opens(s) {
			host := *f
			host.Subfields = f.Subfields[:i:i]
			return &host
		}
	}
	return f
}

// Fields returns the fields that f embeds. They share its subfields.
func Fields(f *marc.Field) []marc.Field {
	var fields []marc.Field
	start := 0
	for i, s := range f.Subfields {
		switch {
		case opens(s) && s.Value[:2] == "00":
			fields = append(fields, marc.Field{Tag: s.Value[:3], Value: s.Value[3:]})
			start = i + 1
		case opens(s):
			indicators := s.Value[3:] + "  "
			fields = append(fields, marc.Field{Tag: s.Value[:3], Ind1: rune(indicators[0]), Ind2: rune(indicators[1])})
			start = i + 1
		case len(fields) > 0:
			fields[len(fields)-1].Subfields = f.Subfields[start : i+1 : i+1]
		}
	}
	return fields
}
