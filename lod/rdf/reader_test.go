package rdf_test

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"pgregory.net/rapid"

	"github.com/marclod/marclod/internal/testkit/rdftest"
	"github.com/marclod/marclod/internal/testkit/testenv"
	"github.com/marclod/marclod/lod/rdf"
)

const xmlRoot = `<rdf:RDF xmlns:rdf="` + rdfNS + `" xmlns="x:">`

var readable = []rdf.Format{rdf.NTriples, rdf.NQuads, rdf.Turtle, rdf.RDFXML}

func inXML(properties string) string {
	return xmlRoot + `<rdf:Description rdf:about="x:s">` + properties + `</rdf:Description></rdf:RDF>`
}

func readAll(r *rdf.Reader) (triples []rdf.Triple, errs []error) {
	for t, err := range r.All() {
		if err != nil {
			errs = append(errs, err)
		} else {
			triples = append(triples, t)
		}
	}
	return triples, errs
}

// outcomes gives each object, and each error as "skip line:column" or "stop line:column".
func outcomes(r *rdf.Reader) string {
	var out []string
	for t, err := range r.All() {
		if e, ok := errors.AsType[*rdf.SyntaxError](err); ok {
			out = append(out, fmt.Sprintf("%s %d:%d", map[bool]string{true: "skip", false: "stop"}[e.Resumable], e.Line, e.Column))
		} else {
			out = append(out, strings.TrimSpace(t.Object.String()+" "+r.Graph().String()))
		}
	}
	return strings.Join(out, ", ")
}

func TestReaderFaults(t *testing.T) {
	for _, c := range []struct {
		format              rdf.Format
		in, strict, lenient string
	}{
		{rdf.NTriples, "\ufeff<x:я> <x:p> 1 .\r\n<x:s> <x:p> \"a .\r\r\ufeff<x:s> <x:p> \"b\" . # c\n<x:s> <x:p>", `skip 1:13, skip 2:13, "b", skip 5:12`, ""},
		{rdf.NTriples, `<x:s> <x:p> <x:a b|\c> .`, "skip 1:13", "<x:a%20b%7C%5Cc>"},
		{rdf.NTriples, `<x:s> <x:p> <x:100%> .`, "skip 1:13", "<x:100%25>"},
		{rdf.NTriples, `<x:s> <x:p> "\uD83D\uDE00"@en-a .`, "skip 1:13", `"😀"`},
		{rdf.NTriples, "<x:s> <x:p> \"\xe9\" .", "skip 1:17", ""},
		{rdf.NQuads, "<x:s> <x:p> <x:o> <x:g> .\n<x:s> <x:p> <x:o> <g> .\n<x:s> <x:p <x:o> <x:g> .\n<x:s> <x:p> <x:o> .", "<x:o> <x:g>, skip 2:19, skip 3:7, <x:o>", ""},
		{rdf.Turtle, `<x:s> <x:p> "a", no:b, <c>, "d" .`, `"a", skip 1:18, skip 1:24, "d"`, ""},
		{rdf.Turtle, "<x:s> <x:p> 'a' ! ; # no.\n<x:p> '''.\n<x:s> <x:p> 'text' .\n''' .\n<x:s> <x:p> 'b' .", `skip 1:17, "b"`, ""},
		{rdf.Turtle, "<x:s> <x:p> \"a .\n<x:s> <x:p> 'b' .", `skip 1:13, "b"`, ""},
		{rdf.Turtle, "@prefix : <x:> . :s :p :o\n@prefix : <y:> . :s :p :o .", "skip 2:1, <y:o>", ""},
		{rdf.Turtle, "@prefix : <x:> . :s :p :o\nPREFIX : <y:> :s :p :o .", "skip 2:1, <y:o>", ""},
		{rdf.Turtle, "@prefix a <x:> .\n<x:s> <x:p> 'b' .", "stop 1:9", ""},
		{rdf.Turtle, "<x:s> <x:p> '''a .\n<x:s> <x:p> 'b' .", "stop 1:13", ""},
		{rdf.Turtle, "<x:s> <x:p> [], _:__n1, _:n1 .", "_:__n1, _:__5F_5Fn1, _:n1", ""},
		{rdf.RDFXML, inXML("\n<p rdf:resource='x:a b'/>\n<p q='1'><A/></p><p>a\r\nb<![CDATA[<]]></p>"), `skip 2:1, skip 3:1, "a\nb<"`, `<x:a%20b>, skip 3:1, "a\nb<"`},
		{rdf.RDFXML, inXML("<p>a</p>\n<p></q><p>b</p>"), `"a", stop 2:4`, ""},
		{rdf.RDFXML, `<!DOCTYPE r [<!-- ' --><!ENTITY b "&a;b"><!ENTITY a 'x:'>]>` + inXML(`<p rdf:resource="&b;&#99;"/>`), "<x:bc>", ""},
	} {
		for _, lenient := range []bool{false, true} {
			r := rdf.NewReader(iotest.OneByteReader(strings.NewReader(c.in)), c.format)
			want := c.strict
			if r.Lenient = lenient; lenient && c.lenient != "" {
				want = c.lenient
			}
			if got := outcomes(r); got != want {
				t.Errorf("%q, lenient %v:\n got %s\nwant %s", c.in, lenient, got, want)
			}
		}
	}
}

func TestReaderLimits(t *testing.T) {
	huge, laughs := strings.Repeat("a", 16<<20+1), `<!ENTITY e0 "laughter">`
	for i := range 7 {
		laughs += fmt.Sprintf(`<!ENTITY e%d "%s">`, i+1, strings.Repeat(fmt.Sprintf("&e%d;", i), 20))
	}
	for _, c := range []struct {
		format   rdf.Format
		in, want string
		triples  int
	}{
		{rdf.NTriples, "<x:s> <x:p> \"" + huge + "\" .\n<x:s> <x:p> <x:o> .", "16 MB", 1},
		{rdf.Turtle, "<x:s> <x:p> '''" + huge, "16 MB", 0},
		{rdf.RDFXML, inXML("<p>" + huge + "</p>"), "16 MB", 0},
		{rdf.Turtle, strings.Repeat("[<x:p> (", 129), "256 levels", 0},
		{rdf.RDFXML, inXML("<p rdf:parseType='Literal'>" + strings.Repeat("<a>", 256)), "256 levels", 0},
		{rdf.RDFXML, "<!DOCTYPE r [" + laughs + "]>" + inXML("<p>&e7;</p>"), "too much text", 0},
		{rdf.RDFXML, `<!DOCTYPE r [<!ENTITY e "&e;">]>` + inXML("<p>&e;</p>"), "themselves", 0},
		{rdf.RDFXML, `<!DOCTYPE r [<!ENTITY e SYSTEM "doc.go">]>` + inXML("<p>&e;</p>"), "external", 0},
		{rdf.RDFXML, `<?xml version="1.0" encoding="MARC-8"?>` + inXML(""), "MARC-8", 0},
		{rdf.JSONLD, "{}", "cannot read", 0},
	} {
		triples, errs := readAll(rdf.NewReader(strings.NewReader(c.in), c.format))
		if len(triples) != c.triples || len(errs) != 1 || !strings.Contains(errs[0].Error(), c.want) {
			t.Errorf("%.60q: %d triples, errors %v, want %q", c.in, len(triples), errs, c.want)
		}
	}
}

func TestReaderStreamsAndPassesOnInputErrors(t *testing.T) {
	for _, format := range readable {
		var oneSubject []rdf.Triple
		for i := range 3000 {
			oneSubject = append(oneSubject, triple(ex("s"), ex("p"), ex(strconv.Itoa(i))))
		}
		data := write(t, format, oneSubject)
		triples, errs := readAll(rdf.NewReader(io.MultiReader(bytes.NewReader(data[:len(data)/2]), iotest.ErrReader(errFull)), format))
		if len(triples) < 1000 || len(errs) != 1 || !errors.Is(errs[0], errFull) {
			t.Errorf("%s: %d triples, errors %v", format, len(triples), errs)
		}
	}
}

func TestReaderEncodings(t *testing.T) {
	for name, to := range map[string]encoding.Encoding{
		"UTF-8": unicode.UTF8BOM, "windows-1251": charmap.Windows1251, "KOI8-R": charmap.KOI8R,
		"UTF-16": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "UTF-16BE": unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
	} {
		data, err := to.NewEncoder().Bytes([]byte(`<?xml version="1.0" encoding="` + name + `"?>` + inXML("<p>Мир</p>")))
		must(t, err)
		format, _ := rdf.DetectFormat(data)
		if got := outcomes(rdf.NewReader(bytes.NewReader(data), format)); got != `"Мир"` {
			t.Errorf("%s: %s", name, got)
		}
	}
}

func TestReadingWhatWasWritten(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		records := anyRecords(rt)
		for _, format := range readable {
			data := write(t, format, records...)
			got, errs := readAll(rdf.NewReader(iotest.OneByteReader(bytes.NewReader(data)), format))
			if diff := cmp.Diff(rdftest.Canonical(slices.Concat(records...)), rdftest.Canonical(got)); diff != "" || errs != nil {
				rt.Fatalf("%s: %v\n%s\n%s", format, errs, diff, data)
			}
		}
	})
}

func TestRealVocabulariesReadAsRapperReadsThem(t *testing.T) {
	for _, name := range []string{"idloc-n79043402.rdf", "idloc-sh2008001841.rdf", "idloc-sh85062079.rdf"} {
		data := testenv.ReadShared(t, "data/vocabularies/"+name)
		got, errs := readAll(rdf.NewReader(bytes.NewReader(data), rdf.RDFXML))
		if diff := cmp.Diff(rdftest.Parse(t, rdf.RDFXML, data), rdftest.Canonical(got)); diff != "" || errs != nil {
			t.Errorf("%s: %v\n%s", name, errs, diff)
		}
	}
}

func TestDetectFormat(t *testing.T) {
	for _, format := range append([]rdf.Format{rdf.JSONLD}, readable...) {
		data := write(t, format, book(1))
		for size := 500; size < 4096; size += 97 {
			if got, ok := rdf.DetectFormat(data[:size]); !ok || got != format {
				t.Fatalf("%d bytes of %s: got %s, %v", size, format, got, ok)
			}
		}
	}
	for _, head := range []string{"# note\nPREFIX a: <x:>", "<a> a <b> .", "[] <x:p> 1 .", "<x:s> <x:p> 1 ;\n<x:q> 'a"} {
		if got, ok := rdf.DetectFormat([]byte(head)); !ok || got != rdf.Turtle {
			t.Errorf("%q: got %s, %v", head, got, ok)
		}
	}
	for _, head := range []string{
		"", "# Title\n\nBase camp is a place.\n", "Note: a prefix: this.", "=LDR  00714cam\n=001  1\n", "00714cam a2200205 a 4500",
		"<collection><record><leader>.....nam</leader>", "<marc:collection>\n<marc:record>\n<marc:leader>",
		`<collection xmlns:rdf="` + rdfNS + `"><record>`, `[{"@id":"1","leader":"x"}]`, `{"fields":[{"001":"@id"}]}`, "<!DOCTYPE html><html>",
	} {
		if got, ok := rdf.DetectFormat([]byte(head)); ok {
			t.Errorf("%q taken for %s", head, got)
		}
	}
}

// fuzzReader checks that the size of reads changes nothing, and that each
// triple read can be written and read again.
func fuzzReader(f *testing.F, format rdf.Format, seeds ...string) {
	f.Add(write(f, format, book(1)[:10], list("l", end, ex("a"), rdf.Blank("b"))), false)
	for _, seed := range seeds {
		f.Add([]byte(seed), true)
	}
	f.Fuzz(func(t *testing.T, data []byte, lenient bool) {
		rdf.DetectFormat(data)
		read := func(in io.Reader) ([]rdf.Triple, []error) {
			r := rdf.NewReader(in, format)
			r.Base, r.Lenient = "http://example.org/a/b", lenient
			return readAll(r)
		}
		triples, errs := read(bytes.NewReader(data))
		slow, slowErrs := read(iotest.OneByteReader(bytes.NewReader(data)))
		if !slices.Equal(triples, slow) || fmt.Sprint(errs) != fmt.Sprint(slowErrs) {
			t.Fatalf("byte by byte: %v %v, at once: %v %v", slow, slowErrs, triples, errs)
		}
		again, errs := readAll(rdf.NewReader(bytes.NewReader(write(t, rdf.NTriples, triples)), rdf.NTriples))
		if errs != nil || len(again) != len(triples) {
			t.Fatalf("%v came back as %v, errors %v", triples, again, errs)
		}
	})
}

func FuzzNTriples(f *testing.F) {
	fuzzReader(f, rdf.NTriples, `_:a.b <x:\u00e9> "\t\U0001F600"^^<x:t> . # c`)
}

func FuzzNQuads(f *testing.F) { fuzzReader(f, rdf.NQuads, "<x:s> <x:p> \"a\"@en-GB _:g .\r\n") }

func FuzzTurtle(f *testing.F) {
	fuzzReader(f, rdf.Turtle, `BASE <../c> @prefix a: <#> . [a a:b\.%41] a:c (1 -.5e3 true [] '''a'b'''@en), <?q>;; .`)
}

func FuzzRDFXML(f *testing.F) {
	fuzzReader(f, rdf.RDFXML, `<?xml version="1.0" encoding="latin1"?><!DOCTYPE r [<!ENTITY e "&#65;">]>`+
		inXML(`<rdf:li rdf:ID="a" xml:base="c/" xml:lang="en">&e;<![CDATA[a]]></rdf:li><p rdf:parseType="Literal"><a b="c"/><!--d--></p>`))
}

func BenchmarkRead(b *testing.B) {
	var records [][]rdf.Triple
	for i := range 200 {
		records = append(records, book(i))
	}
	for _, format := range readable {
		data := write(b, format, records...)
		b.Run(format.String(), func(b *testing.B) {
			b.SetBytes(int64(len(data)))
			b.ReportAllocs()
			triples := 0
			for b.Loop() {
				for _, err := range rdf.NewReader(bytes.NewReader(data), format).All() {
					if err != nil {
						b.Fatal(err)
					}
					triples++
				}
			}
			b.ReportMetric(float64(triples)/b.Elapsed().Seconds(), "triples/s")
		})
	}
}

func ExampleReader() {
	r := rdf.NewReader(strings.NewReader(`@prefix dct: <http://purl.org/dc/terms/> .
<w1> dct:title "Talvi"@fi ; dc:creator "Aho" .`), rdf.Turtle)
	r.Name, r.Base = "works.ttl", "https://lib.example/"
	for t, err := range r.All() {
		if err != nil {
			fmt.Println(err)
			continue
		}
		fmt.Println(t)
	}
	// Output:
	// <https://lib.example/w1> <http://purl.org/dc/terms/title> "Talvi"@fi .
	// works.ttl:2:29: the prefix "dc:" is not declared
}
