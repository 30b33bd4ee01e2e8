package graphstore

import (
	"bufio"
	"io"
	"iter"

	"github.com/klauspost/compress/s2"

	"github.com/marclod/marclod/internal/files/scratch"
	"github.com/marclod/marclod/lod/rdf"
)

// spool is a compressed temporary file that is written once, then read.
type spool struct {
	*s2.Writer
	file *scratch.File
}

func newSpool() (*spool, error) {
	file, err := scratch.Unnamed("")
	if err != nil {
		return nil, err
	}
	return &spool{Writer: s2.NewWriter(file, s2.WriterConcurrency(1)), file: file}, nil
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
}

func (s *spool) triples() iter.Seq2[rdf.Triple, error] {
	lines, err := s.rewind()
	if err != nil {
		return func(yield func(rdf.Triple, error) bool) { yield(rdf.Triple{}, err) }
	}
	return rdf.NewReader(lines, rdf.NTriples).All()
}
