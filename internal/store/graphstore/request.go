package graphstore

import (
	"bytes"
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"time"

	"github.com/marclod/marclod/internal/web/retryafter"
)

const (
	maxAttempts = 6
	// longestWait is the longest Retry-After that a load sits out.
	longestWait = 10 * time.Minute
)

// failure is a request that failed, and what may be done about it.
type failure struct {
	error
	// passing is set if another attempt could succeed, and unwritten if this one certainly wrote nothing.
	passing, unwritten bool
	wait               time.Duration
}

// send writes one batch, with as many attempts as are safe.
func (l *Loader) send(ctx context.Context, method string, b batch) error {
	repeatable := method == http.MethodPut || !b.hasBlanks
	for attempt := 1; ; attempt++ {
		f := l.attempt(ctx, method, b.body)
		if f == nil {
			l.stats.Triples += b.triples
			l.stats.Requests++
			l.progress()
			return nil
		}
		switch {
		case ctx.Err() != nil:
			return ctx.Err()
		case !f.passing:
			return f.error
		case !repeatable && !f.unwritten:
			return fmt.Errorf("%w; the store may have taken the batch, and sending it again could double its blank nodes", f.error)
		case attempt == maxAttempts:
			return fmt.Errorf("%w (tried %d times)", f.error, attempt)
		case f.wait > longestWait:
			return fmt.Errorf("%w; it asks to be left alone for %v", f.error, f.wait)
		}
		l.stats.Retries++
		select {
		case <-time.After(max(f.wait, l.opts.RetryWait<<(attempt-1))):
		case <-ctx.Done():
			return ctx.Err()
		}
	}
}

func (l *Loader) attempt(ctx context.Context, method string, body []byte) *failure {
	ctx, cancel := context.WithTimeout(ctx, l.opts.Timeout)
	defer cancel()
	// N-Triples is Turtle too, and more stores know that media type.
	resp, err := l.store.Do(ctx, method, http.Header{"Content-Type": {"text/turtle"}}, body)
	if err != nil {
		return l.unanswered(err)
	}
	defer resp.Body.Close()
	l.reached = true
	reply, _ := io.ReadAll(io.LimitReader(resp.Body, 64<<10)) // the status decides
	status, advice := resp.StatusCode, l.advice(resp)
	if status == http.StatusOK || status == http.StatusCreated || status == http.StatusNoContent {
		if !bytes.Contains(bytes.ToLower(reply), []byte("<form")) {
			return nil
		}
		advice = "that is a query or log-in form, so nothing was stored: " + addressAdvice
	}
	message := fmt.Sprintf("%v answered %d %s", l.store, status, http.StatusText(status))
	if said := l.store.Excerpt(reply); said != "" {
		message += fmt.Sprintf(" (%q)", said)
	}
	if advice != "" {
		message += "; " + advice
	}
	f := &failure{error: errors.New(message), wait: retryafter.Of(resp.Header)}
	switch status {
	case http.StatusRequestTimeout, http.StatusTooManyRequests:
		f.passing, f.unwritten = true, true
	case http.StatusInternalServerError, http.StatusBadGateway, http.StatusServiceUnavailable, http.StatusGatewayTimeout:
		f.passing = true // a gateway says these even when the store went on to write
	}
	return f
}

func (l *Loader) unanswered(err error) *failure {
	if op, ok := errors.AsType[*net.OpError](err); ok && op.Op == "dial" {
		// A store that has answered before may be restarting; one that has not is more likely a wrong address.
		err = fmt.Errorf("cannot reach %v: %w; check that the store is running, and its host and port", l.store, err)
		return &failure{error: err, passing: l.reached, unwritten: true}
	}
	if !l.reached && errors.Is(err, context.DeadlineExceeded) {
		// Virtuoso's query address never answers a write.
		return &failure{error: fmt.Errorf("no answer from %v in %v; allow more time, or %s", l.store, l.opts.Timeout, addressAdvice)}
	}
	_, untrusted := errors.AsType[*tls.CertificateVerificationError](err)
	return &failure{error: fmt.Errorf("no answer from %v: %w", l.store, err), passing: !untrusted && !errors.Is(err, http.ErrSchemeMismatch)}
}

const addressAdvice = "give the Graph Store address, such as /DATASET/data (Fuseki), /store (Oxigraph) or /sparql-graph-crud-auth (Virtuoso)"

func (l *Loader) advice(resp *http.Response) string {
	switch resp.StatusCode {
	case http.StatusUnauthorized:
		return l.store.LoginAdvice(resp.Header)
	case http.StatusForbidden:
		return "log in as a user who may write to this graph, and check that the store is not read-only"
	case http.StatusNotFound, http.StatusMethodNotAllowed:
		return addressAdvice
	case http.StatusRequestEntityTooLarge:
		return "choose a smaller batch"
	case http.StatusUnsupportedMediaType:
		return "it does not take Turtle there: " + addressAdvice
	}
	if to, err := resp.Location(); err == nil && resp.StatusCode/100 == 3 {
		to.User, to.RawQuery, to.Fragment = nil, "", ""
		return "redirects are not followed: if you trust " + l.store.Excerpt([]byte(to.String())) + ", give that address"
	}
	return ""
}
