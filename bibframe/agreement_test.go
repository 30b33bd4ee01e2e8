package bibframe_test

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/marclod/marclod"
	"github.com/marclod/marclod/bibframe"
	"github.com/marclod/marclod/internal/testkit/testenv"
	"github.com/marclod/marclod/lod/rdf"
)

// The least agreement that every set must reach after the rules, in percent.
const (
	leastFactRecall      = 99
	leastFactPrecision   = 98
	leastStatementRecall = 95
)

const referenceFolder = "reference/bibframe/expected/"

// referenceSet is a file of records that has LC's output beside it.
type referenceSet struct {
	// name is that of the files, and title that of the rows in the manual.
	name, title string
	// checksMeasure has the shared tool give the raw figures too. It is slow, so only the most varied sets do.
	checksMeasure bool
}

var referenceSets = []referenceSet{
	{name: "libraries", title: "National and university libraries"},
	{name: "public-library", title: "A public library"},
	{name: "scripts", title: "Other scripts", checksMeasure: true},
	{name: "with-uris", title: "With URIs", checksMeasure: true},
	{name: "every-field", title: "LC's tests of every field", checksMeasure: true},
}

func TestAgreementWithLC(t *testing.T) {
	if testing.Short() {
		t.Skip("slow under the race detector")
	}
	manual := readManual(t)
	touched := make([]atomic.Int64, len(agreementRules))
	var finished atomic.Int64
	t.Cleanup(func() {
		if int(finished.Load()) < len(referenceSets) {
			return // a set that did not run may be the one that needs a rule
		}
		for i, rule := range agreementRules {
			if touched[i].Load() == 0 {
				t.Errorf("the rule %s applies nowhere", rule.name)
			}
		}
	})
	for _, set := range referenceSets {
		t.Run(set.name, func(t *testing.T) {
			t.Parallel()
			c, raw := set.compare(t)
			checkRow(t, manual, fmt.Sprintf("| %s | Raw | %s |", set.title, raw))
			for i, rule := range agreementRules {
				count := rule.apply(c)
				t.Logf("%s: %d %s", rule.name, count, rule.units)
				touched[i].Add(int64(count))
			}
			after := measure(c.lc, c.ours)
			checkRow(t, manual, fmt.Sprintf("| %s | After the rules | %s |", set.title, after))
			checkThresholds(t, after)
			finished.Add(1)
		})
	}
}

func TestManualListsTheRulesOfAgreement(t *testing.T) {
	var listed, applied []string
	for _, row := range regexp.MustCompile("(?m)^\\| `([a-z-]+)` \\|").FindAllStringSubmatch(readManual(t), -1) {
		listed = append(listed, row[1])
	}
	for _, rule := range agreementRules {
		applied = append(applied, rule.name)
	}
	if !slices.Equal(listed, applied) {
		t.Errorf("docs/bibframe.md lists %v, want %v", listed, applied)
	}
}

func checkThresholds(t *testing.T, f figures) {
	t.Helper()
	if f.FactRecall < leastFactRecall {
		t.Errorf("fact recall is below %d", leastFactRecall)
	}
	if f.FactPrecision < leastFactPrecision {
		t.Errorf("fact precision is below %d", leastFactPrecision)
	}
	if f.StatementRecall < leastStatementRecall {
		t.Errorf("statement recall is below %d", leastStatementRecall)
	}
}

func checkRow(t *testing.T, manual, row string) {
	t.Helper()
	t.Log(row)
	if !strings.Contains(manual, row) {
		t.Errorf("the figures have changed: put this row in docs/bibframe.md\n%s", row)
	}
}

func readManual(t *testing.T) string {
	t.Helper()
	text, err := os.ReadFile(filepath.Join(testenv.Root(), "docs", "bibframe.md"))
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// compare returns both sides and their raw figures.
func (s referenceSet) compare(t *testing.T) (*comparison, figures) {
	t.Helper()
	ours := s.convert(t, bibframe.Options{})
	c := &comparison{
		lc:      readGraph(t, s.outputOfLC(t)),
		ours:    readGraph(t, ours),
		convert: func(opts bibframe.Options) graph { return readGraph(t, s.convert(t, opts)) },
	}
	raw := measure(c.lc, c.ours)
	if s.checksMeasure {
		if byTool := s.measureWithTool(t, ours); byTool.String() != raw.String() {
			t.Errorf("compare-bibframe gives %s, and this test %s", byTool, raw)
		}
	}
	return c, raw
}

func (s referenceSet) outputOfLC(t *testing.T) []byte {
	t.Helper()
	reader, err := gzip.NewReader(bytes.NewReader(testenv.ReadShared(t, referenceFolder+s.name+".nt.gz")))
	if err != nil {
		t.Fatal(err)
	}
	nTriples, err := io.ReadAll(reader)
	if err != nil {
		t.Fatal(err)
	}
	return nTriples
}

func (s referenceSet) convert(t *testing.T, opts bibframe.Options) []byte {
	t.Helper()
	records := marclod.Files(testenv.Shared(t, referenceFolder+s.name+".xml"))
	options := marclod.Options{Converter: bibframe.NewConverter(opts), Format: rdf.NTriples}
	var out bytes.Buffer
	if _, err := marclod.Convert(t.Context(), &out, records, options); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func (s referenceSet) measureWithTool(t *testing.T, nTriples []byte) figures {
	t.Helper()
	ours := filepath.Join(t.TempDir(), "ours.nt")
	if err := os.WriteFile(ours, nTriples, 0o600); err != nil {
		t.Fatal(err)
	}
	tool := testenv.Shared(t, "tools/compare-bibframe")
	reference := testenv.Shared(t, referenceFolder+s.name+".nt.gz")
	report, err := exec.Command(testenv.Program(t, "python3"), tool, "--json", reference, ours).Output()
	if err != nil {
		t.Fatal(err)
	}
	var f figures
	if err := json.Unmarshal(report, &f); err != nil {
		t.Fatalf("%s: %v", report, err)
	}
	return f
}
