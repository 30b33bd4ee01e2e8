package marclod

import (
	"cmp"
	"context"
	"errors"
	"io"

	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/marc"
)

// Enrich reads MARC records from in and writes them to w with URIs added. A
// record that the additions would make too long for ISO 2709 is written
// without them, and reported. Errors are as for [Convert].
func Enrich(ctx context.Context, w io.Writer, in io.Reader, opts Options) (Stats, error) {
	if opts.Enricher == nil {
		opts.Enricher = lod.NewEnricher(lod.EnrichOptions{Base: opts.Resolver.Base, Profile: opts.Resolver.Profile})
	}
	return rewrite(ctx, w, in, &opts)
}

// Copy reads MARC records from in and writes them to w in UTF-8, repaired but
// otherwise as they are. Errors are as for [Convert].
func Copy(ctx context.Context, w io.Writer, in io.Reader, opts Options) (Stats, error) {
	opts.Enricher = nil
	return rewrite(ctx, w, in, &opts)
}

func rewrite(ctx context.Context, w io.Writer, in io.Reader, opts *Options) (Stats, error) {
	p := pipeline{source: newSource(in, opts), opts: opts}
	format := opts.MARCFormat
	if format == 0 {
		var err error
		format, err = p.source.detect(ctx)
		if err != nil && !errors.Is(err, io.EOF) {
			return Stats{}, err
		}
		if err == nil && !format.Writable() {
			format = marc.MRK
		}
	}
	writer := marc.NewWriter(w, format)
	p.newSink = func() sink { return &marcSink{opts: opts, writer: writer, records: writer.NewBatch()} }
	err := p.run(ctx)
	if err != nil && p.stats.Written == 0 {
		return p.stats, err
	}
	return p.stats, cmp.Or(err, writer.Close())
}

type marcSink struct {
	opts    *Options
	writer  *marc.Writer
	records *marc.Batch
	out     lod.Output
}

func (s *marcSink) add(ctx context.Context, b *batch, rec *marc.Record) error {
	var crosswalked *marc.Record
	if s.opts.ToMARC21 && !rec.IsMARC21() {
		var err error
		s.out.Reset()
		rec = s.opts.Resolver.Profile.Retag(rec) // the crosswalk has no place for a local tag
		if rec, err = s.opts.Resolver.Bibliographic(&s.out, "marc21", rec); err != nil {
			return err
		}
		b.reportAll(s.out.Problems)
		b.unconverted = append(b.unconverted, s.out.Unconverted...)
		if s.opts.Enricher != nil {
			crosswalked = rec.Clone()
		}
	}
	firstMatch := len(b.matches)
	added, err := b.enrich(ctx, s.opts.Enricher, rec)
	if err = cmp.Or(err, b.objection()); err != nil {
		return err
	}
	err = s.records.Add(rec, b.report)
	if added > 0 && errors.Is(err, marc.ErrTooLong) {
		tag := asProblem(err).Tag
		for i := firstMatch; i < len(b.matches); i++ {
			if b.matches[i].Outcome == lod.Matched {
				b.matches[i].Outcome = lod.Withheld
			}
		}
		added = 0
		if err = s.addUnenriched(b, crosswalked); err == nil {
			b.report(marc.Problem{
				Tag: tag, Code: codeTooLong,
				Message: "with its URIs the record is too long for ISO 2709, so it was written without them: write MARCXML to keep them",
			})
		}
	}
	if err == nil {
		b.stats.Added += added
	}
	return err
}

// addUnenriched parses the record in hand again, unless it was crosswalked. That is
// seldom needed, and so cheaper than keeping a copy of every record.
func (s *marcSink) addUnenriched(b *batch, crosswalked *marc.Record) error {
	if crosswalked != nil {
		return s.records.Add(crosswalked, b.report)
	}
	rec, err := b.raws[b.next].Parse(nil)
	if err != nil {
		return err
	}
	return s.records.Add(rec, b.report)
}

func (s *marcSink) flush() error { return s.writer.WriteBatch(s.records) }

// enrich applies the enricher, if there is one, and returns the number of URIs added.
func (b *batch) enrich(ctx context.Context, enricher *lod.Enricher, rec *marc.Record) (int, error) {
	if enricher == nil {
		return 0, nil
	}
	if b.fault != "" {
		b.report(marc.Problem{Code: codeNotEnriched, Message: "the record was left as it was: " + b.fault})
		b.fault = ""
		return 0, nil
	}
	b.enriching = true
	result, err := enricher.Enrich(ctx, rec)
	b.enriching = false
	b.reportAll(result.Problems)
	for _, m := range result.Matches {
		m.Position = b.position
		b.matches = append(b.matches, m)
	}
	return len(result.Added), err
}
