package drawing

import "math"

// Sizes, in pixels.
const (
	smallFont  = 11 // of edge labels and notes
	noteHeight = 12
	margin     = 16
	partGap    = 32 // between connected parts
	rowGap     = 8
	labelRoom  = 18 // that a label needs above its line, and is given below it
	labelPad   = 10
	portShift  = 7 // between edges that meet a node on one side but must be told apart
)

func (v *vertex) lineHeight() int { return v.look().fontSize + 4 }

func (v *vertex) textHeight() int {
	height := len(v.lines) * v.lineHeight()
	if v.note != "" {
		height += noteHeight
	}
	return height
}

func (v *vertex) measure() {
	v.lines, v.tooltip = v.Node.lines()
	v.note, _ = shortLabel(v.Note)
	width, height := textWidth(v.note, smallFont), v.textHeight()
	for _, line := range v.lines {
		width = max(width, textWidth(line, v.look().fontSize))
	}
	switch {
	case v.Literal:
		width, height = width+16, height+8
	case height <= v.lineHeight():
		width, height = width*11/10+20, height+12
	default: // the oval must go round the corners of the text
		width, height = width*13/10+12, height*3/2+2
	}
	v.width, v.height = max(width+width%2, 22), max(height+height%2, 22)
}

// outline returns how far from the centre the node's side is, dy above or below it.
func (v *vertex) outline(dy int) int {
	if v.Literal {
		return v.width / 2
	}
	h := v.height
	return int(math.Sqrt(float64(v.width*v.width*(h*h-4*dy*dy)))) / (2 * h)
}

// column is the nodes at one depth on one side, and what lies between them and
// the next: a lane where edges fan out, the labels, and a lane for the edges
// that are not in the tree. Only the lanes hold curves, so no edge runs through
// a node or a label.
type column struct {
	start                        int // distance from the centre of the root
	nodes, fanLane, labels, lane int // widths
}

func (c column) nodesEnd() int    { return c.start + c.nodes }
func (c column) labelsStart() int { return c.nodesEnd() + c.fanLane }
func (c column) labelsEnd() int   { return c.labelsStart() + c.labels }
func (c column) end() int         { return c.labelsEnd() + c.lane }

// layout is a tree with coordinates.
type layout struct {
	tree
	columns       [2][]column
	centre        int // x of the root
	width, bottom int
}

// arrange gives a tree its place, from top downwards.
func arrange(t tree, top int) layout {
	l := layout{tree: t}
	l.bottom = top + l.stackRows(top)
	l.sizeColumns()
	reach := func(side int) int { return l.columns[side][len(l.columns[side])-1].end() }
	l.centre = margin + reach(left)
	l.width = l.centre + reach(right) + margin
	for _, v := range t.vertices {
		v.x = l.x(v.side, l.columns[v.side][v.depth].start+v.width/2)
	}
	for _, b := range t.branches {
		c := l.columns[b.outer.side][b.inner.depth]
		b.x = l.x(b.outer.side, c.labelsStart()+c.labels/2)
	}
	return l
}

// x turns a distance from the centre of the root into a coordinate.
func (l *layout) x(side, distance int) int {
	if side == left {
		return l.centre - distance
	}
	return l.centre + distance
}

// stackRows sets every y, and returns the height of the tree.
func (l *layout) stackRows(top int) int {
	// A band is the room that a subtree needs above and below its node.
	type band struct{ above, below int }
	bands := make(map[*vertex]band, len(l.vertices))
	for i := len(l.vertices) - 1; i >= 0; i-- {
		v := l.vertices[i]
		own := band{(v.height + rowGap) / 2, (v.height + rowGap) / 2}
		for _, f := range v.fans {
			if len(f.branches) == 0 {
				continue
			}
			height := 0
			for _, b := range f.branches {
				row := band{labelRoom, labelRoom / 2}
				if b.inTree() {
					row = band{max(row.above, bands[b.outer].above), max(row.below, bands[b.outer].below)}
				}
				b.y = height + row.above
				height = b.y + row.below
			}
			middle := (f.branches[0].y + f.branches[len(f.branches)-1].y) / 2
			for _, b := range f.branches {
				b.y -= middle
			}
			own = band{max(own.above, middle), max(own.below, height-middle)}
		}
		bands[v] = own
	}
	root := bands[l.vertices[0]]
	l.vertices[0].y = top + root.above
	for _, b := range l.branches {
		if b.y += b.inner.y; b.inTree() {
			b.outer.y = b.y
		}
	}
	return root.above + root.below
}

func (l *layout) sizeColumns() {
	root := l.vertices[0]
	for side := range l.columns {
		l.columns[side] = []column{{start: -root.width / 2, nodes: root.width}}
	}
	for _, v := range l.vertices[1:] {
		if v.depth == len(l.columns[v.side]) {
			l.columns[v.side] = append(l.columns[v.side], column{})
		}
		c := &l.columns[v.side][v.depth]
		c.nodes = max(c.nodes, v.width)
	}
	laneFor := func(rise int) int { return min(28+max(rise, -rise)/8, 150) }
	for _, b := range l.branches {
		c := &l.columns[b.outer.side][b.inner.depth]
		c.labels = max(c.labels, textWidth(b.label, smallFont)+2*labelPad)
		c.fanLane = max(c.fanLane, laneFor(b.y-b.inner.y)+arrowLength)
		c.lane = max(c.lane, arrowLength)
		if !b.inTree() && b.outer.depth > b.inner.depth {
			c.lane = max(c.lane, laneFor(b.y-b.outer.y)+arrowLength)
		}
	}
	for _, columns := range l.columns {
		for i := 1; i < len(columns); i++ {
			columns[i].start = columns[i-1].end()
		}
	}
}
