package drawing

import (
	"bytes"
	"encoding/xml"
	"errors"
	"image"
	"io"
	"math/rand/v2"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/testkit/testenv"
)

// randomGraph has cycles, loops, parallel edges and loose parts.
func randomGraph(seed uint64, nodes, edges int) Graph {
	r := rand.New(rand.NewPCG(seed, 0))
	words := func(most int) string {
		return strings.Repeat([]string{"word ", "中国", "کتاب ", "W"}[r.IntN(4)], r.IntN(most))
	}
	var g Graph
	for range nodes {
		g.Nodes = append(g.Nodes, Node{Label: words(40), Note: words(2), Literal: r.IntN(3) == 0, Blank: r.IntN(4) == 0, Focus: r.IntN(9) == 0})
	}
	for range edges {
		g.Edges = append(g.Edges, Edge{r.IntN(nodes), r.IntN(nodes), words(9)})
	}
	return g
}

func TestNothingOverlaps(t *testing.T) {
	for seed := range 300 {
		g := randomGraph(uint64(seed), 1+seed%30, seed%47)
		if !bytes.Equal(g.AppendSVG(nil), g.AppendSVG(nil)) {
			t.Fatalf("seed %d: two drawings differ", seed)
		}
		drawn := 0
		for _, part := range g.trees() {
			l := arrange(part, 0)
			var boxes []image.Rectangle
			for _, v := range l.vertices {
				boxes = append(boxes, image.Rect(v.x-v.width/2, v.y-v.height/2, v.x+v.width/2, v.y+v.height/2))
			}
			for _, b := range l.branches {
				half := textWidth(b.label, smallFont) / 2
				boxes = append(boxes, image.Rect(b.x-half, b.y-16, b.x+half, b.y-1))
			}
			drawn += len(boxes)
			for i, box := range boxes {
				if !box.In(image.Rect(0, 0, l.width, l.bottom)) || slices.ContainsFunc(boxes[:i], box.Overlaps) {
					t.Fatalf("seed %d: %v is off the page or overlaps", seed, box)
				}
			}
			checkRoutes(t, &l, boxes)
		}
		if want := len(g.Nodes) + len(g.Edges); drawn != want {
			t.Fatalf("seed %d: %d nodes and edges drawn, want %d", seed, drawn, want)
		}
	}
}

// checkRoutes takes the boxes of the nodes and then of the labels.
func checkRoutes(t *testing.T, l *layout, boxes []image.Rectangle) {
	t.Helper()
	for _, b := range l.branches {
		r := l.route(b, nil)
		if !image.Pt(r.tip.x, r.tip.y).In(boxes[slices.Index(l.vertices, b.to)].Inset(-1)) {
			t.Fatalf("the arrow at %v misses its node", r.tip)
		}
		for i, to := range r.points[1:] {
			step := image.Rect(r.points[i].x, r.points[i].y, to.x, to.y)
			step.Max.Y++
			for j, box := range boxes {
				ownEnd := j < len(l.vertices) && (l.vertices[j] == b.from || l.vertices[j] == b.to)
				if !ownEnd && step.Overlaps(box) {
					t.Fatalf("the edge at %v runs through %v", step, box)
				}
			}
		}
	}
}

func TestStar(t *testing.T) {
	g := Graph{
		Nodes: []Node{{Label: "in"}, {Label: "focus", Focus: true}, {Label: "both"}, {Label: "out"}},
		Edges: []Edge{{0, 1, "a"}, {2, 1, "b"}, {1, 3, "c"}, {1, 2, "d"}, {1, 9, "no such node"}, {-1, 0, "nor this"}},
	}
	l := arrange(g.trees()[0], 0)
	x := map[string]int{}
	for _, v := range l.vertices {
		x[v.Label] = v.x
	}
	if x["in"] >= x["focus"] || x["out"] <= x["focus"] || x["both"] <= x["focus"] {
		t.Errorf("x = %v", x)
	}
	order := ""
	for _, b := range l.vertices[0].fans[right].branches {
		order += b.label
	}
	if order != "cdb" {
		t.Errorf("the edges on the right are %s; b and d join the same nodes and belong together", order)
	}
}

func TestWrap(t *testing.T) {
	for text, want := range map[string]string{
		"one two\nseventeen":          "one two|seventeen",
		"中国中国中国中国":                    "中国中国中国|中国",
		"中国中国中国。中国":                   "中国中国中|国。中国",
		strings.Repeat("中", 30):       "中中中中中中|中中中中中…",
		strings.Repeat("q\u0301", 14): strings.Repeat("q\u0301", 11) + "|" + strings.Repeat("q\u0301", 3),
	} {
		lines, cut := wrap(text, 10, 65, 2)
		if got := strings.Join(lines, "|"); got != want || cut != strings.HasSuffix(want, "…") {
			t.Errorf("wrap(%q) = %q, %t, want %q", text, got, cut, want)
		}
	}
}

func TestRightToLeft(t *testing.T) {
	for label, want := range map[string]bool{"(1) کتاب book": true, "ספר": true, "book کتاب": false, "1999": false} {
		svg := Graph{Nodes: []Node{{Label: label}}}.AppendSVG(nil)
		if bytes.Contains(svg, []byte(`direction="rtl"`)) != want {
			t.Errorf("%q: right to left should be %t", label, want)
		}
	}
}

func TestLinks(t *testing.T) {
	for link, want := range map[string]bool{
		"http://a.example/": true, "HTTPS://a.example/?a&b": true, "/page": true, "javascript:alert(1)": false, "data:,x": false,
		"javascript://http://": false, "//a.example/": false, `/\a.example`: false, "/\t/a.example": false, "page": false,
	} {
		g := Graph{Nodes: []Node{{Link: link}}}
		if bytes.Contains(g.AppendSVG(nil), []byte("href=")) != want || bytes.Contains(g.AppendDOT(nil), []byte("URL=")) != want {
			t.Errorf("%q: being a link should be %t", link, want)
		}
	}
}

// textsOf returns all text and attribute values of a document.
func textsOf(t *testing.T, svg []byte) (texts []string) {
	t.Helper()
	for d := xml.NewDecoder(bytes.NewReader(svg)); ; {
		token, err := d.Token()
		if errors.Is(err, io.EOF) {
			return texts
		} else if err != nil {
			t.Fatalf("%v in %.2000s", err, svg)
		}
		switch token := token.(type) {
		case xml.CharData:
			texts = append(texts, string(token))
		case xml.StartElement:
			for _, a := range token.Attr {
				texts = append(texts, a.Value)
			}
		}
	}
}

func TestTextStaysText(t *testing.T) {
	long := strings.Repeat("long", 6000)
	want := []string{`<b>&lt;]]></b>`, `"]; a -> b; \N \`}
	g := Graph{Nodes: []Node{{Label: long}, {ID: 1, Label: "bad\x00\xff\uffff"}}}
	for i, s := range want {
		g.Nodes = append(g.Nodes, Node{ID: uint64(i + 2), Label: s, Title: "title " + s, Note: "note " + s})
		g.Edges = append(g.Edges, Edge{0, i + 2, "edge " + s})
		want = append(want, "title "+s, "note "+s, "edge "+s)
	}
	check := func(t *testing.T, svg []byte) {
		texts := textsOf(t, svg)
		for _, s := range append(want, long) {
			if !slices.Contains(texts, s) {
				t.Errorf("%.40q is not shown", s)
			}
		}
	}
	check(t, g.AppendSVG(nil))
	t.Run("Graphviz", func(t *testing.T) {
		dot := exec.CommandContext(t.Context(), testenv.Program(t, "dot"), "-Tsvg")
		dot.Stdin = strings.NewReader(DOTStart + string(g.AppendDOT(nil)) + DOTEnd)
		svg, err := dot.Output()
		if err != nil {
			t.Fatal(err)
		}
		check(t, svg)
	})
}

func BenchmarkSVG(b *testing.B) {
	for _, edges := range []int{300, 30000} {
		b.Run(strconv.Itoa(edges), func(b *testing.B) {
			g := randomGraph(1, edges*2/3, edges)
			var buf []byte
			for b.Loop() {
				buf = g.AppendSVG(buf[:0])
			}
		})
	}
}
