package publish

import (
	"net/http"
	"net/http/httptest"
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
