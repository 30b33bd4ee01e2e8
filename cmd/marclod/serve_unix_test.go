//go:build unix

package main

import (
	"bufio"
	"io"
	"net/http"
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"

	"github.com/marclod/marclod/internal/testkit/storetest"
)

const servedRecords = `=LDR  00000nam a2200000 a 4500
=001  b1
=245  10$aTalvi
=650  \0$aMaps$0(DLC)sh 85080858
=700  1\$aHolm, Aino,$eillustrator.

=LDR  00000nz  a2200000n  4500
=001  n79043402
=010  \\$an  79043402
=100  1\$aFranklin, Benjamin,$d1706-1790
`

// startServing returns the address of a server on servedRecords, and what it said before that.
func startServing(t *testing.T, temp string, args ...string) (cmd *exec.Cmd, address, said string) {
	cmd = exec.CommandContext(t.Context(), "marclod", append([]string{"serve", "--addr", "127.0.0.1:0", "-"}, args...)...)
	cmd.Stdin, cmd.Env = strings.NewReader(servedRecords), append(os.Environ(), "TMPDIR="+temp, "GORACE=atexit_sleep_ms=0")
	stderr, _ := cmd.StderrPipe()
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	for lines := bufio.NewScanner(stderr); lines.Scan(); said += lines.Text() + "\n" {
		if address, ok := strings.CutPrefix(lines.Text(), "Serving at "); ok {
			return cmd, address, said
		}
	}
	t.Fatal(said)
	return nil, "", ""
}

func fetchServed(t *testing.T, address string, header http.Header) (int, string) {
	request, _ := http.NewRequestWithContext(t.Context(), http.MethodGet, address, nil)
	request.Header = header
	resp, err := http.DefaultClient.Do(request)
	if err != nil {
		t.Fatal(err)
	}
	defer resp.Body.Close()
	body, _ := io.ReadAll(resp.Body)
	return resp.StatusCode, string(body)
}

func TestServeAnswersAndStopsCleanly(t *testing.T) {
	for _, signal := range []os.Signal{os.Interrupt, syscall.SIGTERM} {
		temp := t.TempDir()
		cmd, address, _ := startServing(t, temp, "--base", "https://lib.example/", "--enrich", "--title", "Our shelf")
		for path, want := range map[string]string{"b1.nt": "<http://id.loc.gov/authorities/subjects/sh85080858>", "": "Our shelf"} {
			if status, body := fetchServed(t, address+path, http.Header{}); status != http.StatusOK || !strings.Contains(body, want) {
				t.Errorf("/%s: %d %s", path, status, body)
			}
		}
		if status, _ := fetchServed(t, address, http.Header{"Cookie": {strings.Repeat("x", 72<<10)}}); status != http.StatusRequestHeaderFieldsTooLarge {
			t.Errorf("a large header: %d", status)
		}
		said, _ := exec.Command("marclod", "serve", "--addr", strings.Trim(address, "htp:/"), "-").CombinedOutput()
		if !strings.Contains(string(said), "is in use") {
			t.Errorf("a busy port: %s", said)
		}
		_ = cmd.Process.Signal(signal)
		_ = cmd.Wait()
		if left, _ := os.ReadDir(temp); cmd.ProcessState.ExitCode() != exitOK || len(left) > 0 {
			t.Errorf("%v, leaving %v", cmd.ProcessState, left)
		}
	}
}

func TestServeExplainsIRIsOutsideTheBase(t *testing.T) {
	cmd, address, said := startServing(t, t.TempDir(), "--to", "skos")
	_, body := fetchServed(t, address+"-/about?uri=http://id.loc.gov/authorities/names/n79043402", http.Header{})
	if !strings.Contains(said, "/-/about?uri=") || !strings.Contains(body, "Franklin") {
		t.Errorf("it said %q, and answered %q", said, body)
	}
	_ = cmd.Process.Signal(os.Interrupt)
	_ = cmd.Wait()
}

func TestServeSendsOnlyItsOwnToken(t *testing.T) {
	store := storetest.Gateway(t, nil, func(r *http.Request, _ string) http.Handler {
		return storetest.Answer(http.StatusOK, "text/plain", "got "+r.Header.Get("Authorization"))
	})
	t.Setenv("MARCLOD_TOKEN", "for-loading")
	for token, want := range map[string]string{"": "got ", "for-reading": "got Bearer for-reading"} {
		t.Setenv("MARCLOD_SPARQL_TOKEN", token)
		cmd, address, _ := startServing(t, t.TempDir(), "--sparql", store)
		if _, body := fetchServed(t, address+"-/sparql?query=ASK%7B%7D", http.Header{}); body != want {
			t.Errorf("the store %s, want %q", body, want)
		}
		_ = cmd.Process.Signal(os.Interrupt)
		_ = cmd.Wait()
	}
}
