// Package storetest has stores for tests to load: the real ones, one in memory, and
// a gateway that fails to order. Its own tests try the command on the real ones.
package storetest

import (
	"encoding/csv"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/testkit/oxigraphtest"
	"github.com/marclod/marclod/internal/testkit/virtuosotest"
)

// Store is a real store that is running.
type Store struct {
	// URL has no path. GraphPath and QueryPath are those that docs/stores.md gives.
	URL, GraphPath, QueryPath string
	User, Password            string
}

// Virtuoso starts one, with the parameters that virtuosotest.Start takes.
func Virtuoso(tb testing.TB, parameters ...string) Store {
	return Store{
		URL: virtuosotest.Start(tb, parameters...), GraphPath: "/sparql-graph-crud-auth", QueryPath: "/sparql",
		User: virtuosotest.User, Password: virtuosotest.Password,
	}
}

// Oxigraph starts one.
func Oxigraph(tb testing.TB) Store {
	return Store{URL: oxigraphtest.Start(tb), GraphPath: "/store", QueryPath: "/query?union-default-graph"}
}

// Select returns the rows that answer a query, without their heading.
func (s Store) Select(tb testing.TB, query string) [][]string {
	tb.Helper()
	form := strings.NewReader(url.Values{"query": {query}}.Encode())
	req, err := http.NewRequestWithContext(tb.Context(), http.MethodPost, s.URL+s.QueryPath, form)
	if err != nil {
		tb.Fatal(err)
	}
	req.Header = http.Header{"Accept": {"text/csv"}, "Content-Type": {"application/x-www-form-urlencoded"}}
	resp, err := http.DefaultClient.Do(req)
	if err != nil {
		tb.Fatal(err)
	}
	defer resp.Body.Close()
	rows, err := csv.NewReader(resp.Body).ReadAll()
	if err != nil || resp.StatusCode != http.StatusOK || len(rows) == 0 {
		tb.Fatalf("%s: %s %q, error %v", query, resp.Status, rows, err)
	}
	return rows[1:]
}

// Count returns the number of matches of a pattern in a graph.
func (s Store) Count(tb testing.TB, graph, pattern string) int {
	tb.Helper()
	rows := s.Select(tb, "SELECT (COUNT(*) AS ?n) { GRAPH <"+graph+"> { "+pattern+" } }")
	n, err := strconv.Atoi(rows[0][0])
	if err != nil {
		tb.Fatal(err)
	}
	return n
}

// StagingGraphs returns the graphs that the loader has made for itself, and not removed.
func (s Store) StagingGraphs(tb testing.TB) []string {
	tb.Helper()
	var graphs []string
	for _, row := range s.Select(tb, "SELECT DISTINCT ?g { GRAPH ?g { ?s ?p ?o } }") {
		if strings.HasPrefix(row[0], "urn:marclod:") {
			graphs = append(graphs, row[0])
		}
	}
	return graphs
}
