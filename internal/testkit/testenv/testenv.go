// Package testenv finds what tests need from outside the module: the shared
// material beside the checkout, and programs such as yaz-marcdump. A test
// skips when they are missing, but fails when CI=true.
package testenv

import (
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"testing"
)

// Root returns the directory that holds go.mod.
func Root() string {
	_, file, _, _ := runtime.Caller(0)
	return filepath.Join(filepath.Dir(file), "..", "..", "..")
}

// Shared returns the path of a file or directory of the shared material,
// given with forward slashes: "data/marc21-bib".
func Shared(tb testing.TB, name string) string {
	tb.Helper()
	path := filepath.Join(Root(), "..", "shared", filepath.FromSlash(name))
	if _, err := os.Stat(path); err != nil {
		missing(tb, "../shared/"+name)
	}
	return path
}

// ReadShared returns the content of a file of the shared material.
func ReadShared(tb testing.TB, name string) []byte {
	tb.Helper()
	data, err := os.ReadFile(Shared(tb, name))
	if err != nil {
		tb.Fatal(err)
	}
	return data
}

// Program returns the path of an outside program.
func Program(tb testing.TB, name string) string {
	tb.Helper()
	path, err := exec.LookPath(name)
	if err != nil {
		missing(tb, name)
	}
	return path
}

// Installed returns the path of something that .ci/run installs in the checkout, given with forward slashes.
func Installed(tb testing.TB, name string) string {
	tb.Helper()
	path := filepath.Join(Root(), filepath.FromSlash(name))
	if _, err := os.Stat(path); err != nil {
		missing(tb, name)
	}
	return path
}

func missing(tb testing.TB, what string) {
	tb.Helper()
	if os.Getenv("CI") == "true" {
		tb.Fatalf("CI needs %s", what)
	}
	tb.Skipf("needs %s", what)
}

// Source is a row of the shared SOURCES.tsv.
type Source struct {
	Name     string // as Shared takes it
	Format   string
	Flavor   string
	Encoding string
	Records  int
}

// Sources lists the shared files whose names begin with one of the prefixes.
func Sources(tb testing.TB, prefixes ...string) []Source {
	tb.Helper()
	var sources []Source
	for line := range strings.Lines(string(ReadShared(tb, "SOURCES.tsv"))) {
		cells := strings.Split(line, "\t")
		for _, prefix := range prefixes {
			if strings.HasPrefix(cells[0], prefix) {
				records, _ := strconv.Atoi(cells[8]) // "-" for a file that holds no records
				sources = append(sources, Source{cells[0], cells[5], cells[6], cells[7], records})
				break
			}
		}
	}
	if len(sources) == 0 {
		tb.Fatalf("SOURCES.tsv lists nothing under %q", prefixes)
	}
	return sources
}
