package index

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/marclod/marclod/internal/files/atomicfile"
	"github.com/marclod/marclod/internal/files/extsort"
	"github.com/marclod/marclod/internal/files/inputs"
	"github.com/marclod/marclod/internal/files/rdfinput"
	"github.com/marclod/marclod/internal/mapping/duplicates"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/marc/charset"
	"github.com/marclod/marclod/skos"
	"github.com/marclod/marclod/uri"
)

const (
	codeBadRDF         = "bad-rdf"
	codeFailed         = "failed"
	codeNotMARC        = "not-marc"
	codeOverLimit      = "over-limit"
	codeNotConvertible = "not-convertible"
)

// Options configures a build. The zero value works.
type Options struct {
	// LabelsOnly keeps what matching needs, and no descriptions or links.
	LabelsOnly bool
	// RefuseCut makes Add fail for a file that is cut short or cannot be read to its
	// end. Otherwise the fault is reported, and what precedes it is indexed.
	RefuseCut bool

	// Base, Profile, KeepURIs, LinkSubfields and Language are as in [skos.Options]. Base
	// also resolves relative IRIs in RDF, and Language chooses among preferred labels.
	Base          string
	Profile       *uri.Profile
	KeepURIs      bool
	LinkSubfields []lod.LinkSubfield
	Language      string
	// Converter describes MARC records; the default is SKOS, which omits all but
	// authority and classification records. Those get SKOS too if it gives them none.
	// What a [lod.Completer] remembers is the only memory that grows with the input.
	Converter lod.Converter
	// Enricher, if set, adds URIs to each MARC record first.
	Enricher *lod.Enricher

	// From, Flavor and Charset override what would be detected in MARC.
	From    marc.Format
	Flavor  marc.Flavor
	Charset charset.Charset

	// OnProblem hears of every problem.
	OnProblem func(marc.Problem)
	// OnProgress is told now and then, and at the end, how many records and RDF statements Add has read.
	OnProgress func(read int)
}

// Builder makes an index. It is for one goroutine at a time.
type Builder struct {
	path string
	opts Options
	// fallback gives SKOS to the authorities that get none from completion. It is nil if that is SKOS.
	completion, fallback lod.Completion
	stats                Stats
	dictionary           dictionary
	iris                 duplicates.Finder

	// chunks holds triples by the IRI that owns them, and loose those that
	// Commit must be able to look up: see chunk.go.
	chunks, loose, links extsort.Sorter
	hasLoose             bool
	numbers              extsort.Sorter

	// scopes counts the files and JSON-LD documents, to keep their blank nodes apart.
	scopes, read      int
	row               []byte
	triples, expanded []rdf.Triple
	jsonNames         map[string]rdf.Term
	unit              unit
	// unread is the last fault in the current file, if nothing sound has followed it.
	unread *marc.Problem
	// err is the first failure, after which nothing can be committed.
	err error
}

// Create starts an index that will replace the file at path on [Builder.Commit].
// Temporary files go in the same directory.
func Create(path string, opts Options) (*Builder, error) {
	b, err := newBuilder(path, opts)
	if err != nil {
		return nil, err
	}
	if info, err := os.Stat(path); path == "" || err == nil && !info.Mode().IsRegular() {
		return nil, fmt.Errorf("cannot write an index to %q: it must be an ordinary file", path)
	}
	trial, err := atomicfile.Create(path)
	if err != nil {
		return nil, err
	}
	trial.Discard()
	return b, nil
}

// newBuilder touches no file.
func newBuilder(path string, opts Options) (*Builder, error) {
	options := skos.Options{
		Base: opts.Base, Profile: opts.Profile, KeepURIs: opts.KeepURIs, LinkSubfields: opts.LinkSubfields,
		Language: opts.Language, PerRecord: opts.LabelsOnly,
	}
	minter := uri.Minter{Base: opts.Base, Profile: opts.Profile}
	if err := options.Validate(); err != nil {
		return nil, err
	}
	b := &Builder{
		path: path, opts: opts, jsonNames: map[string]rdf.Term{},
		stats: Stats{LabelsOnly: opts.LabelsOnly, Base: minter.Stem()}, dictionary: dictionary{numbers: map[rdf.Term]int{}},
	}
	b.chunks, b.loose, b.links, b.numbers = b.newSorter(), b.newSorter(), b.newSorter(), b.newSorter()
	if b.completion = lod.Complete(skos.NewConverter(options)); opts.Converter != nil {
		b.completion, b.fallback = lod.Complete(opts.Converter), b.completion
	}
	return b, nil
}

func (b *Builder) newSorter() extsort.Sorter {
	return extsort.Sorter{Dir: filepath.Dir(b.path), RunSize: 24 << 20}
}

// Add reads MARC or RDF, compressed or not. A bad record or statement is
// reported and passed over. After an error, Commit fails too.
func (b *Builder) Add(ctx context.Context, r io.Reader) error {
	files := inputs.Of(r)
	defer files.Close()
	for b.err == nil {
		file, err := files.Next()
		if errors.Is(err, io.EOF) {
			break
		}
		if err == nil {
			b.unread = nil
			err = b.addFile(ctx, file)
		}
		if err == nil {
			err = b.cutError()
		}
		if errors.Is(err, marc.ErrNotMARC) {
			if file.Archive != "" {
				b.report(marc.Problem{Position: marc.Position{File: file.Name}, Code: codeNotMARC, Message: "this member of the archive is neither MARC nor RDF; passed over"})
				continue
			}
			err = fmt.Errorf("%w; nor is it N-Triples, N-Quads, Turtle, RDF/XML or JSON-LD", err)
		}
		b.fail(err)
	}
	if b.opts.OnProgress != nil {
		b.opts.OnProgress(b.read)
	}
	return b.err
}

func (b *Builder) addFile(ctx context.Context, file inputs.File) error {
	in := bufio.NewReaderSize(file.Reader, 64<<10)
	head, err := in.Peek(64 << 10)
	if err != nil && !errors.Is(err, io.EOF) {
		return inFile(file.Name, err)
	}
	format, isRDF := rdfinput.Format(file.Name, head)
	switch {
	case !isRDF:
		return b.addMARC(ctx, file.Name, in)
	case format == rdf.JSONLD:
		return b.addJSONLD(ctx, file.Name, in)
	}
	return b.addRDF(ctx, file.Name, in, format)
}

func inFile(name string, err error) error {
	if name == "" {
		return err
	}
	return fmt.Errorf("%s: %w", name, err)
}

func (b *Builder) fail(err error) {
	if b.err == nil {
		b.err = err
	}
}

// proceed counts a record or a statement, and reports whether to go on.
func (b *Builder) proceed(ctx context.Context) bool {
	if b.read%256 == 0 {
		if b.fail(ctx.Err()); b.opts.OnProgress != nil {
			b.opts.OnProgress(b.read)
		}
	}
	b.read++
	return b.err == nil
}

func (b *Builder) report(p marc.Problem) {
	if b.opts.OnProblem != nil {
		b.opts.OnProblem(p)
	}
}

func (b *Builder) skip(at marc.Position, code, message string) {
	b.stats.Skipped++
	b.report(marc.Problem{Position: at, Code: code, Message: message, Outcome: marc.Skipped})
}

// skipUnread is skip for what could not be read at all.
func (b *Builder) skipUnread(at marc.Position, code, message string) {
	b.skip(at, code, message)
	b.noteUnread(marc.Problem{Position: at, Code: code, Message: message})
}

// Discard abandons the build, and leaves the old index. After Commit it does nothing.
func (b *Builder) Discard() {
	b.fail(errors.New("the index is already committed or discarded"))
	b.completion, b.fallback = nil, nil
	_ = errors.Join(b.chunks.Close(), b.loose.Close(), b.links.Close(), b.numbers.Close()) // nothing in them is wanted
}
