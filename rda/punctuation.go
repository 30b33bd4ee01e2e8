package rda

import (
	"strings"

	"github.com/marclod/marclod/internal/isbd"
)

// trim removes the punctuation that ends an element, and completes square
// brackets that a cataloguer spread over several elements.
func trim(s string) string {
	s = isbd.TrimPunctuation(isbd.Clean(s))
	if strings.IndexByte(s, '[') < 0 && strings.IndexByte(s, ']') < 0 {
		return s
	}
	switch open := strings.Count(s, "[") - strings.Count(s, "]"); open {
	case 1:
		return s + "]"
	case -1:
		return "[" + s
	}
	return s
}

// unwrap also removes the parentheses around an element, or around it and its neighbours.
func unwrap(s string) string {
	s = trim(s)
	switch open := strings.Count(s, "(") - strings.Count(s, ")"); {
	case open > 0:
		s = strings.TrimPrefix(s, "(")
	case open < 0:
		s = strings.TrimSuffix(s, ")")
	case strings.LastIndexByte(s, '(') == 0 && strings.HasSuffix(s, ")"):
		s = s[1 : len(s)-1]
	}
	return trim(s)
}

// markBetween returns the ISBD mark that ends one subfield or begins the next,
// or 0, and the next without it.
func markBetween(previous, next string) (byte, string) {
	next = strings.TrimSpace(next)
	if len(next) > 1 && next[1] == ' ' && strings.IndexByte("=:;/", next[0]) >= 0 {
		return next[0], next[2:]
	}
	// Right-to-left text often ends in a direction mark.
	if previous = strings.TrimRight(previous, " \u200e\u200f\u202c"); previous != "" && strings.IndexByte("=:;/", previous[len(previous)-1]) >= 0 {
		return previous[len(previous)-1], next
	}
	return 0, next
}

// cutAtMark splits s at the first of the marks that stands between blanks.
func cutAtMark(s, marks string) (before string, mark byte, after string) {
	for i := 1; i+1 < len(s); i++ {
		if s[i-1] == ' ' && s[i+1] == ' ' && strings.IndexByte(marks, s[i]) >= 0 {
			return s[:i-1], s[i], s[i+2:]
		}
	}
	return s, 0, ""
}

// joinParts joins the subfields with the codes, and puts the separator between
// those that the record leaves without punctuation.
func joinParts(f Field, codes, separator string) string {
	var joined string
	for _, s := range f.Subfields {
		if strings.ContainsRune(codes, s.Code) {
			joined = addPart(joined, separator, s.Value)
		}
	}
	return joined
}

func addPart(joined, separator, part string) string {
	switch part = strings.TrimSpace(part); {
	case joined == "" || part == "":
		return joined + part
	case strings.IndexByte(".,:;=/+-(", joined[len(joined)-1]) >= 0 || strings.IndexByte("(=:;/", part[0]) >= 0 || strings.HasSuffix(joined, "،"):
		separator = " "
	}
	return joined + separator + part
}
