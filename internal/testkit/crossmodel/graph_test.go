package crossmodel

import (
	"slices"
	"strings"

	"github.com/marclod/marclod/lod/rdf"
)

const relators = "http://id.loc.gov/vocabulary/relators/"

// node is a term in one model's output for one record. Properties and classes go by their local names.
type node struct {
	rdf.Term
	graph *graph
}

// arc is a statement, as one of its two ends sees it.
type arc struct {
	property string // an IRI
	other    node
}

type graph struct{ out, in map[rdf.Term][]arc }

// rootOf indexes the triples, and returns the node of the subject.
func rootOf(subject rdf.Term, triples []rdf.Triple) node {
	g := &graph{out: map[rdf.Term][]arc{}, in: map[rdf.Term][]arc{}}
	for _, t := range triples {
		g.out[t.Subject] = append(g.out[t.Subject], arc{t.Predicate.Value(), node{t.Object, g}})
		if !t.Object.IsLiteral() {
			g.in[t.Object] = append(g.in[t.Object], arc{t.Predicate.Value(), node{t.Subject, g}})
		}
	}
	return node{subject, g}
}

func localName(iri string) string { return iri[strings.LastIndexAny(iri, "/#")+1:] }

func (a arc) is(properties ...string) bool { return slices.Contains(properties, localName(a.property)) }

// relator returns the code of a property that is one of LC's relators, or "".
func (a arc) relator() string {
	if code, ok := strings.CutPrefix(a.property, relators); ok {
		return code
	}
	return ""
}

func (n node) arcs() []arc { return n.graph.out[n.Term] }

func (n node) arcsIn() []arc { return n.graph.in[n.Term] }

// to returns the values of the properties.
func (n node) to(properties ...string) nodes { return ends(n.arcs(), properties) }

// from returns what has n as a value of the properties.
func (n node) from(properties ...string) nodes { return ends(n.arcsIn(), properties) }

func ends(arcs []arc, properties []string) nodes {
	var found nodes
	for _, a := range arcs {
		if a.is(properties...) {
			found = append(found, a.other)
		}
	}
	return found
}

func (n node) isA(classes ...string) bool {
	return slices.ContainsFunc(n.to("type"), func(class node) bool {
		return slices.Contains(classes, localName(class.Value()))
	})
}

// labels returns the text of a literal, or else the node's values of the properties.
func (n node) labels(properties ...string) []string {
	if n.IsLiteral() {
		return []string{n.Value()}
	}
	return n.to(properties...).values()
}

// with returns n and the values of the properties.
func (n node) with(properties ...string) nodes { return append(nodes{n}, n.to(properties...)...) }

type nodes []node

func (all nodes) to(properties ...string) nodes {
	var found nodes
	for _, n := range all {
		found = append(found, n.to(properties...)...)
	}
	return found
}

func (all nodes) ofClass(classes ...string) nodes {
	return slices.DeleteFunc(slices.Clone(all), func(n node) bool { return !n.isA(classes...) })
}

func (all nodes) values() []string {
	var values []string
	for _, n := range all {
		values = append(values, n.Value())
	}
	return values
}
