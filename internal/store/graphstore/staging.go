package graphstore

import (
	"context"
	"crypto/rand"
	"crypto/sha256"
	"errors"
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/store/protocol"
	"github.com/marclod/marclod/lod/rdf"
)

const (
	stagingStem = "urn:marclod:staging:"
	// maxRegistered is far more staging graphs than a register ever lists.
	maxRegistered = 100
)

// staging is a graph that is filled out of the way. Each run has its own, and
// lists it in a register, by which the next run finds what a killed one left.
type staging struct {
	store           *protocol.Store
	graph, register string
}

// noStagingError says why a store cannot stage. Nothing has been left in it.
type noStagingError string

func (e noStagingError) Error() string { return string(e) }

// openStaging registers a staging graph for the target, and removes those of earlier runs.
func openStaging(ctx context.Context, store *protocol.Store, target string) (*staging, error) {
	if !store.MayUpdate() {
		return nil, noStagingError("no SPARQL Update endpoint is known")
	}
	digest := sha256.Sum256([]byte(target))
	s := &staging{store: store, register: fmt.Sprintf("%s%x", stagingStem, digest[:8])}
	s.graph = s.register + ":" + strings.ToLower(rand.Text()[:12])
	earlier, err := s.registered(ctx)
	if err != nil {
		return nil, err
	}
	lingering, stop := withGrace(ctx)
	defer stop()
	if err := s.enter(lingering); err != nil {
		return nil, err
	}
	for _, graph := range earlier {
		if err := s.remove(ctx, graph); err != nil {
			_ = s.strikeOff(context.WithoutCancel(ctx), s.graph) // else the next run does it
			return nil, fmt.Errorf("removing %s, which an earlier load left: %w", graph, err)
		}
	}
	return s, nil
}

// enter writes to the register by SPARQL Update, and reads it by the Graph Store
// Protocol. That proves that updates work, and reach the same store.
func (s *staging) enter(ctx context.Context) error {
	err := s.store.Update(ctx, "INSERT DATA "+s.entry(s.graph))
	if f := protocol.FailureOf(err); err != nil && (f.Passing || ctx.Err() != nil) {
		// A store that is only unwell must not be taken for one that cannot stage.
		return fmt.Errorf("%w; to do without, give %q as the update endpoint", err, protocol.NoUpdateService)
	}
	if err != nil {
		return noStagingError(err.Error())
	}
	listed, err := s.registered(ctx)
	if err == nil && slices.Contains(listed, s.graph) {
		return nil
	}
	_ = s.strikeOff(ctx, s.graph) // from wherever it went, if anywhere
	if err != nil {
		return err
	}
	return noStagingError("what the update endpoint is sent does not reach " + s.store.String())
}

func (s *staging) entry(graph string) string {
	return fmt.Sprintf("{ GRAPH <%s> { <%[1]s> <http://purl.org/dc/terms/hasPart> <%s> } }", s.register, graph)
}

// registered returns the staging graphs in the register, and never any other graph.
func (s *staging) registered(ctx context.Context) (graphs []string, err error) {
	extent, err := s.store.Read(ctx, s.register, func(triples iter.Seq[rdf.Triple]) {
		graphs = nil
		for t := range triples {
			if t.Object.IsIRI() && strings.HasPrefix(t.Object.Value(), s.register+":") {
				graphs = append(graphs, t.Object.Value())
			}
			if len(graphs) == maxRegistered {
				return
			}
		}
	})
	if err == nil && extent == protocol.Withheld {
		err = noStagingError(s.store.String() + " does not let a staging graph be read")
	}
	return graphs, err
}

func (s *staging) strikeOff(ctx context.Context, graph string) error {
	return s.store.Update(ctx, "DELETE DATA "+s.entry(graph))
}

func (s *staging) remove(ctx context.Context, graph string) error {
	if err := s.delete(ctx, graph); err != nil {
		return err
	}
	return s.strikeOff(ctx, graph)
}

// delete goes by the Graph Store Protocol, by which Virtuoso removes a graph of any size, if that is allowed.
func (s *staging) delete(ctx context.Context, graph string) error {
	err := s.store.Delete(ctx, graph)
	if f := protocol.FailureOf(err); f.Unwritten && !f.Passing {
		return s.store.Update(ctx, "DROP SILENT GRAPH <"+graph+">")
	}
	return err
}

// checkHeld fails if a later load of the same graph has begun, and so has removed this staging graph.
func (s *staging) checkHeld(ctx context.Context) error {
	listed, err := s.registered(ctx)
	if err == nil && !slices.Contains(listed, s.graph) {
		return errors.New("another load has begun to replace the same graph")
	}
	return err
}

// close removes the staging graph, and the register unless another run is in it.
func (s *staging) close(ctx context.Context) error {
	if err := s.delete(ctx, s.graph); err != nil {
		return err
	}
	listed, err := s.registered(ctx)
	if err != nil {
		return err
	}
	if slices.ContainsFunc(listed, func(graph string) bool { return graph != s.graph }) {
		return s.strikeOff(ctx, s.graph)
	}
	return s.delete(ctx, s.register)
}
