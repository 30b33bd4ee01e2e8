package isbd_test

import (
	"testing"

	"github.com/marclod/marclod/internal/isbd"
)

func TestMarkBetween(t *testing.T) {
	for _, c := range []struct {
		previous, next string
		mark           byte
		text           string
	}{
		{"Talvi = ", "Winter", '=', "Winter"},
		{"Talvi", " = Winter", '=', "Winter"},
		{"Talvi", "=Winter", '=', "Winter"},
		{"Talvi", ": runoja", ':', "runoja"},
		{"חורף /\u200f", "Holm", '/', "Holm"},
		{"شتاء ؛", "صيف", ';', "صيف"},
		{"冬＝", "Winter", '=', "Winter"},
		{"冬：", "詩", ':', "詩"},
		{"Talvi.", "Osa 2", 0, "Osa 2"},
		{"", "/etc", 0, "/etc"},
	} {
		if mark, text := isbd.MarkBetween(c.previous, c.next); mark != c.mark || text != c.text {
			t.Errorf("%q and %q give %q and %q", c.previous, c.next, mark, text)
		}
	}
}

func TestCutAtMark(t *testing.T) {
	for _, c := range []struct {
		in, before string
		mark       byte
		after      string
	}{
		{"runoja = Winter : poems", "runoja", '=', "Winter : poems"},
		{"at 10:30 : poems", "at 10:30", ':', "poems"},
		{"E=mc2", "E=mc2", 0, ""},
		{"Talvi ; Kesä :", "Talvi ; Kesä :", 0, ""},
	} {
		before, mark, after := isbd.CutAtMark(c.in, "=:")
		if before != c.before || mark != c.mark || after != c.after {
			t.Errorf("%q gives %q, %q and %q", c.in, before, mark, after)
		}
	}
}

func TestJoining(t *testing.T) {
	for _, c := range []struct {
		join                           func(first, separator, second string) string
		first, separator, second, want string
	}{
		{isbd.Punctuate, "Talvi", " : ", "runoja", "Talvi : runoja"},
		{isbd.Punctuate, "Talvi :", " : ", "runoja", "Talvi : runoja"},
		{isbd.Punctuate, "Kide Ltd.", ". ", "Board", "Kide Ltd. Board"},
		{isbd.Punctuate, "Kide Ltd.", ", ", "1973", "Kide Ltd., 1973"},
		{isbd.Punctuate, "Why?", ". ", "2", "Why? 2"},
		{isbd.Punctuate, "", ". ", "Talvi", "Talvi"},
		{isbd.Continue, "Talvi", ". ", " Osa 2", "Talvi. Osa 2"},
		{isbd.Continue, "Osa 2,", ". ", "Lumi", "Osa 2, Lumi"},
		{isbd.Continue, "Kide", ". ", "(Oulu)", "Kide (Oulu)"},
		{isbd.Continue, "نمونه،", ", ", "سارا", "نمونه، سارا"},
		{isbd.Continue, "Talvi", ". ", " ", "Talvi"},
	} {
		if got := c.join(c.first, c.separator, c.second); got != c.want {
			t.Errorf("%q and %q give %q, want %q", c.first, c.second, got, c.want)
		}
	}
}
