package graphstore

import (
	"context"
	"errors"
	"fmt"

	"github.com/marclod/marclod/internal/store/protocol"
)

// graphSizes are numbers of triples. A store that answers no queries leaves them unknown.
type graphSizes struct {
	known       bool
	old, staged int
}

// replaceByStaging fills the staging graph, and has the store copy it over the
// graph. With an error it returns the state of the graph.
func (l *Loader) replaceByStaging(ctx context.Context, s *staging) (state string, err error) {
	// What follows the filling is seen through, even if the load is cancelled.
	lasting := context.WithoutCancel(ctx)
	sizes, err := l.fillStaging(ctx, s)
	if err != nil {
		l.closeStaging(lasting, s, err)
		return Unchanged, err
	}
	lingering, stop := withGrace(ctx)
	defer stop()
	atOnce, err := l.store.Copy(lingering, s.graph, l.graph, sizes.old+l.stats.Triples)
	if err != nil {
		return l.abandonCopy(lasting, s, sizes, atOnce, err), fmt.Errorf("putting the new triples in place: %w", err)
	}
	if err := l.confirmCopy(lasting, sizes); err != nil {
		return "the graph may be old, new or incomplete" + s.kept(), err
	}
	l.closeStaging(lasting, s, nil)
	if !atOnce {
		l.warn("The graph was too large for one transaction, so queries saw part of it while the store copied it. " +
			"To avoid that, raise TransactionAfterImageLimit in virtuoso.ini.")
	}
	if sizes.staged < sizes.old/2 {
		l.warn(fmt.Sprintf("The graph had %d triples, and now has %d. Check that the input was whole.",
			sizes.old, sizes.staged))
	}
	return "", nil
}

func (l *Loader) fillStaging(ctx context.Context, s *staging) (sizes graphSizes, err error) {
	filling := newDelivery(l.store, s.graph)
	if err := l.sendHeld(ctx, filling, false); err != nil {
		return sizes, err
	}
	// Any doubt arises again, and is told, when the graph itself is read.
	if _, err := filling.finish(ctx); err != nil {
		return sizes, err
	}
	sizes.known = l.store.CanQuery(ctx)
	if sizes.known {
		if sizes.staged, err = l.store.Size(ctx, s.graph); err != nil {
			return sizes, err
		}
		if sizes.old, err = l.store.Size(ctx, l.graph); err != nil {
			return sizes, err
		}
	}
	return sizes, s.checkHeld(ctx)
}

func (l *Loader) confirmCopy(ctx context.Context, sizes graphSizes) error {
	copied := newDelivery(l.store, l.graph)
	if err := copied.expect(ctx, l.held); err != nil {
		return err
	}
	if !sizes.known {
		return l.confirm(ctx, copied)
	}
	size, err := l.store.Size(ctx, l.graph)
	if err == nil && size != sizes.staged {
		return fmt.Errorf("the graph has %d triples, where the staging graph has %d", size, sizes.staged)
	}
	return err
}

// abandonCopy returns the state of the graph after a copy that failed, and tidies up if that is safe.
func (l *Loader) abandonCopy(ctx context.Context, s *staging, sizes graphSizes, atOnce bool, cause error) string {
	f := protocol.FailureOf(cause)
	if f.Unfinished {
		// Taking the source away from a copy that still runs could empty the graph.
		return "the store may still be replacing the graph" + s.kept()
	}
	unchanged := f.Unwritten
	if !unchanged && atOnce && sizes.known {
		size, err := l.store.Size(ctx, l.graph)
		unchanged = err == nil && size == sizes.old
	}
	if !unchanged {
		return "the graph may be old, new or incomplete" + s.kept()
	}
	l.closeStaging(ctx, s, nil)
	return Unchanged
}

func (s *staging) kept() string {
	return ": run the load again, which also removes the staging graph " + s.graph
}

// closeStaging tidies up after a filling that ended with the cause, which may be nil.
func (l *Loader) closeStaging(ctx context.Context, s *staging, cause error) {
	tidy := s.close
	_, betweenRequests := errors.AsType[stoppedError](cause)
	gaveUp := errors.Is(cause, context.Canceled) || errors.Is(cause, context.DeadlineExceeded)
	if gaveUp && !betweenRequests {
		// A request that was given up may yet be written, so the register must still lead to it.
		tidy = func(ctx context.Context) error { return s.delete(ctx, s.graph) }
	}
	if err := tidy(ctx); err != nil {
		l.warn(fmt.Sprintf("The staging graph %s may be left in the store until this graph is next replaced: %v",
			s.graph, err))
	}
}
