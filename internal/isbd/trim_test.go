package isbd_test

import (
	"testing"

	"github.com/marclod/marclod/internal/isbd"
)

func TestTrim(t *testing.T) {
	checkAll(t, isbd.Trim, map[string]string{
		"Zinc.": "Zinc", "Talvi =": "Talvi", "Holm, Aino,": "Holm, Aino", "<<Les>>  saisons /": "Les saisons",
		"Eastholm Press, Inc.,": "Eastholm Press, Inc.", "The 1990s.": "The 1990s", "Ann's.": "Ann's",
		"Talvi : .": "Talvi", "Kide (Oulu).": "Kide (Oulu)", "Oulu\u00a0:": "Oulu", "Ng.": "Ng",
		"Москва.": "Москва", "СССР.": "СССР", "Врт.": "Врт", "Αθήνα.": "Αθήνα",
		"Нижегор. :": "Нижегор.", "تهران،": "تهران", "شتاء ؛": "شتاء", "חורף /\u200f": "חורף",
		"雪.": "雪", "冬。": "冬", "冬：": "冬", "봄.": "봄",
	})
	checkKept(t, isbd.Trim, "Holm, Aino, 1950-", "Reading Circle (Eastholm)", "And then...", "Why?", "C++")
}

func TestAnAbbreviationKeepsItsStop(t *testing.T) {
	abbreviated := []string{
		"Holm, Aino K.", "Holm, É.", "Holm, E\u0301.", "Holm, J.-P.", "Holm, Aino, Ph.D.", "Holm, Otto, Jr.", "U.S.",
		"Maps, etc.", "2nd ed.", "Eastholm, Mass.", "Kide Ltd.", "Holm, Chr.", "Holm, Robt.",
		"2. Aufl.", "2., überarb.", "2., u\u0308berarb.", "Kide Verlagsges.", "2e éd.", "2e e\u0301d.", "2. uppl.",
		"Ruiz y Cía.", "Kide Kft.", "Kide sp. z o.o.",
		"Роман, 20 в.", "СПб.", "2-е изд.", "испр. и доп.", "Леснов, Дж.", "в 2 кн.", "2η έκδ.", "2η ε\u0301κδ.",
		"Δασκάλου, Χρ.", "۳۱۸ ص.", "דוגמה, ש.", "Օրինակյան, Ա.", "डॉ.",
	}
	checkKept(t, isbd.Trim, abbreviated...)
	checkKept(t, isbd.TrimAsLC, abbreviated...)
}

func TestMintedFormKnowsOnlyTheFirstAbbreviations(t *testing.T) {
	minted := func(s string) string { return isbd.MintedForm(isbd.Trim(s)) }
	checkAll(t, minted, map[string]string{
		"Zinc.": "Zinc", "Holm, Chr.": "Holm, Chr", "Kide Kft.": "Kide Kft", "СПб.": "СПб", "Нижегор.,": "Нижегор",
		"2e e\u0301d.": "2e e\u0301d",
	})
	checkKept(t, minted, "Holm, Aino K.", "Kide Ltd.", "2e éd.", "2-е изд.", "And then...")
}

func TestTrimShortened(t *testing.T) {
	for _, trim := range []func(string) string{isbd.TrimShortened, isbd.TrimShortenedAsLC} {
		checkAll(t, trim, map[string]string{
			"Kide Druck.,": "Kide Druck.", "Lond. :": "Lond.", "Политиздат.,": "Политиздат.",
			"Kide.": "Kide", "Eastholmiana.,": "Eastholmiana", "1973.,": "1973",
		})
	}
}

func TestTrimAsLC(t *testing.T) {
	checkAll(t, isbd.TrimAsLC, map[string]string{
		"Zinc.": "Zinc", "Talvi /": "Talvi", "by A. Holm.": "by A. Holm", "Talvi .": "Talvi",
	})
	checkKept(t, isbd.TrimAsLC, "Talvi. Osa 2.", "Why? A reply.", "And then...")
}

func TestTrimsOfOneKindOfElement(t *testing.T) {
	checkAll(t, isbd.TrimSeparators, map[string]string{"318 p. :": "318 p.", "Zinc.": "Zinc."})
	checkAll(t, isbd.TrimPhysical, map[string]string{"24 cm. +": "24 cm.", "ill. ;": "ill."})
	checkAll(t, isbd.TrimDate, map[string]string{"1973. /": "1973", "1973-": "1973-"})
	checkAll(t, isbd.TrimLeading, map[string]string{"= Winter": "Winter", ": runoja": "runoja", ".NET": ".NET"})
	checkAll(t, isbd.Code, map[string]string{"\trdamedia. \n": "rdamedia", "e-fi---": "e-fi---"})
}
