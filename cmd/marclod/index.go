package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/marclod/marclod"
	"github.com/marclod/marclod/lod/index"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/uri"
)

// indexJob is a job whose output is an index.
type indexJob struct {
	job
	path  string
	model modelFlags
	build index.Options
	// temporary is set if the index is only a means to serve the files.
	temporary bool
}

func newIndexCommand(std streams) *cobra.Command {
	j := &indexJob{job: job{std: std}}
	cmd := &cobra.Command{
		Use:   "index -o INDEX [FILE...]",
		Short: "Build an index of authorities, to match headings against",
		Long: `Build an index of labels and descriptions, to match headings against.

It reads MARC 21 and UNIMARC, and SKOS or MADS in N-Triples, N-Quads, Turtle,
RDF/XML and the Library of Congress's JSON-LD dumps, compressed or not.
The index appears only when whole.

` + modelsHelp,
		Example: `  marclod index --labels-only -o lcsh.idx subjects.madsrdf.jsonld.gz
  marclod index --base https://lib.example/ -o ours.idx authorities.mrc catalogue.mrc`,
		RunE: func(cmd *cobra.Command, paths []string) error {
			if j.path == "" || j.path == "-" {
				return usagef("name the index file with -o")
			}
			if err := j.configure(); err != nil {
				return err
			}
			return j.run(cmd.Context(), paths)
		},
	}
	flags := cmd.Flags()
	flags.StringVarP(&j.path, "output", "o", "", "write the index to `FILE`")
	flags.BoolVar(&j.build.LabelsOnly, "labels-only", false, "keep only what matching needs: smaller and quicker, with skos as the default model")
	j.model.register(flags)
	j.registerReading(flags)
	return cmd
}

func (j *indexJob) configure() error {
	m := &j.model
	if j.build.LabelsOnly && !m.flags.Changed("to") {
		m.to = "skos"
	}
	m.perRecord = m.perRecord || j.build.LabelsOnly
	if err := m.apply(&j.job); err != nil {
		return err
	}
	if m.enrich {
		j.build.Enricher = m.enriching.enricher(&m.uriFlags, nil)
	}
	j.build.Base, j.build.Profile, j.build.KeepURIs, j.build.Language = m.Base, m.Profile, m.KeepURIs, m.opts.SKOS.Language
	j.build.LinkSubfields = m.LinkSubfields
	j.build.From, j.build.Flavor, j.build.Charset = j.opts.From, j.opts.Flavor, j.opts.Charset
	j.build.Converter = j.opts.Converter
	return nil
}

func (j *indexJob) run(ctx context.Context, paths []string) error {
	paths, files, size, err := j.openInputs(paths)
	if err != nil {
		return err
	}
	if err := checkIndexEnding(j.path); err != nil {
		return err
	}
	outs, err := j.createOutputs()
	defer outs.discard()
	if err != nil {
		return err
	}
	j.bar = j.newProgress(size)
	readAny := false
	j.build.OnProgress = func(read int) {
		readAny = read > 0
		j.bar.describe(files.BytesRead(), thousands(read)+" read")
	}
	building, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	j.build.OnProblem = func(p marc.Problem) {
		if building.Err() != nil {
			return
		}
		j.problems.add(p)
		if outs.writeProblem(p); j.opts.Strict && p.Outcome != marc.Omitted {
			stop(p)
		}
	}
	failed := func(err error) error {
		if p, stoppedByStrict := errors.AsType[marc.Problem](context.Cause(building)); stoppedByStrict {
			err = cmp.Or[error](outs.commitReports(), p)
		}
		return explainFailure(err, paths)
	}
	builder, err := index.Create(j.path, j.build)
	if err != nil {
		return explainUnwritable(err)
	}
	start := time.Now()
	_, err = interruptibly(ctx, func() (marclod.Stats, error) {
		err := cmp.Or(builder.Add(building, files), building.Err())
		if err != nil {
			builder.Discard()
		}
		return marclod.Stats{}, err
	})
	if j.bar.clear(); err != nil {
		return failed(err)
	}
	if !readAny && hasEntries(j.path) {
		builder.Discard()
		return nothingRead(paths, j.path)
	}
	if j.bar != nil && time.Since(start) > time.Second {
		fmt.Fprintf(j.std.err, "Sorting and writing %s...\n", j.name())
	}
	stats, err := builder.Commit(building)
	if err != nil {
		return failed(err)
	}
	if err := outs.commitReports(); err != nil {
		return err
	}
	if !j.quiet {
		j.summarize(stats, time.Since(start))
	}
	if stats.Skipped > 0 {
		return errSkipped
	}
	return nil
}

// hasEntries reports whether there is a sound index at the path, with something in it.
func hasEntries(path string) bool {
	x, err := index.Open(path)
	if err != nil {
		return false
	}
	defer x.Close()
	stats := x.Stats()
	return stats.Labels > 0 || stats.Triples > 0
}

func (j *indexJob) name() string {
	if j.temporary {
		return "Index"
	}
	return j.path
}

func (j *indexJob) summarize(stats index.Stats, elapsed time.Duration) {
	parts := []string{thousands(stats.Authorities) + " authorities"}
	if stats.Authorities == 1 {
		parts[0] = "1 authority"
	}
	if stats.Resources > 0 {
		parts = append(parts, count(stats.Resources, "other resource"))
	}
	if parts = append(parts, count(stats.Labels, "label")); !stats.LabelsOnly {
		parts = append(parts, count(stats.Triples, "triple"))
	}
	parts = append(parts, outcomes(marclod.Stats{Omitted: stats.Omitted, Skipped: stats.Skipped})...)
	fmt.Fprintf(j.std.err, "%s built in %.2f s: %s\n", j.name(), elapsed.Seconds(), strings.Join(parts, ", "))
	if len(stats.Vocabularies) > 0 {
		fmt.Fprintln(j.std.err, wrapCounts("Vocabularies: ", stats.Vocabularies))
	}
	j.summarizeProblems()
	for _, note := range j.notes {
		fmt.Fprintln(j.std.err, note)
	}
	if j.temporary {
		return
	}
	if stats.Authorities == 0 {
		fmt.Fprintln(j.std.err, "The input has no authorities, so no heading will match this index.")
	}
	if j.build.Base != "" {
		return
	}
	if x, err := index.Open(j.path); err == nil {
		defer x.Close()
		entries, _, _ := x.Search("", index.SearchOptions{Limit: 1000})
		for _, e := range entries {
			if stats.Records > 0 && strings.HasPrefix(e.URI, uri.DefaultBase) {
				fmt.Fprintln(j.std.err, baseHint)
				break
			}
		}
	}
}
