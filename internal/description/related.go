package description

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/text/naco"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/rda"
	"github.com/marclod/marclod/uri"
)

const (
	workManifested = rda.ManifestationNamespace + "P30135"
	instanceOf     = "http://id.loc.gov/ontologies/bibframe/instanceOf"
	hasWork        = "https://id.oclc.org/worldcat/ontology/hasWork"
)

func (r *reader) readRelated(f field) bool {
	related := r.related(f)
	if related.IsEmpty() && related.ISSN == "" && related.ISBN == "" {
		return false
	}
	r.Related = append(r.Related, related)
	return true
}

func (r *reader) related(f field) Related {
	related := Related{Tag: f.Tag, Heading: Heading{Targets: r.targets(f)}, ISSN: issn(f.Get('x'))}
	if f.Tag < "760" {
		related.Label = f.forms("", r.rec.Label)
		related.Named, related.IsPart = f.Tag < "730", f.Ind2 == '2' && f.Tag != "758"
	} else {
		related.Label = f.forms("", func(f *marc.Field) string {
			return isbd.Punctuate(tidy(f.Get('a')), ". ", tidy(cmp.Or(f.Get('t'), f.Get('s'), f.Get('p'))))
		})
		related.Named, related.IsPart = f.Has('a') && (f.Has('t') || f.Has('s')), f.Tag == "774"
		related.ISBN, related.Location = isbn(f.Get('z')), tidy(f.Join("g", ", "))
		for number := range f.All('w') {
			r.linkRecord(&related, strings.TrimSpace(number))
		}
	}
	ontology := rda.Ontology()
	for _, code := range "4i" {
		for value := range f.All(code) {
			p := r.resolver.IRI(f.Tag, value, r.report)
			if element, ok := rda.Element(p.Value()); ok {
				p = rdf.IRI(element)
			} else if p.IsZero() && (code == 'i' || f.Tag >= "730") { // a code beside a name is that agent's role
				p = ontology.Relationship(r.rec, f.Field, value)
			}
			if !p.IsZero() && !strings.HasPrefix(p.Value(), relators) {
				related.Properties = appendNew(related.Properties, p)
			}
		}
		if len(related.Properties) > 0 {
			return related
		}
	}
	related.Properties = []rdf.Term{ontology.FieldProperty(r.rec, f.Field)}
	return related
}

// linkRecord follows a $w. A number of the record's own catalogue gives the IRI that its record will have.
func (r *reader) linkRecord(related *Related, number string) {
	local, isLocal := number, !strings.HasPrefix(number, "(")
	if agency := strings.TrimSpace(r.rec.Control("003")); !isLocal && agency != "" && agency != "DLC" && agency != "OCoLC" {
		local, isLocal = strings.CutPrefix(number, "("+agency+")")
	}
	switch iri := r.resolver.IRI(related.Tag, number, r.report); {
	case !iri.IsZero():
		related.Things = appendNew(related.Things, iri)
	case isLocal && local != "":
		other := marc.Record{Leader: r.original.Leader, Flavor: r.original.Flavor, Fields: []marc.Field{{Tag: "001", Value: local}}}
		related.Things = slices.Insert(related.Things, 0, r.resolver.Record(&other))
	case number != "":
		if u, err := uri.FromControlNumber(number); err == nil && strings.HasPrefix(number, "(OCoLC)") {
			related.Things = appendNew(related.Things, rdf.IRI(u))
		} else {
			related.Identifiers = append(related.Identifiers, number)
		}
	}
}

func (r *reader) readSeries(f field) bool {
	s := Series{Heading: Heading{Targets: r.targets(f)}, ISSN: issn(f.Get('x')), Volume: unbracket(f.Get('v'))}
	s.Label = f.forms("", func(f *marc.Field) string {
		if f.Tag != "490" {
			return r.rec.Label(f)
		}
		title := ""
		for part := range f.All('a') {
			title = isbd.Punctuate(title, ". ", tidy(part))
			if strings.HasSuffix(strings.TrimSpace(part), "=") {
				break // a parallel title follows
			}
		}
		return title
	})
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
		merge(&h.Targets, s.Targets)
		if len(h.Label) == 1 && len(s.Label) > 1 {
			h.Label = append(h.Label, s.Label[1:]...)
		}
	}
}
