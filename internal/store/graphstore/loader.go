// Package graphstore loads a graph by the SPARQL 1.1 Graph Store Protocol, in
// batches that are safe to send again, and sees that they arrived.
package graphstore

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"net/url"

	"github.com/marclod/marclod/internal/store/protocol"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/uri"
)

const defaultBatch = 10_000

// maxBatchBytes keeps a request under the limits of common stores and gateways.
const maxBatchBytes = 4 << 20

// Options are those of publish.LoadOptions, which documents them.
type Options struct {
	protocol.Options
	Replace        bool
	Batch          int
	KeepBlankNodes bool
	Base           string
	OnProgress     func(Stats)
	OnWarning      func(string)
}

// Stats are those of publish.LoadStats.
type Stats struct{ Triples, Requests, Retries int }

// Loader writes triples to one named graph. After an error, every call fails.
type Loader struct {
	opts  Options
	store *protocol.Store
	graph string
	genid string
	stats Stats

	// writer serialises into pending the batch in hand.
	writer  *rdf.Writer
	pending bytes.Buffer
	batch   batch
	named   []rdf.Triple

	// adding takes the batches as they fill, without Replace.
	adding *delivery
	// spool has the bodies of the held batches, with Replace.
	spool *spool
	held  []batch

	err error
}

// batch is one request.
type batch struct {
	body          []byte
	size, triples int
	hasBlanks     bool
	sample        sample
}

func (b batch) upload() protocol.Upload { return protocol.Upload{Body: b.body, HasBlanks: b.hasBlanks} }

// NewLoader checks the address and the options. It makes no request.
func NewLoader(address, graph string, opts Options) (*Loader, error) {
	store, err := protocol.New(address, graph, opts.Options)
	if err != nil {
		return nil, err
	}
	if graph == "" || rdf.IRI(graph).Value() != graph {
		return nil, errors.New("the graph must be an absolute IRI, such as https://lib.example/graph")
	}
	if opts.Batch < 0 {
		return nil, errors.New("the batch size must not be negative")
	}
	l := &Loader{opts: opts, store: store, graph: graph, adding: newDelivery(store, graph)}
	for _, iri := range []string{opts.Base, graph, uri.DefaultBase} {
		if u, err := url.Parse(iri); err == nil && u.Host != "" && (u.Scheme == "http" || u.Scheme == "https") {
			l.genid = u.Scheme + "://" + u.Host + "/.well-known/genid/"
			break
		}
	}
	return l, nil
}

// Add takes the triples of one record, which stay in one request.
func (l *Loader) Add(ctx context.Context, triples []rdf.Triple) error {
	scope := newBlankScope()
	for _, t := range triples {
		if hasBlankNode(t) {
			scope.add(t)
		}
	}
	return l.fail(l.add(ctx, scope.name(), triples))
}

// add puts triples in the batch, their blank nodes named within the scope, and passes it on when full.
func (l *Loader) add(ctx context.Context, scope string, triples []rdf.Triple) error {
	if err := cmp.Or(l.err, ctx.Err()); err != nil {
		return err
	}
	l.named = l.named[:0]
	for _, t := range triples {
		l.named = append(l.named, rdf.Triple{Subject: l.nameBlank(scope, t.Subject), Predicate: t.Predicate, Object: l.nameBlank(scope, t.Object)})
	}
	if l.writer == nil {
		l.writer = rdf.NewWriter(&l.pending, rdf.NTriples)
	}
	if err := l.writer.Write(rdf.Term{}, l.named); err != nil {
		return err
	}
	l.batch.sample = chooseSample(l.batch.sample, l.named)
	l.batch.triples += len(triples)
	if l.batch.triples < cmp.Or(l.opts.Batch, defaultBatch) && l.pending.Len() < maxBatchBytes {
		return nil
	}
	return l.flush(ctx)
}

func (l *Loader) nameBlank(scope string, t rdf.Term) rdf.Term {
	switch {
	case !t.IsBlank():
		return t
	case l.opts.KeepBlankNodes:
		l.batch.hasBlanks = true
		return rdf.Blank(scope + t.Value())
	}
	return rdf.IRI(l.genid + scope + t.Value())
}

func (l *Loader) flush(ctx context.Context) (err error) {
	if l.batch.triples == 0 {
		return nil
	}
	if err := l.writer.Close(); err != nil {
		return err
	}
	b, body := l.batch, l.pending.Bytes()
	// The buffer is not used again: a transport may read a body after the answer has come.
	l.writer, l.batch, l.pending = nil, batch{}, bytes.Buffer{}
	if !l.opts.Replace {
		b.body = body
		return l.send(ctx, l.adding, b.upload(), b)
	}
	if l.spool == nil {
		if l.spool, err = newSpool(); err != nil {
			return err
		}
	}
	b.size = len(body)
	l.held = append(l.held, b)
	_, err = l.spool.Write(body)
	return err
}

// send makes one request of the batches, and counts them once the store has them.
func (l *Loader) send(ctx context.Context, to *delivery, u protocol.Upload, batches ...batch) error {
	if err := to.send(ctx, u, batches); err != nil {
		return err
	}
	for _, b := range batches {
		l.stats.Triples += b.triples
	}
	l.stats.Requests++
	l.stats.Retries = l.store.Retries()
	if l.opts.OnProgress != nil {
		l.opts.OnProgress(l.stats)
	}
	return nil
}

// Commit sends what is left, which with Replace is everything.
func (l *Loader) Commit(ctx context.Context) (Stats, error) {
	defer l.Discard()
	err := l.err
	if err == nil {
		err = l.flush(ctx)
	}
	switch {
	case err != nil:
	case l.opts.Replace:
		err = l.replace(ctx)
	default:
		err = l.confirm(ctx, l.adding)
	}
	l.stats.Retries = l.store.Retries()
	return l.stats, err
}

// confirm ends a delivery, and takes off the count what the store turns out not to have.
func (l *Loader) confirm(ctx context.Context, d *delivery) error {
	doubt, err := d.finish(ctx)
	if err != nil {
		l.stats.Triples -= d.unconfirmedTriples()
	}
	if doubt != "" {
		l.warn(doubt)
	}
	return err
}

// Discard abandons what has not been sent. After Commit it does nothing.
func (l *Loader) Discard() {
	l.spool.discard()
	l.spool, l.err = nil, cmp.Or(l.err, errors.New("the load is already committed or discarded"))
}

func (l *Loader) fail(err error) error {
	l.err = cmp.Or(l.err, err)
	return l.err
}

func (l *Loader) warn(message string) {
	if l.opts.OnWarning != nil {
		l.opts.OnWarning(message)
	}
}
