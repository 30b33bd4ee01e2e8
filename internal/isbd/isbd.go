// Package isbd turns the strings of a catalogue record into labels.
package isbd

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/marclod/marclod/internal/text/scan"
)

// Clean removes non-sorting marks (U+0098 and U+009C, U+0088 and U+0089, << and
// >>) and control characters, and reduces white space to single inner blanks.
func Clean(s string) string {
	s = strings.TrimSpace(s)
	if scan.IsTidy(s) || isClean(s) {
		return s
	}
	for {
		before, rest, opened := strings.Cut(s, "<<")
		inside, after, closed := strings.Cut(rest, ">>")
		if !opened || !closed {
			break
		}
		s = before + inside + after
	}
	clean := make([]byte, 0, len(s))
	for _, r := range s {
		switch {
		case r == ' ' || r == '\t' || r == '\n' || r == '\r':
			if len(clean) > 0 && clean[len(clean)-1] != ' ' {
				clean = append(clean, ' ')
			}
		case !unicode.IsControl(r):
			clean = utf8.AppendRune(clean, r)
		}
	}
	return strings.TrimRight(string(clean), " ")
}

func isClean(s string) bool {
	var previous byte
	for i := range len(s) {
		c := s[i]
		if c < ' ' || c == 0x7f || c == previous && (c == ' ' || c == '<') || previous == 0xc2 && c < 0xa0 {
			return false
		}
		previous = c
	}
	return true
}

// TrimPunctuation removes the ISBD punctuation that ends s. It keeps the full
// stop of an initial, an abbreviation or an ellipsis.
func TrimPunctuation(s string) string {
	s = strings.TrimRightFunc(s, isSeparator)
	body, ok := strings.CutSuffix(s, ".")
	if !ok || strings.HasSuffix(body, "..") || endsInAbbreviation(body) {
		return s
	}
	return strings.TrimRightFunc(body, isSeparator)
}

func isSeparator(r rune) bool {
	switch r {
	case ' ', ',', ';', ':', '/', '=', '،', '؛', '，', '；', '：', '／', '＝', '。', '\u00a0',
		'\u200e', '\u200f': // direction marks stand around the punctuation of right-to-left text
		return true
	}
	return false
}

// endsInAbbreviation reports whether a full stop after s belongs to its last word.
func endsInAbbreviation(s string) bool {
	word := s[len(strings.TrimRightFunc(s, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsMark(r) })):]
	letters := 0
	for _, r := range word {
		if !unicode.IsMark(r) {
			letters++
		}
	}
	before, _ := utf8.DecodeLastRuneInString(s[:len(s)-len(word)])
	if first, _ := utf8.DecodeRuneInString(word); letters == 1 {
		// One ideograph or syllable is a word, and so is the s of "1990s" or "Ann's".
		return first < 0x2e80 && !unicode.IsDigit(before) && before != '\'' && before != '’'
	}
	return letters > 1 && letters <= 6 && (isAbbreviation(word) || letters == 2 && before == '.' && unicode.IsUpper(rune(word[0])))
}

func isAbbreviation(word string) bool {
	switch word {
	case "Jr", "Sr", "Mr", "Mrs", "Ms", "Dr", "Prof", "Rev", "St", "Ste", "Mt", "Ft", "Esq", "Capt", "Gen", "Lt",
		"Inc", "inc", "Ltd", "ltd", "Co", "co", "Corp", "Bros", "Dept", "dept", "Univ", "Assn", "Govt", "Pub", "Pty", "Cie",
		"etc", "al", "ca", "cent", "fl", "ed", "eds", "rev", "enl", "arr", "vol", "vols", "no", "nos", "op", "pt", "pts",
		"pp", "ill", "illus", "col", "ser", "suppl", "Aufl", "Ausg", "Bd", "Hrsg", "Jh", "éd", "av", "apr",
		"Ala", "Ariz", "Ark", "Calif", "Colo", "Conn", "Del", "Fla", "Ga", "Ill", "Ind", "Kan", "Ky", "La", "Mass", "Md",
		"Mich", "Minn", "Miss", "Mo", "Mont", "Neb", "Nev", "Okla", "Or", "Pa", "Tenn", "Tex", "Va", "Vt", "Wash", "Wis",
		"Wyo", "Ont", "Eng", "вв", "гг", "др", "изд", "обл", "ред", "им":
		return true
	}
	return false
}

// Punctuate joins two parts with a separator such as ". " or " : ", without
// doubling a mark that the first part already ends in.
func Punctuate(first, separator, second string) string {
	if first == "" || second == "" {
		return first + second
	}
	mark := strings.TrimSpace(separator)
	last, _ := utf8.DecodeLastRuneInString(first)
	if len(mark) == 1 && (rune(mark[0]) == last || isSeparator(last) || mark == "." && (last == '?' || last == '!')) {
		separator = " "
	}
	return first + separator + second
}
