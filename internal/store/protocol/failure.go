package protocol

import (
	"bytes"
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"net"
	"net/http"
	"strings"
	"time"

	"github.com/marclod/marclod/internal/store/endpoint"
	"github.com/marclod/marclod/internal/web/retryafter"
)

const addressAdvice = "give the Graph Store address, such as /DATASET/data (Fuseki), /store (Oxigraph) " +
	"or /sparql-graph-crud-auth (Virtuoso)"

// Failure is a request that failed, and what may have come of it.
type Failure struct {
	error
	// Status is 0 if there was no answer.
	Status int
	// Passing is set if another attempt could succeed.
	Passing bool
	// Unwritten is set if the request certainly changed nothing.
	Unwritten bool
	// Unfinished is set if the store may still be at work on it.
	Unfinished bool

	wait  time.Duration
	reply []byte
}

// Unwrap returns the cause.
func (f *Failure) Unwrap() error { return f.error }

// FailureOf tells what may have come of a call that returned err. One that was
// cancelled may have done anything, and may go on.
func FailureOf(err error) *Failure {
	if f, ok := errors.AsType[*Failure](err); ok {
		return f
	}
	return &Failure{error: err, Unfinished: true}
}

// answered returns the failure that an answer means.
func answered(from *endpoint.Endpoint, resp *http.Response, reply []byte, advice string) *Failure {
	message := fmt.Sprintf("%v answered %d %s", from, resp.StatusCode, http.StatusText(resp.StatusCode))
	if said := from.Excerpt(reply); said != "" {
		message += fmt.Sprintf(" (%q)", said)
	}
	if advice != "" {
		message += "; " + advice
	}
	return &Failure{error: errors.New(message), Status: resp.StatusCode, reply: reply}
}

// refused returns the failure that an answer without a status of success means.
func (s *Store) refused(from *endpoint.Endpoint, resp *http.Response) *Failure {
	f := answered(from, resp, readReply(resp), s.advice(from, resp))
	f.wait = retryafter.Of(resp.Header)
	switch f.Status {
	case http.StatusRequestTimeout, http.StatusTooManyRequests:
		f.Passing, f.Unwritten = true, true
	case http.StatusInternalServerError, http.StatusServiceUnavailable:
		f.Passing = true
	case http.StatusBadGateway, http.StatusGatewayTimeout:
		f.Passing, f.Unfinished = true, true // a gateway says these even when the store goes on
	case http.StatusBadRequest: // Oxigraph empties a graph before it parses what is to replace it
	default:
		f.Unwritten = f.Status/100 == 3 || f.Status/100 == 4
		f.Unfinished = !f.Unwritten
	}
	return f
}

func (s *Store) advice(from *endpoint.Endpoint, resp *http.Response) string {
	isGraphStore := from.String() == s.String()
	switch status := resp.StatusCode; {
	case status == http.StatusUnauthorized, status == http.StatusForbidden:
		return from.LoginAdvice(resp)
	case status == http.StatusRequestEntityTooLarge:
		return "choose a smaller batch"
	case isGraphStore && (status == http.StatusNotFound || status == http.StatusMethodNotAllowed):
		return addressAdvice
	case isGraphStore && status == http.StatusUnsupportedMediaType:
		return "it does not take Turtle there: " + addressAdvice
	}
	if to, err := resp.Location(); err == nil && resp.StatusCode/100 == 3 {
		to.User, to.RawQuery, to.Fragment = nil, "", ""
		return "redirects are not followed: if you trust " + from.Excerpt([]byte(to.String())) + ", give that address"
	}
	return ""
}

func (s *Store) unanswered(r request, err error) *Failure {
	if op, ok := errors.AsType[*net.OpError](err); ok && op.Op == "dial" {
		// A store that has answered before may be restarting; one that has not is more likely a wrong address.
		err = fmt.Errorf("cannot reach %v: %w; check that the store is running, and its host and port", r.to, err)
		return &Failure{error: err, Passing: s.reached, Unwritten: true}
	}
	if !s.reached && errors.Is(err, context.DeadlineExceeded) {
		// Virtuoso's query address never answers a write.
		err = fmt.Errorf("no answer from %v in %v; allow more time, or %s", r.to, r.timeout, addressAdvice)
		return &Failure{error: err, Unfinished: true}
	}
	_, untrusted := errors.AsType[*tls.CertificateVerificationError](err)
	unsent := untrusted || errors.Is(err, http.ErrSchemeMismatch)
	err = fmt.Errorf("no answer from %v: %w", r.to, err)
	return &Failure{error: err, Passing: !unsent, Unwritten: unsent, Unfinished: !unsent}
}

// webPage returns the failure that an answer is if it was made for a browser, or else nil.
func webPage(from *endpoint.Endpoint, resp *http.Response, reply []byte) *Failure {
	// Virtuoso calls its empty answers HTML.
	isCalledHTML := strings.Contains(resp.Header.Get("Content-Type"), "html") && len(bytes.TrimSpace(reply)) > 0
	lower := bytes.ToLower(reply)
	if !isCalledHTML && !bytes.Contains(lower, []byte("<html")) && !bytes.Contains(lower, []byte("<form")) {
		return nil
	}
	return answered(from, resp, reply, "that is a web page, as from a gateway or a log-in, and no answer of a store: "+
		addressAdvice)
}
