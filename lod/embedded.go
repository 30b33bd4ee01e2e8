package lod

import (
	"slices"

	"github.com/marclod/marclod/internal/field/embedded"
	"github.com/marclod/marclod/marc"
)

func ownSubfields(rec *marc.Record, f *marc.Field) []marc.Subfield {
	if !f.Has('1') {
		return f.Subfields
	}
	return formatOf(rec).ownSubfields(f)
}

// ownSubfields returns the subfields whose links are those of f. Of the fields
// that a UNIMARC one embeds, only a uniform title names the same thing as f: the
// links and relators of an embedded author or subject are about something else.
func (ft format) ownSubfields(f *marc.Field) []marc.Subfield {
	if !ft.unimarc || !f.Has('1') {
		return f.Subfields
	}
	own := slices.Clip(embedded.Host(f).Subfields)
	for _, e := range embedded.Fields(f) {
		if ft.kind == marc.Bibliographic && e.Is("50X", "530") || ft.kind != marc.Bibliographic && e.Is("23X") {
			own = append(own, e.Subfields...)
		}
	}
	return own
}
