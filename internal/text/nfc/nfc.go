// Package nfc gives Unicode's composed form, quickly for what catalogues mostly
// hold: letters that need no change, and Latin letters with one accent after them.
package nfc

import (
	"sync"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/marclod/marclod/internal/text/scan"
)

const firstMark, lastMark = 0x300, 0x36f

// accented has, for each mark, the composed form of 'A' to 'z' with it. A row is made when first needed.
var accented [lastMark - firstMark + 1]struct {
	once  sync.Once
	forms *['z' - 'A' + 1]string
}

func compose(letter byte, mark rune) string {
	row := &accented[mark-firstMark]
	row.once.Do(func() {
		row.forms = new(['z' - 'A' + 1]string)
		for i := range row.forms {
			row.forms[i] = norm.NFC.String(string([]rune{'A' + rune(i), mark}))
		}
	})
	return row.forms[letter-'A']
}

// String returns the same as norm.NFC.String.
func String(s string) string {
	if scan.IsPrintable(s) {
		return s
	}
	var stack [256]byte
	composed, copied := stack[:0], 0
	for i := 0; i < len(s); {
		if s[i] < utf8.RuneSelf {
			i++
			continue
		}
		r, size := utf8.DecodeRuneInString(s[i:])
		if !isStable(r) {
			// After another mark, this one follows no letter, and the long way is taken.
			if r > lastMark || i == 0 || s[i-1] < 'A' || s[i-1] > 'z' {
				return norm.NFC.String(s)
			}
			composed = append(append(composed, s[copied:i-1]...), compose(s[i-1], r)...)
			copied = i + size
		}
		i += size
	}
	if copied == 0 {
		return s
	}
	return string(append(composed, s[copied:]...))
}

// isStable reports whether r is composed already, and joins with nothing before it.
func isStable(r rune) bool {
	switch {
	case r < 0x1e00:
		return r < firstMark || r >= 0x400 && r <= 0x482 || r >= 0x5d0 && r <= 0x5ea || r >= 0x60c && r <= 0x60f ||
			r >= 0x61b && r <= 0x64a || r >= 0x671 && r <= 0x6d3
	case r < 0x4e00:
		return r <= 0x1eff || r >= 0x200c && r <= 0x2029 || r >= 0x3041 && r <= 0x3096 || r >= 0x30a1 && r <= 0x30fc
	}
	return r <= 0x9fff || r >= 0xac00 && r <= 0xd7a3
}
