package bibframe

import (
	"github.com/marclod/marclod/internal/mapping/bfontology"
	"github.com/marclod/marclod/lod"
)

// Namespace begins the IRI of every BIBFRAME class and property.
const Namespace = "http://id.loc.gov/ontologies/bibframe/"

// Ontology returns BIBFRAME, with the Library of Congress's relators and code
// lists. Links between authorities are in SKOS and MADS/RDF.
func Ontology() lod.Ontology { return bfontology.Ontology{} }
