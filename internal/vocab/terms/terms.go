// Package terms has the terms of the general vocabularies that several models use.
package terms

import "github.com/marclod/marclod/lod/rdf"

// Namespaces.
const (
	RDF    = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
	RDFS   = "http://www.w3.org/2000/01/rdf-schema#"
	OWL    = "http://www.w3.org/2002/07/owl#"
	XSD    = "http://www.w3.org/2001/XMLSchema#"
	DCT    = "http://purl.org/dc/terms/"
	FOAF   = "http://xmlns.com/foaf/0.1/"
	SKOS   = "http://www.w3.org/2004/02/skos/core#"
	Schema = "https://schema.org/"
)

// Terms of RDF.
var (
	RDFType  = rdf.IRI(RDF + "type")
	RDFValue = rdf.IRI(RDF + "value")
	RDFFirst = rdf.IRI(RDF + "first")
	RDFRest  = rdf.IRI(RDF + "rest")
	RDFNil   = rdf.IRI(RDF + "nil")
)

// Terms of RDFS.
var (
	RDFSLabel   = rdf.IRI(RDFS + "label")
	RDFSSeeAlso = rdf.IRI(RDFS + "seeAlso")
)

// Terms of OWL.
var (
	OWLSameAs     = rdf.IRI(OWL + "sameAs")
	OWLDeprecated = rdf.IRI(OWL + "deprecated")
)

// Terms of XSD.
var (
	XSDBoolean    = rdf.IRI(XSD + "boolean")
	XSDDate       = rdf.IRI(XSD + "date")
	XSDDuration   = rdf.IRI(XSD + "duration")
	XSDGYear      = rdf.IRI(XSD + "gYear")
	XSDGYearMonth = rdf.IRI(XSD + "gYearMonth")
)

// Terms of DCT.
var (
	DCTIdentifier   = rdf.IRI(DCT + "identifier")
	DCTTitle        = rdf.IRI(DCT + "title")
	DCTCreated      = rdf.IRI(DCT + "created")
	DCTModified     = rdf.IRI(DCT + "modified")
	DCTSource       = rdf.IRI(DCT + "source")
	DCTIsReplacedBy = rdf.IRI(DCT + "isReplacedBy")
)

// Terms of FOAF.
var (
	FOAFPerson       = rdf.IRI(FOAF + "Person")
	FOAFOrganization = rdf.IRI(FOAF + "Organization")
	FOAFGroup        = rdf.IRI(FOAF + "Group")
	FOAFFocus        = rdf.IRI(FOAF + "focus")
	FOAFName         = rdf.IRI(FOAF + "name")
	FOAFFamilyName   = rdf.IRI(FOAF + "familyName")
	FOAFGivenName    = rdf.IRI(FOAF + "givenName")
)

// Terms of SKOS.
var (
	SKOSConcept       = rdf.IRI(SKOS + "Concept")
	SKOSConceptScheme = rdf.IRI(SKOS + "ConceptScheme")
	SKOSInScheme      = rdf.IRI(SKOS + "inScheme")
	SKOSTopConceptOf  = rdf.IRI(SKOS + "topConceptOf")
	SKOSHasTopConcept = rdf.IRI(SKOS + "hasTopConcept")
	SKOSPrefLabel     = rdf.IRI(SKOS + "prefLabel")
	SKOSAltLabel      = rdf.IRI(SKOS + "altLabel")
	SKOSHiddenLabel   = rdf.IRI(SKOS + "hiddenLabel")
	SKOSNotation      = rdf.IRI(SKOS + "notation")
	SKOSBroader       = rdf.IRI(SKOS + "broader")
	SKOSNarrower      = rdf.IRI(SKOS + "narrower")
	SKOSRelated       = rdf.IRI(SKOS + "related")
	SKOSExactMatch    = rdf.IRI(SKOS + "exactMatch")
	SKOSCloseMatch    = rdf.IRI(SKOS + "closeMatch")
	SKOSBroadMatch    = rdf.IRI(SKOS + "broadMatch")
	SKOSNarrowMatch   = rdf.IRI(SKOS + "narrowMatch")
	SKOSRelatedMatch  = rdf.IRI(SKOS + "relatedMatch")
)

// AddList states that s has as p the rdf:List of the members, whose cells come from blank.
func AddList(g *rdf.Graph, blank func() rdf.Term, s, p rdf.Term, members []rdf.Term) {
	for _, member := range members {
		cell := blank()
		g.Add(s, p, cell)
		g.Add(cell, RDFFirst, member)
		s, p = cell, RDFRest
	}
	g.Add(s, p, RDFNil)
}
