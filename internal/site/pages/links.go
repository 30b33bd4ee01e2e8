package pages

import (
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/marclod/marclod/internal/site"
	"github.com/marclod/marclod/internal/site/wording"
	"github.com/marclod/marclod/lod/index"
	"github.com/marclod/marclod/lod/rdf"
)

// Bounds on the work for one page, whatever the shape of the data.
const (
	maxPaths     = 6
	maxAncestors = 60
	linksPerPage = 50
	maxLinkReads = 200
)

// pathsToTop returns the chains of broader concepts, each from the top down.
func (v *view) pathsToTop(iri string) [][]phrase {
	known := map[string][]string{iri: v.broader(iri, v.about[rdf.IRI(iri)])}
	var paths [][]phrase
	var climb func(chain []string)
	climb = func(chain []string) {
		top := chain[len(chain)-1]
		parents, ok := known[top]
		if !ok && len(known) < maxAncestors && v.err == nil {
			excerpt, err := v.site.Excerpt(v.ctx, top, site.BriefValues)
			v.note(err)
			parents = v.broader(top, excerpt.Triples)
			known[top] = parents
		}
		isTop := true
		for _, parent := range parents {
			if len(paths) < maxPaths && !slices.Contains(chain, parent) {
				isTop = false
				climb(append(slices.Clip(chain), parent))
			}
		}
		if isTop && len(chain) > 1 {
			var path []phrase
			for _, ancestor := range slices.Backward(chain[1:]) {
				path = append(path, v.label(ancestor))
			}
			paths = append(paths, path)
		}
	}
	climb([]string{iri})
	return paths
}

func (v *view) broader(iri string, triples []rdf.Triple) []string {
	var parents []string
	for _, t := range triples {
		if t.Object.IsIRI() && t.Subject.Value() == iri && v.words(t.Predicate) == "Broader" && !slices.Contains(parents, t.Object.Value()) {
			parents = append(parents, t.Object.Value())
		}
	}
	return parents
}

// incomingLinks is a page of the links to a resource, grouped by property.
type incomingLinks struct {
	Groups      []linkGroup
	First, Next string
}

type linkGroup struct {
	Name, property string
	Entries        []listEntry
}

// incoming lists what links to any IRI of the document, but not what only returns a link that is shown.
func (v *view) incoming() incomingLinks {
	targets := []string{v.iri}
	for _, subject := range v.subjects {
		if subject.Value() != v.iri && (v.site.isOurs(v.iri) || !strings.Contains(v.iri, "#")) {
			targets = append(targets, subject.Value())
		}
	}
	shown := map[[2]string]bool{}
	for _, subject := range v.core {
		for _, t := range v.about[subject] {
			if t.Object.IsIRI() {
				shown[[2]string{v.words(t.Predicate), t.Object.Value()}] = true
			}
		}
	}
	var in incomingLinks
	target, _ := strconv.Atoi(v.query.Get("target"))
	target, after := max(target, 0), v.query.Get("after")
	if target > 0 || after != "" {
		in.First = v.href(url.Values{}, "page-links")
	}
	isShown := func(name, iri string) bool { return shown[[2]string{name, iri}] }
	sieve := v.sieve(targets)
	for count, reads := 0, 0; target < len(targets) && v.err == nil; reads++ {
		if count >= linksPerPage && after != "" || reads == maxLinkReads {
			in.Next = v.href(url.Values{"target": {strconv.Itoa(target)}, "after": {after}}, "page-links")
			break
		}
		links, next := v.linksTo(sieve, targets[target], after)
		for _, link := range links {
			if v.onlyReturns(link, isShown) || v.about[rdf.IRI(link.Source)] != nil {
				continue
			}
			name := v.inverseName(link)
			shown[[2]string{name, link.Source}] = true
			in.add(name, link.Predicate, v.entry(link.Source))
			count++
		}
		if after = next; next == "" {
			target++
		}
	}
	for _, group := range in.Groups {
		sortByLabel(group.Entries, func(e listEntry) string { return e.Label.Text })
	}
	return in
}

func (v *view) inverseName(link index.Link) string {
	if v.inverses[link.Predicate] == "" {
		v.inverses[link.Predicate] = wording.InverseName(link.Predicate)
	}
	return v.inverses[link.Predicate]
}

// onlyReturns reports whether a link says nothing that a row of the record does not.
func (v *view) onlyReturns(link index.Link, isShown func(name, iri string) bool) bool {
	name := v.inverseName(link)
	return isShown(name, link.Source) || name == "Top concept of" && isShown("Vocabulary", link.Source)
}

func (in *incomingLinks) add(name, property string, e listEntry) {
	i := slices.IndexFunc(in.Groups, func(g linkGroup) bool { return g.Name == name })
	if i < 0 {
		i, in.Groups = len(in.Groups), append(in.Groups, linkGroup{Name: name, property: property})
	}
	in.Groups[i].Entries = append(in.Groups[i].Entries, e)
}

func (v *view) entry(iri string) listEntry {
	e := listEntry{Label: v.label(iri)}
	if v.err != nil {
		return e
	}
	found, _, err := v.site.Index.Entry(iri)
	v.note(err)
	if found.Resource {
		e.Byline.Text, err = v.site.Byline(v.ctx, iri)
		v.note(err)
	}
	return e
}
