package marc

import (
	"slices"

	"github.com/marclod/marclod/internal/text/scan"
)

// Insert adds a field after the last one whose tag is not greater. Like any
// change to Fields, it invalidates pointers to the record's fields.
func (r *Record) Insert(f Field) {
	if r == nil {
		return
	}
	at := len(r.Fields)
	// Local tags such as FMT may stand anywhere, so they are no guide to the order.
	for at > 0 && (r.Fields[at-1].Tag > f.Tag || !scan.IsDigits(r.Fields[at-1].Tag)) {
		at--
	}
	if !scan.IsDigits(f.Tag) {
		at = len(r.Fields)
	}
	r.Fields = slices.Insert(r.Fields, at, f)
}

// Set makes f the only field with its tag. It takes the place of the first such
// field, or else is inserted as by [Record.Insert].
func (r *Record) Set(f Field) {
	first := r.Field(f.Tag)
	if first == nil {
		r.Insert(f)
		return
	}
	*first = f
	r.Remove(func(other *Field) bool { return other != first && other.Tag == f.Tag })
}

// SetControl is [Record.Set] for a control field.
func (r *Record) SetControl(tag, value string) { r.Set(Field{Tag: tag, Value: value}) }

// Delete deletes the fields that match one of the patterns (see [Field.Is]),
// and returns their number. With no pattern it deletes nothing.
func (r *Record) Delete(patterns ...string) int {
	return r.Remove(func(f *Field) bool { return f.Is(patterns...) })
}

// Remove deletes the fields for which match is true, and returns their number.
// match gets the record's own fields, and none moves until it has seen them all.
// So it may compare pointers, look at other fields, and change the one it gets.
func (r *Record) Remove(match func(*Field) bool) int {
	if r == nil {
		return 0
	}
	return removeFrom(&r.Fields, match)
}

// Add appends a subfield. Like the other methods that change a field, it does
// nothing to a nil one. A control field cannot have subfields: one that is given
// any keeps its Value, and writers refuse the record rather than lose either.
func (f *Field) Add(code rune, value string) {
	if f != nil {
		f.Subfields = append(f.Subfields, Subfield{code, value})
	}
}

// Insert puts a subfield before the one at an index of Subfields. An index
// beyond either end stands for that end.
func (f *Field) Insert(index int, code rune, value string) {
	if f != nil {
		index = max(0, min(index, len(f.Subfields)))
		f.Subfields = slices.Insert(f.Subfields, index, Subfield{code, value})
	}
}

// Set makes value the only subfield with the code. It takes the place of the
// first such subfield, or else comes last.
func (f *Field) Set(code rune, value string) {
	found := false
	f.Remove(func(s *Subfield) bool {
		if s.Code != code {
			return false
		}
		isRepeat := found
		s.Value, found = value, true
		return isRepeat
	})
	if !found {
		f.Add(code, value)
	}
}

// Delete deletes the subfields with any of the codes, and returns their number.
func (f *Field) Delete(codes ...rune) int {
	return f.Remove(func(s *Subfield) bool { return slices.Contains(codes, s.Code) })
}

// Remove is [Record.Remove] for subfields. A field that is left with none stays in its record.
func (f *Field) Remove(match func(*Subfield) bool) int {
	if f == nil {
		return 0
	}
	return removeFrom(&f.Subfields, match)
}

// removeFrom asks about every item before it moves any.
func removeFrom[T Field | Subfield](list *[]T, match func(*T) bool) int {
	items := *list
	var doomed []int
	for i := range items {
		if match(&items[i]) {
			doomed = append(doomed, i)
		}
	}
	count := len(doomed)
	if count == 0 {
		return 0
	}
	kept := items[:0]
	for i := range items {
		if len(doomed) > 0 && doomed[0] == i {
			doomed = doomed[1:]
		} else {
			kept = append(kept, items[i])
		}
	}
	clear(items[len(kept):])
	*list = kept
	return count
}
