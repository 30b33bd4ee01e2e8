package lod

import (
	"sync"

	"github.com/marclod/marclod/marc"
)

// snapshot can undo what an enricher did to a record. Unlike a clone it costs no
// allocation, and restoring it keeps the caller's pointers to fields valid.
type snapshot struct {
	// original is the record's own slice, and fields a copy of its elements.
	original, fields []marc.Field
	subfields        []marc.Subfield
}

var snapshots = sync.Pool{New: func() any { return new(snapshot) }}

func snapshotOf(rec *marc.Record) *snapshot {
	s := snapshots.Get().(*snapshot)
	s.original = rec.Fields
	s.fields = append(s.fields[:0], rec.Fields...)
	s.subfields = s.subfields[:0]
	for i := range rec.Fields {
		s.subfields = append(s.subfields, rec.Fields[i].Subfields...)
	}
	return s
}

func (s *snapshot) restore(rec *marc.Record) {
	rec.Fields = s.original
	copy(rec.Fields, s.fields)
	rest := s.subfields
	for i := range rec.Fields {
		restored := copy(rec.Fields[i].Subfields, rest)
		rest = rest[restored:]
	}
}

func (s *snapshot) release() {
	s.original = nil
	snapshots.Put(s)
}
