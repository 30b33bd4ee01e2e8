package main

import (
	"cmp"
	"context"
	"errors"
	"io"
	"time"

	"github.com/marclod/marclod"
	"github.com/marclod/marclod/internal/files/inputs"
	"github.com/marclod/marclod/lod/publish"
	"github.com/marclod/marclod/marc"
)

// streamFunc is the shape of marclod.Convert, Enrich and Copy.
type streamFunc func(context.Context, io.Writer, io.Reader, marclod.Options) (marclod.Stats, error)

// job is what the commands share: inputs, outputs, progress and the summary.
type job struct {
	runFlags
	std      streams
	problems problemTally
	// printsAsItGoes is set if data reaches standard output during the run.
	printsAsItGoes bool
	// ownSummary is set if the output is itself the summary.
	ownSummary bool
	bar        *progress
	matching   matchFlags
	// skosmos is written to the file skosmosConfig, if that is named.
	skosmos       publish.SkosmosEntry
	skosmosConfig string
	// prepare, if set, does the slow part of setting up, once the files are known to be in order.
	prepare func(context.Context) error
	// notes are the last lines of the summary.
	notes []string
	// ifNothingAdded and ifAllOmitted are notes for a run that achieved nothing.
	ifNothingAdded, ifAllOmitted string
}

// run streams the files through do. Output files appear only if it succeeds.
func (j *job) run(ctx context.Context, paths []string, do streamFunc) error {
	if j.opts.Jobs < 0 || j.opts.Jobs > 1024 {
		return usagef("--jobs must be from 1 to 1024")
	}
	if err := j.matching.validate(); err != nil {
		return err
	}
	paths, files, size, err := j.openInputs(paths)
	if err != nil {
		return err
	}
	outs, err := j.createOutputs()
	defer outs.discard()
	if err != nil {
		return err
	}
	defer j.matching.close()
	if j.prepare != nil {
		if err := j.prepare(ctx); err != nil {
			return err
		}
	}
	opts := j.opts
	opts.OnMatch = j.matching.note
	if outs.rejects != nil {
		opts.Rejects = outs.rejects
	}
	opts.OnProblem = func(p marc.Problem) {
		j.problems.add(p)
		outs.writeProblem(p)
	}
	j.bar = j.newProgress(size)
	opts.OnProgress = func(stats marclod.Stats) { j.bar.update(files.BytesRead(), stats.Records) }

	start := time.Now()
	stats, err := interruptibly(ctx, func() (marclod.Stats, error) { return do(ctx, outs.data, files, opts) })
	j.bar.clear()
	if _, stoppedByStrict := errors.AsType[marc.Problem](err); stoppedByStrict {
		return cmp.Or(outs.commitReports(), explainFailure(err, paths))
	}
	if err != nil {
		return explainFailure(err, paths)
	}
	if stats.Records == 0 && outs.dataFile != nil {
		if err := outs.checkNothingIsLost(paths); err != nil {
			return err
		}
	}
	if outs.review != nil {
		if err := j.matching.candidates.WriteCSV(outs.review); err != nil {
			return err
		}
	}
	if outs.skosmos != nil {
		if err := j.skosmos.WriteTurtle(outs.skosmos); err != nil {
			return err
		}
	}
	if err := outs.commit(); err != nil {
		return err
	}
	if !j.quiet && !j.ownSummary {
		j.summarize(stats, time.Since(start))
	}
	if stats.Skipped > 0 || j.matching.fellShort(&j.problems) {
		return errSkipped
	}
	return nil
}

// openInputs takes standard input for no paths, and checks that each file can be read.
func (j *job) openInputs(paths []string) (_ []string, files *inputs.Files, size int64, err error) {
	if len(paths) == 0 {
		if isTerminal(j.std.in) {
			return nil, nil, 0, usagef("name a MARC file, or pipe one in")
		}
		paths = []string{"-"}
	}
	j.noteEmptyInputs(paths)
	j.noteProfile()
	files = inputs.New(j.std.in, paths...)
	size, err = files.Size()
	return paths, files, size, j.explainMissingInput(err, paths)
}

// interruptibly returns when ctx ends, even if f is blocked on a pipe or a terminal.
func interruptibly(ctx context.Context, f func() (marclod.Stats, error)) (marclod.Stats, error) {
	type result struct {
		stats marclod.Stats
		err   error
	}
	done := make(chan result, 1)
	go func() {
		stats, err := f()
		done <- result{stats, err}
	}()
	select {
	case r := <-done:
		return r.stats, r.err
	case <-ctx.Done():
	}
	select {
	case <-done: // it had the time to tidy up
	case <-time.After(time.Second):
	}
	return marclod.Stats{}, ctx.Err()
}
