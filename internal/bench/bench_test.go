package main

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/internal/testkit/testenv"
	"github.com/marclod/marclod/marc"
)

func samples() []string {
	return []string{filepath.Join(testenv.Root(), "examples", "records", "books.xml")}
}

func TestCorpusHasUniqueIdentifiers(t *testing.T) {
	c, err := newCorpus(t.TempDir(), samples())
	if err != nil {
		t.Fatal(err)
	}
	data, _ := os.ReadFile(c.file(7, marc.ISO2709))
	records, _ := marctest.Decode(t, data)
	ids, titles := map[string]bool{}, map[string]bool{}
	for _, rec := range records {
		ids[rec.ID()], titles[rec.Get("245", 'a')] = true, true
	}
	if len(ids) != 7 || len(titles) != 2 {
		t.Errorf("identifiers %v, titles %v", ids, titles)
	}
}

func TestEveryTrialRuns(t *testing.T) {
	if testing.Short() {
		t.Skip("builds the command")
	}
	if err := run(settings{records: 100, peerRecords: 1, memoryRecords: 100, runs: 1}, samples()); err != nil {
		t.Fatal(err)
	}
}
