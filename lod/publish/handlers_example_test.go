package publish_test

import (
	"context"
	"fmt"
	"log"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"

	"github.com/marclod/marclod/lod/index"
	"github.com/marclod/marclod/lod/publish"
)

func ExampleNewHandler() {
	check := func(err error) {
		if err != nil {
			log.Fatal(err)
		}
	}
	dir, err := os.MkdirTemp("", "example")
	check(err)
	defer os.RemoveAll(dir)
	ctx, path := context.Background(), filepath.Join(dir, "ours.idx")
	builder, err := index.Create(path, index.Options{Base: "https://lib.example/data/"})
	check(err)
	check(builder.Add(ctx, strings.NewReader(`<https://lib.example/data/maps> <http://www.w3.org/2004/02/skos/core#prefLabel> "Maps"@en .`)))
	_, err = builder.Commit(ctx)
	check(err)

	ix, err := index.Open(path)
	check(err)
	defer ix.Close()
	mux := http.NewServeMux()
	mux.Handle("/data/", publish.NewHandler(ix, publish.Options{Prefix: "/data"}))

	thing, document := httptest.NewRecorder(), httptest.NewRecorder()
	request := httptest.NewRequest(http.MethodGet, "https://lib.example/data/maps", nil)
	request.Header.Set("Accept", "application/n-triples")
	mux.ServeHTTP(thing, request)
	fmt.Println(thing.Code, thing.Header().Get("Location"))
	mux.ServeHTTP(document, httptest.NewRequest(http.MethodGet, thing.Header().Get("Location"), nil))
	fmt.Print(document.Body)
	// Output:
	// 303 /data/maps.nt
	// <https://lib.example/data/maps> <http://www.w3.org/2004/02/skos/core#prefLabel> "Maps"@en .
}
