// Package oxigraphtest runs Oxigraph's engine behind the routes of its server.
// "npm ci --prefix .ci/oxigraph" installs it.
package oxigraphtest

import (
	"path/filepath"
	"testing"

	"github.com/marclod/marclod/internal/testkit/testenv"
)

// Start returns the URL of an empty store, which has /store, /query and /update until the test ends.
func Start(tb testing.TB) string {
	tb.Helper()
	node := testenv.Program(tb, "node")
	dir := filepath.Dir(testenv.Installed(tb, ".ci/oxigraph/node_modules"))
	return testenv.StartServer(tb, dir, "Listening for requests at ", node, "server.js")
}
