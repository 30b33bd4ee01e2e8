package testenv

import (
	"bufio"
	"context"
	"io"
	"os/exec"
	"strings"
	"testing"
	"time"
)

// StartServer runs a program in dir until the test ends, and returns what follows ready in its output.
func StartServer(tb testing.TB, dir, ready, program string, args ...string) string {
	tb.Helper()
	ctx, cancel := context.WithTimeout(context.Background(), 9*time.Minute) // within the limit of go test
	cmd := exec.CommandContext(ctx, program, args...)
	tb.Cleanup(func() {
		cancel()
		_ = cmd.Wait() // it was killed
	})
	out, err := cmd.StderrPipe()
	if err == nil {
		_, err = cmd.StdinPipe() // its end tells the server that the test has died
	}
	cmd.Dir, cmd.Stdout = dir, cmd.Stderr
	if err == nil {
		err = cmd.Start()
	}
	if err != nil {
		tb.Fatal(err)
	}
	var said []string
	for lines := bufio.NewScanner(out); lines.Scan(); said = append(said, lines.Text()) {
		if _, rest, ok := strings.Cut(lines.Text(), ready); ok {
			go func() { _, _ = io.Copy(io.Discard, out) }()
			return rest
		}
	}
	tb.Fatalf("%s did not start:\n%s", program, strings.Join(said, "\n"))
	return ""
}
