package naco_test

import (
	"testing"

	"github.com/marclod/marclod/internal/text/naco"
)

func TestAKeyKeepsTheFirstCommaAndTheSubdivisions(t *testing.T) {
	const want = "leger,fernand 1881 1955|exhibitions"
	if got := naco.Key("Léger, Fernand, 1881-1955--Exhibitions."); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestOneKey(t *testing.T) {
	for _, pair := range [][2]string{
		{"Léger", "Le\u0301ger"}, {"Tsvetaeva", "T\u0361svetaeva"}, {"T\u0361svetaeva", "T\ufe20s\ufe21vetaeva"},
		{"Holm, Aino.", "HOLM,AINO,"}, {"Large-Scale", "Large Scale"}, {"Ku, Ch'ün", "Ku, Chun"}, {"Straße", "STRASSE"}, {"Łódź", "Lodz"},
		{"كتاب علي", "کتاب علی"}, {"کتاب\u200cها", "کتابها"}, {"کـــتاب", "کتاب"}, {"قرن ۱۴", "قرن 14"}, {"حافظ، محمد", "حافظ, محمد"},
		{"Ёлки", "елки"}, {"Boats -- History", "Boats--History"}, {"Holm, 1950---Homes", "Holm, 1950--Homes"}, {"H₂O", "H2O"},
	} {
		if a, b := naco.Key(pair[0]), naco.Key(pair[1]); a != b {
			t.Errorf("%q gives %q, but %q gives %q", pair[0], a, pair[1], b)
		}
	}
}

func TestTwoKeys(t *testing.T) {
	for _, pair := range [][2]string{
		{"Boats--History", "Boats history"}, {"Holm, Aino", "Holm Aino"}, {"C++", "C#"}, {"Salt & pepper", "Salt and pepper"},
		{"कल", "कील"}, {"ガス", "カス"}, {"ビール", "ビル"}, {"雪", "雨"}, {"한국", "항국"},
	} {
		if key := naco.Key(pair[0]); key == naco.Key(pair[1]) {
			t.Errorf("%q and %q both give %q", pair[0], pair[1], key)
		}
	}
}
