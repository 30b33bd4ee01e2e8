package index

import (
	"strings"

	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/uri"
)

const (
	mads          = "http://www.loc.gov/mads/rdf/v1#"
	skosXL        = "http://www.w3.org/2008/05/skos-xl#"
	bflc          = "http://id.loc.gov/ontologies/bflc/"
	bibframe      = "http://id.loc.gov/ontologies/bibframe/"
	lcHost        = "http://id.loc.gov/"
	lcAuthorities = lcHost + "authorities/"
	// hint begins the properties that carry facts from Add to Commit. They are never stored.
	hint = "urn:marclod:index:"
)

var (
	hintType             = rdf.IRI(hint + "type")
	hintVocabulary       = rdf.IRI(hint + "vocabulary")
	hintUndifferentiated = rdf.IRI(hint + "undifferentiated")
	hintSuccessor        = rdf.IRI(hint + "successor")
	hintResource         = rdf.IRI(hint + "resource")
	hintDescribed        = rdf.IRI(hint + "described")
)

// role is what a property means to an entry.
type role uint8

const (
	roleNone role = iota
	// A stub has only the roles from here to roleName.
	roleClass
	rolePreferred
	rolePreferredNode
	roleForm // the text of a label node
	roleMARCKey
	roleComponents
	roleFirst
	roleElements
	roleName

	roleTitle
	roleVariant
	roleVariantNode
	roleScheme
	roleCollection
	roleDeprecated
	roleSuccessor
	roleSeeAlso
	roleNote
	roleFocus
	roleSame
	roleClose
	roleHint
)

func roleOf(property rdf.Term) role {
	switch property.Value() {
	case terms.RDF + "type":
		return roleClass
	case terms.SKOS + "prefLabel", mads + "authoritativeLabel":
		return rolePreferred
	case skosXL + "prefLabel":
		return rolePreferredNode
	case skosXL + "literalForm", mads + "variantLabel", mads + "deprecatedLabel", mads + "hiddenLabel":
		return roleForm
	case bflc + "marcKey":
		return roleMARCKey
	case mads + "componentList":
		return roleComponents
	case terms.RDF + "first":
		return roleFirst
	case mads + "elementList", mads + "code":
		return roleElements
	case terms.RDFS + "label", terms.FOAF + "name", terms.Schema + "name", "http://schema.org/name":
		return roleName
	case terms.DCT + "title", "http://purl.org/dc/elements/1.1/title":
		return roleTitle
	case terms.SKOS + "altLabel", terms.SKOS + "hiddenLabel":
		return roleVariant
	case skosXL + "altLabel", skosXL + "hiddenLabel", mads + "hasVariant", mads + "hasHiddenVariant", mads + "hasEarlierEstablishedForm",
		mads + "hasAbbreviationVariant", mads + "hasAcronymVariant", mads + "hasExpansionVariant", mads + "hasTranslationVariant":
		return roleVariantNode
	case terms.SKOS + "inScheme", terms.SKOS + "topConceptOf", mads + "isMemberOfMADSScheme":
		return roleScheme
	case mads + "isMemberOfMADSCollection":
		return roleCollection
	case terms.OWL + "deprecated":
		return roleDeprecated
	case terms.DCT + "isReplacedBy", mads + "useInstead":
		return roleSuccessor
	case terms.RDFS + "seeAlso":
		return roleSeeAlso
	case terms.SKOS + "note", terms.SKOS + "changeNote", mads + "deletionNote":
		return roleNote
	case terms.FOAF + "focus", mads + "identifiesRWO":
		return roleFocus
	case terms.OWL + "sameAs", terms.SKOS + "exactMatch", mads + "hasExactExternalAuthority", terms.Schema + "sameAs", "http://schema.org/sameAs":
		return roleSame
	case terms.SKOS + "closeMatch", mads + "hasCloseExternalAuthority":
		return roleClose
	}
	if strings.HasPrefix(property.Value(), hint) {
		return roleHint
	}
	return roleNone
}

func typeOfClass(class string) lod.HeadingType {
	name, ok := strings.CutPrefix(class, mads)
	if !ok {
		return ""
	}
	switch name {
	case "PersonalName":
		return lod.Person
	case "FamilyName":
		return lod.Family
	case "CorporateName":
		return lod.Body
	case "ConferenceName":
		return lod.Meeting
	case "NameTitle":
		return lod.NameTitle
	case "Title":
		return lod.Title
	case "Temporal":
		return lod.Period
	case "Topic", "Occupation", "Medium", "Language":
		return lod.Topic
	case "GenreForm":
		return lod.Genre
	case "Geographic", "HierarchicalGeographic", "Area", "City", "CitySection", "Continent", "Country", "County",
		"ExtraterrestrialArea", "Island", "Province", "Region", "State", "Territory":
		return lod.Place
	}
	return ""
}

// vocabularyStems has the MARC source codes of vocabularies, by how their URIs begin after "://".
var vocabularyStems = [...]struct{ stem, code string }{
	{"id.loc.gov/authorities/names", "naf"},
	{"id.loc.gov/authorities/subjects", "lcsh"},
	{"id.loc.gov/authorities/childrensSubjects", "lcshac"},
	{"id.loc.gov/authorities/genreForms", "lcgft"},
	{"id.loc.gov/authorities/demographicTerms", "lcdgt"},
	{"id.loc.gov/authorities/performanceMediums", "lcmpt"},
	{"id.loc.gov/authorities/classification", "lcc"},
	{"id.loc.gov/authorities/sh", "lcsh"},
	{"id.loc.gov/vocabulary/graphicMaterials", "lctgm"},
	{"id.loc.gov/vocabulary/ethnographicTerms", "afset"},
	{"id.loc.gov/vocabulary/rbmscv", "rbmscv"},
	{"id.worldcat.org/fast/", "fast"},
	{"id.nlm.nih.gov/mesh/", "mesh"},
	{"d-nb.info/gnd/", "gnd"},
	{"www.idref.fr/", "idref"},
	{"vocab.getty.edu/aat/", "aat"},
	{"vocab.getty.edu/ulan/", "ulan"},
	{"vocab.getty.edu/tgn/", "tgn"},
	{"www.yso.fi/onto/yso/", "yso"},
	{"aims.fao.org/aos/agrovoc/", "agrovoc"},
	{"zbw.eu/stw/", "stw"},
	{"homosaurus.org/", "homoit"},
	{"lod.nal.usda.gov/nalt/", "nal"},
	{"data.ub.uio.no/humord/", "humord"},
	{"data.ub.uio.no/realfagstermer/", "noubomn"},
}

// vocabularyOf returns the source code that the IRI of a concept or a scheme implies.
func vocabularyOf(iri string) string {
	_, rest, _ := strings.Cut(iri, "://")
	for _, v := range &vocabularyStems {
		if strings.HasPrefix(rest, v.stem) {
			return v.code
		}
	}
	if code, ok := strings.CutPrefix(rest, "id.loc.gov/vocabulary/subjectSchemes/"); ok {
		return code
	}
	return ""
}

// thingOf returns the canonical form of an IRI that is known to name a real-world object, or "".
func thingOf(iri string) string {
	if id, ok := uri.Parse(iri); ok && id.IsThing() && !strings.Contains(iri, "/sourceID/") {
		return id.URI()
	}
	return ""
}
