package field_test

import (
	"testing"

	"github.com/marclod/marclod/internal/field"
)

type lifeCase struct{ dates, birth, death string }

func checkLives(t *testing.T, calendar field.Calendar, cases []lifeCase) {
	t.Helper()
	for _, c := range cases {
		life := calendar.Life(c.dates)
		check(t, c.dates, []string{show(life.Birth), show(life.Death), life.Active}, []string{c.birth, c.death, ""})
	}
}

func TestLifeInWholeYears(t *testing.T) {
	checkLives(t, field.Gregorian, []lifeCase{
		{"1781-1843", "1781", "1843"},
		{"1781-1843.", "1781", "1843"},
		{"1781-1843,", "1781", "1843"},
		{"1781 - 1843", "1781", "1843"},
		{"1781–1843", "1781", "1843"},
		{"1781‑1843", "1781", "1843"},
		{"(1781-1843).", "1781", "1843"},
		{"[1781-1843]", "1781", "1843"},
		{"(1781-1843)\u200e", "1781", "1843"},
		{"\u202b1781-1843\u202c", "1781", "1843"},
		{"（１７８１－１８４３）", "1781", "1843"},
		{"1781~1843", "1781", "1843"},
		{"1781年～1843年", "1781", "1843"},
		{"1781-1843 гг.", "1781", "1843"},
		{"1781-1843. [from old catalog]", "1781", "1843"},
		{"1781-1843م.", "1781", "1843"},
		{"1841-95", "1841", "1895"},
		{"361-433", "0361", "0433"},
		{"0361-0433", "0361", "0433"},
		{"125-183.", "0125", "0183"},
		{"125-183 A.D.", "0125", "0183"},
		{"125-183 n. Chr.", "0125", "0183"},
		{"0125-0183 apr. J.-C.", "0125", "0183"},
		{"125-183 н. э.", "0125", "0183"},
		{"1900-1999", "1900", "1999"},
		{"1953-", "1953", ""},
		{"(1953- ).", "1953", ""},
		{"<1953- >", "1953", ""},
		{"1953-....", "1953", ""},
		{"1953-…", "1953", ""},
		{"1953--....", "1953", ""},
		{"1853-?", "1853", ""},
		{"-1643.", "", "1643"},
		{"?-1643", "", "1643"},
		{"....-1643", "", "1643"},
		{"1953 May 7-", "1953-05-07", ""},
		{"1953 Apr. 17-2011", "1953-04-17", "2011"},
		{"1953 June-", "1953-06", ""},
		{"1853 Jan. 3-1921 December 30.", "1853-01-03", "1921-12-30"},
	})
}

func TestLifeFromOneEvent(t *testing.T) {
	for _, born := range []string{
		"b. 1853", "b.1853.", "born 1853", "*1853", "geb. 1853", "né 1853", "ne\u0301e 1853", "né en 1853", "n. 1853",
		"f. 1853", "fo\u0308dd 1853", "s. 1853", "ur. 1853", "nar. 1853", "р. 1853", "род. 1853 г.", "нар. 1853",
		"γεν. 1853", "متولد 1853",
	} {
		checkLives(t, field.Gregorian, []lifeCase{{born, "1853", ""}})
	}
	for _, died := range []string{
		"d. 1853", "died 1853.", "† 1853", "+1853", "gest. 1853", "m. 1853", "mort en 1853", "död 1853", "k. 1853",
		"overl. 1853", "zm. 1853", "zemř. 1853", "ум. 1853", "ت. 1853", "נפ' 1853", "ö. 1853",
	} {
		checkLives(t, field.Gregorian, []lifeCase{{died, "", "1853"}})
	}
	checkLives(t, field.Gregorian, []lifeCase{
		{"b. 1853, d. 1921", "1853", "1921"},
		{"geb. 1853, gest. 1921", "1853", "1921"},
		{"*1853 †1921", "1853", "1921"},
		{"f. 1953-", "1953", ""},
	})
}

func TestUncertainLifeStaysText(t *testing.T) {
	checkLives(t, field.Gregorian, []lifeCase{
		{"1503?-1561", "<1503?>", "1561"},
		{"1503-1561?.", "1503", "<1561?>"},
		{"ca. 1503-1561", "<ca. 1503>", "1561"},
		{"c. 1503-1561", "<c. 1503>", "1561"},
		{"1503 ca.-1561", "<1503 ca.>", "1561"},
		{"n. 1503-1561", "<n. 1503>", "1561"}, // Finnish for "about"
		{"um 1503-nach 1561", "<um 1503>", "<nach 1561>"},
		{"vers 1503-avant 1561", "<vers 1503>", "<avant 1561>"},
		{"ок. 1503-до 1561", "<ок. 1503>", "<до 1561>"},
		{"approximately 1503-not after 1561", "<approximately 1503>", "<not after 1561>"},
		{"1503 or 4-1561", "<1503 or 4>", "1561"},
		{"1503/04-1561", "<1503/04>", "1561"},
		{"d. ca. 1561.", "", "<ca. 1561>"},
		{"d. 1561 or 2", "", "<1561 or 2>"},
		{"19..-....", "<19..>", ""},
		{"19XX-", "<19XX>", ""},
		{"1653-17..", "1653", "<17..>"},
		{"1903-198.", "1903", "<198.>"},
		{"195.-....", "<195.>", ""},
		{"195-", "<195>", ""}, // a decade, more likely than the second century
		{"1953 February 30-", "<1953 February 30>", ""},
	})
}

func TestLifeBeforeChristIsNeverTyped(t *testing.T) {
	for _, era := range []string{
		"B.C.", "BC", "B.C.E.", "v. Chr.", "v.Chr.", "av. J.-C.", "a.C.", "a. de C.", "f.Kr.", "eKr.", "eaa.",
		"p.n.e.", "př. Kr.", "pr\u030c. n. l.", "î.Hr.", "до н.э.", "до н. е.", "пр. Хр.", "π.Χ.", "ق.م.", "לפנה\"ס",
	} {
		checkLives(t, field.Gregorian, []lifeCase{
			{"431-352 " + era, "<431 " + era + ">", "<352 " + era + ">"},
			{"d. 352 " + era, "", "<352 " + era + ">"},
		})
	}
	checkLives(t, field.Gregorian, []lifeCase{
		{"0431?-0352? av. J.-C.", "<0431? av. J.-C.>", "<0352? av. J.-C.>"},
		{"431 B.C.-352 B.C.", "<431 B.C.>", "<352 B.C.>"},
		{"12 B.C.-101 A.D.", "<12 B.C.>", "<101 A.D.>"},
		{"431-352 гг. до н.э.", "<431 до н.э.>", "<352 гг. до н.э.>"},
		{"v431-v352", "<v431>", "<v352>"},
		{"前431-前352", "<前431>", "<前352>"},
		{"Kr. e. 431-352", "<Kr. e. 431>", "<352>"},
		{"M.Ö. 431-352", "<M.Ö. 431>", "<352>"},
		{"431-352", "<431>", "<352>"},
	})
}

func TestLifeInOtherCalendars(t *testing.T) {
	checkLives(t, field.Hijri, []lifeCase{
		{"1312-1384", "<1312>", "<1384>"},
		{"۱۳۱۲ -", "<1312>", ""},
		{"۱۹۰۳-۱۹۷۴", "1903", "1974"},
		{"۱۲۶۵ - ۱۳۲۱م.", "1265", "1321"},
		{"۱۹۵۳ - م.", "1953", ""},
		{"۶۰۶ - ۶۹۱ق.", "<606 ق.>", "<691ق.>"},
		{"ت. 505 هـ", "", "<505 هـ>"},
	})
	checkLives(t, field.Gregorian, []lifeCase{
		{"۱۳۱۲-۱۳۸۴", "<1312>", "<1384>"},
		{"1312-1384 A.H.", "<1312 A.H.>", "<1384 A.H.>"},
		{"5612-5684", "<5612>", "<5684>"},
		{"๒๔๕๔-๒๕๓๘", "<2454>", "<2538>"},
	})
	checkLives(t, field.Overlapping, []lifeCase{{"1966-2016", "<1966>", "<2016>"}})
}

func TestWhatIsNoLifespan(t *testing.T) {
	for _, dates := range []string{
		"", "-", "1853", "c. 1853", "III", "jin shi 1523",
		// Centuries.
		"17th cent.", "16th-17th cent.", "17. Jh.", "16.-17. Jahrhundert", "17e siècle", "XVIIe-XVIIIe s.",
		"sec. XVII", "s. XVII", "s. 17", "séc. 17-18", "17e eeuw", "1600-talet", "1600-tallet", "1600-luku",
		"17. stol.", "XVII w.", "17. sz.", "17-18 вв.", "17ος αι.", "قرن 11", "המאה ה-17", "17世紀", "1600-1699",
		"1601-1700",
		// A month, a day, and spans that nobody lives.
		"2006-05", "1953-05-07", "1500-1750", "1921-1853", "-0431--0352", "d. 1853-", "1903-19--",
		// Placeholders.
		"0000-0000", "0001-9999", "d. 9999",
		// A reign.
		"r. 1611-1632", "reg. 1611-1632",
	} {
		check(t, dates, field.Gregorian.Life(dates), field.Life{})
	}
	checkLives(t, field.Gregorian, []lifeCase{{"1953-9999", "1953", ""}, {"0000-1853", "", "1853"}})
}

func TestPeriodOfActivity(t *testing.T) {
	for _, dates := range []string{
		"fl. 1643-1662", "active 1643-1662", "active 17th century", "active approximately 1643", "actif 1643-1662",
		"attivo 1643-1662", "activo 1643-1662", "ativo 1643-1662", "tätig 1643-1662", "ta\u0308tig 1643-1662",
		"Wirkungsdaten 1643-1662", "werkzaam 1643-1662", "verksam 1643-1662", "virksom 1643-1662", "czynny 1643-1662",
		"činný 1643-1662", "работал 1643-1662", "ακμή 1643-1662", "פעיל 1643-1662", "1643-1662 fl",
	} {
		check(t, dates, field.Gregorian.Life(dates+"."), field.Life{Active: dates})
	}
}

func TestBeginsWithDeath(t *testing.T) {
	for dates, want := range map[string]bool{
		"-1853": true, "d. 1853.": true, "(died 1853)": true, "–1853": true,
		"1853-": false, "-": false, "-17th cent.": false, "b. 1853": false,
		"gest. 1853": false, // released IRIs were minted without it
	} {
		check(t, dates, field.BeginsWithDeath(dates), want)
	}
}
