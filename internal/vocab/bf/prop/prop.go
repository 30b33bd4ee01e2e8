// Package prop has the properties of BIBFRAME and BFLC, and those of RDF and MADS/RDF that go with them.
package prop

import (
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
)

const mads = "http://www.loc.gov/mads/rdf/v1#"

// The properties of RDF, RDFS and MADS/RDF.
var (
	Type  = terms.RDFType
	Value = terms.RDFValue
	Label = terms.RDFSLabel

	MADSAuthoritativeLabel      = rdf.IRI(mads + "authoritativeLabel")
	MADSComponentList           = rdf.IRI(mads + "componentList")
	MADSIdentifiesRWO           = rdf.IRI(mads + "identifiesRWO")
	MADSIsIdentifiedByAuthority = rdf.IRI(mads + "isIdentifiedByAuthority")
	MADSIsMemberOfMADSScheme    = rdf.IRI(mads + "isMemberOfMADSScheme")
)
