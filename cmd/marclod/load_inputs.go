package main

import (
	"bufio"
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/marclod/marclod"
	"github.com/marclod/marclod/internal/files/inputs"
	"github.com/marclod/marclod/internal/files/rdfinput"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/uri"
)

const (
	codeBadRDF  = "bad-rdf"
	codeNotMARC = "not-marc"
)

// loadReading is what a load knows of its input.
type loadReading struct {
	records            marclod.Stats
	badStatements      int
	mintedUnderDefault bool
	// seen names the members of archives that need no second mention.
	seen map[string]bool
	// current is being read, after finished bytes.
	current  *inputs.Files
	finished int64
}

func (r *loadReading) bytesRead() int64 { return r.finished + r.current.BytesRead() }

// read loads RDF as it comes to it, and then all MARC files in one conversion, so that a model can complete across them.
func (j *loadJob) read(ctx context.Context, paths []string, opts marclod.Options) error {
	if len(paths) == 0 {
		paths = []string{"-"}
	}
	j.seen = map[string]bool{}
	var withMARC []string
	for _, path := range paths {
		j.current = inputs.New(j.std.in, path)
		info, err := os.Stat(path)
		canReopen := path != "-" && err == nil && info.Mode().IsRegular()
		hasMARC, err := j.readPath(ctx, canReopen, opts)
		if j.current.Close(); err != nil {
			return err
		}
		if hasMARC {
			withMARC = append(withMARC, path)
		} else {
			j.finished = j.bytesRead()
		}
	}
	if j.current = inputs.New(nil, withMARC...); len(withMARC) == 0 {
		return nil
	}
	return j.convert(ctx, j.current, "", opts)
}

// readPath reads the current file, or each of its members, and reports whether it left MARC for later.
func (j *loadJob) readPath(ctx context.Context, canReopen bool, opts marclod.Options) (hasMARC bool, err error) {
	var foreign error
	for useful := false; ; {
		file, err := j.current.Next()
		if errors.Is(err, io.EOF) {
			if useful {
				return hasMARC, nil
			}
			return false, foreign
		}
		if err != nil {
			return false, err
		}
		in := bufio.NewReaderSize(file, 64<<10)
		head, err := in.Peek(64 << 10)
		if err != nil && !errors.Is(err, io.EOF) {
			return false, fmt.Errorf("%s: %w", file.Name, err)
		}
		format, isRDF := rdfinput.Format(file.Name, head)
		probe := marc.NewReader(bytes.NewReader(head))
		probe.Format = opts.From
		_, err = probe.Detect()
		switch {
		case isRDF:
			j.seen[file.Name], err = true, j.loadRDF(ctx, file.Name, in, format, opts)
		case file.Archive != "" && errors.Is(err, marc.ErrNotMARC):
			j.seen[file.Name], foreign = true, fmt.Errorf("%s holds neither MARC nor RDF", file.Archive)
			opts.OnProblem(marc.Problem{Position: marc.Position{File: file.Name}, Code: codeNotMARC, Message: "this member of the archive is neither MARC nor RDF; passed over"})
			continue
		case canReopen:
			hasMARC, err = true, nil
		default:
			err = j.convert(ctx, in, file.Name, opts)
		}
		if useful = true; err != nil {
			return false, err
		}
	}
}

func (j *loadJob) loadRDF(ctx context.Context, name string, in io.Reader, format rdf.Format, opts marclod.Options) error {
	if format == rdf.JSONLD {
		return fmt.Errorf("%s is JSON-LD, which load cannot read: give it as N-Triples, N-Quads, Turtle or RDF/XML", name)
	}
	reader := rdf.NewReader(readWatcher{in, j.showProgress}, format)
	reader.Name, reader.Base, reader.Lenient = name, cmp.Or(j.model.Base, j.graph), true
	return j.loader.AddRDF(ctx, reader, func(fault *rdf.SyntaxError) error {
		p := marc.Problem{
			Position: marc.Position{File: name}, Code: codeBadRDF, Outcome: marc.Skipped,
			Message: fmt.Sprintf("line %d, column %d: %v", fault.Line, fault.Column, fault.Err),
		}
		j.badStatements++
		switch opts.OnProblem(p); {
		case opts.Strict:
			return p
		case j.store.Replace:
			return fmt.Errorf("%w; a graph is not replaced with malformed RDF", fault)
		}
		return nil
	})
}

// readWatcher calls a function before each read.
type readWatcher struct {
	io.Reader
	before func()
}

func (r readWatcher) Read(p []byte) (int, error) {
	r.before()
	return r.Reader.Read(p)
}

// convert loads MARC. The name is for a stream that has none of its own.
func (j *loadJob) convert(ctx context.Context, in io.Reader, name string, opts marclod.Options) error {
	report := opts.OnProblem
	opts.Format = rdf.NTriples // the cheapest to throw away
	opts.OnProgress = func(marclod.Stats) { j.showProgress() }
	opts.OnProblem = func(p marc.Problem) {
		if p.File = cmp.Or(p.File, name); p.Code != codeNotMARC || !j.seen[p.File] {
			report(p)
		}
	}
	opts.OnTriples = func(triples []rdf.Triple) error {
		j.mintedUnderDefault = j.mintedUnderDefault || strings.HasPrefix(triples[0].Subject.Value(), uri.DefaultBase)
		return j.loader.Add(ctx, triples)
	}
	stats, err := marclod.Convert(ctx, io.Discard, in, opts)
	addStats(&j.records, stats)
	if errors.Is(err, marc.ErrNotMARC) {
		return fmt.Errorf("%w; nor is it N-Triples, N-Quads, Turtle or RDF/XML", err)
	}
	return err
}

func addStats(sum *marclod.Stats, s marclod.Stats) {
	sum.Records += s.Records
	sum.Written += s.Written
	sum.Repaired += s.Repaired
	sum.Omitted += s.Omitted
	sum.Skipped += s.Skipped
	sum.Added += s.Added
	if sum.Headings == nil {
		sum.Headings, sum.Unconverted = map[lod.MatchOutcome]int{}, map[string]int{}
	}
	for outcome, n := range s.Headings {
		sum.Headings[outcome] += n
	}
	for tag, n := range s.Unconverted {
		sum.Unconverted[tag] += n
	}
}
