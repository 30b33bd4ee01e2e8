package isbd_test

import (
	"testing"

	"github.com/marclod/marclod/internal/isbd"
)

func TestElement(t *testing.T) {
	checkAll(t, isbd.Element, map[string]string{
		"[Oulu :": "[Oulu]", "1973].": "[1973]", "[Oulu] :": "[Oulu]", "Oulu [Finland] ;": "Oulu [Finland]",
		"Oulu :": "Oulu",
	})
}

func TestUnwrap(t *testing.T) {
	checkAll(t, isbd.Unwrap, map[string]string{
		"(Aino Kaisa),": "Aino Kaisa", "(3rd :": "3rd", "Oulu).": "Oulu", "Oulu (Finland))": "Oulu (Finland)",
		"(Aino K.)": "Aino K.", "Oulu (Finland)": "Oulu (Finland)", "(a) and (b)": "(a) and (b)",
	})
}

func TestWithoutParentheses(t *testing.T) {
	checkAll(t, isbd.WithoutParentheses, map[string]string{
		"(Oulu :": "Oulu", "(v. 1).": "v. 1", "Oulu (Finland)": "Oulu Finland", "Oulu.": "Oulu",
	})
}

func TestUnbracket(t *testing.T) {
	checkAll(t, isbd.Unbracket, map[string]string{
		"[Oulu] :": "Oulu", "[S.l. :": "S.l.", "Kide,]": "Kide", "(Kemi :": "Kemi", "1974)": "1974",
		"Oulu [Finland]": "Oulu Finland", "Kide (Firm),": "Kide (Firm)",
	})
}
