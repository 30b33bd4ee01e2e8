package bibframe

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/lod/rdf"
)

// trim removes the punctuation that ends an element of a description.
func trim(s string) string {
	s = trimSeparators(isbd.Clean(s))
	if body, ok := strings.CutSuffix(s, "."); ok && !keepsStop(body) {
		return strings.TrimRight(body, " ")
	}
	return s
}

// trimSeparators removes the marks that lead to the next element, and leaves a full stop.
func trimSeparators(s string) string {
	return strings.TrimRightFunc(s, func(r rune) bool {
		switch r {
		case ' ', ',', ';', ':', '/', '=', '\u00a0', '،', '؛', '，', '；', '：', '／', '＝':
			return true
		}
		return false
	})
}

// keepsStop reports whether the full stop after body stays, as it does in LC's
// output: after an initial or one of a few abbreviations, and in text that has
// other stops, unless those are the initials of a name.
func keepsStop(body string) bool {
	word := body[strings.LastIndexByte(body, ' ')+1:]
	if endsInInitial(word) || strings.HasSuffix(body, "..") {
		return true
	}
	hasStop := false
	for i := range len(body) {
		if body[i] != '.' && body[i] != '?' && body[i] != '!' {
			continue
		}
		if body[i] == '.' && i > 0 && 'A' <= body[i-1] && body[i-1] <= 'Z' && (i == 1 || body[i-2] == ' ' || body[i-2] == '.') {
			return false
		}
		hasStop = true
	}
	switch word {
	case "arr", "ed", "etc", "ft", "ill", "p":
		return true
	}
	return hasStop
}

func endsInInitial(word string) bool {
	word = strings.TrimRightFunc(word, unicode.IsMark)
	last, size := utf8.DecodeLastRuneInString(word)
	return unicode.IsUpper(last) && (size == len(word) || word[len(word)-size-1] == '.')
}

// closeBrackets completes the square brackets that an element shares with its neighbour.
func closeBrackets(s string) string {
	switch opens, closes := strings.Contains(s, "["), strings.Contains(s, "]"); {
	case opens && !closes:
		return s + "]"
	case closes && !opens:
		return "[" + s
	}
	return s
}

// bracketed is trimmed for an element that may share square brackets with its neighbour.
func (f Field) bracketed(s string) rdf.Term { return f.Literal(closeBrackets(trim(s))) }
