package pages

import (
	"cmp"
	"context"

	"github.com/marclod/marclod/internal/site"
	"github.com/marclod/marclod/lod/rdf"
)

// Byline tells the resource with an IRI from others of the same title.
func (s *Pages) Byline(ctx context.Context, iri string) (string, error) {
	excerpt, err := s.Excerpt(ctx, iri, site.BriefValues)
	v := s.newView(ctx, excerpt)
	v.note(err)
	byline := v.byline()
	return byline.Text, v.err
}

// byline tells a book from others of the same title: "Jane Austen · 1816".
func (v *view) byline() phrase {
	var who, when string
	for _, subject := range v.core {
		for _, t := range v.about[subject] {
			switch v.words(t.Predicate) {
			case "Contributor", "Author", "Creator":
				agent := cmp.Or(v.object(t.Object, "agent"), t.Object)
				if who != "" {
					continue
				}
				if lines := v.value(rdf.Triple{Predicate: t.Predicate, Object: agent}, 0).Lines; len(lines) > 0 {
					who = lines[0][0].Value.Text
				}
			case "Provision activity":
				when = cmp.Or(when, v.object(t.Object, "simpleDate").Value(), v.object(t.Object, "date").Value())
			case "Date of publication", "Date published", "Issued":
				if t.Object.IsLiteral() {
					when = cmp.Or(when, t.Object.Value())
				}
			}
		}
	}
	if who != "" && when != "" {
		who += " · "
	}
	return phrase{Text: who + when}
}
