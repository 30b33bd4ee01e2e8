package isbd

import "strings"

// CloseBrackets completes the square brackets that an element shares with its neighbour.
func CloseBrackets(s string) string {
	if strings.IndexByte(s, '[') < 0 && strings.IndexByte(s, ']') < 0 {
		return s
	}
	switch strings.Count(s, "[") - strings.Count(s, "]") {
	case 1:
		return s + "]"
	case -1:
		return "[" + s
	}
	return s
}

// Element is [Trim] and then [CloseBrackets]: an element as it would stand alone.
func Element(s string) string { return CloseBrackets(Trim(s)) }

// Unwrap is [Element] without the parentheses around it, or around it and its neighbours.
func Unwrap(s string) string {
	s = Element(s)
	switch open := strings.Count(s, "(") - strings.Count(s, ")"); {
	case open > 0:
		s = strings.TrimPrefix(s, "(")
	case open < 0:
		s = strings.TrimSuffix(s, ")")
	case strings.LastIndexByte(s, '(') == 0 && strings.HasSuffix(s, ")"):
		s = s[1 : len(s)-1]
	}
	return Element(s)
}

// WithoutParentheses is [TrimAsLC] without any parentheses.
func WithoutParentheses(s string) string {
	if s = TrimAsLC(s); strings.HasSuffix(s, ").") {
		s = strings.TrimSuffix(s, ".")
	}
	return TrimAsLC(without(s, "()"))
}

// Unbracket is [TrimShortened] without the square brackets around what a
// cataloguer supplied, and without half of a pair of parentheses.
func Unbracket(s string) string {
	s = without(TrimShortened(s), "[]")
	if opened, closed := strings.Count(s, "("), strings.Count(s, ")"); opened > closed {
		s = strings.TrimPrefix(s, "(")
	} else if closed > opened {
		s = strings.TrimSuffix(s, ")")
	}
	return TrimSeparators(strings.TrimSpace(s))
}

func without(s, marks string) string {
	if !strings.ContainsAny(s, marks) {
		return s
	}
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune(marks, r) {
			return -1
		}
		return r
	}, s)
}
