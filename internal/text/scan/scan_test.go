package scan_test

import (
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/text/scan"
)

// Every byte is tried at every place, beside a blank and a letter, in strings of every short length.
func TestAgreesWithPlainLoops(t *testing.T) {
	for length := 1; length <= 26; length++ {
		for at := range length {
			for c := range 256 {
				b := []byte(strings.Repeat("ab !", 7)[:length])
				b[at] = byte(c)
				s, printable := string(b), c >= ' ' && c < 0x7f
				want := length
				if c < ' ' || c == '<' || c == '&' {
					want = at
				}
				if got := scan.Until(s, '<', '&'); got != want {
					t.Fatalf("Until(%q) = %d", s, got)
				}
				if got := scan.IsPlain(s, '"', '\\'); got != (printable && c != '"' && c != '\\') {
					t.Fatalf("IsPlain(%q) = %v", s, got)
				}
				if got := scan.IsPrintable(s); got != printable {
					t.Fatalf("IsPrintable(%q) = %v", s, got)
				}
				if got := scan.IsTidy(s); got != (printable && c != '<' && !strings.Contains(s, "  ")) {
					t.Fatalf("IsTidy(%q) = %v", s, got)
				}
			}
		}
	}
}
