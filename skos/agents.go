package skos

import (
	"cmp"

	"github.com/marclod/marclod/internal/agent"
	"github.com/marclod/marclod/internal/dates"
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
// one. start and end are its coded dates, which are better than the heading's.
func (v *conversion) addAgent(start, end string) {
	a := agent.Of(v.rec, v.heading)
	class, name, first, last := terms.FOAFOrganization, "organization", foundingDate, dissolutionDate
	switch a.Kind {
	case 0:
		return
	case agent.Person:
		class, name, first, last = terms.FOAFPerson, "person", birthDate, deathDate
	case agent.Family:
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
	}{{terms.FOAFName, a.Name}, {terms.FOAFFamilyName, a.FamilyName}, {terms.FOAFGivenName, a.GivenName}} {
		if statement.value != "" {
			v.out.Add(v.agent, statement.predicate, rdf.Literal(statement.value))
		}
	}
	// A Persian heading counts its years by another calendar, and does not say so.
	if v.lang == "fa" {
		a.Birth, a.Death = "", ""
	}
	v.out.Add(v.agent, first, cmp.Or(dates.Literal(start), dates.Literal(a.Birth)))
	v.out.Add(v.agent, last, cmp.Or(dates.Literal(end), dates.Literal(a.Death)))
}
