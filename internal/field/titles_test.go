package field_test

import (
	"testing"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/testkit/marctest"
)

func TestTitles(t *testing.T) {
	for _, c := range []struct {
		subfields, proper, whole string
		parallel                 []string
	}{
		{"$aTalvi /$cAino Holm.", "Talvi", "Talvi", nil},
		{"$aTalvi :$brunoja.", "Talvi", "Talvi : runoja", nil},
		{"$aTalvi$brunoja", "Talvi", "Talvi : runoja", nil},
		{"$aTalvi$b: runoja", "Talvi", "Talvi : runoja", nil},
		{"$aTalvi = $bWinter / $cAino Holm.", "Talvi", "Talvi", []string{"Winter"}},
		{"$aTalvi$b= Winter", "Talvi", "Talvi", []string{"Winter"}},
		{"$aTalvi$h[sound] =$bWinter", "Talvi", "Talvi", []string{"Winter"}},
		{"$aTalvi =$bWinter = Hiver.", "Talvi", "Talvi", []string{"Winter", "Hiver"}},
		{"$aTalvi :$brunoja = Winter : poems", "Talvi", "Talvi : runoja", []string{"Winter : poems"}},
		{"$aTalvi /$cHolm = Winter / Holm", "Talvi", "Talvi", []string{"Winter"}},
		{"$aE = mc2 :$ba life", "E = mc2", "E = mc2 : a life", nil},
		{"$aTalvi ;$bKesä /$cHolm", "Talvi", "Talvi ; Kesä", nil},
		{"$aTalvi$aKesä", "Talvi", "Talvi ; Kesä", nil},
		{"$aTalvi.$nOsa 2,$pLumi.", "Talvi. Osa 2, Lumi", "Talvi. Osa 2, Lumi", nil},
		{"$aTalvi$n2$pLumi", "Talvi. 2. Lumi", "Talvi. 2. Lumi", nil},
		{"$aTalvi :$brunoja.$n2", "Talvi. 2", "Talvi. 2 : runoja", nil},
		{"$aWhy?$n2", "Why? 2", "Why? 2", nil},
		{"$aTalvi.$n2 =$bWinter.$n2", "Talvi. 2", "Talvi. 2", []string{"Winter. 2"}},
		{"$6880-01$kLetters,$f1853-1921.", "Letters, 1853-1921", "Letters, 1853-1921", nil},
		{"$a¬Die¬ Reise", "Die Reise", "Die Reise", nil},
		{"$a<<Les>> saisons...", "Les saisons...", "Les saisons...", nil},
		{"$aזמן =\u200f$bTime", "זמן", "זמן", []string{"Time"}},
		{"$a冬 ＝$bWinter", "冬", "冬", []string{"Winter"}},
	} {
		title := field.AppendTitle(nil, parse("245 10 "+c.subfields))
		got := append([]string{title.Proper(), title.Whole()}, title.Parallel()...)
		check(t, c.subfields, got, append([]string{c.proper, c.whole}, c.parallel...))
	}
}

func TestElementsOfAUNIMARCTitle(t *testing.T) {
	r := unimarcBook("200 1# $a\u0098L'\u009chiver$epoèmes$dWinter$epoems$fAnne Aubel$gtrad. Eva Lind")
	got := field.AppendTitle(nil, r.Field("245"))
	for i := range got {
		got[i].Text = isbd.Trim(got[i].Text)
	}
	check(t, "200", got, field.Title{
		{field.TitleProper, "L'hiver"},
		{field.OtherTitleInformation, "poèmes"},
		{field.ParallelTitle, "Winter"},
		{field.ParallelOtherTitleInformation, "poems"},
		{field.Responsibility, "Anne Aubel"},
		{field.Responsibility, "trad. Eva Lind"},
	})
}

func TestIdentifyingTitle(t *testing.T) {
	for subfields, want := range map[string]string{
		"$aTalvi :$brunoja /$cAino Holm.": "Talvi",
		"$aTalvi$h[sound].$n2,$pLumi":     "Talvi. 2. Lumi",
		"$aTalvi =$aWinter":               "Talvi",
		"$aTalvi /$cHolm.$pKesä":          "Talvi",
		"$a[Letter to a friend]":          "",
	} {
		r := book("245 10 " + subfields)
		check(t, subfields, r.IdentifyingTitle(last(r)), want)
	}
	volume := unimarcBook("200 0# $aТ. 2", "461 #0 $12001 $aЗима")
	check(t, "a volume", volume.IdentifyingTitle(volume.Field("245")), "")
}

func TestAVolumeTakesTheTitleOfItsSet(t *testing.T) {
	const dependentPart = "00000nam a2200000 ic4500"
	for _, c := range []struct {
		leader string
		fields []string
		want   string
	}{
		{dependentPart, []string{"245 00 $aBand 2", "773 08 $tWinter : Gedichte / Holm"}, "Winter. Band 2"},
		{dependentPart, []string{"245 00 $aRegister", "830 #0 $aWinter ;$v9"}, "Winter. Register"},
		{dependentPart, []string{"245 00 $aWinter$n2", "773 08 $tWinter"}, "Winter. 2"},
		{dependentPart, []string{"245 00 $aWinter, Band 2", "773 08 $tWinter"}, "Winter, Band 2"},
		{dependentPart, []string{"245 00 $aBand 2", "773 08 $w7"}, "Band 2"},
		{marctest.Book, []string{"245 00 $aSchnee", "773 08 $tWinter"}, "Schnee"},
		{marctest.UNIMARCBook, []string{"200 0# $aТ. 2", "461 #0 $12001 $aЗима"}, "Зима. Т. 2"},
		{marctest.UNIMARCBook, []string{"200 0# $aTome 2", "461 #0 $tHiver"}, "Hiver. Tome 2"},
		{marctest.UNIMARCBook, []string{"200 1# $aNeige", "461 #0 $tHiver"}, "Neige"},
	} {
		r := read(c.leader, c.fields...)
		check(t, c.fields, field.AppendTitle(nil, r.WithTitleOfSet(r.Field("245"))).Proper(), c.want)
	}
}

func TestFilingTitle(t *testing.T) {
	for line, want := range map[string]string{
		"245 14 $aThe winter":    "winter",
		"245 12 $aL'hiver":       "hiver",
		"245 13 $aal-Shitāʼ":     "Shitāʼ",
		"245 12 $aالشتاء":        "شتاء",
		"245 11 $aהחורף":         "חורף",
		"245 13 $aHē thalassa":   "thalassa",
		"245 14 $aHē thalassa":   "thalassa", // the macron is counted
		"130 4# $aThe winter":    "winter",
		"440 #4 $aThe winter":    "winter",
		"245 14 $aWinter":        "Winter", // a wrong count
		"245 19 $aThe":           "The",
		"245 1# $aThe winter":    "The winter",
		"246 14 $aThe winter":    "The winter", // the indicator is no count
		"245 10 $aA is for Aino": "A is for Aino",
	} {
		f := parse(line)
		check(t, line, field.Filing(f, f.Get('a')), want)
	}
}

func TestPartAfterAllParallelTitles(t *testing.T) {
	title := field.AppendTitle(nil, parse("245 00 $aSchriften$b= Studies$nReihe 31$pPolitik = Politics"))
	check(t, "proper", title.Proper(), "Schriften. Reihe 31. Politik")
	check(t, "parallel", title.Parallel(), []string{"Studies"})
}
