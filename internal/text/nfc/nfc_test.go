package nfc_test

import (
	"testing"

	"golang.org/x/text/unicode/norm"

	"github.com/marclod/marclod/internal/text/nfc"
)

func TestAgreesWithNorm(t *testing.T) {
	for r := rune(0); r <= 0xffff; r++ {
		for _, around := range [][2]string{{"", ""}, {"ae", "x"}, {"e\u0302", "o\u0308"}, {"e", "\u0323"}, {"\u0627", "\xff"}, {"\u1100", "\u3099"}} {
			if s := around[0] + string(r) + around[1]; nfc.String(s) != norm.NFC.String(s) {
				t.Fatalf("%+q gives %+q", s, nfc.String(s))
			}
		}
	}
}
