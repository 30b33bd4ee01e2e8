package publish

import (
	"net/http"
	"time"
)

const (
	maxRequests     = 128
	maxRequestBody  = 1 << 20
	maxRequestHead  = 64 << 10
	requestQueueing = 5 * time.Second
)

// NewServer returns a server for the handler with the limits that the open web
// calls for, which are those of "marclod serve": time-outs, bounds on the size of
// a request, and 503 when too many come at once. docs/publishing.md has the figures.
// Set its address, change what you like, and start it.
func NewServer(handler http.Handler) *http.Server {
	return &http.Server{
		Handler:           http.MaxBytesHandler(limitRequests(handler, maxRequests, requestQueueing), maxRequestBody),
		ReadHeaderTimeout: 10 * time.Second,
		ReadTimeout:       30 * time.Second,
		WriteTimeout:      time.Minute, // a dump renews it as it goes
		IdleTimeout:       time.Minute,
		MaxHeaderBytes:    maxRequestHead,
	}
}

// limitRequests lets a number of requests run at once. Others wait their turn for a while.
func limitRequests(next http.Handler, limit int, patience time.Duration) http.Handler {
	running := make(chan struct{}, limit)
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		select {
		case running <- struct{}{}:
			defer func() { <-running }()
			next.ServeHTTP(w, r)
		case <-r.Context().Done():
		case <-time.After(patience):
			w.Header().Set("Access-Control-Allow-Origin", "*")
			w.Header().Set("Retry-After", "5")
			http.Error(w, "The server is busy. Try again in a moment.", http.StatusServiceUnavailable)
		}
	})
}
