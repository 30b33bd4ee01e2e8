package reconcile_test

import (
	"fmt"
	"net/http"
	"path/filepath"
	"strings"
	"testing"

	"github.com/marclod/marclod/lod/reconcile"
)

func TestReplyWithAnErrorIsNoMiss(t *testing.T) {
	// Each is a sound "no match", with a place for a fault beside it.
	const (
		loc      = `{%s "count":0,"hits":[]}`
		viaf     = `{"searchRetrieveResponse":{%s "numberOfRecords":{"content":0}}}`
		fast     = `{%s "response":{"numFound":0,"docs":[]}}`
		sparql   = `{%s "results":{"bindings":[]}}`
		wiki     = `{%s "query":{"search":[]}}`
		api      = `{%s "q0":{"result":[]}}`
		apiQuery = `{"q0":{%s "result":[]}}`
		manifest = `{"name":"Ours","identifierSpace":"https://lib.example/id/"}`
	)
	for _, tt := range []struct{ service, miss, fault, harmless string }{
		{"loc", loc, `"error":"busy",`, `"error":null,`},
		{"loc", loc, `"status":503,`, `"status":200,`},
		{"viaf", viaf, `"ns1:diagnostics":{"diagnostic":{"message":"General system error"}},`, `"diagnostics":"",`},
		{"fast", fast, `"responseHeader":{"status":500},`, `"responseHeader":{"status":0},`},
		{"fast", fast, `"responseHeader":{"partialResults":true},`, `"responseHeader":{"partialResults":false},`},
		{"fast", fast, `"error":{"msg":"no servers"},`, `"responseHeader":{"params":{"error":"a query"}},`},
		{"wikidata", sparql, `"exception":"timeout",`, ``},
		{"wikidata=/w/api.php", wiki, `"errors":[{"code":"maxlag"}],`, `"errors":[ ],`},
		{"wikidata=/w/api.php", wiki, `"warnings":{"search":{"*":"timed out"}},`, `"warnings":{"main":{"*":"old"}},`},
		{"gnd", apiQuery, `"error":"index unavailable",`, `"error":false,`},
		{"gnd", api, `"code":"/api/status/error",`, `"code":"/api/status/ok","status":"200 OK",`},
		{"", apiQuery, `"error":{"message":"timeout"},`, `"error":{},`},
		{"", api, `"status":"error","message":"invalid query",`, `"status":"ok",`},
		{"", api, `"success":false,`, `"success":true,`},
	} {
		replies := make(chan string, 2)
		replies <- fmt.Sprintf(tt.miss, tt.fault)
		replies <- fmt.Sprintf(tt.miss, tt.harmless)
		close(replies)
		server := newLoopback(t, func(w http.ResponseWriter, r *http.Request) {
			if tt.service == "" && r.Method == http.MethodGet {
				fmt.Fprint(w, manifest)
				return
			}
			fmt.Fprint(w, <-replies)
		})
		opts := reconcile.ServiceOptions{Cache: openTestCache(t, filepath.Join(t.TempDir(), "cache"))}
		name, _, _ := strings.Cut(tt.service, "=")
		h := anyServiceHeading(name, 0)
		_, err := server.service(t, tt.service, opts).Match(t.Context(), h)
		if err == nil || !strings.Contains(err.Error(), "the reply is an error") {
			t.Errorf("%s %s: got %v", tt.service, tt.fault, err)
		}
		wantServiceMatch(t, server.service(t, tt.service, opts), h)
		if len(replies) > 0 {
			t.Errorf("%s %s: the next run did not ask again", tt.service, tt.fault)
		}
	}
}

func TestIncompleteSPARQLReplyIsNoMiss(t *testing.T) {
	s := newLoopback(t, func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("X-SQL-State", "S1TAT")
		fmt.Fprint(w, `{"results":{"bindings":[]}}`)
	}).service(t, "wikidata", reconcile.ServiceOptions{})
	_, err := s.Match(t.Context(), anyServiceHeading("wikidata", 0))
	if err == nil || !strings.Contains(err.Error(), "incomplete") {
		t.Errorf("got %v", err)
	}
}
