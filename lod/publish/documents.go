package publish

import (
	"bytes"
	"cmp"
	"net/http"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
)

// documentLinksPage is the most links to an IRI that one RDF document lists.
const documentLinksPage = 1000

// serveRoot gives people the home page, and programs what is known of the base, or else of the dataset.
func (s *site) serveRoot(w http.ResponseWriter, r *http.Request) {
	if r.URL.RawQuery != "" {
		if t, err := s.resolveOnHost(r); err == nil && t.found != "" && strings.Contains(t.iri, "?") {
			s.serveTarget(w, r, t)
			return
		}
	}
	form, ok := s.negotiate(w, r, documentForms[:], endingHTML)
	if !ok {
		return
	}
	if form.isHTML() {
		if !s.unchanged(w, r, form.ending) {
			s.homePage(w, r)
		}
		return
	}
	switch found, err := s.index.Find(s.Base); {
	case err != nil:
		s.fail(w, r, err)
	case found != "":
		seeOther(w, s.aboutPath(s.Base, form.ending))
	default:
		seeOther(w, s.Prefix+routeVoID+form.ending)
	}
}

// servePath dereferences a path of the site.
func (s *site) servePath(w http.ResponseWriter, r *http.Request, path string, dumps chan struct{}) {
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
		s.refuse(w, r, http.StatusNotFound, messageNotFound)
	case t.iri+"#" == s.Base:
		s.serveVocabulary(w, r, t.form, dumps)
	default:
		s.serveTarget(w, r, t)
	}
}

// resolveOnHost takes the whole request as it would be on the base's host. That
// finds IRIs that have a query, or whose base ends in the middle of a segment.
func (s *site) resolveOnHost(r *http.Request) (t documentTarget, err error) {
	origin, _ := splitOrigin(s.Base)
	switch path := escapeForPath(requestPath(r)); {
	case origin == "":
	case r.URL.RawQuery != "":
		t.iri, t.found, err = s.findSpelling(origin, path+"?"+r.URL.RawQuery)
	default:
		return s.resolve(origin, path)
	}
	return t, err
}

// serveVocabulary answers for a base that ends in "#", whose one document holds everything.
func (s *site) serveVocabulary(w http.ResponseWriter, r *http.Request, form documentForm, dumps chan struct{}) {
	if form.ending == "" {
		var ok bool
		if form, ok = s.negotiate(w, r, documentForms[:], ""); !ok {
			return
		}
	}
	if !form.isHTML() {
		s.streamDump(w, r, form, false, dumps)
	} else if !s.unchanged(w, r, form.ending) {
		s.homePage(w, r)
	}
}

// serveTarget sends a thing's client on to its document, and gives any other the document itself.
func (s *site) serveTarget(w http.ResponseWriter, r *http.Request, t documentTarget) {
	if t.form.ending != "" {
		s.serveDocument(w, r, t, s.documentPaths(t.iri))
		return
	}
	_, own := cutForm(t.iri)
	var ok bool
	if t.form, ok = s.negotiate(w, r, documentForms[:], own.ending); !ok {
		return
	}
	pathOf := s.documentPaths(t.iri)
	if t.found != t.iri || s.isHashDocument(t.iri, own) {
		w.Header().Set("Content-Location", pathOf(t.form.ending))
		s.serveDocument(w, r, t, pathOf)
		return
	}
	location := pathOf(t.form.ending)
	if r.URL.RawQuery != "" && !strings.Contains(location, "?") {
		location += "?" + r.URL.Query().Encode()
	}
	seeOther(w, location)
}

// isHashDocument tells a record that says something of itself, and has its
// things as hash IRIs, from a concept that has a few.
func (s *site) isHashDocument(iri string, own documentForm) bool {
	triples, err := s.index.Describe(iri) // an error shows again when the document is made
	hasHashIRIs, isConcept := false, false
	for _, t := range triples {
		subject := t.Subject.Value()
		hasHashIRIs = hasHashIRIs || t.Subject.IsIRI() && subject != iri
		isConcept = isConcept || subject == iri && t.Predicate == terms.SKOSPrefLabel
	}
	if err != nil || !hasHashIRIs || strings.Contains(iri, "#") {
		return false
	}
	if own.ending != "" {
		return true
	}
	_, isEntity, _ := s.index.Entry(iri)
	return !isEntity && !isConcept
}

// documentPaths returns the paths of an IRI's documents by ending. It avoids
// one that is itself an IRI of the data, as "x.rdf" may be beside "x".
func (s *site) documentPaths(iri string) func(ending string) string {
	return func(ending string) string {
		if found, _ := s.index.Find(iri + ending); found != "" {
			return s.aboutPath(iri, ending)
		}
		return s.documentPath(iri, ending)
	}
}

// serveAbout gives the document about any IRI that the data describes or links to.
func (s *site) serveAbout(w http.ResponseWriter, r *http.Request, form documentForm) {
	t := documentTarget{iri: rdf.IRI(strings.TrimSpace(r.URL.Query().Get("uri"))).Value(), form: form}
	if t.iri == "" {
		s.refuse(w, r, http.StatusBadRequest, "Add ?uri= and an absolute IRI, percent-encoded.")
		return
	}
	var err error
	if t.found, err = s.index.Find(t.iri); err != nil {
		s.fail(w, r, err)
		return
	}
	if t.found == "" {
		s.refuse(w, r, http.StatusNotFound, "Nothing here describes this IRI or links to it.")
		return
	}
	pathOf := func(ending string) string { return s.aboutPath(t.iri, ending) }
	if form.ending == "" {
		var ok bool
		if t.form, ok = s.negotiate(w, r, documentForms[:], ""); !ok {
			return
		}
		w.Header().Set("Content-Location", pathOf(t.form.ending))
	}
	s.serveDocument(w, r, t, pathOf)
}

func setAlternates(h http.Header, offers []documentForm, current documentForm, pathOf func(ending string) string) {
	links := make([]string, 0, len(offers))
	for _, f := range offers {
		if f != current {
			links = append(links, "<"+pathOf(f.ending)+`>; rel="alternate"; type="`+f.mediaType+`"`)
		}
	}
	h.Set("Link", strings.Join(links, ", "))
}

func (s *site) serveDocument(w http.ResponseWriter, r *http.Request, t documentTarget, pathOf func(ending string) string) {
	if s.unchanged(w, r, t.form.ending) {
		return
	}
	triples, err := s.index.Describe(t.iri)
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
	setAlternates(w.Header(), documentForms[:], t.form, pathOf)
	if t.form.isHTML() {
		s.resourcePage(w, r, t.iri, triples)
		return
	}
	if len(triples) == 0 || !strings.HasPrefix(t.iri, s.Base) {
		var next string
		if triples, next, err = s.appendLinksTo(triples, t.iri, r.URL.Query().Get("after")); err != nil {
			s.failPage(w, r, err)
			return
		}
		if next != "" {
			w.Header().Add("Link", "<"+s.aboutPath(t.iri, t.form.ending)+"&after="+next+`>; rel="next"`)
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
func (s *site) appendLinksTo(triples []rdf.Triple, iri, after string) (_ []rdf.Triple, next string, err error) {
	links, next, err := s.index.LinksTo(iri, after, documentLinksPage)
	if err != nil {
		return nil, "", err
	}
	var g rdf.Graph
	for _, t := range triples {
		g.Add(t.Subject, t.Predicate, t.Object)
	}
	target, references := rdf.IRI(iri), rdf.IRI(terms.DCT+"references")
	for _, link := range links {
		stated, err := s.index.Describe(link.Source)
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
func (s *site) sendTriples(w http.ResponseWriter, r *http.Request, form documentForm, triples []rdf.Triple) {
	var body bytes.Buffer
	out := rdf.NewWriter(&body, form.format)
	if err := cmp.Or(out.Write(rdf.Term{}, triples), out.Close()); err != nil {
		s.refuse(w, r, http.StatusNotAcceptable, "This cannot be written as "+form.mediaType+": "+err.Error())
		return
	}
	sendPageBytes(w, r, http.StatusOK, form.contentType(), body.Bytes())
}
