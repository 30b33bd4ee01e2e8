package drawing

import (
	"strconv"
	"unicode/utf8"
)

const (
	edgeColour  = "#6b7380"
	labelColour = "#454c57"
	textColour  = "#16191d"
)

// AppendSVG appends one svg element, which can be a file or stand in HTML. It
// has no ids, styles or scripts. A style sheet can restyle the classes drawing,
// paper, edge, arrow, node, resource, focus, blank, literal and note.
func (g Graph) AppendSVG(dst []byte) []byte { return AppendStackedSVG(dst, []Graph{g}) }

// AppendStackedSVG is [Graph.AppendSVG] for several graphs, one below the other.
func AppendStackedSVG(dst []byte, graphs []Graph) []byte {
	var layouts []layout
	width, height, top := 2*margin, 2*margin, margin
	for _, g := range graphs {
		for _, t := range g.trees() {
			l := arrange(t, top)
			layouts = append(layouts, l)
			width, height, top = max(width, l.width), l.bottom+margin, l.bottom+partGap
		}
		top += partGap
	}
	s := &svg{buf: dst}
	s.raw(`<svg xmlns="http://www.w3.org/2000/svg" class="drawing"`).number("width", width).number("height", height)
	s.raw(` viewBox="0 0`).points("", point{width, height})
	s.raw(`" font-family="Helvetica, Arial, 'Liberation Sans', sans-serif" text-anchor="middle" direction="ltr">` + "\n")
	s.raw(`<rect class="paper" width="100%" height="100%" fill="#fff"/>` + "\n")
	var buf [8]point
	for i := range layouts {
		l := &layouts[i]
		for _, b := range l.branches {
			s.edge(b, l.route(b, buf[:]))
		}
		for _, v := range l.vertices {
			s.node(v)
		}
	}
	return s.raw("</svg>").buf
}

type svg struct{ buf []byte }

func (s *svg) edge(b *branch, r route) {
	s.raw(`<g class="edge">`).title(b.tooltip).raw(`<path d="`).points("M", r.points[0])
	for i, to := range r.points[1:] {
		switch from := r.points[i]; {
		case from == to:
		case from.y == to.y:
			s.points("L", to)
		case from.x == to.x:
			bulge := from.x + (r.tail.x-r.tip.x)*3/4
			s.points("C", point{bulge, from.y}, point{bulge, to.y}, to)
		default:
			middle := (from.x + to.x) / 2
			s.points("C", point{middle, from.y}, point{middle, to.y}, to)
		}
	}
	s.raw(`" fill="none" stroke="` + edgeColour + `"/><path class="arrow" d="`)
	s.points("M", r.tip, point{r.tail.x, r.tail.y - 3}, point{r.tail.x, r.tail.y + 3}).raw(`Z" fill="` + edgeColour + `"/>`)
	s.text("", b.label, point{b.x, b.y - 5}, smallFont, labelColour, rightToLeft(b.label))
	s.raw("</g>\n")
}

func (s *svg) node(v *vertex) {
	look, link := v.look(), v.link()
	if link != "" {
		s.raw("<a").attribute("href", link).raw(">")
	}
	s.raw(`<g class="node `).raw(look.class).raw(`">`).title(v.tooltip)
	if v.Literal {
		s.raw("<rect").number("x", v.x-v.width/2).number("y", v.y-v.height/2).number("width", v.width).number("height", v.height)
	} else {
		s.raw("<ellipse").number("cx", v.x).number("cy", v.y).number("rx", v.width/2).number("ry", v.height/2)
	}
	if v.Focus {
		s.number("stroke-width", 2)
	}
	s.attribute("fill", look.fill).attribute("stroke", look.stroke).raw("/>")
	y, fromRight := v.y-v.textHeight()/2, rightToLeft(v.Label)
	for _, line := range v.lines {
		s.text("", line, point{v.x, y + look.fontSize}, look.fontSize, textColour, fromRight)
		y += v.lineHeight()
	}
	s.text("note", v.note, point{v.x, y + noteHeight - 2}, smallFont, labelColour, rightToLeft(v.note))
	s.raw("</g>")
	if link != "" {
		s.raw("</a>")
	}
	s.raw("\n")
}

// text writes a centred line, for viewers disagree on where a line that is
// written from the right starts.
func (s *svg) text(class, line string, at point, fontSize int, colour string, fromRight bool) {
	if line == "" {
		return
	}
	s.raw("<text")
	if class != "" {
		s.attribute("class", class)
	}
	s.number("x", at.x).number("y", at.y).number("font-size", fontSize).attribute("fill", colour)
	if fromRight {
		s.raw(` direction="rtl" unicode-bidi="embed"`)
	}
	s.raw(">").escaped(line).raw("</text>")
}

func (s *svg) title(tooltip string) *svg {
	if tooltip == "" {
		return s
	}
	return s.raw("<title>").escaped(tooltip).raw("</title>")
}

func (s *svg) raw(markup string) *svg {
	s.buf = append(s.buf, markup...)
	return s
}

func (s *svg) attribute(name, value string) *svg {
	return s.raw(" ").raw(name).raw(`="`).escaped(value).raw(`"`)
}

func (s *svg) number(name string, n int) *svg {
	return s.raw(" ").raw(name).raw(`="`).digits(n).raw(`"`)
}

func (s *svg) digits(n int) *svg {
	s.buf = strconv.AppendInt(s.buf, int64(n), 10)
	return s
}

func (s *svg) points(command string, points ...point) *svg {
	s.raw(command)
	for _, p := range points {
		s.raw(" ").digits(p.x).raw(" ").digits(p.y)
	}
	return s
}

func (s *svg) escaped(text string) *svg {
	for _, r := range text {
		switch {
		case r == '<':
			s.raw("&lt;")
		case r == '>':
			s.raw("&gt;")
		case r == '&':
			s.raw("&amp;")
		case r == '"':
			s.raw("&quot;")
		case printable(r):
			s.buf = utf8.AppendRune(s.buf, r)
		}
	}
	return s
}
