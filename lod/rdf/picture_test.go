package rdf_test

import (
	"bytes"
	"os/exec"
	"strconv"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/testkit/testenv"
	"github.com/marclod/marclod/lod/rdf"
)

// pictured writes two books by one author, and then adds to the first.
func pictured(t *testing.T, format rdf.Format) string {
	t.Helper()
	var out strings.Builder
	w := rdf.NewWriter(&out, format)
	w.Prefixes = map[string]string{"ex": "https://lib.example/"}
	ex := func(local string) rdf.Term { return rdf.IRI("https://lib.example/" + local) }
	var g rdf.Graph
	write := func(name rdf.Term) {
		if err := w.Write(name, g.Triples()); err != nil {
			t.Fatal(err)
		}
		g.Reset()
	}
	for _, id := range []string{"one", "two"} {
		g.Add(rdf.Blank(id), rdf.IRI("http://www.w3.org/1999/02/22-rdf-syntax-ns#type"), ex("Title"))
		g.Add(rdf.Blank(id), ex("value"), rdf.LangLiteral("Talvi", "fi"))
		g.Add(ex(id), ex("title"), rdf.Blank(id))
		g.Add(ex(id), ex("label"), rdf.LangLiteral("Talvi", "fi"))
		g.Add(ex(id), ex("author"), rdf.IRI("urn:x:author"))
		write(ex(id))
	}
	g.Add(ex("one"), ex("same"), ex("one"))
	write(ex("one"))
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func checkCounts(t *testing.T, document string, want map[string]int) {
	t.Helper()
	for part, n := range want {
		if got := strings.Count(document, part); got != n {
			t.Errorf("%q appears %d times, want %d", part, got, n)
		}
	}
}

func TestSVG(t *testing.T) {
	checkCounts(t, pictured(t, rdf.SVG), map[string]int{
		"<svg": 1, "</svg>": 1, "<ellipse": 6, `"node literal"`: 4, `"edge"`: 9, ">ex:Title<": 2, ">@fi<": 4, ">ex:one<": 1,
		`focus"><title>https://lib.example/`: 2, "href=": 2,
	})
}

func TestDOT(t *testing.T) {
	dot := exec.CommandContext(t.Context(), testenv.Program(t, "dot"), "-Tplain")
	dot.Stdin = strings.NewReader(pictured(t, rdf.DOT))
	plain, err := dot.Output()
	if err != nil {
		t.Fatal(err)
	}
	checkCounts(t, string(plain), map[string]int{" ellipse ": 5, " box ": 4, "\nedge ": 9, `"ex:Title"`: 2, `"urn:x:author"`: 1})
}

func TestSVGLimit(t *testing.T) {
	for count, fits := range map[int]bool{10_000: true, 10_001: false} {
		var out bytes.Buffer
		w := rdf.NewWriter(&out, rdf.SVG)
		batch, iri := w.NewBatch(), rdf.IRI("urn:x:a")
		var err error
		for i := range count {
			if err := batch.Add(iri, []rdf.Triple{{Subject: iri, Predicate: iri, Object: rdf.Literal(strconv.Itoa(i))}}); err != nil {
				t.Fatal(err)
			}
			if i == count/2 || i == count-1 {
				err = w.WriteBatch(batch)
			}
		}
		if closed := w.Close(); (err == nil) != fits || (closed == nil) != fits || (out.Len() > 0) != fits {
			t.Errorf("%d triples: %v, %v, %d bytes", count, err, closed, out.Len())
		} else if !fits && !strings.Contains(err.Error(), "fewer records, or use the format dot") {
			t.Errorf("error = %v", err)
		}
	}
}

func TestEmptyPictures(t *testing.T) {
	for name, ends := range map[string][2]string{"a.dot": {"digraph {", "}\n"}, "a.svg": {"<svg ", "</svg>\n"}} {
		format, _ := rdf.FormatOfFile(name)
		var out strings.Builder
		if err := rdf.NewWriter(&out, format).Close(); err != nil || !strings.HasPrefix(out.String(), ends[0]) || !strings.HasSuffix(out.String(), ends[1]) {
			t.Errorf("%s: %q, %v", name, &out, err)
		}
		if _, err := rdf.NewReader(strings.NewReader(out.String()), format).Read(); err == nil || !strings.Contains(err.Error(), "picture") {
			t.Errorf("reading %s: %v", name, err)
		}
	}
}
