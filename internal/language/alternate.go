package language

import (
	"cmp"
	"unicode"

	bcp47 "golang.org/x/text/language"

	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/marc"
)

// OfAlternate returns the tag for the text of an 880: its script, from $6 or
// from the text, and the resource's language only if that is written in it.
// It is "" for text in Latin script that $6 does not mark as such.
func OfAlternate(rec *marc.Record, f *marc.Field) string {
	linkage, _ := f.Linkage()
	script := cmp.Or(scriptOfText(f), linkage.Script)
	if script == "" {
		return ""
	}
	lang := ""
	if fixed := rec.Control("008"); len(fixed) >= 38 && rec.Kind() == marc.Bibliographic {
		lang = codes.LanguageTag(fixed[35:38])
	}
	switch {
	case lang == "ja" && (script == "Hani" || script == "Jpan"):
		return "ja-Jpan"
	case lang == "ko" && (script == "Hani" || script == "Kore"):
		return "ko-Kore"
	case lang == "zh" && script == "Hani" || lang != "" && isWrittenIn(lang, script):
		return lang + "-" + script
	}
	return "und-" + script
}

func isWrittenIn(lang, script string) bool {
	switch lang + "-" + script {
	case "ota-Arab", "az-Cyrl", "az-Arab", "uz-Cyrl", "uz-Arab", "tk-Cyrl", "bs-Cyrl", "kk-Arab", "ku-Arab", "ms-Arab", "pa-Arab",
		"mn-Mong", "jrb-Hebr", "jpr-Hebr", "lad-Hebr", "arc-Hebr", "grc-Grek", "cu-Cyrl":
		return true
	}
	usual, confidence := bcp47.Make(lang).Script()
	return confidence != bcp47.No && usual.String() == script
}

// scriptOfText returns the script of the field's letters that are not Latin.
// Kana or Hangul anywhere decide between the scripts that share Han.
func scriptOfText(f *marc.Field) string {
	found := ""
	for _, s := range f.Subfields {
		for _, r := range s.Value {
			if r < 0x370 || r >= 0x1e00 && r < 0x1f00 || !unicode.IsLetter(r) {
				continue
			}
			if script := scriptOf(r); script == "Hani" {
				found = script
			} else if script != "" {
				return script
			}
		}
	}
	return found
}

var scripts = [...]struct {
	code    string
	letters *unicode.RangeTable
}{
	{"Hani", unicode.Han}, {"Cyrl", unicode.Cyrillic}, {"Arab", unicode.Arabic}, {"Hebr", unicode.Hebrew}, {"Grek", unicode.Greek},
	{"Jpan", unicode.Hiragana}, {"Jpan", unicode.Katakana}, {"Kore", unicode.Hangul}, {"Thai", unicode.Thai}, {"Deva", unicode.Devanagari},
	{"Armn", unicode.Armenian}, {"Geor", unicode.Georgian}, {"Beng", unicode.Bengali}, {"Taml", unicode.Tamil}, {"Telu", unicode.Telugu},
	{"Gujr", unicode.Gujarati}, {"Guru", unicode.Gurmukhi}, {"Knda", unicode.Kannada}, {"Mlym", unicode.Malayalam}, {"Sinh", unicode.Sinhala},
	{"Tibt", unicode.Tibetan}, {"Mymr", unicode.Myanmar}, {"Khmr", unicode.Khmer}, {"Laoo", unicode.Lao}, {"Ethi", unicode.Ethiopic},
	{"Syrc", unicode.Syriac}, {"Mong", unicode.Mongolian}, {"Cher", unicode.Cherokee}, {"Cans", unicode.Canadian_Aboriginal},
}

func scriptOf(r rune) string {
	for _, script := range scripts {
		if unicode.Is(script.letters, r) {
			return script.code
		}
	}
	return ""
}
