package publish

import (
	"html/template"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/marclod/marclod/internal/site/drawing"
	"github.com/marclod/marclod/lod/rdf"
)

// Bounds on the work for one page, whatever the shape of the data.
const (
	pageMaxPaths     = 6
	pageMaxAncestors = 60
	pageLinksSize    = 50
	pageMaxLinkReads = 200
	pageDrawnOut     = 9
	pageDrawnIn      = 5
)

// pathsToTop returns the chains of broader concepts, each from the top down.
func (v *pageView) pathsToTop(iri string) [][]pageText {
	known := map[string][]string{iri: v.broader(iri, v.about[rdf.IRI(iri)])}
	var paths [][]pageText
	var climb func(chain []string)
	climb = func(chain []string) {
		top := chain[len(chain)-1]
		parents, ok := known[top]
		if !ok && len(known) < pageMaxAncestors {
			triples, err := v.site.index.Describe(top)
			v.note(err)
			parents = v.broader(top, triples)
			known[top] = parents
		}
		isTop := true
		for _, parent := range parents {
			if len(paths) < pageMaxPaths && !slices.Contains(chain, parent) {
				isTop = false
				climb(append(slices.Clip(chain), parent))
			}
		}
		if isTop && len(chain) > 1 {
			var path []pageText
			for _, ancestor := range slices.Backward(chain[1:]) {
				path = append(path, v.label(ancestor))
			}
			paths = append(paths, path)
		}
	}
	climb([]string{iri})
	return paths
}

func (v *pageView) broader(iri string, triples []rdf.Triple) []string {
	var parents []string
	for _, t := range triples {
		if t.Object.IsIRI() && t.Subject.Value() == iri && v.words(t.Predicate) == "Broader" && !slices.Contains(parents, t.Object.Value()) {
			parents = append(parents, t.Object.Value())
		}
	}
	return parents
}

// pageIncoming is a page of the links to a resource, grouped by property.
type pageIncoming struct {
	Groups      []pageLinkGroup
	First, Next string
}

type pageLinkGroup struct {
	Name, property string
	Entries        []pageEntry
}

// incoming lists what links to any IRI of the document, but not what only returns a link that is shown.
func (v *pageView) incoming() pageIncoming {
	targets := []string{v.iri}
	for _, subject := range v.subjects {
		if subject.Value() != v.iri && (v.site.pageIsOurs(v.iri) || !strings.Contains(v.iri, "#")) {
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
	var in pageIncoming
	target, _ := strconv.Atoi(v.query.Get("target"))
	target, after := max(target, 0), v.query.Get("after")
	if target > 0 || after != "" {
		in.First = v.href(url.Values{}, "page-links")
	}
	inverses := map[string]string{}
	for count, reads := 0, 0; target < len(targets); reads++ {
		if count >= pageLinksSize && after != "" || reads == pageMaxLinkReads {
			in.Next = v.href(url.Values{"target": {strconv.Itoa(target)}, "after": {after}}, "page-links")
			break
		}
		links, next, err := v.site.index.LinksTo(targets[target], after, pageLinksSize)
		v.note(err)
		for _, link := range links {
			if inverses[link.Predicate] == "" {
				inverses[link.Predicate] = pageInverseWords(link.Predicate)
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
		pageSortByLabel(group.Entries, func(e pageEntry) string { return e.Label.Text })
	}
	return in
}

func (in *pageIncoming) add(name, property string, e pageEntry) {
	i := slices.IndexFunc(in.Groups, func(g pageLinkGroup) bool { return g.Name == name })
	if i < 0 {
		i, in.Groups = len(in.Groups), append(in.Groups, pageLinkGroup{Name: name, property: property})
	}
	in.Groups[i].Entries = append(in.Groups[i].Entries, e)
}

func (v *pageView) entry(iri string) pageEntry {
	e := pageEntry{Label: v.label(iri)}
	found, _, err := v.site.index.Entry(iri)
	v.note(err)
	if found.Resource {
		e.Byline, err = v.site.pageByline(iri)
		v.note(err)
	}
	return e
}

func (s *site) pageByline(iri string) (pageText, error) {
	triples, err := s.index.Describe(iri)
	v := s.newPageView(iri, triples)
	v.note(err)
	byline := v.byline()
	return byline, v.err
}

// pageDrawing draws the nearest neighbours: a few of each kind, so that the picture stays legible.
func pageDrawing(p *pageResource) template.HTML {
	g := drawing.Graph{Nodes: []drawing.Node{{Label: p.Heading.Text, Title: p.IRI.Text, Focus: true}}}
	add := func(t pageText, label string, inward bool) bool {
		if t.Href == "" || slices.ContainsFunc(g.Nodes, func(n drawing.Node) bool { return n.Link == t.Href }) {
			return false
		}
		edge := drawing.Edge{To: len(g.Nodes), Label: strings.ToLower(label)}
		if inward {
			edge.From, edge.To = edge.To, edge.From
		}
		g.Nodes = append(g.Nodes, drawing.Node{Label: t.Text, Title: t.Text, Link: t.Href})
		g.Edges = append(g.Edges, edge)
		return true
	}
	in, out := 0, 0
	for _, row := range p.Rows {
		if pageRowRank(row.Name) > pageRowRank("") && row.Name != "Top concept" {
			continue
		}
		for _, value := range row.Values[:min(len(row.Values), 4)] {
			switch {
			case len(value.Lines) == 0:
			case row.Name == "Broader": // drawn from the other side, so that a hierarchy reads in one direction
				if add(value.Lines[0][0].Value, "Narrower", true) {
					in++
				}
			case out < pageDrawnOut && add(value.Lines[0][0].Value, row.Name, false):
				out++
			}
		}
	}
	for _, group := range p.Incoming.Groups {
		for _, e := range group.Entries {
			if in < pageDrawnIn && add(e.Label, pageWords(group.property), true) {
				in++
			}
		}
	}
	if len(g.Edges) == 0 {
		return ""
	}
	return template.HTML(g.AppendSVG(nil)) // AppendSVG escapes all text
}
