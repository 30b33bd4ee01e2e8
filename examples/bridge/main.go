// Bridge converts a record of github.com/boutros/marc, and fills a graph of
// github.com/deiu/rdf2go. The types in standins.go take the place of those modules.
package main

import (
	"fmt"
	"log"

	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/dc"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

// fromBoutros copies a record. Its flavour is detected from the content.
func fromBoutros(from *Record) *marc.Record {
	rec := &marc.Record{Leader: marc.Leader(from.Leader)}
	for _, f := range from.CtrlFields {
		rec.Fields = append(rec.Fields, marc.Field{Tag: f.Tag, Value: f.Value})
	}
	for _, f := range from.DataFields {
		var codesAndValues []string
		for _, s := range f.SubFields {
			codesAndValues = append(codesAndValues, s.Code, s.Value)
		}
		indicators := fmt.Sprintf("%1s%1s", f.Ind1, f.Ind2) // an empty one is a blank
		rec.Fields = append(rec.Fields, marc.NewField(f.Tag, indicators, codesAndValues...))
	}
	return rec
}

var toRDF2Go = rdf.Adapter[Term]{
	IRI:          NewResource,
	Blank:        NewBlankNode,
	Literal:      NewLiteral,
	LangLiteral:  NewLiteralWithLanguage,
	TypedLiteral: NewLiteralWithDatatype,
}

func main() {
	records := []*Record{book("b1", "Emma"), book("b2", "Persuasion")}
	converter := dc.NewConverter(dc.Options{Base: "https://lib.example/"})

	// rdf2go keeps duplicate triples, and both records describe their author.
	// One Output for all of them holds each triple once.
	var out lod.Output
	for _, rec := range records {
		if err := converter.Convert(&out, fromBoutros(rec)); err != nil {
			log.Fatal(err)
		}
	}
	var graph Graph
	toRDF2Go.AddTriples(graph.AddTriple, out.Triples())
	fmt.Print(graph.String())
}

func book(id, title string) *Record {
	return &Record{
		Leader:     "00000nam a2200000 i 4500",
		CtrlFields: []CField{{Tag: "001", Value: id}},
		DataFields: []DField{
			{Tag: "100", Ind1: "1", SubFields: []SubField{{Code: "a", Value: "Austen, Jane"}}},
			{Tag: "245", Ind1: "1", Ind2: "0", SubFields: []SubField{{Code: "a", Value: title}}},
		},
	}
}
