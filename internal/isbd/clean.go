package isbd

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/marclod/marclod/internal/text/scan"
)

// Clean removes non-sorting marks (U+0098 and U+009C, U+0088 and U+0089, << and
// >>, a pair of ¬) and control characters, and reduces white space to single inner blanks.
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
	s = withoutNotSigns(s)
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
		if c > '<' && c != 0x7f && previous != 0xc2 { // any letter
			previous = c
			continue
		}
		isDoubled := c == previous && (c == ' ' || c == '<')
		endsWideMark := previous == 0xc2 && (c < 0xa0 || c == notSign[1]) // a C1 control or ¬ in UTF-8
		if c < ' ' || c == 0x7f || isDoubled || endsWideMark {
			return false
		}
		previous = c
	}
	return true
}

const notSign = "¬"

// withoutNotSigns removes the pairs of ¬ with which German systems enclose an
// article or a prefix. The signs of logic, as in "¬p or ¬q", stay.
func withoutNotSigns(s string) string {
	if before, after, found := strings.Cut(s, notSign); found && isLoneMark(before, after) {
		return before + after
	}
	var kept strings.Builder
	for {
		before, rest, opened := strings.Cut(s, notSign)
		inside, after, closed := strings.Cut(rest, notSign)
		if !opened || !closed {
			return kept.String() + s
		}
		if isSkippedWords(inside) {
			kept.WriteString(before + inside)
			s = after
		} else {
			kept.WriteString(before + notSign)
			s = rest
		}
	}
}

// isLoneMark reports whether the only ¬ of a text stands between two words, as in "Der ¬Prozess".
func isLoneMark(before, after string) bool {
	isWord := func(s string) bool {
		s = strings.TrimRight(s, ".,:;")
		return utf8.RuneCountInString(s) > 1 && !strings.ContainsFunc(s, func(r rune) bool {
			return !unicode.IsLetter(r) && !unicode.IsMark(r) && r != '\'' && r != '-'
		})
	}
	left, right := strings.Fields(before), strings.Fields(after)
	if len(left) == 0 || len(right) == 0 || strings.Contains(after, notSign) {
		return false
	}
	isAtEdge := strings.HasSuffix(before, " ") != strings.HasPrefix(after, " ") || strings.HasSuffix(before, "'")
	return isAtEdge && isWord(left[len(left)-1]) && isWord(right[0])
}

// isSkippedWords reports whether s, which stands between two marks, is "Die", "Die " or "van der".
func isSkippedWords(s string) bool {
	const longest = 40
	word, endsInBlank := strings.CutSuffix(s, " ")
	if word == "" || word[0] == ' ' || len(word) > longest {
		return false
	}
	if endsInBlank && (utf8.RuneCountInString(word) == 1 || strings.Contains(word, " ")) {
		return false
	}
	return !strings.ContainsFunc(word, func(r rune) bool { return r == '(' || unicode.IsSymbol(r) })
}

// WithoutDirectionMarks removes the marks that lay out a right-to-left field, and would hide its punctuation.
func WithoutDirectionMarks(s string) string {
	if scan.IsPrintable(s) {
		return s
	}
	return strings.Map(func(r rune) rune {
		if r >= '\u061c' && unicode.Is(unicode.Bidi_Control, r) {
			return -1
		}
		return r
	}, s)
}
