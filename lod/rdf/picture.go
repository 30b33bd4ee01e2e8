package rdf

import (
	"hash/fnv"
	"io"
	"strings"

	"github.com/marclod/marclod/internal/site/drawing"
)

// hubUses is how often a record must name a resource that it does not describe,
// such as a thesaurus, for copies to be clearer than long edges.
const hubUses = 4

// picture turns the triples of one record into nodes and edges.
type picture struct {
	drawing.Graph
	prefixes *prefixTable
	places   map[Term]int // in Nodes
}

// draw returns the picture of a record. Its focus is name if the record
// describes that, and else the first subject.
func draw(prefixes *prefixTable, name Term, triples []Triple) drawing.Graph {
	p := picture{prefixes: prefixes, places: map[Term]int{}}
	for _, t := range triples {
		p.shared(t.Subject)
	}
	subjects := len(p.Nodes)
	if subjects > 0 {
		p.Nodes[p.places[name]].Focus = true
	}
	uses := map[Term]int{}
	for _, t := range triples {
		uses[t.Object]++
	}
	for _, t := range triples {
		from := p.places[t.Subject]
		to, seen := p.places[t.Object]
		onlyNamed := t.Object.IsIRI() && (!seen || to >= subjects)
		isClass := onlyNamed && t.Predicate.value == rdfNamespace+"type"
		switch {
		case isClass && t.Subject.IsBlank():
			p.addClass(&p.Nodes[from], t.Object)
			continue
		case isClass, t.Object.IsLiteral(), t.Object.value == rdfNamespace+"nil":
			to = p.add(t.Object, t.String()) // at each use, or they would tie all together
		case onlyNamed && uses[t.Object] >= hubUses:
			to = p.add(t.Object, t.Object.String()) // one ID, so only SVG repeats it
		default:
			to = p.shared(t.Object)
		}
		p.Edges = append(p.Edges, drawing.Edge{From: from, To: to, Label: p.predicateName(t.Predicate.value)})
	}
	return p.Graph
}

// shared returns the one node of a resource.
func (p *picture) shared(t Term) int {
	place, ok := p.places[t]
	if !ok {
		place = p.add(t, t.String())
		p.places[t] = place
	}
	return place
}

// add makes a node. Its ID depends on key alone, so that records and batches agree on it.
func (p *picture) add(t Term, key string) int {
	hash := fnv.New64a()
	_, _ = io.WriteString(hash, key) // a hash takes all it is given
	node := drawing.Node{ID: hash.Sum64(), Blank: t.IsBlank(), Literal: t.IsLiteral()}
	switch {
	case t.IsIRI():
		node.Label, node.Title, node.Link = p.name(t.value), t.value, t.value
	case t.IsLiteral():
		node.Label, node.Title = t.value, t.value
		if language := t.Language(); language != "" {
			node.Note = "@" + language
		} else if datatype := t.Datatype(); !datatype.IsZero() {
			node.Note = p.name(datatype.value)
		}
	}
	p.Nodes = append(p.Nodes, node)
	return len(p.Nodes) - 1
}

func (p *picture) addClass(blank *drawing.Node, class Term) {
	if blank.Label != "" {
		blank.Label += ", "
		blank.Title += "\n"
	}
	blank.Label += p.name(class.value)
	blank.Title += class.value
}

// name returns the prefixed name of an IRI, or else the IRI.
func (p *picture) name(iri string) string {
	id := p.prefixes.find(iri)
	if id == noPrefix {
		return iri
	}
	prefix := p.prefixes.all[id]
	return prefix.name + ":" + iri[len(prefix.namespace):]
}

// predicateName is name without "http://", for an edge has only one line.
func (p *picture) predicateName(iri string) string {
	return strings.TrimPrefix(strings.TrimPrefix(p.name(iri), "http://"), "https://")
}
