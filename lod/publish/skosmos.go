package publish

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
)

// SkosmosEntry describes a vocabulary for the config.ttl of Skosmos. Show it the
// vocabulary with Add, then call WriteTurtle. The zero value works.
type SkosmosEntry struct {
	// Title names the vocabulary. The default is the name of its main scheme, the one with the most concepts.
	Title string
	// Graph is the IRI of the graph that holds the vocabulary. The default is the main scheme's.
	Graph string

	languages, schemes map[string]int
	titles             map[string]rdf.Term
	spaces             map[skosmosSite]skosmosSpace
	hasTops            bool
	// untagged counts the concepts that have no preferred label in a stated language.
	untagged int
}

// skosmosSite is a scheme, and the host of some of its concepts.
type skosmosSite struct{ scheme, host string }

// skosmosSpace is what the IRIs of so many concepts begin with.
type skosmosSpace struct {
	prefix   string
	concepts int
}

// Add takes note of the triples of one record, and does not keep the slice.
func (e *SkosmosEntry) Add(triples []rdf.Triple) {
	if e.spaces == nil {
		e.languages, e.schemes = map[string]int{}, map[string]int{}
		e.titles, e.spaces = map[string]rdf.Term{}, map[skosmosSite]skosmosSpace{}
	}
	for _, t := range triples {
		e.hasTops = e.hasTops || t.Predicate == terms.SKOSTopConceptOf
		if t.Predicate != terms.RDFType || !t.Subject.IsIRI() {
			continue
		}
		switch t.Object {
		case terms.SKOSConcept:
			e.addConcept(t.Subject, triples)
		case terms.SKOSConceptScheme:
			for _, name := range triples {
				if name.Subject == t.Subject && name.Object.IsLiteral() && (name.Predicate == terms.SKOSPrefLabel || name.Predicate == terms.DCTTitle) {
					e.titles[t.Subject.Value()] = name.Object
					break
				}
			}
		}
	}
}

func (e *SkosmosEntry) addConcept(concept rdf.Term, triples []rdf.Triple) {
	iri, scheme := concept.Value(), ""
	isTagged := false
	for _, t := range triples {
		switch {
		case t.Subject != concept:
		case t.Predicate == terms.SKOSPrefLabel && t.Object.Language() != "":
			e.languages[t.Object.Language()]++
			isTagged = true
		case t.Predicate == terms.SKOSInScheme && t.Object.IsIRI() && scheme == "":
			scheme = t.Object.Value()
		}
	}
	if !isTagged {
		e.untagged++
	}
	protocol, rest, _ := strings.Cut(iri, "//")
	host, _, _ := strings.Cut(rest, "/")
	if rest == "" {
		protocol, _, _ = strings.Cut(iri, ":")
	}
	site := skosmosSite{scheme, protocol + host}
	space, seen := e.spaces[site]
	if !seen {
		space.prefix = iri
	}
	for !strings.HasPrefix(iri, space.prefix) {
		space.prefix = space.prefix[:len(space.prefix)-1]
	}
	e.spaces[site] = skosmosSpace{space.prefix[:strings.LastIndexAny(space.prefix, "/#:=")+1], space.concepts + 1}
	e.schemes[scheme]++
}

func skosmosCommonestFirst(counts map[string]int) []string {
	return slices.SortedFunc(maps.Keys(counts), func(a, b string) int { return cmp.Or(counts[b]-counts[a], cmp.Compare(a, b)) })
}

// uriSpace is that of the host which has most of the scheme's concepts.
func (e *SkosmosEntry) uriSpace(scheme string) string {
	counts := map[string]int{}
	for site, space := range e.spaces {
		if site.scheme == scheme {
			counts[space.prefix] += space.concepts
		}
	}
	return skosmosCommonestFirst(counts)[0]
}

// WriteTurtle writes the entry as a Turtle document, which can be appended to
// config.ttl. It is an error if Add has seen no concept. Skosmos finds only labels
// that have a language tag, so a comment counts the concepts that have none.
func (e *SkosmosEntry) WriteTurtle(w io.Writer) error {
	if len(e.schemes) == 0 {
		return errors.New("there are no SKOS concepts to describe for Skosmos: convert authority or classification records")
	}
	if rdf.IRI(e.Graph).Value() != e.Graph {
		return fmt.Errorf("the graph name %q is not an absolute IRI", e.Graph)
	}
	scheme, languages := skosmosCommonestFirst(e.schemes)[0], skosmosCommonestFirst(e.languages)
	var usual string
	if len(languages) > 0 {
		usual = languages[0]
	}
	space, named := e.uriSpace(scheme), e.titles[scheme]
	title := cmp.Or(e.Title, named.Value(), "Vocabulary")
	graph := cmp.Or(e.Graph, scheme, space)

	var b strings.Builder
	b.WriteString(skosmosPrefixes)
	if e.untagged > 0 {
		fmt.Fprintf(&b, "# Concepts that Skosmos will not find, having no language tag: %d.\n", e.untagged)
		b.WriteString("# Give the language of their headings with --lang.\n")
	}
	fmt.Fprintf(&b, ":%s a skosmos:Vocabulary, void:Dataset", skosmosID(title, graph))
	say := func(property string, value rdf.Term) {
		if !value.IsZero() {
			fmt.Fprintf(&b, " ;\n    %s %v", property, value)
		}
	}
	say("dct:title", rdf.LangLiteral(title, cmp.Or(named.Language(), usual)))
	say("skosmos:shortName", rdf.Literal(title))
	for _, language := range languages {
		say("skosmos:language", rdf.Literal(language))
	}
	if usual != "" {
		say("skosmos:defaultLanguage", rdf.Literal(usual))
	}
	say("void:uriSpace", rdf.Literal(space))
	say("skosmos:mainConceptScheme", rdf.IRI(scheme))
	say("skosmos:sparqlGraph", rdf.IRI(graph))
	fmt.Fprintf(&b, " ;\n    skosmos:showTopConcepts %t ;\n    dct:subject :cat_library .\n%s", e.hasTops, skosmosCategory)
	_, err := io.WriteString(w, b.String())
	return err
}

// skosmosID is the vocabulary's name in Skosmos's URLs. It is ASCII, so a title in another script gives way to the graph's name.
func skosmosID(title, graph string) string {
	if _, rest, ok := strings.Cut(graph, "://"); ok {
		graph = rest
	}
	if strings.ContainsFunc(title, func(r rune) bool { return r > '~' }) {
		title = ""
	}
	for _, name := range []string{title, graph} {
		words := strings.FieldsFunc(strings.ToLower(name), func(r rune) bool { return (r < 'a' || r > 'z') && (r < '0' || r > '9') })
		if id := strings.Join(words[:min(len(words), 6)], "-"); id != "" && id[0] >= 'a' && id != "config" {
			return id
		}
	}
	return "vocabulary"
}

const skosmosPrefixes = `@prefix : <#> .
@prefix dct: <http://purl.org/dc/terms/> .
@prefix skos: <http://www.w3.org/2004/02/skos/core#> .
@prefix skosmos: <http://purl.org/net/skosmos#> .
@prefix void: <http://rdfs.org/ns/void#> .

`

// skosmosCategory is there because the front page of Skosmos lists vocabularies by category.
const skosmosCategory = `
:categories a skos:ConceptScheme .
:cat_library a skos:Concept ;
    skos:prefLabel "Library vocabularies"@en ;
    skos:inScheme :categories ;
    skos:topConceptOf :categories .
`
