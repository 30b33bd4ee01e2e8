package publish

import (
	"maps"
	"net/http"
	"slices"
	"strconv"
	"strings"

	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/index"
	"github.com/marclod/marclod/lod/rdf"
)

const voidNamespace = "http://rdfs.org/ns/void#"

// NewVoIDHandler returns a handler that describes the dataset in VoID, wherever
// it is mounted. The path's ending or else Accept chooses the RDF format. The
// description points to the dump and the SPARQL endpoint under
// [Options.Prefix], at /-/dump.nt, /-/dump.ttl and /-/sparql.
func NewVoIDHandler(ix *index.Index, opts Options) http.Handler {
	s := newSite(ix, opts)
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if admitMethod(w, r, methodsToRead) {
			_, form := cutForm(r.URL.Path)
			s.serveVoID(w, r, form)
		}
	})
}

func (s *site) serveVoID(w http.ResponseWriter, r *http.Request, form documentForm) {
	if form.ending == "" {
		offers := documentForms[:len(documentForms)-1]
		if strings.Contains(r.Header.Get("Accept"), "text/html") {
			offers = documentForms[:]
		}
		var ok bool
		if form, ok = s.negotiate(w, r, offers, ""); !ok {
			return
		}
	}
	if s.unchanged(w, r, form.ending) {
		return
	}
	if form.isHTML() { // a browser shows plain text, but would only save Turtle
		form = documentForm{mediaType: "text/plain", format: rdf.Turtle}
	}
	triples, err := s.voidTriples(s.origin(r) + s.Prefix)
	if err != nil {
		s.fail(w, r, err)
		return
	}
	s.sendTriples(w, r, form, triples)
}

// voidTriples describes the dataset of the site whose root, with no last slash, is given.
func (s *site) voidTriples(root string) ([]rdf.Triple, error) {
	example, underBase, err := s.voidExample()
	if err != nil {
		return nil, err
	}
	void := func(name string) rdf.Term { return rdf.IRI(voidNamespace + name) }
	number := func(n int) rdf.Term { return rdf.TypedLiteral(strconv.Itoa(n), rdf.IRI(terms.XSD+"integer")) }
	document, dataset := rdf.IRI(root+routeVoID), rdf.IRI(root+routeVoID+"#dataset")

	var g rdf.Graph
	g.Add(document, terms.RDFType, void("DatasetDescription"))
	g.Add(document, rdf.IRI(terms.FOAF+"primaryTopic"), dataset)
	g.Add(dataset, terms.RDFType, void("Dataset"))
	g.Add(dataset, terms.DCTTitle, rdf.Literal(s.title()))
	g.Add(dataset, rdf.IRI(terms.FOAF+"homepage"), rdf.IRI(root+"/"))
	if underBase || example == "" {
		g.Add(dataset, void("uriSpace"), rdf.Literal(s.Base))
	}
	g.Add(dataset, void("exampleResource"), rdf.IRI(example))
	g.Add(dataset, void("uriLookupEndpoint"), rdf.IRI(root+routeAbout+"?uri="))
	for _, form := range dumpForms() {
		g.Add(dataset, void("dataDump"), rdf.IRI(root+routeDump+form.ending))
	}
	if s.hasSPARQL {
		g.Add(dataset, void("sparqlEndpoint"), rdf.IRI(root+routeSPARQL))
	}
	for _, name := range [...]string{"Turtle", "N-Triples", "RDF_XML", "JSON-LD", "RDF_JSON", "RDFa"} {
		g.Add(dataset, void("feature"), rdf.IRI("http://www.w3.org/ns/formats/"+name))
	}
	g.Add(dataset, void("triples"), number(s.stats.Triples))
	g.Add(dataset, void("entities"), number(s.stats.Authorities+s.stats.Resources))
	g.Add(dataset, void("classes"), number(len(s.stats.Classes)))
	g.Add(dataset, void("properties"), number(len(s.stats.Properties)))
	for _, scheme := range s.stats.Schemes {
		g.Add(dataset, void("rootResource"), rdf.IRI(scheme.URI))
	}
	partition := func(kind, counted string, counts map[string]int) {
		for i, iri := range slices.Sorted(maps.Keys(counts)) {
			// VoID names a vocabulary without a last "#", but with a last "/".
			g.Add(dataset, void("vocabulary"), rdf.IRI(strings.TrimSuffix(iri[:strings.LastIndexAny(iri, "/#")+1], "#")))
			part := rdf.Blank(kind + strconv.Itoa(i))
			g.Add(dataset, void(kind+"Partition"), part)
			g.Add(part, void(kind), rdf.IRI(iri))
			g.Add(part, void(counted), number(counts[iri]))
		}
	}
	partition("class", "entities", s.stats.Classes)
	partition("property", "triples", s.stats.Properties)
	return g.Triples(), nil
}

// voidExample returns an entity, under the base if one of the first is.
func (s *site) voidExample() (iri string, underBase bool, err error) {
	entries, _, err := s.index.Search("", index.SearchOptions{Limit: 200, Preferred: true})
	for _, e := range entries {
		if strings.HasPrefix(e.URI, s.Base) {
			return e.URI, true, nil
		}
	}
	if len(entries) == 0 {
		return "", false, err
	}
	return entries[0].URI, false, nil
}
