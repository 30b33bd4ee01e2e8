package field_test

import (
	"testing"

	"github.com/marclod/marclod/internal/field"
)

func TestYearOfAnImprint(t *testing.T) {
	for _, date := range []string{
		"1973", "1973.", "[1973]", "[1973?]", "1973]", "[ca. 1973]", "c1973.", "©1973", "℗ 1973", "cop. 1973",
		"DL 1973", "D.L. 1973", "impr. 1973", "1973, c1971.", "1973 [c1972]", "1973 (1975 printing)", "March 3, 1973",
		"1973-05-04", "1973.7", "1973年", "1973 г.", "１９７３", "١٩٧٣", "1973-", "1973-1980.", "[1973]-<1980>", "1973/74",
		"1973-c1980", "1.1973-8.1980", "1973 [1972]",
		// Corrections.
		"1937 [i.e. 1973]", "1937 [i. e. 1973]", "1937 [ie 1973]", "1937 [that is, 1973]", "1937 [d.h. 1973]",
		"1937 [c.-à-d. 1973]", "1937 [dvs. 1973]", "1937 [recte 1973]", "1937 [właśc. 1973]", "1937 [т.е. 1973]",
		"1972 [vielmehr 1973]",
		// Other calendars.
		"1352 [1973]", "1393 هـ = 1973 م", "1973 = 1393", "5733 [1973]", "733 [1973]", "2516 [1973]",
		"Shōwa 48 [1973]", "民國62 [1973]", "2030 [1973]", "Śaka 1895 [1973]", "1965 [1973]", "MCMLXXIII [1973]",
	} {
		check(t, date, show(book().ImprintDate(date).Year), "1973")
	}
}

func TestImprintsThatNameNoOneYear(t *testing.T) {
	for _, date := range []string{
		"", "[s.d.]", "[n.d.]", "[o.J.]", "[б.г.]", "[date of publication not identified]", "0000", "0001", "9999",
		"[197-]", "[197-?]", "[19--]", "19..", "[19--]-1973", "-1973", "XL 0373",
		// Guesses.
		"[1973 or 1974]", "[1973 ou 1974]", "[1973 oder 1974]", "[1973 eller 1974]", "[1973 или 1974]",
		"[1973 vagy 1974]", "1352 [1973 or 1974]", "[ca. 1973-1980]", "[1973-1980?]", "circa 1973-1980",
		// Limits.
		"[between 1973 and 1980]", "[not before 1973]", "[after 1973]", "[zwischen 1973 und 1980]", "[nicht vor 1973]",
		"[entre 1973 et 1980]", "[après 1973]", "[apre\u0300s 1973]", "[dopo il 1973]", "[depois de 1973]",
		"[tussen 1973 en 1980]", "[voor 1973]", "[ikke før 1973]", "[etter 1973]", "[ennen 1973]", "[1973 jälkeen]",
		"[mezi 1973 a 1980]", "[między 1973 a 1980]", "[1973 után]", "[не ранее 1973]", "[після 1973]",
		"[μετά το 1973]", "[1973年以前]",
		// Decades and centuries.
		"[1970s]", "1970's", "1970er Jahre", "[années 1970]", "[anni 1970]", "1900-talet", "1970-luku", "1970-е гг.",
		"1970年代",
	} {
		check(t, date, show(book().ImprintDate(date).Year), "")
	}
}

func TestImprintInAnotherCalendar(t *testing.T) {
	manuscript := read(leaderOf("tm"))
	for _, c := range []struct {
		rec        *field.Record
		date, want string
	}{
		{book(), "1352", "<1352>"},
		{book(), "5733", "<5733>"},
		{book(), "2516", "<2516>"},
		{book(), "2030 V.S.", "<2030>"},
		{book(), "Saṃvat 2030", "<2030>"},
		{book(), "1473", "1473"},
		{manuscript, "1352", "1352"},
		{manuscript, "1252 A.H.", "<1252>"},
		{manuscript, "1252 هـ", "<1252>"},
		{manuscript, "1252 [1836]", "1836"},
		{book("040 ## $bper"), "۱۳۵۲", "<1352>"},
		{book("040 ## $bper"), "۱۳۵۲ = ۱۹۷۳م.", "1973"},
		{book("040 ## $bnep"), "2030", "<2030>"},
	} {
		check(t, c.date, show(c.rec.ImprintDate(c.date).Year), c.want)
	}
}

func TestTranscribedDate(t *testing.T) {
	for in, want := range map[string]string{
		"[1973?]": "1973?", "1973].": "1973", "1973-": "1973-", "0000": "", "0001-": "", "[9999]": "",
	} {
		check(t, in, field.TranscribedDate(in), want)
	}
}

func TestCopyrightDates(t *testing.T) {
	for in, want := range map[string][2]string{
		"1973, c1971.":    {"1973", "1971"},
		"[1973], ©1971.":  {"[1973]", "1971"},
		"1973, cop. 1971": {"1973", "1971"},
		"℗ 1971":          {"1971", "1971"},
		"c1971.":          {"1971", "1971"},
		"1973.":           {"1973.", ""},
		"c. 1971":         {"c. 1971", ""}, // circa
		"c1971-1975":      {"c1971-1975", ""},
		"May 3, 1973":     {"May 3, 1973", ""},
	} {
		published, copyright := field.CutCopyright(in)
		check(t, in, [2]string{published, copyright}, want)
	}
	check(t, "© 1971", field.WithoutCopyrightSign("© 1971"), "1971")
}
