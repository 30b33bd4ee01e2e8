// Package protocol speaks to one triple store by the SPARQL 1.1 protocols: Graph
// Store, Query and Update. It makes a request again when that is safe, and takes
// no web page for a store's answer.
package protocol

import (
	"cmp"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/marclod/marclod/internal/store/endpoint"
)

// NoUpdateService is the address of the update service that keeps a store to the Graph Store Protocol.
const NoUpdateService = "none"

// Options are those of publish.LoadOptions, which documents them.
type Options struct {
	Client *http.Client
	endpoint.Credentials
	UpdateEndpoint     string
	Timeout, RetryWait time.Duration
}

// Store is the services of one store. It is for one goroutine at a time.
type Store struct {
	opts Options
	// graphs is the Graph Store service. update is nil if no address is known, and query until one has answered.
	graphs, update, query *endpoint.Endpoint
	// queryGuesses are the addresses that are yet to be tried.
	queryGuesses []*endpoint.Endpoint

	reached bool
	retries int
}

// New checks the Graph Store address, which may name the graph but no other. It makes no request.
func New(address, graph string, opts Options) (*Store, error) {
	graphs, err := endpoint.New(address, opts.Client, opts.Credentials)
	if err != nil {
		return nil, err
	}
	if opts.Timeout < 0 || opts.RetryWait < 0 {
		return nil, errors.New("the times must not be negative")
	}
	opts.Timeout = cmp.Or(opts.Timeout, 2*time.Minute)
	opts.RetryWait = cmp.Or(opts.RetryWait, time.Second/2)
	params := graphs.Params()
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
	s := &Store{opts: opts, graphs: graphs.WithParams(params)}
	if err := s.locateServices(); err != nil {
		return nil, fmt.Errorf("the update endpoint: %w", err)
	}
	return s, nil
}

// Retries returns the number of attempts that failed and were made again.
func (s *Store) Retries() int { return s.retries }

// String returns the Graph Store address, without any secret in it.
func (s *Store) String() string { return s.graphs.String() }
