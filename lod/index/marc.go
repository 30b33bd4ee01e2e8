package index

import (
	"cmp"
	"context"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/fault"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

func (b *Builder) addMARC(ctx context.Context, name string, in io.Reader) error {
	reader := marc.NewReader(in)
	reader.Name, reader.OnProblem = name, b.report
	reader.Format, reader.Flavor, reader.Charset = b.opts.From, b.opts.Flavor, b.opts.Charset
	var out lod.Output
	for b.proceed(ctx) {
		raw, err := reader.ReadRaw()
		if errors.Is(err, io.EOF) {
			b.read-- // proceed has counted a record that was not there
			break
		}
		if err != nil {
			return err
		}
		b.stats.Records++
		rec, err := raw.Parse(b.report)
		parsed := err == nil
		if parsed {
			b.noteRead()
			err = b.addRecord(ctx, &out, rec, raw.Position)
		}
		if err == nil {
			continue
		}
		p, ok := errors.AsType[marc.Problem](err)
		if !ok {
			p = marc.Problem{Code: codeFailed, Message: err.Error()}
		}
		if p.Position = raw.Position; p.Outcome == marc.Omitted {
			b.stats.Omitted++
		} else {
			p.Outcome = marc.Skipped
			b.stats.Skipped++
		}
		b.report(p)
		if !parsed && p.Outcome == marc.Skipped {
			b.noteUnread(p)
		}
	}
	return nil
}

func (b *Builder) addRecord(ctx context.Context, out *lod.Output, rec *marc.Record, at marc.Position) (err error) {
	defer func() {
		// A fault in a rule, ours or a vendor's, costs one record and not the build.
		if cause := recover(); cause != nil {
			err = errors.New("internal error: " + fault.Describe(cause))
		}
	}()
	if b.opts.Enricher != nil {
		enrichment, err := b.opts.Enricher.Enrich(ctx, rec)
		if err != nil {
			return err
		}
		for _, p := range enrichment.Problems {
			p.Position = at
			b.report(p)
		}
	}
	out.Reset()
	commits, err := b.convert(out, rec)
	if err = cmp.Or(err, out.Err()); err != nil {
		return err
	}
	if slices.ContainsFunc(out.Triples(), func(t rdf.Triple) bool { return !fits(t) }) {
		return marc.Problem{ID: rec.ID(), Code: codeOverLimit, Message: tooLong}
	}
	for _, p := range out.Problems {
		p.Position = at
		b.report(p)
	}
	if iri := cmp.Or(out.RecordIRI, out.Subject.Value()); iri != "" {
		if p, found := b.iris.Add(iri, rec.ID(), at); found {
			b.report(p)
		}
	}
	for _, commit := range commits {
		if commit != nil {
			commit(at)
		}
	}
	addHints(out, rec)
	b.addNumber(rec, out.Subject)
	entity, document := out.Subject, documentOf(out.Subject.Value())
	b.unit.divide(entity, out.Triples(), func(owner rdf.Term, owned []rdf.Triple) {
		from, source := fromMention, owner
		if owner == entity {
			from = fromRecord
		} else if out.Has(entity, terms.FOAFFocus, owner) {
			from = fromFocus
		}
		if entity.IsIRI() && (documentOf(owner.Value()) == document || strings.HasPrefix(owner.Value(), b.stats.Base)) {
			source = entity
		}
		b.addChunk(owner, from, owned)
		b.addLinks(source, owned)
	})
	return nil
}

// convert describes a record by the chosen model, and by SKOS too if it is an
// authority that the model gives no preferred label.
func (b *Builder) convert(out *lod.Output, rec *marc.Record) (commits [2]func(marc.Position), err error) {
	commits[0], err = b.completion.Convert(out, rec)
	if kind := rec.Kind(); b.fallback == nil || kind != marc.Authority && kind != marc.Classification {
		return commits, err
	}
	if p, ok := errors.AsType[marc.Problem](err); ok && p.Code == codeNotConvertible {
		out.Reset()
		commits[0], err = b.fallback.Convert(out, rec)
	} else if err == nil && !slices.ContainsFunc(out.Triples(), func(t rdf.Triple) bool {
		return t.Subject == out.Subject && t.Predicate == terms.SKOSPrefLabel
	}) {
		// A record that SKOS omits still has its other description.
		if commit, omitted := b.fallback.Convert(out, rec); omitted == nil {
			commits[1] = commit
		}
	}
	return commits, err
}
