package marclod_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"strings"

	"github.com/marclod/marclod"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/rda"
)

func ExampleModels() {
	fmt.Println(marclod.Models())
	// Output: [auto bibframe rda skos dc frbr schema links]
}

func ExampleNewConverter() {
	model := "links" // from a setting, or a request
	converter, err := marclod.NewConverter(model, marclod.ModelOptions{
		Resolver: lod.Resolver{Base: "https://lib.example/"},
		RDA:      rda.Options{Aliases: true}, // in case it is "rda"
	})
	if err != nil {
		log.Fatal(err)
	}
	_, err = marclod.Convert(context.Background(), os.Stdout, strings.NewReader(record), marclod.Options{Converter: converter, Format: rdf.NTriples})
	if err != nil {
		log.Fatal(err)
	}
	// Output:
	// <https://lib.example/b1> <http://www.w3.org/2000/01/rdf-schema#label> "Counting" .
	// <https://lib.example/b1> <http://id.loc.gov/ontologies/bibframe/subject> <http://id.loc.gov/authorities/subjects/sh85000411> .
}
