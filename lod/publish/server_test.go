package publish

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"
)

func TestLimitRequests(t *testing.T) {
	var limited http.Handler
	inner := httptest.NewRecorder()
	limited = limitRequests(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) {
		if r.URL.Path == "/outer" {
			limited.ServeHTTP(inner, httptest.NewRequest(http.MethodGet, "/", nil))
		}
	}), 1, 50*time.Millisecond)
	limited.ServeHTTP(httptest.NewRecorder(), httptest.NewRequest(http.MethodGet, "/outer", nil))
	later := httptest.NewRecorder()
	limited.ServeHTTP(later, httptest.NewRequest(http.MethodGet, "/", nil))
	if inner.Code != http.StatusServiceUnavailable || later.Code != http.StatusOK {
		t.Errorf("%d while another ran, and %d after it", inner.Code, later.Code)
	}
}

// sizeTeller answers with the length of the body, or 413.
func sizeTeller(w http.ResponseWriter, r *http.Request) {
	n, err := io.Copy(io.Discard, r.Body)
	if _, isTooLarge := errors.AsType[*http.MaxBytesError](err); isTooLarge {
		w.WriteHeader(http.StatusRequestEntityTooLarge)
	}
	fmt.Fprint(w, n)
}

// stall begins a request, and returns once the server has begun to read its body.
func stall(t *testing.T, address string, sent int) {
	conn, err := net.Dial("tcp", address)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { conn.Close() })
	fmt.Fprint(conn, "POST / HTTP/1.1\r\nHost: x\r\nContent-Length: 200000\r\nExpect: 100-continue\r\n\r\n")
	if line, err := bufio.NewReader(conn).ReadString('\n'); !strings.Contains(line, "100 Continue") {
		t.Fatalf("a body that is to stall got %q, error %v", line, err)
	}
	fmt.Fprint(conn, strings.Repeat("x", sent))
}

func postSize(t *testing.T, server *httptest.Server, size int) string {
	resp, err := server.Client().Post(server.URL, "text/plain", strings.NewReader(strings.Repeat("x", size)))
	if err != nil {
		t.Fatal(err)
	}
	defer resp.Body.Close()
	body, _ := io.ReadAll(resp.Body)
	return fmt.Sprint(resp.StatusCode, " ", string(body))
}

func TestStalledBodiesTakeNoPlaces(t *testing.T) {
	server := httptest.NewServer(limitRequests(http.HandlerFunc(sizeTeller), 2, time.Second))
	t.Cleanup(server.Close)
	for _, c := range []struct{ sent, passes int }{{1, maxRequestBody}, {2 * smallRequestBody, smallRequestBody}} {
		for range 3 {
			stall(t, server.Listener.Addr().String(), c.sent)
		}
		for _, size := range []int{0, 10, c.passes} {
			if got, want := postSize(t, server, size), fmt.Sprint("200 ", size); got != want {
				t.Errorf("beside bodies that stalled after %d bytes: %q, want %q", c.sent, got, want)
			}
		}
	}
}

func TestHandlerHearsOfABodyThatIsTooLarge(t *testing.T) {
	w := httptest.NewRecorder()
	body := strings.NewReader(strings.Repeat("x", maxRequestBody+1))
	NewServer(http.HandlerFunc(sizeTeller)).Handler.ServeHTTP(w, httptest.NewRequest(http.MethodPost, "/", body))
	if w.Code != http.StatusRequestEntityTooLarge {
		t.Errorf("status %d", w.Code)
	}
}

func TestRequestOfAClientThatLeftDoesNotRun(t *testing.T) {
	gone, leave := context.WithCancel(t.Context())
	leave()
	server := NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { t.Error("it ran") }))
	for range 20 { // a select would choose at random
		r := httptest.NewRequestWithContext(gone, http.MethodGet, "/", nil)
		server.Handler.ServeHTTP(httptest.NewRecorder(), r)
	}
}
