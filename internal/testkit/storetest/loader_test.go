package storetest_test

import (
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/marclod/marclod/internal/testkit/storetest"
	"github.com/marclod/marclod/lod/publish"
	"github.com/marclod/marclod/lod/rdf"
)

const anything = "?s ?p ?o"

// numbered returns n triples that have the property <x:name>.
func numbered(name string, n int) string {
	var b strings.Builder
	for i := range n {
		fmt.Fprintf(&b, "<https://lib.example/%s%d> <x:%[1]s> \"%[2]d\" .\n", name, i)
	}
	return b.String()
}

// bench is one graph of a store, for one test.
type bench struct {
	t     *testing.T
	store storetest.Store
	graph string
}

// newBench makes a graph that has 40 old triples.
func newBench(t *testing.T, store storetest.Store) bench {
	b := bench{t, store, "https://lib.example/" + url.PathEscape(t.Name())}
	b.reset()
	return b
}

func (b bench) reset() {
	b.t.Helper()
	if _, err := b.load(b.store.URL, publish.LoadOptions{Replace: true}, numbered("old", 40)); err != nil {
		b.t.Fatal(err)
	}
}

// load goes to the store's path on a host, unless that has a path of its own.
func (b bench) load(host string, opts publish.LoadOptions, turtle string) (warnings string, err error) {
	if strings.Count(host, "/") == 2 {
		host += b.store.GraphPath
	}
	opts.Client, opts.RetryWait = &http.Client{}, time.Millisecond
	opts.User, opts.Password = b.store.User, b.store.Password
	opts.OnWarning = func(message string) { warnings += message + "\n" }
	loader, err := publish.NewLoader(host, b.graph, opts)
	if err != nil {
		return "", err
	}
	_ = loader.AddRDF(b.t.Context(), rdf.NewReader(strings.NewReader(turtle), rdf.Turtle), nil) // Commit repeats it
	_, err = loader.Commit(b.t.Context())
	return warnings, err
}

func (b bench) gateway(fault storetest.Fault) string {
	return storetest.Gateway(b.t, b.store.Handler(b.t), fault)
}

func (b bench) holds(name string, n int) bool {
	return b.store.Count(b.t, b.graph, anything) == n && b.store.Count(b.t, b.graph, "?s <x:"+name+"> ?o") == n
}

// expect checks that the graph has only n triples of a name, and that no staging graph is left.
func (b bench) expect(name string, n int) {
	b.t.Helper()
	if !b.holds(name, n) {
		b.t.Errorf("the graph has %d triples, want only %d %s ones", b.store.Count(b.t, b.graph, anything), n, name)
	}
	if left := b.store.StagingGraphs(b.t); len(left) > 0 {
		b.t.Errorf("left %q", left)
	}
}

func checkError(t *testing.T, err error, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if err == nil || !strings.Contains(err.Error(), part) {
			t.Errorf("error %v, want %q in it", err, part)
		}
	}
}

var inBatches = publish.LoadOptions{Replace: true, Batch: 10}

func tryOddTerms(t *testing.T, store storetest.Store) {
	const odd = `<https://lib.example/Léger> <https://lib.example/نام> <https://lib.example/a/../کتاب> .
		<x:s> <x:p> "01"^^<http://www.w3.org/2001/XMLSchema#integer>, "a \"b\"\n"@en-GB, <x:%C3%A9?a=1&b='c'> .
		_:a <x:p> _:b . _:b <x:p> 1 .`
	b := bench{t, store, "https://lib.example/گراف#é"}
	for _, keep := range []bool{false, true} {
		warnings, err := b.load(store.URL, publish.LoadOptions{Replace: true, Batch: 1, KeepBlankNodes: keep}, odd)
		if n := store.Count(t, b.graph, anything); err != nil || warnings != "" || n != 6 {
			t.Errorf("%d triples, error %v, warnings %q", n, err, warnings)
		}
	}
}

func tryLostWrites(t *testing.T, store storetest.Store) {
	for _, answer := range []http.Handler{
		storetest.Answer(200, "text/html", "<h1>Back soon</h1>"),
		storetest.Answer(200, "application/json", `{"status": "queued"}`),
		storetest.Answer(200, "", ""),
		storetest.Answer(204, "", ""),
	} {
		b := newBench(t, store)
		host := b.gateway(func(_ *http.Request, body string) http.Handler {
			if strings.Contains(body, `"25" .`) {
				return answer
			}
			return nil
		})
		_, err := b.load(host, inBatches, numbered("new", 40))
		checkError(t, err, "gateway", "the graph is as it was")
		b.expect("old", 40)
		_, err = b.load(host, publish.LoadOptions{Batch: 10}, numbered("new", 40))
		checkError(t, err, "gateway")
	}
}

// tryFailureAtEachRequest has the store go down at the first request, then at the second, and so on.
func tryFailureAtEachRequest(t *testing.T, store storetest.Store) {
	b := newBench(t, store)
	var allowed atomic.Int64
	host := b.gateway(func(*http.Request, string) http.Handler {
		if allowed.Add(-1) < 0 {
			return storetest.Answer(503, "text/plain", "down")
		}
		return nil
	})
	for requests := int64(0); allowed.Load() <= 0; requests++ {
		allowed.Store(requests)
		_, err := b.load(host, inBatches, numbered("new", 30))
		isOld := b.holds("old", 40)
		switch saysOld := err != nil && strings.Contains(err.Error(), "as it was"); {
		case !isOld && !b.holds("new", 30):
			t.Fatalf("after %d requests the graph is neither old nor new: %v", requests, err)
		case err == nil && isOld, saysOld && !isOld:
			t.Fatalf("after %d requests: old is %t, error %v", requests, isOld, err)
		case !isOld:
			b.reset()
		}
	}
	b.expect("old", 40) // later runs removed what the failed ones could not
}

func tryCopyInDoubt(t *testing.T, store storetest.Store) {
	for _, c := range []struct {
		answer      http.Handler
		want        string
		copies      int64
		keepsStaged bool
	}{
		{storetest.Answer(504, "text/plain", ""), "may still be replacing", 1, true},
		{storetest.Answer(200, "text/html", "<p>Please log in"), "may still be replacing", 1, true},
		{storetest.Answer(204, "", ""), "did not arrive", 1, true},
		{storetest.Answer(500, "text/plain", "deadlock"), "the graph is as it was", 6, false},
	} {
		b := newBench(t, store)
		var copies atomic.Int64
		host := b.gateway(func(_ *http.Request, body string) http.Handler {
			if !strings.HasPrefix(body, "COPY") {
				return nil
			}
			copies.Add(1)
			return c.answer
		})
		_, err := b.load(host, inBatches, numbered("new", 30))
		checkError(t, err, c.want)
		if kept := len(store.StagingGraphs(t)) > 0; kept != c.keepsStaged || copies.Load() != c.copies {
			t.Errorf("%s: %d copies, and the staging graph kept: %t", c.want, copies.Load(), kept)
		}
		b.reset()
		b.expect("old", 40)
	}
}

func tryTwoAtOnce(t *testing.T, store storetest.Store) {
	b := newBench(t, store)
	host := b.gateway(func(_ *http.Request, body string) http.Handler {
		if strings.Contains(body, `"25" .`) {
			if _, err := b.load(store.URL, inBatches, numbered("later", 35)); err != nil {
				t.Error(err)
			}
		}
		return nil
	})
	_, err := b.load(host, inBatches, numbered("earlier", 30))
	checkError(t, err, "another load")
	b.expect("later", 35)
}

func tryWithoutUpdate(t *testing.T, store storetest.Store) {
	b := newBench(t, store)
	host := b.gateway(func(r *http.Request, _ string) http.Handler {
		if r.Header.Get("Content-Type") == "application/sparql-update" {
			return storetest.Answer(403, "text/plain", "no updates")
		}
		return nil
	})
	warnings, err := b.load(host, inBatches, numbered("new", 30))
	if err != nil || !strings.Contains(warnings, "in place") || !strings.Contains(warnings, "no updates") {
		t.Errorf("error %v, warnings %q", err, warnings)
	}
	b.expect("new", 30)

	// An endpoint that was asked for by name is not done without.
	_, err = b.load(host, publish.LoadOptions{Replace: true, UpdateEndpoint: host + "/update"}, numbered("newer", 30))
	checkError(t, err, "no updates", "the graph is as it was")
	b.expect("new", 30)
}

func tryNamedUpdateEndpoint(t *testing.T, store storetest.Store) {
	b := newBench(t, store)
	update := "/update"
	if store.User != "" {
		update = "/sparql-auth"
	}
	// Only the address that was named leads to the service.
	host := b.gateway(func(r *http.Request, _ string) http.Handler {
		if r.URL.Path == update && !r.URL.Query().Has("named") {
			return http.NotFoundHandler()
		}
		return nil
	})
	opts := publish.LoadOptions{Replace: true, UpdateEndpoint: host + update + "?named=1"}
	if warnings, err := b.load(host, opts, numbered("new", 30)); err != nil || warnings != "" {
		t.Errorf("error %v, warnings %q", err, warnings)
	}
	b.expect("new", 30)
}

func tryUpdateEndpointOfAnotherStore(t *testing.T, store storetest.Store) {
	b, other := newBench(t, store), newBench(t, storetest.Oxigraph(t))
	opts := publish.LoadOptions{Replace: true, UpdateEndpoint: other.store.URL + "/update"}
	_, err := b.load(store.URL, opts, numbered("new", 30))
	checkError(t, err, "does not reach", "the graph is as it was")
	b.expect("old", 40)
	other.expect("old", 40)
}

func tryShrinking(t *testing.T, store storetest.Store) {
	b := newBench(t, store)
	warnings, err := b.load(store.URL, inBatches, numbered("new", 3))
	if err != nil || !strings.Contains(warnings, "had 40 triples, and now has 3") {
		t.Errorf("error %v, warnings %q", err, warnings)
	}
	b.expect("new", 3)
}

func tryWrongPassword(t *testing.T, store storetest.Store) {
	b := newBench(t, store)
	b.store.Password = "wrong"
	_, err := b.load(store.URL, inBatches, numbered("new", 30))
	checkError(t, err, "check the user name and the password", "the graph is as it was")
	b.expect("old", 40)
}

func TestVirtuosoWithAGraphTooLargeForATransaction(t *testing.T) {
	const n = 15_000
	store := storetest.Virtuoso(t, "TransactionAfterImageLimit = 200000")
	b := newBench(t, store)
	warnings, err := b.load(store.URL, publish.LoadOptions{Replace: true, Batch: 200}, numbered("new", n))
	if err != nil || !strings.Contains(warnings, "too large for one transaction") {
		t.Errorf("error %v, warnings %q", err, warnings)
	}
	b.expect("new", n)

	// The store gives only the start of a graph, which proves nothing against the rest.
	// Its order is its own, so more is sent than that start can hold.
	warnings, err = b.load(store.URL, publish.LoadOptions{UpdateEndpoint: "none", Batch: 200}, numbered("more", n))
	if err != nil || !strings.Contains(warnings, "only part of the graph") {
		t.Errorf("error %v, warnings %q", err, warnings)
	}
}
