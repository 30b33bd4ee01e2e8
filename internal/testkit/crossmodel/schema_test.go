package crossmodel

import "slices"

// schemaRoles has the relators that each property may stand for. The general ones have none.
var schemaRoles = map[string][]string{
	"creator": nil, "contributor": nil,
	"author": {"aut", "dis"}, "editor": {"edt", "edc"}, "translator": {"trl"}, "illustrator": {"ill"},
	"director": {"drt", "fmd", "tld"}, "actor": {"act", "vac"}, "musicBy": {"cmp"}, "readBy": {"nrt"},
	"byArtist": {"prf", "sng", "itr", "mus", "cnd", "voc"}, "artist": {"art"},
	"producer": {"pro", "fmp", "tlp", "prn"}, "publisher": {"pbl"},
	"sponsor": {"spn"}, "funder": {"fnd"}, "copyrightHolder": {"cph"},
}

func schemaFacts(resource node) facts {
	all := facts{}
	for _, a := range resource.arcs() {
		if codes, isRole := schemaRoles[localName(a.property)]; isRole {
			all.addSchemaAgent(a.other, codes)
		}
	}
	all.addEach(years, resource.labels("datePublished"))
	all.addEach(languages, resource.labels("inLanguage"))
	for _, a := range resource.arcs() {
		if a.is("isbn", "issn") {
			all.addIdentifier(localName(a.property), a.other.Value())
		}
	}
	for _, number := range resource.to("identifier").ofClass("PropertyValue") {
		all.addIdentifier(number.labels("propertyID")[0], number.labels("value")[0])
	}
	for _, subject := range resource.to("about", "genre", "keywords") {
		all.addEach(subjects, keys(subject.labels("name", "alternateName")...))
		all.addClassNumbers(subject.to("codeValue").values())
		all.addEach(subjectURIs, links(subject.with("sameAs")))
	}
	related := resource.to("isPartOf", "hasPart", "translationOfWork", "workTranslation", "isBasedOn", "citation")
	all.addCited(resource, slices.Concat(related, related.to("sameAs", "isPartOf")))
	return all
}

func (all facts) addSchemaAgent(agent node, codes []string) {
	names := keys(agent.labels("name", "alternateName")...)
	all.addEach(agents, names)
	all.addEach(agentURIs, links(agent.with("sameAs")))
	if len(codes) > 0 {
		all.addEach(roles, names, codes...)
	}
	if agent.isA("Person") {
		all.addEach(kinds, names, "person")
	} else if agent.isA("Organization") {
		all.addEach(kinds, names, "body", "family")
	}
	all.addLife(names, agent)
}

// addLife reads the dates of Schema.org, which the skos model also uses.
func (all facts) addLife(names []string, agent node) {
	for _, date := range agent.labels("birthDate", "foundingDate") {
		all.addEach(lives, names, lifeEvent("birth", date))
	}
	for _, date := range agent.labels("deathDate", "dissolutionDate") {
		all.addEach(lives, names, lifeEvent("death", date))
	}
}
