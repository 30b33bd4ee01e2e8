package crossmodel

import (
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/uri"
)

func bibframeFacts(work node) facts {
	all := facts{}
	instances := work.to("hasInstance")
	for _, contribution := range work.to("contribution") {
		all.addContribution(agents, contribution)
	}
	for _, contribution := range instances.to("hasItem").to("contribution") {
		all.addContribution(agentsOfCopy, contribution)
	}
	for _, date := range instances.to("provisionActivity").to("date") {
		all.addEDTF(date)
	}
	all.addEach(transcribedDates, instances.to("provisionActivity").to("simpleDate").values())
	sung := work.to("accompaniedBy").ofClass("stx")
	for _, language := range append(sung, work).to("language") {
		all.addLanguage(language)
	}
	for _, number := range append(instances, work).to("identifiedBy") {
		all.addBIBFRAMEIdentifier(number)
	}
	// A genre that is no heading comes from a code.
	genres := slices.DeleteFunc(work.to("genreForm"), func(n node) bool { return n.to("authoritativeLabel") == nil })
	for _, subject := range append(work.to("subject"), genres...) {
		all.addEach(subjects, keys(subject.labels("label", "authoritativeLabel")...))
		for _, part := range append(members(subject.to("componentList")), subject) {
			all.addEach(subjectURIs, bibframeLinks(part))
		}
	}
	for _, class := range work.to("classification") {
		all.addClassNumbers(class.labels("classificationPortion"))
		all.addEach(subjectURIs, bibframeLinks(class))
	}
	related := work.to("relation").to("associatedResource")
	hosts := related.to("relation").to("associatedResource")
	all.addCited(work, slices.Concat(related, related.to("sameAs"), hosts))
	return all
}

func (all facts) addContribution(a aspect, contribution node) {
	for _, agent := range contribution.to("agent") {
		names := keys(agent.labels("label")...)
		all.addEach(a, names)
		all.addEach(agentURIs, bibframeLinks(agent))
		switch {
		case agent.isA("Person"):
			all.addEach(kinds, names, "person")
		case agent.isA("Family"):
			all.addEach(kinds, names, "family")
		case agent.isA("Organization", "Jurisdiction", "Meeting"):
			all.addEach(kinds, names, "body")
		}
		for _, role := range contribution.to("role") {
			if code := relatorOf(role); code != "" {
				all.addEach(roles, names, code)
			}
		}
	}
}

// relatorOf returns the code of a role, which BIBFRAME gives as the record does: as an IRI or in words.
func relatorOf(role node) string {
	if code, ok := strings.CutPrefix(role.Value(), relators); ok {
		return code
	}
	// The label has lost the stop by which an abbreviation, "Red.", differs from a code.
	return codes.Relator(strings.Join(role.labels("label"), "") + ".")
}

// addEDTF notes the year with which a date or an interval begins, if all its digits are known.
func (all facts) addEDTF(date node) {
	first, _, _ := strings.Cut(date.Value(), "/")
	year, _, _ := strings.Cut(first, "-")
	if !date.Datatype().IsZero() && strings.Trim(year, "0123456789") == "" {
		all.add(years, []string{year})
	}
}

func (all facts) addBIBFRAMEIdentifier(number node) {
	if len(number.to("status")) > 0 {
		return // cancelled or incorrect
	}
	for _, class := range number.to("type") {
		scheme := strings.ToLower(strings.TrimSuffix(localName(class.Value()), "Number"))
		for _, value := range number.labels("value") {
			all.addIdentifier(scheme, value)
		}
	}
}

// bibframeLinks also follows control numbers, most of which BIBFRAME leaves as identifiers.
func bibframeLinks(n node) []string {
	found := n.with("isIdentifiedByAuthority", "identifiesRWO")
	for _, number := range n.to("identifiedBy") {
		for _, agency := range number.to("source").to("code") {
			if u, err := uri.FromControlNumber("(" + agency.Value() + ")" + number.labels("value")[0]); err == nil {
				found = append(found, node{rdf.IRI(u), n.graph})
			}
		}
	}
	return links(found)
}

// members returns those of RDF lists.
func members(lists nodes) nodes {
	if len(lists) == 0 {
		return nil
	}
	return append(lists.to("first"), members(lists.to("rest"))...)
}
