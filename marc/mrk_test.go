package marc_test

import (
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/marc"
)

const mrkLeader = "=LDR  00000nam\\\\2200000\\i\\4500\n"

func TestMRKMnemonics(t *testing.T) {
	for text, want := range map[string]string{
		`{dollar}5 {bsol} \ {lcub}acute{rcub}`:  `{dollar}5 \ \ {acute}`,
		"{acute}e {eacute} {E2}e {acute}{U+F8}": "e\u0301 e\u0301 e\u0301 ø\u0301",
		"{Lstrok}{llig}i{rlig}a{copy}":          "Łi\u0361a©",
		"{esc}(NZIMA{esc}(B":                    "зима",
		"{esc}{cyril}ZIMA{esc}{latin} x{sub}":   "зима x{sub}",
		"{esc}$1!0!{esc}(B":                     "一",
		"{U+20BB7}&#x200F;{mdash}{ZHcy}{41}":    "𠮷\u200f—ЖA",
		"x^{2} {unknown} {":                     "x^{2} {unknown} {",
	} {
		checkText(t, mrkLeader+`=500  \\$a`+text, "500 ## $a"+want)
	}
}

func TestMRKAsPeopleSaveIt(t *testing.T) {
	const text = mrkLeader + "=001  b\\1\n=010  \\\\$a  85 \n=245  10$aTalvi\n=650  \\0$aCats\n"
	const want = "001 b 1 / 010 ## $a  85  / 245 10 $aTalvi / 650 #0 $aCats"
	for _, end := range []string{"\n", "\r\n", "\r", "  \n", "\t\n", "\n\n", "\n  "} {
		checkText(t, strings.ReplaceAll(text+text, "\n", end), want+" // "+want)
	}
	checkText(t, strings.ReplaceAll("=001  b1\n=245  10$aA b", " ", "\u00a0"), "001 b1 / 245 10 $aA b")
	checkText(t, "=245 10$aA\n=650   0$aB\n\n=245\t10$aC", "245 10 $aA / 650 #0 $aB // 245 10 $aC")
	checkText(t, mrkLeader+"=245  10$aLong\ntitle\n= Other\n$cme", "245 10 $aLong title = Other$cme", "bad-line")
}

func TestMRKIsWrittenAsMarcEditWritesIt(t *testing.T) {
	got := marctest.Encode(t, marc.MRK, marctest.Record(marctest.Book, "008 a b", "020 #1 $c{dollar}5 é\n"))
	if want := "=LDR  " + marctest.Book + "\n=008  a\\b\n=020  \\1$c{dollar}5 é{0A}\n\n"; string(got) != want {
		t.Errorf("got %q", got)
	}
}

func FuzzMRK(f *testing.F) {
	fuzzReader(f, marc.MRK, fuzzSeed(f, marc.MRK), mrkLeader+"=245  1\\$a{acute}e{esc}{cjk}!0!$b{U+1B}&#x41;\r\nmore\n\n={4C}DR  {control}x")
}
