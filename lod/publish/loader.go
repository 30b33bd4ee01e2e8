package publish

import (
	"context"
	"net/http"
	"time"

	"github.com/marclod/marclod/internal/store/graphstore"
	"github.com/marclod/marclod/internal/store/protocol"
	"github.com/marclod/marclod/lod/rdf"
)

// LoadOptions configures [NewLoader].
type LoadOptions struct {
	// Client makes the requests. It is required. Redirects are not followed, whatever it says.
	Client *http.Client
	// User and Password answer the store's challenge, Basic or Digest, if it makes
	// one. The defaults are those in the endpoint's URL.
	User, Password string
	// Token is sent as a bearer token, to the endpoint's own scheme, host and port only.
	Token string
	// Replace makes the load take the place of what the graph holds. The triples
	// then wait in a temporary file, and the store hears nothing until [Loader.Commit].
	// That fills a staging graph and has the store copy it into place, by SPARQL
	// Update. Without that, it saves the old graph, and puts it back on a failure.
	Replace bool
	// UpdateEndpoint is the URL of the store's SPARQL Update service. Queries go there
	// too, or beside it. By default both are looked for where Virtuoso, Oxigraph and
	// Fuseki have them. "none" keeps to the Graph Store Protocol.
	UpdateEndpoint string
	// Batch is the number of triples after which a request ends, at the end of a
	// record. The default is 10,000. A request also ends after 4 MB. If Batch is 0,
	// a replacement without a staging graph sends up to 64 MB as one request.
	Batch int
	// KeepBlankNodes sends blank nodes as they are. A store makes new ones on each
	// request, so loading twice doubles them, and a request that may have been
	// written is not retried. By default they become stable IRIs under /.well-known/genid/.
	KeepBlankNodes bool
	// Base gives those IRIs their scheme and host. The default is the graph's.
	Base string
	// Timeout bounds each request; the default is two minutes.
	Timeout time.Duration
	// RetryWait is the pause before the first of five retries, and doubles for each.
	// The default is half a second. A longer Retry-After is obeyed.
	RetryWait time.Duration
	// OnProgress is given the counts each time the store takes a batch.
	OnProgress func(LoadStats)
	// OnWarning is told, in sentences for people, where a load was less safe or less
	// sure than it can be: a replacement in place, or triples that could not be read back.
	OnWarning func(message string)
}

// LoadStats counts what a store has confirmed.
type LoadStats struct {
	// Triples were sent in Requests that succeeded. A triple that two records share counts twice.
	Triples, Requests int
	// Retries is the number of attempts that failed and were made again.
	Retries int
}

// Loader writes triples to one named graph of a store, by the SPARQL 1.1 Graph
// Store Protocol, and looks in the graph for a triple of each request. It is for
// one goroutine at a time. After an error, every call fails.
type Loader struct {
	loader graphstore.Loader
}

// NewLoader returns a loader for the graph with the given IRI, which is required.
// It makes no request. Finish with [Loader.Commit] or [Loader.Discard].
func NewLoader(endpoint, graph string, opts LoadOptions) (*Loader, error) {
	options := graphstore.Options{
		Options: protocol.Options{
			Client: opts.Client, UpdateEndpoint: opts.UpdateEndpoint, Timeout: opts.Timeout, RetryWait: opts.RetryWait,
		},
		Replace: opts.Replace, Batch: opts.Batch, KeepBlankNodes: opts.KeepBlankNodes, Base: opts.Base,
		OnWarning: opts.OnWarning,
	}
	options.User, options.Password, options.Token = opts.User, opts.Password, opts.Token
	if opts.OnProgress != nil {
		options.OnProgress = func(stats graphstore.Stats) { opts.OnProgress(LoadStats(stats)) }
	}
	loader, err := graphstore.NewLoader(endpoint, graph, options)
	if err != nil {
		return nil, err
	}
	return &Loader{*loader}, nil
}

// Add takes the triples of one record, which stay in one request, and does not
// keep the slice. A blank node belongs to one call.
func (l *Loader) Add(ctx context.Context, triples []rdf.Triple) error {
	return l.loader.Add(ctx, triples)
}

// AddRDF takes a document, whose blank nodes are kept apart from any other's.
// Triples that have one wait in a temporary file until its end. The graph names
// of N-Quads are ignored.
//
// A statement that the reader can pass over goes to onFault, and an error from
// that ends the load. If onFault is nil, any fault does.
func (l *Loader) AddRDF(ctx context.Context, r *rdf.Reader, onFault func(*rdf.SyntaxError) error) error {
	return l.loader.AddRDF(ctx, r, onFault)
}

// Commit sends what is left. With Replace that is everything, and a load of no
// triples is an error that leaves the graph as it was. The counts are right even after an error.
//
// A replacement that fails, or whose ctx ends, tidies up before Commit returns.
// Its error says what has become of the graph.
func (l *Loader) Commit(ctx context.Context) (LoadStats, error) {
	stats, err := l.loader.Commit(ctx)
	return LoadStats(stats), err
}

// Discard abandons what has not been sent. After Commit it does nothing.
func (l *Loader) Discard() { l.loader.Discard() }
