// Package class has the classes of BIBFRAME and BFLC, and those of MADS/RDF that go with them.
package class

import "github.com/marclod/marclod/lod/rdf"

//go:generate go run ../../../gen/bfterms

const mads = "http://www.loc.gov/mads/rdf/v1#"

// The classes of MADS/RDF.
var (
	MADSArea                   = rdf.IRI(mads + "Area")
	MADSAuthority              = rdf.IRI(mads + "Authority")
	MADSCity                   = rdf.IRI(mads + "City")
	MADSCitySection            = rdf.IRI(mads + "CitySection")
	MADSComplexSubject         = rdf.IRI(mads + "ComplexSubject")
	MADSConferenceName         = rdf.IRI(mads + "ConferenceName")
	MADSContinent              = rdf.IRI(mads + "Continent")
	MADSCorporateName          = rdf.IRI(mads + "CorporateName")
	MADSCountry                = rdf.IRI(mads + "Country")
	MADSCounty                 = rdf.IRI(mads + "County")
	MADSExtraterrestrialArea   = rdf.IRI(mads + "ExtraterrestrialArea")
	MADSFamilyName             = rdf.IRI(mads + "FamilyName")
	MADSGenreForm              = rdf.IRI(mads + "GenreForm")
	MADSGeographic             = rdf.IRI(mads + "Geographic")
	MADSHierarchicalGeographic = rdf.IRI(mads + "HierarchicalGeographic")
	MADSIsland                 = rdf.IRI(mads + "Island")
	MADSLanguage               = rdf.IRI(mads + "Language")
	MADSName                   = rdf.IRI(mads + "Name")
	MADSNameTitle              = rdf.IRI(mads + "NameTitle")
	MADSOccupation             = rdf.IRI(mads + "Occupation")
	MADSPersonalName           = rdf.IRI(mads + "PersonalName")
	MADSProvince               = rdf.IRI(mads + "Province")
	MADSRegion                 = rdf.IRI(mads + "Region")
	MADSState                  = rdf.IRI(mads + "State")
	MADSTemporal               = rdf.IRI(mads + "Temporal")
	MADSTerritory              = rdf.IRI(mads + "Territory")
	MADSTitle                  = rdf.IRI(mads + "Title")
	MADSTopic                  = rdf.IRI(mads + "Topic")
)
