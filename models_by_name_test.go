package marclod_test

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/marclod/marclod"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/uri"
)

func TestNewConverterGivesEachModelTheResolver(t *testing.T) {
	const base = "https://lib.example/"
	records := filepath.Join("examples", "records")
	for _, model := range marclod.Models() {
		converter, err := marclod.NewConverter(strings.ToUpper(model), marclod.ModelOptions{Resolver: lod.Resolver{Base: base}})
		if err != nil {
			t.Fatal(err)
		}
		var out strings.Builder
		in := marclod.Files(filepath.Join(records, "books.xml"), filepath.Join(records, "subjects.xml"))
		_, err = marclod.Convert(t.Context(), &out, in, marclod.Options{Converter: converter})
		if err != nil || !strings.Contains(out.String(), base) || strings.Contains(out.String(), uri.DefaultBase) {
			t.Errorf("%s: %v\n%.300s", model, err, &out)
		}
	}
}

func TestNewConverterRefuses(t *testing.T) {
	if converter, err := marclod.NewConverter("turtle", marclod.ModelOptions{}); converter != nil || err == nil {
		t.Error("an unknown name was taken")
	}
	for _, model := range marclod.Models() {
		converter, err := marclod.NewConverter(model, marclod.ModelOptions{Resolver: lod.Resolver{Base: "no IRI"}})
		if converter != nil || err == nil {
			t.Errorf("%s took a bad base", model)
		}
	}
}
