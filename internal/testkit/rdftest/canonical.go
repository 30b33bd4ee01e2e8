package rdftest

import (
	"cmp"
	"fmt"
	"hash/fnv"
	"slices"
	"strings"
)

// blank is a blank node. Its colour is a hash of all that is known of it.
type blank struct {
	colour, next uint64
	edges        []edge
	label        string
	seen         bool
}

// edge leads to another blank node; its hash is of the predicate and direction.
type edge struct {
	hash uint64
	to   *blank
}

func canonical(triples []triple) []string {
	slices.SortFunc(triples, func(a, b triple) int { return slices.Compare(a[:], b[:]) })
	triples = slices.Compact(triples)
	blanks := labelBlanks(triples)
	lines := make([]string, len(triples))
	for i, t := range triples {
		for j, term := range t {
			if b := blanks[term]; b != nil {
				t[j] = b.label
			}
		}
		lines[i] = t[0] + " " + t[1] + " " + t[2] + " ."
	}
	slices.Sort(lines)
	return lines
}

func labelBlanks(triples []triple) map[string]*blank {
	blanks := map[string]*blank{}
	var all []*blank
	find := func(term string) *blank {
		if strings.HasPrefix(term, "_:") && blanks[term] == nil {
			blanks[term] = &blank{}
			all = append(all, blanks[term])
		}
		return blanks[term]
	}
	for _, t := range triples {
		switch s, o := find(t[0]), find(t[2]); {
		case s != nil && s == o:
			s.colour += hash("self" + t[1])
		case s != nil && o != nil:
			s.edges = append(s.edges, edge{hash("out" + t[1]), o})
			o.edges = append(o.edges, edge{hash("in" + t[1]), s})
		case s != nil:
			s.colour += hash("out" + t[1] + t[2])
		case o != nil:
			o.colour += hash("in" + t[1] + t[0])
		}
	}
	copies := map[uint64]uint64{} // equal groups must stay apart
	for _, b := range all {
		if b.seen {
			continue
		}
		group := connected(b)
		distinguish(group)
		var sum uint64
		for _, member := range group {
			sum += mix(member.colour, 0)
		}
		copies[sum]++
		for _, member := range group {
			member.label = fmt.Sprintf("_:b%016x", mix(member.colour, sum+copies[sum]))
		}
	}
	return blanks
}

func connected(start *blank) []*blank {
	start.seen = true
	group := []*blank{start}
	for i := 0; i < len(group); i++ {
		for _, e := range group[i].edges {
			if !e.to.seen {
				e.to.seen = true
				group = append(group, e.to)
			}
		}
	}
	return group
}

// distinguish gives each node of a group its own colour. Colours spread along
// the edges until no more nodes part; nodes still alike are taken to be
// interchangeable, which fails only for contrived regular graphs.
func distinguish(group []*blank) {
	for before := 0; ; {
		for _, b := range group {
			b.next = mix(b.colour, 1)
			for _, e := range b.edges {
				b.next += mix(e.hash, e.to.colour)
			}
		}
		for _, b := range group {
			b.colour = b.next
		}
		slices.SortFunc(group, func(a, b *blank) int { return cmp.Compare(a.colour, b.colour) })
		colours, tied := 1, (*blank)(nil)
		for i := 1; i < len(group); i++ {
			if group[i].colour != group[i-1].colour {
				colours++
			} else {
				tied = group[i]
			}
		}
		if tied == nil {
			return
		}
		if colours == before {
			tied.colour++
		}
		before = colours
	}
}

func hash(s string) uint64 {
	h := fnv.New64a()
	h.Write([]byte(s))
	return mix(h.Sum64(), 0)
}

func mix(a, b uint64) uint64 {
	h := a*0x9E3779B97F4A7C15 + b*0xC2B2AE3D27D4EB4F + 1
	h = (h ^ h>>32) * 0xD6E8FEB86659FD93
	h = (h ^ h>>32) * 0xD6E8FEB86659FD93
	return h ^ h>>32
}
