package site

import (
	"context"
	"slices"
	"strings"

	"github.com/marclod/marclod/lod/index"
	"github.com/marclod/marclod/lod/rdf"
)

// Bounds on what is read of one description, whatever its shape.
const (
	// firstRead takes most descriptions whole.
	firstRead = 256
	// maxExcerpt triples may be followed only by a few of each further property.
	maxExcerpt = 20_000
	maxParts   = 10_000
	// fewValues are read of a long list.
	fewValues = 10
	// BriefValues is for callers that want a fact or two, such as a label or a parent.
	BriefValues = 100
)

// Excerpt is a description, or if that is large, as much as shows what it is.
type Excerpt struct {
	IRI     string
	Triples []rdf.Triple
	// Whole is set if the triples are all, and in their order. If not, Size counts all.
	Whole bool
	Size  int
	// Long are the properties of which the triples have only the first few values.
	Long []index.Part
}

// Window returns some triples of the document about an IRI, and the number of them all.
func (s *Site) Window(ctx context.Context, iri string, skip, limit int) ([]rdf.Triple, int, error) {
	return s.Index.DescribePart(ctx, iri, index.Part{Subject: s.loneSubject(iri), Skip: skip, Limit: limit})
}

// loneSubject is zero unless the IRI is one of a base that ends in "#", each of which has its own document.
func (s *Site) loneSubject(iri string) rdf.Term {
	if strings.HasSuffix(s.Base, "#") && strings.HasPrefix(iri, s.Base) {
		return rdf.IRI(iri)
	}
	return rdf.Term{}
}

// Excerpt reads the description of an IRI, but not the rest of a property that has over maxValues.
func (s *Site) Excerpt(ctx context.Context, iri string, maxValues int) (e Excerpt, err error) {
	e.IRI = iri
	e.Triples, e.Size, err = s.Window(ctx, iri, 0, firstRead)
	e.Whole = e.Size <= firstRead
	if err != nil || e.Whole {
		return e, err
	}
	parts, err := s.Index.Parts(ctx, iri, maxParts)
	if err != nil {
		return e, err
	}
	if lone := s.loneSubject(iri); !lone.IsZero() {
		parts = slices.DeleteFunc(parts, func(p index.Part) bool { return p.Subject != lone })
	}
	hasLong := slices.ContainsFunc(parts, func(p index.Part) bool { return p.Limit > maxValues })
	e.Whole = e.Size <= maxExcerpt && !hasLong
	if e.Whole {
		e.Triples, _, err = s.Window(ctx, iri, 0, e.Size)
		return e, err
	}
	var g rdf.Graph
	for _, part := range parts {
		if part.Limit > maxValues || part.Limit > fewValues && g.Len() > maxExcerpt {
			e.Long = append(e.Long, part)
			part.Limit = fewValues
		}
		triples, _, err := s.Index.DescribePart(ctx, iri, part)
		if err != nil {
			return e, err
		}
		for _, t := range triples {
			g.Add(t.Subject, t.Predicate, t.Object)
		}
	}
	e.Triples = g.Triples()
	return e, nil
}
