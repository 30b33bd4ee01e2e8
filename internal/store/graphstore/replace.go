package graphstore

import (
	"context"
	"errors"
	"fmt"
	"io"
	"time"
)

// What a failed replacement has left.
const (
	// Unchanged is also the state of a replacement that was never committed.
	Unchanged = "the graph is as it was"
	restored  = "the graph was put back as it was"
	damaged   = "the graph may now be incomplete: run the load again"
)

// grace is how long a request may go on after a replacement is cancelled, so that tidying up comes after it.
const grace = 5 * time.Second

// ReplaceError is the error of a replacement that failed in [Loader.Commit].
type ReplaceError struct {
	Err error
	// State says what has become of the graph.
	State string
}

func (e *ReplaceError) Error() string { return e.Err.Error() + "; " + e.State }

// Unwrap returns the cause.
func (e *ReplaceError) Unwrap() error { return e.Err }

func (l *Loader) replace(ctx context.Context) error {
	if len(l.held) == 0 {
		return errors.New("the input gave no triples, so the graph was not replaced")
	}
	var state string
	staging, err := openStaging(ctx, l.store, l.graph)
	absence, isAbsent := errors.AsType[noStagingError](err)
	isAskedFor := l.store.MayUpdate() && l.opts.UpdateEndpoint != ""
	switch {
	case err == nil:
		state, err = l.replaceByStaging(ctx, staging)
	case isAbsent && !isAskedFor:
		state, err = l.replaceInPlace(ctx, absence)
	default:
		state, err = Unchanged, fmt.Errorf("making a staging graph: %w", err)
	}
	if err == nil {
		return nil
	}
	if state == Unchanged || state == restored {
		l.stats.Triples = 0
	}
	return &ReplaceError{Err: err, State: state}
}

// sendHeld sends the held batches one by one. With replacing, the first takes the place of what the graph holds.
func (l *Loader) sendHeld(ctx context.Context, to *delivery, replacing bool) error {
	bodies, err := l.spool.rewind()
	if err != nil {
		return err
	}
	lingering, stop := withGrace(ctx)
	defer stop()
	for i, b := range l.held {
		if err := ctx.Err(); err != nil {
			return stoppedError{err}
		}
		b.body = make([]byte, b.size)
		if _, err := io.ReadFull(bodies, b.body); err != nil {
			return stoppedError{err}
		}
		u := b.upload()
		u.Replace = replacing && i == 0
		if err := l.send(lingering, to, u, b); err != nil {
			return err
		}
	}
	return nil
}

// stoppedError ends a load between two requests.
type stoppedError struct{ error }

func (e stoppedError) Unwrap() error { return e.error }

// withGrace returns a context that ends a little after ctx does.
func withGrace(ctx context.Context) (context.Context, func()) {
	lingering, cancel := context.WithCancel(context.WithoutCancel(ctx))
	forget := context.AfterFunc(ctx, func() { time.AfterFunc(grace, cancel) })
	return lingering, func() {
		forget()
		cancel()
	}
}
