package rda

import (
	"iter"
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/mapping"
	reg "github.com/marclod/marclod/internal/vocab/rdaregistry"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

// Conversion is the record in hand, and the roots of its description.
type Conversion struct {
	// Record is in MARC 21, whatever the input was. It must not be changed.
	Record                          *marc.Record
	Work, Expression, Manifestation Node

	converter *Converter
	out       *lod.Output
	// stem begins the IRIs minted for this record.
	stem   string
	read   *field.Record
	walker mapping.Walker
	// main is the manifestation, or the entity of an authority record; metadata is the record itself.
	main, metadata Node
	// heading is the nomen that an authority record establishes.
	heading     Node
	isAuthority bool
	// established is the heading of an authority record.
	established *marc.Field
	// isAggregate is set for a collection, whose Work and Expression are the aggregating ones.
	isAggregate bool
	// reproduction is the 533 that describes the Manifestation, if one does. The
	// record's imprint and extent then describe the original.
	reproduction *marc.Field
	original     Node
	// statements counts those that rules made, repeats included.
	statements  int
	tookTargets bool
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

// trimmed is Literal without the punctuation that leads on to the next element.
func (f Field) trimmed(s string) rdf.Term { return f.Literal(isbd.Element(s)) }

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
	c.tookTargets = true
	return c.converter.resolver.Targets(c.Record, f.Field, c.out.Report)
}

// links resolves the links of a heading in all its scripts, by what each names.
func (c *Conversion) links(f Field) mapping.Links {
	c.tookTargets = true
	links := mapping.LinksOf(&c.converter.resolver, c.Record, f.Field, c.out.Report)
	for form := range c.Forms(f) {
		if form.Field != f.Field {
			mapping.Merge(&links.Targets, mapping.LinksOf(&c.converter.resolver, c.Record, form.Field, c.out.Report).Targets)
		}
	}
	return links
}

func allIRIs(t lod.Targets) iter.Seq[rdf.Term] {
	return func(yield func(rdf.Term) bool) {
		for _, list := range [...][]rdf.Term{t.Authorities, t.Things} {
			for _, iri := range list {
				if !yield(iri) {
					return
				}
			}
		}
	}
}

// Report notes a problem with the record.
func (c *Conversion) Report(p marc.Problem) { c.out.Report(p) }

// Node returns the node with an IRI, so that more can be said of it.
func (c *Conversion) Node(iri rdf.Term) Node { return Node{Term: iri, c: c} }

// Item adds the copy that a field is about to the description, and returns it:
// that of the institution in $5, or else the record's own.
func (c *Conversion) Item(f Field) Node {
	holder := isbd.MintedForm(isbd.Element(f.Get('5')))
	if holder == "" {
		return c.item(rdf.IRI(c.stem + "Item"))
	}
	item := c.item(c.mint("Item", holder))
	item.say("rdai:custodianAgent", rdf.Literal(holder))
	return item
}

func (c *Conversion) item(iri rdf.Term) Node {
	item := c.entity(iri, reg.Item)
	item.linkBothWays("rdai:manifestationExemplified", c.Manifestation)
	return item
}

// entity gives an IRI its class.
func (c *Conversion) entity(iri rdf.Term, class reg.Entity) Node {
	n := Node{iri, c, class}
	c.out.Add(iri, terms.RDFType, n.elements().class)
	return n
}

// has reports whether the record describes an entity of a class.
func (c *Conversion) has(class reg.Entity) bool {
	if c.isAuthority {
		return c.main.class.IsA(class) || class == reg.Work && !c.Work.IsZero()
	}
	return class.IsResource() || class == reg.AnyEntity
}

// root returns the record's entity of a class that it has.
func (c *Conversion) root(f Field, class reg.Entity) Node {
	switch {
	case class == reg.Work:
		return c.Work
	case c.isAuthority:
		return c.main
	case class == reg.Expression:
		return c.Expression
	case class == reg.Item:
		return c.Item(f)
	}
	return c.Manifestation
}

// say states an element of the record's entity that is its domain, if there is one.
func (c *Conversion) say(f Field, name string, object rdf.Term) {
	if e := named(name); !object.IsZero() && c.has(e.Domain) {
		c.root(f, e.Domain).describe(e, object)
	}
}

// iri returns the IRI in a subfield such as $u, or the zero Term.
func (c *Conversion) iri(f Field, value string) rdf.Term {
	return c.converter.resolver.IRI(f.Tag, value, c.out.Report)
}

// mint returns the record's IRI for a thing of a kind ("Person"), from the strings that identify it.
func (c *Conversion) mint(kind string, content ...string) rdf.Term {
	return mapping.Mint(c.stem, kind, content...)
}

// converted marks the field in hand as accounted for, though its triples are made elsewhere.
func (c *Conversion) converted() { c.statements++ }

// Node is a resource in the description. Its methods do nothing if given a zero Term.
type Node struct {
	rdf.Term
	c     *Conversion
	class reg.Entity
}

// Add states a property of n. An RDA element may be given by any IRI that
// [Element] takes, and is written as the options ask.
func (n Node) Add(property, object rdf.Term) {
	if strings.Contains(property.Value(), "rdaregistry.info/Elements/") {
		if e := reg.Lookup(property.Value()); e != nil {
			n.set(known(e), object)
			return
		}
	}
	n.add(property, object)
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
	linked := Node{Term: iri, c: n.c}
	for _, class := range classes {
		linked.add(terms.RDFType, class)
	}
	return linked
}

func (n Node) add(property, object rdf.Term) {
	if !object.IsZero() && !n.IsZero() && n.c != nil {
		n.c.statements++
		n.c.out.Add(n.Term, property, object)
	}
}

func (n Node) say(name string, object rdf.Term) {
	if !object.IsZero() {
		n.describe(named(name), object)
	}
}

func (n Node) set(e *element, object rdf.Term) { n.link(e, Node{Term: object, c: n.c}) }

func (n Node) link(e *element, to Node) {
	if n.IsZero() || to.IsZero() || n.c == nil {
		return
	}
	v := n.c.converter
	n.add(e.term(v), to.Term)
	if v.inverses && e.inverse != nil && !to.IsLiteral() {
		if !to.class.IsA(e.inverse.Domain) {
			n.c.entity(to.Term, e.inverse.Domain)
		}
		to.add(e.inverse.term(v), n.Term)
	}
}

// linkBothWays is for the links that hold a description together.
func (n Node) linkBothWays(name string, to Node) {
	e := named(name)
	n.link(e, to)
	to.link(e.inverse, n)
}

func (n Node) elements() *entityElementSet { return &registry().entities[n.class] }
