// Package stablehash is a fast 64-bit hash of strings that is the same in every
// run and release, as minted IRIs and blank node labels must be.
package stablehash

import (
	"math/bits"

	"github.com/marclod/marclod/internal/text/scan"
)

// Hash is the hash of the strings added so far.
type Hash uint64

// New returns the hash of no strings.
func New() Hash { return 0x243f6a8885a308d3 }

// Add returns the hash with one more string. Where strings end counts.
func (h Hash) Add(s string) Hash {
	h = h.mix(uint64(len(s)))
	var tail uint64
	if odd := len(s) % 8; len(s) > 8 && odd > 0 {
		tail = scan.Word(s[len(s)-8:]) >> (64 - 8*odd)
	} else {
		for i := range odd {
			tail |= uint64(s[i]) << (8 * i)
		}
	}
	for ; len(s) >= 8; s = s[8:] {
		h = h.mix(scan.Word(s))
	}
	return h.mix(tail)
}

func (h Hash) mix(word uint64) Hash {
	high, low := bits.Mul64(uint64(h)^word, 0x9e3779b97f4a7c15)
	return Hash(high^low) + 0x13198a2e03707344
}

// Append writes the hash as 13 lower-case letters and digits.
func (h Hash) Append(dst []byte) []byte {
	for range 13 {
		dst = append(dst, "0123456789abcdefghjkmnpqrstvwxyz"[h&31])
		h >>= 5
	}
	return dst
}

// String returns what Append writes.
func (h Hash) String() string { return string(h.Append(make([]byte, 0, 13))) }
