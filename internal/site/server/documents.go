package server

import (
	"bytes"
	"cmp"
	"net/http"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/site/negotiate"
	"github.com/marclod/marclod/internal/site/reply"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
)

// documentLinksPage is the most links to an IRI that one RDF document lists.
const documentLinksPage = 1000

// serveAbout gives the document about any IRI that the data describes or links to.
func (s *server) serveAbout(w http.ResponseWriter, r *http.Request, form negotiate.Form) {
	t := documentTarget{iri: rdf.IRI(strings.TrimSpace(r.URL.Query().Get("uri"))).Value(), form: form}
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
	triples, err := s.Index.Describe(t.iri)
	if err != nil {
		s.fail(w, r, err)
		return
	}
	if strings.HasSuffix(s.Base, "#") && strings.HasPrefix(t.iri, s.Base) {
		triples = describedAlone(triples, rdf.IRI(t.iri))
	}
	if len(triples) == 0 {
		t.iri = t.found
	}
	setAlternates(w.Header(), negotiate.AllForms(), t.form, pathOf)
	if t.form.IsHTML() {
		s.pages.Resource(w, r, t.iri, triples)
		return
	}
	if len(triples) == 0 || !strings.HasPrefix(t.iri, s.Base) {
		var next string
		if triples, next, err = s.appendLinksTo(triples, t.iri, r.URL.Query().Get("after")); err != nil {
			s.pages.Fail(w, r, err)
			return
		}
		if next != "" {
			w.Header().Add("Link", "<"+s.AboutPath(t.iri, t.form.Ending)+"&after="+next+`>; rel="next"`)
		}
	}
	s.sendTriples(w, r, t.form, triples)
}

// describedAlone keeps what is said of one subject and of the blank nodes beneath it.
func describedAlone(triples []rdf.Triple, subject rdf.Term) (kept []rdf.Triple) {
	for subjects, i := []rdf.Term{subject}, 0; i < len(subjects); i++ {
		for _, t := range triples {
			if t.Subject != subjects[i] {
				continue
			}
			if kept = append(kept, t); t.Object.IsBlank() && !slices.Contains(subjects, t.Object) {
				subjects = append(subjects, t.Object)
			}
		}
	}
	return kept
}

// appendLinksTo adds a page of the links to an IRI. The index names the record
// behind a link that is on one of its nodes, and that record does not have the
// property itself: it is said to refer to the IRI.
func (s *server) appendLinksTo(triples []rdf.Triple, iri, after string) (_ []rdf.Triple, next string, err error) {
	links, next, err := s.Index.LinksTo(iri, after, documentLinksPage)
	if err != nil {
		return nil, "", err
	}
	var g rdf.Graph
	for _, t := range triples {
		g.Add(t.Subject, t.Predicate, t.Object)
	}
	target, references := rdf.IRI(iri), rdf.IRI(terms.DCT+"references")
	for _, link := range links {
		stated, err := s.Index.Describe(link.Source)
		if err != nil {
			return nil, "", err
		}
		t := rdf.Triple{Subject: rdf.IRI(link.Source), Predicate: rdf.IRI(link.Predicate), Object: target}
		if !slices.Contains(stated, t) {
			t.Predicate = references
		}
		g.Add(t.Subject, t.Predicate, t.Object)
	}
	return g.Triples(), next, nil
}

// sendTriples writes a document whole before it sends any, so that a failure has a status.
func (s *server) sendTriples(w http.ResponseWriter, r *http.Request, form negotiate.Form, triples []rdf.Triple) {
	var body bytes.Buffer
	out := rdf.NewWriter(&body, form.Format)
	if err := cmp.Or(out.Write(rdf.Term{}, triples), out.Close()); err != nil {
		s.refuse(w, r, http.StatusNotAcceptable, "This cannot be written as "+form.MediaType+": "+err.Error())
		return
	}
	reply.Send(w, r, http.StatusOK, form.ContentType(), body.Bytes())
}
