// Package arena keeps millions of small values in large blocks, which never
// move and, having no pointers, cost the garbage collector nothing.
package arena

import "strings"

const (
	textBlock = 1 << 20
	listBlock = 1 << 12
	// maxString is what a Ref can describe. Longer strings are cut.
	maxString = 1<<20 - 1
)

// Ref finds a string in [Strings]: a block, an offset and a length. The zero Ref is "".
type Ref uint64

// Strings holds copies of strings. The zero value is ready.
type Strings struct{ blocks []*strings.Builder }

// Add stores s.
func (a *Strings) Add(s string) Ref {
	s = s[:min(len(s), maxString)]
	if n := len(a.blocks); n == 0 || a.blocks[n-1].Len()+len(s) >= textBlock {
		a.blocks = append(a.blocks, new(strings.Builder))
		if n > 0 { // the first grows as needed, for the sake of small inputs
			a.blocks[n].Grow(textBlock)
		}
	}
	block := a.blocks[len(a.blocks)-1]
	ref := Ref(len(a.blocks)-1)<<40 | Ref(block.Len())<<20 | Ref(len(s))
	block.WriteString(s)
	return ref
}

// Get returns a stored string, without copying it.
func (a *Strings) Get(ref Ref) string {
	if ref&maxString == 0 {
		return ""
	}
	return a.blocks[ref>>40].String()[ref>>20&maxString:][:ref&maxString]
}

// List is a list that grows without copying. The zero value is ready.
type List[T any] struct {
	blocks [][]T
	length int
}

// Append adds v at the end.
func (l *List[T]) Append(v T) {
	if l.length%listBlock == 0 {
		l.blocks = append(l.blocks, make([]T, listBlock))
	}
	l.length++
	*l.At(l.length - 1) = v
}

// At returns the element at i. The pointer stays valid.
func (l *List[T]) At(i int) *T { return &l.blocks[i/listBlock][i%listBlock] }

// Len returns the number of elements.
func (l *List[T]) Len() int { return l.length }
