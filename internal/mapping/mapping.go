// Package mapping has what the rules of several models do alike.
package mapping

import (
	"strings"

	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/language"
	"github.com/marclod/marclod/internal/text/nfc"
	"github.com/marclod/marclod/internal/text/stablehash"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

// Literal returns s without non-sorting marks and stray blanks, or the zero Term if no text is left.
func Literal(s, lang string) rdf.Term {
	if s = isbd.Clean(s); s == "" {
		return rdf.Term{}
	}
	return rdf.LangLiteral(s, lang)
}

// StandIn returns an 880 of rec under the tag of the field that it stands for, and its language.
func StandIn(rec *marc.Record, alternate *marc.Field, tag string) (f *marc.Field, lang string) {
	retagged := *alternate
	retagged.Tag = tag
	return &retagged, language.OfAlternate(rec, alternate)
}

// Mint returns the IRI under a stem for a thing of a kind ("Agent"), from the strings that identify it.
func Mint(stem, kind string, content ...string) rdf.Term {
	h := stablehash.New()
	for _, s := range content {
		h = h.Add(nfc.String(s))
	}
	var stack [128]byte
	return rdf.IRI(string(h.Append(append(append(append(stack[:0], stem...), kind...), '-'))))
}

// IsOutside reports whether node is an IRI of another host than the library's
// own IRI. Other libraries share it, so a local number means nothing there.
func IsOutside(node rdf.Term, own string) bool {
	return node.IsIRI() && host(node.Value()) != host(own)
}

func host(u string) string {
	_, rest, _ := strings.Cut(u, "//")
	name, _, _ := strings.Cut(rest, "/")
	return name
}
