package isbd

import (
	"strings"
	"unicode/utf8"
)

// MarkBetween returns the mark (one of = : ; /) that ends one subfield or begins
// the next, or 0, and the next without it.
func MarkBetween(previous, next string) (mark byte, text string) {
	next = strings.TrimSpace(next)
	if len(next) > 1 && (next[0] == '=' || next[1] == ' ' && isMark(next[0])) {
		return next[0], strings.TrimSpace(next[1:])
	}
	// Right-to-left text often ends in a direction mark.
	last, _ := utf8.DecodeLastRuneInString(strings.TrimRight(previous, " \u200e\u200f\u202c"))
	return asciiMark(last), next
}

// asciiMark returns the mark for one that may be of full width or Arabic, or 0 for any other character.
func asciiMark(r rune) byte {
	switch r {
	case '=', '＝':
		return '='
	case ':', '：':
		return ':'
	case ';', '；', '؛':
		return ';'
	case '/', '／':
		return '/'
	}
	return 0
}

func isMark(c byte) bool { return c == '=' || c == ':' || c == ';' || c == '/' }

// CutAtMark splits s at the first of the marks that stands between blanks. The mark is 0 if there is none.
func CutAtMark(s, marks string) (before string, mark byte, after string) {
	for i := 1; i+1 < len(s); i++ {
		if s[i-1] == ' ' && s[i+1] == ' ' && strings.IndexByte(marks, s[i]) >= 0 {
			return s[:i-1], s[i], s[i+2:]
		}
	}
	return s, 0, ""
}

// Punctuate joins two parts with a separator such as ". " or " : ", without
// doubling a mark that the first part already ends in.
func Punctuate(first, separator, second string) string {
	if first == "" || second == "" {
		return first + second
	}
	mark := strings.TrimSpace(separator)
	last, _ := utf8.DecodeLastRuneInString(first)
	endsSentence := mark == "." && (last == '?' || last == '!')
	if len(mark) == 1 && (rune(mark[0]) == last || isSeparatorOrDirection(last) || endsSentence) {
		separator = " "
	}
	return first + separator + second
}

// Continue joins a subfield to the text before it. It supplies the separator
// only where the record has no mark of its own, of any kind, between them.
func Continue(text, separator, subfield string) string {
	subfield = strings.TrimSpace(subfield)
	if text == "" || subfield == "" {
		return text + subfield
	}
	last, _ := utf8.DecodeLastRuneInString(strings.TrimRight(text, "\u200e\u200f\u202c"))
	endsInMark := strings.ContainsRune(".,:;=/+-(،؛", last)
	if endsInMark || strings.IndexByte("(=:;/", subfield[0]) >= 0 {
		separator = " "
	}
	return text + separator + subfield
}
