package publish_test

import (
	"context"
	"fmt"
	"io"
	"log"
	"net/http"
	"net/http/httptest"

	"github.com/marclod/marclod/lod/publish"
	"github.com/marclod/marclod/lod/rdf"
)

func ExampleLoader() {
	// This stands for a triple store. The loader reads the graph back, to see that the triples arrived.
	var graph []byte
	store := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		fmt.Println(r.Method, r.URL.Query().Get("graph"))
		if r.Method == http.MethodPost {
			graph, _ = io.ReadAll(r.Body)
			return
		}
		w.Header().Set("Content-Type", "application/n-triples")
		_, _ = w.Write(graph)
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
	fmt.Printf("%s", graph)
	// Output:
	// POST https://lib.example/graph
	// GET https://lib.example/graph
	// 1 <nil>
	// <https://lib.example/1> <http://purl.org/dc/terms/title> "Emma" .
}
