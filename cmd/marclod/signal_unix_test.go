//go:build unix

package main

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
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
