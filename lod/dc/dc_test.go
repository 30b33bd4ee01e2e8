package dc_test

import (
	"slices"
	"testing"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/internal/testkit/modeltest"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/dc"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/rda"
)

type list = []string

func TestConvert(t *testing.T) {
	const fixed = "008 240101s1999    fr            000 0 fre d"
	modeltest.Run(t, dc.NewConverter(dc.Options{}), nil, []modeltest.Case{
		{Name: "description", Fields: list{fixed, "020 ## $a0-8044-2957-X (pbk.)", "020 ## $a9786005218107", "041 1# $afre$hger", "245 10 $aTalvi = $bWinter / $cAino Holm.", "300 ## $a87 p. :$bill.", "500 ## $aA note."},
			Want: list{"a Book", `title "Talvi"`, `alternative "Winter"`, `isbn10 "080442957X"`, `isbn13 "9786005218107"`, `issued "1999"^^gYear`,
				"language http://lexvo.org/id/iso639-3/fra", `http://iflastandards.info/ns/isbd/elements/P1053 "87 p."`},
			Not: list{"language http://lexvo.org/id/iso639-3/deu"}},
		{Name: "one agent, two labels", Fields: list{fixed, "100 1# $6880-01$aTolstoy, Leo,$d1828-1910,$eauthor.", "880 1# $6100-01/(N$aТолстой, Лев", "880 10 $6245-00/(N$aВойна"},
			Want: list{"creator tolstoy_leo-1828-1910", `creator label "Толстой, Лев"@und-Cyrl`, `creator event date "1910"`, "creator event a Death", "relators/aut a Person", `title "Война"@und-Cyrl`}},
		{Name: "namesakes", Fields: list{"700 1# $aHolm, A.,$d1900-", "700 1# $aHolm, A.,$d-1900"},
			Want: list{"contributor holm_a-1900", "contributor holm_a-1900.d"}},
		{Name: "a person is not the record about the person", Fields: list{"100 1# $aAusten, Jane.$0(DLC)n 79032879$1http://viaf.org/viaf/102333412"},
			Want: list{"creator http://viaf.org/viaf/102333412", "creator sameAs http://id.loc.gov/rwo/agents/n79032879"}, Not: list{"creator http://id.loc.gov/authorities"}},
		{Name: "a name and title is a work", Fields: list{"700 1# $iDramatization of (work):$aHolm, Aino.$tWinter songs."},
			Want: list{"P10127 holm_aino-winter-songs", "P10127 P10016 b1"}, Not: list{"contributor"}},
		{Name: "host", Fields: list{"003 X", "773 0# $tWinter$gp. 3-9$w(X)b7"}, Want: list{"isPartOf b7", "isPartOf hasPart b1", `locator "p. 3-9"`}},
		{Name: "series", Fields: list{"490 1# $aNorthern studies,$x1234-5679 ;$v7", "830 #0 $aNorthern studies (Oslo) ;$v7."},
			Want: list{`isPartOf issn "1234-5679"`, `volume "7"`}, Not: list{"isPartOf volume", `isPartOf label "Northern studies"`}},
		{Name: "every link survives", Fields: list{"651 #0 $aEastholm.$1https://a.example/7", "650 #7 $aZinc.$0https://a.example/1$0https://a.example/2", "650 #7 $aTin.$0X9"},
			Want: list{"subject focus https://a.example/7", "subject https://a.example/1", "subject closeMatch https://a.example/2", `subject identifier "X9"`}},
		{Name: "unknown publisher", Fields: list{"260 ## $a[S.l. :$bs.n.],$c[1950?]"},
			Want: list{`issued "1950"^^gYear`}, Not: list{"http://www.bl.uk/schemas/bibliographic/blterms#publication agent", "http://www.bl.uk/schemas/bibliographic/blterms#publication place"}},
		{Name: "Solar Hijri", Leader: marctest.UNIMARCBook, Fields: list{"101 0# $aper", "200 1# $aزمستان", "210 ## $aتهران$cافراز$d۱۳۸۷"},
			Want: list{"http://www.bl.uk/schemas/bibliographic/blterms#publication time 1387", `http://www.bl.uk/schemas/bibliographic/blterms#publication agent label "افراز"`}, Not: list{"issued"}},
		{Name: "UNIMARC's 701", Leader: marctest.UNIMARCBook, Fields: list{"200 1# $aA", "701 #1 $aHolm$bAino", "702 #1 $aHolm$bEero"},
			Want: list{"creator holm_aino", "contributor holm_eero"}},
		{Name: "no script as a link", Fields: list{"856 40 $ujavascript://%0aalert(1)", "856 40 $uhttps://a.example/a b.pdf "},
			Want: list{"seeAlso https://a.example/a%20b.pdf"}, Not: list{"seeAlso javascript"}},
	})
}

func TestStatements(t *testing.T) {
	a, b := rdf.IRI("https://a.example/a"), rdf.Blank("x")
	work := func(name string) rdf.Term { return rdf.IRI(rda.WorkNamespace + name) }
	completion := lod.Complete(dc.NewConverter(dc.Options{Statements: []rdf.Triple{
		{Subject: a, Predicate: work("dramatizationOfWork"), Object: b},
		{Subject: a, Predicate: work("noSuchElement"), Object: rdf.Literal("kept")},
		{Subject: rdf.Literal("no subject"), Predicate: a, Object: a},
	}}))
	var got []rdf.Triple
	var problems []marc.Problem
	if err := completion.Finish(t.Context(), func(out *lod.Output) error {
		got, problems = append(got, out.Triples()...), append(problems, out.Problems...)
		return nil
	}); err != nil || len(got) != 3 {
		t.Fatal(got, err)
	}
	if node := got[0].Object; got[0].Predicate != work("P10127") || node == b || got[1] != (rdf.Triple{Subject: node, Predicate: work("P10016"), Object: a}) {
		t.Error(got)
	}
	if codes := marctest.Codes(problems); !slices.Equal(codes, list{"unknown-relationship", "bad-statement"}) {
		t.Error(codes)
	}
}

func TestRealRecords(t *testing.T) { modeltest.RealRecords(t, dc.NewConverter(dc.Options{})) }

func BenchmarkConvert(b *testing.B) { modeltest.Benchmark(b, dc.NewConverter(dc.Options{})) }
