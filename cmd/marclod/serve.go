package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"log"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/marclod/marclod/internal/files/scratch"
	"github.com/marclod/marclod/lod/index"
	"github.com/marclod/marclod/lod/publish"
	"github.com/marclod/marclod/uri"
)

// serveJob serves an index, which it builds first if it is given files.
type serveJob struct {
	indexJob
	addr, index, sparql, sparqlUser, prefix string
	log                                     *log.Logger
}

func newServeCommand(std streams) *cobra.Command {
	j := &serveJob{indexJob: indexJob{job: job{std: std}, temporary: true}, log: log.New(std.err, "marclod: ", 0)}
	cmd := &cobra.Command{
		Use:   "serve [--addr HOST:PORT] (--index INDEX | FILE...)",
		Short: "Publish records on the web, as linked data and as pages",
		Long: `Publish MARC or RDF on the web: a page and RDF for every IRI, search, a dump,
VoID, and a reconciliation service for OpenRefine.

Files are indexed first, in a temporary directory. An index from 'marclod index'
is served at once. The server only reads, and stops on Ctrl-C.

` + modelsHelp,
		Example: `  marclod serve authorities.mrc catalogue.mrc
  marclod serve --addr :8080 --title "Our headings" --index ours.idx`,
		RunE: func(cmd *cobra.Command, paths []string) error {
			if j.index == "" && len(paths) == 1 && index.IsIndex(paths[0]) {
				j.index, paths = paths[0], nil
			}
			if err := j.validate(cmd, paths); err != nil {
				return err
			}
			return j.run(cmd.Context(), paths)
		},
	}
	flags := cmd.Flags()
	flags.StringVar(&j.addr, "addr", "127.0.0.1:8080", "listen on `HOST:PORT`; port 0 takes a free one, and :PORT is open to the network")
	flags.StringVar(&j.index, "index", "", "serve the index in `FILE`")
	flags.StringVar(&j.prefix, "prefix", "", "the `PATH` under which a proxy shows the site, such as /data")
	flags.StringVar(&j.sparql, "sparql", "", "forward queries, never updates, to the SPARQL endpoint at `URL`, "+
		"with any bearer token in "+sparqlTokenVariable)
	flags.StringVar(&j.sparqlUser, "sparql-user", "", "log in to that endpoint as `NAME`, with the password in "+sparqlPasswordVariable)
	j.model.register(flags)
	flags.Lookup("title").Usage = "the `NAME` of the site and of the concept scheme"
	markOwn(flags, "title")
	delete(j.model.onlyFor, "title")
	j.registerReading(flags)
	return cmd
}

const (
	sparqlPasswordVariable = "MARCLOD_PASSWORD"
	// sparqlTokenVariable is not that of load, whose token may write, and may be for another host.
	sparqlTokenVariable = "MARCLOD_SPARQL_TOKEN"
)

func (j *serveJob) validate(cmd *cobra.Command, paths []string) error {
	switch {
	case j.index != "" && len(paths) > 0:
		return usagef("give --index or files, not both")
	case j.index == "" && len(paths) == 0:
		return usagef("name the files to serve (- for standard input), or an index with --index")
	case j.sparqlUser != "" && j.sparql == "":
		return usagef("--sparql-user is for --sparql")
	}
	forIndexes := []string{"addr", "index", "base", "profile", "title", "prefix", "sparql", "sparql-user", "quiet"}
	for _, flag := range allFlags(cmd) {
		if j.index != "" && flag.Changed && !slices.Contains(forIndexes, flag.Name) {
			return usagef("--%s is for files: an index has its descriptions already, so give it to 'marclod index'", flag.Name)
		}
	}
	return nil
}

func (j *serveJob) run(ctx context.Context, paths []string) (err error) {
	m := &j.model
	opts := publish.Options{Title: m.opts.SKOS.Title, Prefix: j.prefix, OnError: func(err error) { j.log.Print(err) }}
	if m.Base != "" || m.Profile != nil {
		opts.Base = uri.Minter{Base: m.Base, Profile: m.Profile}.Stem()
	}
	if j.sparql != "" {
		proxy := publish.ProxyOptions{Client: &http.Client{}, User: j.sparqlUser, Password: os.Getenv(sparqlPasswordVariable), OnError: opts.OnError}
		proxy.Token = os.Getenv(sparqlTokenVariable)
		if opts.SPARQL, err = publish.NewSPARQLProxy(j.sparql, proxy); err != nil {
			return usagef("--sparql: %w", err)
		}
	}
	// A busy port should show before a long build, not after it.
	listener, err := listen(ctx, j.addr)
	if err != nil {
		return err
	}
	defer listener.Close()
	if j.index == "" {
		dir, err := scratch.Dir()
		if err != nil {
			return err
		}
		defer dir.Release() //nolint:errcheck // what stays is swept by a later run
		j.index = filepath.Join(dir.Path(), "index")
		if err := j.buildIndex(ctx, paths); err != nil {
			return err
		}
	}
	ix, err := index.Open(j.index)
	if errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("--index: there is no file %s; build it with 'marclod index -o %[1]s FILE...'", j.index)
	}
	if err != nil {
		return err
	}
	defer ix.Close()
	switch stats := ix.Stats(); {
	case stats.LabelsOnly:
		return fmt.Errorf("%s: %w", j.index, index.ErrLabelsOnly)
	case stats.Triples == 0:
		return errors.New("there is nothing to serve: the input gave no triples; check that --to suits its records")
	case opts.Base == "":
		opts.Base = stats.Base
	}
	if !j.quiet {
		j.explainBase(ix, opts.Base)
	}
	fmt.Fprintf(j.std.err, "Serving at %s%s\n", browserAddress(listener.Addr()), strings.TrimSuffix("/"+strings.Trim(j.prefix, "/"), "/")+"/")
	relaxCollector()
	return serveUntilDone(ctx, listener, publish.NewHandler(ix, opts), j.log)
}

func (j *serveJob) buildIndex(ctx context.Context, paths []string) error {
	j.path = j.index
	if err := j.configure(); err != nil {
		return err
	}
	// The summary counts skipped records, and the rest are worth serving.
	if err := j.indexJob.run(ctx, paths); !errors.Is(err, errSkipped) {
		return err
	}
	return nil
}

// explainBase says where the IRIs answer, if that is not what one would expect.
func (j *serveJob) explainBase(ix *index.Index, base string) {
	entries, _, _ := ix.Search("", index.SearchOptions{Limit: 1000, Preferred: true}) // damage shows in the first request
	outside, example := 0, ""
	for _, e := range entries {
		if !strings.HasPrefix(e.URI, base) {
			outside, example = outside+1, e.URI
		}
	}
	switch {
	case 2*outside > len(entries):
		fmt.Fprintf(j.std.err, "Most IRIs, such as %s, are not under %s, so their documents are at /-/about?uri=IRI.\n", example, base)
		fmt.Fprintln(j.std.err, "To have them answer at their own paths, give their stem with --base.")
	case base == uri.DefaultBase:
		fmt.Fprintln(j.std.err, "IRIs are under "+uri.DefaultBase+"; set your own stem with --base.")
	}
}
