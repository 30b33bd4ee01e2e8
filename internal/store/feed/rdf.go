package feed

import (
	"context"
	"fmt"
	"io"

	"github.com/marclod/marclod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

const codeBadRDF = "bad-rdf"

func (f *Feed) loadRDF(ctx context.Context, name string, in io.Reader, format rdf.Format, opts marclod.Options) error {
	if format == rdf.JSONLD {
		return fmt.Errorf("%s is JSON-LD, which load cannot read: give it as N-Triples, N-Quads, Turtle or RDF/XML", name)
	}
	reader := rdf.NewReader(readWatcher{in, f.OnProgress}, format)
	reader.Name, reader.Base, reader.Lenient = name, f.Base, true
	return f.Loader.AddRDF(ctx, reader, func(fault *rdf.SyntaxError) error {
		p := marc.Problem{
			Position: marc.Position{File: name}, Code: codeBadRDF, Outcome: marc.Skipped,
			Message: fmt.Sprintf("line %d, column %d: %v", fault.Line, fault.Column, fault.Err),
		}
		f.result.BadStatements++
		opts.OnProblem(p)
		switch {
		case opts.Strict:
			return p
		case f.Replacing:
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
