package field

import (
	"strings"
	"unicode/utf8"

	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/text/scan"
	"github.com/marclod/marclod/marc"
)

// SplitNumber takes the code of an agency off a number: "(DE-627)363331042".
func SplitNumber(s string) (agency, number string) {
	if inside, ok := strings.CutPrefix(strings.TrimSpace(s), "("); ok {
		if agency, number, closed := strings.Cut(inside, ")"); closed {
			return strings.TrimSpace(agency), number
		}
	}
	return "", s
}

// NumberScheme returns the source code of the kind of number in a 024.
func NumberScheme(f *marc.Field) string {
	if f.Ind1 >= '0' && f.Ind1 <= '4' {
		return [...]string{"isrc", "upc", "ismn", "ean", "sici"}[f.Ind1-'0']
	}
	return Source(f)
}

// Number returns a number without the mark that leads to the next subfield. A slash or a stop may be its own.
func Number(value string) string { return strings.TrimRight(strings.TrimSpace(value), " :;,") }

// LCCN returns a Library of Congress control number without its blanks, and without what follows a slash.
func LCCN(value string) string {
	number, _, _ := strings.Cut(strings.ReplaceAll(isbd.Trim(value), " ", ""), "/")
	return number
}

// OCLCNumber returns the digits of a system number from WorldCat, or "".
func OCLCNumber(value string) string {
	agency, number := SplitNumber(value)
	number = strings.TrimLeft(isbd.Trim(number), "ocmn 0")
	if agency != "OCoLC" || !scan.IsDigits(number) {
		return ""
	}
	return number
}

// StandardNumber is a number with the words that follow it in its subfield.
type StandardNumber struct {
	// Written is the number as the field has it, and Qualifier says which form of the resource has it: "pbk.".
	Written, Qualifier string
	// Normal is an ISBN without hyphens, or "" if the number has not the form of one.
	Normal string
}

// ISBN takes apart "0-7862-5130-1 (pbk.) :", with or without the parentheses.
func ISBN(value string) StandardNumber {
	value = withoutLabel(isbd.Clean(value), "ISBN")
	normal, end := leadingNumber(value, 13)
	if !isBookland(normal) {
		normal, end = leadingNumber(value, 10)
	}
	if normal == "" {
		return qualified(value, strings.IndexByte(value, '('))
	}
	return StandardNumber{value[:end], Qualifier(value[end:]), normal}
}

// isBookland reports an article number that is an ISBN. Those that begin with 9790 are for scores.
func isBookland(number string) bool {
	isBook := strings.HasPrefix(number, "978") || strings.HasPrefix(number, "979") && number[3] != '0'
	return isBook && scan.IsDigits(number)
}

// withoutLabel drops the "ISBN", "ISBN:" or "ISBN-13" before a number.
func withoutLabel(value, label string) string {
	rest, ok := strings.CutPrefix(value, label)
	if !ok {
		return value
	}
	for _, length := range [...]string{"-10 ", "-10:", "-13 ", "-13:"} {
		rest = strings.TrimPrefix(rest, length)
	}
	return strings.TrimLeft(rest, ": ")
}

// QualifiedNumber takes apart "B67-25185 (v. 1)". Parentheses inside a number, as DOIs and SICIs have them, stay.
func QualifiedNumber(value string) StandardNumber {
	return qualified(value, strings.Index(value, " ("))
}

func qualified(value string, open int) StandardNumber {
	if open <= 0 {
		return StandardNumber{Written: strings.TrimSuffix(Number(value), ".")}
	}
	return StandardNumber{Written: strings.TrimSpace(value[:open]), Qualifier: Qualifier(value[open:])}
}

// Qualifier returns the words that qualify a number, without the marks around them.
func Qualifier(s string) string {
	s = strings.TrimLeft(s, " .,:;-")
	if inside, ok := strings.CutPrefix(s, "("); ok && strings.Count(inside, "(") == 0 {
		s, _, _ = strings.Cut(inside, ")")
	}
	if s = isbd.TrimSeparators(s); strings.Count(s, ")") > strings.Count(s, "(") {
		s = strings.TrimRight(s, ").")
	}
	return isbd.TrimAsLC(s)
}

// ISSN returns an ISSN with its hyphen, or "".
func ISSN(value string) string {
	if number, _ := leadingNumber(withoutLabel(strings.TrimSpace(value), "ISSN"), 8); number != "" {
		return number[:4] + "-" + number[4:]
	}
	return ""
}

// leadingNumber returns the digits with which s begins, if they are of that length, and where they end.
// The last may be an X. Hyphens and blanks may part them, and a blank may set off another number.
func leadingNumber(s string, length int) (number string, end int) {
	var stack [16]byte
	digits := stack[:0]
reading:
	for i, r := range s {
		switch c := asciiDigit(r); {
		case c >= '0' && c <= '9':
			digits, end = append(digits, byte(c)), i+utf8.RuneLen(r)
		case strings.ContainsRune("xXхХ", c) && len(digits) == length-1: // also Cyrillic
			digits, end = append(digits, 'X'), i+utf8.RuneLen(r)
			break reading
		case c == ' ' && len(digits) == length, !strings.ContainsRune("- ‐–\u200e\u200f", c):
			break reading
		}
	}
	if len(digits) != length {
		return "", 0
	}
	return string(digits), end
}
