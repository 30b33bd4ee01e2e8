package storetest_test

import (
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/testkit/sitetest"
	"github.com/marclod/marclod/internal/testkit/storetest"
	"github.com/marclod/marclod/internal/testkit/virtuosotest"
	"github.com/marclod/marclod/lod/publish"
)

func askProxy(t *testing.T, store storetest.Store, params url.Values) (status int, lines []string) {
	proxy, err := publish.NewSPARQLProxy(store.URL+store.QueryPath, publish.ProxyOptions{Client: &http.Client{}})
	sitetest.Check(t, err)
	w := sitetest.Ask(proxy, "GET /?"+params.Encode(), "Accept", "text/csv")
	return w.Code, strings.Split(strings.TrimSpace(w.Body.String()), "\n")
}

func tryProxyDatasets(t *testing.T, store storetest.Store) {
	one, other := bench{t, store, "x:one"}, bench{t, store, "x:other"}
	for b, n := range map[bench]int{one: 3, other: 5} {
		_, err := b.load(store.URL, publish.LoadOptions{}, numbered("set", n))
		sitetest.Check(t, err)
	}
	const count, where = "SELECT (COUNT(DISTINCT ?s) AS ?n) ", "{ ?s <x:set> ?o }"
	for _, c := range []struct {
		params url.Values
		want   string
	}{
		{url.Values{"query": {count + where}}, "5"},
		{url.Values{"query": {count + where}, "default-graph-uri": {one.graph}}, "3"},
		{url.Values{"query": {count + "from <x:one> " + where}}, "3"},
		{url.Values{"query": {count + "{ GRAPH ?g " + where + " }"}, "named-graph-uri": {one.graph}}, "3"},
	} {
		if status, lines := askProxy(t, store, c.params); status != http.StatusOK || lines[len(lines)-1] != c.want {
			t.Errorf("%v: %d %q, want %s", c.params, status, lines, c.want)
		}
	}
}

func tryProxyCut(t *testing.T, store storetest.Store) {
	b := bench{t, store, "x:long"}
	_, err := b.load(store.URL, publish.LoadOptions{}, numbered("row", virtuosotest.MaxRows+1))
	sitetest.Check(t, err)
	const query = "SELECT ?s { GRAPH <x:long> { ?s ?p ?o } }"
	maxRows := strconv.Itoa(virtuosotest.MaxRows)
	status, lines := askProxy(t, store, url.Values{"query": {query}})
	if status != http.StatusBadGateway || !strings.Contains(lines[0], "cut the answer at "+maxRows) {
		t.Errorf("without a limit: %d %q", status, lines[0])
	}
	status, lines = askProxy(t, store, url.Values{"query": {query + " LIMIT " + maxRows}})
	if status != http.StatusOK || len(lines) != 1+virtuosotest.MaxRows {
		t.Errorf("a whole page: %d, %d lines", status, len(lines))
	}
}
