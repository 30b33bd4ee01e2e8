package publish

import (
	"cmp"
	"maps"
	"net/http"
	"slices"

	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/index"
)

const (
	pageHomeSchemes = 12
	pageHomeTops    = 24
	// The description of a larger scheme may itself be too long to read for each visitor.
	pageMaxDescribedScheme = 20000
)

type pageHome struct {
	pageFrame
	Stats                   index.Stats
	Languages               []string
	Alphabets               [][]pageLetter
	Schemes                 []pageScheme
	MoreSchemes             int
	Sample                  []pageEntry
	Dumps                   []pageFormat
	VoID, Reconcile, SPARQL string
}

type pageScheme struct {
	Title    pageText
	Concepts int
	Tops     []pageText
	More     bool
}

func (s *site) homePage(w http.ResponseWriter, r *http.Request) {
	v := s.newPageView(s.Base, nil)
	p := pageHome{pageFrame: s.pageFrame(""), Stats: s.stats, VoID: s.Prefix + routeVoID, Reconcile: s.Prefix + routeReconcile}
	p.Dumps = slices.DeleteFunc(pageFormats(func(ending string) string { return s.Prefix + routeDump + ending }),
		func(f pageFormat) bool { return f.Name != "Turtle" && f.Name != "N-Triples" })
	if s.hasSPARQL {
		p.SPARQL = s.Prefix + routeSPARQL
	}
	tags := slices.SortedFunc(maps.Keys(s.stats.Languages), func(a, b string) int {
		return cmp.Or(cmp.Compare(s.stats.Languages[b], s.stats.Languages[a]), cmp.Compare(a, b))
	})
	for _, tag := range tags[:min(len(tags), pageHomeSchemes)] {
		p.Languages = append(p.Languages, pageLanguageName(tag))
	}
	if len(tags) > 0 {
		v.lang = tags[0]
	}
	if len(tags) > 1 && s.stats.Languages[tags[0]] < 2*s.stats.Languages[tags[1]] {
		v.lang = "" // no language prevails, so the index chooses
	}
	schemes := slices.SortedStableFunc(slices.Values(s.stats.Schemes), func(a, b index.Scheme) int { return cmp.Compare(b.Concepts, a.Concepts) })
	for _, scheme := range schemes[:min(len(schemes), pageHomeSchemes)] {
		p.Schemes = append(p.Schemes, v.scheme(scheme))
	}
	p.MoreSchemes = len(schemes) - len(p.Schemes)
	var err error
	p.Alphabets, err = s.pageAlphabets(0)
	v.note(err)
	if len(schemes) == 0 {
		p.Sample, _, err = s.pageEntries("a", index.SearchOptions{Limit: pageHomeSchemes, Onward: true, Preferred: true})
		v.note(err)
	}
	if v.err != nil {
		s.failPage(w, r, v.err)
		return
	}
	writePage(s, w, r, http.StatusOK, "home", &p)
}

func (v *pageView) scheme(scheme index.Scheme) pageScheme {
	p := pageScheme{Title: v.label(scheme.URI), Concepts: scheme.Concepts}
	var tops []string
	if scheme.Concepts <= pageMaxDescribedScheme {
		triples, err := v.site.index.Describe(scheme.URI)
		v.note(err)
		for _, t := range triples {
			if t.Predicate == terms.SKOSHasTopConcept && t.Subject.Value() == scheme.URI && t.Object.IsIRI() {
				tops = append(tops, t.Object.Value())
			}
		}
	}
	if len(tops) == 0 {
		links, next, err := v.site.index.LinksTo(scheme.URI, "", pageMaxSorted)
		v.note(err)
		p.More = next != ""
		for _, link := range links {
			if link.Predicate == terms.SKOSTopConceptOf.Value() {
				tops = append(tops, link.Source)
			}
		}
	}
	for _, top := range tops[:min(len(tops), pageMaxSorted)] {
		p.Tops = append(p.Tops, v.label(top))
	}
	pageSortByLabel(p.Tops, func(t pageText) string { return t.Text })
	p.Tops = slices.CompactFunc(p.Tops, func(a, b pageText) bool { return a.Text == b.Text })
	p.Tops, p.More = p.Tops[:min(len(p.Tops), pageHomeTops)], p.More || len(tops) > min(len(p.Tops), pageHomeTops)
	return p
}
