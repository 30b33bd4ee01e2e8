package field_test

import (
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/testkit/marctest"
)

func TestWorkTitle(t *testing.T) {
	for _, c := range []struct {
		leader, line, want string
		isExpression       bool
	}{
		{marctest.Book, "240 10 $aSonatas,$mpiano,$nno. 2", "Sonatas, piano, no. 2", false},
		{marctest.Book, "130 0# $aTalvi$pLumi$lEnglish$f1973", "Talvi. Lumi", true},
		{marctest.Book, "700 12 $aHolm, Aino,$d1853-1921.$tTalvi$oarr.", "Talvi", true},
		{marctest.UNIMARCAuthority, "241 ## $aHolm, Aino$tTalvi$h2$iLumi", "Talvi. 2. Lumi", false},
	} {
		r := read(c.leader, c.line)
		check(t, c.line, []any{r.WorkTitle(last(r)), field.NamesExpression(last(r))}, []any{c.want, c.isExpression})
	}
	check(t, "both", book("240 10 $aOne", "130 0# $aOther").UniformTitle().Tag, "130")
	check(t, "240", book("240 10 $aOne").UniformTitle().Tag, "240")
}

func TestCollections(t *testing.T) {
	for fields, want := range map[string]bool{
		"240 10 $aWorks.$f1973":                     true,
		"240 10 $aPoems.$kSelections":               true,
		"240 10 $aŒuvres":                           true,
		"243 10 $aTeokset":                          true,
		"700 12 $aHolm.$tTalvi|730 02 $aKesä":       true,
		"240 10 $aTalvi":                            false,
		"240 10 $aSongs,$nop. 2":                    false,
		"240 10 $aTreaties, etc.$d1873":             false,
		"700 12 $aHolm.$tTalvi":                     false,
		"700 1# $aHolm.$tTalvi|730 0# $aKesä":       false,
		"700 12 $aHolm, Aino|700 12 $aEichen, Otto": false,
	} {
		check(t, fields, book(strings.Split(fields, "|")...).IsCollection(), want)
	}
}

func TestTitleOfTheOriginal(t *testing.T) {
	for line, want := range map[string]string{
		"765 0# $tTalvi":                         "Talvi",
		"765 0# $sTalvi$tTalven runot":           "Talvi",
		"246 1# $iOriginaltitel:$aTalvi":         "Talvi",
		"246 1# $iЗаглавие оригинала:$aTalvi":    "Talvi",
		"246 1# $iOriginally issued as:$aWinter": "",
		"246 14 $aWinter":                        "",
	} {
		f := parse(line)
		check(t, line, field.Text(f.Subfields, field.OriginalTitleCodes(f)), want)
	}
}

func TestEdition(t *testing.T) {
	for subfields, want := range map[string]field.Edition{
		"$a2nd ed.":                        {"2nd ed.", "", ""},
		"$a2nd ed. /$brev. by Ek.":         {"2nd ed. /", "", "rev. by Ek."},
		"$a2. p. =$b2nd ed. / rev. by Ek.": {"2. p. =", "2nd ed.", "rev. by Ek."},
	} {
		check(t, subfields, field.EditionOf(parse("250 ## "+subfields)), want)
	}
}

func TestSeries(t *testing.T) {
	f := parse("490 1# $6880-01$aVihkot / Kide =$aBooklets,$x1234-5679$v7")
	check(t, f, field.SeriesOf(f), field.Series{
		Statement:      "Vihkot / Kide = Booklets, 1234-5679 ; 7",
		Titles:         []string{"Vihkot"},
		ParallelTitles: []string{"Booklets,"},
		Responsibility: []string{"Kide ="},
		Numbering:      []string{"7"},
	})
	for subfields, want := range map[string]string{
		"$aVihkot ;$v7.$aRunot ;$v2": "Vihkot. Runot",
		"$aVihkot =$aBooklets":       "Vihkot",
		"$aVihkot$a= Booklets":       "Vihkot",
		"$aVihkot ;$v7 =$aBooklets":  "Vihkot",
	} {
		check(t, subfields, field.SeriesTitle(parse("490 1# "+subfields)), want)
	}
}
