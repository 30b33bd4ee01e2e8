package marc

import (
	"errors"
	"fmt"
	"io"
	"iter"

	"github.com/marclod/marclod/marc/charset"
)

// ErrNotMARC is wrapped by the error for input that holds something else than MARC records.
var ErrNotMARC = errors.New("not MARC")

// Reader reads records from a stream. Set its fields, if any, before the first read.
type Reader struct {
	// Name is the file that problems and errors name.
	Name string
	// Format, Flavor and Charset override what would be detected.
	Format  Format
	Flavor  Flavor
	Charset charset.Charset
	// OnProblem is told of each repair, and of what is wrong between records.
	// A skipped record is an error from Read instead.
	OnProblem func(Problem)

	in       input
	splitter splitter
	count    int
	err      error
}

// splitter cuts a stream into records without parsing them. At the end of
// the input it returns the input's error.
type splitter interface {
	next() (Raw, error)
}

// NewReader returns a Reader that reads from r, which it buffers.
func NewReader(r io.Reader) *Reader {
	reader := &Reader{in: input{r: r}}
	reader.in.onNotice = func(p Problem) {
		if p.File = reader.Name; reader.OnProblem != nil {
			reader.OnProblem(p)
		}
	}
	return reader
}

// Read returns the next record, or io.EOF after the last. If the error is a
// [Problem], one record was skipped, and Read can be called again. Any other
// error is final.
func (r *Reader) Read() (*Record, error) {
	raw, err := r.ReadRaw()
	if err != nil {
		return nil, err
	}
	return raw.Parse(r.OnProblem)
}

// All yields what successive calls of Read return, until the end of the input
// or a final error. The record is nil where the error is not.
func (r *Reader) All() iter.Seq2[*Record, error] {
	return func(yield func(*Record, error) bool) {
		for {
			rec, err := r.Read()
			if errors.Is(err, io.EOF) || !yield(rec, err) || r.err != nil {
				return
			}
		}
	}
}

// Detect returns the format of the input, looking at its start if Format is not set.
func (r *Reader) Detect() (Format, error) {
	if r.splitter == nil && r.err == nil {
		var err error
		if r.Format, err = detectFormat(&r.in, r.Format); err != nil {
			return 0, r.fail(err)
		}
		newSplitter := codecs[r.Format].newSplitter
		if r.in.dialect != nil {
			newSplitter = r.in.dialect.newSplitter
		}
		r.splitter = newSplitter(&r.in)
	}
	if r.splitter == nil {
		return 0, r.err
	}
	return r.Format, nil
}

// ReadRaw finds the next record but leaves the parsing, which is most of the
// work, to the caller: to other goroutines, say. Its errors are all final.
func (r *Reader) ReadRaw() (Raw, error) {
	if _, err := r.Detect(); err != nil || r.err != nil {
		return Raw{}, r.err
	}
	raw, err := r.splitter.next()
	if err != nil {
		return Raw{}, r.fail(err)
	}
	r.count++
	raw.File, raw.Record = r.Name, r.count
	raw.format, raw.flavor, raw.forced = r.Format, r.Flavor, r.Charset
	if r.in.dialect != nil && raw.parse == nil {
		raw.parse = r.in.dialect.parse
	}
	if r.in.transcoded {
		raw.forced = 0 // it is UTF-8 by now
	}
	return raw, nil
}

func (r *Reader) fail(err error) error {
	r.err = err
	if errors.Is(err, io.EOF) {
		return err
	}
	if r.count > 0 {
		r.err = fmt.Errorf("after record %d (byte %d): %w", r.count, r.in.offset, r.err)
	}
	if r.Name != "" {
		r.err = fmt.Errorf("%s: %w", r.Name, r.err)
	}
	return r.err
}

// Raw is one record as the input has it.
type Raw struct {
	Position
	// Data is the record's bytes.
	Data string

	format Format
	// parse, if set, reads the record in place of its format's parser.
	parse func(*parser) error
	// id is the number that the record's envelope gives it.
	id     string
	flavor Flavor
	// forced is the caller's character set; declared is the one that the file names.
	forced, declared charset.Charset
	// found holds what the splitter saw. One that is not Noted or Repaired ends the parse.
	found []Problem
}

// Parse makes the record, and tells onProblem, which may be nil, of each
// repair. Its error is always a [Problem].
func (raw Raw) Parse(onProblem func(Problem)) (*Record, error) {
	p := parser{raw: raw, rec: &Record{}}
	err := p.run()
	id := p.rec.ID()
	if err != nil {
		var problem Problem
		errors.As(err, &problem)
		problem.Position, problem.ID = raw.Position, id
		return nil, problem
	}
	if onProblem != nil {
		for _, problem := range p.problems {
			problem.Position, problem.ID = raw.Position, id
			onProblem(problem)
		}
	}
	return p.rec, nil
}
