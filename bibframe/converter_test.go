package bibframe_test

import (
	"bytes"
	"io"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/marclod/marclod"
	"github.com/marclod/marclod/bibframe"
	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/internal/testkit/testenv"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

func TestOwnRules(t *testing.T) {
	note := rdf.IRI(bibframe.Namespace + "note")
	more := func(c *bibframe.Conversion, f bibframe.Field) {
		bibframe.StandardRule("245")(c, f)
		c.Work.Add(note, f.Literal(f.Get('9')))
	}
	checkRules(t, []ruleCase{
		{opts: bibframe.Options{Rules: map[string]bibframe.Rule{"245": more}}, fields: "245 10 $aTalvi$9local", want: []string{`Instance title mainTitle "Talvi"`, `Work note "local"`}},
		{opts: bibframe.Options{Rules: map[string]bibframe.Rule{"500": nil}}, fields: "500 ## $aHidden", want: []string{"!Hidden"}},
	})
}

func TestAlternateScripts(t *testing.T) {
	const french = "008 240115s2020    fr            000 1 fre d | "
	checkRules(t, []ruleCase{
		{fields: french + "100 1# $6880-01$aHolm, Aino | 880 1# $6100-01/(N$aХольм, Айно",
			want: []string{`Work contribution agent label "Holm, Aino"`, `Work contribution agent label "Хольм, Айно"@und-Cyrl`, "!fr-Cyrl"}},
		{fields: strings.Replace(french, "fre", "heb", 1) + "245 10 $6880-02$aSefer | 880 10 $6245-02/(2/r$aספר", want: []string{`Instance title mainTitle "ספר"@he-Hebr`}},
		{fields: "880 ## $6500-00/{dollar}1$a雪 | 880 ## $6500-07/(N$aСирота", want: []string{`Instance note label "雪"@und-Hani`, `Instance note label "Сирота"@und-Cyrl`}},
	})
}

func convert(t *testing.T, fields ...string) *lod.Output {
	var out lod.Output
	if err := bibframe.NewConverter(bibframe.Options{}).Convert(&out, marctest.Record(marctest.Book, fields...)); err != nil {
		t.Fatal(err)
	}
	return &out
}

func TestUnconvertedFieldsAreNamed(t *testing.T) {
	out := convert(t, "001 b1", "245 10 $aTalvi", "246 3# $aOurs$5XX-1", "880 ## $ano linkage", "999 ## $alocal")
	if !slices.Equal(out.Unconverted, []string{"246", "880", "999"}) {
		t.Errorf("unconverted: %v", out.Unconverted)
	}
}

func TestMintedIRIsDoNotDependOnPosition(t *testing.T) {
	minted := func(out *lod.Output) (iris []string) {
		for _, triple := range out.Triples() {
			if triple.Subject.IsIRI() && strings.HasPrefix(triple.Subject.Value(), "http://example.org/") {
				iris = append(iris, triple.Subject.Value())
			}
		}
		slices.Sort(iris)
		return slices.Compact(iris)
	}
	fields := []string{"001 b1", "650 #0 $aZinc.", "651 #0 $aFinland.", "700 1# $aHolm, Aino.", "730 0# $aTalvi.", "856 40 $uhttps://lib.example/1"}
	before := minted(convert(t, fields...))
	slices.Reverse(fields)
	if after := minted(convert(t, append(fields, "500 ## $aMore")...)); len(before) < 6 || !slices.Equal(before, after) {
		t.Errorf("%v became %v", before, after)
	}
}

func TestOnlyDeclaredTermsAreWritten(t *testing.T) {
	declared := map[string]bool{}
	for _, name := range []string{"bibframe.rdf", "bflc.rdf"} {
		for _, match := range regexp.MustCompile(`rdf:about="([^"]+)"`).FindAllSubmatch(testenv.ReadShared(t, "reference/bibframe/"+name), -1) {
			declared[string(match[1])] = true
		}
	}
	records, _ := marctest.Decode(t, testenv.ReadShared(t, "reference/bibframe/expected/every-field.xml"))
	converter, reported := bibframe.NewConverter(bibframe.Options{}), map[string]bool{}
	for _, rec := range append(records, marctest.Shared(t, "data/marc21-bib")...) {
		var out lod.Output
		_ = converter.Convert(&out, rec) // holdings are left out
		for _, triple := range out.Triples() {
			term := triple.Predicate.Value()
			if strings.HasSuffix(term, "#type") {
				term = triple.Object.Value()
			}
			// LC's kinds of note, title and component are classes in its code lists.
			general := strings.HasPrefix(term, "http://www.w3.org/") || strings.HasPrefix(term, "http://www.loc.gov/mads/rdf/v1#") || strings.HasPrefix(term, "http://id.loc.gov/vocabulary/")
			if !general && !declared[term] && !reported[term] {
				reported[term] = true
				t.Errorf("record %s: %s is in no ontology", rec.ID(), term)
			}
		}
	}
}

func BenchmarkISO2709ToNTriples(b *testing.B) {
	records := marctest.Shared(b, "data/marc21-bib/british", "data/marc21-bib/dnb", "data/marc21-bib/loc-", "data/marc21-bib/oclc", "data/marc21-bib/princeton")
	data := bytes.Repeat(marctest.Encode(b, marc.ISO2709, records...), 10)
	for b.Loop() {
		if _, err := marclod.Convert(b.Context(), io.Discard, bytes.NewReader(data), marclod.Options{Format: rdf.NTriples, Jobs: 1}); err != nil {
			b.Fatal(err)
		}
	}
	b.ReportMetric(float64(b.N*10*len(records))/b.Elapsed().Seconds(), "records/s")
}
