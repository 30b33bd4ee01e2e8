package server

import (
	"bytes"
	"cmp"
	"context"
	"net/http"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/site"
	"github.com/marclod/marclod/internal/site/negotiate"
	"github.com/marclod/marclod/internal/site/reply"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/index"
	"github.com/marclod/marclod/lod/rdf"
)

// documentLinksPage is the most links to an IRI that one RDF document lists.
const documentLinksPage = 1000

// serveAbout gives the document about any IRI that the data describes or links to.
func (s *server) serveAbout(w http.ResponseWriter, r *http.Request, form negotiate.Form) {
	t := documentTarget{iri: rdf.IRI(strings.TrimSpace(r.URL.Query().Get("uri"))).Value(), form: form}
	if unencoded := rdf.IRI(site.UnencodedParameter(r, "uri")).Value(); unencoded != "" {
		if found, _ := s.Index.Find(unencoded); found != "" || t.iri == "" { // damage shows again below
			t.iri = unencoded
		}
	}
	if t.iri == "" {
		s.refuse(w, r, http.StatusBadRequest, "Add ?uri= and an absolute IRI, percent-encoded.")
		return
	}
	var err error
	if t.found, err = s.Index.Find(t.iri); err != nil {
		s.fail(w, r, err)
		return
	}
	if t.found == "" {
		s.refuse(w, r, http.StatusNotFound, "Nothing here describes this IRI or links to it.")
		return
	}
	pathOf := func(ending string) string { return s.AboutPath(t.iri, ending) }
	if form.Ending == "" {
		var ok bool
		if t.form, ok = s.chooseForm(w, r, negotiate.AllForms(), ""); !ok {
			return
		}
		w.Header().Set("Content-Location", pathOf(t.form.Ending))
	}
	s.serveDocument(w, r, t, pathOf)
}

func setAlternates(h http.Header, offers []negotiate.Form, current negotiate.Form, pathOf func(ending string) string) {
	links := make([]string, 0, len(offers))
	for _, f := range offers {
		if f != current {
			links = append(links, "<"+pathOf(f.Ending)+`>; rel="alternate"; type="`+f.MediaType+`"`)
		}
	}
	h.Set("Link", strings.Join(links, ", "))
}

func (s *server) serveDocument(w http.ResponseWriter, r *http.Request, t documentTarget, pathOf func(ending string) string) {
	if s.unchanged(w, r, t.form.Ending) {
		return
	}
	limit := wholeDocument
	if t.form.IsHTML() {
		limit = 0 // the page reads what it shows
	}
	triples, size, err := s.Window(r.Context(), t.iri, 0, limit)
	if err != nil {
		s.fail(w, r, err)
		return
	}
	setAlternates(w.Header(), negotiate.AllForms(), t.form, pathOf)
	if t.form.IsHTML() {
		s.servePage(w, r, t, size > 0)
		return
	}
	var links []rdf.Triple
	if size == 0 || !strings.HasPrefix(t.iri, s.Base) {
		target := t.iri
		if size == 0 {
			target = t.found
		}
		var next string
		if links, next, err = s.linksTo(r.Context(), target, r.URL.Query().Get("after")); err != nil {
			s.pages.Fail(w, r, err)
			return
		}
		if next != "" {
			w.Header().Add("Link", "<"+s.AboutPath(target, t.form.Ending)+"&after="+next+`>; rel="next"`)
		}
	}
	if size > wholeDocument {
		s.streamDocument(w, r, t, links)
		return
	}
	s.sendTriples(w, r, t.form, union(triples, links))
}

func (s *server) servePage(w http.ResponseWriter, r *http.Request, t documentTarget, isDescribed bool) {
	if isDescribed || t.found == t.iri {
		s.pages.Resource(w, r, t.iri)
		return
	}
	// A hash IRI that is described, though its document is not, is one of a vocabulary.
	switch _, size, err := s.Window(r.Context(), t.found, 0, 0); {
	case err != nil:
		s.fail(w, r, err)
	case size > 0:
		s.pages.Vocabulary(w, r, t.iri)
	default:
		s.pages.Resource(w, r, t.found)
	}
}

func union(a, b []rdf.Triple) []rdf.Triple {
	if len(b) == 0 {
		return a // which has no triple twice
	}
	var g rdf.Graph
	for _, t := range slices.Concat(a, b) {
		g.Add(t.Subject, t.Predicate, t.Object)
	}
	return g.Triples()
}

// linksTo returns a page of the links to an IRI. The index names the record
// behind a link that is on one of its nodes, and that record does not have the
// property itself: it is said to refer to the IRI.
func (s *server) linksTo(ctx context.Context, iri, after string) (triples []rdf.Triple, next string, err error) {
	links, next, err := s.Index.LinksTo(iri, after, documentLinksPage)
	if err != nil {
		return nil, "", err
	}
	target, references := rdf.IRI(iri), rdf.IRI(terms.DCT+"references")
	for _, link := range links {
		t := rdf.Triple{Subject: rdf.IRI(link.Source), Predicate: rdf.IRI(link.Predicate), Object: target}
		part := index.Part{Subject: t.Subject, Predicate: t.Predicate, Object: t.Object}
		_, stated, err := s.Index.DescribePart(ctx, link.Source, part)
		if err != nil {
			return nil, "", err
		}
		if stated == 0 {
			t.Predicate = references
		}
		triples = append(triples, t)
	}
	return triples, next, nil
}

// sendTriples writes a document whole before it sends any, so that a failure has a status.
func (s *server) sendTriples(w http.ResponseWriter, r *http.Request, form negotiate.Form, triples []rdf.Triple) {
	var body bytes.Buffer
	out := rdf.NewWriter(&body, form.Format)
	if err := cmp.Or(out.Write(rdf.Term{}, triples), out.Close()); err != nil {
		s.refuseForm(w, r, form, err)
		return
	}
	reply.Send(w, r, http.StatusOK, form.ContentType(), body.Bytes())
}

func (s *server) refuseForm(w http.ResponseWriter, r *http.Request, form negotiate.Form, why error) {
	s.refuse(w, r, http.StatusNotAcceptable, "This cannot be written as "+form.MediaType+": "+why.Error())
}
