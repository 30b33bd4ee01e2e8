package bibframe

import (
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/vocab/bf/class"
	"github.com/marclod/marclod/internal/vocab/bf/prop"
	"github.com/marclod/marclod/lod/rdf"
)

// vocabulary begins the IRIs of LC's code lists.
const vocabulary = "http://id.loc.gov/vocabulary/"

// plain returns a code or a number as a literal, which has no language. It is the zero Term for a blank.
func plain(s string) rdf.Term { return Field{}.Literal(s) }

// trimmed is Literal without the punctuation that ends the text.
func (f Field) trimmed(s string) rdf.Term {
	if s = isbd.TrimAsLC(s); s == "" { // which has cleaned it too
		return rdf.Term{}
	}
	return rdf.LangLiteral(s, f.Language)
}

// bracketed is trimmed for an element that may share square brackets with its neighbour.
func (f Field) bracketed(s string) rdf.Term { return f.Literal(isbd.CloseBrackets(isbd.TrimAsLC(s))) }

// labelled adds a blank node with a label, unless the label is the zero Term.
// The node returned for none ignores what is said of it.
func (n Node) labelled(property, label rdf.Term, classes ...rdf.Term) Node {
	if label.IsZero() {
		return Node{c: n.c}
	}
	node := n.New(property, classes...)
	node.Add(prop.Label, label)
	return node
}

// note adds a bf:Note, which may be of further classes.
func (n Node) note(label rdf.Term, classes ...rdf.Term) {
	node := n.labelled(prop.Note, label, class.Note)
	for _, c := range classes {
		node.Add(prop.Type, c)
	}
}

// identifier adds an identifier of a class, unless the value is blank.
func (n Node) identifier(kind rdf.Term, value string) Node {
	literal := plain(value)
	if literal.IsZero() {
		return Node{c: n.c}
	}
	node := n.New(prop.IdentifiedBy, kind)
	node.Add(prop.Value, literal)
	return node
}

// term is a member of one of LC's lists, with the label that LC gives it.
type term struct{ iri, label rdf.Term }

// lcTerm takes the path after the vocabulary's stem, such as "mstatus/n". The label may be "".
func lcTerm(path, label string) term { return term{rdf.IRI(vocabulary + path), plain(label)} }

// term links to a member of a list, and gives it the class and its label.
func (n Node) term(property, kind rdf.Term, t term) {
	n.Link(property, t.iri, kind).Add(prop.Label, t.label)
}

// status states a bf:Status.
func (n Node) status(t term) { n.term(prop.Status, class.Status, t) }

// appliesTo converts $3, the part of the resource that the field is about.
func (n Node) appliesTo(f Field) {
	if n.c.out.Err() != nil {
		return // each of a field's terms has each of its $3
	}
	for part := range f.All('3') {
		n.labelled(prop.AppliesTo, f.trimmed(part), class.AppliesTo)
	}
}

// holder returns what a field describes: usual, or for a field with a $5 the
// institution's Item. It reports false for the copy of an institution that is not wanted.
func (c *Conversion) holder(f Field, usual Node) (Node, bool) {
	code := field.Institution(f.Field)
	if code == "" {
		return usual, true
	}
	if !slices.ContainsFunc(c.converter.institutions, func(wanted string) bool { return strings.EqualFold(wanted, code) }) {
		return Node{c: c}, false
	}
	return c.copyOf(code), true
}
