package drawing

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/bidi"
	"golang.org/x/text/width"
)

// advance estimates a character's width in hundredths of the font size. The
// viewer chooses the font, so it errs on the wide side.
func advance(r rune) int {
	switch {
	case r < utf8.RuneSelf:
		return asciiAdvance(byte(r))
	case unicode.In(r, unicode.Mn, unicode.Me, unicode.Cf):
		return 0
	case isWide(r), r == '…', r == '—':
		return 102
	case r >= 0x590 && r < 0x700: // Hebrew and Arabic
		return 58
	case r >= 0xB80 && r < 0xD80, r >= 0x1000 && r < 0x10A0: // South India, Myanmar
		return 105
	case r >= 0x900 && (r < 0x1E00 || r >= 0x2100):
		return 80
	case strings.ContainsRune("ЖШЩЮЫФМÆŒæœ", r):
		return 98
	case unicode.IsUpper(r), strings.ContainsRune("жшщюыфм", r):
		return 78
	}
	return 58
}

func asciiAdvance(c byte) int {
	switch c {
	case 'i', 'j', 'l':
		return 25
	case ' ', '.', ',', ':', ';', '\'', '!', '|', '/', 'I', 'f', 't':
		return 30
	case 'r', '(', ')', '[', ']', '-', '"':
		return 36
	case 'm', 'w', 'M', '%':
		return 86
	case 'W', '@':
		return 100
	}
	if c >= 'A' && c <= 'Z' {
		return 73
	}
	return 58
}

func isWide(r rune) bool {
	kind := width.LookupRune(r).Kind()
	return kind == width.EastAsianWide || kind == width.EastAsianFullwidth
}

func textWidth(s string, fontSize int) int {
	sum := 0
	for _, r := range s {
		sum += advance(r)
	}
	return (sum*fontSize + 99) / 100
}

// wrap breaks s into at most the given number of lines, none wider than limit.
func wrap(s string, fontSize, limit, most int) (lines []string, cut bool) {
	s = strings.Join(strings.Fields(s), " ")
	for room := limit * 100 / fontSize; s != ""; {
		end, pause := fit(s, room)
		switch {
		case end == len(s):
			return append(lines, s), false
		case len(lines) == most-1:
			end, _ = fit(s, room-advance('…'))
			return append(lines, strings.TrimSpace(s[:end])+"…"), true
		case pause > end/3:
			end = pause
		}
		lines, s = append(lines, strings.TrimSpace(s[:end])), strings.TrimSpace(s[end:])
	}
	return lines, false
}

// fit returns how many bytes of s fit the room, and the last good place among
// them to end a line. A mark is never parted from its letter.
func fit(s string, room int) (end, pause int) {
	var previous rune
	for i, r := range s {
		step := advance(r)
		if step > 0 && (r == ' ' || strings.ContainsRune(" /#-&", previous) || isWide(r) && unicode.IsLetter(r)) {
			pause = i
		}
		if room -= step; room < 0 && i > 0 && step > 0 && !unicode.IsMark(r) {
			return i, pause
		}
		previous = r
	}
	return len(s), pause
}

// rightToLeft reports whether the first letter of s is written from the right.
func rightToLeft(s string) bool {
	for _, r := range s {
		switch p, _ := bidi.LookupRune(r); p.Class() {
		case bidi.L:
			return false
		case bidi.R, bidi.AL:
			return true
		}
	}
	return false
}

// printable reports whether XML can carry r.
func printable(r rune) bool {
	return r >= ' ' && r != 0xFFFE && r != 0xFFFF || r == '\n' || r == '\t'
}
