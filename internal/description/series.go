package description

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/mapping"
	"github.com/marclod/marclod/internal/text/naco"
	"github.com/marclod/marclod/marc"
)

func (r *reader) readSeries(f source) bool {
	links := r.links(f)
	s := Series{Heading: newHeading(nil, links.Targets), ISSN: field.ISSN(f.Get('x')), Volume: isbd.Unbracket(f.Get('v'))}
	s.seeAlso(links)
	s.Label = f.forms("", func(f *marc.Field) string {
		if f.Tag == "490" {
			return field.SeriesTitle(f)
		}
		return r.rec.Label(f)
	})
	isUnlinked := s.Identity() == ""
	for citation := range r.rec.Citations(f.Field) {
		// A series goes by its heading, unless it has a record that we can name for certain.
		if citation.Local != nil || r.rec.Original.IsUNIMARC() {
			r.cite(&s.Heading, f.Tag, citation)
		}
	}
	s.IsOnlyCited = isUnlinked && len(s.Things) > 0
	switch {
	case s.IsEmpty():
		return false
	case f.Tag == "490" && f.Ind1 == '1':
		r.transcribedSeries = append(r.transcribedSeries, s)
	default:
		r.Series = append(r.Series, s)
	}
	return true
}

// settleSeries makes one series of a traced statement and the heading that traces it.
func (r *reader) settleSeries() {
	headings := len(r.Series)
	for _, s := range r.transcribedSeries {
		key := naco.Key(s.Label.String())
		at := slices.IndexFunc(r.Series[:headings], func(h Series) bool {
			return key != "" && strings.Contains(naco.Key(h.Label.String()), key) || s.ISSN != "" && s.ISSN == h.ISSN
		})
		if at < 0 && headings == 1 && len(r.transcribedSeries) == 1 {
			at = 0
		}
		if at < 0 {
			r.Series = append(r.Series, s)
			continue
		}
		h := &r.Series[at]
		h.ISSN, h.Volume = cmp.Or(h.ISSN, s.ISSN), cmp.Or(h.Volume, s.Volume)
		mapping.Merge(&h.Targets, s.Targets)
		if len(h.Label) == 1 && len(s.Label) > 1 {
			h.Label = append(h.Label, s.Label[1:]...)
		}
	}
}
