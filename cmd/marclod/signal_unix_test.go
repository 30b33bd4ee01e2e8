//go:build unix

package main

import (
	"bytes"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"testing"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/marc"
)

// manyRecords is more than a pipe holds, so a write of it returns only once the run is under way.
func manyRecords(t *testing.T) []byte {
	return bytes.Repeat(marctest.Encode(t, marc.ISO2709, marctest.Record(marctest.Book, "001 b1", "245 10 $aTalvi")), 20_000)
}

func TestInterruptLeavesNoFile(t *testing.T) {
	for _, jobs := range []string{"1", "2"} {
		dir := t.TempDir()
		cmd := exec.Command("marclod", "cat", "--jobs", jobs, "-o", filepath.Join(dir, "out.xml"))
		stdin, _ := cmd.StdinPipe()
		if err := cmd.Start(); err != nil {
			t.Fatal(err)
		}
		_, _ = stdin.Write(manyRecords(t))
		_ = cmd.Process.Signal(os.Interrupt)
		_ = cmd.Wait()
		if left, _ := os.ReadDir(dir); cmd.ProcessState.ExitCode() != exitFailed || len(left) > 0 {
			t.Errorf("%v, leaving %v", cmd.ProcessState, left)
		}
	}
}

func TestAKilledRunIsClearedUpAndALiveOneIsNot(t *testing.T) {
	for name, args := range map[string][]string{
		"beside the output":          {"cat", "-o", "out.xml", "--report", "report.jsonl"},
		"in the temporary directory": {"enrich", "--match-against", sampleFile("subjects.xml")},
	} {
		t.Run(name, func(t *testing.T) {
			dir := t.TempDir()
			start := func() (*exec.Cmd, io.Closer) {
				cmd := exec.Command("marclod", args...)
				cmd.Dir = dir
				cmd.Env = append(os.Environ(), "TMPDIR="+dir)
				stdin, _ := cmd.StdinPipe()
				if err := cmd.Start(); err != nil {
					t.Fatal(err)
				}
				_, _ = stdin.Write(manyRecords(t))
				return cmd, stdin
			}
			temporaries := func() []string {
				found, _ := filepath.Glob(filepath.Join(dir, "*marclod-*"))
				return found
			}
			live, liveInput := start()
			ofLive := temporaries()
			killed, _ := start()
			_ = killed.Process.Kill()
			_ = killed.Wait()
			if len(ofLive) == 0 || len(temporaries()) != 2*len(ofLive) {
				t.Errorf("one run has %v, and two have %v", ofLive, temporaries())
			}

			later, laterInput := start()
			laterInput.Close()
			if err := later.Wait(); err != nil || !slices.Equal(temporaries(), ofLive) {
				t.Errorf("a later run gives %v and leaves %v, want %v", err, temporaries(), ofLive)
			}
			liveInput.Close()
			if err := live.Wait(); err != nil || len(temporaries()) > 0 {
				t.Errorf("the live run gives %v and leaves %v", err, temporaries())
			}
		})
	}
}

func TestClosedPipeIsQuiet(t *testing.T) {
	dir := t.TempDir()
	var stderr bytes.Buffer
	cmd := exec.Command("marclod", "cat", "--report", filepath.Join(dir, "report"))
	cmd.Stdin, cmd.Stderr = bytes.NewReader(manyRecords(t)), &stderr
	stdout, _ := cmd.StdoutPipe()
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	stdout.Close()
	_ = cmd.Wait()
	if left, _ := os.ReadDir(dir); cmd.ProcessState.ExitCode() != exitFailed || len(left) > 0 || stderr.Len() > 0 {
		t.Errorf("%v, leaving %v, saying %q", cmd.ProcessState, left, &stderr)
	}
}
