// Snippets runs the Go block of the manual that its argument names. The test adds a file for each block.
package main

import (
	"context"
	"errors"
	"io"
	"log"
	"net/http"
	"os"

	"github.com/marclod/marclod/internal/testkit/doctest/testdata/rdf2go"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

var snippets = map[string]func() error{}

// What a snippet may take for granted.
var (
	ctx                  = context.Background()
	in         io.Reader = must(os.Open("examples/records/books.xml"))
	out, sheet io.Writer = os.Stdout, os.Stdout
	rec                  = must(marc.NewReader(must(os.Open("examples/records/books.xml"))).Read())
	mux                  = http.NewServeMux()
	graph                = &rdf2go.Graph{}
	triples              = []rdf.Triple{{
		Subject: rdf.IRI("https://lib.example/b1"), Predicate: rdf.IRI("http://purl.org/dc/terms/title"), Object: rdf.LangLiteral("Emma", "en"),
	}}
)

func must[T any](v T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return v
}

// offline keeps a snippet that names a real service from reaching it.
type offline struct{}

func (offline) RoundTrip(*http.Request) (*http.Response, error) {
	return nil, errors.New("snippets have no network")
}

func main() {
	http.DefaultTransport = offline{}
	if err := snippets[os.Args[1]](); err != nil {
		log.Fatal(err)
	}
}
