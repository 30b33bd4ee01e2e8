package field_test

import (
	"testing"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/testkit/marctest"
)

type nameCase struct{ line, direct, family, given string }

func checkParts(t *testing.T, n field.Name, c nameCase) {
	t.Helper()
	check(t, c.line, []string{n.Direct, n.FamilyName, n.GivenName}, []string{c.direct, c.family, c.given})
}

func nameIn(leader, line string) field.Name {
	r := read(leader, line)
	return r.Name(last(r))
}

func TestPartsOfAName(t *testing.T) {
	for _, c := range []nameCase{
		{"100 1# $aHolm, Aino,$d1853-1921,$eauthor.", "Aino Holm", "Holm", "Aino"},
		{"100 1# $aHolm, Eero,$cMrs.", "Mrs. Eero Holm", "Holm", ""},
		{"100 1# $aHolm, Aino <Malerin>", "Aino Holm", "Holm", "Aino"},
		{"100 1# $aHolm, Aino,$d1853-1921,$cfollower of", "Holm, Aino, 1853-1921, follower of", "", ""},
		{"100 1# $aHolm, Aino K.", "Aino K. Holm", "Holm", "Aino K."},
		{"100 1# $aHolm, A. K.$q(Aino Kaisa),", "A. K. Holm", "Holm", "Aino Kaisa"},
		{"100 1# $aHolm, A.$q(Aino Holm)", "A. Holm", "Holm", "A."},
		{"100 1# $aHolm, Bill$q(William)", "Bill Holm", "Holm", "Bill"},
		{"100 1# $aRuiz de la Vega, Inés.", "Inés Ruiz de la Vega", "Ruiz de la Vega", "Inés"},
		{"100 1# $aHolm,$cDr.", "Holm", "", ""},
		{"100 0# $aAelred,$cof Eastholm.", "Aelred", "", ""},
		{"100 0# $aÞóra Jónsdóttir", "Þóra Jónsdóttir", "", ""},
		{"100 0# $aOsric$bIV,$cKing of Eastholm", "Osric IV", "", ""},
		{"100 0# $aOtto$bII.$cOstholm, Herzog", "Otto II", "", ""},
		{"100 0# $aMC 900", "MC 900", "", ""},
		// Particles.
		{"100 1# $aEichen, Otto von.", "Otto von Eichen", "Eichen", "Otto"},
		{"100 1# $aEichen, Otto ¬von¬", "Otto von Eichen", "Eichen", "Otto"},
		{"100 1# $aBerg, Jan <<van der>>", "Jan van der Berg", "Berg", "Jan"},
		{"100 1# $aHof, Jan van 't", "Jan van 't Hof", "Hof", "Jan"},
		{"100 1# $aRíos, Inés de los", "Inés de los Ríos", "Ríos", "Inés"},
		{"100 1# $aAubel, Anne d'", "Anne d'Aubel", "Aubel", "Anne"},
		{"100 1# $aAubel, de", "de Aubel", "Aubel", ""},
		// Other scripts.
		{"100 1# $aЛеснов, Иван Петрович.", "Иван Петрович Леснов", "Леснов", "Иван Петрович"},
		{"100 1# $aЛеснов, Дж.", "Дж. Леснов", "Леснов", "Дж."},
		{"100 1# $aΔασκάλου, Χρ.", "Χρ. Δασκάλου", "Δασκάλου", "Χρ."},
		{"100 1# $aنمونه، سارا،", "سارا نمونه", "نمونه", "سارا"},
		{"100 1# $a\u202bדוגמה, שרה,\u202c", "שרה דוגמה", "דוגמה", "שרה"},
		{"100 1# $a森田, 花子", "森田 花子", "森田", "花子"},
		{"100 1# $a森田，花子", "森田 花子", "森田", "花子"},
		{"100 1# $a한, 보기", "한 보기", "한", "보기"},
		{"100 1# $aホルム, アイノ", "アイノ ホルム", "ホルム", "アイノ"},
		{"100 1# $a霍尔姆, A.", "A. 霍尔姆", "霍尔姆", "A."},
	} {
		checkParts(t, nameIn(marctest.Book, c.line), c)
	}
}

func TestTitlesAndDatesAreNoPartOfAGivenName(t *testing.T) {
	for _, rest := range []string{
		"Otto,$cSir,", "Otto, Sir", "Sir Otto", "Otto, Jr.", "Jr., Otto", "Otto Jr.", "Otto, III", "Dr. Otto",
		"Prof. Dr. Otto", "Otto, comte de", "comte Otto", "comte de, Otto", "abbé Otto", "abbe\u0301 Otto",
		"Otto, Graf von", "Freiherr Otto", "Otto Freiherr von", "Otto Graf", "greve Otto", "friherre Otto",
		"hrabia Otto", "gróf Otto", "marqués de, Otto", "fray Otto", "jhr. Otto", "Otto (Potter)", "Otto, 1853-1921",
		"Otto (1853-1921)", "Otto 1853-", "Otto, b. 1853", "Otto <1853-1921>", "Otto$q(1853-1921)",
	} {
		n := nameIn(marctest.Book, "100 1# $aEichen, "+rest)
		check(t, rest, []string{n.FamilyName, n.GivenName}, []string{"Eichen", "Otto"})
	}
	for _, c := range []nameCase{
		{"100 1# $aЛеснов, граф Иван", "Иван Леснов", "Леснов", "Иван"},
		{"100 1# $aHolm, Mrs.", "Holm", "", ""},
		{"100 1# $aHolm, Earl", "Earl Holm", "Holm", "Earl"},
		{"100 1# $aHolm, Prince", "Prince Holm", "Holm", "Prince"},
		{"100 1# $aHolm, Mary Lord", "Mary Lord Holm", "Holm", "Mary Lord"},
	} {
		checkParts(t, nameIn(marctest.Book, c.line), c)
	}
}

func TestPartsOfAUNIMARCName(t *testing.T) {
	for _, c := range []nameCase{
		{"#1 $aAubel$bAnne$f1853-1921", "Anne Aubel", "Aubel", "Anne"},
		{"#1 $aAubel$bAnne de$ccomtesse", "Anne de Aubel", "Aubel", "Anne"},
		{"#1 $aAubel, Anne", "Anne Aubel", "Aubel", "Anne"},
		{"#1 $aAubel,$bAnne", "Anne Aubel", "Aubel", "Anne"},
		{"#1 $aAubel, Anne (1853-1921)\u200e", "Anne Aubel", "Aubel", "Anne"},
		{"#1 $aЛеснов$gИван Петрович", "Иван Петрович Леснов", "Леснов", "Иван Петрович"},
		{"#1 $a林$b小雨", "林 小雨", "林", "小雨"},
		{"#0 $aOsric$dIV$croi", "Osric IV", "", ""},
	} {
		checkParts(t, nameIn(marctest.UNIMARCBook, "700 "+c.line), c)
		checkParts(t, nameIn(marctest.UNIMARCAuthority, "200 "+c.line), c)
	}
	const initials = "#1 $aЛеснов$bИ. П.$gИван Петрович"
	check(t, initials, nameIn(marctest.UNIMARCBook, "700 "+initials).GivenName, "Иван Петрович")
	check(t, initials, nameIn(marctest.UNIMARCAuthority, "200 "+initials).GivenName, "Иван Петрович")

	// Chinese catalogues have a foreigner's own name in $g.
	c := nameCase{"200 #1 $a霍尔姆$g(Holm, Aino)", "霍尔姆", "", ""}
	checkParts(t, nameIn(marctest.UNIMARCAuthority, c.line), c)
}

func TestDatesInAnySubfieldOfAName(t *testing.T) {
	for leader, lines := range map[string][]string{
		marctest.Book: {
			"100 1# $aHolm, Aino,$d1853-1921.", "100 1# $aHolm, Aino, 1853-1921.", "100 1# $aHolm, Aino$q(1853-1921)",
			"100 1# $aHolm, Aino (1853-1921)\u200e", "100 1# $aHolm, Aino\u200e (1853-1921)\u200e.",
			"100 1# $aHolm, Aino (\u200e1853-1921)\u202c", "100 1# $aHolm, Aino <1853-1921>",
			"100 0# $aAino (1853-1921)", "100 1# $a森田, 花子（1853-1921）",
		},
		marctest.UNIMARCBook: {"700 #1 $aHolm$bAino$f(1853-1921)", "700 #1 $aHolm$bAino (1853-1921)\u200e"},
		marctest.UNIMARCAuthority: {
			"200 #1 $aHolm$bAino$f1853-1921", "200 #1 $aHolm$bAino (1853-1921)", "200 #1 $aHolm$bAino$g1853-1921",
			"501 1# $aHolm, Aino (1853-1921)\u200e",
		},
	} {
		for _, line := range lines {
			life := nameIn(leader, line).Life
			check(t, line, []string{show(life.Birth), show(life.Death)}, []string{"1853", "1921"})
		}
	}
}

func TestDateOfAnExpressionIsNoLife(t *testing.T) {
	r := unimarcBook("577 11 $aBal d'hiver, ballet$cprogramme$d2006-05$nTexte noté")
	check(t, "577", r.Name(last(r)).Life, field.Life{})
}

func TestKindOfAgent(t *testing.T) {
	for leader, lines := range map[string]map[string]field.AgentKind{
		marctest.Book: {
			"100 1# $aHolm, Aino": field.Person, "600 30 $aHolm family": field.Family, "710 2# $aKide": field.Body,
			"111 2# $aForum": field.Meeting, "720 1# $aAino Holm": field.Person, "720 ## $aKide": 0,
			"700 1# $aHolm, Aino.$tSongs": 0, "600 10 $aHolm, Aino$xHomes": 0, "110 1# $aEastholm.$kLaws": 0,
			"600 10 $aHolm, Aino$x": field.Person, "650 #0 $aZinc": 0,
		},
		marctest.UNIMARCBook: {
			"700 #1 $aHolm": field.Person, "710 02 $aKide": field.Body, "711 12 $aForum": field.Meeting,
			"720 ## $aHolm": field.Family, "600 #1 $aHolm": field.Person, "601 02 $aKide": field.Body,
			"602 ## $aHolm": field.Family, "606 ## $aZinc": 0, "600 #1 $aHolm$xMaisons": 0,
		},
		marctest.UNIMARCAuthority: {
			"200 #1 $aHolm": field.Person, "210 02 $aKide": field.Body, "215 ## $aOulu": 0, "250 ## $aZinc": 0,
		},
	} {
		for line, want := range lines {
			r := readAsItIs(leader, line)
			check(t, line, field.KindOf(r.Record, last(r)), want)
		}
	}
}

func TestMeeting(t *testing.T) {
	for leader, line := range map[string]string{
		marctest.Book:             "111 2# $aZinc Forum$n(3 :$d1973 :$cOulu)",
		marctest.UNIMARCBook:      "710 12 $aZinc Forum$d3$f1973$eOulu",
		marctest.UNIMARCAuthority: "210 12 $aZinc Forum$d3$f1973$eOulu",
	} {
		n := nameIn(leader, line)
		check(t, line, []string{n.Number, n.Date, n.Place}, []string{"3", "1973", "Oulu"})
		check(t, line, n.Life, field.Life{})
	}
}

func TestAFollowerIsAnotherPerson(t *testing.T) {
	for qualifier, isAnother := range map[string]bool{
		"Follower of": true, "follower of.": true, "Workshop of,": true, "Pupil of": true, "School.": true,
		"after.": true, "(Werkstatt)": true, "Umkreis": true, "atelier de": true, "école de": true, "bottega": true,
		"navolger van": true, "школа": true, "Formerly attributed to": true, "attributed to the workshop of": true,
		// The person himself.
		"Attributed to": false, "attr.": false, "attribué à": false, "zugeschrieben": false,
		"toegeschreven aan": false, "atribuido a": false, "tillskriven": false, "приписывается": false,
		"pseud.": false, "pseudonym": false, "editor": false, "Illustrator.": false, "n.": false, "eng.-am.": false,
	} {
		for leader, line := range map[string]string{
			marctest.Book:             "100 1# $aEichen, Otto,$d1503-1561,$j" + qualifier,
			marctest.UNIMARCBook:      "700 #1 $aEichen$bOtto$f1503-1561$k" + qualifier,
			marctest.UNIMARCAuthority: "200 #1 $aEichen$bOtto$f1503-1561$k" + qualifier,
		} {
			r := read(leader, line)
			n := r.Name(last(r))
			got := []bool{field.IsFollower(r.Record, last(r)), n.Life == field.Life{}, n.GivenName == ""}
			check(t, line, got, []bool{isAnother, isAnother, isAnother})
		}
	}
	r := book("111 2# $aZinc Forum,$jhost")
	check(t, "111", field.IsFollower(r.Record, last(r)), false)
}
