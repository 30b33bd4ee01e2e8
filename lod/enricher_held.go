package lod

import (
	"slices"

	"github.com/marclod/marclod/marc"
)

// fewSubfields is as many as are quicker to search than to index.
const fewSubfields = 32

// heldURIs tells whether a field has a URI, in any form of writing it. It indexes
// a long field once, so that adding to one takes linear time.
type heldURIs struct {
	field *marc.Field
	// indexed is how many of the field's subfields are in uris.
	indexed int
	uris    map[marc.Subfield]bool
}

// forget must follow any change to the field but an append.
func (h *heldURIs) forget() { *h = heldURIs{} }

func (h *heldURIs) has(r *Resolver, f *marc.Field, uri marc.Subfield) bool {
	if len(f.Subfields) <= fewSubfields {
		return slices.ContainsFunc(f.Subfields, func(s marc.Subfield) bool {
			return s == uri || s.Code == uri.Code && r.IRI(f.Tag, s.Value, nil).Value() == uri.Value
		})
	}
	if h.field != f {
		*h = heldURIs{field: f, uris: map[marc.Subfield]bool{}}
	}
	for _, s := range f.Subfields[h.indexed:] {
		h.uris[s] = true
		h.uris[marc.Subfield{Code: s.Code, Value: r.IRI(f.Tag, s.Value, nil).Value()}] = true
	}
	h.indexed = len(f.Subfields)
	return h.uris[uri]
}
