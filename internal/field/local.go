package field

import (
	"github.com/marclod/marclod/internal/field/retag"
	"github.com/marclod/marclod/marc"
)

// As returns a field under another tag. Its 880s follow it: see [Record.Alternates].
func (r *Record) As(f Form, tag string) Form {
	if f.Tag == tag {
		return f
	}
	retagged := *f.Field
	retagged.Tag = tag
	if IsStandIn(f.Field) {
		retagged.Subfields = retag.Linkage(f.Field, tag)
	} else if alternates := r.Alternates(f.Field); len(alternates) > 0 {
		r.pairs.add(&retagged, alternates)
	}
	return Form{&retagged, f.Language}
}

// add gives a field that is not in the record its own copies of some 880s.
func (p *pairs) add(f *marc.Field, alternates []*marc.Field) {
	for _, alternate := range alternates {
		p.alternates[f] = append(p.alternates[f], With(alternate, retag.Linkage(alternate, f.Tag)))
	}
	link, _ := f.Linkage()
	if k := (pairKey{f.Tag, link.Occurrence}); p.first[k] == nil {
		p.first[k] = f
	}
}
