package schema_test

import (
	"bytes"
	"encoding/json"
	"testing"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/internal/testkit/modeltest"
	"github.com/marclod/marclod/lod/schema"
)

type list = []string

func leader(typeAndLevel string) string { return "00000n" + typeAndLevel + " a2200000 i 4500" }

func TestTypes(t *testing.T) {
	fixed := func(position int, code byte) string {
		field := []byte("240101s1999    fr                  fre d")
		field[position] = code
		return "008 " + string(field)
	}
	var cases []modeltest.Case
	for _, c := range [][3]string{
		{"Book", "am"}, {"Thesis", "am", "502 ## $aThesis (Ph. D.)"}, {"Manuscript", "tm"}, {"Article", "ab"}, {"Chapter", "aa", "773 0# $tA$z0123456789"},
		{"Periodical", "as"}, {"Newspaper", "as", fixed(21, 'n')}, {"BookSeries", "as", fixed(21, 'm')}, {"WebSite", "ai", fixed(21, 'w')},
		{"Map", "em"}, {"SheetMusic", "cm"}, {"MusicAlbum", "jm"}, {"MusicRecording", "ja"}, {"Audiobook", "im", fixed(30, 'f')}, {"AudioObject", "im", fixed(30, 's')},
		{"Movie", "gm", fixed(33, 'm')}, {"VideoObject", "gm", fixed(33, 'v')}, {"Photograph", "km", "007 kh"}, {"VisualArtwork", "km"},
		{"SoftwareApplication", "mm", fixed(26, 'b')}, {"Dataset", "mm", fixed(26, 'a')}, {"Collection", "pc"}, {"CreativeWork", "rm"},
	} {
		fields := list{"245 00 $aA"}
		if c[2] != "" {
			fields = append(fields, c[2])
		}
		cases = append(cases, modeltest.Case{Name: c[0], Leader: leader(c[1]), Fields: fields, Want: list{"a " + c[0]}})
	}
	modeltest.Run(t, schema.NewConverter(schema.Options{}), nil, cases)
}

func TestConvert(t *testing.T) {
	modeltest.Run(t, schema.NewConverter(schema.Options{}), nil, []modeltest.Case{
		{Name: "book", Fields: list{"100 1# $aHolm, Aino,$d1950-", "245 10 $aTalvi =$bWinter", "250 ## $a2nd ed.", "260 ## $aOslo :$bCappelen,$cc1999.", "300 ## $axii, 312, [4] p. ;",
			"700 1# $aBerg, Eero,$eeditor,$etranslator.", "700 1# $aLund, Ida.$4ill", "700 1# $aVik, Ola.$4http://rdaregistry.info/Elements/e/P20037"},
			Want: list{`name "Talvi"`, `alternateName "Winter"`, `author name "Aino Holm"`, `author birthDate "1950"^^gYear`, `editor name "Eero Berg"`, `translator name "Eero Berg"`,
				`illustrator name "Ida Lund"`, `translator name "Ola Vik"`, `publisher name "Cappelen"`, `publication location name "Oslo"`, `datePublished "1999"^^gYear`, `numberOfPages "312"^^integer`, `bookEdition "2nd ed."`}},
		{Name: "film", Leader: leader("gm"), Fields: list{"020 ## $a0123456789", "700 1# $aHolm, Aino.$4drt", "700 1# $aBerg, Eero.$4act", "700 1# $aLund, Ida.$4ill", "730 0# $iMotion picture adaptation of (work):$aEmma."},
			Want: list{`director name "Aino Holm"`, `actor name "Eero Berg"`, `contributor name "Ida Lund"`, `identifier value "0123456789"`, `isBasedOn name "Emma"`}, Not: list{"isbn", "illustrator"}},
		{Name: "subjects", Fields: list{"650 #0 $aZinc.$0(DLC)sh 85149830", "651 #0 $aOslo$1https://a.example/7", "655 #7 $aNovels.$2lcgft", "653 ## $aore", "082 04 $a669/.5"},
			Want: list{"about http://id.loc.gov/authorities/subjects/sh85149830", `about name "Zinc"@en`, "about https://a.example/7", "about a Place", `genre "Novels"@en`, `keywords "ore"`, `about codeValue "669.5"`}},
		{Name: "band", Leader: leader("jm"), Fields: list{"110 2# $aThe Holms.", "260 ## $aOslo ; Bergen? :$bNorth"},
			Want: list{"byArtist a MusicGroup", `publication location name "Oslo"`, `publication location name "Bergen"`}},
		{Name: "serial", Leader: leader("as"), Fields: list{"008 240101d19501960fr                  fre d", "022 ## $a1234-5679"},
			Want: list{`issn "1234-5679"`, `startDate "1950"^^gYear`, `endDate "1960"^^gYear`, `inLanguage "fr"`}},
		{Name: "another calendar", Leader: marctest.UNIMARCBook, Fields: list{"101 0# $aper", "200 1# $aزمستان", "210 ## $d۱۳۸۷", "700 #1 $aمیرباقری$bمهدی$f1361-"},
			Want: list{`publication name "۱۳۸۷"`}, Not: list{"datePublished", "author birthDate"}},
	})
}

func TestJSONLDIsSafeInAPage(t *testing.T) {
	hostile := modeltest.Case{Fields: list{"245 10 $a</script><!-- \"x\"", "264 #4 $c0001", "787 0# $tItself$wb1"}}.Record()
	converter := schema.NewConverter(schema.Options{})
	data, _, err := converter.JSONLD(hostile)
	var page struct{ Name string }
	if err != nil || bytes.ContainsRune(data, '<') || json.Unmarshal(data, &page) != nil || page.Name != `</script><!-- "x"` {
		t.Errorf("%s, %v", data, err)
	}
	for _, rec := range modeltest.Sample(t) {
		if data, _, err := converter.JSONLD(rec); err != nil || !json.Valid(data) {
			t.Errorf("%s: %v", rec.ID(), err)
		}
	}
}

func TestRealRecords(t *testing.T) { modeltest.RealRecords(t, schema.NewConverter(schema.Options{})) }

func BenchmarkConvert(b *testing.B) { modeltest.Benchmark(b, schema.NewConverter(schema.Options{})) }
