package unimarc

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/marclod/marclod/internal/isbd"
)

// ownMark takes off the mark with which a cataloguer began a value, and prefers it to the usual one.
func ownMark(mark, value string) (string, string) {
	if strings.HasPrefix(value, "=") {
		return " =", strings.TrimLeft(value, "= ")
	}
	for _, own := range [...]string{" :", " ;", " /", " +", ",", ".", "،"} {
		if rest, ok := strings.CutPrefix(value, strings.TrimLeft(own, " ")); ok && strings.HasPrefix(rest, " ") {
			return own, rest[1:]
		}
	}
	return mark, value
}

// punctuated ends s with a mark, unless it has one already.
func punctuated(s, mark string) string {
	last, _ := utf8.DecodeLastRuneInString(strings.TrimRight(s, "\u200e\u200f"))
	switch {
	case mark == "" || oneOf(last, ",;:/=،؛，；：／＝。") || mark == "." && oneOf(last, ".?!…؟") || mark == " +" && last == '+':
		return s
	case mark == "," && endsInArabic(s):
		mark = "،"
	case mark == " ;" && endsInArabic(s):
		mark = "؛"
	}
	return s + mark
}

func joined(first, mark, second string) string {
	if mark != "" && first != "" {
		mark, second = ownMark(mark, second)
	}
	if first == "" || second == "" {
		return first + second
	}
	return punctuated(first, mark) + " " + second
}

func endsInArabic(s string) bool {
	for s != "" {
		r, size := utf8.DecodeLastRuneInString(s)
		if unicode.IsLetter(r) || r >= 0x600 && unicode.IsDigit(r) {
			return r >= 0x600 && unicode.Is(unicode.Arabic, r)
		}
		s = s[:len(s)-size]
	}
	return false
}

// parenthesised and bracketed leave alone a value that has its own, or half of a pair that spans subfields.
func parenthesised(s string) string { return enclosed("(", s, ")") }
func bracketed(s string) string     { return enclosed("[", s, "]") }

func enclosed(open, s, shut string) string {
	if s == "" || strings.HasPrefix(s, open) || strings.Count(s, open) != strings.Count(s, shut) {
		return s
	}
	return open + s + shut
}

// bare takes off the parentheses around a value, or the half of a pair that it has.
func bare(s string) string {
	switch opened, shut := strings.Count(s, "("), strings.Count(s, ")"); {
	case opened > shut:
		return strings.TrimSpace(strings.TrimPrefix(s, "("))
	case opened < shut:
		return strings.TrimSpace(strings.TrimSuffix(s, ")"))
	case opened == 1 && s[0] == '(' && s[len(s)-1] == ')':
		return strings.TrimSpace(s[1 : len(s)-1])
	}
	return s
}

// nonFiling returns the indicator that counts the characters between the
// non-sorting marks at the start of a title.
func nonFiling(title string) rune {
	title = strings.TrimSpace(title)
	if inside, ok := strings.CutPrefix(title, "¬"); ok && strings.Contains(inside, "¬") {
		title = "\u0098" + strings.Replace(inside, "¬", "\u009c", 1)
	}
	for _, marks := range [...][2]string{{"\u0098", "\u009c"}, {"\u0088", "\u0089"}, {"<<", ">>"}} {
		skipped, rest, ok := strings.Cut(title, marks[1])
		if !ok {
			continue
		}
		// Some systems write only the control character that ends the article.
		if at := strings.Index(skipped, marks[0]); at < 0 && marks[0] == "<<" || at > 0 && strings.Trim(skipped[:at], `["«'( `) != "" {
			continue
		}
		if n := utf8.RuneCountInString(isbd.Clean(title)) - utf8.RuneCountInString(isbd.Clean(rest)); n > 0 && n <= 9 {
			return '0' + rune(n)
		}
	}
	return '0'
}
