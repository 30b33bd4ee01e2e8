package rdf_test

import (
	"encoding/json"
	"testing"

	"pgregory.net/rapid"

	"github.com/marclod/marclod/lod/rdf"
)

func TestTermJSON(t *testing.T) {
	for form, term := range map[string]rdf.Term{
		`null`:                                              {},
		`{"type":"uri","value":"urn:a"}`:                    rdf.IRI("urn:a"),
		`{"type":"bnode","value":"_:b"}`:                    rdf.Blank("b"),
		`{"type":"literal","value":""}`:                     rdf.Literal(""),
		`{"type":"literal","value":"a","lang":"fa"}`:        rdf.LangLiteral("a", "fa"),
		`{"type":"literal","value":"1","datatype":"urn:t"}`: rdf.TypedLiteral("1", rdf.IRI("urn:t")),
	} {
		if data, err := json.Marshal(term); err != nil || string(data) != form {
			t.Errorf("%s: %v, want %s", data, err, form)
		}
		back := rdf.Literal("before")
		if err := json.Unmarshal([]byte(form), &back); err != nil || back != term {
			t.Errorf("%s is read as %s: %v", form, back, err)
		}
	}
	for _, form := range []string{
		`{}`, `"urn:a"`, `{"type":"literal"}`, `{"type":"uri","value":"a"}`, `{"type":"bnode","value":"b"}`,
		`{"type":"uri","value":"urn:a","lang":"en"}`, `{"type":"literal","value":"a","lang":"e n"}`,
		`{"type":"literal","value":"a","datatype":"t"}`, `{"type":"literal","value":"a","lang":"en","datatype":"urn:t"}`,
	} {
		if err := json.Unmarshal([]byte(form), new(rdf.Term)); err == nil {
			t.Errorf("%s is read as a term", form)
		}
	}
}

func TestTripleJSONRoundTrips(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := rapid.String().Draw(t, "text")
		triple := rdf.Triple{
			Subject: rdf.Blank(s), Predicate: rdf.IRI("http://example.org/" + s), Object: rdf.LangLiteral(s, "sr-latn"),
		}
		data, err := json.Marshal(triple)
		if err != nil {
			t.Fatal(err)
		}
		var back rdf.Triple
		if err := json.Unmarshal(data, &back); err != nil || back != triple {
			t.Fatalf("%s is read as %s: %v", data, back, err)
		}
	})
}
