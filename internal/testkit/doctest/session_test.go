package doctest

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/marclod/marclod/internal/testkit/testenv"
)

// shownServer is where the manual's servers listen.
const shownServer = "http://127.0.0.1:8080"

// session is a reader who follows one page from top to bottom, in a directory with a copy of examples/.
type session struct {
	t        *testing.T
	ctx      context.Context
	bin, dir string
	env      []string
	mock     *mock
	// server is the address of the last server started.
	server string
	// output is what the last block printed.
	output bytes.Buffer
}

func newSession(t *testing.T, bin string) *session {
	ctx, cancel := context.WithTimeout(t.Context(), 2*time.Minute)
	t.Cleanup(cancel)
	s := &session{t: t, ctx: ctx, bin: bin, dir: t.TempDir(), env: os.Environ(), mock: newMock(t)}
	private := t.TempDir()
	for _, name := range strings.Fields("TMPDIR TMP HOME XDG_CACHE_HOME LocalAppData") {
		s.env = append(s.env, name+"="+private)
	}
	if err := os.CopyFS(filepath.Join(s.dir, "examples"), os.DirFS(filepath.Join(testenv.Root(), "examples"))); err != nil {
		t.Fatal(err)
	}
	downloads, _ := filepath.Glob(filepath.Join("testdata", "downloads", "*"))
	for _, file := range downloads {
		content, err := os.ReadFile(file)
		var packed bytes.Buffer
		w := gzip.NewWriter(&packed)
		_, _ = w.Write(content) // Close returns its error
		if err := errors.Join(err, w.Close()); err != nil {
			t.Fatal(err)
		}
		writeFile(t, filepath.Join(s.dir, filepath.Base(file)+".gz"), packed.Bytes())
	}
	return s
}

func (s *session) command(program string, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(s.ctx, filepath.Join(s.bin, program), args...)
	cmd.Dir, cmd.Env = s.dir, s.env
	return cmd
}

func (s *session) exec(program string, args ...string) error {
	output, err := s.command(program, args...).CombinedOutput()
	if s.output.Write(output); err != nil {
		return fmt.Errorf("%w\n%s", err, output)
	}
	return nil
}

func (s *session) runScript(script string) error {
	all, err := commands(script)
	for _, words := range all {
		if err := s.runCommand(words); err != nil {
			return fmt.Errorf("%s: %w", strings.Join(words, " "), err)
		}
	}
	return err
}

func (s *session) runCommand(words []string) error {
	if runsProgram(words) {
		program := path.Base(words[2])
		if program != "marclod" {
			return s.exec(program, words[3:]...)
		}
		words = append([]string{program}, words[3:]...)
	}
	switch program, args := words[0], words[1:]; {
	case program == "marclod":
		return s.marclod(args)
	case program == "go":
		return checkGoCommand(args)
	case program == "export":
		s.env = append(s.env, args...)
		return nil
	case program == "curl":
		return s.curl(args)
	case strings.HasPrefix(program, ".ci/"):
		_, err := os.Stat(filepath.Join(testenv.Root(), program))
		return err
	}
	return errors.New("cannot check this command: see docs/development.md")
}

func (s *session) marclod(args []string) error {
	args, usesMock := s.mock.redirect(args)
	before := s.mock.requests.Load()
	var err error
	if len(args) > 0 && args[0] == "serve" {
		err = s.serve(args)
	} else {
		err = s.exec("marclod", args...)
	}
	switch output := s.output.String(); {
	case err != nil:
		return err
	case usesMock && s.mock.requests.Load() == before:
		return errors.New("it sent no request")
	case strings.Contains(output, "has no effect"), strings.Contains(output, ": 0 written"),
		strings.Contains(output, " unanswered") && !strings.Contains(output, " 0 unanswered"):
		return fmt.Errorf("it runs, but not as meant:\n%s", output)
	}
	return nil
}

// serve starts a server on a free port and fetches its home page. It runs until the page ends.
func (s *session) serve(args []string) error {
	cmd := s.command("marclod", append(args, "--addr", "127.0.0.1:0")...) // the last --addr counts
	stderr, err := cmd.StderrPipe()
	if err != nil {
		return err
	}
	if err := cmd.Start(); err != nil {
		return err
	}
	s.t.Cleanup(func() {
		_ = cmd.Process.Kill()
		_ = cmd.Wait() // it reports the killing
	})
	for lines := bufio.NewScanner(stderr); lines.Scan(); {
		fmt.Fprintln(&s.output, lines.Text())
		if address, ready := strings.CutPrefix(lines.Text(), "Serving at "); ready {
			s.server = strings.TrimSuffix(address, "/")
			if slices.Contains(args, "--sparql") {
				if err := s.fetch(s.server+"/-/sparql?query=ASK%7B%7D", "*/*", nil, io.Discard); err != nil {
					return err
				}
			}
			return s.fetch(address, "text/html", nil, io.Discard)
		}
	}
	return fmt.Errorf("the server did not start:\n%s", &s.output)
}

// curl knows a URL of the page's server, -L, -H 'Accept: …' and --data-urlencode.
func (s *session) curl(args []string) error {
	address, accept, form := "", "*/*", url.Values{}
	for i := 0; i < len(args); i++ {
		switch arg, hasValue := args[i], i+1 < len(args); {
		case arg == "-L":
		case arg == "-H" && hasValue && strings.HasPrefix(args[i+1], "Accept: "):
			i++
			accept = strings.TrimPrefix(args[i], "Accept: ")
		case arg == "--data-urlencode" && hasValue:
			i++
			name, value, _ := strings.Cut(args[i], "=")
			form.Add(name, value)
		case strings.HasPrefix(arg, shownServer+"/") && s.server != "":
			address = s.server + strings.TrimPrefix(arg, shownServer)
		default:
			return fmt.Errorf("cannot check %s", arg)
		}
	}
	return s.fetch(address, accept, form, &s.output)
}

func (s *session) fetch(address, accept string, form url.Values, w io.Writer) error {
	method := http.MethodGet
	if len(form) > 0 {
		method = http.MethodPost
	}
	request, err := http.NewRequestWithContext(s.ctx, method, address, strings.NewReader(form.Encode()))
	if err != nil {
		return err
	}
	request.Header = http.Header{"Accept": {accept}, "Content-Type": {"application/x-www-form-urlencoded"}}
	response, err := s.mock.Client().Do(request)
	if err != nil {
		return err
	}
	defer response.Body.Close()
	if n, err := io.Copy(w, response.Body); err != nil || n == 0 || response.StatusCode != http.StatusOK {
		return errors.Join(fmt.Errorf("%s: %s, %d bytes", address, response.Status, n), err)
	}
	return nil
}

// checkOutput compares a block with the file that it names, or else with what was last printed.
func (s *session) checkOutput(b block) (err error) {
	output := s.output.Bytes()
	if b.name != "" {
		if output, err = os.ReadFile(filepath.Join(s.dir, b.name)); err != nil {
			return err
		}
	}
	if part := missingFrom(string(output), b.text); part != "" {
		return fmt.Errorf("%q is not in the output, or not in that order:\n%s", part, output)
	}
	return nil
}

// checkExcerpt checks that a block of MARC fields is part of the file that it names.
func (s *session) checkExcerpt(b block) error {
	whole, err := s.command("marclod", "cat", "--format", "mrk", b.name).Output()
	if err != nil {
		return err
	}
	fields, err := s.readFields(b.text)
	if err != nil {
		return err
	}
	if part := missingFrom(string(whole), fields); part != "" {
		return fmt.Errorf("%s has no %q", b.name, part)
	}
	return nil
}

// checkAlike checks that each line of a block is read as the same field.
func (s *session) checkAlike(b block) error {
	var readings []string
	for line := range strings.Lines(b.text) {
		field, err := s.readFields(line)
		if err != nil {
			return err
		}
		readings = append(readings, field)
	}
	if len(slices.Compact(readings)) != 1 {
		return fmt.Errorf("the lines are read as %q", readings)
	}
	return nil
}

// readFields turns pasted lines into .mrk, without the leader that they are given.
func (s *session) readFields(lines string) (string, error) {
	cmd := s.command("marclod", "cat", "--from", "lines", "--format", "mrk")
	cmd.Stdin = strings.NewReader(lines)
	record, err := cmd.Output()
	if _, fields, _ := strings.Cut(string(record), "\n"); err == nil && fields != "" {
		return fields, nil
	}
	return "", errors.Join(fmt.Errorf("%q is not MARC", lines), err)
}
