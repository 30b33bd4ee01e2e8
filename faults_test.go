package marclod_test

import (
	"bytes"
	"context"
	"errors"
	"io"
	"runtime"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/marclod/marclod"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

type runFunc func(context.Context, io.Writer, io.Reader, marclod.Options) (marclod.Stats, error)

var runs = map[string]runFunc{
	"Convert": marclod.Convert, "Enrich": marclod.Enrich, "Copy": marclod.Copy,
	"Check": func(ctx context.Context, _ io.Writer, in io.Reader, opts marclod.Options) (marclod.Stats, error) {
		findings, err := marclod.Check(ctx, in, opts)
		return findings.Stats, err
	},
}

var faults = map[string]func(){"panic: no good": func() { panic("no good") }, "runtime.Goexit": runtime.Goexit}

// thenDo is an input that calls a function when it is read.
type thenDo func()

func (do thenDo) Read([]byte) (int, error) {
	do()
	return 0, io.EOF
}

// eachRun tries every function and way of working, on an input that goes wrong in detection and after it.
func eachRun(t *testing.T, try func(name string, run runFunc, head io.Reader, opts marclod.Options)) {
	for _, head := range [][]byte{nil, books(t, 1500)} {
		for name, run := range runs {
			for _, jobs := range []int{1, 3} {
				try(name, run, bytes.NewReader(head), marclod.Options{Jobs: jobs})
			}
		}
	}
}

func TestDeadlineEndsARunWhoseInputStalls(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		eachRun(t, func(name string, run runFunc, head io.Reader, opts marclod.Options) {
			ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
			defer cancel()
			stall := make(chan struct{})
			defer close(stall)
			_, err := run(ctx, io.Discard, io.MultiReader(head, thenDo(func() { <-stall })), opts)
			if !errors.Is(err, context.DeadlineExceeded) {
				t.Errorf("%s with %d jobs: %v", name, opts.Jobs, err)
			}
		})
	})
}

func TestFaultInTheInputIsAnError(t *testing.T) {
	for want, fault := range faults {
		eachRun(t, func(name string, run runFunc, head io.Reader, opts marclod.Options) {
			_, err := run(t.Context(), io.Discard, io.MultiReader(head, thenDo(fault)), opts)
			if err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), "thenDo.Read") {
				t.Errorf("%s with %d jobs: %v", name, opts.Jobs, err)
			}
		})
	}
}

// plugIn is a converter and a matcher that goes wrong for the records b2 and b3.
type plugIn struct{ fault func() }

func (p plugIn) Convert(out *lod.Output, rec *marc.Record) error {
	if rec.ID() == "b2" || rec.ID() == "b3" {
		p.fault()
	}
	return lod.NewLinksConverter(lod.LinksOptions{}).Convert(out, rec)
}

func (p plugIn) Match(_ context.Context, h lod.Heading) ([]lod.Candidate, error) {
	if h.Label == "Tin" {
		p.fault()
	}
	return []lod.Candidate{{URI: "https://lib.example/zinc", Certain: true}}, nil
}

func TestFaultInARuleCostsOneRecord(t *testing.T) {
	for want, fault := range faults {
		messages := map[string]int{}
		for _, jobs := range []int{1, 3} {
			opts := marclod.Options{Converter: plugIn{fault}, Jobs: jobs}
			opts.OnProblem = func(p marc.Problem) { messages[p.Message]++ }
			stats, err := marclod.Convert(t.Context(), io.Discard, bytes.NewReader(books(t, 100)), opts)
			if err != nil || stats.Written != 98 || stats.Skipped != 2 {
				t.Errorf("%s, %d jobs: %+v, %v", want, jobs, stats, err)
			}
		}
		if len(messages) != 1 {
			t.Errorf("the message varies: %v", messages)
		}
		for message := range messages {
			if !strings.Contains(message, want) || !strings.Contains(message, "plugIn.Convert (faults_test.go:") {
				t.Error(message)
			}
		}
	}
}

func TestFaultInAMatcherLeavesTheRecordUnenriched(t *testing.T) {
	const zinc = "=LDR  00000nam a2200000 i 4500\n=245  00$aOres\n=650  \\4$aZinc\n"
	const input = zinc + "\n" + zinc + "=650  \\4$aTin\n\n" + zinc
	for want, fault := range faults {
		var out strings.Builder
		var problems []marc.Problem
		stats, err := marclod.Enrich(t.Context(), &out, strings.NewReader(input), marclod.Options{
			Enricher:  lod.NewEnricher(lod.EnrichOptions{Matcher: plugIn{fault}}),
			OnProblem: func(p marc.Problem) { problems = append(problems, p) },
		})
		if err != nil || stats.Written != 3 || stats.Added != 2 || stats.Headings[lod.Matched] != 2 ||
			strings.Count(out.String(), "$0") != 2 || !strings.Contains(out.String(), "$aTin") {
			t.Errorf("%s: %+v, %v\n%s", want, stats, err, &out)
		}
		if len(problems) != 1 || problems[0].Code != "not-enriched" || problems[0].Record != 2 ||
			!strings.Contains(problems[0].Message, want) || !strings.Contains(problems[0].Message, "plugIn.Match") {
			t.Errorf("%s: %v", want, problems)
		}
	}
}

func TestJobsHasACap(t *testing.T) {
	most, before := 0, runtime.NumGoroutine()
	opts := marclod.Options{Jobs: 100_000, OnProgress: func(marclod.Stats) { most = max(most, runtime.NumGoroutine()) }}
	stats, err := marclod.Copy(t.Context(), io.Discard, bytes.NewReader(books(t, 50)), opts)
	if err != nil || stats.Written != 50 || most-before > 300 {
		t.Errorf("%d goroutines; %+v, %v", most-before, stats, err)
	}
}

func TestFailedWritesAreNotCounted(t *testing.T) {
	for _, name := range []string{"Convert", "Enrich", "Copy"} {
		for _, format := range []rdf.Format{rdf.Turtle, rdf.RDFJSON} {
			in := bytes.NewReader(books(t, 50))
			stats, err := runs[name](t.Context(), fullDisk{}, in, marclod.Options{Format: format})
			if !errors.Is(err, errFull) || stats.Written+stats.Triples != 0 || stats.Skipped != stats.Records {
				t.Errorf("%s, %v: %+v, %v", name, format, stats, err)
			}
		}
	}
}
