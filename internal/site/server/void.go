package server

import (
	"maps"
	"net/http"
	"slices"
	"strconv"
	"strings"

	"github.com/marclod/marclod/internal/site"
	"github.com/marclod/marclod/internal/site/negotiate"
	"github.com/marclod/marclod/internal/site/reply"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/index"
	"github.com/marclod/marclod/lod/rdf"
)

const voidNamespace = "http://rdfs.org/ns/void#"

// NewVoID returns a handler that gives the VoID description at any path.
func NewVoID(ix *index.Index, opts site.Options) http.Handler {
	s := newServer(ix, opts)
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if reply.Admit(w, r, reply.MethodsToRead) {
			_, form := negotiate.CutForm(r.URL.Path)
			s.serveVoID(w, r, form)
		}
	})
}

func (s *server) serveVoID(w http.ResponseWriter, r *http.Request, form negotiate.Form) {
	if form.Ending == "" {
		offers := negotiate.RDFForms()
		if strings.Contains(r.Header.Get("Accept"), "text/html") {
			offers = negotiate.AllForms()
		}
		var ok bool
		if form, ok = s.chooseForm(w, r, offers, ""); !ok {
			return
		}
	}
	if s.unchanged(w, r, form.Ending) {
		return
	}
	if form.IsHTML() { // a browser shows plain text, but would only save Turtle
		form = negotiate.Form{MediaType: "text/plain", Format: rdf.Turtle}
	}
	triples, err := s.voidTriples(s.Origin(r) + s.Prefix)
	if err != nil {
		s.fail(w, r, err)
		return
	}
	s.sendTriples(w, r, form, triples)
}

// voidTriples describes the dataset of the site whose root, with no last slash, is given.
func (s *server) voidTriples(root string) ([]rdf.Triple, error) {
	example, underBase, err := s.voidExample()
	if err != nil {
		return nil, err
	}
	void := func(name string) rdf.Term { return rdf.IRI(voidNamespace + name) }
	number := func(n int) rdf.Term { return rdf.TypedLiteral(strconv.Itoa(n), rdf.IRI(terms.XSD+"integer")) }
	document, dataset := rdf.IRI(root+site.RouteVoID), rdf.IRI(root+site.RouteVoID+"#dataset")

	var g rdf.Graph
	g.Add(document, terms.RDFType, void("DatasetDescription"))
	g.Add(document, rdf.IRI(terms.FOAF+"primaryTopic"), dataset)
	g.Add(dataset, terms.RDFType, void("Dataset"))
	g.Add(dataset, terms.DCTTitle, rdf.Literal(s.Name()))
	g.Add(dataset, rdf.IRI(terms.FOAF+"homepage"), rdf.IRI(root+"/"))
	if underBase || example == "" {
		g.Add(dataset, void("uriSpace"), rdf.Literal(s.Base))
	}
	g.Add(dataset, void("exampleResource"), rdf.IRI(example))
	g.Add(dataset, void("uriLookupEndpoint"), rdf.IRI(root+site.RouteAbout+"?uri="))
	for _, form := range negotiate.DumpForms() {
		g.Add(dataset, void("dataDump"), rdf.IRI(root+site.RouteDump+form.Ending))
	}
	if s.SPARQL != nil {
		g.Add(dataset, void("sparqlEndpoint"), rdf.IRI(root+site.RouteSPARQL))
	}
	for _, name := range [...]string{"Turtle", "N-Triples", "RDF_XML", "JSON-LD", "RDF_JSON", "RDFa"} {
		g.Add(dataset, void("feature"), rdf.IRI("http://www.w3.org/ns/formats/"+name))
	}
	g.Add(dataset, void("triples"), number(s.Stats.Triples))
	g.Add(dataset, void("entities"), number(s.Stats.Authorities+s.Stats.Resources))
	g.Add(dataset, void("classes"), number(len(s.Stats.Classes)))
	g.Add(dataset, void("properties"), number(len(s.Stats.Properties)))
	for _, scheme := range s.Stats.Schemes {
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
	partition("class", "entities", s.Stats.Classes)
	partition("property", "triples", s.Stats.Properties)
	return g.Triples(), nil
}

// voidExample returns an entity, under the base if one of the first is.
func (s *server) voidExample() (iri string, underBase bool, err error) {
	entries, _, err := s.Index.Search("", index.SearchOptions{Limit: 200, Preferred: true})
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
