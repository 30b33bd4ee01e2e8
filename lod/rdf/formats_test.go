package rdf_test

import (
	"bytes"
	"encoding/json"
	"flag"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/piprate/json-gold/ld"
	"pgregory.net/rapid"

	"github.com/marclod/marclod/internal/testkit/rdftest"
	"github.com/marclod/marclod/lod/rdf"
)

const (
	rdfNS = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
	xsd   = "http://www.w3.org/2001/XMLSchema#"
	bf    = "http://id.loc.gov/ontologies/bibframe/"
)

var (
	allFormats = []rdf.Format{rdf.Turtle, rdf.NTriples, rdf.NQuads, rdf.RDFXML, rdf.JSONLD, rdf.RDFJSON}

	isA, first, rest, end = rdf.IRI(rdfNS + "type"), rdf.IRI(rdfNS + "first"), rdf.IRI(rdfNS + "rest"), rdf.IRI(rdfNS + "nil")

	hostileTexts = []string{
		"", " ", " a\n", `"""`, `\`, `\u0041`, "a\r\nb\tc", "</script><!-- ]]> &amp;", "\x00\x1b\x7f\u0085\u0098", "\xff\xed\xa0\x80",
		"\u2028\u2029\u2026", "Война и мир", "کتاب\u200cها\u200f", "שָׁלוֹם", "𠮷野家", "한국어", "हिन्दी", "t\ufe20s\ufe21", "\ufeff\U0010ffff", "_:b", "@id", "bf:x",
	}

	anyIRI = rapid.Custom(func(t *rapid.T) rdf.Term {
		stem := rapid.SampledFrom([]string{"http://example.org/", bf, "urn:x:", "dc:x", "tag:/", "http://u@example.org/", "http://example.org/item-"})
		piece := rapid.OneOf(rapid.SampledFrom(strings.Split("a 1 / . .. # ? % %41 : @ [ & - _", " ")), rapid.StringN(0, 2, -1))
		return rdf.IRI(stem.Draw(t, "stem") + strings.Join(rapid.SliceOfN(piece, 0, 5).Draw(t, "pieces"), ""))
	}).Filter(rdf.Term.IsIRI)
)

func TestMain(m *testing.M) {
	// The command line can still override these.
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "40", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

func ex(name string) rdf.Term { return rdf.IRI("http://example.org/" + name) }

func triple(s, p, o rdf.Term) rdf.Triple { return rdf.Triple{Subject: s, Predicate: p, Object: o} }

func must(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

// write gives each record a batch of its own, so that prefixes come late.
func write(tb testing.TB, format rdf.Format, records ...[]rdf.Triple) []byte {
	tb.Helper()
	var out bytes.Buffer
	w := rdf.NewWriter(&out, format)
	w.Prefixes = map[string]string{"item": "http://example.org/item-", "urn": "urn:y:", "x": "urn:x:", "": "http://example.org/", "xml": "tag:/"}
	b := w.NewBatch()
	for i, record := range records {
		must(tb, b.Add(ex("graph"+strconv.Itoa(i)), record))
		must(tb, w.WriteBatch(b))
	}
	must(tb, w.Close())
	return out.Bytes()
}

// checkFormats checks that each format gives outside parsers the graph put in.
func checkFormats(t *testing.T, fatalf func(string, ...any), records ...[]rdf.Triple) {
	t.Helper()
	want := rdftest.Canonical(slices.Concat(records...))
	for _, format := range allFormats {
		data := write(t, format, records...)
		if got := rdftest.Parse(t, format, data); !slices.Equal(got, want) {
			fatalf("%s (-want +got):\n%.2000s\n%.2000s", format, cmp.Diff(want, got), data)
		}
	}
}

func TestEmptyDocuments(t *testing.T) {
	checkFormats(t, t.Errorf)
	checkFormats(t, t.Errorf, nil, []rdf.Triple{triple(ex("s"), ex("p"), ex("o"))}, nil)
}

func TestHostileTerms(t *testing.T) {
	var g rdf.Graph
	for _, text := range hostileTexts {
		g.Add(ex("s"), ex("p"), rdf.Literal(text))
		g.Add(ex("s"), ex("p"), rdf.LangLiteral(text, "sr-Latn"))
		g.Add(ex("s"), isA, rdf.TypedLiteral(text, ex("t?a&b")))
	}
	for _, label := range blankLabels {
		g.Add(rdf.Blank(label), ex("p"), rdf.Literal(label))
	}
	for _, p := range []string{bf + "1a", "http://example.org/название", "http://example.org/%C3%A9a", "urn:p:a.", rdfNS + "_1"} {
		g.Add(ex("s"), rdf.IRI(p), ex("o"))
	}
	records := [][]rdf.Triple{g.Triples(), {triple(ex("t"), isA, rdf.IRI(rdfNS+"Description"))}}
	iris := slices.Clone(validIRIs)
	for _, pair := range repairedIRIs {
		iris = append(iris, pair[0])
	}
	for _, s := range iris {
		iri := rdf.IRI(s)
		records = append(records, []rdf.Triple{
			triple(iri, isA, iri), triple(iri, rdf.IRI(bf+"p"), iri),
			triple(iri, rdf.IRI("http://purl.org/dc/elements/1.1/title"), rdf.TypedLiteral("a", iri)),
		})
	}
	checkFormats(t, t.Errorf, records...)
	if data := write(t, rdf.JSONLD, records...); bytes.ContainsAny(data, "<\u2028\u2029") {
		t.Error("JSON-LD is not safe in a script element")
	}
}

func list(name string, tail rdf.Term, items ...rdf.Term) []rdf.Triple {
	var triples []rdf.Triple
	for i, item := range slices.Backward(items) {
		cell := rdf.Blank(name + strconv.Itoa(i))
		triples = append(triples, triple(cell, rest, tail), triple(cell, first, item))
		tail = cell
	}
	return triples
}

func TestBlankNodeShapes(t *testing.T) {
	s, p, b := ex("s"), ex("p"), rdf.Blank
	head := []rdf.Triple{triple(s, p, b("l0"))}
	var chain []rdf.Triple
	var many []rdf.Term
	for i := range 300 {
		chain = append(chain, triple(b("l"+strconv.Itoa(i)), p, b("l"+strconv.Itoa(i+1))))
		many = append(many, ex(strconv.Itoa(i)))
	}
	for name, triples := range map[string][]rdf.Triple{
		"cycles":          {triple(b("c"), p, s), triple(b("a"), p, b("b")), triple(b("b"), p, b("a")), triple(b("b"), p, b("c")), triple(b("d"), p, b("d"))},
		"shared and bare": {triple(s, p, b("a")), triple(p, p, b("a")), triple(s, p, b("b")), triple(s, p, b("c")), triple(s, isA, b("d"))},
		"deep":            slices.Concat(head, chain),
		"long list":       slices.Concat(head, list("l", end, many...)),
		"unended list":    slices.Concat(head, list("l", s, many...)),
		"list of lists":   slices.Concat(head, list("l", end, b("m0"), b("x"), end), list("m", end, rdf.Literal("a"), s)),
		"list in itself":  list("l", end, s, b("l0"), s),
		"circular list":   list("l", b("l0"), s, p),
		"shared tail":     slices.Concat(head, list("l", end, s, p, s), []rdf.Triple{triple(p, p, b("l1"))}),
	} {
		t.Run(name, func(t *testing.T) { checkFormats(t, t.Errorf, triples) })
	}
}

func TestEveryFormatGivesTheSameGraph(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) { checkFormats(t, rt.Fatalf, anyRecords(rt)...) })
}

func anyRecords(rt *rapid.T) [][]rdf.Triple {
	predicate := rapid.SampledFrom([]rdf.Term{isA, first, rest, ex("p"), rdf.IRI(bf + "title"), rdf.IRI("dc:p"), rdf.IRI("https://schema.org/name")})
	literal := rapid.Custom(func(t *rapid.T) rdf.Term {
		text := rapid.OneOf(rapid.SampledFrom(hostileTexts), rapid.String()).Draw(t, "text")
		return rapid.SampledFrom([]rdf.Term{
			rdf.Literal(text), rdf.LangLiteral(text, "fa"), rdf.TypedLiteral(text, rdf.IRI(xsd+"token")),
		}).Draw(t, "literal")
	})
	records := make([][]rdf.Triple, 4)
	for i := range records {
		blank := rapid.Map(rapid.IntRange(0, 7), func(n int) rdf.Term { return rdf.Blank(strconv.Itoa(10*i + n)) })
		subject := rapid.OneOf(blank, anyIRI, rapid.Just(ex("s")))
		object := rapid.OneOf(blank, anyIRI, literal, rapid.Just(end))
		for range rapid.IntRange(0, 15).Draw(rt, "size") {
			records[i] = append(records[i], triple(subject.Draw(rt, "s"), predicate.Draw(rt, "p"), object.Draw(rt, "o")))
		}
	}
	return records
}

func TestConcatenatedOutputs(t *testing.T) {
	a, b := book(1), book(2)
	want := rdftest.Canonical(slices.Concat(a, b))
	for _, format := range []rdf.Format{rdf.Turtle, rdf.NTriples, rdf.NQuads} {
		if got := rdftest.Parse(t, format, slices.Concat(write(t, format, a), write(t, format, b))); !slices.Equal(got, want) {
			t.Errorf("%s: %s", format, cmp.Diff(want, got))
		}
	}
}

func TestJSONLDNamedGraph(t *testing.T) {
	var out bytes.Buffer
	w := rdf.NewWriter(&out, rdf.JSONLD)
	w.Graph = rdf.IRI("bf:graph")
	must(t, w.Write(ex("ignored"), book(1)))
	must(t, w.Close())
	var document any
	must(t, json.Unmarshal(out.Bytes(), &document))
	options := ld.NewJsonLdOptions("")
	options.Format = "application/n-quads"
	result, err := ld.NewJsonLdProcessor().ToRDF(document, options)
	must(t, err)
	quads := result.(string)
	if n := strings.Count(quads, " <bf:graph> .\n"); n != len(book(1)) {
		t.Errorf("%d triples in the graph, want %d", n, len(book(1)))
	}
	if diff := cmp.Diff(rdftest.Canonical(book(1)), rdftest.Parse(t, rdf.NQuads, []byte(quads))); diff != "" {
		t.Error(diff)
	}
}
