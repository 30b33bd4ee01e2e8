package isbd_test

import (
	"fmt"
	"testing"

	"github.com/marclod/marclod/internal/isbd"
)

func Example() {
	fmt.Println(isbd.TrimPunctuation(isbd.Clean("<<Les>>  saisons /")))
	// Output: Les saisons
}

func TestClean(t *testing.T) {
	for in, want := range map[string]string{
		"\u0098Les \u009csaisons": "Les saisons",
		"\u0088Les \u0089saisons": "Les saisons",
		"<<Les>> saisons":         "Les saisons",
		" a\t\n b\x01 ":           "a b",
		"a << b":                  "a << b",
		"می\u200cخواهم":           "می\u200cخواهم",
	} {
		if got := isbd.Clean(in); got != want {
			t.Errorf("Clean(%q) = %q, want %q", in, got, want)
		}
	}
}

func TestTrimPunctuation(t *testing.T) {
	for in, want := range map[string]string{
		"Zinc.": "Zinc", "Talvi =": "Talvi", "Holm, Aino,": "Holm, Aino", "Holm, Aino, 1950-": "Holm, Aino, 1950-",
		"Holm, Aino K.": "Holm, Aino K.", "Holm, E\u0301.": "Holm, E\u0301.", "Reading Circle (Eastholm)": "Reading Circle (Eastholm)",
		"Eastholm Press, Inc.,": "Eastholm Press, Inc.", "And then...": "And then...", "The 1990s.": "The 1990s",
		"Роман, 20 в.": "Роман, 20 в.", "Москва.": "Москва", "تهران،": "تهران", "雪.": "雪", "Holm, Aino, Ph.D.": "Holm, Aino, Ph.D.",
	} {
		if got := isbd.TrimPunctuation(in); got != want {
			t.Errorf("TrimPunctuation(%q) = %q, want %q", in, got, want)
		}
	}
}
