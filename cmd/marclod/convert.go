package main

import (
	"bytes"
	"context"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/marclod/marclod"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/uri"
)

func newConvertCommand(std streams) *cobra.Command {
	j := &job{std: std, printsAsItGoes: true}
	var model modelFlags
	cmd := &cobra.Command{
		Use:   "convert [FILE...]",
		Short: "Convert MARC records to RDF",
		Long:  "Convert MARC records to RDF.\n\n" + modelsHelp,
		Example: `  marclod convert --base https://lib.example/ catalogue.mrc -o catalogue.ttl
  marclod convert --to links --enrich --ontology rda --format nt catalogue.xml`,
		RunE: func(cmd *cobra.Command, paths []string) error {
			if !cmd.Flags().Changed("format") {
				if err := j.chooseRDFFormat(); err != nil {
					return err
				}
			}
			if j.opts.Graph != "" && j.skosmosConfig == "" && j.opts.Format != rdf.NQuads && j.opts.Format != rdf.JSONLD {
				return usagef("--graph needs a format that has named graphs: add --format nq or --format jsonld")
			}
			if j.skosmosConfig != "" {
				j.skosmos.Title, j.skosmos.Graph = model.opts.SKOS.Title, j.opts.Graph
				j.opts.OnTriples = j.addToSkosmosEntry
			}
			if err := model.apply(j); err != nil {
				return err
			}
			return j.run(cmd.Context(), paths, j.hintingAtBase(model.Base, marclod.Convert))
		},
	}
	flags := cmd.Flags()
	flags.Var(parsed(&j.opts.Format, "FORMAT", parseRDFFormat), "format", "ttl, nt, nq, rdfxml, jsonld, rdfjson, or a picture: dot, svg (default: by the ending of -o, else ttl)")
	flags.Var(parsed(&j.opts.Graph, "IRI", parseIRI), "graph", "put all triples in one named graph (default for nq: a graph for each record)")
	flags.StringVar(&j.skosmosConfig, "skosmos-config", "", "for skos: also write the vocabulary's entry for Skosmos's config.ttl to `FILE`")
	model.register(flags)
	j.matching.register(flags)
	j.register(flags)
	return cmd
}

func parseRDFFormat(name string) (rdf.Format, error) {
	format, err := rdf.ParseFormat(name)
	if _, notMARC := marc.ParseFormat(name); err != nil && notMARC == nil {
		err = advised(err, "'marclod enrich' and 'marclod cat' write MARC.")
	} else if err != nil && slices.Contains(marclod.Models(), strings.ToLower(name)) {
		err = advised(err, "For the model, write --to "+name+".")
	}
	return format, err
}

func (j *job) chooseRDFFormat() error {
	format, ok := rdf.FormatOfFile(j.output)
	if !ok {
		if ending := filepath.Ext(strings.TrimSuffix(j.output, ".gz")); ending != "" {
			j.notes = append(j.notes, "The ending "+ending+" names no format, so the output is Turtle; --format chooses another.")
		}
		return checkRDFEnding(j.output)
	}
	j.opts.Format = format
	return nil
}

func parseIRI(s string) (string, error) {
	if rdf.IRI(s).Value() != s || s == "" {
		return "", usagef("%q is not an absolute IRI such as https://lib.example/graph", s)
	}
	return s, nil
}

const baseHint = "IRIs were minted under " + uri.DefaultBase + "; set your own stem with --base."

// hintingAtBase makes the summary mention --base if the output uses the default one.
func (j *job) hintingAtBase(base string, do streamFunc) streamFunc {
	if base != "" {
		return do
	}
	return func(ctx context.Context, w io.Writer, in io.Reader, opts marclod.Options) (marclod.Stats, error) {
		watcher := &baseWatcher{w: w, budget: 1 << 20}
		stats, err := do(ctx, watcher, in, opts)
		if watcher.seen {
			j.notes = append(j.notes, baseHint)
		}
		return stats, err
	}
}

// baseWatcher looks for the default base in the first part of the output.
type baseWatcher struct {
	w      io.Writer
	budget int
	seen   bool
}

func (b *baseWatcher) Write(p []byte) (int, error) {
	if !b.seen && b.budget > 0 {
		b.seen, b.budget = bytes.Contains(p, []byte(uri.DefaultBase)), b.budget-len(p)
	}
	return b.w.Write(p)
}

func (j *job) addToSkosmosEntry(triples []rdf.Triple) error {
	const note = "Skosmos will not find the labels that have no language tag: give their language with --lang."
	j.skosmos.Add(triples)
	isUntagged := func(t rdf.Triple) bool { return t.Predicate == terms.SKOSPrefLabel && t.Object.Language() == "" }
	if !slices.Contains(j.notes, note) && slices.ContainsFunc(triples, isUntagged) {
		j.notes = append(j.notes, note)
	}
	return nil
}
