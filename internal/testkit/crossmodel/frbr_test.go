package crossmodel

import (
	"slices"
	"strings"
)

// frbrFacts begins at the record, which is the source of an expression.
func frbrFacts(record node) facts {
	all := facts{}
	work := record.from("source")[0].from("realization")[0]
	expressions := work.to("realization")
	for _, agent := range work.to("creator") {
		all.addEach(creators, keys(agent.labels("label")...))
	}
	for _, agent := range slices.Concat(work.to("creator"), expressions.to("contributor")) {
		all.addEach(agents, keys(agent.labels("label")...))
		all.addEach(agentURIs, links(agent.with("seeAlso")))
	}
	all.addEach(languages, expressions.to("language").values())
	isMaterial := func(kind node) bool { return strings.HasPrefix(kind.Value(), "http://purl.org/dc/dcmitype/") }
	genres := slices.DeleteFunc(work.to("type"), func(kind node) bool { return isMaterial(kind) || localName(kind.Value()) == "Work" })
	for _, subject := range slices.Concat(work.to("subject"), genres) {
		all.addEach(subjects, keys(subject.labels("label")...))
		all.addClassNumbers(subject.to("notation").values())
		all.addEach(subjectURIs, links(subject.with("seeAlso")))
	}
	return all
}
