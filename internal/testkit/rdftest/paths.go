package rdftest

import (
	"slices"
	"strings"

	"github.com/marclod/marclod/lod/rdf"
)

// Paths lists, sorted, each way from one of the roots along properties to a
// term, in short names: `Work subject label "Zinc"`, `Work language languages/fin`,
// `Instance title a Title`. A path does not go on through a root.
func Paths(triples []rdf.Triple, roots ...string) []string {
	about := map[rdf.Term][]rdf.Triple{}
	for _, t := range triples {
		about[t.Subject] = append(about[t.Subject], t)
	}
	var paths []string
	var walk func(path string, trail []rdf.Term)
	walk = func(path string, trail []rdf.Term) {
		for _, t := range about[trail[len(trail)-1]] {
			step := path + " " + shortName(t.Predicate)
			if !t.Object.IsBlank() {
				paths = append(paths, step+" "+shortName(t.Object))
			}
			if !slices.Contains(trail, t.Object) && (!t.Object.IsIRI() || !slices.Contains(roots, t.Object.Value())) {
				walk(step, append(trail, t.Object))
			}
		}
	}
	for _, root := range roots {
		walk(shortName(rdf.IRI(root)), []rdf.Term{rdf.IRI(root)})
	}
	slices.Sort(paths)
	return slices.Compact(paths)
}

// shortName keeps the last part of a term of an ontology, the list and code of one of LC's, and other IRIs whole.
func shortName(t rdf.Term) string {
	value := t.Value()
	switch {
	case t.IsLiteral() && t.Language() != "":
		return `"` + value + `"@` + t.Language()
	case t.IsLiteral() && !t.Datatype().IsZero():
		return `"` + value + `"^^` + shortName(t.Datatype())
	case t.IsLiteral():
		return `"` + value + `"`
	case value == "http://www.w3.org/1999/02/22-rdf-syntax-ns#type":
		return "a"
	}
	if code, ok := strings.CutPrefix(value, "http://id.loc.gov/vocabulary/"); ok {
		return code
	}
	for _, stem := range []string{
		"http://id.loc.gov/ontologies/", "http://id.loc.gov/datatypes/", "http://www.loc.gov/mads/", "http://www.w3.org/", "http://example.org/",
		"http://rdaregistry.info/Elements/", "http://purl.org/", "http://xmlns.com/", "https://schema.org/",
	} {
		if strings.HasPrefix(value, stem) {
			return value[strings.LastIndexAny(value, "/#")+1:]
		}
	}
	return value
}
