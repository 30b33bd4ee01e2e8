// Package virtuosotest tries the command against a real triple store.
package virtuosotest

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"context"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/marclod/marclod/internal/testkit/testenv"
)

const (
	base = "https://lib.example/"
	ini  = `[Database]
DatabaseFile = virtuoso.db
ErrorLogFile = virtuoso.log
TransactionFile = virtuoso.trx
[Parameters]
ServerPort = %s
DisableUnixSocket = 1
NumberOfBuffers = 10000
[HTTPServer]
ServerPort = %s
ServerThreads = 4
`
)

func freeAddresses(t *testing.T) (addresses [2]string) {
	for i := range addresses {
		l, err := net.Listen("tcp", "127.0.0.1:0")
		if err != nil {
			t.Fatal(err)
		}
		defer l.Close()
		addresses[i] = l.Addr().String()
	}
	return addresses
}

// start runs a server in dir until the test ends, and returns what follows ready in its output.
func start(t *testing.T, dir, ready, program string, args ...string) string {
	ctx, cancel := context.WithTimeout(t.Context(), 4*time.Minute)
	cmd := exec.CommandContext(ctx, program, args...)
	out, err := cmd.StderrPipe()
	if cmd.Dir, cmd.Stdout = dir, cmd.Stderr; err == nil {
		err = cmd.Start()
	}
	t.Cleanup(func() {
		cancel()
		_ = cmd.Wait() // it was killed
	})
	if err != nil {
		t.Fatal(err)
	}
	var said []string
	for lines := bufio.NewScanner(out); lines.Scan(); said = append(said, lines.Text()) {
		if _, rest, ok := strings.Cut(lines.Text(), ready); ok {
			go func() { _, _ = io.Copy(io.Discard, out) }()
			return rest
		}
	}
	t.Fatalf("%s did not start:\n%s", program, strings.Join(said, "\n"))
	return ""
}

func expect(t *testing.T, endpoint, query string, status int, lastLine string) {
	t.Helper()
	req, err := http.NewRequest(http.MethodGet, endpoint+"?"+url.Values{"query": {query}, "default-graph-uri": {base}}.Encode(), nil)
	if err != nil {
		t.Fatal(err)
	}
	req.Header.Set("Accept", "text/csv")
	resp, err := (&http.Client{Timeout: time.Minute}).Do(req)
	if err != nil {
		t.Fatal(err)
	}
	defer resp.Body.Close()
	body, _ := io.ReadAll(resp.Body)
	if resp.StatusCode != status || lastLine != "" && !strings.HasSuffix(strings.TrimSpace(string(body)), "\n"+lastLine) {
		t.Errorf("%s at %s: got %d %q, want %d %q", query, endpoint, resp.StatusCode, body, status, lastLine)
	}
}

func TestVirtuoso(t *testing.T) {
	if testing.Short() {
		t.Skip("starts Virtuoso")
	}
	virtuoso := testenv.Program(t, "virtuoso-t")
	books, names := testenv.Shared(t, "data/marc21-bib/loc-general-99.xml"), testenv.Shared(t, "data/marc21-authority/lc-names-100.mrc")
	dir, addresses := t.TempDir(), freeAddresses(t)
	marclod := filepath.Join(dir, "marclod")
	if out, err := exec.Command("go", "build", "-buildvcs=false", "-o", marclod, "../../../cmd/marclod").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	if err := os.WriteFile(filepath.Join(dir, "virtuoso.ini"), fmt.Appendf(nil, ini, addresses[0], addresses[1]), 0o600); err != nil {
		t.Fatal(err)
	}
	start(t, dir, "Server online at", virtuoso, "-f", "-c", "virtuoso.ini")
	direct := "http://" + addresses[1] + "/sparql"

	run := func(code int, password string, stdin []byte, args ...string) []byte {
		t.Helper()
		var stderr bytes.Buffer
		cmd := exec.Command(marclod, append(args, "--base", base)...)
		cmd.Env, cmd.Stdin, cmd.Stderr = append(os.Environ(), "MARCLOD_USER=dba", "MARCLOD_PASSWORD="+password), bytes.NewReader(stdin), &stderr
		out, err := cmd.Output()
		if cmd.ProcessState.ExitCode() != code {
			t.Fatalf("%v: %v\n%s", args, err, &stderr)
		}
		return out
	}
	load := func(code int, password string, stdin []byte, args ...string) {
		t.Helper()
		run(code, password, stdin, append(args, "load", "--endpoint="+direct+"-graph-crud-auth", "--graph="+base, "--batch=3000")...)
	}
	distinct := func(lines []byte) string {
		return strconv.Itoa(len(slices.Compact(slices.Sorted(strings.Lines(string(lines))))))
	}
	const countAll, replace = "SELECT (COUNT(*) AS ?n) {?s ?p ?o}", "--replace=true"
	bookTriples, nameTriples := run(0, "", nil, "convert", "--format=nt", books), run(0, "", nil, "convert", "--format=nt", names)
	records := testenv.ReadShared(t, "data/marc21-bib/loc-general-99.xml")

	for range 2 {
		load(0, "dba", records)
		expect(t, direct, countAll, 200, distinct(bookTriples))
	}
	load(1, "wrong", records, replace)
	load(1, "dba", []byte("neither MARC nor RDF"), replace)
	expect(t, direct, countAll, 200, distinct(bookTriples))

	var packed bytes.Buffer
	packer := gzip.NewWriter(&packed)
	_, _ = packer.Write(bookTriples) // to memory
	packer.Close()
	load(0, "dba", packed.Bytes(), replace, "--keep-blank-nodes=true")
	expect(t, direct, countAll, 200, distinct(bookTriples))

	run(0, "dba", []byte(`<x:s> <x:p> "کتاب"@fa .`), "load", "--endpoint", direct+"-graph-crud-auth", "--graph", base, "--replace", names, "-")
	served := start(t, dir, "Serving at ", marclod, "serve", "--addr", "127.0.0.1:0", "--base", base, "--sparql", direct, names) + "-/sparql"
	for _, update := range []string{"CLEAR GRAPH <" + base + ">", "INSERT DATA {GRAPH <" + base + "> {<x:a> <x:b> <x:c>}}"} {
		expect(t, served, update, 403, "")
	}
	for _, endpoint := range []string{direct, served} {
		expect(t, endpoint, countAll, 200, distinct(append(nameTriples, "one more\n"...)))
		expect(t, endpoint, "SELECT (COUNT(*) AS ?n) {?s a <http://www.w3.org/2004/02/skos/core#Concept>}", 200, "100")
		expect(t, endpoint, `SELECT ?s {?s <x:p> "کتاب"@fa}`, 200, `"x:s"`)
	}
}
