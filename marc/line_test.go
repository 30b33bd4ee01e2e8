package marc_test

import (
	"os/exec"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/internal/testkit/testenv"
	"github.com/marclod/marclod/marc"
)

// checkText reads text and compares its fields, with " / " between fields and " // " between records.
func checkText(t *testing.T, text, want string, codes ...string) {
	t.Helper()
	records, problems := marctest.Decode(t, []byte(text))
	var got []string
	for _, rec := range records {
		got = append(got, strings.Join(marctest.Lines(rec), " / "))
	}
	if got := strings.Join(got, " // "); got != want {
		t.Errorf("%.300q\n got %.300q\nwant %.300q", text, got, want)
	}
	var gotCodes []string
	for _, code := range marctest.Codes(problems) {
		if code != "bad-leader" {
			gotCodes = append(gotCodes, code)
		}
	}
	if !cmp.Equal(gotCodes, codes) {
		t.Errorf("%.300q: problems %v, want %v", text, problems, codes)
	}
}

var pastedLines = []string{
	"LDR 00000nam a2200000 i 4500\n001 b1\n100 1# $aHolm\n245 10 $aTalvi :$bruno\n500 ## $aNote\n650 #0 $aCats",
	"LEADER 00000nam a2200000 i 4500\n001 b1\n100 1 $aHolm\n245 10$a Talvi : $b runo\n500   $aNote\n650  0$aCats",
	"00000nam a2200000 i 4500\n001 b1\n100 1  $a Holm\n245 10 $a Talvi : $b runo\n500    $a Note\n650  0 $a Cats",
	"000 00000nam#a2200000#i#4500\n001 b1\n100 1_ |a Holm\n245 10 |a Talvi : |b runo\n500 __ |a Note\n650 _0 |a Cats",
	"001 b1\n1001  ‡aHolm\n24510 ‡aTalvi :‡bruno\n500   ‡aNote\n650 0 ‡aCats",
	"001 b1\n100 1  Holm\n245 10 Talvi : ǂb runo\n500    Note\n650  0 Cats",
	"001 b1\n100 1 Holm\n245 10 Talvi :|bruno\n500 Note\n650 0 Cats",
	"001 b1\n1001 Holm\n24510Talvi : ǂb runo\n500  Note\n650 0Cats",
	"001\tb1\n100\t1\t\t$aHolm\n245\t1\t0\t$aTalvi :$bruno\n500\t\t\t$aNote\n650\t\t0\t$aCats",
	"001\t\t\tb1\n100\t1\t \tHolm\n245\t1\t0\tTalvi : ‡b runo\n500\t \t \tNote\n650\t \t0\tCats",
	"  001    b1\n  100 1\\ $$aHolm\n  245 10 $$aTalvi :$$bruno\n  500 \\\\ $$aNote\n  650 \\0 $$aCats",
	"001 b1\n100\u00a01\u00a0\u00a0$aHolm\n245\u00a010\u00a0$aTalvi :$bruno\n500 ## $aNote\n650 0 $aCats",
	"*000     n\n*001b1\n*1001 $aHolm\n*24510$aTalvi :$bruno\n*500  $aNote\n*650 0$aCats\n^",
}

func TestLinesAsPeopleTypeThem(t *testing.T) {
	const want = "001 b1 / 100 1# $aHolm / 245 10 $aTalvi :$bruno / 500 ## $aNote / 650 #0 $aCats"
	for _, text := range pastedLines {
		checkText(t, text, want)
		checkText(t, text+"\n"+text, want+" // "+want)
		checkText(t, "\n"+text+"\n \n\n"+text+"\n", want+" // "+want)
		checkText(t, strings.ReplaceAll(text+"\n"+text, "\n", " \r\r\n"), want+" // "+want)
	}
}

func TestLinesKeepTextThatLooksLikeMarkup(t *testing.T) {
	checkText(t, "020 ## ‡a123‡c$25.00\n037 ## $9.50 each", "020 ## $a123$c{dollar}25.00 / 037 ## $a{dollar}9.50 each")
	checkText(t, "020 ## $a123$c$25.00\n084 ## $a1$223", "020 ## $a123$c{dollar}25.00 / 084 ## $a1$223")
	checkText(t, "500 ## $a Sold at $40 or US$ 5 $5 DLC", "500 ## $aSold at {dollar}40 or US{dollar} 5$5DLC")
	checkText(t, "410  |$0001$tSérie", "410 #| $0001$tSérie")
	checkText(t, "010 ## $a   85000411 $zx", "010 ## $a   85000411 $zx")
	checkText(t, "245 10 $aOf\n   250 copies\n$cby me", "245 10 $aOf 250 copies$cby me", "bad-line")
	checkText(t, "My list\n245 10 $aOne\n\nNext:\n245 10 $aTwo", "245 10 $aOne // 245 10 $aTwo", "bad-line", "bad-line")
}

func TestLinesOfYAZ(t *testing.T) {
	const name = "data/marc21-bib/multiscript-30.mrc"
	out, err := exec.Command(testenv.Program(t, "yaz-marcdump"), testenv.Shared(t, name)).Output()
	if err != nil {
		t.Fatal(err)
	}
	got, _ := marctest.Decode(t, out)
	sameFields(t, name, marctest.Shared(t, name), got)
}

func TestOversizeTextRecordHidesNoOther(t *testing.T) {
	huge := strings.Repeat("x", 17<<20)
	for _, text := range []string{
		"=LDR  " + marctest.Book + "\n=500  \\\\$a" + huge + "\n=500  \\\\$ax\n=LDR  " + marctest.Book + "\n=001  b2",
		"000000001 500   L $$a" + huge + "\n000000001 500   L $$ax\n000000002 001   L b2",
		`{"leader":"` + marctest.Book + `","fields":[{"001":"` + huge + `"},{"003":"x"}]}` + "\n" + `{"fields":[{"001":"b2"}]}`,
	} {
		checkText(t, text, "001 b2", "over-limit")
	}
}

func FuzzLines(f *testing.F) { fuzzReader(f, marc.Lines, pastedLines...) }
