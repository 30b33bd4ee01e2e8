package isbd

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Trim is [Clean] and then [TrimPunctuation].
func Trim(s string) string { return TrimPunctuation(Clean(s)) }

// TrimPunctuation removes the ISBD punctuation that ends s. It keeps the full
// stop of an initial, an abbreviation or an ellipsis.
func TrimPunctuation(s string) string {
	text := strings.TrimRightFunc(s, isSeparatorOrDirection)
	body, ok := strings.CutSuffix(text, ".")
	if !ok || keepsStop(s, body) {
		return text
	}
	return strings.TrimRightFunc(body, isSeparatorOrDirection)
}

// endsInHebrewAcronym reports a word whose last letter, after a gershayim, is no initial.
func endsInHebrewAcronym(s string) bool {
	last, size := utf8.DecodeLastRuneInString(s)
	before, _ := utf8.DecodeLastRuneInString(s[:len(s)-size])
	return (before == '״' || before == '"') && unicode.Is(unicode.Hebrew, last)
}

// keepsStop reports whether the full stop after body, with which s begins, is part of the text.
func keepsStop(s, body string) bool {
	return strings.HasSuffix(body, "..") || endsInAbbreviation(body) ||
		isFollowedByMark(s, body) && endsInCyrillicOrGreek(body)
}

// TrimShortened is [Trim] for an element in which cataloguers shorten any word,
// as in an imprint. A full stop that another mark follows ("Buchh.,") is the word's.
func TrimShortened(s string) string { return trimShortened(Clean(s), TrimPunctuation) }

// TrimShortenedAsLC is the same for [TrimAsLC].
func TrimShortenedAsLC(s string) string { return trimShortened(Clean(s), trimAsLC) }

func trimShortened(s string, otherwise func(string) string) string {
	text := TrimSeparators(s)
	if body, ok := strings.CutSuffix(text, "."); ok && isFollowedByMark(s, text) && isShort(lastWord(body)) {
		return text
	}
	return otherwise(s)
}

// isShort is false for a word so long that a stop after it is more likely a slip.
func isShort(word string) bool {
	return word != "" && (len(word) <= len("distrib") || endsInCyrillicOrGreek(word))
}

// isFollowedByMark reports whether s has more than blanks after its beginning, text.
func isFollowedByMark(s, text string) bool { return strings.ContainsAny(s[len(text):], ",;:/=") }

// TrimAsLC is [Trim] as the Library of Congress's BIBFRAME converter does it: the
// final stop also stays in text that has other stops, unless those are of initials.
// Unlike that converter, it keeps the stop of every abbreviation that Trim knows.
func TrimAsLC(s string) string { return trimAsLC(Clean(s)) }

func trimAsLC(s string) string {
	text := TrimSeparators(s)
	body, ok := strings.CutSuffix(text, ".")
	if !ok || keepsStop(s, body) && !endsInHebrewAcronym(body) || hasOtherStops(body) {
		return text
	}
	return strings.TrimRight(body, " ")
}

// hasOtherStops reports whether s has the end of a sentence in it, and no initial.
func hasOtherStops(s string) bool {
	found := false
	for i := range len(s) {
		if s[i] != '.' && s[i] != '?' && s[i] != '!' {
			continue
		}
		if s[i] == '.' && i > 0 && 'A' <= s[i-1] && s[i-1] <= 'Z' && (i == 1 || s[i-2] == ' ' || s[i-2] == '.') {
			return false
		}
		found = true
	}
	return found
}

// TrimSeparators removes the marks that lead to the next element, and leaves a full stop.
func TrimSeparators(s string) string {
	if s != "" && (s[len(s)-1] == '.' || isASCIILetter(s[len(s)-1])) {
		return s
	}
	return strings.TrimRightFunc(s, isSeparator)
}

// TrimPhysical is [TrimSeparators] for the physical description, where + leads to accompanying material.
func TrimPhysical(s string) string { return TrimSeparators(strings.TrimRight(s, " +")) }

// TrimDate removes the punctuation after a date, whose full stop is never an abbreviation's.
func TrimDate(s string) string { return strings.TrimRight(s, " .,;:/") }

// TrimLeading removes the mark that some catalogues put at the start of an element, not the end of the one before.
func TrimLeading(s string) string { return strings.TrimLeft(s, "=:; ") }

// Code returns a code or a number without the blanks and punctuation around it.
func Code(s string) string { return strings.Trim(s, " \t\r\n.,;:") }

func isSeparator(r rune) bool {
	switch r {
	case ' ', ',', ';', ':', '/', '=', '\u00a0', '،', '؛', '，', '；', '：', '／', '＝':
		return true
	}
	return false
}

// isSeparatorOrDirection also takes the direction marks that stand around the
// punctuation of right-to-left text, and the ideographic full stop.
func isSeparatorOrDirection(r rune) bool {
	return isSeparator(r) || r == '。' || r == '\u200e' || r == '\u200f'
}

func endsInCyrillicOrGreek(s string) bool {
	last, _ := utf8.DecodeLastRuneInString(s)
	return last >= 0x370 && unicode.In(last, unicode.Cyrillic, unicode.Greek)
}
