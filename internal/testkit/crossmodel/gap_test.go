package crossmodel

import (
	"slices"
	"strings"

	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/marc/unimarc"
)

// gap is a fact that one model has and another lacks. Its methods are what exceptions may ask of it.
type gap struct {
	fact
	aspect     aspect
	has, lacks string
	record     *marc.Record
	// all has the facts of each model.
	all map[string]facts
}

// says reports whether a model has the gap's thing in an aspect.
func (g gap) says(model string, a aspect) bool {
	return slices.ContainsFunc(g.all[model][a], fact{thing: g.thing}.agreesWith)
}

// rolesInDC returns the relators that dc gives the gap's agent.
func (g gap) rolesInDC() []string {
	var found []string
	for _, role := range g.all["dc"][roles] {
		if overlap(role.thing, g.thing) {
			found = append(found, role.said...)
		}
	}
	return found
}

// marc21 returns a bibliographic record with the tags of MARC 21, and any other as it is.
func (g gap) marc21() *marc.Record {
	if g.record.IsMARC21() || g.record.Kind() != marc.Bibliographic {
		return g.record
	}
	converted, _ := unimarc.ToMARC21(g.record, unimarc.Options{})
	return converted
}

// isIn reports whether a text has the words of the gap's thing.
func (g gap) isIn(text string) bool {
	if g.aspect == classNumbers {
		text = withoutCutMarks(text)
	}
	return strings.Contains(" "+strings.Join(keys(text), "")+" ", " "+g.thing[0]+" ")
}

// isTextOf reports whether one of the fields, or its 880, has the gap's thing in the subfields.
func (g gap) isTextOf(codes string, tags ...string) bool {
	for f := range g.marc21().All() {
		if hasTag(f, tags...) && g.isIn(f.Join(codes, " ")) {
			return true
		}
	}
	return false
}

// hasTag lets an 880 go by the tag of its partner.
func hasTag(f *marc.Field, tags ...string) bool {
	if link, ok := f.Linkage(); ok && f.Tag == "880" {
		return (&marc.Field{Tag: link.Tag}).Is(tags...)
	}
	return f.Is(tags...)
}

// linkingFields returns the fields, in the record's own flavour, whose link subfields give the gap's URI.
func (g gap) linkingFields() []*marc.Field {
	var found []*marc.Field
	var resolver lod.Resolver
	for f := range g.record.All() {
		targets := resolver.Targets(g.record, f, nil)
		if g.isAmong(targets.Authorities) || g.isAmong(targets.Things) {
			found = append(found, f)
		}
	}
	return found
}

func (g gap) isAmong(iris []rdf.Term) bool {
	return slices.ContainsFunc(iris, func(iri rdf.Term) bool { return overlap(g.thing, links(nodes{{Term: iri}})) })
}

// isLinkedOnlyOutside reports a URI that some field links to, but none with the tags.
func (g gap) isLinkedOnlyOutside(tags ...string) bool {
	fields := g.linkingFields()
	return len(fields) > 0 && !slices.ContainsFunc(fields, func(f *marc.Field) bool { return f.Is(tags...) })
}

// isLinkedBy reports a URI that a field with one of the tags links to.
func (g gap) isLinkedBy(tags ...string) bool {
	return slices.ContainsFunc(g.linkingFields(), func(f *marc.Field) bool { return f.Is(tags...) })
}
