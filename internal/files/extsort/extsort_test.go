package extsort

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
)

func TestSorterSpillsAndMerges(t *testing.T) {
	dir := t.TempDir()
	t.Setenv("TMPDIR", dir)
	s := &Sorter{RunSize: 8000, fanIn: 3}
	var want, got []string
	for i := range 5000 {
		line := strings.Repeat("x", i%3*20) + strconv.Itoa(i*7919%700) + strings.Repeat("\x00", i%2)
		want = append(want, line)
		if err := s.Add([]byte(line)); err != nil || len(s.text) > s.RunSize {
			t.Fatalf("%d bytes in memory, error %v", len(s.text), err)
		}
	}
	err := s.Each(func(line []byte) error {
		got = append(got, string(line))
		return nil
	})
	slices.Sort(want)
	if want = slices.Compact(want); err != nil || !slices.Equal(got, want) {
		t.Errorf("got %d lines, want %d in order; error %v", len(got), len(want), err)
	}
	if err := s.Close(); err != nil {
		t.Error(err)
	}
	if left, _ := os.ReadDir(dir); len(left) > 0 {
		t.Errorf("left behind: %v", left)
	}
}

func TestSorterWithoutTemporaryDirectory(t *testing.T) {
	missing := filepath.Join(t.TempDir(), "missing")
	t.Setenv("TMPDIR", missing)
	t.Setenv("TMP", missing)
	s := &Sorter{RunSize: 1, text: []byte("a"), rows: []span{{end: 1}}}
	if err := s.Add([]byte("b\n")); err == nil || !strings.Contains(err.Error(), "temporary file") {
		t.Errorf("error = %v", err)
	}
}

func ExampleSorter() {
	var s Sorter
	defer s.Close()
	for _, row := range []string{"pear", "apple", "pear"} {
		_ = s.Add([]byte(row))
	}
	_ = s.Each(func(row []byte) error {
		fmt.Println(string(row))
		return nil
	})
	// Output:
	// apple
	// pear
}
