package frbr_test

import (
	"bytes"
	"fmt"
	"path"
	"slices"
	"strings"
	"testing"

	"github.com/marclod/marclod"
	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/internal/testkit/modeltest"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/frbr"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

type list = []string

func convert(t *testing.T, opts frbr.Options, jobs int, records []*marc.Record) string {
	var out strings.Builder
	in := bytes.NewReader(marctest.Encode(t, marc.XML, records...))
	if _, err := marclod.Convert(t.Context(), &out, in, marclod.Options{Converter: frbr.NewConverter(opts), Format: rdf.NTriples, Jobs: jobs}); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

// groups writes each work's expressions and their records, as in "0 1/2|3".
func groups(ntriples string) string {
	objects := map[string][]string{}
	var works []string
	for line := range strings.Lines(ntriples) {
		switch terms := strings.Fields(line); {
		case strings.HasSuffix(terms[1], "#realization>"), strings.HasSuffix(terms[1], "/source>"):
			objects[terms[0]] = append(objects[terms[0]], terms[2])
		case strings.HasSuffix(terms[2], "core#Work>"):
			works = append(works, terms[0])
		}
	}
	for i, work := range works {
		var expressions []string
		for _, e := range objects[work] {
			var ids []string
			for _, record := range objects[e] {
				ids = append(ids, strings.TrimSuffix(path.Base(record), ">"))
			}
			expressions = append(expressions, strings.Join(ids, " "))
		}
		works[i] = strings.Join(expressions, "/")
	}
	return strings.Join(works, "|")
}

func TestGrouping(t *testing.T) {
	const holm, winter = "100 1# $aHolm, Aino.", "245 10 $aWinter."
	work := func(n string) string {
		return "758 ## $4http://rdaregistry.info/Elements/m/P30135$1https://w.example/" + n
	}
	for _, c := range []struct {
		name    string
		records []list
		want    string
	}{
		{"editions", []list{{holm, winter}, {"100 1# $aHOLM, Aino,$eauthor.", "245 14 $aThe winter :$bpoems"}}, "0 1"},
		{"a title alone", []list{{"245 00 $aAnnual report"}, {"245 00 $aAnnual report"}, {"130 0# $aBeowulf"}, {"130 0# $aBeowulf"}}, "0|1|2|3"},
		{"different bodies", []list{{"110 2# $aA", "245 10 $aAnnual report"}, {"110 2# $aB", "245 10 $aAnnual report"}}, "0|1"},
		{"translations", []list{{holm, winter, "041 ## $aeng"}, {holm, "240 10 $aWinter.$lFinnish", "245 10 $aTalvi", "041 ## $afin"},
			{holm, "245 10 $aTalvi", "041 ## $afin", "765 0# $tWinter", "700 1# $aBerg, E.$4trl"}}, "0/1/2"},
		{"collective titles", []list{{holm, "240 10 $aPoems.$kSelections", winter}, {holm, "240 10 $aPoems.$kSelections", "245 10 $aSummer"}}, "0|1"},
		{"supplied titles", []list{{holm, "245 10 $a[Letter]"}, {holm, "245 10 $a[Letter]"}}, "0|1"},
		{"transitively, by a later record", []list{{holm, winter}, {"245 00 $aHiver", work("1")}, {holm, "245 10 $aTalvi"}, {holm, "245 10 $aTalvi", work("1")}, {holm, winter, work("1")}}, "0 1 2 3 4"},
		{"a collection joins no works", []list{{winter, work("1")}, {winter, work("2")}, {winter, work("1") + "$aOne", work("2") + "$aTwo"}}, "0|1|2"},
		{"one authority, two headings", []list{{holm + "$0https://a.example/1", winter}, {"100 1# $aHolm, A.$0https://a.example/1", winter}, {holm, winter}}, "0 1 2"},
		{"WorldCat's work", []list{{"758 ## $4https://id.oclc.org/worldcat/ontology/hasWork$1https://w.example/1"}, {winter, work("1")}}, "0 1"},
		{"namesakes", []list{{holm + "$0https://a.example/1", winter}, {holm + "$0https://a.example/2", winter}, {holm, winter}}, "0|1|2"},
	} {
		var records []*marc.Record
		for i, fields := range c.records {
			records = append(records, marctest.Record(marctest.Book, append(list{fmt.Sprint("001 ", i)}, fields...)...))
		}
		if got := groups(convert(t, frbr.Options{}, 1, records)); got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

func TestConvert(t *testing.T) {
	work := func(triples []rdf.Triple) rdf.Term { return triples[0].Subject }
	modeltest.Run(t, frbr.NewConverter(frbr.Options{CatalogueURL: "https://c.example/?q={surname}+{title}"}), work, []modeltest.Case{
		{Name: "work", Fields: list{"041 ## $aper", "080 ## $a821", "100 1# $aHolm, Aino.$0https://a.example/1", "245 10 $aQ&A #1", "520 ## $aAnswers.", "650 #0 $aZinc.", "700 1# $aBerg, E.$4trl"},
			Want: list{"a Work", `title "Q&A #1"`, "type Text", "creator https://a.example/1", `subject "Zinc"@en`, `subject notation "821"`, `description "Answers."`,
				"page https://c.example/?q=Holm+Q%26A%20%231", `realization language "fa"`, `realization contributor "Berg, E."`, `realization source identifier "b1"`}},
		{Name: "UNIMARC", Leader: marctest.UNIMARCBook, Fields: list{"200 1# $aПолубрат", "454 #1 $12001 $aHalvbroren", "700 #1 $aA$bB.", "701 #1 $aC$bD.", "702 #1 $aE$bF.$4730"},
			Want: list{`title "Halvbroren"`, `realization title "Полубрат"`, `creator "A, B."`, `creator "C, D."`, `realization contributor "E, F."`}},
	})
}

func TestSummaryIsReifiedWithItsSource(t *testing.T) {
	got := convert(t, frbr.Options{}, 1, []*marc.Record{modeltest.Case{Fields: list{"245 00 $aA", "520 ## $aPraise.$cThe publisher", "520 ## $aPlain."}}.Record()})
	if strings.Count(got, "#Statement>") != 1 || !strings.Contains(got, `#object> "Praise."`) || !strings.Contains(got, `/source> "The publisher"`) {
		t.Error(got)
	}
}

func TestCreator(t *testing.T) {
	records := []*marc.Record{modeltest.Case{}.Record(), modeltest.Case{}.Record()}
	for creator, want := range map[string]string{"Hub: a library": `"Hub: a library"`, "https://a.example/us": "<https://a.example/us>"} {
		for _, perRecord := range []bool{false, true} {
			got := convert(t, frbr.Options{Creator: creator, PerRecord: perRecord}, 1, records)
			if strings.Count(got, "<http://example.org/> <http://purl.org/dc/elements/1.1/creator> "+want) != 1 || !strings.Contains(got, "core#Work>") {
				t.Error(got)
			}
		}
	}
}

func TestValidate(t *testing.T) {
	valid := list{"", "https://c.example", "http://c.example/{id}?a={author}&w={worktitle}"}
	for _, u := range append(list{"javascript:{title}", "c.example/{title}", "https://{title}/", "https://c.example{title}", "https://c.example/{isbn}", "https://c.example/{title", "https://c.example/}"}, valid...) {
		opts := frbr.Options{CatalogueURL: u}
		err := opts.Validate()
		if converting := frbr.NewConverter(opts).Convert(&lod.Output{}, modeltest.Case{}.Record()); (err == nil) != slices.Contains(valid, u) || (err == nil) != (converting == nil) {
			t.Errorf("%q: %v, and in converting %v", u, err, converting)
		}
	}
}

func TestSameOutputForAnyNumberOfWorkers(t *testing.T) {
	records := modeltest.Sample(t)
	if convert(t, frbr.Options{}, 1, records) != convert(t, frbr.Options{}, 5, records) {
		t.Error("the outputs differ")
	}
}

func TestRealRecords(t *testing.T) { modeltest.RealRecords(t, frbr.NewConverter(frbr.Options{})) }

func BenchmarkConvert(b *testing.B) { modeltest.Benchmark(b, frbr.NewConverter(frbr.Options{})) }
