package sparql

import (
	"net/http"
	"net/http/httptest"
	"net/url"
	"testing"

	"github.com/marclod/marclod/internal/testkit/sitetest"
)

func TestProxyRefusesCutAnswers(t *testing.T) {
	for _, c := range []struct {
		query, header, value string
		status               int
	}{
		{"SELECT * {?s ?p ?o}", "X-Other", "100", 200},
		{"SELECT * {?s ?p ?o}", "X-SPARQL-MaxRows", "100", 502},
		{"SELECT * {?s ?p ?o} LIMIT 101", "X-SPARQL-MaxRows", "100", 502},
		{"SELECT * {?s ?p ?o {SELECT ?s {?s ?p ?o} LIMIT 5}}", "X-SPARQL-MaxRows", "100", 502},
		{"SELECT * {?s ?p ?o} # LIMIT 5", "X-SPARQL-MaxRows", "100", 502},
		{"SELECT * {?s ?p ?o} offset 300 limit 100", "X-SPARQL-MaxRows", "100", 200},
		{"SELECT * {?s ?p ?o} LIMIT 5", "X-SQL-State", "S1TAT", 504},
	} {
		store := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
			w.Header().Set(c.header, c.value)
		}))
		proxy, err := NewProxy(store.URL, Options{Client: store.Client()})
		sitetest.Check(t, err)
		w := sitetest.Ask(proxy, "GET /?query="+url.QueryEscape(c.query))
		store.Close()
		if w.Code != c.status || (w.Header().Get("X-SPARQL-MaxRows") == "100") != (c.status == 502) {
			t.Errorf("%s with %s: %d %v", c.query, c.header, w.Code, w.Header())
		}
	}
}
