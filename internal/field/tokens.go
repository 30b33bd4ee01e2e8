package field

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/marclod/marclod/internal/text/nfc"
)

// token is a number, a word or a mark in a date or an extent.
type token struct {
	kind tokenKind
	// text is in lower case, and composed: MARC-8 has its accents apart.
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
			list = append(list, token{kind, folded(s[at:end]), at, end})
		case digits, mark:
			list = append(list, token{kind, s[at:end], at, end})
		}
		at = end
	}
	return list
}

func folded(s string) string { return nfc.String(strings.ToLower(s)) }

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

// in returns the part of s from which the tokens come.
func (t tokens) in(s string) string { return s[t.at(0).from:t.at(len(t)-1).to] }

// firstNumber returns the first digits, or "".
func (t tokens) firstNumber() string {
	return t.at(slices.IndexFunc(t, func(tok token) bool { return tok.kind == digits })).text
}

func (t tokens) hasDigits() bool { return t.firstNumber() != "" }

func (t tokens) hasWords() bool {
	return slices.ContainsFunc(t, func(tok token) bool { return tok.kind == word })
}

// wordsBefore returns the words, with their stops and hyphens, that lead up to the ith token.
func (t tokens) wordsBefore(i int) tokens {
	first := i
	for t.at(first-1).kind == word || t.at(first-1).isOneOf(".-") {
		first--
	}
	return t[first:i]
}

// wordsAfter returns the words, with their stops, that follow the ith token.
func (t tokens) wordsAfter(i int) tokens {
	end := i + 1
	for t.at(end).kind == word || t.at(end).text == "." {
		end++
	}
	return t[i+1 : end]
}

// appendLetters appends the words without anything between them.
func (t tokens) appendLetters(letters []byte) []byte {
	for _, tok := range t {
		if tok.kind == word {
			letters = append(letters, tok.text...)
		}
	}
	return letters
}

// isOneOf reports whether the token is one of the marks.
func (t token) isOneOf(marks string) bool { return t.kind == mark && strings.Contains(marks, t.text) }

func (t token) isYear() bool { return t.kind == digits && len(t.text) == len("yyyy") }

func (t token) isDash() bool { return t.isOneOf("-‐‑‒–—―−－～〜") }
