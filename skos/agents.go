package skos

import (
	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/mapping"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/uri"
)

var (
	birthDate       = rdf.IRI(terms.Schema + "birthDate")
	deathDate       = rdf.IRI(terms.Schema + "deathDate")
	foundingDate    = rdf.IRI(terms.Schema + "foundingDate")
	dissolutionDate = rdf.IRI(terms.Schema + "dissolutionDate")
)

// addAgent describes the person or body that the heading names, if it names
// one.
func (v *conversion) addAgent() {
	a := v.read.Name(v.heading)
	class, name, first, last := terms.FOAFOrganization, "organization", foundingDate, dissolutionDate
	switch a.Kind {
	case 0:
		return
	case field.Person:
		class, name, first, last = terms.FOAFPerson, "person", birthDate, deathDate
	case field.Family:
		class, name, first, last = terms.FOAFGroup, "family", rdf.Term{}, rdf.Term{}
	}
	if v.agent = v.subject; v.isConcept {
		v.agent = v.fragment(name)
		if thing, ok := uri.Thing(v.uri); ok {
			v.agent = rdf.IRI(thing)
		}
		v.add(terms.FOAFFocus, v.agent)
	}
	v.out.Add(v.agent, terms.RDFType, class)
	for _, statement := range [...]struct {
		predicate rdf.Term
		value     string
	}{{terms.FOAFName, a.Direct}, {terms.FOAFFamilyName, a.FamilyName}, {terms.FOAFGivenName, a.GivenName}} {
		if statement.value != "" {
			v.out.Add(v.agent, statement.predicate, rdf.Literal(statement.value))
		}
	}
	life := v.read.AgentLife(a)
	v.out.Add(v.agent, first, mapping.Date(life.Birth))
	v.out.Add(v.agent, last, mapping.Date(life.Death))
}
