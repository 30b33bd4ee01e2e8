package rdf

// Graph is a set of triples that keeps the order in which they were added.
// The zero Graph is empty and ready to use; [Graph.Reset] lets one serve record
// after record without allocating. It is not safe to change a Graph while
// another goroutine uses it.
type Graph struct {
	triples []Triple
	slots   []slot // open addressing, at most half full
}

// slot is a place in a hash table over a slice.
type slot struct {
	hash  uint32
	index uint32 // position in the slice plus one; zero if the slot is free
}

const minSlots = 64

func hashTriple(s, p, o *Term) uint32 {
	h := uint64(s.hash)*0x9E3779B97F4A7C15 + uint64(p.hash)*0xC2B2AE3D27D4EB4F + uint64(o.hash)*0x165667B19E3779F9
	return uint32(h >> 32)
}

// Add adds a triple, unless the graph has it already or one of its terms is zero.
func (g *Graph) Add(s, p, o Term) {
	if s.kind == KindNone || p.kind == KindNone || o.kind == KindNone {
		return
	}
	if 2*len(g.triples) >= len(g.slots) {
		g.grow()
	}
	hash := hashTriple(&s, &p, &o)
	if at := g.find(hash, &s, &p, &o); at.index == 0 {
		g.triples = append(g.triples, Triple{s, p, o})
		*at = slot{hash, uint32(len(g.triples))}
	}
}

// Has reports whether the graph holds a triple.
func (g *Graph) Has(s, p, o Term) bool {
	return len(g.triples) > 0 && g.find(hashTriple(&s, &p, &o), &s, &p, &o).index != 0
}

// Triples returns the triples in the order they were added. The slice is the
// graph's own: do not change it, and do not use it after Reset or Remove.
func (g *Graph) Triples() []Triple { return g.triples[:len(g.triples):len(g.triples)] }

// Len returns the number of triples.
func (g *Graph) Len() int { return len(g.triples) }

// Reset empties the graph and keeps its memory.
func (g *Graph) Reset() {
	// One huge record must not make every later Reset slow.
	const usualSlots = 2048
	if len(g.slots) > usualSlots && len(g.slots) > 16*len(g.triples) {
		g.slots = g.slots[:usualSlots]
	}
	clear(g.slots)
	g.triples = g.triples[:0]
}

// find returns the slot of a triple, or the free slot where it belongs.
func (g *Graph) find(hash uint32, s, p, o *Term) *slot {
	mask := uint32(len(g.slots) - 1)
	for i := hash & mask; ; i = (i + 1) & mask {
		at := &g.slots[i]
		if at.index == 0 {
			return at
		}
		if at.hash == hash {
			if t := &g.triples[at.index-1]; t.Object == *o && t.Predicate == *p && t.Subject == *s {
				return at
			}
		}
	}
}

func (g *Graph) grow() { g.index(max(minSlots, 2*len(g.slots))) }

// index makes the hash table anew, with a number of slots.
func (g *Graph) index(slots int) {
	g.slots = zeroed(g.slots, slots)
	for i := range g.triples {
		t := &g.triples[i]
		hash := hashTriple(&t.Subject, &t.Predicate, &t.Object)
		*g.find(hash, &t.Subject, &t.Predicate, &t.Object) = slot{hash, uint32(i + 1)}
	}
}

// zeroed returns n zero values, in the memory of s if they fit.
func zeroed[T any](s []T, n int) []T {
	if cap(s) < n {
		return make([]T, n)
	}
	s = s[:n]
	clear(s)
	return s
}
