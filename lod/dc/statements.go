package dc

import (
	"context"
	"strings"

	"github.com/marclod/marclod/internal/text/stablehash"
	"github.com/marclod/marclod/internal/vocab/rdaregistry"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/rda"
)

const (
	codeBadStatement    = "bad-statement"
	codeUnknownRelation = "unknown-relationship"
)

var inverses = [...][2]rdf.Term{
	{dctCreator, hasCreated},
	{dctContributor, hasContributedTo},
	{dctIsPartOf, dctHasPart},
	{rdf.IRI(terms.DCT + "isVersionOf"), rdf.IRI(terms.DCT + "hasVersion")},
	{rdf.IRI(terms.DCT + "isFormatOf"), rdf.IRI(terms.DCT + "hasFormat")},
	{rdf.IRI(terms.DCT + "isReferencedBy"), rdf.IRI(terms.DCT + "references")},
	{rdf.IRI(terms.DCT + "isRequiredBy"), rdf.IRI(terms.DCT + "requires")},
	{terms.DCTIsReplacedBy, rdf.IRI(terms.DCT + "replaces")},
}

// inverse returns the zero Term for a property that has none.
func inverse(property rdf.Term) rdf.Term {
	for i := range inverses {
		switch pair := &inverses[i]; property {
		case pair[0]:
			return pair[1]
		case pair[1]:
			return pair[0]
		}
	}
	return rda.Ontology().Inverse(property)
}

// NewCompletion implements [lod.Completer]. It is nil if there are no statements.
func (c *Converter) NewCompletion() lod.Completion {
	if len(c.statements) == 0 {
		return nil
	}
	return c.relay.Offer(c, completion{c})
}

type completion struct{ converter *Converter }

func (c completion) Convert(out *lod.Output, rec *marc.Record) (func(marc.Position), error) {
	return nil, c.converter.convert(out, rec)
}

// Finish emits the statements as one piece, since a blank node may not span two.
func (c completion) Finish(ctx context.Context, emit func(*lod.Output) error) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	// Labels rest on the content, and so clash neither with a record's nor with another file's.
	content := stablehash.New()
	for _, t := range c.converter.statements {
		content = content.Add(t.Subject.Value()).Add(t.Predicate.Value()).Add(t.Object.Value())
	}
	prefix := "s" + content.String() + "-"
	apart := func(t rdf.Term) rdf.Term {
		if t.IsBlank() {
			return rdf.Blank(prefix + t.Value())
		}
		return t
	}
	var out lod.Output
	for _, t := range c.converter.statements {
		s, p, o := apart(t.Subject), t.Predicate, apart(t.Object)
		if !p.IsIRI() || s.IsZero() || s.IsLiteral() || o.IsZero() {
			out.Report(marc.Problem{Code: codeBadStatement, Message: "a statement is no RDF triple, and is left out: " + t.String()})
			continue
		}
		if element, ok := rda.Element(p.Value()); ok {
			p = rdf.IRI(element)
		} else if strings.HasPrefix(p.Value(), rdaregistry.ElementBase) {
			out.Report(marc.Problem{Code: codeUnknownRelation, Message: p.String() + " in the statements is no published RDA element; it is written as it is"})
		}
		out.Add(s, p, o)
		if !o.IsLiteral() {
			out.Add(o, inverse(p), s)
		}
	}
	return emit(&out)
}
