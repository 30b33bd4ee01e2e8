package rda

import (
	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/isbd"
	reg "github.com/marclod/marclod/internal/vocab/rdaregistry"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
)

// beginReproduction makes a second manifestation for the original, if the library holds a reproduction.
func (c *Conversion) beginReproduction() {
	c.original = c.Manifestation
	if c.reproduction = c.read.Reproduction(); c.reproduction != nil {
		c.original = c.otherManifestation(rdf.IRI(c.stem + "Original"))
		c.Manifestation.link(named("rdam:reproductionOfManifestationOf"), c.original)
	}
}

// otherManifestation adds another manifestation of the record's expression, with the same title.
func (c *Conversion) otherManifestation(id rdf.Term) Node {
	m := c.entity(id, reg.Manifestation)
	m.linkBothWays("rdam:expressionManifested", c.Expression)
	title := Field{}.Literal(c.titleProper())
	m.say("rdam:titleProper", title)
	m.add(terms.RDFSLabel, title)
	return m
}

// ofOriginal returns a rule for a field that, in the record of a reproduction, describes the original.
func ofOriginal(rule Rule) Rule {
	return func(c *Conversion, f Field) {
		held := c.Manifestation
		c.Manifestation = c.original
		rule(c, f)
		c.Manifestation = held
	}
}

// convertReproduction converts 533, which describes the Manifestation or another reproduction of its original.
func convertReproduction(c *Conversion, f Field) {
	if !field.IsReproduction(f.Field) {
		c.Manifestation.say("rdam:noteOnManifestation", c.note(f, noteText(f, allText)))
		return
	}
	m := c.Manifestation
	if f.Field != c.reproduction {
		m = c.otherManifestation(c.mint("Manifestation", f.Join("35abcde", " ")))
		c.original.link(named("rdam:reproducedAsManifestation"), m)
	}
	for form := range c.Forms(f) {
		m.say("rdam:noteOnManifestation", c.note(form, noteText(form, allText)))
		m.say("rdam:categoryOfManifestation", c.note(form, isbd.Trim(form.Get('a'))))
		for imprint := range c.read.ImprintsOf(form.Field) {
			m.provide(form, imprint)
		}
		m.say("rdam:extentOfManifestation", form.trimmed(form.Get('e')))
		for series := range form.All('f') {
			m.say("rdam:seriesStatement", form.Literal(isbd.Unwrap(series)))
		}
	}
}
