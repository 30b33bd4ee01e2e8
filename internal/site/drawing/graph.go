// Package drawing draws a graph with labelled nodes and edges, as SVG with a
// layout of its own or as statements for Graphviz. Text stays text in both.
package drawing

import "strings"

// Graph is what one picture shows. The same Graph gives the same bytes.
type Graph struct {
	Nodes []Node
	Edges []Edge // one with an end that is not in Nodes is not drawn
}

// Node is an oval, or a box for a literal.
type Node struct {
	Label string // wrapped, and cut if it is long
	Note  string // a small line under the label, such as a language tag
	Title string // the tooltip; the whole of a label that was cut is added to it
	Link  string // ignored unless it is http, https or begins with a single "/"
	ID    uint64 // for DOT only, where nodes with one ID are one node

	Literal bool
	Blank   bool // a smaller, paler oval
	Focus   bool // stands out; the picture is laid out around the first such node
}

// Edge is an arrow between two nodes, given by their places in [Graph.Nodes].
type Edge struct {
	From, To int
	Label    string
}

func (g Graph) joins(e Edge) bool {
	return min(e.From, e.To) >= 0 && max(e.From, e.To) < len(g.Nodes)
}

// look is how a kind of node is drawn.
type look struct {
	class, fill, stroke string
	fontSize            int
}

func (n *Node) look() look {
	switch {
	case n.Literal:
		return look{"literal", "#fffbe8", "#b8a355", 13}
	case n.Focus:
		return look{"resource focus", "#bcd7f7", "#17457c", 13}
	case n.Blank:
		return look{"resource blank", "#f2f3f5", "#8a919b", 11}
	}
	return look{"resource", "#e8f1fc", "#4f7fb8", 13}
}

// lines returns the label as it is shown, and the tooltip that goes with it.
func (n *Node) lines() (lines []string, tooltip string) {
	width, most := 190, 3
	if n.Literal {
		width, most = 250, 5
	}
	lines, cut := wrap(n.Label, n.look().fontSize, width, most)
	switch {
	case !cut || strings.Contains(n.Title, n.Label):
		return lines, n.Title
	case n.Title == "":
		return lines, n.Label
	}
	return lines, n.Label + "\n" + n.Title
}

// shortLabel returns a label that is shown on one line of small type.
func shortLabel(s string) (line string, cut bool) {
	lines, cut := wrap(s, smallFont, 230, 1)
	if len(lines) == 0 {
		return "", false
	}
	return lines[0], cut
}

// link returns the node's link, or "" if it is not one to follow.
func (n *Node) link() string {
	s := n.Link
	// Browsers skip tabs and line ends, and read a backslash as a slash.
	if strings.ContainsFunc(s, func(r rune) bool { return r < ' ' || r == '\\' }) {
		return ""
	}
	scheme, _, absolute := strings.Cut(s, "://")
	if absolute && (strings.EqualFold(scheme, "http") || strings.EqualFold(scheme, "https")) ||
		strings.HasPrefix(s, "/") && !strings.HasPrefix(s, "//") {
		return s
	}
	return ""
}
