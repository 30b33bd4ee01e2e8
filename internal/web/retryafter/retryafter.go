// Package retryafter reads the pause that an HTTP server asks for.
package retryafter

import (
	"net/http"
	"strconv"
	"time"
)

// Of reads Retry-After as seconds or as a date, the latter by the server's own
// clock. It is 0 if the header is missing or malformed.
func Of(h http.Header) time.Duration {
	value := h.Get("Retry-After")
	when, err := http.ParseTime(value)
	if err != nil {
		seconds, _ := strconv.ParseUint(value, 10, 32) // 0 if malformed, the largest if too large
		return time.Duration(seconds) * time.Second
	}
	if now, err := http.ParseTime(h.Get("Date")); err == nil {
		return when.Sub(now)
	}
	return time.Until(when)
}
