// Package feed gives a loader the triples of files that are MARC, RDF or a mixture.
package feed

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/marclod/marclod"
	"github.com/marclod/marclod/internal/files/inputs"
	"github.com/marclod/marclod/internal/files/rdfinput"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

const codeNotMARC = "not-marc"

// Loader is what a feed needs of publish.Loader.
type Loader interface {
	Add(ctx context.Context, triples []rdf.Triple) error
	AddRDF(ctx context.Context, r *rdf.Reader, onFault func(*rdf.SyntaxError) error) error
}

// Feed is the input of one load. Set all its exported fields, and call Read once.
type Feed struct {
	Loader Loader
	// Stdin is what the path "-" stands for.
	Stdin io.Reader
	// Base resolves relative IRIs in RDF.
	Base string
	// Replacing makes a cut or damaged file end the load, so that no graph is replaced with part of a file.
	Replacing bool
	// OnProgress is called as the files are read.
	OnProgress func()

	result Result
	// seen names the members of archives that need no second mention.
	seen map[string]bool
	// current is being read, after finished bytes.
	current  *inputs.Files
	finished int64
}

// Result is what a feed found in its files.
type Result struct {
	Records marclod.Stats
	// BadStatements were passed over in RDF.
	BadStatements int
	// MintedUnderDefault is set if a record got its IRI under the default base.
	MintedUnderDefault bool
}

// Result returns what has been found so far.
func (f *Feed) Result() Result { return f.result }

// BytesRead returns how much of the files has been read, once Read has begun.
func (f *Feed) BytesRead() int64 { return f.finished + f.current.BytesRead() }

// Read loads RDF as it comes to it, and then all MARC files in one conversion, so
// that a model can complete across them. The options must have an OnProblem.
func (f *Feed) Read(ctx context.Context, paths []string, opts marclod.Options) error {
	if len(paths) == 0 {
		paths = []string{"-"}
	}
	f.seen = map[string]bool{}
	var withMARC []string
	for _, path := range paths {
		f.current = inputs.New(f.Stdin, path)
		info, err := os.Stat(path)
		canReopen := path != "-" && err == nil && info.Mode().IsRegular()
		hasMARC, err := f.readPath(ctx, canReopen, opts)
		f.current.Close()
		if err != nil {
			return err
		}
		if hasMARC {
			withMARC = append(withMARC, path)
		} else {
			f.finished = f.BytesRead()
		}
	}
	f.current = inputs.New(nil, withMARC...)
	if len(withMARC) == 0 {
		return nil
	}
	return f.convert(ctx, f.current, "", opts)
}

// readPath reads the current file, or each of its members, and reports whether it left MARC for later.
func (f *Feed) readPath(ctx context.Context, canReopen bool, opts marclod.Options) (hasMARC bool, err error) {
	var foreign error
	for useful := false; ; {
		file, err := f.current.Next()
		if errors.Is(err, io.EOF) {
			if useful {
				return hasMARC, nil
			}
			return false, foreign
		}
		if err != nil {
			return false, err
		}
		watcher := &lineEndWatcher{Reader: file}
		in := bufio.NewReaderSize(watcher, 64<<10)
		head, err := in.Peek(64 << 10)
		if err != nil && !errors.Is(err, io.EOF) {
			return false, fmt.Errorf("%s: %w", file.Name, err)
		}
		if f.Replacing && file.Archive == "" && len(bytes.Trim(head, "\x00 \t\r\n")) == 0 && err != nil {
			return false, fmt.Errorf("%s is empty; a graph is not replaced from a cut file", file.Name)
		}
		format, isRDF := rdfinput.Format(file.Name, head)
		probe := marc.NewReader(bytes.NewReader(head))
		probe.Format = opts.From
		marcFormat, err := probe.Detect()
		switch {
		case isRDF:
			f.seen[file.Name] = true
			err = f.loadRDF(ctx, file.Name, in, format, opts)
		case file.Archive != "" && errors.Is(err, marc.ErrNotMARC):
			f.seen[file.Name] = true
			foreign = fmt.Errorf("%s holds neither MARC nor RDF", file.Archive)
			opts.OnProblem(marc.Problem{Position: marc.Position{File: file.Name}, Code: codeNotMARC, Message: "this member of the archive is neither MARC nor RDF; passed over"})
			continue
		case canReopen:
			hasMARC, err = true, nil
		default:
			err = f.convert(ctx, in, file.Name, opts)
		}
		if err == nil && f.Replacing && !isRDF && hasNoEndMark(marcFormat) {
			err = watcher.checkEnd(file.Name)
		}
		if err != nil {
			return false, err
		}
		useful = true
	}
}
