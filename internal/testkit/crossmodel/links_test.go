package crossmodel

func linksFacts(resource node) facts {
	all := facts{}
	for _, a := range resource.arcs() {
		switch {
		case a.is("agent"), a.relator() != "":
			all.addEach(agentURIs, links(nodes{a.other}))
		case a.is("subject", "genreForm", "classification"):
			all.addEach(subjectURIs, links(nodes{a.other}))
		default:
			all.addCited(resource, nodes{a.other})
		}
	}
	return all
}

func linksAuthorityFacts(entity node) facts {
	all := facts{}
	all.addEach(headings, keys(entity.labels("label")...))
	for _, a := range entity.arcs() {
		if a.is("exactMatch", "closeMatch", "sameAs", "focus") {
			all.addEach(equivalents, links(nodes{a.other}))
		} else {
			all.addEach(seeAlso, links(nodes{a.other}))
		}
	}
	return all
}
