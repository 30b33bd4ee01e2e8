package field

import (
	"slices"
	"strings"
	"unicode"

	bcp47 "golang.org/x/text/language"

	"github.com/marclod/marclod/marc"
)

const latin = "Latn"

var scripts = [...]struct {
	code    string
	letters *unicode.RangeTable
}{
	{"Hani", unicode.Han}, {"Cyrl", unicode.Cyrillic}, {"Arab", unicode.Arabic}, {"Hebr", unicode.Hebrew},
	{"Grek", unicode.Greek}, {"Jpan", unicode.Hiragana}, {"Jpan", unicode.Katakana}, {"Kore", unicode.Hangul},
	{"Thai", unicode.Thai}, {"Deva", unicode.Devanagari}, {"Armn", unicode.Armenian}, {"Geor", unicode.Georgian},
	{"Beng", unicode.Bengali}, {"Taml", unicode.Tamil}, {"Telu", unicode.Telugu}, {"Gujr", unicode.Gujarati},
	{"Guru", unicode.Gurmukhi}, {"Knda", unicode.Kannada}, {"Mlym", unicode.Malayalam}, {"Sinh", unicode.Sinhala},
	{"Tibt", unicode.Tibetan}, {"Mymr", unicode.Myanmar}, {"Khmr", unicode.Khmer}, {"Laoo", unicode.Lao},
	{"Ethi", unicode.Ethiopic}, {"Syrc", unicode.Syriac}, {"Mong", unicode.Mongolian}, {"Cher", unicode.Cherokee},
	{"Cans", unicode.Canadian_Aboriginal},
}

// scriptOfRune returns the ISO 15924 code of a letter, and "" for any other character.
func scriptOfRune(r rune) string {
	switch {
	case !unicode.IsLetter(r):
		return ""
	case r < 0x370 || r >= 0x1e00 && r < 0x1f00:
		return latin
	}
	for _, script := range scripts {
		if unicode.Is(script.letters, r) {
			return script.code
		}
	}
	return ""
}

// scriptOfText returns the script of the letters that are not Latin, or "".
// Kana or Hangul anywhere decide between the scripts that share Han.
func scriptOfText(text string) string {
	found := ""
	for _, r := range text {
		if r < 0x370 {
			continue
		}
		switch script := scriptOfRune(r); script {
		case "", latin:
		case "Hani":
			found = script
		default:
			return script
		}
	}
	return found
}

func scriptOfField(f *marc.Field) string {
	found := ""
	for _, s := range f.Subfields {
		if script := scriptOfText(s.Value); script == "Hani" {
			found = script
		} else if script != "" {
			return script
		}
	}
	return found
}

// isWrittenIn reports whether the script is one of the language's own.
func isWrittenIn(lang, script string) bool {
	switch lang + "-" + script {
	case "ota-Arab", "az-Cyrl", "az-Arab", "uz-Cyrl", "uz-Arab", "tk-Cyrl", "bs-Cyrl", "kk-Arab", "ku-Arab",
		"ms-Arab", "pa-Arab", "mn-Mong", "jrb-Hebr", "jpr-Hebr", "lad-Hebr", "arc-Hebr", "grc-Grek", "cu-Cyrl",
		"sr-Latn", "kk-Latn", "zh-Hani", "ja-Hani", "ja-Hrkt", "ko-Hani":
		return true
	}
	return usualScript(lang) == script
}

func usualScript(lang string) string {
	switch lang { // a look-up costs more than converting a field
	case "en", "de", "fr", "es", "it", "nl", "sv", "fi", "nb":
		return latin
	case "ru", "uk":
		return "Cyrl"
	case "fa", "ar", "ur":
		return "Arab"
	case "he", "yi":
		return "Hebr"
	case "ja":
		return "Jpan"
	case "ko":
		return "Kore"
	}
	usual, confidence := bcp47.Make(lang).Script()
	if confidence == bcp47.No {
		return ""
	}
	return usual.String()
}

// LanguageOfLabel returns lang for a label that has letters of that language's
// script, or no letters. For any other it returns a tag that names the script alone.
func LanguageOfLabel(label, lang string) string {
	if lang == "" || strings.Contains(lang, "-") {
		return lang
	}
	if name, _, _ := strings.Cut(label, " ("); usualScript(lang) == latin && isMostlyNotLatin(name) {
		return "und-" + scriptOfText(name) // an initial or a cataloguer's qualifier does not decide
	}
	other := ""
	for _, r := range label {
		script := scriptOfRune(r)
		if script == "" || script == other {
			continue
		}
		if isWrittenIn(lang, script) {
			return lang
		}
		other = script
	}
	if other == "" || usualScript(lang) == "" {
		return lang
	}
	if script := scriptOfText(label); script != "" {
		other = script
	}
	return "und-" + other
}

func isMostlyNotLatin(text string) bool {
	lead := 0
	for _, r := range text {
		switch scriptOfRune(r) {
		case "":
		case latin:
			lead--
		default:
			lead++
		}
	}
	return lead > 0
}

// LanguageOfHeading is [LanguageOfLabel] for a preferred label. Every language
// has words, such as "Linux", that it writes in Latin letters.
func LanguageOfHeading(label, lang string) string {
	if tag := LanguageOfLabel(label, lang); tag != "und-"+latin {
		return tag
	}
	return lang
}

// IsInOriginalScript reports the GND's 7XX for a heading in another script, which links to no other file.
func IsInOriginalScript(f *marc.Field) bool {
	return !f.Has('0') && slices.ContainsFunc(f.Subfields, func(s marc.Subfield) bool {
		return s.Code == '9' && strings.HasPrefix(s.Value, "U:")
	})
}
