// Package graphstore loads a graph by the SPARQL 1.1 Graph Store Protocol, in
// batches that are safe to send again.
package graphstore

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"time"

	"github.com/marclod/marclod/internal/store/endpoint"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/uri"
)

// maxBatchBytes keeps a request under the limits of common stores and gateways.
const maxBatchBytes = 4 << 20

// Options are those of publish.LoadOptions, which documents them.
type Options struct {
	Client             *http.Client
	User, Password     string
	Replace            bool
	Batch              int
	KeepBlankNodes     bool
	Base               string
	Timeout, RetryWait time.Duration
	OnProgress         func(Stats)
}

// Stats are those of publish.LoadStats.
type Stats struct{ Triples, Requests, Retries int }

// Loader writes triples to one named graph. After an error, every call fails.
type Loader struct {
	opts  Options
	store *endpoint.Endpoint
	genid string
	stats Stats

	// writer serialises into pending the batch in hand.
	writer  *rdf.Writer
	pending bytes.Buffer
	batch   batch
	named   []rdf.Triple

	// spool has the bodies of the held batches, with Replace.
	spool *spool
	held  []batch

	reached bool
	err     error
}

// batch is one request.
type batch struct {
	body          []byte
	size, triples int
	hasBlanks     bool
}

// NewLoader checks the address and the options. It makes no request.
func NewLoader(address, graph string, opts Options) (*Loader, error) {
	store, err := endpoint.New(address, opts.Client, opts.User, opts.Password)
	if err != nil {
		return nil, err
	}
	if graph == "" || rdf.IRI(graph).Value() != graph {
		return nil, errors.New("the graph must be an absolute IRI, such as https://lib.example/graph")
	}
	if opts.Batch < 0 || opts.Timeout < 0 || opts.RetryWait < 0 {
		return nil, errors.New("the batch size and the times must not be negative")
	}
	params := store.Params()
	for name, values := range params {
		lower := strings.ToLower(name)
		if lower != "graph" && lower != "graph-uri" && lower != "default" {
			continue
		}
		if lower == "default" || slices.ContainsFunc(values, func(v string) bool { return v != "" && v != graph }) {
			return nil, fmt.Errorf("the store's address names another graph: take its %q parameter off", lower)
		}
		params.Del(name)
	}
	params.Set("graph", graph)
	store.SetParams(params)

	opts.Batch, opts.Timeout = cmp.Or(opts.Batch, 10_000), cmp.Or(opts.Timeout, 2*time.Minute)
	opts.RetryWait = cmp.Or(opts.RetryWait, time.Second/2)
	l := &Loader{opts: opts, store: store}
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
	if l.batch.triples += len(triples); l.batch.triples < l.opts.Batch && l.pending.Len() < maxBatchBytes {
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
		return l.send(ctx, http.MethodPost, b)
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

// Commit sends what is left, which with Replace is everything.
func (l *Loader) Commit(ctx context.Context) (Stats, error) {
	defer l.Discard()
	err := l.err
	if err == nil {
		err = l.flush(ctx)
	}
	if err == nil && l.opts.Replace {
		err = l.replace(ctx)
	}
	return l.stats, err
}

func (l *Loader) replace(ctx context.Context) error {
	if len(l.held) == 0 {
		return errors.New("the input gave no triples, so the graph was not replaced")
	}
	bodies, err := l.spool.rewind()
	if err != nil {
		return err
	}
	method := http.MethodPut
	for _, b := range l.held {
		b.body = make([]byte, b.size)
		if _, err := io.ReadFull(bodies, b.body); err != nil {
			return err
		}
		if err := l.send(ctx, method, b); err != nil {
			if method == http.MethodPut && l.reached {
				return fmt.Errorf("replacing the graph: %w", err)
			}
			return err
		}
		method = http.MethodPost
	}
	return nil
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

func (l *Loader) progress() {
	if l.opts.OnProgress != nil {
		l.opts.OnProgress(l.stats)
	}
}
