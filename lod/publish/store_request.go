package publish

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
	storeAttempts = 6
	// storeLongestWait is the longest Retry-After that a load sits out.
	storeLongestWait = 10 * time.Minute
)

// storeFailure is a request that failed, and what may be done about it.
type storeFailure struct {
	error
	// passing is set if another attempt could succeed, and unwritten if this one certainly wrote nothing.
	passing, unwritten bool
	wait               time.Duration
}

// send writes one batch, with as many attempts as are safe.
func (l *Loader) send(ctx context.Context, method string, b storeBatch) error {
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
		case attempt == storeAttempts:
			return fmt.Errorf("%w (tried %d times)", f.error, attempt)
		case f.wait > storeLongestWait:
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

func (l *Loader) attempt(ctx context.Context, method string, body []byte) *storeFailure {
	ctx, cancel := context.WithTimeout(ctx, l.opts.Timeout)
	defer cancel()
	// N-Triples is Turtle too, and more stores know that media type.
	resp, err := l.store.do(ctx, method, http.Header{"Content-Type": {"text/turtle"}}, body)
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
		advice = "that is a query or log-in form, so nothing was stored: " + storeRoutes
	}
	message := fmt.Sprintf("%v answered %d %s", l.store, status, http.StatusText(status))
	if said := l.store.excerpt(reply); said != "" {
		message += fmt.Sprintf(" (%q)", said)
	}
	if advice != "" {
		message += "; " + advice
	}
	f := &storeFailure{error: errors.New(message), wait: retryafter.Of(resp.Header)}
	switch status {
	case http.StatusRequestTimeout, http.StatusTooManyRequests:
		f.passing, f.unwritten = true, true
	case http.StatusInternalServerError, http.StatusBadGateway, http.StatusServiceUnavailable, http.StatusGatewayTimeout:
		f.passing = true // a gateway says these even when the store went on to write
	}
	return f
}

func (l *Loader) unanswered(err error) *storeFailure {
	if op, ok := errors.AsType[*net.OpError](err); ok && op.Op == "dial" {
		// A store that has answered before may be restarting; one that has not is more likely a wrong address.
		err = fmt.Errorf("cannot reach %v: %w; check that the store is running, and its host and port", l.store, err)
		return &storeFailure{error: err, passing: l.reached, unwritten: true}
	}
	if !l.reached && errors.Is(err, context.DeadlineExceeded) {
		// Virtuoso's query address never answers a write.
		return &storeFailure{error: fmt.Errorf("no answer from %v in %v; allow more time, or %s", l.store, l.opts.Timeout, storeRoutes)}
	}
	_, untrusted := errors.AsType[*tls.CertificateVerificationError](err)
	return &storeFailure{error: fmt.Errorf("no answer from %v: %w", l.store, err), passing: !untrusted && !errors.Is(err, http.ErrSchemeMismatch)}
}

const storeRoutes = "give the Graph Store address, such as /DATASET/data (Fuseki), /store (Oxigraph) or /sparql-graph-crud-auth (Virtuoso)"

func (l *Loader) advice(resp *http.Response) string {
	switch resp.StatusCode {
	case http.StatusUnauthorized:
		if chooseChallenge(resp.Header.Values("WWW-Authenticate")) == nil {
			return "it offers neither Basic nor Digest (MD5, SHA-256) log-in"
		}
		if l.store.user == "" || l.store.password == "" {
			return "give a user name and a password"
		}
		return "check the user name and the password"
	case http.StatusForbidden:
		return "log in as a user who may write to this graph, and check that the store is not read-only"
	case http.StatusNotFound, http.StatusMethodNotAllowed:
		return storeRoutes
	case http.StatusRequestEntityTooLarge:
		return "choose a smaller batch"
	case http.StatusUnsupportedMediaType:
		return "it does not take Turtle there: " + storeRoutes
	}
	if to, err := resp.Location(); err == nil && resp.StatusCode/100 == 3 {
		to.User, to.RawQuery, to.Fragment = nil, "", ""
		return "redirects are not followed: if you trust " + l.store.excerpt([]byte(to.String())) + ", give that address"
	}
	return ""
}
