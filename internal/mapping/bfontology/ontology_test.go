package bfontology

import (
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/testkit/testenv"
	"github.com/marclod/marclod/internal/vocab/rdaregistry"
	"github.com/marclod/marclod/marc"
)

func TestPropertyOfAField(t *testing.T) {
	const want = "http://id.loc.gov/ontologies/bibframe/translationOf"
	rec := &marc.Record{Leader: "00000nam a2200000 a 4500", Flavor: marc.MARC21}
	f := marc.NewField("765", "0 ", "t", "Talvi")
	if got := (Ontology{}).FieldProperty(rec, &f).Value(); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestPropertiesAreInTheOntology(t *testing.T) {
	ontology := string(testenv.ReadShared(t, "reference/bibframe/bibframe.rdf"))
	properties := map[string]bool{}
	for _, property := range roleProperties {
		properties[property] = true
	}
	for e := range rdaregistry.Elements() {
		properties[nearestCounterpart(e)] = true
	}
	for property := range properties {
		if property == "" || strings.HasPrefix(property, mads) {
			continue
		}
		about := `Property rdf:about="` + property + `"`
		if !strings.Contains(ontology, "<owl:Object"+about) && !strings.Contains(ontology, "<owl:Symmetric"+about) {
			t.Errorf("%s is no object property", property)
		}
	}
}
