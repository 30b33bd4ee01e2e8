package marc_test

import (
	"encoding/json"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/marc"
)

func TestLabel(t *testing.T) {
	for _, c := range []struct{ leader, field, want string }{
		{marctest.Book, "100 1# $aHolm, Aino K.,$d1950-$eeditor.$0(DLC)n1", "Holm, Aino K., 1950-"},
		{marctest.Book, "111 2# $aWinter Fair.$eBoard,$jauthor.", "Winter Fair. Board"},
		{marctest.Book, "245 14 $a\u0098Les \u009csaisons :$bpoèmes /$cAino Holm.", "Les saisons : poèmes"},
		{marctest.Book, "650 #0 $aZinc$zFinland$vMaps.$2lcsh", "Zinc--Finland--Maps"},
		{marctest.Book, "830 #0 $aEastholm papers ;$v12.", "Eastholm papers"},
		{marctest.Book, "880 #4 $6650-01/(N$aЦинк$xИстория.", "Цинк--История"},
		{marctest.Authority, "100 1# $aHolm, Aino$d1950-", "Holm, Aino (1950-)"},
		{marctest.Authority, "110 2# $aEastholm$bRat$gFinnland", "Eastholm. Rat (Finnland)"},
		{marctest.Authority, "550 ## $wg$iBroader:$aBoats$xHistory", "Boats--History"},
		{marctest.UNIMARCBook, "200 1# $aLes saisons$bTexte imprimé$epoèmes$fAino Holm", "Les saisons : poèmes"},
		{marctest.UNIMARCBook, "700 #1 $3123$aХольм$bА.$gАйно$f1950-$4070", "Хольм, Айно (1950-)"},
		{marctest.UNIMARCBook, "710 02 $aEastholm$bConseil$cFinlande", "Eastholm. Conseil (Finlande)"},
		{marctest.UNIMARCAuthority, "250 ## $7ba$aРоман$z20 в.", "Роман--20 в."},
		{marctest.UNIMARCAuthority, "240 ## $1200 1$aHolm$bAino$1230  $aTalvi", "Holm, Aino. Talvi"},
	} {
		rec := marctest.Record(c.leader, c.field)
		if got := rec.Label(&rec.Fields[0]); got != c.want {
			t.Errorf("%s: got %q, want %q", c.field, got, c.want)
		}
	}
}

func TestPairs(t *testing.T) {
	rec := marctest.Record(marctest.Book, "100 1# $6880-01$aHolm", "245 10 $6880-02$aSefer",
		"880 10 $6245-02/(2/r\u200f$aספר", "880 1# $6100-01/(N$aХольм", "880 ## $6500-00/{dollar}1$a雪")
	if link, _ := rec.Fields[2].Linkage(); link != (marc.Linkage{Tag: "245", Occurrence: 2, Script: "Hebr", RightToLeft: true}) {
		t.Errorf("linkage = %+v", link)
	}
	if rec.Regular(&rec.Fields[3]) != &rec.Fields[0] || rec.Regular(&rec.Fields[4]) != nil {
		t.Error("the 880s have the wrong partners")
	}
}

func TestEditing(t *testing.T) {
	records, _ := marctest.Decode(t, marctest.Encode(t, marc.ISO2709, marctest.Record(marctest.Book, "001 b1", "245 10 $aA", "650 #0 $aB", "CAT ## $aC")))
	rec := records[0]
	clone := rec.Clone()
	rec.Field("245").Add('c', "must not overwrite the next field")
	rec.Insert(marc.NewField("500", "##", "a", "Note"))
	rec.Remove(func(f *marc.Field) bool { return f.Is("00X") })
	want := []string{"245 10 $aA$cmust not overwrite the next field", "500 ## $aNote", "650 #0 $aB", "CAT ## $aC"}
	if diff := cmp.Diff(want, marctest.Lines(rec)); diff != "" {
		t.Error(diff)
	}
	if clone.Field("245").Has('c') || clone.ID() != "b1" {
		t.Errorf("the clone changed:\n%v", clone)
	}
}

func TestProblemText(t *testing.T) {
	p := marc.Problem{Position: marc.Position{File: "a.mrc", Record: 2, Offset: 90}, ID: "b\x1b1", Tag: "245", Code: "c", Message: "why", Outcome: marc.Skipped}
	if got, want := p.Error(), "a.mrc: record 2 (001 b\uFFFD1, byte 90): 245: why (skipped)"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	var back marc.Problem
	data, _ := json.Marshal(p)
	if err := json.Unmarshal(data, &back); err != nil || back != p {
		t.Errorf("%s came back as %+v (%v)", data, back, err)
	}
}
