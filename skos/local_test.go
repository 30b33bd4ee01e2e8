package skos_test

import (
	"slices"
	"testing"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/skos"
)

func TestOwnRules(t *testing.T) {
	property, class := rdf.IRI("urn:property"), rdf.IRI("urn:Class")
	own := func(c *skos.Conversion, f skos.Field) {
		node := c.Concept.New(property, class)
		node.Add(property, rdf.LangLiteral(f.Get('a'), c.Language))
		node.Link(property, c.Targets(f).Things[0])
	}
	c := skos.NewConverter(skos.Options{Language: "en", Rules: map[string]skos.Rule{
		"950": own, "951": func(*skos.Conversion, skos.Field) {}, "450": nil, "150": nil,
	}})
	var out lod.Output
	rec := marctest.Record(marctest.Authority, "001 s1", "150 ## $aBoats", "450 ## $6880-01$aVessels",
		"880 ## $6450-01$aСуда", "950 ## $aShelf$1https://lib.example/shelf", "951 ## $aNothing")
	if err := c.Convert(&out, rec); err != nil {
		t.Fatal(err)
	}
	var anything rdf.Term
	nodes := out.Match(out.Subject, property, anything)
	if len(nodes) != 1 || len(out.Match(nodes[0].Object, anything, anything)) != 3 ||
		!out.Has(nodes[0].Object, property, rdf.LangLiteral("Shelf", "en")) {
		t.Errorf("the rule gave %v", out.Triples())
	}
	if len(out.Match(anything, rdf.IRI(skos.Namespace+"altLabel"), anything)) > 0 ||
		!out.Has(out.Subject, rdf.IRI(skos.Namespace+"prefLabel"), rdf.LangLiteral("Boats", "en")) {
		t.Errorf("want only the preferred label in %v", out.Triples())
	}
	if want := []string{"150", "450", "880", "951"}; !slices.Equal(out.Unconverted, want) {
		t.Errorf("unconverted %v, want %v", out.Unconverted, want)
	}
}
