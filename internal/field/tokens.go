package field

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// token is a number, a word or a mark in a date or an extent.
type token struct {
	kind tokenKind
	// text is in lower case.
	text string
	// from and to are its place in the string.
	from, to int
}

type tokenKind uint8

const (
	noToken tokenKind = iota
	digits
	word
	mark
)

// tokens is a string taken apart, without its blanks.
type tokens []token

// appendTokens takes apart s, whose digits are ASCII.
func appendTokens(list tokens, s string) tokens {
	for at := 0; at < len(s); {
		r, size := utf8.DecodeRuneInString(s[at:])
		kind, end := kindOfRune(r), at+size
		for kind == digits || kind == word {
			r, size = utf8.DecodeRuneInString(s[end:])
			if size == 0 || kindOfRune(r) != kind {
				break
			}
			end += size
		}
		switch kind {
		case word:
			list = append(list, token{kind, strings.ToLower(s[at:end]), at, end})
		case digits, mark:
			list = append(list, token{kind, s[at:end], at, end})
		}
		at = end
	}
	return list
}

func kindOfRune(r rune) tokenKind {
	switch {
	case r >= '0' && r <= '9':
		return digits
	case unicode.IsLetter(r) || r >= utf8.RuneSelf && unicode.IsMark(r):
		return word
	case unicode.IsSpace(r) || r >= utf8.RuneSelf && unicode.Is(unicode.Cf, r):
		return noToken
	}
	return mark
}

// at returns the zero token beyond either end.
func (t tokens) at(i int) token {
	if i < 0 || i >= len(t) {
		return token{}
	}
	return t[i]
}

// touches reports whether no blank follows the ith token.
func (t tokens) touches(i int) bool { return i >= 0 && i+1 < len(t) && t[i].to == t[i+1].from }

func (t token) isDash() bool {
	return t.text == "-" || t.text == "–" || t.text == "—" || t.text == "‐" || t.text == "−"
}

// isApproximation reports a word that says "about".
func isApproximation(word string) bool {
	switch word {
	case "ca", "circa", "approximately", "approx", "about", "um", "etwa", "vers", "env", "environ", "hacia", "aprox", "omkring", "omstreeks",
		"noin", "ok", "asi", "kb", "ок", "около", "бл", "близько", "حدود", "حوالي", "نحو", "περ", "בערך", "約", "约", "頃":
		return true
	}
	return false
}

// isAlternative reports a word that says "or", or the "and" of "between".
func isAlternative(word string) bool {
	switch word {
	case "or", "oder", "ou", "o", "eller", "of", "tai", "lub", "nebo", "или", "або", "یا", "أو", "או", "ή",
		"and", "und", "et", "y", "e", "och", "og", "en", "и":
		return true
	}
	return false
}

// isBound reports a word that makes a date only a limit: "before", "not after".
func isBound(word string) bool {
	switch word {
	case "before", "after", "between", "vor", "nach", "zwischen", "avant", "après", "entre", "antes", "después", "ante", "post", "dopo", "prima", "tra",
		"före", "efter", "mellan", "przed", "po", "до", "после", "между", "ранее", "позднее", "قبل", "بعد", "بین", "بين":
		return true
	}
	return false
}
