package rdf

import "slices"

// Match returns the triples that have the given terms, in the order they were
// added. A zero Term matches any term. The slice is the caller's, so the graph
// may be changed in a loop over it. Match reads the whole graph.
func (g *Graph) Match(s, p, o Term) []Triple {
	pattern := Triple{s, p, o}
	var found []Triple
	for _, t := range g.triples {
		if pattern.matches(t) {
			found = append(found, t)
		}
	}
	return found
}

// Remove deletes the triples that [Graph.Match] would return, and returns their
// number. The rest keep their order. [IRI] gives the zero Term for text that is
// no IRI, so check a term made from data: here it would match everything.
func (g *Graph) Remove(s, p, o Term) int {
	before := len(g.triples)
	g.triples = slices.DeleteFunc(g.triples, Triple{s, p, o}.matches)
	if len(g.triples) < before {
		g.index(len(g.slots))
	}
	return before - len(g.triples)
}

// matches takes t as a pattern.
func (t Triple) matches(other Triple) bool {
	return t.Subject.matches(other.Subject) && t.Predicate.matches(other.Predicate) && t.Object.matches(other.Object)
}

func (t Term) matches(other Term) bool { return t.IsZero() || t == other }
