package bibframe

import (
	"slices"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/vocab/bf/class"
	"github.com/marclod/marclod/internal/vocab/bf/prop"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

const placeLevelCodes = "abcdfgh"

func subdivisionClass(code rune) rdf.Term {
	switch code {
	case 'k', 'v':
		return class.MADSGenreForm
	case 'y':
		return class.MADSTemporal
	case 'z':
		return class.MADSGeographic
	}
	return class.MADSTopic
}

func placeLevelClass(code rune) rdf.Term {
	switch code {
	case 'a':
		return class.MADSCountry
	case 'b':
		return class.MADSState
	case 'c':
		return class.MADSCounty
	case 'd':
		return class.MADSCity
	case 'f':
		return class.MADSCitySection
	case 'g':
		return class.MADSRegion
	}
	return class.MADSExtraterrestrialArea
}

// appendSubdivisions adds the subfields that have one of the codes to a label, each after "--".
func appendSubdivisions(label string, subfields []marc.Subfield, codes string) string {
	var stack [256]byte
	joined := append(stack[:0], label...)
	for _, s := range subfields {
		if !field.HasCode(codes, s.Code) {
			continue
		}
		value := isbd.Clean(s.Value)
		if value != "" && len(joined) > 0 {
			joined = append(joined, "--"...)
		}
		joined = append(joined, value...)
	}
	if len(joined) == len(label) {
		return label
	}
	return string(joined)
}

// subjectLinks returns the links that name the whole of a subject, and all its numbers: a number claims less than a URI.
func (c *Conversion) subjectLinks(f Field) links {
	whole := c.links(f)
	if field.LinksOf(f.Field).IsSplit() {
		whole.numbers = c.linksIn(f, f.Subfields).numbers
	}
	return whole
}

// partLinks returns the URIs of the ith part of a subdivided subject.
func (c *Conversion) partLinks(f Field, named field.Links, i int) links {
	if !named.IsSplit() {
		return links{}
	}
	l := c.linksIn(f, named.Naming(field.FirstPart+field.Referent(i)).Subfields)
	l.numbers = nil
	return l
}

// component describes one part of a subject. The node has no Term if there is no such part.
func (c *Conversion) component(label, kind rdf.Term, l links) Node {
	part := c.Node(l.concept())
	if part.IsZero() && !label.IsZero() {
		part.Term = c.out.Blank()
	}
	part.Add(prop.Type, kind)
	part.Add(prop.MADSAuthoritativeLabel, label)
	part.linkedURIs(l)
	return part
}

// components lists the first part of a subject and its subdivisions.
func (n Node) components(f Field, first Node, named field.Links) {
	var stack [8]rdf.Term
	members := append(stack[:0], first.Term)
	codes := field.SubdivisionsOf(f.Field)
	for _, s := range f.Subfields {
		if field.HasCode(codes, s.Code) {
			members = append(members, n.c.component(f.trimmed(s.Value), subdivisionClass(s.Code), n.c.partLinks(f, named, len(members))).Term)
		}
	}
	n.componentList(members)
}

func (n Node) componentList(members []rdf.Term) {
	if members = slices.DeleteFunc(members, rdf.Term.IsZero); len(members) > 0 {
		terms.AddList(&n.c.out.Graph, n.c.out.Blank, n.Term, prop.MADSComponentList, members)
	}
}

// hierarchicalPlace describes the place in a 662 or a 752. The node has no Term if the field is empty.
func (c *Conversion) hierarchicalPlace(f Field) Node {
	l := c.links(f)
	label := f.Literal(isbd.TrimSeparators(appendSubdivisions("", f.Subfields, placeLevelCodes)))
	if label.IsZero() && l.concept().IsZero() && !f.Has('6') {
		return Node{c: c}
	}
	place := c.subjectNode(l.thing(), "Place", f)
	isDescribed := place.has(prop.Type, class.MADSHierarchicalGeographic)
	place.Add(prop.Type, class.Place)
	place.Add(prop.Type, class.MADSHierarchicalGeographic)
	for form := range c.Forms(f) {
		place.Add(prop.Label, form.Literal(isbd.TrimSeparators(appendSubdivisions("", form.Subfields, placeLevelCodes))))
	}
	if isDescribed {
		place.linkedURIs(l)
		return place
	}
	place.headingSource("subjectSchemes", f)
	place.linked(l)
	var levels []rdf.Term
	for _, s := range f.Subfields {
		if name := f.trimmed(s.Value); field.HasCode(placeLevelCodes, s.Code) && !name.IsZero() {
			level := c.Node(c.out.Blank())
			level.Add(prop.Type, placeLevelClass(s.Code))
			level.Add(prop.Label, name)
			levels = append(levels, level.Term)
		}
	}
	place.componentList(levels)
	return place
}
