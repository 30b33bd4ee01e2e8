package arena_test

import (
	"strconv"
	"testing"

	"github.com/marclod/marclod/internal/files/arena"
)

func TestValuesSurviveGrowth(t *testing.T) {
	const n = 300_000 // several blocks of each kind
	heading := func(i int) string { return "heading " + strconv.Itoa(i) }
	var text arena.Strings
	var refs arena.List[arena.Ref]
	for i := range n {
		refs.Append(text.Add(heading(i)))
	}
	if refs.Len() != n {
		t.Fatalf("the list has %d", refs.Len())
	}
	for i := range n {
		if got := text.Get(*refs.At(i)); got != heading(i) {
			t.Fatalf("at %d: %q", i, got)
		}
	}
}
