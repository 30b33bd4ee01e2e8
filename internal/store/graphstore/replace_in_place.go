package graphstore

import (
	"context"
	"errors"
	"fmt"
	"io"
	"iter"
	"net/http"

	"github.com/marclod/marclod/internal/store/protocol"
	"github.com/marclod/marclod/lod/rdf"
)

// maxWholeGraph bounds the bytes of a graph that is replaced by one request, which is held in memory.
const maxWholeGraph = 64 << 20

// replaceInPlace is for a store that cannot stage. It saves what the graph holds,
// to put it back on a failure. With an error it returns the state of the graph.
func (l *Loader) replaceInPlace(ctx context.Context, why noStagingError) (state string, err error) {
	saved, err := l.saveGraph(ctx)
	if err != nil {
		return Unchanged, fmt.Errorf("reading the graph, to be able to put it back: %w", err)
	}
	defer saved.discard()
	writing := newDelivery(l.store, l.graph)
	err = l.overwrite(ctx, writing)
	if err == nil {
		err = l.confirm(context.WithoutCancel(ctx), writing)
	}
	switch {
	case err == nil:
		l.warn(inPlaceWarning(why, saved != nil))
		return "", nil
	case !writing.touched:
		return Unchanged, err
	case saved == nil:
		return damaged, err
	}
	if failure := l.restore(context.WithoutCancel(ctx), saved); failure != nil {
		return damaged, fmt.Errorf("%w; putting the graph back failed too: %w", err, failure)
	}
	return restored, err
}

func inPlaceWarning(why noStagingError, wasSaved bool) string {
	risk := "A failure is undone only if the store still answers."
	if !wasSaved {
		risk = "The old graph could not be read in full, so a failure could not have been undone."
	}
	return "The graph was replaced in place, without a staging graph: " + string(why) + ". " + risk
}

// overwrite uses one request if it may, which most stores take whole or not at all.
func (l *Loader) overwrite(ctx context.Context, to *delivery) error {
	size := 0
	for _, b := range l.held {
		size += b.size
	}
	if l.opts.Batch != 0 || len(l.held) == 1 || size > maxWholeGraph {
		return l.sendHeld(ctx, to, true)
	}
	bodies, err := l.spool.rewind()
	if err != nil {
		return err
	}
	whole := protocol.Upload{Body: make([]byte, size), Replace: true, Batches: len(l.held)}
	if _, err := io.ReadFull(bodies, whole.Body); err != nil {
		return err
	}
	lingering, stop := withGrace(ctx)
	defer stop()
	err = l.send(lingering, to, whole, l.held...)
	switch f := protocol.FailureOf(err); {
	case f.Status == http.StatusRequestEntityTooLarge:
		return l.sendHeld(ctx, to, true)
	case f.Passing:
		return fmt.Errorf("%w; if the graph is too large for one request, choose a batch size", err)
	}
	return err
}

// savedGraph is what a graph held, as N-Triples.
type savedGraph struct {
	spool   *spool
	isEmpty bool
}

func (s *savedGraph) discard() {
	if s != nil {
		s.spool.discard()
	}
}

// saveGraph returns nil if the store does not give the whole graph.
func (l *Loader) saveGraph(ctx context.Context) (*savedGraph, error) {
	saved := &savedGraph{isEmpty: true}
	var failure error
	extent, err := l.store.Read(ctx, l.graph, func(triples iter.Seq[rdf.Triple]) { failure = saved.fill(triples) })
	err = errors.Join(err, failure)
	if err != nil || extent != protocol.Whole {
		saved.discard()
		return nil, err
	}
	return saved, nil
}

func (s *savedGraph) fill(triples iter.Seq[rdf.Triple]) (err error) {
	s.spool.discard()
	if s.spool, err = newSpool(); err != nil {
		return err
	}
	for t := range triples {
		s.isEmpty = false
		t.Subject, t.Object = rereadable(t.Subject), rereadable(t.Object)
		if _, err := io.WriteString(s.spool, t.String()+"\n"); err != nil {
			return err
		}
	}
	return nil
}

// restore loads the saved triples as any others, but with their blank nodes as they were.
func (l *Loader) restore(ctx context.Context, saved *savedGraph) error {
	if saved.isEmpty {
		return l.store.Delete(ctx, l.graph)
	}
	lines, err := saved.spool.rewind()
	if err != nil {
		return err
	}
	opts := Options{Replace: true, KeepBlankNodes: true, Batch: l.opts.Batch}
	back := &Loader{opts: opts, store: l.store, graph: l.graph}
	defer back.Discard()
	if err := back.AddRDF(ctx, rdf.NewReader(lines, rdf.NTriples), nil); err != nil {
		return err
	}
	if err := back.flush(ctx); err != nil {
		return err
	}
	writing := newDelivery(l.store, l.graph)
	if err := back.overwrite(ctx, writing); err != nil {
		return err
	}
	return back.confirm(ctx, writing)
}
