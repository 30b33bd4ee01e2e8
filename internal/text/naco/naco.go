// Package naco reduces headings to the keys by which they are compared: NACO
// normalisation, with folding for Arabic, Persian and Cyrillic.
package naco

import (
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Key returns the key of a heading whose subdivisions are joined by "--".
func Key(heading string) string { return string(AppendKey(make([]byte, 0, len(heading)), heading)) }

// AppendKey appends what [Key] returns. The key is in lower case, has no marks
// or punctuation but a first comma that no digit follows, and has "|" before each subdivision.
func AppendKey(dst []byte, heading string) []byte {
	k := keyWriter{buf: dst, start: len(dst)}
	for i := 0; i < len(heading); {
		c := heading[i]
		switch {
		case c == '-' && i+1 < len(heading) && heading[i+1] == '-' && (i+2 == len(heading) || heading[i+2] != '-'):
			k.separator, k.hadComma = '|', true
			i += 2
		case c < utf8.RuneSelf:
			k.ascii(c)
			i++
		default:
			r, size := utf8.DecodeRuneInString(heading[i:])
			if parts := norm.NFKD.PropertiesString(heading[i:]).Decomposition(); parts != nil {
				for _, part := range string(parts) {
					k.other(part)
				}
			} else {
				k.other(r)
			}
			i += size
		}
	}
	return k.buf
}

type keyWriter struct {
	buf   []byte
	start int
	// separator is what goes before the next letter: 0, ' ', ',' or '|'.
	separator byte
	hadComma  bool
}

func (k *keyWriter) letters(s string) {
	k.separate()
	k.buf = append(k.buf, s...)
}

func (k *keyWriter) letter(r rune) {
	k.separate()
	k.buf = utf8.AppendRune(k.buf, r)
}

func (k *keyWriter) separate() {
	if k.separator != 0 && len(k.buf) > k.start {
		k.buf = append(k.buf, k.separator)
	}
	k.separator = 0
}

func (k *keyWriter) ascii(c byte) {
	switch {
	case c >= '0' && c <= '9':
		// Dates follow a comma in MARC 21, and stand in brackets elsewhere.
		if k.separator == ',' {
			k.separator = ' '
		}
		k.separate()
		k.buf = append(k.buf, c)
	case c >= 'a' && c <= 'z', c == '&', c == '+', c == '#', c == '@', c == '$':
		k.separate()
		k.buf = append(k.buf, c)
	case c >= 'A' && c <= 'Z':
		k.separate()
		k.buf = append(k.buf, c|0x20)
	case c == ',' && !k.hadComma:
		k.separator, k.hadComma = ',', true
	case c == '\'' || c == '[' || c == ']':
	case k.separator == 0:
		k.separator = ' '
	}
}

func (k *keyWriter) other(r rune) {
	if r < utf8.RuneSelf {
		k.ascii(byte(r))
		return
	}
	r = unicode.ToLower(r)
	if folded, ok := fold(r); ok {
		if folded != "" {
			k.letters(folded)
		}
		return
	}
	switch {
	case r == '،':
		k.ascii(',')
	case unicode.IsDigit(r):
		k.ascii('0' + byte(digitValue(r)))
	case unicode.IsMark(r):
		// Outside these blocks a mark is a vowel or a voicing sign, and tells words apart.
		if r >= 0x900 && r < 0x1ab0 || r == 0x3099 || r == 0x309a {
			k.letter(r)
		}
	case r == 'ー' || r == '々':
		k.letter(r)
	case unicode.In(r, unicode.Lm, unicode.Cc, unicode.Cf, unicode.Co):
	case unicode.IsLetter(r), unicode.IsNumber(r), unicode.Is(unicode.Sc, r), r == '♭', r == '♯':
		k.letter(r)
	default:
		k.ascii(' ')
	}
}

// fold covers the letters that do not decompose, and those that keyboards confuse.
func fold(r rune) (string, bool) {
	switch r {
	case 'æ':
		return "ae", true
	case 'œ':
		return "oe", true
	case 'þ':
		return "th", true
	case 'ß':
		return "ss", true
	case 'đ', 'ð':
		return "d", true
	case 'ø':
		return "o", true
	case 'ł':
		return "l", true
	case 'ı':
		return "i", true
	case 'ς':
		return "σ", true
	case 'ي', 'ى', 'ے':
		return "ی", true
	case 'ك', 'ڪ':
		return "ک", true
	case 'ة', 'ە', 'ہ', 'ھ':
		return "ه", true
	case 'ٱ':
		return "ا", true
	case '’', '‘':
		return "", true
	}
	return "", false
}

// digitValue relies on Unicode keeping each script's ten digits together, in order.
func digitValue(r rune) rune {
	zero := r
	for unicode.IsDigit(zero - 1) {
		zero--
	}
	return (r - zero) % 10
}
