package pages

import (
	"cmp"
	"maps"
	"net/http"
	"slices"

	"github.com/marclod/marclod/internal/site"
	"github.com/marclod/marclod/internal/site/wording"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/index"
	"github.com/marclod/marclod/lod/rdf"
)

const (
	homeSchemes = 12
	homeTops    = 24
)

type homePage struct {
	frame
	Stats                   index.Stats
	Languages               []string
	Alphabets               [][]letterLink
	Schemes                 []schemeSummary
	MoreSchemes             int
	Sample                  []listEntry
	Dumps                   []formatLink
	VoID, Reconcile, SPARQL string
}

type schemeSummary struct {
	Title    phrase
	Concepts int
	Tops     []phrase
	More     bool
}

// Home shows what the site holds, and the ways into it.
func (s *Pages) Home(w http.ResponseWriter, r *http.Request) {
	v := s.newView(r.Context(), site.Excerpt{IRI: s.Base})
	p := homePage{frame: s.frame(""), Stats: s.Stats, VoID: s.Prefix + site.RouteVoID, Reconcile: s.Prefix + site.RouteReconcile}
	p.Dumps = slices.DeleteFunc(formatLinks(func(ending string) string { return s.Prefix + site.RouteDump + ending }),
		func(f formatLink) bool { return f.Name != "Turtle" && f.Name != "N-Triples" })
	if s.SPARQL != nil {
		p.SPARQL = s.Prefix + site.RouteSPARQL
	}
	tags := slices.SortedFunc(maps.Keys(s.Stats.Languages), func(a, b string) int {
		return cmp.Or(cmp.Compare(s.Stats.Languages[b], s.Stats.Languages[a]), cmp.Compare(a, b))
	})
	for _, tag := range tags[:min(len(tags), homeSchemes)] {
		p.Languages = append(p.Languages, wording.Language(tag))
	}
	if len(tags) > 0 {
		v.lang = tags[0]
	}
	if len(tags) > 1 && s.Stats.Languages[tags[0]] < 2*s.Stats.Languages[tags[1]] {
		v.lang = "" // no language prevails, so the index chooses
	}
	schemes := slices.SortedStableFunc(slices.Values(s.Stats.Schemes), func(a, b index.Scheme) int { return cmp.Compare(b.Concepts, a.Concepts) })
	for _, scheme := range schemes[:min(len(schemes), homeSchemes)] {
		p.Schemes = append(p.Schemes, v.scheme(scheme))
	}
	p.MoreSchemes = len(schemes) - len(p.Schemes)
	var err error
	p.Alphabets, err = s.alphabets(r.Context(), 0)
	v.note(err)
	if len(schemes) == 0 {
		opts := index.SearchOptions{Limit: homeSchemes, Onward: true, Preferred: true}
		p.Sample, _, err = s.findEntries(r.Context(), "a", opts)
		v.note(err)
	}
	if v.err != nil {
		s.Fail(w, r, v.err)
		return
	}
	render(s, w, r, http.StatusOK, "home", &p)
}

func (v *view) scheme(scheme index.Scheme) schemeSummary {
	p := schemeSummary{Title: v.label(scheme.URI), Concepts: scheme.Concepts}
	if v.err != nil {
		return p
	}
	tops, more := v.statedTops(scheme.URI)
	p.More = more
	if len(tops) == 0 {
		links, next, err := v.site.Index.LinksTo(scheme.URI, "", maxSorted)
		v.note(err)
		p.More = next != ""
		for _, link := range links {
			if link.Predicate == terms.SKOSTopConceptOf.Value() {
				tops = append(tops, link.Source)
			}
		}
	}
	for _, top := range tops[:min(len(tops), maxSorted)] {
		p.Tops = append(p.Tops, v.label(top))
	}
	sortByLabel(p.Tops, func(t phrase) string { return t.Text })
	p.Tops = slices.CompactFunc(p.Tops, func(a, b phrase) bool { return a.Text == b.Text })
	p.Tops, p.More = p.Tops[:min(len(p.Tops), homeTops)], p.More || len(tops) > min(len(p.Tops), homeTops)
	return p
}

// statedTops returns the top concepts that a scheme lists, or if they are too many to sort, those that are shown.
func (v *view) statedTops(scheme string) (tops []string, more bool) {
	part := index.Part{Subject: rdf.IRI(scheme), Predicate: terms.SKOSHasTopConcept}
	_, total, err := v.site.Index.DescribePart(v.ctx, scheme, part)
	v.note(err)
	part.Limit = total
	if total > maxSorted {
		part.Limit = homeTops
	}
	triples, _, err := v.site.Index.DescribePart(v.ctx, scheme, part)
	v.note(err)
	for _, t := range triples {
		if t.Subject == part.Subject && t.Object.IsIRI() {
			tops = append(tops, t.Object.Value())
		}
	}
	return tops, total > part.Limit
}
