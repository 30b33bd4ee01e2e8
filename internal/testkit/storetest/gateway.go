package storetest

import (
	"bytes"
	"io"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"sync"
	"testing"
)

// Fault sees each request and its body, one at a time. It returns a handler to answer in the store's place, or nil.
type Fault func(r *http.Request, body string) http.Handler

// Gateway returns the URL of a server that stands before a store until the test ends.
func Gateway(tb testing.TB, store http.Handler, fault Fault) string {
	var mu sync.Mutex
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body) // the store refuses what is cut
		r.Body = io.NopCloser(bytes.NewReader(body))
		mu.Lock()
		handler := fault(r, string(body))
		mu.Unlock()
		if handler == nil {
			handler = store
		}
		handler.ServeHTTP(w, r)
	}))
	tb.Cleanup(server.Close)
	return server.URL
}

// Handler returns one that passes requests to the store.
func (s Store) Handler(tb testing.TB) http.Handler {
	target, err := url.Parse(s.URL)
	if err != nil {
		tb.Fatal(err)
	}
	return httputil.NewSingleHostReverseProxy(target)
}

// Answer returns a handler that always gives the same answer.
func Answer(status int, contentType, body string) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", contentType)
		w.WriteHeader(status)
		_, _ = io.WriteString(w, body)
	})
}
