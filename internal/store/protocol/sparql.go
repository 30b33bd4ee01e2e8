package protocol

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"strconv"
	"time"

	"github.com/marclod/marclod/internal/store/endpoint"
)

const (
	sparqlResults = "application/sparql-results+json"
	// triplesPerTimeout are allowed the time of one request, where a store works through a whole graph.
	triplesPerTimeout = 100_000
)

// Matches reports whether a triple pattern, in SPARQL, matches anything in a graph. It needs [Store.CanQuery].
func (s *Store) Matches(ctx context.Context, graph, pattern string) (bool, error) {
	// Virtuoso answers ASK in a form of its own.
	n, err := s.count(ctx, s.query, fmt.Sprintf("SELECT * { GRAPH <%s> { %s } } LIMIT 1", graph, pattern))
	return n > 0, err
}

// Size returns the number of triples in a graph. It needs [Store.CanQuery].
func (s *Store) Size(ctx context.Context, graph string) (int, error) {
	return s.count(ctx, s.query, "GRAPH <"+graph+"> { ?s ?p ?o }")
}

func (s *Store) count(ctx context.Context, to *endpoint.Endpoint, where string) (int, error) {
	n := 0
	form := url.Values{"query": {"SELECT (COUNT(*) AS ?n) WHERE { " + where + " }"}}
	r := request{
		to: to, method: http.MethodPost, body: []byte(form.Encode()), timeout: s.opts.Timeout,
		header: http.Header{"Content-Type": {"application/x-www-form-urlencoded"}, "Accept": {sparqlResults}},
	}
	r.take = func(resp *http.Response) *Failure {
		reply, ok := readReply(resp), false
		n, ok = readCount(reply)
		switch {
		case resp.Header.Get("X-SQL-State") != "": // Virtuoso gives what it had when its time ran out
			return answered(to, resp, nil, "it ran out of time, and its count is not whole")
		case !ok:
			return answered(to, resp, reply, "that is no answer to a query")
		}
		return nil
	}
	err := s.send(ctx, r)
	return n, err
}

func readCount(reply []byte) (n int, ok bool) {
	var answer struct {
		Results struct {
			Bindings []struct{ N struct{ Value string } }
		}
	}
	if json.Unmarshal(reply, &answer) != nil || len(answer.Results.Bindings) != 1 {
		return 0, false
	}
	n, err := strconv.Atoi(answer.Results.Bindings[0].N.Value)
	return n, err == nil
}

// Update runs an update that does no harm if it runs twice. It needs [Store.MayUpdate].
func (s *Store) Update(ctx context.Context, update string) error {
	return s.send(ctx, s.updateRequest(update))
}

func (s *Store) updateRequest(update string) request {
	return request{
		to: s.update, method: http.MethodPost, body: []byte(update), timeout: s.opts.Timeout,
		// Not a form, which Fuseki answers with a web page.
		header: http.Header{"Content-Type": {"application/sparql-update"}, "Accept": {sparqlResults + ", */*;q=0.1"}},
		take: func(resp *http.Response) *Failure {
			reply := readReply(resp)
			if webPage(s.update, resp, reply) == nil {
				return nil
			}
			f := answered(s.update, resp, reply, "that is a web page, and no answer to an update")
			f.Unfinished = true // it may be a gateway's way to say that it gave up waiting
			return f
		},
	}
}

// Copy makes one graph the same as another. Triples is the size of the two together.
// It reports whether the store was left to do that in one transaction. It needs [Store.MayUpdate].
//
// There is no Move: if a MOVE is ever repeated, Virtuoso empties the graph that it has just filled.
func (s *Store) Copy(ctx context.Context, from, to string, triples int) (atOnce bool, err error) {
	isTooLarge := func(f *Failure) bool { return bytes.Contains(f.reply, []byte("Error SR325")) }
	r := s.updateRequest(fmt.Sprintf("COPY <%s> TO <%s>", from, to))
	r.timeout *= time.Duration(1 + triples/triplesPerTimeout)
	r.mayRepeat = func(f *Failure) bool { return !f.Unfinished && !isTooLarge(f) }
	err = s.send(ctx, r)
	if !isTooLarge(FailureOf(err)) {
		return true, err
	}
	// Virtuoso has undone a transaction that passed its TransactionAfterImageLimit. This commits row by row.
	r.body = append([]byte("DEFINE sql:log-enable 3 "), r.body...)
	return false, s.send(ctx, r)
}
