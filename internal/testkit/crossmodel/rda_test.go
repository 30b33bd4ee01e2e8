package crossmodel

import (
	"slices"
	"strings"
	"sync"

	"github.com/marclod/marclod/internal/vocab/codes"
	reg "github.com/marclod/marclod/internal/vocab/rdaregistry"
)

// The classes of the RDA Registry.
const (
	rdaAgent  = "C10002"
	rdaPerson = "C10004"
	rdaBody   = "C10005"
	rdaFamily = "C10008"
)

// rdaFacts reads the output of a converter that writes aliases.
func rdaFacts(work node) facts {
	all := facts{}
	expressions := work.to("expressionOfWork")
	manifestations := slices.Concat(work.to("manifestationOfWork"), expressions.to("manifestationOfExpression"))
	resources := slices.Concat(nodes{work}, expressions, manifestations)
	for _, resource := range resources {
		all.addRDAAgents(agents, resource)
	}
	for _, item := range manifestations.to("exemplarOfManifestation") {
		all.addRDAAgents(agentsOfCopy, item)
	}
	dates := manifestations.to("dateOfManifestation")
	for _, date := range append(dates, dates.to("beginning")...) {
		if date.IsLiteral() && !date.Datatype().IsZero() {
			all.add(years, []string{date.Value()})
		}
	}
	spoken := expressions.to("languageOfExpression")
	if slices.Contains(work.labels("categoryOfWork"), "aggregating work") {
		spoken = work.to("languageOfRepresentativeExpression")
	}
	for _, language := range spoken {
		all.addLanguage(language)
	}
	for _, issn := range work.labels("issn") {
		all.addIdentifier("issn", issn)
	}
	for _, nomen := range manifestations.to("identifierForManifestation") {
		all.addNomen(nomen)
	}
	for _, a := range work.arcs() {
		if isSubjectElement(a) {
			all.addRDASubject(a.other)
		}
	}
	for _, resource := range resources {
		all.addCitations(resource, work)
	}
	return all
}

func isSubjectElement(a arc) bool {
	return strings.HasPrefix(localName(a.property), "subject") || a.is("categoryOfWork") && !a.other.IsLiteral()
}

func isMetadataElement(a arc) bool { return strings.HasSuffix(a.property, "DescribedWithMetadataBy") }

func (all facts) addRDAAgents(kind aspect, resource node) {
	for _, a := range slices.Concat(resource.arcs(), resource.arcsIn()) {
		agent := a.other
		if !agent.isA(rdaAgent, rdaPerson, rdaBody, rdaFamily) || isSubjectElement(a) {
			continue
		}
		names := keys(agent.labels("label")...)
		all.addEach(kind, names)
		all.addEach(agentURIs, rdaLinks(agent))
		all.addRDAAgent(names, agent)
		if a.relator() != "" {
			all.addEach(roles, names, a.relator())
		} else if codes := relatorsOfElements()[reg.Lookup(a.property)]; len(codes) > 0 {
			all.addEach(roles, names, codes...)
		}
	}
}

// addRDAAgent notes what is said of the agent itself.
func (all facts) addRDAAgent(names []string, agent node) {
	switch {
	case agent.isA(rdaPerson):
		all.addEach(kinds, names, "person")
	case agent.isA(rdaFamily):
		all.addEach(kinds, names, "family")
	case agent.isA(rdaBody):
		all.addEach(kinds, names, "body")
	}
	for _, date := range agent.labels("dateOfBirth", "dateOfEstablishment") {
		all.addEach(lives, names, lifeEvent("birth", date))
	}
	for _, date := range agent.labels("dateOfDeath", "dateOfTermination") {
		all.addEach(lives, names, lifeEvent("death", date))
	}
}

// relatorsOfElements turns the Registry's maps of relators round. A "related agent" has no role.
var relatorsOfElements = sync.OnceValue(func() map[*reg.Element][]string {
	found := map[*reg.Element][]string{}
	for relator := range codes.Relators.All() {
		elements := []*reg.Element{reg.Relator(relator.Code)}
		for _, class := range []reg.Entity{reg.Person, reg.Family, reg.CorporateBody} {
			elements = append(elements, reg.RelatorElements(relator.Code, class)...)
		}
		for _, e := range elements {
			if e != nil && !strings.HasPrefix(e.Label, "has related ") && !slices.Contains(found[e], relator.Code) {
				found[e] = append(found[e], relator.Code)
			}
		}
	}
	return found
})

func (all facts) addNomen(nomen node) {
	if len(nomen.to("statusOfIdentification")) > 0 {
		return // cancelled or incorrect
	}
	for _, value := range nomen.labels("nomenString") {
		if number, ok := strings.CutPrefix(value, "(OCoLC)"); ok {
			all.addIdentifier("oclc", number)
		}
		for _, scheme := range nomen.to("schemeOfNomen") {
			all.addIdentifier(localName(scheme.Value()), value)
		}
	}
}

func (all facts) addRDASubject(subject node) {
	all.addEach(subjectURIs, rdaLinks(subject))
	all.addEach(subjectURIs, links(subject.to("seeAlso"))) // those of the parts of a heading
	all.addClassNumbers(subject.to("notation").values())
	all.addEach(subjects, keys(subject.labels("label", "prefLabel", "altLabel")...))
}

// addCitations notes the other records that a resource leads to, itself or through an issue.
func (all facts) addCitations(resource, work node) {
	for _, a := range resource.arcs() {
		e := reg.Lookup(a.property)
		if e == nil || !e.Range.IsResource() || isSubjectElement(a) {
			continue
		}
		all.addCited(work, a.other.with("partOfManifestation"))
	}
}

func rdaLinks(entity node) []string {
	found := entity.with("sameAs")
	for _, a := range entity.arcs() {
		if isMetadataElement(a) {
			found = append(found, a.other)
		}
	}
	return links(found)
}
