package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"os"
	"os/signal"
	"strings"
	"sync"
	"sync/atomic"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"github.com/marclod/marclod"
	"github.com/marclod/marclod/internal/store/feed"
	"github.com/marclod/marclod/internal/store/graphstore"
	"github.com/marclod/marclod/lod/publish"
)

// loadJob is a job whose output is a graph of a triple store.
type loadJob struct {
	job
	model           modelFlags
	endpoint, graph string
	store           publish.LoadOptions
	loader          *publish.Loader
	// confirmed is what the store has taken. An interrupt reads it while the load goes on.
	confirmed atomic.Pointer[publish.LoadStats]
	feed      feed.Feed
	// batchChosen is set if --batch was given.
	batchChosen bool
	// committing is held while the loader commits, and guards what follows it.
	committing sync.Mutex
	committed  bool
	commitErr  error
	warnings   []string
}

func newLoadCommand(std streams) *cobra.Command {
	j := &loadJob{job: job{std: std, ownSummary: true}}
	cmd := &cobra.Command{
		Use:   "load --endpoint URL --graph IRI [FILE...]",
		Short: "Load MARC or RDF into a triple store",
		Long: `Load MARC or RDF into one graph of a triple store, by the Graph Store Protocol.

MARC is converted as by 'marclod convert'. RDF may be N-Triples, N-Quads, Turtle
or RDF/XML. Either may be compressed. The password is taken from MARCLOD_PASSWORD,
and a bearer token from MARCLOD_TOKEN.

Blank nodes become stable IRIs, so loading the same input again adds nothing.
With --replace, a cut or damaged file leaves the graph alone, and so does a failed
request if the store has SPARQL Update.

` + modelsHelp,
		Example: `  marclod load --endpoint http://localhost:3030/ds/data --graph https://lib.example/ \
    --base https://lib.example/ catalogue.mrc
  marclod load --endpoint http://localhost:8890/sparql-graph-crud-auth --user dba \
    --graph https://lib.example/subjects --replace subjects.ttl.gz`,
		RunE: func(cmd *cobra.Command, paths []string) error {
			j.batchChosen = cmd.Flags().Changed("batch")
			return j.run(cmd.Context(), paths)
		},
	}
	flags := cmd.Flags()
	// A plain string: the error for a bad value would quote a password in it.
	flags.StringVar(&j.endpoint, "endpoint", "", "the `URL` of the store's Graph Store service")
	flags.Var(parsed(&j.graph, "IRI", parseIRI), "graph", "the named graph to write to")
	flags.BoolVar(&j.store.Replace, "replace", false, "replace what the graph holds instead of adding to it")
	flags.StringVar(&j.store.UpdateEndpoint, "update-endpoint", "",
		"the `URL` of the store's SPARQL Update service, or none (default: where Virtuoso, Oxigraph or Fuseki has it)")
	flags.StringVar(&j.store.User, "user", "", "log in as `NAME` (default: MARCLOD_USER), with the password in MARCLOD_PASSWORD")
	flags.IntVar(&j.store.Batch, "batch", 10_000, "end a request after `N` triples, at the end of a record")
	flags.BoolVar(&j.store.KeepBlankNodes, "keep-blank-nodes", false, "send blank nodes as they are; loading twice then doubles them")
	flags.DurationVar(&j.store.Timeout, "store-timeout", 2*time.Minute, "the `TIME` that the store may take over one request")
	j.model.register(flags)
	j.matching.register(flags)
	j.registerInput(flags)
	return cmd
}

func (j *loadJob) configure() (err error) {
	switch {
	case j.endpoint == "":
		return usagef("name the store with --endpoint, such as http://localhost:3030/ds/data")
	case j.graph == "":
		return usagef("name the graph to write to with --graph, such as https://lib.example/graph")
	case j.store.Batch < 1:
		return usagef("--batch must be 1 or more")
	}
	j.store.Client, j.store.Base = &http.Client{}, j.model.Base
	j.store.User, j.store.Password = cmp.Or(j.store.User, os.Getenv("MARCLOD_USER")), os.Getenv("MARCLOD_PASSWORD")
	j.store.Token = os.Getenv("MARCLOD_TOKEN")
	if !j.batchChosen {
		j.store.Batch = 0 // the loader's default, which lets it replace a graph by one request
	}
	j.store.OnWarning = func(message string) { j.warnings = append(j.warnings, message) }
	j.confirmed.Store(&publish.LoadStats{})
	j.store.OnProgress = func(stats publish.LoadStats) {
		j.confirmed.Store(&stats)
		j.showProgress()
	}
	if j.loader, err = publish.NewLoader(j.endpoint, j.graph, j.store); err != nil {
		return asUsage(err)
	}
	j.feed = feed.Feed{Loader: j.loader, Stdin: j.std.in, Base: cmp.Or(j.model.Base, j.graph), Replacing: j.store.Replace, OnProgress: j.showProgress}
	return j.model.apply(&j.job)
}

func (j *loadJob) run(ctx context.Context, paths []string) error {
	if err := j.configure(); err != nil {
		return err
	}
	var started atomic.Bool
	start := time.Now()
	err := j.job.run(ctx, paths, func(ctx context.Context, _ io.Writer, _ io.Reader, opts marclod.Options) (marclod.Stats, error) {
		defer j.loader.Discard()
		started.Store(true)
		err := j.feed.Read(ctx, paths, opts)
		if err == nil {
			err = j.commit(ctx)
		}
		read := j.feed.Result()
		return marclod.Stats{Skipped: read.Records.Skipped + read.BadStatements}, err
	})
	if !j.awaitCommit() {
		fmt.Fprintln(j.std.err, "The load was not tidied up. Run the command again.")
		return err
	}
	defer j.printWarnings()
	switch {
	case err == nil || errors.Is(err, errSkipped):
		if !j.quiet {
			j.summarize(time.Since(start))
		}
	case errors.Is(err, context.Canceled):
		fmt.Fprintln(j.std.err, j.aftermath())
	case started.Load():
		// Not wrapped: a broken pipe here is the store's, and must be told.
		return errors.New(err.Error() + "\n" + j.aftermath())
	}
	return err
}

func (j *loadJob) commit(ctx context.Context) error {
	j.committing.Lock()
	defer j.committing.Unlock()
	if err := ctx.Err(); err != nil {
		return err
	}
	stats, err := j.loader.Commit(ctx)
	j.confirmed.Store(&stats)
	j.committed, j.commitErr = err == nil, err
	if failed, ok := errors.AsType[*graphstore.ReplaceError](err); ok {
		return failed.Err // the aftermath tells the rest
	}
	return err
}

// awaitCommit lets an interrupted commit tidy up, and keeps the lock so that none begins.
// It reports false if a second interrupt cut the wait short.
func (j *loadJob) awaitCommit() bool {
	if j.committing.TryLock() {
		return true
	}
	again, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	fmt.Fprintln(j.std.err, "Tidying up in the store. Interrupt again to stop at once.")
	done := make(chan struct{})
	go func() {
		j.committing.Lock()
		close(done)
	}()
	select {
	case <-done:
		return true
	case <-again.Done():
		return false
	}
}

// printWarnings ignores --quiet: a scheduled job is where they matter most.
func (j *loadJob) printWarnings() {
	for _, warning := range j.warnings {
		fmt.Fprintln(j.std.err, warning)
	}
}

func (j *loadJob) showProgress() {
	j.bar.describe(j.feed.BytesRead(), count(j.confirmed.Load().Triples, "triple")+" loaded")
}

// aftermath says what a failed load has left in the store.
func (j *loadJob) aftermath() string {
	if j.store.Replace {
		state := graphstore.Unchanged
		if failed, ok := errors.AsType[*graphstore.ReplaceError](j.commitErr); ok {
			state = failed.State
		} else if j.committed {
			state = "the graph was replaced"
		}
		return strings.ToUpper(state[:1]) + state[1:] + "."
	}
	n := j.confirmed.Load().Triples
	loaded := count(n, "triple") + " loaded"
	switch {
	case n == 0:
		return loaded + "."
	case j.store.KeepBlankNodes:
		return loaded + ". Running the command again would double their blank nodes; add --replace if the graph holds nothing else."
	}
	return loaded + ". It is safe to run the command again: nothing will be doubled."
}

func (j *loadJob) summarize(elapsed time.Duration) {
	w, stats := j.std.err, j.confirmed.Load()
	fmt.Fprintf(w, "%s loaded into %s in %.2f s, in %s", count(stats.Triples, "triple"), j.graph, elapsed.Seconds(), count(stats.Requests, "request"))
	if stats.Retries > 0 {
		fmt.Fprintf(w, " and %s", count(stats.Retries, "failed attempt"))
	}
	fmt.Fprintln(w)
	read := j.feed.Result()
	if read.MintedUnderDefault && j.model.Base == "" {
		j.notes = append(j.notes, baseHint)
	}
	if read.Records.Records > 0 {
		j.job.summarize(read.Records, elapsed)
	} else {
		j.summarizeProblems()
	}
}
