package rdfinput_test

import (
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/files/inputs"
	"github.com/marclod/marclod/internal/files/rdfinput"
	"github.com/marclod/marclod/lod/rdf"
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

func TestReadAllKeepsBlankNodesApart(t *testing.T) {
	subject := func(number int) rdf.Term {
		triples, err := rdfinput.ReadAll(inputs.File{Name: "ours.ttl", Reader: strings.NewReader("_:a <x:p> 1 .")}, number)
		if err != nil || len(triples) != 1 {
			t.Fatalf("%v, %v", triples, err)
		}
		return triples[0].Subject
	}
	if first := subject(1); !first.IsBlank() || first == subject(2) {
		t.Errorf("both files have %v", first)
	}
}
