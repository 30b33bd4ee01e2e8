package mapping

import (
	"iter"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/lod"
)

// Walker takes a model through the fields of one record.
type Walker struct {
	Record *field.Record
	Out    *lod.Output

	tookForms, repeats bool
}

// Walk calls convert for each field, and counts as unconverted those for which it
// returns false. An 880 goes with its partner if convert asks for [Walker.Forms].
// Otherwise it comes as a field of its own, under the tag that it stands for.
func (w *Walker) Walk(convert func(field.Form) bool) {
	rec := w.Record
	for i := 0; i < len(rec.Fields) && w.Out.Err() == nil; i++ {
		f := &rec.Fields[i]
		if f.Tag == "880" && rec.IsMARC21() {
			if link, ok := f.Linkage(); !rec.IsPaired(f) && (!ok || !convert(rec.StandIn(f, link.Tag))) {
				w.Out.NotConverted(f.Tag)
			}
			continue
		}
		w.tookForms = false
		converted := convert(field.Form{Field: f})
		if !converted {
			w.Out.NotConverted(f.Tag)
		}
		tookForms := w.tookForms
		w.repeats = true
		for _, alternate := range rec.Alternates(f) {
			if tookForms && !converted || !tookForms && !convert(rec.StandIn(alternate, f.Tag)) {
				w.Out.NotConverted(alternate.Tag)
			}
		}
		w.repeats = false
	}
}

// RepeatsField reports whether the field in hand is an 880 whose partner came just before.
func (w *Walker) RepeatsField() bool { return w.repeats }

// Forms yields f, and then the 880 fields that give it in other scripts.
func (w *Walker) Forms(f field.Form) iter.Seq[field.Form] {
	return func(yield func(field.Form) bool) {
		w.tookForms = true
		if !yield(f) {
			return
		}
		for _, alternate := range w.Record.Alternates(f.Field) {
			if !yield(w.Record.StandIn(alternate, f.Tag)) {
				return
			}
		}
	}
}
