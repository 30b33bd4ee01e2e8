package field

import (
	"strings"

	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/marc"
)

// Extent returns the extent in a 300.
func Extent(f *marc.Field) string {
	s := isbd.TrimPhysical(isbd.Clean(f.Join("af", " ")))
	// A full stop here is nearly always an abbreviation's, except after a word in full or a bracket.
	for _, end := range [...]string{
		").", "].", "pages.", "volumes.", "volume.", "leaves.", "resource.", "Seiten.", "sidor.", "sider.", "sivua.",
	} {
		if strings.HasSuffix(s, end) {
			return strings.TrimSuffix(s, ".")
		}
	}
	return s
}

// Numbering returns the first and the last issue in a 362. It reports false for
// a note in words, and for several sequences, which have no one first and last.
func Numbering(f *marc.Field) (first, last string, ok bool) {
	numbering := f.Get('a')
	first, last, _ = cutNumbering(numbering)
	_, _, again := cutNumbering(last)
	return first, last, f.Ind1 == '0' && !again && !strings.Contains(numbering, ";")
}

// cutNumbering cuts at the first hyphen outside brackets: "No. 1 (1990-91)-no. 9".
func cutNumbering(s string) (first, last string, found bool) {
	depth := 0
	for i := range len(s) {
		switch s[i] {
		case '(', '[':
			depth++
		case ')', ']':
			depth--
		case '-':
			if depth <= 0 {
				return s[:i], s[i+1:], true
			}
		}
	}
	return s, "", false
}
