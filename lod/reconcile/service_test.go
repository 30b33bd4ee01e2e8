package reconcile_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/marclod/marclod/internal/testkit/testenv"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/reconcile"
)

// Every reply in the service tests is constructed from the services'
// documentation, unless it comes from recordedReply.
func recordedReply(t *testing.T, name string) string {
	return string(testenv.ReadShared(t, "reference/services/"+name))
}

const (
	locNamesURI    = "http://id.loc.gov/authorities/names/"
	locSubjectsURI = "http://id.loc.gov/authorities/subjects/"
	locNoHits      = `{"count":0,"hits":[]}`
)

// loopback is a stand-in for a service, which counts its requests.
type loopback struct {
	*httptest.Server
	requests atomic.Int32
}

func newLoopback(t *testing.T, handler http.HandlerFunc) *loopback {
	l := &loopback{}
	l.Server = httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		l.requests.Add(1)
		handler(w, r)
	}))
	t.Cleanup(l.Close)
	return l
}

func replyWith(status int, body string) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		w.WriteHeader(status)
		fmt.Fprint(w, body)
	}
}

// service returns a client of l that does not pause. The name "" is the Reconciliation API.
func (l *loopback) service(t *testing.T, name string, opts reconcile.ServiceOptions) *reconcile.Service {
	t.Helper()
	opts.Client, opts.Interval, opts.RetryWait = l.Client(), time.Nanosecond, time.Nanosecond
	name, path, _ := strings.Cut(name, "=")
	s, err := reconcile.NewService(strings.TrimPrefix(name+"="+l.URL+path, "="), opts)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// wantServiceMatch compares all candidates but the near ones, as "[!]reason URI things".
func wantServiceMatch(t *testing.T, s *reconcile.Service, h lod.Heading, want ...string) {
	t.Helper()
	candidates, err := s.Match(t.Context(), h)
	if err != nil {
		t.Fatalf("%+v: %v", h, err)
	}
	var got []string
	for i, c := range candidates {
		if c.Score <= 0 || c.Score > 1 || i > 0 && (c.Certain || c.Score > candidates[i-1].Score) {
			t.Errorf("%+v: candidate %d is out of order: %+v", h, i, c)
		}
		line := strings.Join(strings.Fields(c.Reason+" "+c.URI+" "+strings.Join(c.Things, " ")), " ")
		if c.Certain {
			line = "!" + line
		}
		if !strings.HasPrefix(line, "near") {
			got = append(got, line)
		}
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("%+v (-want +got):\n%s", h, diff)
	}
}

// anyServiceHeading returns the nth of some headings that a service asks about.
func anyServiceHeading(name string, n int) lod.Heading {
	h := lod.Heading{Label: fmt.Sprint("Holm, Aino ", strings.Repeat("x", n)), Type: lod.Person}
	switch name {
	case "fast":
		h.Vocabulary = "fast"
	case "wikidata":
		h.Authorities = []string{fmt.Sprintf("%sn790434%02d", locNamesURI, n)}
	}
	return h
}

func TestServiceFailuresAreErrorsAndNotCached(t *testing.T) {
	failures := map[string]struct {
		handler  http.HandlerFunc
		message  string
		attempts int32
	}{
		"403":         {replyWith(403, "{}"), "HTTP 403", 1},
		"404":         {replyWith(404, `{"message":"no Route matched with those values"}`), "HTTP 404", 1},
		"429":         {replyWith(429, ""), "HTTP 429", 3},
		"500":         {replyWith(500, ""), "HTTP 500", 3},
		"empty":       {replyWith(200, ""), "empty", 1},
		"HTML":        {replyWith(200, "<!DOCTYPE html><p>Wait"), "HTML", 1},
		"cut short":   {replyWith(200, `{"hits":[`), "not JSON", 1},
		"other shape": {replyWith(200, `{"error":"busy"}`), "the reply is", 1},
		"array":       {replyWith(200, `[1]`), "another shape", 1},
		"null":        {replyWith(200, `null`), "the reply is", 1},
		"hang": {func(_ http.ResponseWriter, r *http.Request) {
			_, _ = io.Copy(io.Discard, r.Body)
			<-r.Context().Done()
		}, "no reply within", 0},
	}
	cache := openTestCache(t, t.TempDir()+"/cache")
	for _, name := range []string{"loc", "viaf", "fast", "wikidata", "gnd", ""} {
		for kind, failure := range failures {
			if name == "viaf" && kind == "empty" {
				continue // its way to say "no match"
			}
			t.Run(name+"/"+kind, func(t *testing.T) {
				server, opts := newLoopback(t, failure.handler), reconcile.ServiceOptions{Cache: cache}
				if kind == "hang" {
					opts.Timeout = 5 * time.Millisecond
				}
				for range 2 { // the second run would find what the first had cached
					s := server.service(t, name, opts)
					for n := range 6 {
						got, err := s.Match(t.Context(), anyServiceHeading(name, n))
						if got != nil || err == nil || !strings.Contains(err.Error(), failure.message) {
							t.Fatalf("got %v, %v; want an error with %q", got, err, failure.message)
						}
						if stopped := errors.Is(err, reconcile.ErrServiceUnavailable); stopped != (n >= 2) {
							t.Errorf("heading %d: %v", n, err)
						}
					}
				}
				if got, want := server.requests.Load(), 2*3*failure.attempts; want > 0 && got != want {
					t.Errorf("%d requests, want %d", got, want)
				}
			})
		}
	}
}

func TestServiceAsksOnceAndOneAtATime(t *testing.T) {
	var busy atomic.Int32
	server := newLoopback(t, func(w http.ResponseWriter, _ *http.Request) {
		if busy.Add(1) > 1 {
			t.Error("two requests at once")
		}
		time.Sleep(time.Millisecond)
		busy.Add(-1)
		fmt.Fprint(w, locNoHits)
	})
	s := server.service(t, "loc", reconcile.ServiceOptions{})
	var workers sync.WaitGroup
	for n := range 40 {
		workers.Go(func() {
			if _, err := s.Match(t.Context(), anyServiceHeading("loc", n%4)); err != nil {
				t.Error(err)
			}
		})
	}
	workers.Wait()
	if got := server.requests.Load(); got != 4 {
		t.Errorf("%d requests for 4 headings", got)
	}
}

func TestServiceScope(t *testing.T) {
	server := newLoopback(t, replyWith(500, ""))
	for _, name := range []string{"loc", "viaf", "fast", "wikidata", "gnd"} {
		s := server.service(t, name, reconcile.ServiceOptions{})
		for _, h := range []lod.Heading{
			{Label: "Boats", Type: lod.Topic, Vocabulary: "mesh"},
			{Label: "Boats", Type: lod.Topic},
			{Label: "Holm, Aino", Type: lod.Person, Vocabulary: "local"},
			{Label: "Pain", Type: lod.Topic, Language: "fr"},
			{Label: "Maps", Type: lod.Subdivision, Vocabulary: "lcsh"},
			{Label: " ?. ", Type: lod.Person},
			{Label: "Holm--Maps", Type: lod.Person, Vocabulary: "mesh", Authorities: []string{locNamesURI + "n79043402"}},
			{Type: lod.Person, Authorities: []string{locNamesURI + `n7904" } #`, "https://lib.example/1"}},
		} {
			wantServiceMatch(t, s, h)
		}
	}
}

func TestServiceRedirectsAndSize(t *testing.T) {
	other := newLoopback(t, replyWith(200, locNoHits))
	for message, handler := range map[string]http.HandlerFunc{
		"another host":       http.RedirectHandler(other.URL, http.StatusFound).ServeHTTP,
		"too many redirects": http.RedirectHandler("/again", http.StatusFound).ServeHTTP,
		"longer than":        replyWith(200, strings.Repeat(" ", 17<<20)),
	} {
		_, err := newLoopback(t, handler).service(t, "loc", reconcile.ServiceOptions{}).Match(t.Context(), anyServiceHeading("loc", 0))
		if err == nil || !strings.Contains(err.Error(), message) {
			t.Errorf("got %v, want %q", err, message)
		}
	}
	if other.requests.Load() > 0 {
		t.Error("the other host was asked")
	}
	moved := newLoopback(t, func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path != "/new" {
			http.Redirect(w, r, "/new", http.StatusTemporaryRedirect)
		} else if r.PostFormValue("queries") != "" {
			fmt.Fprint(w, `{"q0":{"result":[]}}`)
		}
	})
	wantServiceMatch(t, moved.service(t, "gnd", reconcile.ServiceOptions{}), anyServiceHeading("gnd", 0))
}

// handlerTransport answers from a handler and opens no connection.
type handlerTransport http.HandlerFunc

func (h handlerTransport) RoundTrip(r *http.Request) (*http.Response, error) {
	w := httptest.NewRecorder()
	h(w, r)
	return w.Result(), nil
}

func unconnectedService(t *testing.T, name string, opts reconcile.ServiceOptions, handler http.HandlerFunc) *reconcile.Service {
	opts.Client = &http.Client{Transport: handlerTransport(handler)}
	s, err := reconcile.NewService(name, opts)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestServiceDefaults(t *testing.T) {
	for name, want := range map[string]struct {
		address  string
		interval time.Duration
	}{
		"loc":      {"https://id.loc.gov/authorities/names/suggest2?", 3 * time.Second},
		"viaf":     {"https://viaf.org/viaf/search?", 6 * time.Second},
		"fast":     {"https://fast.oclc.org/searchfast/fastsuggest?", time.Second},
		"wikidata": {"https://query.wikidata.org/sparql", time.Second},
		"gnd":      {"https://lobid.org/gnd/reconcile/", 2 * time.Second},
	} {
		synctest.Test(t, func(t *testing.T) {
			start := time.Now()
			var times []time.Duration
			opts := reconcile.ServiceOptions{Contact: "me@lib.example", RetryWait: time.Nanosecond}
			s := unconnectedService(t, name, opts, func(w http.ResponseWriter, r *http.Request) {
				times = append(times, time.Since(start).Round(time.Millisecond))
				if !strings.HasPrefix(r.URL.String(), want.address) || r.Header.Get("Accept") != "application/json" ||
					!strings.HasPrefix(r.UserAgent(), "marclod-bot/") || !strings.Contains(r.UserAgent(), "me@lib.example)") {
					t.Errorf("%s: %s %v", name, r.URL, r.Header)
				}
				w.WriteHeader(http.StatusServiceUnavailable)
			})
			if _, err := s.Match(t.Context(), anyServiceHeading(name, 0)); err == nil {
				t.Error("no error")
			}
			if diff := cmp.Diff([]time.Duration{0, want.interval, 2 * want.interval}, times); diff != "" {
				t.Errorf("%s: retries keep to the rate limit (-want +got):\n%s", name, diff)
			}
		})
	}
}

func TestServiceRetryAfter(t *testing.T) {
	for _, tc := range []struct {
		header            string
		deadline, elapsed time.Duration
		want              error
	}{
		{"90", time.Hour, 90 * time.Second, nil},
		{"Sat, 01 Jan 2000 00:02:00 GMT", time.Hour, 2 * time.Minute, nil}, // synctest starts at midnight
		{"soon", time.Hour, 3 * time.Second, nil},
		{"90", time.Minute, time.Minute, context.DeadlineExceeded},
		{"3600", time.Hour, 0, reconcile.ErrServiceUnavailable},
		{"99999999999999999999", time.Hour, 0, reconcile.ErrServiceUnavailable},
	} {
		synctest.Test(t, func(t *testing.T) {
			start := time.Now()
			s := unconnectedService(t, "loc=http://loc.test", reconcile.ServiceOptions{}, func(w http.ResponseWriter, _ *http.Request) {
				if time.Since(start) == 0 {
					w.Header().Set("Retry-After", tc.header)
					w.WriteHeader(http.StatusTooManyRequests)
				}
				fmt.Fprint(w, locNoHits)
			})
			ctx, cancel := context.WithTimeout(t.Context(), tc.deadline)
			defer cancel()
			_, err := s.Match(ctx, anyServiceHeading("loc", 0))
			if elapsed := time.Since(start).Round(time.Millisecond); !errors.Is(err, tc.want) || elapsed != tc.elapsed {
				t.Errorf("%+v: got %v after %v", tc, err, elapsed)
			}
		})
	}
}

func TestServiceStopsAtItsQuota(t *testing.T) {
	server := newLoopback(t, func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("x-ratelimit-remaining-day", "0")
		fmt.Fprint(w, `{"searchRetrieveResponse":{"numberOfRecords":{"content":0}}}`)
	})
	s := server.service(t, "viaf", reconcile.ServiceOptions{})
	wantServiceMatch(t, s, anyServiceHeading("viaf", 0))
	if _, err := s.Match(t.Context(), anyServiceHeading("viaf", 1)); !errors.Is(err, reconcile.ErrServiceUnavailable) || server.requests.Load() != 1 {
		t.Errorf("got %v after %d requests", err, server.requests.Load())
	}
	wantServiceMatch(t, s, anyServiceHeading("viaf", 0)) // what is known is still served
}

func TestNewServiceErrors(t *testing.T) {
	client := &http.Client{Transport: handlerTransport(replyWith(500, ""))}
	for name, opts := range map[string]reconcile.ServiceOptions{
		"": {Client: client}, "lcsh": {Client: client}, "loc=": {Client: client}, "loc=loc.test": {Client: client},
		"ftp://loc.test/": {Client: client}, "loc": {},
		"viaf": {Client: client, Contact: "a\r\nb"}, "fast": {Client: client, Interval: -1},
	} {
		if _, err := reconcile.NewService(name, opts); err == nil {
			t.Errorf("%q: no error", name)
		}
	}
}

func ExampleNewService() {
	// A stand-in for id.loc.gov, which plain "loc" would ask.
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		fmt.Fprint(w, `{"count": 1, "hits": [{"uri": "http://id.loc.gov/authorities/names/n79043402",
			"aLabel": "Franklin, Benjamin, 1706-1790", "more": {"rdftypes": ["PersonalName"]}}]}`)
	}))
	defer server.Close()

	loc, err := reconcile.NewService("loc="+server.URL, reconcile.ServiceOptions{Client: server.Client(), Contact: "me@lib.example"})
	if err != nil {
		fmt.Println(err)
		return
	}
	candidates, err := loc.Match(context.Background(), lod.Heading{Label: "Franklin, Benjamin, 1706-1790", Type: lod.Person})
	fmt.Println(candidates[0].URI, candidates[0].Certain, err)
	// Output: http://id.loc.gov/authorities/names/n79043402 true <nil>
}
