package codes

import (
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// KeySize is the size of a buffer that holds the key of any common term.
const KeySize = 96

// Key returns the form in which terms are compared: words in lower case,
// without accents, with single blanks in place of punctuation.
func Key(term string) string { return string(AppendKey(nil, term)) }

// AppendKey appends the [Key] of a term to dst.
func AppendKey(dst []byte, term string) []byte {
	for i := range len(term) {
		if term[i] >= utf8.RuneSelf {
			term = norm.NFD.String(term)
			break
		}
	}
	start, gap := len(dst), false
	for _, r := range term {
		switch {
		case unicode.IsLetter(r) || unicode.IsDigit(r):
			if gap && len(dst) > start {
				dst = append(dst, ' ')
			}
			dst, gap = utf8.AppendRune(dst, fold(r)), false
		case r < utf8.RuneSelf || !unicode.IsMark(r):
			gap = true
		}
	}
	return dst
}

func fold(r rune) rune {
	switch r { // Persian is typed with the Arabic yeh and kaf as often as with its own
	case 'ي':
		return 'ی'
	case 'ك':
		return 'ک'
	}
	return unicode.ToLower(r)
}
