// Package compat holds the tests that keep marclod's promises to its users: the
// exported API, problem codes, routes, minted IRIs, stored files and import rules.
// The command line's are in cmd/marclod.
//
// Each promise is one line of a baseline file in testdata. To record new ones:
//
//	go test ./internal/compat ./cmd/marclod -run Baseline -update
//
// That only adds. Adding -reset also withdraws what is gone, which breaks users.
// Neither flag changes a file in testdata/stored: a new version of a format gets
// new files beside the old.
package compat

import (
	"errors"
	"io/fs"
	"os"
	"slices"
	"strings"
	"testing"
)

// Baseline is a file of promises, one a line, in order.
type Baseline struct {
	Path string
	// Update records new lines. With Reset it also drops those that are gone.
	Update, Reset bool
	// Breaks, if set, tells whether a new line breaks what was recorded.
	Breaks func(line string, recorded []string) bool
	// Wrong lists recorded lines that were false statements. They stay in the
	// file, as what was released, and must not come back.
	Wrong []string
}

// Check fails the test unless the lines are those recorded, in any order.
func (b Baseline) Check(tb testing.TB, lines []string) {
	tb.Helper()
	if b.Reset && !b.Update {
		tb.Fatal("-reset needs -update")
	}
	if len(lines) == 0 || tb.Failed() {
		tb.Fatalf("%s was not compared: its lines could not be gathered", b.Path)
	}
	data, err := os.ReadFile(b.Path)
	if err != nil && (!b.Update || !errors.Is(err, fs.ErrNotExist)) {
		tb.Fatal(err)
	}
	recorded := strings.FieldsFunc(string(data), func(r rune) bool { return r == '\n' })
	if b.Reset {
		recorded = nil
	}
	gone, added := Diff(without(recorded, b.Wrong), lines)
	var breaking, harmless []string
	for _, line := range added {
		if b.Breaks != nil && b.Breaks(line, recorded) {
			breaking = append(breaking, line)
		} else {
			harmless = append(harmless, line)
		}
	}
	b.report(tb, "break: users rely on these, which vanished or changed", gone)
	b.report(tb, "break: adding these breaks users' code", breaking)
	switch {
	case !b.Update:
		b.report(tb, "new: run -update to record it", harmless)
	case len(harmless) > 0 && !tb.Failed(): // half of a change is no new promise
		text := strings.Join(sorted(append(recorded, harmless...)), "\n") + "\n"
		if err := os.WriteFile(b.Path, []byte(text), 0o666); err != nil {
			tb.Fatal(err)
		}
	}
}

func (b Baseline) report(tb testing.TB, what string, lines []string) {
	tb.Helper()
	if len(lines) > 0 {
		tb.Errorf("%s: %s:\n\t%s", b.Path, what, strings.Join(lines, "\n\t"))
	}
}

// Diff returns the lines that only recorded has, and those that only current has.
func Diff(recorded, current []string) (gone, added []string) {
	return without(recorded, current), without(current, recorded)
}

func without(lines, others []string) []string {
	others = sorted(others)
	return slices.DeleteFunc(sorted(lines), func(line string) bool {
		_, found := slices.BinarySearch(others, line)
		return found
	})
}

func sorted(lines []string) []string { return slices.Compact(slices.Sorted(slices.Values(lines))) }
