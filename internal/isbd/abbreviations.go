package isbd

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/marclod/marclod/internal/text/nfc"
)

// MintedForm returns a trimmed heading as it goes into the hash of a minted IRI.
// Those IRIs are permanent, so only the short list of abbreviations counts here.
func MintedForm(heading string) string {
	body, ok := strings.CutSuffix(heading, ".")
	if !ok {
		return heading
	}
	if word := lastWord(body); !isInitialOrListed(body, word) && (isShortened(word) || endsInCyrillicOrGreek(body)) {
		return body
	}
	return heading
}

// endsInAbbreviation reports whether a full stop after s belongs to its last word.
func endsInAbbreviation(s string) bool {
	word := lastWord(s)
	return isInitialOrListed(s, word) || isShortened(word)
}

func lastWord(s string) string {
	start := len(s)
	for start > 0 && isASCIILetter(s[start-1]) {
		start--
	}
	if start == 0 || s[start-1] < utf8.RuneSelf {
		return s[start:]
	}
	return s[len(strings.TrimRightFunc(s, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsMark(r) })):]
}

func isASCIILetter(c byte) bool { return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' }

// isInitialOrListed is part of [MintedForm], and so must not change. Add to [isShortened].
func isInitialOrListed(s, word string) bool {
	letters := 0
	for _, r := range word {
		if r < utf8.RuneSelf || !unicode.IsMark(r) {
			letters++
		}
	}
	before, _ := utf8.DecodeLastRuneInString(s[:len(s)-len(word)])
	if first, _ := utf8.DecodeRuneInString(word); letters == 1 {
		// One ideograph or syllable is a word, and so is the s of "1990s" or "Ann's".
		return first < 0x2e80 && !unicode.IsDigit(before) && before != '\'' && before != '’'
	}
	switch word {
	case "Jr", "Sr", "Mr", "Mrs", "Ms", "Dr", "Prof", "Rev", "St", "Ste", "Mt", "Ft", "Esq", "Capt", "Gen", "Lt",
		"Inc", "inc", "Ltd", "ltd", "Co", "co", "Corp", "Bros", "Dept", "dept", "Univ", "Assn", "Govt", "Pub", "Pty",
		"Cie", "etc", "al", "ca", "cent", "fl", "ed", "eds", "rev", "enl", "arr", "vol", "vols", "no", "nos", "op",
		"pt", "pts", "pp", "ill", "illus", "col", "ser", "suppl", "Aufl", "Ausg", "Bd", "Hrsg", "Jh", "éd", "av",
		"apr", "Ala", "Ariz", "Ark", "Calif", "Colo", "Conn", "Del", "Fla", "Ga", "Ill", "Ind", "Kan", "Ky", "La",
		"Mass", "Md", "Mich", "Minn", "Miss", "Mo", "Mont", "Neb", "Nev", "Okla", "Or", "Pa", "Tenn", "Tex", "Va",
		"Vt", "Wash", "Wis", "Wyo", "Ont", "Eng", "вв", "гг", "др", "изд", "обл", "ред", "им":
		return true
	}
	return letters == 2 && before == '.' && unicode.IsUpper(rune(word[0])) // Ph.D
}

// isShortened knows the abbreviations that are not also words, by a list and by their shape.
func isShortened(word string) bool {
	word = nfc.String(word)
	switch word {
	case "ft", "jr", "sr", "pseud", "Inst", "Soc", "Assoc", "Publ", "publ", "Ph", "Th", "Ch", "Chr", "Joh", "Wm",
		"Chas", "Thos", "Verl", "Ges", "Buchh", "Abt", "Nr", "Jg", "Jhr", "hrsg", "erw", "überarb", "bearb", "Bearb",
		"Impr", "impr", "Éd", "augm", "corr", "uitg", "utg", "uppl", "wyd", "Wydaw", "vyd", "izd", "Izd", "núm",
		"séc", "Ltda", "Cía", "Hnos", "éd", "Sgt", "Bp", "Abp", "Mgr", "Natl", "Intl", "Mfg", "Robt", "Benj", "Edw",
		"Bibl", "Kft", "Zrt", "Rt", "Nakl", "nakl", "Verlagsges", "Verlagsanst", "Jahrh", "sz",
		"вып", "Вып", "доп", "испр", "перераб", "сост", "пер", "ил", "изм", "акад", "Акад", "проф", "канд", "гос",
		"Гос", "ун", "лит", "губ", "респ", "Респ", "отд", "науч", "техн", "авт", "соч", "собр", "учеб", "стр", "Изд",
		"Моск", "Ташк", "Дж", "Вл", "Ал", "Ив", "εκδ", "έκδ", "Εκδ", "επιμ", "μτφ", "αι", "τόμ", "σελ":
		return true
	}
	return hasNoVowel(word)
}

// hasNoVowel reports a Cyrillic or Greek word such as "СПб" or "кн". One in capitals is an acronym, and takes no stop.
func hasNoVowel(word string) bool {
	if !endsInCyrillicOrGreek(word) || utf8.RuneCountInString(word) > 4 {
		return false
	}
	lower := strings.ToLower(word)
	if last, _ := utf8.DecodeLastRuneInString(word); unicode.IsUpper(last) {
		return false
	}
	if utf8.RuneCountInString(word) > 2 && strings.Contains(lower, "р") { // a vowel in Serbian: "врт"
		return false
	}
	return !strings.ContainsFunc(lower, func(r rune) bool {
		isConsonant := strings.ContainsRune("бвгджзклмнпрстфхцчшщβγδζθκλμνξπρσςτφχψ", r)
		return !isConsonant
	})
}
