package embedded_test

import (
	"slices"
	"testing"

	"github.com/marclod/marclod/internal/field/embedded"
	"github.com/marclod/marclod/internal/testkit/marctest"
)

func TestHostAndFields(t *testing.T) {
	for line, want := range map[string][]string{
		"461 #0 $5XX$1001b7$12001 $aЗима$vТ. 2": {"461 #0 $5XX", "001 b7", "200 1# $aЗима$vТ. 2"},
		"461 #0 $5XX$1700$aHolm":                {"461 #0 $5XX", "700 ## $aHolm"},
		"461 #0 $0b7$tHiver":                    {"461 #0 $0b7$tHiver"},
		"461 #0 $1https://lib.example/b7$17":    {"461 #0 $1https://lib.example/b7$17"},
	} {
		f := &marctest.Record(marctest.UNIMARCBook, line).Fields[0]
		got := []string{embedded.Host(f).String()}
		for _, e := range embedded.Fields(f) {
			got = append(got, e.String())
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s: got %q, want %q", line, got, want)
		}
	}
}
