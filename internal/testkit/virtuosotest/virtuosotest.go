// Package virtuosotest runs Virtuoso on loopback.
package virtuosotest

import (
	"fmt"
	"net"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/testkit/testenv"
)

const (
	// User may write.
	User = "dba"
	// Password is that user's in a new store.
	Password = "dba"
	// MaxRows is where the store cuts an answer, as Virtuoso's own virtuoso.ini has it.
	MaxRows = 10_000
)

const ini = `[Database]
DatabaseFile = virtuoso.db
ErrorLogFile = virtuoso.log
TransactionFile = virtuoso.trx
[Parameters]
ServerPort = %s
DisableUnixSocket = 1
NumberOfBuffers = 10000
%s
[HTTPServer]
ServerPort = %s
ServerThreads = 8
[SPARQL]
ResultSetMaxRows = %d
`

// Start returns the URL of a new store, which runs until the test ends.
// The parameters are further lines of that section of virtuoso.ini.
func Start(tb testing.TB, parameters ...string) string {
	tb.Helper()
	if testing.Short() {
		tb.Skip("starts Virtuoso")
	}
	virtuoso := testenv.Program(tb, "virtuoso-t")
	dir, addresses := tb.TempDir(), freeAddresses(tb)
	settings := fmt.Appendf(nil, ini, addresses[0], strings.Join(parameters, "\n"), addresses[1], MaxRows)
	if err := os.WriteFile(filepath.Join(dir, "virtuoso.ini"), settings, 0o600); err != nil {
		tb.Fatal(err)
	}
	testenv.StartServer(tb, dir, "Server online at", virtuoso, "-f", "-c", "virtuoso.ini")
	return "http://" + addresses[1]
}

func freeAddresses(tb testing.TB) (addresses [2]string) {
	for i := range addresses {
		l, err := net.Listen("tcp", "127.0.0.1:0")
		if err != nil {
			tb.Fatal(err)
		}
		defer l.Close()
		addresses[i] = l.Addr().String()
	}
	return addresses
}
