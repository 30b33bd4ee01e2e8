package pages

import (
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/marclod/marclod/internal/site/wording"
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
		if !ok && len(known) < maxAncestors {
			triples, err := v.site.Index.Describe(top)
			v.note(err)
			parents = v.broader(top, triples)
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
	inverses := map[string]string{}
	for count, reads := 0, 0; target < len(targets); reads++ {
		if count >= linksPerPage && after != "" || reads == maxLinkReads {
			in.Next = v.href(url.Values{"target": {strconv.Itoa(target)}, "after": {after}}, "page-links")
			break
		}
		links, next, err := v.site.Index.LinksTo(targets[target], after, linksPerPage)
		v.note(err)
		for _, link := range links {
			if inverses[link.Predicate] == "" {
				inverses[link.Predicate] = wording.InverseName(link.Predicate)
			}
			name := inverses[link.Predicate]
			key := [2]string{name, link.Source}
			if shown[key] || v.about[rdf.IRI(link.Source)] != nil || name == "Top concept of" && shown[[2]string{"Vocabulary", link.Source}] {
				continue
			}
			shown[key] = true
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

func (in *incomingLinks) add(name, property string, e listEntry) {
	i := slices.IndexFunc(in.Groups, func(g linkGroup) bool { return g.Name == name })
	if i < 0 {
		i, in.Groups = len(in.Groups), append(in.Groups, linkGroup{Name: name, property: property})
	}
	in.Groups[i].Entries = append(in.Groups[i].Entries, e)
}

func (v *view) entry(iri string) listEntry {
	e := listEntry{Label: v.label(iri)}
	found, _, err := v.site.Index.Entry(iri)
	v.note(err)
	if found.Resource {
		e.Byline.Text, err = v.site.Byline(iri)
		v.note(err)
	}
	return e
}
