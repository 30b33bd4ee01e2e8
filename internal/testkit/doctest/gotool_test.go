package doctest

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/testkit/testenv"
)

const module = "github.com/marclod/marclod"

var (
	testFunc    = regexp.MustCompile(`(?m)^func ((Test|Benchmark|Fuzz|Example)\w*)\(`)
	goToolFlags = strings.Fields("run bench fuzz fuzztime benchtime benchmem cpu count p v race short timeout o")
)

// checkGoCommand stands in for a go command that is too slow or too circular to run:
// its packages, tests, benchmarks and flags must exist.
func checkGoCommand(args []string) error {
	if len(args) < 2 || !slices.Contains([]string{"test", "install", "build", "generate", "vet", "run"}, args[0]) {
		return errors.New("cannot check this go command")
	}
	var sources []string
	for i, arg := range args[1:] {
		dir, _, _ := strings.Cut(strings.Replace(arg, module, ".", 1), "@")
		isValue := slices.Contains([]string{"-o", "-run", "-bench", "-fuzz"}, args[i])
		if isValue || dir != "." && !strings.HasPrefix(dir, "./") {
			continue
		}
		source, err := packageSource(strings.TrimSuffix(dir, "/..."))
		if err != nil {
			return err
		}
		if sources = append(sources, source); args[0] == "run" {
			break // the rest is the program's
		}
	}
	if len(sources) == 0 {
		return errors.New("it names no package of this module")
	}
	for i, arg := range args {
		if !strings.HasPrefix(arg, "-") {
			continue
		}
		flag, value, joined := strings.Cut(strings.TrimLeft(arg, "-"), "=")
		if !joined && i+1 < len(args) {
			value = args[i+1]
		}
		for _, source := range sources {
			if err := checkGoFlag(flag, value, source); err != nil {
				return err
			}
		}
	}
	return nil
}

func checkGoFlag(flag, value, source string) error {
	kind := map[string]string{"run": "Test", "bench": "Benchmark", "fuzz": "Fuzz"}[flag]
	if kind == "" || value == "^$" {
		if !slices.Contains(goToolFlags, flag) && !strings.Contains(source, `"`+flag+`",`) {
			return fmt.Errorf("the package has no flag -%s", flag)
		}
		return nil
	}
	top, _, _ := strings.Cut(value, "/")
	pattern, err := regexp.Compile(top)
	if err != nil {
		return err
	}
	for _, f := range testFunc.FindAllStringSubmatch(source, -1) {
		if f[2] == kind && pattern.MatchString(f[1]) {
			return nil
		}
	}
	return fmt.Errorf("no %s function matches %s", kind, value)
}

func packageSource(dir string) (string, error) {
	files, _ := filepath.Glob(filepath.Join(testenv.Root(), filepath.FromSlash(dir), "*.go"))
	if len(files) == 0 {
		return "", fmt.Errorf("there is no package %s", dir)
	}
	var source []byte
	for _, file := range files {
		text, err := os.ReadFile(file)
		if err != nil {
			return "", err
		}
		source = append(source, text...)
	}
	return string(source), nil
}

func TestWrongGoCommandsAreRefused(t *testing.T) {
	for _, command := range []string{
		"test ./absent", "test ./marc -run Absent", "test ./marc -bench Absent", "test ./marc -absent",
		"install example.org/other@latest", "install " + module + "/cmd/absent@latest", "get .",
	} {
		if checkGoCommand(strings.Fields(command)) == nil {
			t.Errorf("go %s is accepted", command)
		}
	}
}
