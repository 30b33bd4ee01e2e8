package marc

import (
	"iter"
	"slices"
	"strings"
)

// Record is a MARC record of any flavour and kind. It is plain data: build one
// with a literal, and change it as you like. All text is UTF-8. A nil Record
// reads as an empty one, and the methods that change a record do nothing to it.
type Record struct {
	Leader Leader
	// Fields are in source order, which is not always the order of the tags.
	Fields []Field
	// Flavor is set by a Reader. Where it is zero, methods that need to know
	// detect it from the content.
	Flavor Flavor
}

// Leader is the 24 characters that open a record.
type Leader string

const leaderLength = 24

// At returns the character at a position, or a blank if the leader is too short.
func (l Leader) At(position int) byte {
	if position < 0 || position >= len(l) {
		return ' '
	}
	return l[position]
}

// With returns the leader with text written over it from a position on:
// rec.Leader = rec.Leader.With(5, "c"). A short leader is first filled with
// blanks. What would fall outside the 24 positions is left out.
func (l Leader) With(position int, text string) Leader {
	characters := []rune(string(l))
	for len(characters) < leaderLength {
		characters = append(characters, ' ')
	}
	for _, c := range text {
		if position >= leaderLength {
			break
		}
		if position >= 0 {
			characters[position] = c
		}
		position++
	}
	return Leader(characters)
}

// Status returns leader/05: 'n' for new, 'c' for corrected, 'd' for deleted.
func (l Leader) Status() byte { return l.At(5) }

// Type returns leader/06, the type of record. [Record.Kind] interprets it.
func (l Leader) Type() byte { return l.At(6) }

// Level returns leader/07, the bibliographic level: 'm' for a monograph, 's' for a serial.
func (l Leader) Level() byte { return l.At(7) }

// ID returns the control number in 001, without surrounding blanks.
func (r *Record) ID() string { return strings.TrimSpace(r.Control("001")) }

// Field returns the first field with the tag, or nil. The methods of [Field]
// that only read accept nil, so r.Field("245").Get('a') is always safe.
func (r *Record) Field(tag string) *Field {
	if r == nil {
		return nil
	}
	for i := range r.Fields {
		if r.Fields[i].Tag == tag {
			return &r.Fields[i]
		}
	}
	return nil
}

// Control returns the value of the first control field with the tag, or "".
func (r *Record) Control(tag string) string {
	if f := r.Field(tag); f != nil {
		return f.Value
	}
	return ""
}

// Get returns the first subfield with the code in any field with the tag, or "".
func (r *Record) Get(tag string, code rune) string {
	if r == nil {
		return ""
	}
	for i := range r.Fields {
		if f := &r.Fields[i]; f.Tag == tag {
			if value := f.Get(code); value != "" {
				return value
			}
		}
	}
	return ""
}

// All yields, in source order, the fields that match one of the patterns (see
// [Field.Is]), or every field if there is no pattern.
func (r *Record) All(patterns ...string) iter.Seq[*Field] {
	return func(yield func(*Field) bool) {
		if r == nil {
			return
		}
		for i := range r.Fields {
			if f := &r.Fields[i]; (len(patterns) == 0 || f.Is(patterns...)) && !yield(f) {
				return
			}
		}
	}
}

// Clone returns a copy that can be changed without changing r.
func (r *Record) Clone() *Record {
	if r == nil {
		return nil
	}
	count := 0
	for i := range r.Fields {
		count += len(r.Fields[i].Subfields)
	}
	clone := &Record{Leader: r.Leader, Fields: slices.Clone(r.Fields), Flavor: r.Flavor}
	all := make([]Subfield, 0, count)
	for i := range clone.Fields {
		if f := &clone.Fields[i]; f.Subfields != nil {
			start := len(all)
			all = append(all, f.Subfields...)
			f.Subfields = all[start:len(all):len(all)]
		}
	}
	return clone
}

// String shows the record with a line for each field.
func (r *Record) String() string {
	if r == nil {
		return ""
	}
	var b strings.Builder
	b.WriteString("LDR " + string(r.Leader) + "\n")
	for i := range r.Fields {
		b.WriteString(r.Fields[i].String() + "\n")
	}
	return b.String()
}
