package protocol

import (
	"context"
	"fmt"
	"io"
	"net/http"
	"time"

	"github.com/marclod/marclod/internal/store/endpoint"
)

const (
	maxAttempts = 6
	// longestWait is the longest Retry-After that is sat out.
	longestWait = 10 * time.Minute
	// maxReply is more than any answer needs, but for a graph.
	maxReply = 64 << 10
)

// request is one thing to ask of a store.
type request struct {
	to     *endpoint.Endpoint
	method string
	header http.Header
	body   []byte
	// timeout bounds the wait for the answer, and then for each further part of it.
	timeout time.Duration
	// mayRepeat tells whether a failure that may pass allows another attempt. If nil, all do.
	mayRepeat func(*Failure) bool
	// take reads an answer whose status means success, and returns why it is none after all.
	take func(resp *http.Response) *Failure
}

// send makes as many attempts as are safe. Its error is that of ctx, or a *Failure.
func (s *Store) send(ctx context.Context, r request) error {
	unwritten := true
	for attempt := 1; ; attempt++ {
		f := s.attempt(ctx, r)
		if f == nil {
			return nil
		}
		unwritten = unwritten && f.Unwritten
		f.Unwritten = unwritten
		switch {
		case ctx.Err() != nil:
			return ctx.Err()
		case !f.Passing, r.mayRepeat != nil && !r.mayRepeat(f):
			return f
		case attempt == maxAttempts:
			f.error = fmt.Errorf("%w (tried %d times)", f.error, attempt)
			return f
		case f.wait > longestWait:
			f.error = fmt.Errorf("%w; it asks to be left alone for %v", f.error, f.wait)
			return f
		}
		s.retries++
		select {
		case <-time.After(max(f.wait, s.opts.RetryWait<<(attempt-1))):
		case <-ctx.Done():
			return ctx.Err()
		}
	}
}

func (s *Store) attempt(ctx context.Context, r request) *Failure {
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	timer := time.AfterFunc(r.timeout, func() { cancel(context.DeadlineExceeded) })
	defer timer.Stop()
	resp, err := r.to.Do(ctx, r.method, r.header, r.body)
	if err != nil {
		return s.unanswered(r, err)
	}
	defer resp.Body.Close()
	s.reached = true
	switch resp.StatusCode {
	case http.StatusOK, http.StatusCreated, http.StatusNoContent:
		resp.Body = watchedBody{resp.Body, func() { timer.Reset(r.timeout) }}
		return r.take(resp)
	}
	return s.refused(r.to, resp)
}

// watchedBody calls a function before each read.
type watchedBody struct {
	io.ReadCloser
	before func()
}

func (b watchedBody) Read(p []byte) (int, error) {
	b.before()
	return b.ReadCloser.Read(p)
}

// readReply returns the start of an answer. One that breaks off is judged by what came.
func readReply(resp *http.Response) []byte {
	reply, _ := io.ReadAll(io.LimitReader(resp.Body, maxReply))
	return reply
}
