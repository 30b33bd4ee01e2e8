package field

import (
	"strings"
	"unicode/utf8"

	"github.com/marclod/marclod/internal/isbd"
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
	if agency, number := SplitNumber(value); agency == "OCoLC" {
		return strings.TrimLeft(isbd.Trim(number), "ocmn 0")
	}
	return ""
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
	value = strings.TrimSpace(strings.TrimPrefix(isbd.Clean(value), "ISBN"))
	normal, end := leadingNumber(value, 10, 13)
	if normal == "" || len(normal) == 13 && (normal[12] == 'X' || !strings.HasPrefix(normal, "97")) {
		return qualified(value, strings.IndexByte(value, '('))
	}
	return StandardNumber{value[:end], Qualifier(value[end:]), normal}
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
	if number, _ := leadingNumber(strings.TrimPrefix(strings.TrimSpace(value), "ISSN"), 8, 8); number != "" {
		return number[:4] + "-" + number[4:]
	}
	return ""
}

// leadingNumber returns the digits with which s begins, if they are of one of the two lengths, and where they end.
func leadingNumber(s string, short, long int) (number string, end int) {
	var stack [16]byte
	digits := stack[:0]
scan:
	for i, r := range s {
		switch c := asciiDigit(r); {
		case c >= '0' && c <= '9':
			digits, end = append(digits, byte(c)), i+utf8.RuneLen(r)
		case (c == 'x' || c == 'X' || c == 'х' || c == 'Х') && len(digits) == short-1: // also Cyrillic
			digits, end = append(digits, 'X'), i+utf8.RuneLen(r)
			break scan
		case c == ' ' && (len(digits) == long || len(digits) == short && string(digits[:2]) != "97"):
			break scan
		case c != '-' && c != ' ' && c != '‐' && c != '–' && c != '\u200e' && c != '\u200f':
			break scan
		}
	}
	if len(digits) != short && len(digits) != long {
		return "", 0
	}
	return string(digits), end
}
