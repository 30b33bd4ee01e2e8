package lod

import (
	"slices"

	"github.com/marclod/marclod/marc"
)

// localTags lets an enrichment work on a record as [uri.Profile.Retag] gives it,
// and carries what it adds to the caller's record, whose tags stay.
type localTags struct {
	// source is the caller's record. It is the enrichment's own if nothing is retagged.
	source *marc.Record
	// How many of each belong to the fields already done.
	added, problems, matches int
}

// keepTag is called after each field, while both records have their fields in the same places.
func (e *enrichment) keepTag(i int) {
	if e.rec == e.local.source {
		return
	}
	read, own := &e.rec.Fields[i], &e.local.source.Fields[i]
	if len(read.Subfields) > len(own.Subfields) {
		subfields := slices.Clone(read.Subfields)
		if at := slices.IndexFunc(subfields, func(s marc.Subfield) bool { return s.Code == '6' }); at >= 0 {
			subfields[at].Value = own.Get('6')
		}
		own.Subfields = subfields
	}
	for ; e.local.added < len(e.Added); e.local.added++ {
		e.Added[e.local.added].Tag = own.Tag
	}
	for ; e.local.problems < len(e.Problems); e.local.problems++ {
		e.Problems[e.local.problems].Tag = own.Tag
	}
	for ; e.local.matches < len(e.Matches); e.local.matches++ {
		e.Matches[e.local.matches].Tag = own.Tag
	}
}

// insertField adds a new field to both records.
func (e *enrichment) insertField(f marc.Field) {
	e.rec.Insert(f)
	if e.rec != e.local.source {
		e.local.source.Insert(f)
	}
}
