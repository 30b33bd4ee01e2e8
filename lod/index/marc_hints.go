package index

import (
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

// addHints states what an entry needs and SKOS does not say.
func addHints(out *lod.Output, rec *marc.Record) {
	add := func(hint rdf.Term, value string) {
		if value != "" {
			out.Add(out.Subject, hint, rdf.Literal(value))
		}
	}
	heading := rec.Heading()
	if rec.Kind() != marc.Authority {
		// A class's caption is no heading, so it is found by Search alone.
		if rec.Kind() == marc.Classification {
			out.Add(out.Subject, hintResource, rdf.Literal(""))
		} else if heading != nil {
			add(hintResource, rec.Label(heading))
			for alternate := range rec.Alternates(heading) {
				add(hintResource, rec.Label(alternate))
			}
		}
		return
	}
	if heading == nil {
		return
	}
	authority := field.AuthorityOf(rec)
	add(hintType, headingType(rec, heading, authority))
	add(hintVocabulary, strings.ToLower(strings.TrimSpace(authority.Vocabulary)))
	if authority.IsUndifferentiated {
		add(hintUndifferentiated, "true")
	}
	if !slices.ContainsFunc(out.Triples(), func(t rdf.Triple) bool { return t.Predicate == terms.DCTIsReplacedBy }) {
		for _, successor := range field.Successors(rec) {
			add(hintSuccessor, successor)
		}
	}
}

func headingType(rec *marc.Record, heading *marc.Field, authority field.Authority) string {
	switch {
	case authority.IsSubdivision:
		return string(lod.Subdivision)
	case rec.IsUNIMARC():
		return field.UNIMARCHeadingType(heading.Tag, heading.Ind1, heading.Has('t'))
	}
	return field.MARC21HeadingType(heading.Tag, heading.Ind1, field.HasAny(heading, "tk"))
}
