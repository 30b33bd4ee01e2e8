package server

import (
	"context"
	"net/http"
	"strings"

	"github.com/marclod/marclod/internal/site"
	"github.com/marclod/marclod/internal/site/negotiate"
	"github.com/marclod/marclod/internal/site/reply"
	"github.com/marclod/marclod/internal/vocab/terms"
)

// serveRoot gives people the home page, and programs what is known of the base, or else of the dataset.
func (s *server) serveRoot(w http.ResponseWriter, r *http.Request) {
	if r.URL.RawQuery != "" {
		if t, err := s.resolveOnHost(r); err == nil && t.found != "" && strings.Contains(t.iri, "?") {
			s.serveTarget(w, r, t)
			return
		}
	}
	form, ok := s.chooseForm(w, r, negotiate.AllForms(), negotiate.EndingHTML)
	if !ok {
		return
	}
	if form.IsHTML() {
		if !s.unchanged(w, r, form.Ending) {
			s.pages.Home(w, r)
		}
		return
	}
	switch found, err := s.Index.Find(s.Base); {
	case err != nil:
		s.fail(w, r, err)
	case found != "":
		reply.SeeOther(w, s.AboutPath(s.Base, form.Ending))
	default:
		reply.SeeOther(w, s.Prefix+site.RouteVoID+form.Ending)
	}
}

// servePath dereferences a path of the site.
func (s *server) servePath(w http.ResponseWriter, r *http.Request, path string, dumps chan struct{}) {
	var t documentTarget
	var err error
	if r.URL.RawQuery != "" {
		t, err = s.resolveOnHost(r)
	}
	if err == nil && t.found == "" {
		t, err = s.resolve(s.Base, path[1:])
	}
	if err == nil && t.found == "" && r.URL.RawQuery == "" {
		t, err = s.resolveOnHost(r)
	}
	switch {
	case err != nil:
		s.fail(w, r, err)
	case t.found == "":
		s.refuse(w, r, http.StatusNotFound, reply.MessageNotFound)
	case t.iri+"#" == s.Base:
		s.serveVocabulary(w, r, t.form, dumps)
	default:
		s.serveTarget(w, r, t)
	}
}

// serveVocabulary answers for a base that ends in "#", whose one document holds everything.
func (s *server) serveVocabulary(w http.ResponseWriter, r *http.Request, form negotiate.Form, dumps chan struct{}) {
	if form.Ending == "" {
		var ok bool
		if form, ok = s.chooseForm(w, r, negotiate.AllForms(), ""); !ok {
			return
		}
	}
	if !form.IsHTML() {
		s.streamDump(w, r, form, false, dumps)
	} else if !s.unchanged(w, r, form.Ending) {
		s.pages.Home(w, r)
	}
}

// serveTarget sends a thing's client on to its document, and gives any other the document itself.
func (s *server) serveTarget(w http.ResponseWriter, r *http.Request, t documentTarget) {
	if t.form.Ending != "" {
		s.serveDocument(w, r, t, s.DocumentPaths(t.iri))
		return
	}
	_, own := negotiate.CutForm(t.iri)
	var ok bool
	if t.form, ok = s.chooseForm(w, r, negotiate.AllForms(), own.Ending); !ok {
		return
	}
	pathOf := s.DocumentPaths(t.iri)
	if t.found != t.iri || s.isHashDocument(r.Context(), t.iri, own) {
		w.Header().Set("Content-Location", pathOf(t.form.Ending))
		s.serveDocument(w, r, t, pathOf)
		return
	}
	location := pathOf(t.form.Ending)
	if r.URL.RawQuery != "" && !strings.Contains(location, "?") {
		location += "?" + r.URL.Query().Encode()
	}
	reply.SeeOther(w, location)
}

// isHashDocument tells a record that says something of itself, and has its
// things as hash IRIs, from a concept that has a few.
func (s *server) isHashDocument(ctx context.Context, iri string, own negotiate.Form) bool {
	excerpt, err := s.Excerpt(ctx, iri, site.BriefValues) // an error shows again when the document is made
	hasHashIRIs, isConcept := false, false
	for _, t := range excerpt.Triples {
		subject := t.Subject.Value()
		hasHashIRIs = hasHashIRIs || t.Subject.IsIRI() && subject != iri
		isConcept = isConcept || subject == iri && t.Predicate == terms.SKOSPrefLabel
	}
	if err != nil || !hasHashIRIs || strings.Contains(iri, "#") {
		return false
	}
	if own.Ending != "" {
		return true
	}
	_, isEntity, _ := s.Index.Entry(iri)
	return !isEntity && !isConcept
}
