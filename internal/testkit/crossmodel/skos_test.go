package crossmodel

import "slices"

// itself is the thing of which an authority record's facts are said.
var itself = []string{"the entity"}

func skosFacts(concept node) facts {
	all := facts{}
	all.addEach(headings, keys(concept.labels("prefLabel")...))
	all.addEach(variants, keys(concept.labels("altLabel")...))
	all.addEach(identifiers, keys(concept.labels("identifier")...))
	things := concept.to("focus")
	for _, agent := range things {
		if kind := foafKind(agent); kind != "" {
			all.add(kinds, itself, kind)
		}
		all.addLife(itself, agent)
	}
	own := links(nodes{concept})
	for _, link := range links(slices.Concat(concept.to("exactMatch", "closeMatch"), things, things.to("sameAs"))) {
		if !slices.Contains(own, link) {
			all.add(equivalents, []string{link})
		}
	}
	all.addEach(seeAlso, links(concept.to("broader", "narrower", "related")))
	return all
}
