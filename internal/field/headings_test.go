package field_test

import (
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/testkit/marctest"
)

func TestNameAndTitle(t *testing.T) {
	for line, want := range map[string][2]string{
		"700 12 $aHolm, Aino,$d1853-1921.$tSongs.$n2$4aut": {"Holm, Aino, 1853-1921.", "Songs. 2"},
		"110 1# $aEastholm.$bCourt.$kLaws":                 {"Eastholm. Court.", "Laws"},
		"711 2# $aForum$n(3)$eBoard$jhost":                 {"Forum (3) Board", ""},
		"720 ## $aAino Holm$eauthor":                       {"Aino Holm", ""},
		"240 10 $aSongs":                                   {"", "Songs"},
		"730 0# $aSongs":                                   {"", "Songs"},
	} {
		f := parse(line)
		name, title := field.NameAndTitle(f)
		check(t, line, [2]string{field.Text(name, field.NameCodes(f)), field.Text(title, field.WorkCodes)}, want)
	}
}

func TestNamePart(t *testing.T) {
	for _, line := range []string{"600 10 $aHolm", "600 10 $aHolm$tSongs$d1873", "600 10 $aHolm$xHomes"} {
		check(t, line, field.NamePart(parse(line)).String(), "600 10 $aHolm")
	}
}

func TestMainName(t *testing.T) {
	check(t, "110", book("245 10 $aTalvi", "110 2# $aKide").MainName().Get('a'), "Kide")
	check(t, "700", book("700 1# $aHolm").MainName() == nil, true)
}

func TestAccessPoint(t *testing.T) {
	for line, want := range map[string]string{
		"730 0# $aSongs.$h[sound recording]": "Songs",
		"720 ## $aAino Holm,$eauthor":        "Aino Holm",
		"650 #0 $aZinc$xHistory.":            "Zinc--History",
	} {
		r := book(line)
		check(t, line, field.AccessPoint(r.Record, last(r)), want)
	}
}

func TestBareName(t *testing.T) {
	for _, c := range []struct{ leader, line, want string }{
		{marctest.Book, "100 0# $aOsric$bIV$cKing$d1503-1561", "Osric IV"},
		{marctest.Book, "100 3# $aHolm$c(Oulu)", "Holm"},
		{marctest.Book, "110 2# $aKide$bBoard$g(Oulu)", "Kide. Board"},
		{marctest.Book, "111 2# $aForum$d(1973)$eBoard", "Forum. Board"},
		{marctest.Book, "100 1# $aEichen, Otto,$jFollower of", "Eichen, Otto, Follower of"},
		{marctest.UNIMARCAuthority, "200 #1 $aHolm$bAino$f1853-1921", "Holm, Aino"},
		{marctest.UNIMARCAuthority, "501 1# $aHolm, Aino (1853-1921)\u200e", "Holm, Aino"},
		{marctest.Book, "100 1# $aHolm, Aino, 1853-1921.", "Holm, Aino"},
		{marctest.UNIMARCAuthority, "210 12 $aForum$bBoard$eOulu", "Forum. Board"},
	} {
		r := read(c.leader, c.line)
		check(t, c.line, r.BareName(last(r), field.KindOf(r.Record, last(r))), c.want)
	}
}

func TestHeadingTypes(t *testing.T) {
	for _, c := range []struct {
		typeOf func(tag string, ind1 rune, hasTitle bool) string
		want   map[string]string
	}{
		{field.MARC21HeadingType, map[string]string{
			"100 1": "person", "600 3": "family", "710 2": "body", "411 2": "meeting", "700 1 $t": "name-title",
			"130  ": "title", "647  ": "event", "148  ": "period", "650  ": "topic", "162  ": "topic",
			"551  ": "place",
			"655  ": "genre", "180  ": "subdivision", "185  ": "subdivision", "245 1": "",
		}},
		{field.UNIMARCHeadingType, map[string]string{
			"200  ": "person", "210 0": "body", "410 1": "meeting", "210 0 $t": "name-title", "215  ": "place",
			"216  ": "body", "220  ": "family", "223  ": "person", "231  ": "title", "241  ": "name-title",
			"550  ": "topic", "260  ": "place", "270  ": "period", "280  ": "genre", "299  ": "",
		}},
	} {
		for heading, want := range c.want {
			check(t, heading, c.typeOf(heading[:3], rune(heading[4]), strings.HasSuffix(heading, "$t")), want)
		}
		check(t, "a short tag", c.typeOf("10", ' ', false), "")
	}
}

func TestNotesOfOneLibrary(t *testing.T) {
	for line, want := range map[string][]any{
		"541 0# $aA gift$5 XX-1.": {true, "XX-1"},
		"561 1# $aA gift":         {false, ""},
		"505 0# $aSongs":          {false, ""},
	} {
		check(t, line, []any{field.IsPrivate(parse(line)), field.Institution(parse(line))}, want)
	}
}
