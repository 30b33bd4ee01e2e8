package crossmodel

import (
	"slices"
	"strings"
)

func rdaAuthorityFacts(entity node) facts {
	all := facts{}
	all.addEach(headings, keys(entity.labels("label")...))
	all.addRDAAgent(itself, entity)
	own := links(nodes{entity})
	for _, link := range rdaLinks(entity) {
		if !slices.Contains(own, link) {
			all.add(equivalents, []string{link})
		}
	}
	for _, a := range entity.arcs() {
		switch name := localName(a.property); {
		case strings.HasPrefix(name, "variantAccessPointFor"):
			all.addEach(variants, keys(a.other.labels("nomenString")...))
		case strings.HasPrefix(name, "identifierFor"):
			for _, value := range a.other.labels("nomenString") {
				if len(a.other.to("statusOfIdentification")) == 0 {
					all.addEach(identifiers, keys(value))
				}
			}
		case isMetadataElement(a):
			all.addEach(identifiers, keys(a.other.labels("identifier")...))
		}
	}
	// The creators of an expression's work are the work's.
	for _, n := range entity.with("workExpressed") {
		for _, a := range slices.Concat(n.arcs(), n.arcsIn()) {
			isCode := strings.HasPrefix(a.other.Value(), "http://id.loc.gov/vocabulary/")
			isTerm := strings.HasPrefix(a.other.Value(), "http://rdaregistry.info/")
			isOwn := a.other == entity || a.is("sameAs") || isMetadataElement(a)
			if !isCode && !isTerm && !isOwn {
				all.addEach(seeAlso, rdaLinks(a.other))
			}
		}
	}
	return all
}
