package storetest_test

import (
	"bytes"
	"compress/gzip"
	"net/http"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/marclod/marclod/internal/testkit/storetest"
	"github.com/marclod/marclod/internal/testkit/testenv"
)

const base = "https://lib.example/"

var (
	// marclod is the path of the command, which is built when a test first needs it.
	marclod string
	build   = sync.OnceValues(func() ([]byte, error) {
		return exec.Command("go", "build", "-buildvcs=false", "-o", marclod, "../../../cmd/marclod").CombinedOutput()
	})
)

func TestMain(m *testing.M) {
	dir, err := os.MkdirTemp("", "storetest")
	if err != nil {
		panic(err)
	}
	defer os.RemoveAll(dir)
	marclod = filepath.Join(dir, "marclod.exe") // any system runs it under that name
	m.Run()
}

func (b bench) command(stdin []byte, args ...string) (cmd *exec.Cmd, stderr *bytes.Buffer) {
	if out, err := build(); err != nil {
		b.t.Fatalf("%v\n%s", err, out)
	}
	cmd, stderr = exec.Command(marclod, append(args, "--base", base)...), &bytes.Buffer{}
	cmd.Env = append(os.Environ(), "MARCLOD_USER="+b.store.User, "MARCLOD_PASSWORD="+b.store.Password)
	cmd.Env = append(cmd.Env, "MARCLOD_TOKEN=")
	cmd.Stdin, cmd.Stderr = bytes.NewReader(stdin), stderr
	return cmd, stderr
}

func (b bench) run(code int, stdin []byte, args ...string) (stdout []byte, said string) {
	b.t.Helper()
	cmd, stderr := b.command(stdin, args...)
	stdout, err := cmd.Output()
	if cmd.ProcessState.ExitCode() != code {
		b.t.Fatalf("%v: %v\n%s", args, err, stderr)
	}
	return stdout, stderr.String()
}

func (b bench) runLoad(code int, stdin []byte, args ...string) (said string) {
	b.t.Helper()
	load := []string{"load", "--endpoint", b.store.URL + b.store.GraphPath, "--graph", b.graph, "--batch=3000"}
	_, said = b.run(code, stdin, append(load, args...)...)
	return said
}

func (b bench) expectTriples(lines []byte) {
	b.t.Helper()
	want := len(slices.Compact(slices.Sorted(strings.Lines(string(lines)))))
	if got := b.store.Count(b.t, b.graph, anything); got != want {
		b.t.Errorf("the graph has %d triples, want %d", got, want)
	}
}

func gzipped(data []byte) []byte {
	var packed bytes.Buffer
	packer := gzip.NewWriter(&packed)
	_, _ = packer.Write(data) // to memory
	packer.Close()
	return packed.Bytes()
}

func tryCommand(t *testing.T, store storetest.Store) {
	b := bench{t, store, base}
	books := testenv.ReadShared(t, "data/marc21-bib/loc-general-99.xml")
	names := testenv.Shared(t, "data/marc21-authority/lc-names-100.mrc")
	bookTriples, _ := b.run(0, books, "convert", "--format=nt")
	nameTriples, _ := b.run(0, nil, "convert", "--format=nt", names)
	for range 2 {
		b.runLoad(0, books)
		b.expectTriples(bookTriples)
	}
	b.runLoad(1, []byte("neither MARC nor RDF"), "--replace")
	b.expectTriples(bookTriples)
	if said := b.runLoad(0, gzipped(bookTriples), "--replace", "--keep-blank-nodes", "--quiet"); said != "" {
		t.Errorf("it said %q", said)
	}
	b.expectTriples(bookTriples)

	const persian = `<x:s> <x:p> "کتاب"@fa .`
	b.runLoad(0, []byte(persian), "--replace", names, "-")
	proxy := storetest.Store{QueryPath: "-/sparql"}
	proxy.URL = testenv.StartServer(t, t.TempDir(), "Serving at ", marclod,
		"serve", "--addr", "127.0.0.1:0", "--base", base, "--sparql", store.URL+store.QueryPath, names)
	for _, update := range []string{"CLEAR ALL", "INSERT DATA {GRAPH <" + base + "> {<x:a> <x:b> 1}}"} {
		resp, err := http.PostForm(proxy.URL+proxy.QueryPath, url.Values{"query": {update}})
		if err != nil {
			t.Fatal(err)
		}
		resp.Body.Close()
		if resp.StatusCode != http.StatusForbidden {
			t.Errorf("%s: %s", update, resp.Status)
		}
	}
	b.expectTriples(append(nameTriples, persian...))
	for query, want := range map[string]string{
		"SELECT (COUNT(*) AS ?n) {?s a <http://www.w3.org/2004/02/skos/core#Concept>}": "100",
		`SELECT ?s {?s <x:p> "کتاب"@fa}`:                                               "x:s",
	} {
		if rows := proxy.Select(t, query); len(rows) != 1 || rows[0][0] != want {
			t.Errorf("%s: %q, want %s", query, rows, want)
		}
	}
}

func tryCutExport(t *testing.T, store storetest.Store) {
	b := newBench(t, store)
	names := testenv.ReadShared(t, "data/marc21-authority/lc-names-100.mrc")
	for _, whole := range [][]byte{names, gzipped(names)} {
		said := b.runLoad(1, whole[:len(whole)/2], "--replace")
		if !strings.Contains(said, "cut short") || !strings.Contains(said, "The graph is as it was.") {
			t.Errorf("it said %q", said)
		}
		b.expect("old", 40)
	}
}

func tryInterrupt(t *testing.T, store storetest.Store) {
	if runtime.GOOS == "windows" {
		t.Skip("needs signals")
	}
	const n = 3000 // requests, far more than pass before a signal is handled
	b, running := newBench(t, store), make(chan *os.Process, 1)
	host := b.gateway(func(_ *http.Request, body string) http.Handler {
		if strings.Contains(body, `"3" .`) && len(running) > 0 {
			_ = (<-running).Signal(os.Interrupt)
		}
		return nil
	})
	cmd, stderr := b.command([]byte(numbered("new", n)),
		"load", "--endpoint", host+store.GraphPath, "--graph", b.graph, "--replace", "--batch=1")
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	running <- cmd.Process
	if err := cmd.Wait(); err == nil || !strings.Contains(stderr.String(), "The graph is as it was.") {
		t.Errorf("error %v, and it said %q", err, stderr)
	}
	b.expect("old", 40)
}
