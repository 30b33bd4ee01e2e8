package publish_test

import (
	"context"
	"fmt"
	"io"
	"log"
	"net/http"
	"net/http/httptest"
	"os"

	"github.com/marclod/marclod/lod/publish"
	"github.com/marclod/marclod/lod/rdf"
)

func ExampleLoader() {
	store := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) {
		fmt.Println(r.Method, r.URL.Query().Get("graph"))
		_, _ = io.Copy(os.Stdout, r.Body)
	}))
	ctx := context.Background()
	loader, err := publish.NewLoader(store.URL, "https://lib.example/graph", publish.LoadOptions{Client: store.Client()})
	if err != nil {
		log.Fatal(err)
	}
	// For MARC, call Add from marclod.Options.OnTriples.
	title := rdf.Triple{Subject: rdf.IRI("https://lib.example/1"), Predicate: rdf.IRI("http://purl.org/dc/terms/title"), Object: rdf.Literal("Emma")}
	if err := loader.Add(ctx, []rdf.Triple{title}); err != nil {
		log.Fatal(err)
	}
	stats, err := loader.Commit(ctx)
	fmt.Println(stats.Triples, err)
	store.Close()
	// Output:
	// POST https://lib.example/graph
	// <https://lib.example/1> <http://purl.org/dc/terms/title> "Emma" .
	// 1 <nil>
}
