// Package sparql forwards queries to a triple store, and guards it against
// anything but one query in standard SPARQL 1.1.
package sparql

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"strconv"
	"time"

	"github.com/marclod/marclod/internal/store/endpoint"
)

// maxQueries are with the store at once; others wait their turn.
const maxQueries = 8

// Options are those of publish.ProxyOptions, which documents them.
type Options struct {
	Client         *http.Client
	User, Password string
	Token          string
	Timeout        time.Duration
	MaxAnswer      int
	OnError        func(error)
}

type proxy struct {
	Options
	store *endpoint.Endpoint
	turns chan struct{}
}

// NewProxy returns a handler that forwards to the store the queries that the guard lets through.
func NewProxy(address string, opts Options) (http.Handler, error) {
	credentials := endpoint.Credentials{User: opts.User, Password: opts.Password, Token: opts.Token}
	store, err := endpoint.New(address, opts.Client, credentials)
	if err != nil {
		return nil, err
	}
	if params := store.Params(); params.Has("query") || params.Has("update") {
		return nil, errors.New("the store's address must not have a query or update parameter")
	}
	if opts.Timeout < 0 || opts.MaxAnswer < 0 {
		return nil, errors.New("the time-out and the size of an answer must not be negative")
	}
	opts.Timeout, opts.MaxAnswer = cmp.Or(opts.Timeout, 30*time.Second), cmp.Or(opts.MaxAnswer, 16<<20)
	return &proxy{opts, store, make(chan struct{}, maxQueries)}, nil
}

func (p *proxy) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	const methods = "GET, HEAD, POST, OPTIONS"
	h := w.Header()
	h.Set("Access-Control-Allow-Origin", "*")
	h.Set("X-Content-Type-Options", "nosniff")
	// A store may answer in HTML, which must not act as a page of this site.
	h.Set("Content-Security-Policy", "default-src 'none'; sandbox")
	h.Set("Vary", "Accept")
	h.Set("Allow", methods)
	if r.Method == http.MethodOptions {
		h.Set("Access-Control-Allow-Methods", methods)
		h.Set("Access-Control-Allow-Headers", "Accept, Content-Type")
		w.WriteHeader(http.StatusNoContent)
		return
	}
	form, refused := readRequest(w, r)
	if refused == nil {
		refused = p.forward(w, r, form)
	}
	if refused != nil {
		http.Error(w, refused.reason, refused.status)
	}
}

func (p *proxy) forward(w http.ResponseWriter, r *http.Request, form url.Values) *refusal {
	ctx, cancel := context.WithTimeout(r.Context(), p.Timeout)
	defer cancel()
	select {
	case p.turns <- struct{}{}:
	case <-ctx.Done():
		w.Header().Set("Retry-After", "5")
		return &refusal{http.StatusServiceUnavailable, "The store is busy."}
	}
	header := http.Header{"Content-Type": {"application/x-www-form-urlencoded"}, "Accept": r.Header.Values("Accept")}
	status, answerHeader, answer, err := p.ask(ctx, header, form)
	<-p.turns // a slow client must not keep a turn
	switch {
	case err != nil && ctx.Err() != nil:
		return &refusal{http.StatusGatewayTimeout, fmt.Sprintf("The store did not answer in %v.", p.Timeout)}
	case err != nil:
		return p.failed(fmt.Errorf("no answer from %v: %w", p.store, err), "The store cannot be reached.")
	case len(answer) > p.MaxAnswer:
		return &refusal{http.StatusBadGateway, fmt.Sprintf("The answer is longer than %d bytes: ask for less, with LIMIT.", p.MaxAnswer)}
	case status == http.StatusBadRequest || status == http.StatusNotAcceptable || status == http.StatusUnprocessableEntity:
		return &refusal{status, "The store says: " + p.store.Excerpt(answer)}
	case status == http.StatusTooManyRequests:
		return &refusal{status, "The store is busy."}
	case status != http.StatusOK:
		return p.failed(fmt.Errorf("%v answered %d (%q)", p.store, status, p.store.Excerpt(answer)), fmt.Sprintf("The store failed, with status %d.", status))
	}
	if refused := checkWhole(form.Get("query"), answerHeader, w.Header()); refused != nil {
		return refused
	}
	w.Header().Set("Content-Type", cmp.Or(answerHeader.Get("Content-Type"), "application/octet-stream"))
	w.Header().Set("Content-Length", strconv.Itoa(len(answer)))
	if r.Method != http.MethodHead {
		_, _ = w.Write(answer) // a client that has left needs no answer
	}
	return nil
}

// ask reads the whole answer, so that one that breaks off is never passed on as whole.
func (p *proxy) ask(ctx context.Context, header http.Header, form url.Values) (int, http.Header, []byte, error) {
	resp, err := p.storeFor(form).Do(ctx, http.MethodPost, header, []byte(form.Encode()))
	if err != nil {
		return 0, nil, nil, err
	}
	defer resp.Body.Close()
	answer, err := io.ReadAll(io.LimitReader(resp.Body, max(int64(p.MaxAnswer), int64(p.MaxAnswer)+1)))
	return resp.StatusCode, resp.Header, answer, err
}

// failed tells the operator the cause, and the public only the reason.
func (p *proxy) failed(cause error, reason string) *refusal {
	if p.OnError != nil {
		p.OnError(cause)
	}
	return &refusal{http.StatusBadGateway, reason}
}
