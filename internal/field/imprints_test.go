package field_test

import (
	"slices"
	"testing"

	"github.com/marclod/marclod/internal/field"
)

func TestStatementsOfAnImprint(t *testing.T) {
	type statement struct {
		Function              field.Function
		Places, Agents, Dates string
	}
	for line, want := range map[string][]statement{
		"260 ## $aOulu$bKide$c1973": {{field.Publication, "Oulu", "Kide", "1973"}},
		"260 ## $aOulu$e(Kemi$fPaino$g1974)": {
			{field.Publication, "Oulu", "", ""}, {field.Manufacture, "(Kemi", "Paino", "1974)"},
		},
		"260 ## $aOulu$e ;": {{field.Publication, "Oulu", "", ""}},
		"264 #0 $c1973":     {{field.Production, "", "", "1973"}},
		"264 #2 $bKide":     {{field.Distribution, "", "Kide", ""}},
		"264 #4 $c©1973":    {{field.CopyrightNotice, "", "", "©1973"}},
		"264 ## $bKide":     {{field.Publication, "", "Kide", ""}},
		"261 ## $aKino$d1973$eLab": {
			{field.Production, "", "Kino", "1973"}, {field.Manufacture, "", "Lab", ""},
		},
		"262 ## $bKide$cLR 6011$d1973":     {{field.Publication, "", "Kide", "1973"}},
		"533 ## $aFilm.$bOulu$cKide$d1973": {{field.Publication, "Oulu", "Kide", "1973"}},
	} {
		f := parse(line)
		text := func(codes string) string { return field.Text(f.Subfields, codes) }
		var got []statement
		for m := range book().ImprintsOf(f) {
			got = append(got, statement{m.Function, text(m.Places), text(m.Agents), text(m.Dates)})
		}
		check(t, line, got, want)
	}
}

func TestEachPublisherHasItsPlaces(t *testing.T) {
	for line, want := range map[string][]string{
		"260 ## $aOulu$aKemi$bKide$c1973":       {"Oulu Kemi Kide 1973"},
		"260 ## $aOulu$bKide$aLund$bEk$bAl$c73": {"Oulu Kide", "Lund Ek Al 73"},
		"260 ## $bKide$aOulu":                   {"Kide Oulu"},
	} {
		var got []string
		for group := range (field.Imprint{Places: "a", Agents: "b"}).Groups(parse(line)) {
			got = append(got, field.Text(group, "abc"))
		}
		check(t, line, got, want)
	}
}

func TestIsSupplied(t *testing.T) {
	for line, want := range map[string]bool{
		"260 ## $a[Oulu :$bKide,$c1973]": true,
		"260 ## $a[Oulu] :$bKide,$c1973": false,
		"260 ## $a[Oulu :$bKide],$c1973": false, // it has a bracket of its own
		"260 ## $aOulu :$bKide,$c[1973]": false,
	} {
		check(t, line, field.IsSupplied(parse(line).Subfields, 1), want)
	}
}

func TestPhrasesThatStandForNoName(t *testing.T) {
	for _, phrase := range []string{
		"[S.l.] :", "[s.n.],", "[S.l. :", "s. n.]", "[S.l. : s.n.]", "[n.p.]", "[Sine loco]", "[o.O.]", "[o.V.]",
		"[z.p.]", "[u.o.]", "[B.m.]", "[b.w.]", "[Б. м.]", "[б. и.]", "[χ.τ.]", "[بی\u200cجا]", "[بي نا]", "[د.ن.]",
		"[חמו\"ל]", "[Place of publication not identified] :", "[publisher not identified],",
		"[Verlag nicht ermittelbar]", "[éditeur non identifié]", "[Lieu de publication inconnu]",
		"[editor no identificado]", "[editore non identificato]", "[editor não identificado]",
		"[uitgever niet vastgesteld]", "[utgivare okänd]", "[Kustannuspaikka tuntematon]", "[wydawca nieznany]",
		"[nakladatel není známý]", "[出版地不明]", "[出版者不詳]", "[발행처불명]",
	} {
		check(t, phrase, field.KnownNames(parse("260 ## $b"+phrase), 'b'), nil)
	}
}

func TestKnownNames(t *testing.T) {
	for line, want := range map[string][]string{
		"260 ## $aOulu ;$a[Kemi?] :": {"Oulu", "Kemi"},
		"260 ## $aOulu ; Kemi :":     {"Oulu", "Kemi"},
		"260 ## $aСПб. ; М. :":       {"СПб.", "М."},
		"260 ## $aHelsinki$a= Åbo":   {"Helsinki", "Åbo"},
		"260 ## $aB.W.,":             {"B.W."},
		"260 ## $aUnknown Press,":    {"Unknown Press"},
	} {
		check(t, line, field.KnownNames(parse(line), 'a'), want)
	}
}

func TestRepeatedImprint(t *testing.T) {
	const first = "260 ## $aOulu :$bKide,$c1973."
	for second, want := range map[string]bool{
		"264 #1 $a[Oulu]$bKide$c1973":                            true,
		"264 #2 $aOulu$bKide$c1973":                              false,
		"264 #1 $aOulu$bKide$c1974":                              false,
		"264 #1 $aOulu$bKide$c1973$1https://things.example/kide": false,
	} {
		r := book(first, second)
		check(t, second, []bool{r.RepeatsImprint(&r.Fields[0]), r.RepeatsImprint(last(r))}, []bool{false, want})
	}
	r, events := unimarcBook("210 ## $aLyon$cAube$d1973", "214 #0 $aLyon$cAube$d1973"), 0
	for f := range r.All("260", "264") {
		if !r.RepeatsImprint(f) {
			events++
		}
	}
	check(t, "210 and 214", events, 1)
}

func TestReproduction(t *testing.T) {
	for name, c := range map[string]struct {
		rec  *field.Record
		want bool
	}{
		"a microfilm":      {book("533 ## $aMicrofilm.$bOulu :$cKide,$d1973."), true},
		"of one copy":      {book("533 ## $aMicrofilm.$5XX-1"), false},
		"of one part":      {book("533 ## $3v. 2$aMicrofilm."), false},
		"only a remark":    {book("533 ## $nAlso on film."), false},
		"one that is made": {unimarcBook("325 1# $aMicrofilm. Lyon : Aube, 1973"), false},
	} {
		check(t, name, c.rec.Reproduction() != nil, c.want)
	}
}

func TestManuscriptIsNotPublished(t *testing.T) {
	for line, want := range map[string]field.Function{
		"260 ## $c[1473]":              field.Production,
		"260 ## $aOulu :$bKide,$c1973": field.Publication,
	} {
		r := read(leaderOf("tm"), line)
		check(t, line, slices.Collect(r.ImprintsOf(last(r)))[0].Function, want)
	}
}

func TestDistributorAmongPublishers(t *testing.T) {
	for name, want := range map[string]bool{
		"Distributed by Kide": true, "[distrib. Kide]": true, "Kide [distributor]": true,
		"Kide Distributor": false, "Distribution Press": false,
	} {
		check(t, name, field.NamesDistributor(name), want)
	}
}
