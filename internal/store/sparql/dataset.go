package sparql

import (
	"net/url"
	"slices"

	"github.com/marclod/marclod/internal/store/endpoint"
)

// unionParam has Oxigraph take all its named graphs for the default one, which is otherwise empty.
const unionParam = "union-default-graph"

// storeFor leaves the union out for a query that chooses its own graphs. With it,
// Oxigraph would refuse the parameters that name graphs, and override FROM.
func (p *proxy) storeFor(form url.Values) *endpoint.Endpoint {
	params := p.store.Params()
	if !params.Has(unionParam) || !choosesGraphs(form) {
		return p.store
	}
	params.Del(unionParam)
	return p.store.WithParams(params)
}

func choosesGraphs(form url.Values) bool {
	tokens, _ := tokenize(form.Get("query")) // the guard has passed it
	hasFrom := slices.ContainsFunc(tokens, func(t token) bool { return t.isOneOf(" FROM ") })
	return hasFrom || form.Has("default-graph-uri") || form.Has("named-graph-uri")
}
