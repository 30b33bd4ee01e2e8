package frbr_test

import (
	"testing"

	"github.com/marclod/marclod/internal/testkit/modeltest"
	"github.com/marclod/marclod/lod/frbr"
	"github.com/marclod/marclod/lod/rdf"
)

func workOf(triples []rdf.Triple) rdf.Term {
	for _, triple := range triples {
		if triple.Object == rdf.IRI("http://purl.org/vocab/frbr/core#Work") {
			return triple.Subject
		}
	}
	return rdf.Term{}
}

func TestOnlyContentIsPublished(t *testing.T) {
	modeltest.Run(t, frbr.NewConverter(frbr.Options{}), workOf, []modeltest.Case{
		{Name: "roles of an edition and a copy",
			Fields: list{"700 1# $aHolm, Aino,$edonor.", "700 1# $aBerg, Eero,$etranslator.", "710 2# $aLund.$4pbl"},
			Want:   list{`realization contributor "Berg, Eero"`},
			Not:    list{`realization contributor "Holm`, `realization contributor "Lund`}},
		{Name: "a host is no part of the work", Fields: list{"245 10 $aOn zinc", "773 0# $tNorthern news$wb7"},
			Want: list{`title "On zinc"`}, Not: list{"seeAlso", "part"}},
		{Name: "a volume takes the title of its set", Leader: "00000nam a2200000 ic4500",
			Fields: list{"245 10 $aVolume 2", "773 08 $tSeasons$wb7"},
			Want:   list{`title "Seasons. Volume 2"`}},
		{Name: "the original names the work", Fields: list{"245 10 $aWinter", "765 0# $tTalvi$wb7"},
			Want: list{`title "Talvi"`, `realization title "Winter"`}},
		{Name: "the URI of a part of a heading",
			Fields: list{"650 #7 $aZinc$0https://a.example/1$xHistory$0https://a.example/2"},
			Want:   list{`subject "Zinc--History"`, "subject https://a.example/1", `subject label "Zinc"`},
			Not:    list{`subject label "Zinc--History"`}},
	})
}
