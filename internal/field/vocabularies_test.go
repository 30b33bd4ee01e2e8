package field_test

import (
	"testing"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/testkit/marctest"
)

func TestVocabularyOfAHeading(t *testing.T) {
	for _, c := range []struct{ line, code, file, language string }{
		{"650 #0 $aZinc", "lcsh", "lcsh", "en"},
		{"650 #2 $aZinc", "mesh", "mesh", "en"},
		{"651 #6 $aOulu", "rvm", "rvm", "fr"},
		{"650 #4 $aZinco", "", "local", "it"},
		{"650 #7 $aZinc$2FAST.", "fast", "fast", "en"},
		{"650 #7 $aZink$2swd", "swd", "gnd", "de"},
		{"650 #7 $aZinc$2ram", "ram", "rameau", "fr"},
		{"650 #7 $asinkki$2yso/fin", "yso/fin", "yso", "fi"},
		{"650 #7 $aSink$2humord", "humord", "humord", "nb"},
		{"650 #7 $aZinco$2ours", "ours", "ours", "it"},
		{"655 #7 $aMaps$2gmgpc", "gmgpc", "lctgm", "en"},
		{"650 #1 $aZinc$2cyac", "lcshac", "lcshac", "en"},
		{"650 #0 $aZink$2gnd", "lcsh", "gnd", "de"},
		{"600 17 $aHolm$2lcnaf", "lcnaf", "naf", "it"},
		{"700 12 $aHolm$tSongs", "", "", "it"}, // the indicator marks a part
		{"653 #0 $aZinco", "", "", "it"},
	} {
		r := book("040 ## $bita", c.line)
		v := field.VocabularyOf(r.Record, last(r))
		check(t, c.line, []string{v.CodeWithSuffix(), v.File(), r.LanguageOf(v)}, []string{c.code, c.file, c.language})
	}
	for leader, line := range map[string]string{
		marctest.Authority: "750 #0 $aZinc", marctest.UNIMARCBook: "606 #2 $aZinc$2lc",
	} {
		r := readAsItIs(leader, line)
		check(t, line, field.VocabularyOf(r.Record, last(r)).File(), "lcsh")
	}
}

func TestIndicatorOfAVocabulary(t *testing.T) {
	for file, want := range map[string]rune{
		"lcsh": '0', "naf": '0', "mesh": '2', "rvm": '6', "": '4', "local": '4', "aat": '7', "gnd": '7',
	} {
		check(t, file, field.IndicatorOf(file), want)
	}
}
