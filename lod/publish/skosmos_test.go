package publish_test

import (
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/testkit/rdftest"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/publish"
	"github.com/marclod/marclod/lod/rdf"
)

// skosmosEntryOf has a concept with a label in each language, which may be "".
func skosmosEntryOf(languages ...string) (string, error) {
	var entry publish.SkosmosEntry
	for _, language := range languages {
		concept := rdf.IRI("https://lib.example/c" + language)
		entry.Add([]rdf.Triple{
			{Subject: concept, Predicate: terms.RDFType, Object: terms.SKOSConcept},
			{Subject: concept, Predicate: terms.SKOSPrefLabel, Object: rdf.LangLiteral("قایق", language)},
		})
	}
	var out strings.Builder
	err := entry.WriteTurtle(&out)
	return out.String(), err
}

func TestSkosmosEntryClaimsOnlyTheLanguagesOfItsLabels(t *testing.T) {
	if text, err := skosmosEntryOf("", ""); err != nil || strings.Contains(text, "anguage \"") || !strings.Contains(text, "--lang") {
		t.Errorf("without tags: %q, error %v", text, err)
	}
	text, err := skosmosEntryOf("", "fa", "")
	if err != nil || strings.Contains(text, `"en"`) || !strings.Contains(text, `skosmos:defaultLanguage "fa"`) {
		t.Errorf("%s\nerror %v", text, err)
	}
	if !strings.Contains(text, "no language tag: 2.") {
		t.Errorf("the concepts without a tag are not counted:\n%s", text)
	}
	if triples := rdftest.Parse(t, rdf.Turtle, []byte("@base <x:config> .\n"+text)); len(triples) < 10 {
		t.Errorf("only %q", triples)
	}
}
