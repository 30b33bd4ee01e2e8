package field

import (
	"strings"
	"unicode/utf8"

	"github.com/marclod/marclod/internal/text/scan"
)

// positions is coded data with one byte to a position.
type positions string

// positionsOf makes the digits of any script ASCII. Any other character outside
// ASCII is no code, and becomes the fill character.
func positionsOf(value string) positions {
	if scan.IsPrintable(value) {
		return positions(value)
	}
	return positions(strings.Map(func(r rune) rune {
		if r = asciiDigit(r); r >= utf8.RuneSelf {
			return '|'
		}
		return r
	}, value))
}

// at returns the code at a position, or a blank beyond the end.
func (p positions) at(position int) byte {
	if position >= len(p) {
		return ' '
	}
	return p[position]
}

// span returns the positions first to last, or "" if the data ends before them.
func (p positions) span(first, last int) string {
	if last >= len(p) {
		return ""
	}
	return string(p[first : last+1])
}

// upTo is span for data that may end early.
func (p positions) upTo(first, last int) string {
	return string(p[min(first, len(p)):min(last+1, len(p))])
}

// ASCIIDigits replaces the digits of other scripts with 0 to 9.
func ASCIIDigits(s string) string {
	if scan.IsPrintable(s) {
		return s
	}
	return strings.Map(asciiDigit, s)
}

func isArabicDigit(r rune) bool { return r >= '٠' && r <= '٩' || r >= '۰' && r <= '۹' }

func asciiDigit(r rune) rune {
	if r < '٠' {
		return r
	}
	for _, zero := range [...]rune{'٠', '۰', '०', '০', '๐', '０'} {
		if r >= zero && r <= zero+9 {
			return r - zero + '0'
		}
	}
	return r
}
