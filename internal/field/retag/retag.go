// Package retag moves an 880 from one partner's tag to another's. It is apart from
// package field, which imports the profiles that need it.
package retag

import (
	"slices"
	"strings"

	"github.com/marclod/marclod/marc"
)

// Linkage returns a copy of an 880's subfields, whose $6 names the tag.
func Linkage(alternate *marc.Field, tag string) []marc.Subfield {
	subfields := slices.Clone(alternate.Subfields)
	if link, ok := alternate.Linkage(); ok {
		at := slices.IndexFunc(subfields, func(s marc.Subfield) bool { return s.Code == '6' })
		subfields[at].Value = strings.Replace(subfields[at].Value, link.Tag, tag, 1)
	}
	return subfields
}
