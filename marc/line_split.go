package marc

import (
	"bytes"
	"fmt"
)

type lineKind int

const (
	blankLine lineKind = iota
	// textLine continues a field, or is a title or a comment.
	textLine
	// endLine ends a record.
	endLine
	// headLine stands before the fields of a record, and so ends the one before.
	headLine
	fieldLine
	leaderLine
)

// lineClass is what a splitter needs to know of a line.
type lineClass struct {
	kind lineKind
	// tag is -1 if it is not a number.
	tag int
	// system is the record's number, in a format that has it on every line.
	system int
}

// lineSplitter serves the formats that have a field on each line. Blank lines
// alone prove little, since people leave them out and put them in.
type lineSplitter struct {
	in *input
	// classify gets the start of a line that is not blank, without its indent.
	classify func(string) lineClass
	// numbered is set if the lines' system numbers, or marks between records, leave nothing to guess.
	numbered  bool
	sawRecord bool
	// overflow is set while the rest of an oversize record is to be passed over.
	overflow bool
	system   int
}

// lineHead is as much of a line as its class depends on.
const lineHead = 32

// line classes the line that begins at a place in the window, and returns where the next begins.
func (s *lineSplitter) line(at int) (class lineClass, next int) {
	end := s.lineEnd(at)
	if next = end; end < len(s.in.data) {
		if next++; s.in.data[end] == '\r' && s.in.hasPrefix(next, "\n") {
			next++
		}
	}
	if line := trimIndent(s.in.data[at:end]); len(line) > 0 {
		class = s.classify(ordinaryBlanks(string(line[:min(len(line), lineHead)])))
	}
	return class, next
}

func (s *lineSplitter) lineEnd(at int) int {
	// Short steps keep the search for the kind of line end that a file lacks from running far.
	const step = 256
	for in := s.in; at <= maxRecordSize && in.ensure(at+1); {
		part := in.data[at:min(len(in.data), at+step)]
		lf := bytes.IndexByte(part, '\n')
		if lf >= 0 {
			part = part[:lf]
		}
		if cr := bytes.IndexByte(part, '\r'); cr >= 0 {
			return at + cr
		}
		if at += len(part); lf >= 0 {
			break
		}
	}
	return at
}

func (s *lineSplitter) next() (Raw, error) {
	in := s.in
	s.skipToRecord()
	end, fields := s.recordEnd()
	switch {
	case end == len(in.data) && in.failed():
		return Raw{}, in.err
	case end == 0:
		return Raw{}, in.err
	case fields == 0 && !s.sawRecord:
		if head := in.data[:min(end, sniffSize)]; end <= maxRecordSize {
			return Raw{}, notMARC(head)
		}
		return Raw{}, fmt.Errorf("%w: no field in the first %d MB", ErrNotMARC, maxRecordSize>>20)
	}
	s.sawRecord = true
	raw := Raw{Position: Position{Offset: in.offset}}
	raw.Data = in.take(end)
	if s.overflow = end > maxRecordSize; s.overflow {
		raw.found = []Problem{overLimit()}
	}
	return raw, nil
}

func (s *lineSplitter) skipToRecord() {
	for first := true; s.in.ensure(1); first = false {
		class, next := s.line(0)
		switch {
		case class.kind == endLine || class.kind == headLine:
			s.overflow = false
		case s.numbered:
			s.overflow = s.overflow && (class.kind < fieldLine || class.system == s.system)
		default:
			s.overflow = s.overflow && class.kind != leaderLine && (first || class.kind != blankLine)
		}
		if !s.overflow && class.kind != blankLine && class.kind != endLine {
			return
		}
		s.in.skip(next)
	}
}

// recordEnd returns where the record at the start of the window ends, and how many fields it has.
func (s *lineSplitter) recordEnd() (end, fields int) {
	var (
		seen               uint
		hasLeader, hasData bool
		last, gaps         int
		// gap is where the blank lines after the last field begin. cut is the
		// likeliest of the gaps so far, should the record prove to be two.
		gap, cut   int
		cutFalling bool
	)
	for end <= maxRecordSize && s.in.ensure(end+1) {
		class, next := s.line(end)
		switch {
		case (class.kind == endLine || class.kind == headLine) && fields > 0:
			return end, fields
		case class.kind == blankLine && gap == 0 && fields > 0:
			gap = end
		case class.kind == textLine && class.tag >= max(last, 10):
			gap = 0 // perhaps a field, and then one of this record
		case class.kind >= fieldLine:
			here, falling := end, class.tag >= 0 && class.tag < last
			if gap > 0 {
				if here, gaps = gap, gaps+1; falling || !cutFalling {
					cut, cutFalling = gap, falling
				}
			}
			once := onceBit(class.tag)
			switch repeated := seen&once != 0; {
			case fields == 0:
			case s.numbered:
				if class.system != s.system || class.kind == leaderLine && hasLeader {
					return here, fields
				}
			case class.kind == leaderLine && (hasLeader || hasData || gap > 0 && gaps < fields):
				return here, fields
			case repeated && cut > 0:
				return cut, fields
			case !hasLeader && (repeated && class.tag == 1 && hasData || gap > 0 && falling && gaps < fields):
				return here, fields
			}
			hasLeader, hasData = hasLeader || class.kind == leaderLine, hasData || class.tag >= 10
			seen, last, gap, s.system = seen|once, class.tag, 0, class.system
			fields++
		}
		end = next
	}
	return end, fields
}

// onceBit gives a bit to each tag that a record has only once.
func onceBit(tag int) uint {
	for i, once := range [...]int{1, 8, 100, 110, 111, 130, 150, 151, 155, 200, 245} {
		if tag == once {
			return 1 << i
		}
	}
	return 0
}
