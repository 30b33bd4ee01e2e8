package marclod

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"slices"
	"sync"

	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

// Convert reads MARC records from in and writes them to w as RDF. A record that
// cannot be converted is reported, and counted in [Stats.Skipped]; the error is
// only for what ends the run, such as a failed write or input that is not MARC.
//
// When ctx ends, Convert returns even if in has stalled. That Read is left pending,
// on another goroutine, and its bytes are lost; close the input to end it.
func Convert(ctx context.Context, w io.Writer, in io.Reader, opts Options) (Stats, error) {
	if opts.Converter == nil {
		opts.Converter = opts.defaultModels().auto()
	}
	c := &conversion{writer: rdf.NewWriter(w, opts.Format), model: lod.Complete(opts.Converter)}
	if c.writer.Graph = rdf.IRI(opts.Graph); opts.Graph != "" && c.writer.Graph.IsZero() {
		return Stats{}, fmt.Errorf("the graph name %q is not an absolute IRI", opts.Graph)
	}
	c.outputs.New = func() any { return new(lod.Output) }
	c.pipeline = pipeline{source: newSource(in, &opts), opts: &opts, newSink: func() sink {
		return &rdfSink{conversion: c, triples: c.writer.NewBatch()}
	}}
	err := c.run(ctx)
	ofRecords := c.stats.Triples
	if err == nil {
		err = c.finish(ctx)
	}
	if err != nil && c.stats.Written == 0 {
		return c.stats, err
	}
	closeErr := c.writer.Close()
	switch {
	case closeErr == nil:
	case opts.Format == rdf.RDFJSON || opts.Format == rdf.SVG:
		c.stats.unwrite() // these are written all at once
	default:
		c.stats.Triples = ofRecords // what the model added was in the writer's buffer
	}
	return c.stats, cmp.Or(err, closeErr)
}

// conversion is the state of one call of Convert.
type conversion struct {
	pipeline
	writer *rdf.Writer
	model  lod.Completion
	// outputs gives each worker a buffer that stays in its cache.
	outputs sync.Pool
}

// finish writes what the model has to add once it has seen every record.
func (c *conversion) finish(ctx context.Context) error {
	return c.model.Finish(ctx, func(out *lod.Output) error {
		if err := c.reportLate(out.Problems); err != nil || out.Len() == 0 {
			return err
		}
		c.stats.Triples += out.Len()
		if err := c.writer.Write(out.Subject, out.Triples()); err != nil || c.opts.OnTriples == nil {
			return err
		}
		return c.opts.OnTriples(out.Triples())
	})
}

type rdfSink struct {
	*conversion
	triples *rdf.Batch
	// records holds each record's triples for OnTriples.
	records [][]rdf.Triple
}

func (s *rdfSink) add(ctx context.Context, b *batch, rec *marc.Record) error {
	added, err := b.enrich(ctx, s.opts.Enricher, rec)
	if err != nil {
		return err
	}
	out := s.outputs.Get().(*lod.Output)
	defer s.outputs.Put(out)
	out.Reset()
	commit, err := s.model.Convert(out, rec)
	b.reportAll(out.Problems)
	if err = cmp.Or(err, out.Err(), b.objection()); err != nil {
		return err
	}
	if err := s.triples.Add(out.Subject, out.Triples()); err != nil {
		return err
	}
	if s.opts.OnTriples != nil && out.Len() > 0 {
		s.records = append(s.records, slices.Clone(out.Triples()))
	}
	b.commitLater(commit)
	b.identify(cmp.Or(out.RecordIRI, out.Subject.Value()))
	b.stats.Triples += out.Len()
	b.stats.Added += added
	b.unconverted = append(b.unconverted, out.Unconverted...)
	return nil
}

func (s *rdfSink) flush() error {
	records := s.records
	s.records = nil
	for _, triples := range records {
		if err := s.opts.OnTriples(triples); err != nil {
			return err
		}
	}
	return s.writer.WriteBatch(s.triples)
}
