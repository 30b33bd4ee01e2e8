package doctest

import (
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/testkit/testenv"
)

func readPages(t *testing.T) []*page {
	root := os.DirFS(testenv.Root())
	paths, _ := fs.Glob(root, "docs/*.md")
	var pages []*page
	for _, path := range append([]string{"README.md"}, paths...) {
		source, err := fs.ReadFile(root, path)
		if err != nil {
			t.Fatal(err)
		}
		p, err := parsePage(path, string(source))
		if err != nil {
			t.Fatal(err)
		}
		pages = append(pages, p)
	}
	return pages
}

// dependOnSources looks at every source file, so that go test does not reuse a result from before a change to the command.
func dependOnSources(t *testing.T) {
	err := filepath.WalkDir(testenv.Root(), func(path string, entry fs.DirEntry, err error) error {
		if err == nil && entry.Name() == ".git" && entry.IsDir() {
			return filepath.SkipDir
		}
		_, _ = os.Stat(path)
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
}

func TestManual(t *testing.T) {
	dependOnSources(t)
	pages := readPages(t)
	bin := build(t, pages)
	help := readHelp(t, bin)
	for _, p := range pages {
		t.Run(path.Base(p.path), func(t *testing.T) {
			t.Parallel()
			for _, span := range p.spans {
				if err := checkSpan(span.text, help); err != nil {
					t.Errorf("%s:%d: `%s`: %v", p.path, span.line, span.text, err)
				}
			}
			s := newSession(t, bin)
			for i, b := range p.blocks {
				if err := s.check(p, b, p.blocks[i+1:]); err != nil {
					t.Errorf("%s:%d: %v", p.path, b.line, err)
				}
			}
		})
	}
}

func (s *session) check(p *page, b block, later []block) error {
	switch b.role {
	case "output":
		return s.checkOutput(b)
	case "from":
		return s.checkExcerpt(b)
	case "alike":
		return s.checkAlike(b)
	case "file":
		if !slices.ContainsFunc(later, func(other block) bool { return other.role == "" && strings.Contains(other.text, b.name) }) {
			return fmt.Errorf("no command reads %s", b.name)
		}
		return os.WriteFile(filepath.Join(s.dir, b.name), []byte(b.text), 0o600)
	}
	if s.output.Reset(); b.language == "go" {
		return s.exec("snippets", snippetName(p, b))
	}
	return s.runScript(b.text)
}

var (
	commandInHelp = regexp.MustCompile(`(?m)^  ([a-z]+)  +[A-Z]`)
	longFlag      = regexp.MustCompile(`(?:^|[ \[(])(--[a-z][a-z0-9-]*)`)
)

// readHelp returns the help of each command, and under "" that of them all.
func readHelp(t *testing.T, bin string) map[string]string {
	helpOf := func(args ...string) string {
		output, err := exec.CommandContext(t.Context(), filepath.Join(bin, "marclod"), append(args, "--help")...).Output()
		if err != nil {
			t.Fatal(err)
		}
		return string(output)
	}
	help := map[string]string{"": helpOf()}
	for _, command := range commandInHelp.FindAllStringSubmatch(help[""], -1) {
		help[command[1]] = helpOf(command[1])
		help[""] += help[command[1]]
	}
	return help
}

// checkSpan checks that the commands, flags and tests named in the prose exist.
func checkSpan(span string, help map[string]string) error {
	words := strings.Fields(span)
	command := ""
	switch {
	case len(words) > 2 && words[0] == "go":
		words, err := splitWords(span)
		if err != nil {
			return err
		}
		return checkGoCommand(words[1:])
	case len(words) > 1 && words[0] == "marclod" && words[1] != "COMMAND" && words[1][0] != '-':
		if command = words[1]; help[command] == "" {
			return fmt.Errorf("there is no command %s", command)
		}
	case len(words) > 1 && help[words[0]] != "":
		command = words[0]
	case !strings.HasPrefix(span, "--"):
		return nil
	}
	for _, flag := range longFlag.FindAllStringSubmatch(span, -1) {
		if !strings.Contains(help[command], " "+flag[1]+" ") {
			return fmt.Errorf("there is no flag %s", flag[1])
		}
	}
	return nil
}

func TestLinks(t *testing.T) {
	pages := readPages(t)
	linked := map[string]bool{"README.md": true}
	for _, p := range pages {
		for _, link := range p.links {
			if strings.Contains(link.text, "://") {
				continue
			}
			file, fragment, _ := strings.Cut(link.text, "#")
			target := p.path
			if file != "" {
				target = path.Join(path.Dir(p.path), file)
			}
			linked[target] = linked[target] || p.path == "README.md"
			if _, err := os.Stat(filepath.Join(testenv.Root(), target)); err != nil {
				t.Errorf("%s:%d: there is no %s", p.path, link.line, target)
			} else if fragment != "" && !slices.ContainsFunc(pages, func(q *page) bool { return q.path == target && slices.Contains(q.anchors, fragment) }) {
				t.Errorf("%s:%d: %s has no heading for #%s", p.path, link.line, target, fragment)
			}
		}
	}
	for _, p := range pages {
		if !linked[p.path] {
			t.Errorf("README.md does not link to %s", p.path)
		}
	}
}
