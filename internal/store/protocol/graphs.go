package protocol

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"iter"
	"mime"
	"net/http"
	"strings"
	"time"

	"github.com/marclod/marclod/internal/store/endpoint"
	"github.com/marclod/marclod/lod/rdf"
)

func (s *Store) graphAt(graph string) *endpoint.Endpoint {
	params := s.graphs.Params()
	params.Set("graph", graph)
	return s.graphs.WithParams(params)
}

// Upload is triples for one request.
type Upload struct {
	// Body is N-Triples.
	Body []byte
	// Replace makes them take the place of what the graph holds.
	Replace bool
	// HasBlanks is set if adding them twice would double some.
	HasBlanks bool
	// Batches is the number of batches that they are made of, if several. Each gets the time of a request.
	Batches int
}

// Write sends triples to a graph. It reports whether the answer is one that only
// a store gives: anything on the way may answer 200.
func (s *Store) Write(ctx context.Context, graph string, u Upload) (acknowledged bool, err error) {
	r := request{
		to: s.graphAt(graph), method: http.MethodPost, body: u.Body,
		// N-Triples is Turtle too, and more stores know that media type.
		header:  http.Header{"Content-Type": {"text/turtle"}},
		timeout: s.opts.Timeout * time.Duration(max(u.Batches, 1)),
	}
	r.take = func(resp *http.Response) *Failure {
		reply := readReply(resp)
		acknowledged = resp.StatusCode != http.StatusOK || bytes.Contains(reply, []byte(`"tripleCount"`)) // Fuseki's
		return webPage(r.to, resp, reply)
	}
	if u.Replace {
		r.method = http.MethodPut
	}
	if u.Replace || !u.HasBlanks {
		err = s.send(ctx, r)
		return acknowledged, err
	}
	r.mayRepeat = func(f *Failure) bool { return f.Unwritten }
	err = s.send(ctx, r)
	if f := FailureOf(err); f.Passing && !f.Unwritten {
		err = fmt.Errorf("%w; the store may have taken the batch, "+
			"and sending it again could double its blank nodes", f)
	}
	return acknowledged, err
}

// Delete removes a graph, if there is one.
func (s *Store) Delete(ctx context.Context, graph string) error {
	r := request{to: s.graphAt(graph), method: http.MethodDelete, header: http.Header{}, timeout: s.opts.Timeout}
	r.take = func(resp *http.Response) *Failure { return webPage(r.to, resp, readReply(resp)) }
	if err := s.send(ctx, r); FailureOf(err).Status != http.StatusNotFound {
		return err
	}
	return nil
}

// Extent says how much of a graph a store gave.
type Extent int

const (
	// Withheld means that the store does not let graphs be read.
	Withheld Extent = iota
	// Partial means that the graph may have more triples than were read.
	Partial
	// Whole is also the extent of a graph that does not exist.
	Whole
)

// Read passes a graph's triples to read, which may stop early. If the answer
// breaks off, read is called again from the start. It is not called if there is no such graph.
func (s *Store) Read(ctx context.Context, graph string, read func(iter.Seq[rdf.Triple])) (Extent, error) {
	extent := Withheld
	r := request{
		to: s.graphAt(graph), method: http.MethodGet, timeout: s.opts.Timeout,
		header: http.Header{
			"Accept":        {"application/n-triples, text/turtle;q=0.9, application/rdf+xml;q=0.5"},
			"Cache-Control": {"no-cache"},
		},
	}
	r.take = func(resp *http.Response) (f *Failure) {
		if resp.StatusCode == http.StatusOK {
			extent, f = readGraph(r.to, resp, graph, read)
		}
		return f
	}
	err := s.send(ctx, r)
	switch FailureOf(err).Status {
	case http.StatusNotFound:
		return Whole, nil
	case http.StatusUnauthorized, http.StatusForbidden, http.StatusMethodNotAllowed, http.StatusNotAcceptable,
		http.StatusNotImplemented:
		return Withheld, nil
	}
	return extent, err
}

func readGraph(
	from *endpoint.Endpoint, resp *http.Response, graph string, read func(iter.Seq[rdf.Triple]),
) (Extent, *Failure) {
	format, isRDF := formatOf(resp.Header.Get("Content-Type"))
	if !isRDF {
		return Withheld, answered(from, resp, readReply(resp), "that is no graph, so this is no store: "+addressAdvice)
	}
	extent := Whole
	if strings.HasPrefix(resp.Header.Get("Server"), "Virtuoso") {
		extent = Partial // it stops at its ResultSetMaxRows, and does not say so
	}
	body := &faultNoter{Reader: resp.Body}
	reader := rdf.NewReader(body, format)
	reader.Base, reader.Lenient = graph, true
	var fault error
	read(func(yield func(rdf.Triple) bool) {
		for t, err := range reader.All() {
			fault = err
			if err != nil || !yield(t) {
				extent = Partial
				return
			}
		}
	})
	switch {
	case fault == nil:
		return extent, nil
	case body.fault != nil:
		return Withheld, &Failure{error: fmt.Errorf("the answer of %v broke off: %w", from, body.fault), Passing: true}
	}
	return Withheld, answered(from, resp, []byte(fault.Error()), "that is no graph: "+addressAdvice)
}

func formatOf(contentType string) (rdf.Format, bool) {
	switch mediaType, _, _ := mime.ParseMediaType(contentType); mediaType {
	case "application/n-triples", "application/n-quads":
		return rdf.NQuads, true
	case "text/turtle", "application/x-turtle", "text/plain":
		return rdf.Turtle, true
	case "application/rdf+xml":
		return rdf.RDFXML, true
	}
	return rdf.NTriples, false
}

// faultNoter tells a broken connection from a malformed answer.
type faultNoter struct {
	io.Reader
	fault error
}

func (r *faultNoter) Read(p []byte) (int, error) {
	n, err := r.Reader.Read(p)
	if !errors.Is(err, io.EOF) {
		r.fault = err
	}
	return n, err
}
