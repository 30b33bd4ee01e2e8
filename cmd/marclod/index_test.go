package main

import (
	"fmt"
	"strings"
	"testing"

	"github.com/marclod/marclod/lod/index"
)

// A model that takes no authorities leaves them to the index's own SKOS, which needs the flag too.
func TestIndexReadsLinkSubfields(t *testing.T) {
	t.Chdir(t.TempDir())
	const authority = "=LDR  00000nz  a2200000n  4500\n=001  a1\n=100  1\\$aHolm, Aino\n" +
		"=500  1\\$aLind, Eva$9https://people.example/lind\n"
	s := &surface{t: t}
	code, _, stderr := s.try(authority, "index", "--to", "dc", "--link-subfield", "500$9", "-o", "out.idx")
	if code != exitOK {
		t.Fatal(stderr)
	}
	x, err := index.Open("out.idx")
	if err != nil {
		t.Fatal(err)
	}
	defer x.Close()
	triples, err := x.Describe("http://example.org/a1")
	if err != nil || !strings.Contains(fmt.Sprint(triples), "https://people.example/lind") {
		t.Errorf("%v, %v", triples, err)
	}
}
