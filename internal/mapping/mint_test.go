package mapping_test

import (
	"testing"

	"github.com/marclod/marclod/internal/mapping"
	"github.com/marclod/marclod/lod/rdf"
)

const stem = "https://lib.example/b1#"

func TestMint(t *testing.T) {
	// IRIs are permanent, so the hash must never change.
	check(t, "the form", mapping.Mint(stem, "Agent", "Holm, Aino", "1950-"), rdf.IRI(stem+"Agent-w4rezc6vxvvtf"))
	check(t, "an accent", mapping.Mint(stem, "Agent", "Le\u0301ger"), mapping.Mint(stem, "Agent", "L\u00e9ger"))
	check(t, "two parts", mapping.Mint(stem, "Agent", "ab", "c") == mapping.Mint(stem, "Agent", "a", "bc"), false)
}

func TestIsOutside(t *testing.T) {
	for node, want := range map[rdf.Term]bool{
		rdf.IRI(viaf):                          true,
		rdf.IRI("https://lib.example.org/b1"):  true,
		rdf.IRI("http://lib.example/person/7"): false,
		rdf.Literal(viaf):                      false,
	} {
		check(t, node.Value(), mapping.IsOutside(node, stem), want)
	}
}
