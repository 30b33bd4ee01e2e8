package graphstore

import (
	"bufio"
	"fmt"
	"io"
	"iter"
	"os"

	"github.com/klauspost/compress/s2"

	"github.com/marclod/marclod/lod/rdf"
)

// spool is a compressed temporary file that is written once, then read.
type spool struct {
	*s2.Writer
	file *os.File
	// named is set where an open file cannot be removed.
	named bool
}

func newSpool() (*spool, error) {
	file, err := os.CreateTemp("", "marclod-load-")
	if err != nil {
		return nil, fmt.Errorf("cannot make a temporary file: %w", err)
	}
	// Without a name, it is gone however the process ends.
	return &spool{Writer: s2.NewWriter(file, s2.WriterConcurrency(1)), file: file, named: os.Remove(file.Name()) != nil}, nil
}

func (s *spool) rewind() (*bufio.Reader, error) {
	if err := s.Close(); err != nil {
		return nil, err
	}
	_, err := s.file.Seek(0, io.SeekStart)
	return bufio.NewReader(s2.NewReader(s.file)), err
}

func (s *spool) discard() {
	if s == nil {
		return
	}
	s.file.Close()
	if s.named {
		os.Remove(s.file.Name())
	}
}

func (s *spool) triples() iter.Seq2[rdf.Triple, error] {
	lines, err := s.rewind()
	if err != nil {
		return func(yield func(rdf.Triple, error) bool) { yield(rdf.Triple{}, err) }
	}
	return rdf.NewReader(lines, rdf.NTriples).All()
}
