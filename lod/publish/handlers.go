package publish

import (
	"net/http"

	"github.com/marclod/marclod/internal/site"
	"github.com/marclod/marclod/internal/site/reconciliation"
	"github.com/marclod/marclod/internal/site/server"
	"github.com/marclod/marclod/lod/index"
)

// Options configures the handlers. The zero value works.
type Options struct {
	// Base is the IRI that the root of the site stands for. The default is the index's.
	Base string
	// Title names the site in its pages and descriptions.
	Title string
	// Prefix is the path under which the site is mounted, such as "/data". The
	// handler puts it before its own links, and takes it off requests that have it.
	Prefix string
	// SPARQL, if set, answers at /-/sparql. See [NewSPARQLProxy].
	SPARQL http.Handler
	// OnError is told why a request failed on the server's side. It may be
	// called from several goroutines at once.
	OnError func(error)
}

// NewHandler returns the whole site: a document for each IRI, the pages, the
// dump, VoID and the reconciliation service. It only reads, and makes no
// request of its own. The index needs its descriptions, and must stay open
// while the handler is in use.
func NewHandler(ix *index.Index, opts Options) http.Handler {
	return server.New(ix, site.Options(opts))
}

// NewReconciliationHandler returns a Reconciliation API 0.2 service, with
// match, suggest and preview. Its endpoint is [Options.Prefix], and it needs
// the paths beneath that too. An entity's id is its IRI; the same service at
// /short leaves the base out. An index of labels only is enough.
func NewReconciliationHandler(ix *index.Index, opts Options) http.Handler {
	return reconciliation.NewHandler(ix, site.Options(opts))
}

// NewDumpHandler returns a handler that streams all the triples, wherever it is
// mounted. The path's ending (.nt, .ttl, .nt.gz, .ttl.gz) or else Accept chooses
// the format. It sends eight dumps at once, and answers 503 to more. It sets its
// own write deadlines, so only a client that stalls for a minute is cut off.
func NewDumpHandler(ix *index.Index, opts Options) http.Handler {
	return server.NewDump(ix, site.Options(opts))
}

// NewVoIDHandler returns a handler that describes the dataset in VoID, wherever
// it is mounted. The path's ending or else Accept chooses the RDF format. The
// description points to the dump and the SPARQL endpoint under
// [Options.Prefix], at /-/dump.nt, /-/dump.ttl and /-/sparql.
func NewVoIDHandler(ix *index.Index, opts Options) http.Handler {
	return server.NewVoID(ix, site.Options(opts))
}
