package bibframe

import (
	"iter"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/mapping"
	"github.com/marclod/marclod/internal/vocab/bf/prop"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

// Conversion is the record in hand, and the roots of its description.
type Conversion struct {
	// Record is in MARC 21, whatever the input was. It must not be changed.
	Record         *marc.Record
	Work, Instance Node

	converter *Converter
	out       *lod.Output
	read      *field.Record
	walker    mapping.Walker
	// stem begins the IRIs minted for this record.
	stem string
	// statements counts those that rules made, repeats included.
	statements int

	// What the rules of one block remember from field to field.
	administration administrationState
	items          itemState
	headings       headingState
	description    descriptionState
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

// Forms yields f, and then the 880 fields that give it in other scripts, so
// that a rule can put them all on one node. If the rule does not ask for them,
// it is called again for each 880.
func (c *Conversion) Forms(f Field) iter.Seq[Field] {
	return func(yield func(Field) bool) {
		for form := range c.walker.Forms(field.Form(f)) {
			if !yield(Field(form)) {
				return
			}
		}
	}
}

// Targets resolves the field's $0, $1 and local link subfields.
func (c *Conversion) Targets(f Field) lod.Targets {
	return c.converter.resolver.Targets(c.Record, f.Field, c.out.Report)
}

// Report notes a problem with the record.
func (c *Conversion) Report(p marc.Problem) { c.out.Report(p) }

// Node returns the node with an IRI, so that more can be said of it.
func (c *Conversion) Node(iri rdf.Term) Node { return Node{iri, c} }

// iri returns the IRI in a subfield such as $u, or the zero Term.
func (c *Conversion) iri(f Field, value string) rdf.Term {
	return c.converter.resolver.IRI(f.Tag, value, c.out.Report)
}

// isHub reports whether the record is one of LC's for a hub, whose Work is the hub itself.
func (c *Conversion) isHub() bool { return c.Record.Leader.Type() == 'q' }

func (c *Conversion) root(name string) Node { return c.Node(rdf.IRI(c.stem + name)) }

// mint returns the record's IRI for a thing of a kind ("Agent"), from the strings that identify it.
func (c *Conversion) mint(kind string, content ...string) rdf.Term {
	return mapping.Mint(c.stem, kind, content...)
}

// converted marks the field in hand as accounted for, though another field's rule makes its triples.
func (c *Conversion) converted() { c.statements++ }

// Node is a resource in the description. Its methods do nothing if given a zero Term.
type Node struct {
	rdf.Term
	c *Conversion
}

// Add states a property of n.
func (n Node) Add(property, object rdf.Term) {
	if !object.IsZero() && !n.IsZero() {
		n.c.statements++
		n.c.out.Add(n.Term, property, object)
	}
}

// New adds a blank node of the classes as a property of n, and returns it.
func (n Node) New(property rdf.Term, classes ...rdf.Term) Node {
	if n.IsZero() {
		return n
	}
	return n.Link(property, n.c.out.Blank(), classes...)
}

// Link adds the resource with an IRI, of the classes, as a property of n, and returns it.
func (n Node) Link(property, iri rdf.Term, classes ...rdf.Term) Node {
	n.Add(property, iri)
	linked := n.c.Node(iri)
	for _, class := range classes {
		linked.Add(prop.Type, class)
	}
	return linked
}
