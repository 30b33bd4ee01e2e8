// Package scan looks through text eight bytes at a time, for the loops that
// every byte of every record passes.
package scan

import "math/bits"

const (
	ones  = 0x0101010101010101
	highs = 0x8080808080808080
)

// Word returns the first eight bytes of s, the first of them lowest.
func Word(s string) uint64 {
	_ = s[7]
	return uint64(s[0]) | uint64(s[1])<<8 | uint64(s[2])<<16 | uint64(s[3])<<24 |
		uint64(s[4])<<32 | uint64(s[5])<<40 | uint64(s[6])<<48 | uint64(s[7])<<56
}

// below marks the bytes of w that are less than n. The lowest mark is exact; higher ones may be false.
func below(w uint64, n byte) uint64 { return (w - ones*uint64(n)) &^ w & highs }

func equal(w uint64, c byte) uint64 { return below(w^ones*uint64(c), 1) }

// Until returns the place of the first byte that is a, b or less than a blank, or len(s).
func Until(s string, a, b byte) int {
	i := 0
	for ; i+8 <= len(s); i += 8 {
		w := Word(s[i:])
		if marks := below(w, ' ') | equal(w, a) | equal(w, b); marks != 0 {
			return i + bits.TrailingZeros64(marks)/8
		}
	}
	for i < len(s) && s[i] >= ' ' && s[i] != a && s[i] != b {
		i++
	}
	return i
}

// IsPlain reports whether s is printable ASCII with neither a nor b in it.
func IsPlain(s string, a, b byte) bool {
	if len(s) < 8 {
		for i := range len(s) {
			if c := s[i]; c-' ' >= 0x7f-' ' || c == a || c == b {
				return false
			}
		}
		return true
	}
	for i := 0; ; i = min(i+8, len(s)-8) {
		w := Word(s[i:])
		if (w|(w+ones))&highs|below(w, ' ')|equal(w, a)|equal(w, b) != 0 {
			return false
		}
		if i == len(s)-8 {
			return true
		}
	}
}

// IsPrintable reports whether s is printable ASCII.
func IsPrintable(s string) bool {
	if len(s) < 8 {
		for i := range len(s) {
			if s[i]-' ' >= 0x7f-' ' {
				return false
			}
		}
		return true
	}
	w := Word(s[len(s)-8:])
	marks := w | (w + ones) | (w - ones*' ')
	for ; len(s) > 8; s = s[8:] {
		w = Word(s)
		marks |= w | (w + ones) | (w - ones*' ')
	}
	return marks&highs == 0
}

// IsTidy reports whether s is printable ASCII with no "<" and no two blanks in a row.
func IsTidy(s string) bool {
	if len(s) < 9 {
		var previous byte
		for i := range len(s) {
			c := s[i]
			if c-' ' >= 0x7f-' ' || c == '<' || c == ' ' && previous == ' ' {
				return false
			}
			previous = c
		}
		return true
	}
	for i := 0; ; i = min(i+8, len(s)-9) {
		w, next := Word(s[i:]), Word(s[i+1:])
		blanks := below((w^ones*' ')|(next^ones*' '), 1)
		if (w|(w+ones))&highs|below(w, ' ')|equal(w, '<')|blanks != 0 {
			return false
		}
		if i == len(s)-9 {
			last := s[len(s)-1]
			return last-' ' < 0x7f-' ' && last != '<'
		}
	}
}

// IsDigits reports whether s is one or more of 0 to 9.
func IsDigits(s string) bool {
	for i := range len(s) {
		if s[i]-'0' > 9 {
			return false
		}
	}
	return s != ""
}
