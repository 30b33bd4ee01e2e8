package description

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/mapping"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/rda"
)

const (
	workManifested = rda.ManifestationNamespace + "P30135"
	instanceOf     = "http://id.loc.gov/ontologies/bibframe/instanceOf"
	hasWork        = "https://id.oclc.org/worldcat/ontology/hasWork"
)

func (r *reader) readRelated(f source) bool {
	related := r.related(f)
	if related.IsEmpty() && related.ISSN == "" && related.ISBN == "" {
		return false
	}
	r.Related = append(r.Related, related)
	return true
}

func (r *reader) related(f source) Related {
	links := r.links(f)
	related := Related{Tag: f.Tag, Heading: newHeading(nil, links.Targets), ISSN: field.ISSN(f.Get('x')), Inner: -1, source: f.Field}
	related.seeAlso(links)
	if f.Tag < "760" {
		related.Label = f.forms("", r.rec.Label)
		related.Named, related.IsPart = f.Tag < "730", field.IsAnalytic(f.Field)
	} else {
		related.Label = f.forms("", func(f *marc.Field) string {
			return isbd.Punctuate(isbd.Trim(f.Get('a')), ". ", isbd.Trim(field.EntryTitle(f)))
		})
		related.Named, related.IsPart = f.Has('a') && (f.Has('t') || f.Has('s')), f.Tag == "774"
		related.ISBN, related.Location = field.ISBN(f.Get('z')).Normal, field.LocationOf(f.Field)
		for citation := range r.rec.Citations(f.Field) {
			if !r.cite(&related.Heading, f.Tag, citation) {
				related.Identifiers = append(related.Identifiers, citation.Number)
			}
		}
	}
	ontology := rda.Ontology()
	for _, code := range "4i" {
		for value := range f.All(code) {
			p := r.resolver.IRI(f.Tag, value, r.report)
			if element, ok := rda.Element(p.Value()); ok {
				p = rdf.IRI(element)
			} else if p.IsZero() && (code == 'i' || f.Tag >= "730") { // a code beside a name is that agent's role
				p = ontology.Relationship(r.rec.Record, f.Field, value)
			}
			if !p.IsZero() && !strings.HasPrefix(p.Value(), relators) {
				related.Properties = mapping.AppendNew(related.Properties, p)
			}
		}
		if len(related.Properties) > 0 {
			return related
		}
	}
	related.Properties = []rdf.Term{ontology.FieldProperty(r.rec.Record, f.Field)}
	return related
}

// cite follows a number, and reports whether it gave an IRI. One of the record's own catalogue gives the IRI that its record will have.
func (r *reader) cite(h *Heading, tag string, citation field.Citation) bool {
	iri := cmp.Or(rdf.IRI(citation.URI), r.resolver.IRI(tag, citation.Number, r.report))
	if !iri.IsZero() {
		h.Things = mapping.AppendNew(h.Things, iri)
	}
	if citation.Local != nil {
		h.Things = slices.Insert(h.Things, 0, r.resolver.Record(citation.Local))
	}
	return !iri.IsZero() || citation.Local != nil
}

// settleHosts puts an article's issue into its journal.
func (r *reader) settleHosts() {
	for i := range r.Related {
		if r.Related[i].Tag != "773" {
			continue
		}
		if inner := r.rec.InnerHost(r.Related[i].source); inner != nil {
			r.Related[i].Inner = slices.IndexFunc(r.Related, func(other Related) bool { return other.source == inner })
		}
	}
}
