package protocol

import (
	"context"
	"strings"

	"github.com/marclod/marclod/internal/store/endpoint"
)

// usualServices returns the names that a store's update and query services have
// beside a Graph Store service with this path.
func usualServices(path string) (update string, queries []string) {
	switch {
	case strings.HasSuffix(path, "/sparql-graph-crud-auth"): // Virtuoso
		return "sparql-auth", []string{"sparql-auth", "sparql"}
	case strings.HasSuffix(path, "/sparql-graph-crud"):
		return "sparql", []string{"sparql"}
	case strings.HasSuffix(path, "/store"): // Oxigraph
		return "update", []string{"query"}
	case strings.HasSuffix(path, "/data") && path != "/data": // Fuseki, where "/data" alone is a dataset's name
		return "update", []string{"sparql", "query"}
	}
	return "", nil
}

func (s *Store) locateServices() (err error) {
	if s.opts.UpdateEndpoint == NoUpdateService {
		return nil
	}
	update, queries := usualServices(s.graphs.Path())
	s.guessQueryServices(s.graphs, queries...)
	if s.opts.UpdateEndpoint == "" {
		if update != "" {
			s.update = s.graphs.Sibling(update)
		}
		return nil
	}
	if s.update, err = s.graphs.Other(s.opts.UpdateEndpoint); err != nil {
		return err
	}
	if strings.HasSuffix(s.update.Path(), "/update") {
		s.guessQueryServices(s.update, "query", "sparql")
	} else {
		s.queryGuesses = append(s.queryGuesses, s.update) // many stores take both at one address
	}
	return nil
}

func (s *Store) guessQueryServices(beside *endpoint.Endpoint, names ...string) {
	for _, name := range names {
		s.queryGuesses = append(s.queryGuesses, beside.Sibling(name))
	}
}

// MayUpdate reports whether an address of an update service was given or guessed.
// Only a trial shows that it is one, and of this store.
func (s *Store) MayUpdate() bool { return s.update != nil }

// CanQuery reports whether the store answers queries. The first call looks for the service.
func (s *Store) CanQuery(ctx context.Context) bool {
	for s.query == nil && len(s.queryGuesses) > 0 {
		guess := s.queryGuesses[0]
		_, err := s.count(ctx, guess, "GRAPH <urn:marclod:nothing> { ?s ?p ?o }")
		switch {
		case err == nil:
			s.query = guess
		case ctx.Err() != nil:
			return false
		}
		s.queryGuesses = s.queryGuesses[1:]
	}
	return s.query != nil
}
