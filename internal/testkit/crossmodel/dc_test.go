package crossmodel

import (
	"slices"
	"strings"
)

func dcFacts(resource node) facts {
	all := facts{}
	for _, a := range resource.arcs() {
		if a.is("creator", "contributor") || a.relator() != "" {
			all.addDCAgent(resource, a)
		}
	}
	all.addEach(years, resource.to("issued").values())
	for _, language := range resource.to("language") {
		all.addLanguage(language)
	}
	for property, scheme := range map[string]string{
		"isbn10": "isbn", "isbn13": "isbn", "issn": "issn", "lccn": "lccn",
		"oclcnum": "oclc", "doi": "doi", "eanucc13": "ean", "upc": "upc",
	} {
		for _, number := range resource.to(property) {
			all.addIdentifier(scheme, number.Value())
		}
	}
	for _, a := range resource.arcs() {
		switch {
		case a.is("subject"), a.property == "http://purl.org/dc/terms/type":
			all.addDCSubject(a.other)
		case a.is("isPartOf"), strings.Contains(a.property, "rdaregistry.info") && foafKind(a.other) == "":
			all.addCited(resource, a.other.with("sameAs", "isPartOf"))
		}
	}
	all.addEach(publishers, keys(resource.to("publication").to("agent").to("label").values()...))
	return all
}

func (all facts) addDCAgent(resource node, a arc) {
	agent := a.other
	// Schema.org has only the name in direct order, and the other models only the heading.
	direct := keys(agent.labels("name")...)
	for _, heading := range keys(agent.labels("label")...) {
		names := append([]string{heading}, direct...)
		if slices.Contains(resource.to("creator", "contributor"), agent) {
			all.add(agents, names)
		} else {
			all.add(agentsOfCopy, names)
		}
		if a.is("creator") {
			all.add(creators, names)
		}
		if a.relator() != "" {
			all.add(roles, names, a.relator())
		}
		if kind := foafKind(agent); kind != "" {
			all.add(kinds, names, kind)
		}
		for _, event := range agent.to("event") {
			class := localName(event.to("type")[0].Value())
			all.add(lives, names, lifeEvent(strings.ToLower(class), event.labels("date")[0]))
		}
	}
	uris := links(slices.Concat(agent.with("sameAs"), agent.from("focus")))
	all.addEach(agentURIs, uris)
	all.addEach(namesOfURIs, uris, keys(agent.labels("label")...)...)
}

func foafKind(agent node) string {
	switch {
	case agent.isA("Person"):
		return "person"
	case agent.isA("Group"):
		return "family"
	case agent.isA("Organization"):
		return "body"
	}
	return ""
}

func (all facts) addDCSubject(concept node) {
	things := concept.to("focus")
	all.addEach(subjectURIs, links(slices.Concat(concept.with("closeMatch"), things, things.to("sameAs"))))
	if notations := concept.labels("notation"); len(notations) > 0 {
		all.addClassNumbers(notations)
		return
	}
	direct := keys(things.to("name").values()...)
	for _, heading := range keys(concept.labels("label")...) {
		all.add(subjects, append([]string{heading}, direct...))
	}
}
