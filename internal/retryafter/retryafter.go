// Package retryafter forwards to internal/web/retryafter.
package retryafter

import (
	"net/http"
	"time"

	"github.com/marclod/marclod/internal/web/retryafter"
)

// Of is [retryafter.Of].
func Of(h http.Header) time.Duration { return retryafter.Of(h) }
