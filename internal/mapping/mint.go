package mapping

import (
	"strings"

	"github.com/marclod/marclod/internal/text/nfc"
	"github.com/marclod/marclod/internal/text/stablehash"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/uri"
)

// Mint returns the IRI under a stem for a thing of a kind ("Agent"), from the strings that identify it.
func Mint(stem, kind string, content ...string) rdf.Term {
	h := stablehash.New()
	for _, s := range content {
		h = h.Add(nfc.String(s))
	}
	var stack [128]byte
	iri := append(stack[:0], stem...)
	iri = append(iri, kind...)
	iri = h.Append(append(iri, '-'))
	return rdf.IRI(string(iri))
}

// Minter returns the minter by which a resolver gives records their IRIs.
func Minter(r *lod.Resolver) uri.Minter { return uri.Minter{Base: r.Base, Profile: r.Profile} }

// RecordIRI undoes [lod.Resolver.FragmentStem], which adds one character.
func RecordIRI(stem string) string { return stem[:len(stem)-1] }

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
