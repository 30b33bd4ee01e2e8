package pages

import (
	"html/template"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/site/drawing"
	"github.com/marclod/marclod/internal/site/wording"
)

const (
	maxDrawnOut = 9
	maxDrawnIn  = 5
)

// drawNeighbours draws the nearest neighbours: a few of each kind, so that the picture stays legible.
func drawNeighbours(p *resourcePage) template.HTML {
	g := drawing.Graph{Nodes: []drawing.Node{{Label: p.Heading.Text, Title: p.IRI.Text, Focus: true}}}
	add := func(t phrase, label string, inward bool) bool {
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
		if rowRank(row.Name) > rowRank("") && row.Name != "Top concept" {
			continue
		}
		for _, value := range row.Values[:min(len(row.Values), 4)] {
			switch {
			case len(value.Lines) == 0:
			case row.Name == "Broader": // drawn from the other side, so that a hierarchy reads in one direction
				if add(value.Lines[0][0].Value, "Narrower", true) {
					in++
				}
			case out < maxDrawnOut && add(value.Lines[0][0].Value, row.Name, false):
				out++
			}
		}
	}
	for _, group := range p.Incoming.Groups {
		for _, e := range group.Entries {
			if in < maxDrawnIn && add(e.Label, wording.Name(group.property), true) {
				in++
			}
		}
	}
	if len(g.Edges) == 0 {
		return ""
	}
	return template.HTML(g.AppendSVG(nil)) // AppendSVG escapes all text
}
