package protocol

import (
	"net/http"
	"strings"
	"testing"
)

func TestServicesAreFoundBesideTheGraphStore(t *testing.T) {
	const host = "http://store.invalid"
	for _, c := range []struct{ path, named, update, queries string }{
		{"/sparql-graph-crud-auth", "", "/sparql-auth", "/sparql-auth /sparql"},
		{"/v/sparql-graph-crud/", "", "/v/sparql", "/v/sparql"},
		{"/store", "", "/update", "/query"},
		{"/a%2Fb/data?graph=x:g", "", "/a%2Fb/update", "/a%2Fb/sparql /a%2Fb/query"},
		{"/data", "", "", ""},
		{"/graphs", "", "", ""},
		{"/store", "none", "", ""},
		{"/graphs", host + "/ds/update", "/ds/update", "/ds/query /ds/sparql"},
		{"/graphs", host + "/ds", "/ds", "/ds"},
	} {
		s, err := New(host+c.path, "x:g", Options{Client: &http.Client{}, UpdateEndpoint: c.named})
		if err != nil {
			t.Fatal(err)
		}
		update, queries := "", []string{}
		if s.MayUpdate() {
			update = s.update.Path()
		}
		for _, guess := range s.queryGuesses {
			queries = append(queries, guess.Path())
		}
		if update != c.update || strings.Join(queries, " ") != c.queries {
			t.Errorf("%s with %q: updates at %q, queries at %q", c.path, c.named, update, queries)
		}
	}
}
