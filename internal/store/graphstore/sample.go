package graphstore

import (
	"slices"
	"strings"

	"github.com/marclod/marclod/lod/rdf"
)

// sample is a triple by which a batch is known to be in a graph. It keeps only
// plain IRIs, for stores rewrite the rest: "" matches any term.
type sample struct{ subject, predicate, object string }

// chooseSample prefers a triple with a subject to look up, and then a later one,
// which a request that was cut short would lack.
func chooseSample(earlier sample, triples []rdf.Triple) sample {
	for _, t := range slices.Backward(triples) {
		if plainIRI(t.Subject) != "" {
			return sampleOf(t)
		}
	}
	if earlier.subject != "" || len(triples) == 0 {
		return earlier
	}
	return sampleOf(triples[len(triples)-1])
}

func sampleOf(t rdf.Triple) sample {
	return sample{plainIRI(t.Subject), plainIRI(t.Predicate), plainIRI(t.Object)}
}

// plainIRI returns the IRI if every store keeps it as it is written, and else "".
func plainIRI(t rdf.Term) string {
	const maxLength = 1000
	iri := t.Value()
	isOdd := func(r rune) bool { return r > '~' }
	if !t.IsIRI() || len(iri) > maxLength || strings.ContainsFunc(iri, isOdd) {
		return ""
	}
	if strings.Contains(iri, "./") || strings.HasSuffix(iri, ".") { // a parser may take dot segments out
		return ""
	}
	return iri
}

// pattern returns the sample in SPARQL. It has a variable, without which Virtuoso refuses SELECT *.
func (s sample) pattern() string {
	term := func(iri, variable string) string {
		if iri == "" {
			return variable
		}
		return "<" + iri + ">"
	}
	return term(s.subject, "?s") + " " + term(s.predicate, "?p") + " " + term(s.object, "?o") + " BIND(1 AS ?found)"
}

// sampleSet holds samples until a triple matches them.
type sampleSet map[sample]bool

func (set sampleSet) strike(t rdf.Triple) {
	for _, subject := range [...]string{t.Subject.Value(), ""} {
		for _, predicate := range [...]string{t.Predicate.Value(), ""} {
			delete(set, sample{subject, predicate, t.Object.Value()})
			delete(set, sample{subject, predicate, ""})
		}
	}
}
