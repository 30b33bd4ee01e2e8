package marclod

import (
	"context"
	"errors"
	"io"

	"github.com/marclod/marclod/internal/fault"
	"github.com/marclod/marclod/internal/files/inputs"
	"github.com/marclod/marclod/marc"
)

const codeNotMARC = "not-marc"

// source yields the unparsed records of one file after another.
type source struct {
	files  *inputs.Files
	opts   *Options
	file   inputs.File
	reader *marc.Reader
	// notices are the problems met between records, since they were last taken.
	notices []marc.Problem
	// foreign is the error of an archive's member, while no member has been MARC.
	foreign error
	sawMARC bool
}

func newSource(in io.Reader, opts *Options) *source {
	return &source{files: inputs.Of(in), opts: opts}
}

// format opens the next file unless one is open, and returns its format.
func (s *source) format() (marc.Format, error) {
	for {
		if s.reader == nil {
			if err := s.open(); err != nil {
				return 0, err
			}
		}
		format, err := s.reader.Detect()
		if !s.passOver(err) {
			return format, err
		}
	}
}

// detect is format for the caller's goroutine, which must outlive an input that stalls or
// panics. After an error other than io.EOF the source must not be used: it closes itself.
func (s *source) detect(ctx context.Context) (marc.Format, error) {
	type detection struct {
		format marc.Format
		err    error
	}
	result := make(chan detection)
	go func() {
		var d detection
		returned := false
		defer func() {
			if !returned {
				d.err = readerFault(fault.Describe(recover()))
			}
			if d.err != nil && !errors.Is(d.err, io.EOF) {
				s.files.Close()
			}
			select {
			case result <- d:
			case <-ctx.Done():
				s.files.Close()
			}
		}()
		d.format, d.err = s.format()
		returned = true
	}()
	d, ok := receive(ctx, result)
	if !ok {
		return 0, ctx.Err()
	}
	return d.format, d.err
}

func readerFault(description string) error {
	return errors.New("the input could not be read: " + description)
}

func (s *source) open() error {
	file, err := s.files.Next()
	if (errors.Is(err, io.EOF) || err == nil) && file.Archive != s.file.Archive {
		if !s.sawMARC && s.foreign != nil {
			return s.foreign
		}
		s.sawMARC, s.foreign = false, nil
	}
	if err != nil {
		return err
	}
	s.file, s.reader = file, marc.NewReader(file.Reader)
	s.reader.Name = file.Name
	s.reader.Format, s.reader.Flavor, s.reader.Charset = s.opts.From, s.opts.Flavor, s.opts.Charset
	s.reader.OnProblem = func(p marc.Problem) { s.notices = append(s.notices, p) }
	return nil
}

// passOver lets an archive hold a README beside its records.
func (s *source) passOver(err error) bool {
	if s.file.Archive == "" || !errors.Is(err, marc.ErrNotMARC) {
		return false
	}
	s.foreign, s.reader = err, nil
	s.notices = append(s.notices, marc.Problem{
		Position: marc.Position{File: s.file.Name}, Code: codeNotMARC, Message: "this member of the archive is not MARC; passed over",
	})
	return true
}

func (s *source) next() (marc.Raw, error) {
	for {
		if _, err := s.format(); err != nil {
			return marc.Raw{}, err
		}
		raw, err := s.reader.ReadRaw()
		if !errors.Is(err, io.EOF) && !s.passOver(err) {
			s.sawMARC = true
			return raw, err
		}
		s.reader = nil
	}
}
