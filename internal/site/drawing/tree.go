package drawing

import (
	"cmp"
	"slices"
)

// A node's column is its distance from the root, whichever way the edges
// point. So every edge stays in one column or joins two neighbours, and its
// label has a place between the columns. The edges by which the nodes were
// first reached make a tree, and each subtree gets a horizontal band to itself.

// vertex is a node with its place.
type vertex struct {
	*Node
	lines         []string
	note, tooltip string

	edges  []*branch // all that touch it
	fans   [2]fan    // on its right and, for a root, on its left
	stem   *branch   // from its parent; nil for a root
	placed bool
	depth  int
	side   int // right or left of the root

	x, y, width, height int // x and y are the centre
}

const (
	right = iota
	left
)

// fan is the edges whose labels stand beside a node, from top to bottom.
type fan struct {
	branches []*branch
	outgoing bool // some of them point away from the node
}

// branch is an edge with its place.
type branch struct {
	from, to       *vertex
	inner, outer   *vertex // inner is no further from the root than outer
	label, tooltip string

	place int     // in the fan of inner, before that is sorted
	pull  int     // toward the top (negative) or the bottom of the fan
	group *branch // an earlier branch of the fan to stay next to

	x, y int // the middle of the line under the label
}

func (b *branch) other(v *vertex) *vertex {
	if b.from == v {
		return b.to
	}
	return b.from
}

func (b *branch) inTree() bool { return b.outer.stem == b }

// tree is a connected part of a graph.
type tree struct {
	vertices []*vertex // the root first, and parents before children
	branches []*branch
}

// trees splits the graph into its connected parts, that of the focus first.
func (g Graph) trees() []tree {
	vertices := make([]vertex, len(g.Nodes))
	for i := range vertices {
		vertices[i].Node = &g.Nodes[i]
		vertices[i].measure()
	}
	branches := make([]branch, len(g.Edges))
	for i, e := range g.Edges {
		if !g.joins(e) {
			continue
		}
		b := &branches[i]
		b.from, b.to = &vertices[e.From], &vertices[e.To]
		var cut bool
		if b.label, cut = shortLabel(e.Label); cut {
			b.tooltip = e.Label
		}
		b.from.edges = append(b.from.edges, b)
		if b.to != b.from {
			b.to.edges = append(b.to.edges, b)
		}
	}
	var trees []tree
	for _, isRoot := range []func(*vertex) bool{
		func(v *vertex) bool { return v.Focus },
		func(v *vertex) bool { return !slices.ContainsFunc(v.edges, func(b *branch) bool { return b.to == v }) },
		func(v *vertex) bool { return !v.Literal },
		func(*vertex) bool { return true },
	} {
		for i := range vertices {
			if v := &vertices[i]; !v.placed && isRoot(v) {
				t := grow(v)
				t.chooseSides()
				t.gatherFans()
				t.untangle()
				trees = append(trees, t)
			}
		}
	}
	return trees
}

// grow searches breadth first, and follows arrows before it goes against them.
func grow(root *vertex) tree {
	root.placed = true
	t := tree{vertices: []*vertex{root}}
	for start := 0; start < len(t.vertices); {
		column := t.vertices[start:]
		start = len(t.vertices)
		for _, along := range [...]bool{true, false} {
			for _, v := range column {
				for _, b := range v.edges {
					if b.inner != nil || (b.from == v) != along {
						continue
					}
					w := b.other(v)
					b.inner, b.outer = v, w
					t.branches = append(t.branches, b)
					if !w.placed {
						w.placed, w.stem, w.depth, w.side = true, b, v.depth+1, left
						t.vertices = append(t.vertices, w)
					}
				}
			}
		}
	}
	return t
}

// chooseSides moves to the right what the root points to, and all that is
// joined to that. What only points to the root stays on the left.
func (t tree) chooseSides() {
	for queue := []*vertex{t.vertices[0]}; len(queue) > 0; queue = queue[1:] {
		v := queue[0]
		for _, b := range v.edges {
			if w := b.other(v); w.side == left && (v.stem != nil || b.from == v) {
				w.side = right
				queue = append(queue, w)
			}
		}
	}
}

func (t tree) gatherFans() {
	for _, b := range t.branches {
		f := &b.inner.fans[b.outer.side]
		b.place, f.branches = len(f.branches), append(f.branches, b)
		f.outgoing = f.outgoing || b.from == b.inner
	}
}

// untangle shortens the edges that are not in the tree: the two subtrees that
// one joins become neighbours, and its ends move to where they meet.
func (t tree) untangle() {
	const furthest = 16 // levels to climb, which keeps the time linear
	for _, b := range t.branches {
		if b.inTree() || b.from == b.to {
			continue
		}
		one, two := []*branch{b}, []*branch{b.outer.stem}
		if b.inner.depth == b.outer.depth {
			one = append(one, b.inner.stem)
		}
		for range furthest {
			p, q := one[len(one)-1], two[len(two)-1]
			if p.inner == q.inner {
				if p.place > q.place {
					one, two = two, one
				}
				pull(one[:len(one)-1], +1)
				pull(two[:len(two)-1], -1)
				join(p, q)
				break
			}
			one, two = append(one, p.inner.stem), append(two, q.inner.stem)
		}
	}
	for _, b := range t.branches {
		if leader := b.leader(); leader != b {
			leader.pull += b.pull
		}
	}
	for _, v := range t.vertices {
		for _, f := range v.fans {
			slices.SortStableFunc(f.branches, func(a, b *branch) int {
				p, q := a.leader(), b.leader()
				return cmp.Or(cmp.Compare(p.pull, q.pull), cmp.Compare(p.place, q.place), cmp.Compare(a.twin().place, b.twin().place))
			})
		}
	}
}

func pull(path []*branch, by int) {
	for _, b := range path {
		b.pull += by
	}
}

func join(a, b *branch) {
	if a, b = a.leader(), b.leader(); a.place < b.place {
		b.group = a
	} else if a != b {
		a.group = b
	}
}

// twin returns the edge of the tree that joins the same two nodes, or else b.
func (b *branch) twin() *branch {
	if stem := b.outer.stem; stem != nil && stem.inner == b.inner {
		return stem
	}
	return b
}

// leader returns the first branch of the group.
func (b *branch) leader() *branch {
	for b.group != nil {
		if next := b.group.group; next != nil {
			b.group = next
		}
		b = b.group
	}
	return b
}
