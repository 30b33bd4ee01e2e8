package doctest

import (
	"io"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"sync/atomic"
	"testing"
)

// mock is, on loopback, a triple store that takes anything and every service that knows nothing.
type mock struct {
	*httptest.Server
	requests atomic.Int64
}

func newMock(t *testing.T) *mock {
	m := &mock{}
	m.Server = httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		m.requests.Add(1)
		_, _ = io.Copy(io.Discard, r.Body)
		w.Header().Set("Content-Type", "application/json")
		switch role, rest, _ := strings.Cut(r.URL.Path[1:], "/"); {
		case role == "endpoint":
			w.WriteHeader(http.StatusNoContent)
		case role == "sparql" || role == "wikidata":
			_, _ = io.WriteString(w, `{"head": {"vars": []}, "results": {"bindings": []}}`)
		case role == "loc" && strings.Contains(rest, "suggest"):
			_, _ = io.WriteString(w, `{"count": 0, "hits": []}`)
		default:
			http.NotFound(w, r)
		}
	}))
	t.Cleanup(m.Close)
	return m
}

// redirect points every address among the arguments of marclod at the mock, and reports whether there was one.
func (m *mock) redirect(args []string) (redirected []string, found bool) {
	for i := 0; i < len(args); i++ {
		flag, value, joined := strings.Cut(args[i], "=")
		if flag != "--endpoint" && flag != "--sparql" && flag != "--service" {
			redirected = append(redirected, args[i])
			continue
		}
		if !joined && i+1 < len(args) {
			i++
			value = args[i]
		}
		name, _, _ := strings.Cut(value, "=")
		if address, err := url.Parse(name); flag == "--service" && err == nil && address.Scheme == "" {
			redirected = append(redirected, flag, name+"="+m.URL+"/"+name+"/", "--service-interval", "1ms")
		} else {
			redirected = append(redirected, flag, m.URL+"/"+flag[2:]+"/")
		}
		found = true
	}
	return redirected, found
}
