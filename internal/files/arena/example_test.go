package arena_test

import (
	"fmt"

	"github.com/marclod/marclod/internal/files/arena"
)

func Example() {
	var text arena.Strings
	var refs arena.List[arena.Ref]
	for i := range 300_000 {
		refs.Append(text.Add(fmt.Sprint("heading ", i)))
	}
	fmt.Println(refs.Len(), text.Get(*refs.At(0)), text.Get(*refs.At(299_999)))
	// Output: 300000 heading 0 heading 299999
}
