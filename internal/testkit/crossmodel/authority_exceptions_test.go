package crossmodel

import (
	"slices"
	"strings"

	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/marc"
)

var authorityExceptions = []exception{
	uncertainLives,
	{
		reason:  "skos prefers a label in each language (7XX), where the others label by the one heading",
		aspects: []aspect{headings}, has: "skos",
		when: func(g gap) bool { return g.isTextOf("abcd", "7XX") },
	},
	{
		reason:  "a heading in its original script (7XX) is a variant in skos, and authorized in rda",
		aspects: []aspect{variants}, has: "skos",
		when: func(g gap) bool { return g.isTextOf("abcd", "7XX") },
	},
	{
		reason:  "in SKOS, a preferred label is never also a variant",
		aspects: []aspect{variants}, lacks: "skos",
		when: func(g gap) bool { return g.says("skos", headings) },
	},
	{
		reason:  "skos has the numbers of other files as mappings or not at all, and rda as nomens",
		aspects: []aspect{identifiers}, has: "rda",
		when: func(g gap) bool {
			if g.record.IsUNIMARC() {
				return g.isTextOf("a", "010", "017", "033", "035") || g.isIn(g.record.Control("003"))
			}
			return g.isTextOf("a", "024", "035")
		},
	},
	{
		reason:  "rda keeps a number in a $0 or $1, which skos can only follow to a URI",
		aspects: []aspect{identifiers}, has: "rda",
		when: func(g gap) bool { return g.isTextOf("01", "024", "1XX", "7XX") },
	},
	{
		reason:  "skos writes the source of a 024 before its number, and rda beside it",
		aspects: []aspect{identifiers}, has: "skos",
		when: func(g gap) bool {
			for f := range g.record.All("024") {
				if g.isIn(f.Get('2') + " " + f.Get('a')) {
					return true
				}
			}
			return false
		},
	},
	{
		reason:  "links follows link subfields only, and makes no URI of a number in $a or an address in $u",
		aspects: []aspect{equivalents}, lacks: "links",
		when: func(g gap) bool { return len(g.linkingFields()) == 0 },
	},
	{
		reason:  "skos relates concepts by see-also references only, not by attributes or the parts of a heading",
		aspects: []aspect{seeAlso}, lacks: "skos",
		when: func(g gap) bool { return g.isLinkedOnlyOutside("5XX") },
	},
	{
		reason:  "of the URIs in a see-also reference, skos takes the one of a concept in its own file",
		aspects: []aspect{seeAlso}, lacks: "skos",
		when: func(g gap) bool { return slices.ContainsFunc(g.linkingFields(), g.followsInSKOS) },
	},
	{
		reason:  "a see-also reference that has only an ISNI ($o) names no concept",
		aspects: []aspect{seeAlso}, lacks: "skos",
		when: func(g gap) bool { return g.isLinkedBy("5XX") && strings.Contains(g.thing[0], "//isni.org/") },
	},
}

// followsInSKOS reports whether skos has a link from the field.
func (g gap) followsInSKOS(f *marc.Field) bool {
	var resolver lod.Resolver
	concepts := resolver.Targets(g.record, f, nil).Authorities
	return f.Is("5XX") && slices.ContainsFunc(g.all["skos"][seeAlso], func(link fact) bool {
		return gap{fact: link}.isAmong(concepts)
	})
}
