package feed

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/marclod/marclod"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/uri"
)

// convert loads MARC. The name is for a stream that has none of its own.
func (f *Feed) convert(ctx context.Context, in io.Reader, name string, opts marclod.Options) error {
	if opts.Converter == nil {
		var err error
		if opts.Converter, err = marclod.NewConverter("auto", marclod.ModelOptions{Resolver: opts.Resolver}); err != nil {
			return err
		}
	}
	lost := newLosses(opts.Converter)
	opts.Converter = watchedModel{opts.Converter, lost}
	report := opts.OnProblem
	opts.Format = rdf.NTriples // the cheapest to throw away
	opts.OnProgress = func(marclod.Stats) { f.OnProgress() }
	opts.OnProblem = func(p marc.Problem) {
		lost.note(p)
		p.File = cmp.Or(p.File, name)
		if p.Code != codeNotMARC || !f.seen[p.File] {
			report(p)
		}
	}
	opts.OnTriples = func(triples []rdf.Triple) error {
		f.result.MintedUnderDefault = f.result.MintedUnderDefault || strings.HasPrefix(triples[0].Subject.Value(), uri.DefaultBase)
		return f.Loader.Add(ctx, triples)
	}
	stats, err := marclod.Convert(ctx, io.Discard, in, opts)
	addStats(&f.result.Records, stats)
	if errors.Is(err, marc.ErrNotMARC) {
		return fmt.Errorf("%w; nor is it N-Triples, N-Quads, Turtle or RDF/XML", err)
	}
	if err == nil && f.Replacing {
		return lost.check(stats.Records, name)
	}
	return err
}

func addStats(sum *marclod.Stats, s marclod.Stats) {
	sum.Records += s.Records
	sum.Written += s.Written
	sum.Repaired += s.Repaired
	sum.Omitted += s.Omitted
	sum.Skipped += s.Skipped
	sum.Added += s.Added
	if sum.Headings == nil {
		sum.Headings, sum.Unconverted = map[lod.MatchOutcome]int{}, map[string]int{}
	}
	for outcome, n := range s.Headings {
		sum.Headings[outcome] += n
	}
	for tag, n := range s.Unconverted {
		sum.Unconverted[tag] += n
	}
}
