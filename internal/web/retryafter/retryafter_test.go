package retryafter_test

import (
	"net/http"
	"testing"
	"time"

	"github.com/marclod/marclod/internal/web/retryafter"
)

func TestOf(t *testing.T) {
	for value, want := range map[string]time.Duration{
		"7":                             7 * time.Second,
		"soon":                          0,
		"Sun, 06 Nov 1994 08:50:00 GMT": time.Minute,
	} {
		header := http.Header{"Retry-After": {value}, "Date": {"Sun, 06 Nov 1994 08:49:00 GMT"}}
		if got := retryafter.Of(header); got != want {
			t.Errorf("%q: got %v, want %v", value, got, want)
		}
	}
}
