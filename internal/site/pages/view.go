package pages

import (
	"net/url"
	"strings"

	"github.com/marclod/marclod/lod/rdf"
)

// view holds what is known while one page is made.
type view struct {
	site  *Pages
	iri   string
	query url.Values
	// lang is the language to show labels in. chosenLang is the one asked for, which links pass on.
	lang, chosenLang string
	about            map[rdf.Term][]rdf.Triple
	// core are the entities that are shown as one record, such as a work and its instance.
	subjects, core []rdf.Term
	labels         map[string]phrase
	names          map[rdf.Term]string
	nodes, lists   int
	err            error
}

func (s *Pages) newView(iri string, triples []rdf.Triple) *view {
	v := &view{site: s, iri: iri, about: map[rdf.Term][]rdf.Triple{}, labels: map[string]phrase{}, names: map[rdf.Term]string{}}
	for _, t := range triples {
		if t.Subject.IsIRI() && v.about[t.Subject] == nil {
			v.subjects = append(v.subjects, t.Subject)
		}
		v.about[t.Subject] = append(v.about[t.Subject], t)
	}
	if self := rdf.IRI(iri); strings.Contains(iri, "#") && !s.isOurs(iri) && v.about[self] != nil {
		v.core = []rdf.Term{self}
		return v
	}
	for _, fragment := range [...]string{"", "Instance", "Manifestation", "Expression", "Work"} {
		for _, subject := range v.subjects {
			if fragmentOf(subject) == fragment {
				v.core = append(v.core, subject)
			}
		}
	}
	if len(v.core) == 0 && len(v.subjects) > 0 {
		v.core = v.subjects[:1]
	}
	return v
}

func fragmentOf(t rdf.Term) string {
	_, fragment, _ := strings.Cut(t.Value(), "#")
	return fragment
}

// note keeps the first error.
func (v *view) note(err error) {
	if v.err == nil {
		v.err = err
	}
}

// href returns the address of another part of this page.
func (v *view) href(query url.Values, anchor string) string {
	if v.chosenLang != "" {
		query.Set("lang", v.chosenLang)
	}
	return withQuery(v.site.DocumentPath(v.iri, ".html"), query) + "#" + anchor
}
