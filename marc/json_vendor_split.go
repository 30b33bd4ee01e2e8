package marc

import (
	"bytes"
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"sync"
)

// The keys of the arrays that hold the fields of one record.
const (
	sierraKey   = "varFields"
	catmanduKey = "record"
)

var (
	// listKeys name the arrays in which each object ought to hold a record: Sierra's, Solr's, Alma's and
	// Elasticsearch's.
	listKeys = []string{"entries", "docs", "bib", "hits"}
	// idKeys name a system's own number for a record.
	idKeys = []string{"id", "_id", "mms_id"}
)

var vendorMark = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`"varFields"\s*:\s*\[|"record"\s*:\s*\[\s*\[\s*"(LDR|FMT|\d{3})"\s*,|` +
		`"(<|\\u003[cC])([^"\\]|\\.)*?(<|\\u003[cC])(\w+:)?(leader|controlfield|datafield)\b|` +
		`"[\d ]{5}[a-zA-Z ].{6}\d{5}.{7}\d{12}|` +
		`\\"leader\\"\s*:\s*\\"|\\"subfields\\"\s*:\s*\[`)
})

func beginsVendorJSON(head []byte) bool {
	for range maxPreamble {
		if head = bytes.TrimLeft(head, " \t\r\n"); len(head) > 0 && head[0]|0x20 == '{' {
			return vendorMark().Match(head)
		}
		_, head = cutLine(head)
	}
	return false
}

// vendorSplitter walks JSON of any shape for Sierra's and Catmandu's arrays of fields, and for strings that
// hold records.
type vendorSplitter struct {
	in   *input
	open []vendorFrame
	// key is that of the value to come.
	key string
	// packed reads the records of the last string.
	packed *packedRecords
	// held is the last record, which waits for the end of its object, where its number may be.
	held      Raw
	isHeld    bool
	heldDepth int
	// damaged is set once the open objects are not to be trusted.
	damaged, sawRecord bool
}

// vendorFrame is an open object or array.
type vendorFrame struct {
	isObject bool
	key, id  string
	offset   int64
	// records counts those inside, at any depth.
	records          int
	hasList, deleted bool
}

func newVendorSplitter(in *input) splitter { return &vendorSplitter{in: in} }

func (s *vendorSplitter) next() (Raw, error) {
	for {
		raw, found := s.packed.next()
		if !found {
			s.packed = nil
			t := nextVendorToken(s.in, 0)
			if t.kind == tokenEnd && t.end <= maxRecordSize {
				return s.finish()
			}
			if s.closesHeld(t) {
				return s.release(), nil
			}
			raw, found = s.step(t)
		}
		if !found {
			continue
		}
		earlier, wasHeld := s.held, s.isHeld
		s.hold(raw)
		if wasHeld {
			return earlier, nil
		}
	}
}

// object returns the depth of the innermost open object, or -1.
func (s *vendorSplitter) object() int {
	depth := len(s.open) - 1
	for depth >= 0 && !s.open[depth].isObject {
		depth--
	}
	return depth
}

func (s *vendorSplitter) hold(raw Raw) {
	s.held, s.isHeld, s.heldDepth, s.sawRecord = raw, true, s.object(), true
	for i := range s.open {
		s.open[i].records++
	}
}

func (s *vendorSplitter) closesHeld(t vendorToken) bool {
	return s.isHeld && t.kind == '}' && s.object() <= s.heldDepth
}

// release gives up the held record. The number of an object with several records is none of theirs.
func (s *vendorSplitter) release() Raw {
	if depth := s.heldDepth; depth >= 0 && depth < len(s.open) && s.open[depth].records == 1 {
		s.held.id = s.open[depth].id
	}
	raw := s.held
	s.held, s.isHeld = Raw{}, false
	return raw
}

// step takes one token, or the array of fields that it opens.
func (s *vendorSplitter) step(t vendorToken) (raw Raw, found bool) {
	in, key := s.in, s.key
	s.key = ""
	switch {
	case t.kind == '[' && (key == sierraKey || key == catmanduKey && nextVendorToken(in, t.end).kind == '['):
		in.skip(t.start)
		return s.fieldArray(key), true
	case t.kind == '{' || t.kind == '[':
		s.enter(vendorFrame{isObject: t.kind == '{', key: key, offset: in.offset + int64(t.start)})
	case t.kind == '}' || t.kind == ']':
		s.leave(t.kind == '}')
	case t.isKey:
		if s.object() < 0 {
			s.enter(vendorFrame{isObject: true, offset: in.offset}) // its brace went with a broken record
		}
		s.key = t.word(in)
	case t.kind == '"' && t.end > maxRecordSize:
		raw = Raw{Position: Position{Offset: in.offset + int64(t.start)}, found: []Problem{overLimit()}}
		raw.Data, s.damaged = in.take(t.end), true
		return raw, true
	case t.kind != tokenEnd:
		s.value(key, t)
	}
	in.skip(t.end)
	return Raw{}, false
}

func (s *vendorSplitter) value(key string, t vendorToken) {
	if t.kind == '"' {
		s.packed = unpackString(s.in.data[t.start:t.end], s.in.offset+int64(t.start))
	}
	switch depth := s.object(); {
	case depth < 0 || s.packed != nil:
	case slices.Contains(idKeys, key):
		s.open[depth].id = t.word(s.in)
	case key == "deleted":
		s.open[depth].deleted = t.word(s.in) == "true"
	}
}

func (s *vendorSplitter) enter(frame vendorFrame) {
	if len(s.open) == maxNesting {
		s.open, s.damaged = s.open[:0], true
	}
	if !frame.isObject && slices.Contains(listKeys, frame.key) {
		for i := range s.open {
			s.open[i].hasList = true
		}
	}
	s.open = append(s.open, frame)
}

// leave closes an array or an object, and reports an entry of a list that had no record in it.
func (s *vendorSplitter) leave(isObject bool) {
	depth := s.object()
	if !isObject {
		s.open = s.open[:max(depth+1, len(s.open)-1)]
		return
	}
	if depth < 0 {
		return
	}
	frame := s.open[depth]
	s.open = s.open[:depth]
	isEntry := depth == 0 ||
		!s.open[depth-1].isObject && (depth == 1 || slices.Contains(listKeys, s.open[depth-1].key))
	if !isEntry || frame.records > 0 || frame.hasList || s.damaged && frame.id == "" {
		return
	}
	if name := cmp.Or(frame.id, "with no id"); frame.deleted {
		s.in.notice(frame.offset, codeServiceMessage, "the service marks the entry %.40s as deleted", name)
	} else {
		s.in.notice(frame.offset, codeNotMARC, "the entry %.40s holds no MARC record; passed over", name)
	}
}

// fieldArray takes the array at the start of the window. One that is not closed ends at a key that no field has.
func (s *vendorSplitter) fieldArray(key string) Raw {
	in := s.in
	raw := Raw{Position: Position{Offset: in.offset}, parse: (*parser).parseVendorFields}
	end, depth := 1, 1
	for depth > 0 {
		t := nextVendorToken(in, end)
		if t.kind == tokenEnd || t.isKey && (key == catmanduKey || leavesSierraFields(in.data[t.start:t.end])) {
			end = t.start
			break
		}
		switch end = t.end; t.kind {
		case '[':
			depth++
		case ']':
			depth--
		}
	}
	if end > maxRecordSize {
		raw.found = []Problem{overLimit()}
	}
	raw.Data = `{"` + key + `":` + in.take(end)
	if depth == 0 {
		raw.Data += "}"
		return raw
	}
	if depth := s.object(); depth >= 0 {
		raw.id = s.open[depth].id
	}
	s.open, s.damaged = s.open[:0], true
	return raw
}

func leavesSierraFields(key []byte) bool {
	return string(key) == `"id"` || string(key) == `"`+sierraKey+`"`
}

func (s *vendorSplitter) finish() (Raw, error) {
	switch in := s.in; {
	case s.isHeld && (!in.failed() || len(s.open) <= s.heldDepth):
		return s.release(), nil
	case in.failed():
		return Raw{}, in.err
	case !s.sawRecord:
		return Raw{}, fmt.Errorf("%w: it is JSON with no MARC records in it", ErrNotMARC)
	case len(s.open) > 0 && !s.damaged:
		s.open = nil
		cut := skipped(codeCutRecord, "the file is cut short: its JSON is not closed, so records may be missing")
		return Raw{Position: Position{Offset: in.offset}, found: []Problem{cut}}, nil
	}
	return Raw{}, s.in.err
}
