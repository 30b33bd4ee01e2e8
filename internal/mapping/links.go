package mapping

import (
	"slices"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/uri"
)

// Links are the links of a heading, by what each names.
type Links struct {
	// Targets name the whole heading, as the field has them.
	lod.Targets
	// Author names the agent in a heading that goes on to a title.
	Author lod.Targets
	// Parts name less than the whole, or somebody else.
	Parts []Part
}

// Part is a URI in a heading that does not name the whole of it.
type Part struct {
	IRI      rdf.Term
	Referent field.Referent
}

// LinksOf resolves the links of f, a field of rec, and tells report of their faults.
func LinksOf(resolver *lod.Resolver, rec *marc.Record, f *marc.Field, report func(marc.Problem)) Links {
	all := resolver.Targets(rec, f, report)
	if len(all.Authorities)+len(all.Things)+len(all.Identifiers) == 0 || rec.Kind() != marc.Bibliographic {
		return Links{Targets: all}
	}
	named := field.LinksOf(f)
	if !named.IsSplit() {
		return Links{Targets: all}
	}
	links := Links{Targets: resolver.Targets(rec, named.Naming(field.Whole), nil)}
	if field.HasAny(f, field.SubdivisionsOf(f)) && f.Is("6XX") {
		links.Identifiers = all.Identifiers // a number is no link, and claims less
	}
	for _, referent := range named.Referents() {
		t := resolver.Targets(rec, named.Naming(referent), nil)
		if referent == field.Author {
			links.Author = t
			continue
		}
		for _, iri := range slices.Concat(t.Authorities, t.Things) {
			links.Parts = append(links.Parts, Part{iri, referent})
		}
	}
	return links
}

// Merge adds the targets that t lacks.
func Merge(t *lod.Targets, more lod.Targets) {
	t.Authorities = AppendNew(t.Authorities, more.Authorities...)
	t.Things = AppendNew(t.Things, more.Things...)
	t.Identifiers = AppendNew(t.Identifiers, more.Identifiers...)
}

// AppendNew appends the values that the list lacks.
func AppendNew[T comparable](list []T, more ...T) []T {
	for _, v := range more {
		// A rare repeat in a very long list costs less than comparing them all.
		if !slices.Contains(list[max(0, len(list)-64):], v) {
			list = append(list, v)
		}
	}
	return list
}

// Sort puts the URIs of known schemes first, and a known concept among the
// authorities in whichever subfield it stood. Beside a URI of a known scheme, one
// that looks like a search is only a page to see.
func Sort(t lod.Targets) (sorted lod.Targets, pages []rdf.Term) {
	if len(t.Authorities) <= 1 && len(t.Things) == 0 {
		return t, nil
	}
	sorted.Identifiers = t.Identifiers
	var unknown lod.Targets
	anyKnown := false
	for i, iri := range slices.Concat(t.Authorities, t.Things) {
		kind := field.KindOfURI(iri.Value())
		into := &unknown
		if kind.IsKnown() {
			into, anyKnown = &sorted, true
		}
		if i < len(t.Authorities) || kind == field.ConceptURI {
			into.Authorities = AppendNew(into.Authorities, iri)
		} else {
			into.Things = append(into.Things, iri)
		}
	}
	for _, iri := range unknown.Authorities {
		if anyKnown && field.KindOfURI(iri.Value()) == field.PageURI {
			pages = append(pages, iri)
		} else {
			sorted.Authorities = append(sorted.Authorities, iri)
		}
	}
	sorted.Things = append(sorted.Things, unknown.Things...)
	return sorted, pages
}

// Selves returns the IRIs of an agent itself, those of known schemes first, and the IRIs of records about it.
func Selves(t lod.Targets) (selves, records []rdf.Term) {
	selves = slices.Clone(t.Things)
	for _, authority := range t.Authorities {
		if field.IsThingItself(authority.Value()) {
			selves = AppendNew(selves, authority)
			continue
		}
		records = append(records, authority)
		if thing, ok := uri.Thing(authority.Value()); ok {
			selves = AppendNew(selves, rdf.IRI(thing))
		}
	}
	if at := slices.IndexFunc(selves, IsKnown); at > 0 {
		selves[0], selves[at] = selves[at], selves[0]
	}
	return selves, records
}

// IsKnown reports an IRI of a known scheme.
func IsKnown(iri rdf.Term) bool { return field.KindOfURI(iri.Value()).IsKnown() }
