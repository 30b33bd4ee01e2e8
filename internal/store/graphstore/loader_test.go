package graphstore

import (
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/marclod/marclod/internal/store/protocol"
	"github.com/marclod/marclod/lod/rdf"
)

// mockStore answers writes with the statuses in turn, and then with 204. It cannot be read.
type mockStore struct {
	sync.Mutex
	statuses        []int
	methods, bodies []string
}

func (m *mockStore) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	m.Lock()
	defer m.Unlock()
	if r.Method == http.MethodGet {
		w.WriteHeader(http.StatusMethodNotAllowed)
		return
	}
	body, _ := io.ReadAll(r.Body)
	m.methods, m.bodies = append(m.methods, r.Method), append(m.bodies, string(body))
	status := http.StatusNoContent
	if len(m.statuses) > 0 {
		status, m.statuses = m.statuses[0], m.statuses[1:]
	}
	w.Header().Set("Location", "/elsewhere")
	w.Header().Set("WWW-Authenticate", `Basic realm="x"`)
	w.WriteHeader(status)
	if status >= http.StatusMultipleChoices {
		_, _ = io.WriteString(w, "<p>no, s3cret\x1b</p>")
	}
}

func (m *mockStore) load(t *testing.T, opts Options, documents ...string) error {
	server := httptest.NewServer(m)
	defer server.Close()
	opts.Client, opts.RetryWait = server.Client(), time.Microsecond
	l, err := NewLoader(strings.Replace(server.URL, "//", "//me:s3cret@", 1), "https://lib.example/g", opts)
	if err != nil {
		t.Fatal(err)
	}
	for _, document := range documents {
		_ = l.AddRDF(t.Context(), rdf.NewReader(strings.NewReader(document), rdf.Turtle), nil) // Commit repeats the error
	}
	_, err = l.Commit(t.Context())
	return err
}

const scatteredBlanks = `_:a <x:p> 1 . _:z <x:p> 2 . <x:s> <x:p> 3 . _:b <x:p> 4 . _:a <x:p> _:b .`

func TestLoaderRequests(t *testing.T) {
	for name, tc := range map[string]struct {
		opts          Options
		statuses      []int
		more          string
		methods, fail string
	}{
		"retried":          {statuses: []int{503, 500, 201}, methods: "POST POST POST"},
		"gives up":         {statuses: []int{503, 503, 503, 503, 503, 503}, methods: "POST POST POST POST POST POST", fail: "6 times"},
		"blanks in doubt":  {opts: Options{KeepBlankNodes: true}, statuses: []int{502}, methods: "POST", fail: "double"},
		"blanks unwritten": {opts: Options{KeepBlankNodes: true}, statuses: []int{429}, methods: "POST POST"},
		"replace":          {opts: Options{Replace: true, Batch: 2}, methods: "PUT POST POST"},
		"replace by junk":  {opts: Options{Replace: true, Batch: 1}, more: "<x:s> junk", fail: "junk"},
		"redirect":         {statuses: []int{307}, methods: "POST", fail: "not followed"},
		"wrong password":   {statuses: []int{401, 401}, methods: "POST POST", fail: `("no, ***"); check the user`},
	} {
		m := &mockStore{statuses: tc.statuses}
		err := m.load(t, tc.opts, scatteredBlanks, tc.more)
		if got := strings.Join(m.methods, " "); got != tc.methods || (err == nil) != (tc.fail == "") {
			t.Errorf("%s: sent %q, error %v", name, got, err)
		} else if err != nil && (!strings.Contains(err.Error(), tc.fail) || strings.Contains(err.Error(), "s3cret")) {
			t.Errorf("%s: error %v", name, err)
		}
	}
}

func TestLoaderBlankNodes(t *testing.T) {
	var m, kept mockStore
	if err := m.load(t, Options{Batch: 1}, "_:a <x:p> 1 .", "_:a <x:p> 1 .", "_:a <x:p> 2 ."); err != nil {
		t.Fatal(err)
	}
	name := func(i int) string { return strings.Fields(m.bodies[i])[0] }
	if name(0) != name(1) || name(0) == name(2) || !strings.HasPrefix(name(0), "<https://lib.example/.well-known/genid/") {
		t.Errorf("sent %q", m.bodies)
	}
	err := kept.load(t, Options{Batch: 1, KeepBlankNodes: true}, scatteredBlanks)
	if err != nil || len(kept.bodies) != 3 || strings.Count(kept.bodies[1], "\n") != 3 {
		t.Errorf("sent %q, error %v", kept.bodies, err)
	}
}

func TestLoaderRefusesAddresses(t *testing.T) {
	for _, tc := range [][2]string{
		{"http://store.invalid/", ""}, {"http://store.invalid/?default", "x:g"}, {"http://store.invalid/?graph=x:other", "x:g"},
		{"http://me:s3cret/x@store.invalid/", "x:g"}, {"http://me:1/s3cret@store.invalid/", "x:g"}, {"me:s3cret@store.invalid", "x:g"},
	} {
		_, err := NewLoader(tc[0], tc[1], Options{Options: protocol.Options{Client: &http.Client{}}})
		if err == nil || strings.Contains(err.Error(), "s3cret") {
			t.Errorf("%q: error %v", tc, err)
		}
	}
}
