package rdfinput_test

import (
	"fmt"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/marclod/marclod/internal/files/inputs"
	"github.com/marclod/marclod/internal/files/rdfinput"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc/charset"
)

func TestFormat(t *testing.T) {
	const triple = "<http://a.example/s> <http://a.example/p> <http://a.example/o> .\n"
	for _, c := range []struct {
		name, head string
		want       rdf.Format
	}{
		{"dump", triple, rdf.NTriples},
		{"dump.nq.zst", triple, rdf.NQuads},
		{"dump.nt", "a damaged line\n" + triple, rdf.NTriples},
	} {
		if got, isRDF := rdfinput.Format(c.name, []byte(c.head)); !isRDF || got != c.want {
			t.Errorf("%s: got %v, %t; want %v", c.name, got, isRDF, c.want)
		}
	}
	if _, isRDF := rdfinput.Format("records.nt", []byte("=LDR  00000nam a2200000 i 4500\n")); isRDF {
		t.Error("MARC was taken for RDF by its name")
	}
}

func TestReadAllHoweverSaved(t *testing.T) {
	const xml = `<?xml version="1.0" encoding="%s"?><r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<r:Description r:about="x:s"><r:value>%s</r:value></r:Description></r:RDF>`
	inUTF32, _ := utf32.UTF32(utf32.LittleEndian, utf32.UseBOM).NewEncoder().String(`<x:s> <x:p> "Bibliothèque" .`)
	for _, c := range []struct {
		data, want string
		guessed    charset.Charset
	}{
		{"<x:s> <x:p> \"Biblioth\xe8que\" .\r\n", "Bibliothèque", charset.Windows1252},
		{"<x:s> <x:p> \"\xe1\xe8\xe1\xeb\xe8\xee\xf2\xe5\xea\xe0\" .", "библиотека", charset.Windows1251},
		{inUTF32, "Bibliothèque", 0},
		{fmt.Sprintf(xml, "ISO-8859-2", "\xe8esk\xe1"), "česká", 0},
		{fmt.Sprintf(xml, "UTF-8", "Biblioth\xe8que"), "Bibliothèque", charset.Windows1252},
	} {
		triples, guessed, err := rdfinput.ReadAll(inputs.File{Name: "ours", Reader: strings.NewReader(c.data)}, 1)
		if err != nil || len(triples) != 1 || triples[0].Object.Value() != c.want || guessed != c.guessed {
			t.Errorf("%q: %v, %v, %v", c.data, triples, guessed, err)
		}
	}
	doubtful := inputs.File{Name: "ours", Reader: strings.NewReader("\n<x:s> <x:p> \"\xe0\xe3\" .")}
	_, _, err := rdfinput.ReadAll(doubtful, 1)
	if err == nil || !strings.HasPrefix(err.Error(), "ours: line 2 is not") {
		t.Errorf("a doubtful code page gives %v", err)
	}
}

func TestReadAllKeepsBlankNodesApart(t *testing.T) {
	subject := func(number int) rdf.Term {
		file := inputs.File{Name: "ours.ttl", Reader: strings.NewReader("_:a <x:p> 1 .")}
		triples, _, err := rdfinput.ReadAll(file, number)
		if err != nil || len(triples) != 1 {
			t.Fatalf("%v, %v", triples, err)
		}
		return triples[0].Subject
	}
	if first := subject(1); !first.IsBlank() || first == subject(2) {
		t.Errorf("both files have %v", first)
	}
}
