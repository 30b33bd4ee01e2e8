package drawing

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

// DOTStart and DOTEnd go round the statements of any number of graphs.
const (
	DOTStart = `digraph {
  graph [rankdir=LR, nodesep=0.15];
  node [shape=ellipse, style=filled, fontname=Helvetica, fontsize=13, fillcolor="#e8f1fc", color="#4f7fb8", width=0.3, height=0.3];
  edge [fontname=Helvetica, fontsize=11, color="` + edgeColour + `", fontcolor="` + labelColour + `", arrowsize=0.7];
`
	DOTEnd = "}\n"
)

// AppendDOT appends the graph's nodes and edges in the language of Graphviz.
func (g Graph) AppendDOT(dst []byte) []byte {
	for i := range g.Nodes {
		dst = g.Nodes[i].appendDOT(dst)
	}
	for _, e := range g.Edges {
		if !g.joins(e) {
			continue
		}
		dst = g.Nodes[e.From].appendID(append(dst, "  "...))
		dst = g.Nodes[e.To].appendID(append(dst, " -> "...))
		label, cut := shortLabel(e.Label)
		dst = appendQuoted(append(dst, " [label="...), label, `\\`)
		if cut {
			dst = appendQuoted(append(dst, ", labeltooltip="...), e.Label, tooltipBackslash)
		}
		dst = append(dst, "];\n"...)
	}
	return dst
}

// Graphviz reads the escapes of a tooltip twice.
const tooltipBackslash = `\\\\`

func (n *Node) appendID(dst []byte) []byte { return strconv.AppendUint(append(dst, 'n'), n.ID, 36) }

func (n *Node) appendDOT(dst []byte) []byte {
	lines, tooltip := n.lines()
	if rightToLeft(n.Label) {
		for i := range lines {
			lines[i] = "\u202b" + lines[i] + "\u202c" // DOT has no attribute for direction
		}
	}
	if note, _ := shortLabel(n.Note); note != "" {
		lines = append(lines, note)
	}
	dst = n.appendID(append(dst, "  "...))
	dst = appendQuoted(append(dst, " [label="...), strings.Join(lines, "\n"), `\\`)
	if tooltip != "" {
		dst = appendQuoted(append(dst, ", tooltip="...), tooltip, tooltipBackslash)
	}
	if link := n.link(); link != "" {
		dst = appendQuoted(append(dst, ", URL="...), link, "")
	}
	if n.Literal {
		dst = append(dst, ", shape=box"...)
	}
	// A plain resource has the defaults, so a later mention does not undo its being a focus.
	if look := n.look(); n.Literal || n.Blank || n.Focus {
		dst = append(append(dst, `, fillcolor="`...), look.fill...)
		dst = append(append(dst, `", color="`...), look.stroke...)
		dst = strconv.AppendInt(append(dst, `", fontsize=`...), int64(look.fontSize), 10)
	}
	return append(dst, "];\n"...)
}

func appendQuoted(dst []byte, s, backslash string) []byte {
	const longest = 8000 // Graphviz refuses a string of 16 KB, but joins shorter ones
	dst = append(dst, '"')
	start := len(dst)
	for _, r := range s {
		if len(dst)-start > longest {
			dst = append(dst, `" + "`...)
			start = len(dst)
		}
		switch {
		case r == '"':
			dst = append(dst, `\"`...)
		case r == '\\':
			dst = append(dst, backslash...)
		case r == '\n':
			dst = append(dst, `\n`...)
		case r == '&':
			dst = append(dst, "&amp;"...) // Graphviz reads entities
		case printable(r):
			dst = utf8.AppendRune(dst, r)
		}
	}
	return append(dst, '"')
}
