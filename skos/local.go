package skos

import (
	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/mapping"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

// Rule converts one field of an authority record, and is called again for each of
// the field's 880s. A field for which it adds nothing counts as unconverted.
type Rule func(c *Conversion, f Field)

// StandardRule returns the built-in rule for a tag, so that a rule of your own can do
// the usual and then more. It is nil if neither MARC 21 nor UNIMARC has one. The rule
// reads any field that it is given as if it had this tag, in the flavour of the record.
func StandardRule(tag string) Rule {
	if marc21Rules.Rule(tag) == nil && unimarcRules.Rule(tag) == nil {
		return nil
	}
	return func(c *Conversion, f Field) {
		if c.v.convertAs(field.Form(f), tag) {
			c.statements++
		}
	}
}

// Conversion is the authority record in hand, and the root of its description.
type Conversion struct {
	// Record is in MARC 21 or UNIMARC, as the input was. It must not be changed.
	Record *marc.Record
	// Concept is the record's entity: an agent, where the profile makes names plain agents.
	Concept Node
	// Language is the tag of the language of cataloguing, for labels and notes, or "".
	Language string

	v *conversion
	// statements counts those that rules made, repeats included.
	statements int
}

// Field is a field for a [Rule] to convert. An 880 comes under the tag that it stands for.
type Field struct {
	*marc.Field
	// Language tags the text of an 880, and is "" for other fields.
	Language string
}

// Literal returns text of the field as a literal, without non-sorting marks
// and stray blanks. It is the zero Term if no text is left.
func (f Field) Literal(s string) rdf.Term { return mapping.Literal(s, f.Language) }

// Targets resolves the field's links.
func (c *Conversion) Targets(f Field) lod.Targets {
	return c.v.resolver.Targets(c.Record, f.Field, c.Report)
}

// Report notes a problem with the record.
func (c *Conversion) Report(p marc.Problem) { c.v.out.Report(p) }

// Node returns the node with an IRI, so that more can be said of it.
func (c *Conversion) Node(iri rdf.Term) Node { return Node{iri, c} }

// Node is a resource in the description. Its methods do nothing if given a zero Term.
type Node struct {
	rdf.Term
	c *Conversion
}

// Add states a property of n. It is written as it is: the completion neither checks it
// nor adds its inverse, as it does for what a [StandardRule] states.
func (n Node) Add(property, object rdf.Term) {
	if !n.IsZero() && !property.IsZero() && !object.IsZero() && n.c != nil {
		n.c.statements++
		n.c.v.out.Add(n.Term, property, object)
	}
}

// New adds a blank node of the classes as a property of n, and returns it.
func (n Node) New(property rdf.Term, classes ...rdf.Term) Node {
	if n.IsZero() || n.c == nil {
		return Node{}
	}
	return n.Link(property, n.c.v.out.Blank(), classes...)
}

// Link adds the resource with an IRI, of the classes, as a property of n, and returns it.
func (n Node) Link(property, iri rdf.Term, classes ...rdf.Term) Node {
	n.Add(property, iri)
	linked := Node{iri, n.c}
	for _, class := range classes {
		linked.Add(terms.RDFType, class)
	}
	return linked
}

// ownRule returns the caller's rule for a tag.
func (v *conversion) ownRule(tag string) (Rule, bool) {
	if v.rules.IsEmpty() || v.rec.Kind() != marc.Authority {
		return nil, false
	}
	return v.rules.Rule(tag)
}

// hasOwnRule reports whether a field is left to the caller's rule.
func (v *conversion) hasOwnRule(f *marc.Field) bool {
	if v.rules.IsEmpty() {
		return false
	}
	tag := f.Tag
	if link, ok := f.Linkage(); ok && tag == "880" {
		tag = link.Tag
	}
	_, ok := v.ownRule(tag)
	return ok
}

// apply reports whether the caller's rule made anything of the field.
func (v *conversion) apply(rule Rule, f field.Form) bool {
	if rule == nil {
		return false
	}
	c := &Conversion{Record: v.rec, Language: v.lang, v: v}
	c.Concept = c.Node(v.subject)
	rule(c, Field(f))
	return c.statements > 0
}

// convertAs does all for one field that is otherwise done for the record in several passes.
func (v *conversion) convertAs(f field.Form, tag string) bool {
	f = v.read.As(f, tag)
	if v.rec.IsUNIMARC() {
		v.collectUNIMARCLabel(f.Field)
		if tag == "835" {
			v.addUNIMARCSuccessor(f.Field)
		}
		return v.convertField(unimarcRules, f)
	}
	if field.IsStandIn(f.Field) {
		alternate := *f.Field
		alternate.Tag = "880"
		v.collectLabel(&alternate)
		return v.convertField(marc21Rules, f)
	}
	v.collectLabel(f.Field)
	if tag == "682" {
		v.addSuccessors(f.Field)
	}
	return v.convertField(marc21Rules, f)
}
