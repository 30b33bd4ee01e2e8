package stablehash_test

import (
	"strconv"
	"testing"

	"github.com/marclod/marclod/internal/text/stablehash"
)

// Published IRIs depend on this value: it must never change.
// The hash is in minted IRIs.
func TestTheHashNeverChanges(t *testing.T) {
	const want = "w4rezc6vxvvtf"
	if got := stablehash.New().Add("Holm, Aino").Add("1950-").String(); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestSimilarInputsDiffer(t *testing.T) {
	seen := map[stablehash.Hash]bool{stablehash.New().Add("ab").Add("c"): true}
	if seen[stablehash.New().Add("a").Add("bc")] {
		t.Error("where strings end does not count")
	}
	for i := range 200_000 {
		h := stablehash.New().Add("http://example.org/" + strconv.Itoa(i))
		if seen[h] {
			t.Fatalf("collision at %d", i)
		}
		seen[h] = true
	}
}
