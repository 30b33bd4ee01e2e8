package publish

import (
	"net/http"
	"time"

	"github.com/marclod/marclod/internal/store/sparql"
)

// ProxyOptions configures [NewSPARQLProxy].
type ProxyOptions struct {
	// Client makes the requests to the store. It is required. Redirects are not followed, whatever it says.
	Client *http.Client
	// User and Password answer the store's challenge, Basic or Digest, if it makes
	// one. The defaults are those in the endpoint's URL. Choose a user who may only read.
	User, Password string
	// Token is sent to the store as a bearer token. Choose one that may only read.
	Token string
	// Timeout bounds a query, its answer included. The default is 30 seconds.
	Timeout time.Duration
	// MaxAnswer is the size in bytes of the largest answer passed on. The default is 16 MB.
	MaxAnswer int
	// OnError is told why the store could not answer.
	OnError func(error)
}

// NewSPARQLProxy returns a handler that forwards SPARQL 1.1 queries to the query
// endpoint of a store. It refuses updates, SERVICE, and the extensions by which
// a query can write or run code. Of a request it passes on only the query, its
// graphs and the Accept header. An answer that the store says it has cut is an error.
func NewSPARQLProxy(endpoint string, opts ProxyOptions) (http.Handler, error) {
	return sparql.NewProxy(endpoint, sparql.Options(opts))
}
