package bibframe

import (
	"slices"

	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/vocab/bf/class"
	"github.com/marclod/marclod/internal/vocab/bf/prop"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

const (
	subdivisionCodes = "vxyz"
	placeLevelCodes  = "abcdfgh"
)

// subdivisionCodes returns the subfields that follow "--" in a term's label.
func (f Field) subdivisionCodes() string {
	if f.Tag == "656" {
		return "k" + subdivisionCodes
	}
	return subdivisionCodes
}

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
		if !hasCode(codes, s.Code) {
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

// componentLinks holds the URIs of a heading's first part and of each subdivision. It is nil if they have none.
type componentLinks []links

func (p componentLinks) at(i int) links {
	if i < len(p) {
		return p[i]
	}
	return links{}
}

// subdividedLinks returns the links of a subject. If URIs stand between its
// parts, each names the part before it, and none names the whole.
func (c *Conversion) subdividedLinks(f Field) (whole links, parts componentLinks) {
	whole = c.links(f)
	codes := f.subdivisionCodes()
	part, rest := splitAt(f.Subfields, codes)
	if len(rest) == 0 || whole.concept().IsZero() {
		return whole, nil
	}
	leading, part := splitAt(part, "a")
	for len(rest) > 0 {
		parts = append(parts, c.urisIn(f, part))
		_, next := splitAt(rest[1:], codes)
		part, rest = rest[:len(rest)-len(next)], next
	}
	if !slices.ContainsFunc(parts, func(l links) bool { return !l.concept().IsZero() }) {
		return whole, nil
	}
	numbers := whole.numbers
	whole = c.urisIn(f, leading)
	whole.numbers = numbers
	return whole, append(parts, c.urisIn(f, part))
}

// urisIn is linksAgain without the numbers.
func (c *Conversion) urisIn(f Field, subfields []marc.Subfield) links {
	l := c.linksAgain(f, subfields)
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
func (n Node) components(f Field, first Node, parts componentLinks) {
	var stack [8]rdf.Term
	members := append(stack[:0], first.Term)
	codes := f.subdivisionCodes()
	for _, s := range f.Subfields {
		if hasCode(codes, s.Code) {
			members = append(members, n.c.component(f.trimmed(s.Value), subdivisionClass(s.Code), parts.at(len(members))).Term)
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
	label := f.Literal(trimSeparators(appendSubdivisions("", f.Subfields, placeLevelCodes)))
	if label.IsZero() && l.concept().IsZero() && !f.Has('6') {
		return Node{c: c}
	}
	place := c.subjectNode(l.thing(), "Place", f)
	isDescribed := place.has(prop.Type, class.MADSHierarchicalGeographic)
	place.Add(prop.Type, class.Place)
	place.Add(prop.Type, class.MADSHierarchicalGeographic)
	for form := range c.Forms(f) {
		place.Add(prop.Label, form.Literal(trimSeparators(appendSubdivisions("", form.Subfields, placeLevelCodes))))
	}
	if isDescribed {
		place.linkedURIs(l)
		return place
	}
	place.headingSource("subjectSchemes", f)
	place.linked(l)
	var levels []rdf.Term
	for _, s := range f.Subfields {
		if name := f.trimmed(s.Value); hasCode(placeLevelCodes, s.Code) && !name.IsZero() {
			level := c.Node(c.out.Blank())
			level.Add(prop.Type, placeLevelClass(s.Code))
			level.Add(prop.Label, name)
			levels = append(levels, level.Term)
		}
	}
	place.componentList(levels)
	return place
}
