package publish

import (
	"bytes"
	"errors"
	"io"
	"net/http"
	"time"
)

const (
	maxRequests      = 128
	maxRequestBody   = 1 << 20
	smallRequestBody = 64 << 10
	maxRequestHead   = 64 << 10
	requestQueueing  = 5 * time.Second
)

// NewServer returns a server for the handler with the limits that the open web
// calls for, which are those of "marclod serve": time-outs, bounds on the size of
// a request, and 503 when too many come at once. The handler gets a request only
// when its body has arrived. docs/publishing.md has the figures.
// Set its address, change what you like, and start it.
func NewServer(handler http.Handler) *http.Server {
	return &http.Server{
		Handler:           limitRequests(handler, maxRequests, requestQueueing),
		ReadHeaderTimeout: 10 * time.Second,
		ReadTimeout:       30 * time.Second,
		WriteTimeout:      time.Minute, // a dump renews it as it goes
		IdleTimeout:       time.Minute,
		MaxHeaderBytes:    maxRequestHead,
	}
}

// limitRequests lets a number of requests run at once. Others wait their turn for a while.
//
// A request takes its place only when its body is in, so one that stalls keeps no
// other waiting. Large bodies have places of their own, which bound their memory.
func limitRequests(next http.Handler, limit int, patience time.Duration) http.Handler {
	running, receiving := make(places, limit), make(places, limit)
	return http.MaxBytesHandler(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.ContentLength != 0 {
			body := &receivedBody{Closer: r.Body}
			body.receive(io.LimitReader(r.Body, smallRequestBody+1))
			if body.data.Len() > smallRequestBody {
				if !receiving.take(w, r, patience) {
					return
				}
				defer receiving.release()
				body.receive(r.Body)
			}
			// A body that is too large is left to the handler, which may have its own way to say so.
			if _, isTooLarge := errors.AsType[*http.MaxBytesError](body.err); body.err != nil && !isTooLarge {
				refuse(w, http.StatusRequestTimeout, "The body of the request did not arrive.")
				return
			}
			r.Body = body // r is MaxBytesHandler's copy
		}
		if running.take(w, r, patience) {
			defer running.release()
			next.ServeHTTP(w, r)
		}
	}), maxRequestBody)
}

// places are those of some requests at once.
type places chan struct{}

// take waits for a place. If it gets none, or the client has left, it answers and reports false.
func (p places) take(w http.ResponseWriter, r *http.Request, patience time.Duration) bool {
	if r.Context().Err() == nil {
		select {
		case p <- struct{}{}:
			return true
		case <-r.Context().Done():
		case <-time.After(patience):
		}
	}
	w.Header().Set("Retry-After", "5")
	refuse(w, http.StatusServiceUnavailable, "The server is busy. Try again in a moment.")
	return false
}

func (p places) release() { <-p }

func refuse(w http.ResponseWriter, status int, message string) {
	w.Header().Set("Access-Control-Allow-Origin", "*")
	http.Error(w, message, status)
}

// receivedBody gives what came of a request's body, and then the error that ended it, if any.
type receivedBody struct {
	io.Closer
	data bytes.Buffer
	err  error
}

func (b *receivedBody) receive(from io.Reader) {
	if b.err == nil {
		_, b.err = b.data.ReadFrom(from)
	}
}

func (b *receivedBody) Read(p []byte) (int, error) {
	if b.data.Len() == 0 && b.err != nil {
		return 0, b.err
	}
	return b.data.Read(p)
}
