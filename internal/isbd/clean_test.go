package isbd_test

import (
	"testing"

	"github.com/marclod/marclod/internal/isbd"
)

// checkAll holds a function against a table of inputs and results.
func checkAll(t *testing.T, function func(string) string, table map[string]string) {
	t.Helper()
	for in, want := range table {
		if got := function(in); got != want {
			t.Errorf("%q gives %q, want %q", in, got, want)
		}
	}
}

// checkKept reports each input that the function changes.
func checkKept(t *testing.T, function func(string) string, inputs ...string) {
	t.Helper()
	for _, in := range inputs {
		checkAll(t, function, map[string]string{in: in})
	}
}

func TestClean(t *testing.T) {
	checkAll(t, isbd.Clean, map[string]string{
		"\u0098Les \u009csaisons":      "Les saisons",
		"\u0088Les \u0089saisons":      "Les saisons",
		"\u0098ال\u009cشتاء":           "الشتاء",
		"<<Les>> saisons":              "Les saisons",
		"<<Les >>saisons = <<The>> A":  "Les saisons = The A",
		"¬Die¬ Reise":                  "Die Reise",
		"¬Die ¬Reise":                  "Die Reise",
		"¬L'¬hiver":                    "L'hiver",
		"Berg, Jan ¬van der¬":          "Berg, Jan van der",
		"¬Der¬ Weg ¬[Hrsg.]¬":          "Der Weg [Hrsg.]",
		" a\t\n b\x01 ":                "a b",
		"Größe  und\u0085 Maß \u009c ": "Größe und Maß",
	})
	checkKept(t, isbd.Clean, "a << b", "می\u200cخواهم", "«Зима»", "¬p or ¬q", "¬p ¬q", "¬p ∨ ¬q", "¬(p∧q) ¬r", "On ¬p")
}

func TestWithoutDirectionMarks(t *testing.T) {
	checkAll(t, isbd.WithoutDirectionMarks, map[string]string{
		"\u202bחורף /\u202c": "חורף /", "1973\u200e\u200f": "1973", "\u2067شتاء\u2069\u061c": "شتاء",
	})
	checkKept(t, isbd.WithoutDirectionMarks, "Winter", "می\u200cخواهم")
}

func TestLoneNonFilingMark(t *testing.T) {
	for text, want := range map[string]string{
		"Der ¬Prozess": "Der Prozess", "Die¬ Blechtrommel": "Die Blechtrommel", "L'¬amore": "L'amore",
		"Holm, Aino ¬von": "Holm, Aino von", "If ¬p then q": "If ¬p then q", "The sign ¬ in logic": "The sign ¬ in logic",
	} {
		if got := isbd.Clean(text); got != want {
			t.Errorf("%q gave %q", text, got)
		}
	}
}
