package field

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/marclod/marclod/internal/text/nfc"
)

const commas = ",،，"

func cutComma(s string) (before, after string, found bool) {
	at := strings.IndexAny(s, commas)
	if at <= 0 {
		return s, "", false
	}
	return strings.TrimSpace(s[:at]), strings.TrimLeft(s[at:], commas+" "), true
}

func startsWithDigit(s string) bool {
	first, _ := utf8.DecodeRuneInString(s)
	return unicode.IsDigit(first)
}

func startsInLatin(s string) bool {
	first, _ := utf8.DecodeRuneInString(s)
	return scriptOfRune(first) == latin
}

func startsWithRomanNumeral(s string) bool {
	first, _, _ := strings.Cut(s, " ")
	return first != "" && strings.Trim(first, "IVXL.") == ""
}

// cutDates takes off the dates that follow a name in the same subfield: "Holm, Aino (1950-)".
func cutDates(name string) (rest, dates string) {
	const opening = commas + "(<（"
	firstDigit := strings.IndexFunc(name, unicode.IsDigit)
	if firstDigit <= 0 || !strings.ContainsFunc(name[:firstDigit], unicode.IsLetter) ||
		len(name)-firstDigit < len("384") {
		return name, ""
	}
	at := firstDigit
	if mark := strings.LastIndexAny(name[:at], opening); mark > 0 && leadsToDate(name[mark:at], opening) {
		at = mark
	}
	if !strings.ContainsAny(name[at:], "-–"+opening) {
		return name, "" // a number that is part of the name
	}
	return strings.TrimSpace(name[:at]), strings.TrimLeft(name[at:], opening+" ")
}

// leadsToDate reports whether the text after a mark is nothing, or words such as "b." and "approximately".
// A forename begins with a capital, or is in a script that has none.
func leadsToDate(text, marks string) bool {
	text = strings.TrimLeft(text, marks+" ")
	first, _ := utf8.DecodeRuneInString(text)
	return len(text) <= len("approximately ") && (!unicode.IsLetter(first) || unicode.IsLower(first))
}

// withoutTitles returns the forenames in what follows a family name: "Maurice"
// for "Maurice, comte", "John" for "Jr., John", and "Walter" for "Sir Walter".
func withoutTitles(rest string) string {
	rest = strings.ReplaceAll(rest, `,"`, `"`) // American usage puts the comma inside a nickname's quotes
	for rest != "" {
		var part string
		part, rest, _ = cutComma(rest)
		part, _, _ = strings.Cut(part, "(")
		part, _, _ = strings.Cut(part, "<")
		if forenames := afterTitles(strings.TrimSpace(part)); forenames != "" {
			return beforeTitles(forenames)
		}
	}
	return ""
}

// afterTitles drops the titles with which s begins. What follows "comte de" is no forename either.
func afterTitles(s string) string {
	for {
		first, others, _ := strings.Cut(s, " ")
		if !isTitleOfPerson(first) {
			return s
		}
		if next, _, _ := strings.Cut(others, " "); isParticle(next) {
			return ""
		}
		s = others
	}
}

// beforeTitles ends forenames at a title that no comma sets off: "Otto Freiherr von".
func beforeTitles(forenames string) string {
	end := 0
	for word := range strings.SplitSeq(forenames, " ") {
		if isTitleOfPerson(word) && word != "Lord" { // also a middle name
			return strings.TrimSpace(forenames[:end])
		}
		end += len(word) + len(" ")
	}
	return forenames
}

// isTitleOfPerson heeds case, since Earl, Duke and Prince are also forenames.
func isTitleOfPerson(word string) bool {
	switch nfc.String(strings.TrimSuffix(word, ".")) {
	case "Gen", "Col", "Rev": // forenames too, without the stop
		return strings.HasSuffix(word, ".")
	case "Jr", "jr", "Sr", "sr", "II", "III", "Sir", "sir", "Dame", "Lord", "lord", "Lady", "lady", "Mr", "Mrs",
		"Miss", "Dr", "dr", "Prof", "prof", "Capt", "pseud", "Mme", "Mlle", "Madame", "Mgr", "abbé", "père", "saint",
		"sainte", "comte", "comtesse", "baron", "baronne", "marquis", "marquise", "duc", "duchesse", "vicomte",
		"chevalier", "prince", "princesse", "Graf", "graf", "Gräfin", "Freiherr", "Freifrau", "Freiin", "Fürst",
		"Fürstin", "Edler", "jhr", "greve", "grevinna", "friherre", "hrabia", "ks", "gróf", "báró", "conte",
		"contessa", "marchese", "conde", "condesa", "marqués", "duque", "fray", "sor", "граф", "графиня", "князь",
		"княгиня", "кн", "гр", "барон":
		return true
	}
	return false
}

// withoutParticles drops the "von" or "van der" that a heading puts after the forenames.
func withoutParticles(forenames string) string {
	for {
		at := strings.LastIndexByte(forenames, ' ')
		if !isParticle(forenames[at+1:]) {
			return forenames
		}
		if at < 0 {
			return ""
		}
		forenames = forenames[:at]
	}
}

func isParticle(word string) bool {
	switch word {
	case "von", "van", "der", "den", "ten", "ter", "zu", "zur", "und", "de", "des", "du", "d'", "d’", "la", "las",
		"los", "di", "da", "do", "dos", "das", "del", "della", "dei", "degli", "vom", "te", "'t", "van't", "af",
		"av", "of", "фон", "де", "ван":
		return true
	}
	return false
}

// spellsOut reports whether a fuller form gives in full forenames that have initials.
func spellsOut(fuller, forenames string) bool {
	long, _ := utf8.DecodeRuneInString(fuller)
	short, _ := utf8.DecodeRuneInString(forenames)
	return long == short && strings.Contains(forenames, ".") && !strings.ContainsAny(fuller, ",(")
}
