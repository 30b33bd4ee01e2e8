package rda

import "github.com/marclod/marclod/internal/vocab/rdaregistry"

// The namespaces of the RDA Registry.
const (
	// ClassNamespace holds the entities (rdac).
	ClassNamespace = "http://rdaregistry.info/Elements/c/"
	// WorkNamespace holds the elements of works (rdaw).
	WorkNamespace = "http://rdaregistry.info/Elements/w/"
	// ExpressionNamespace holds the elements of expressions (rdae).
	ExpressionNamespace = "http://rdaregistry.info/Elements/e/"
	// ManifestationNamespace holds the elements of manifestations (rdam).
	ManifestationNamespace = "http://rdaregistry.info/Elements/m/"
	// ItemNamespace holds the elements of items (rdai).
	ItemNamespace = "http://rdaregistry.info/Elements/i/"
	// AgentNamespace holds the elements of persons, families and bodies (rdaa).
	AgentNamespace = "http://rdaregistry.info/Elements/a/"
	// NomenNamespace holds the elements of names and identifiers (rdan).
	NomenNamespace = "http://rdaregistry.info/Elements/n/"
	// PlaceNamespace holds the elements of places (rdap).
	PlaceNamespace = "http://rdaregistry.info/Elements/p/"
	// TimespanNamespace holds the elements of timespans (rdat).
	TimespanNamespace = "http://rdaregistry.info/Elements/t/"
	// EntityNamespace holds the elements of any entity (rdax).
	EntityNamespace = "http://rdaregistry.info/Elements/x/"
	// UnconstrainedNamespace holds the elements without domain or range (rdau).
	UnconstrainedNamespace = "http://rdaregistry.info/Elements/u/"
)

// Element returns the canonical IRI of a published element, given its prefixed
// name ("rdaw:P10061"), its readable alias ("rdaw:authorAgent") or an IRI
// made of either. An object or datatype property gives its canonical element.
func Element(nameOrAliasOrIRI string) (string, bool) {
	e := rdaregistry.Lookup(nameOrAliasOrIRI)
	if e == nil {
		return "", false
	}
	return e.IRI, true
}
