package drawing

const arrowLength = 8

type point struct{ x, y int }

// route is the way that an edge takes, from its inner end. Each step is level,
// or a curve that is level at both ends, or (with x unchanged) a turn back.
type route struct {
	points    []point
	tip, tail point // of the arrowhead
}

// route finds the way of b, reusing the room in points.
func (l *layout) route(b *branch, points []point) route {
	side := b.outer.side
	c := l.columns[side][b.inner.depth]
	away := l.x(side, 1) - l.centre // the direction away from the root
	// port is where an edge meets v, on the side that faces the given direction.
	port := func(v *vertex, facing int, aside bool) point {
		dy := 0
		if aside && b.y < v.y {
			dy = -portShift
		} else if aside {
			dy = portShift
		}
		return point{v.x + facing*v.outline(dy), v.y + dy}
	}
	at := func(distance, y int) point { return point{l.x(side, distance), y} }

	inward := b.from != b.inner
	first := port(b.inner, away, inward && b.inner.fans[side].outgoing)
	points = append(points[:0], first, at(c.nodesEnd()+arrowLength, first.y), at(c.labelsStart(), b.y))
	var last point
	heading := away
	if b.outer.depth == b.inner.depth {
		heading = -away
		last = port(b.outer, away, b.outer.fans[side].outgoing)
		points = append(points, at(c.labelsEnd(), b.y), at(c.labelsEnd(), b.y+portShift),
			at(c.labelsStart(), b.y+portShift), at(c.nodesEnd()+arrowLength, last.y), last)
	} else {
		last = port(b.outer, -away, !b.inTree())
		points = append(points, at(c.labelsEnd(), b.y), at(c.end()-arrowLength, last.y), last)
	}
	if inward {
		points[0].x += away * arrowLength
		return route{points, first, points[0]}
	}
	points[len(points)-1].x -= heading * arrowLength
	return route{points, last, points[len(points)-1]}
}
