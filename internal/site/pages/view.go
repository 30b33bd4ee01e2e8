package pages

import (
	"cmp"
	"context"
	"net/url"
	"strings"

	"github.com/marclod/marclod/internal/site"
	"github.com/marclod/marclod/lod/index"
	"github.com/marclod/marclod/lod/rdf"
)

// view holds what is known while one page is made.
type view struct {
	ctx   context.Context
	site  *Pages
	iri   string
	query url.Values
	// lang is the language to show labels in. chosenLang is the one asked for, which links pass on.
	lang, chosenLang string
	about            map[rdf.Term][]rdf.Triple
	// long has the subjects and properties of which about has only the first values.
	long map[[2]rdf.Term]index.Part
	// core are the entities that are shown as one record, such as a work and its instance.
	subjects, core []rdf.Term
	labels         map[string]phrase
	names          map[rdf.Term]string
	inverses       map[string]string
	nodes, lists   int
	err            error
}

func (s *Pages) newView(ctx context.Context, e site.Excerpt) *view {
	iri := e.IRI
	v := &view{
		ctx: ctx, site: s, iri: iri, about: map[rdf.Term][]rdf.Triple{}, long: map[[2]rdf.Term]index.Part{},
		labels: map[string]phrase{}, names: map[rdf.Term]string{}, inverses: map[string]string{},
	}
	for _, list := range e.Long {
		v.long[[2]rdf.Term{list.Subject, list.Predicate}] = list
	}
	for _, t := range e.Triples {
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

// note follows each reading of the index. It keeps the first error, which may be that
// the client has left. After that, nothing more is read.
func (v *view) note(err error) {
	if v.err == nil {
		v.err = cmp.Or(err, v.ctx.Err())
	}
}

// href returns the address of another part of this page.
func (v *view) href(query url.Values, anchor string) string {
	if v.chosenLang != "" {
		query.Set("lang", v.chosenLang)
	}
	return withQuery(v.site.DocumentPath(v.iri, ".html"), query) + "#" + anchor
}
