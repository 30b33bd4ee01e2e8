// Package extsort sorts rows of bytes and drops repeats, in bounded memory:
// what does not fit goes to a temporary file in sorted runs.
package extsort

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/marclod/marclod/internal/files/scratch"
)

// Sorter gathers rows. The zero value works; call Close at the end.
type Sorter struct {
	// Dir holds the temporary file; "" is the system's directory.
	Dir string
	// RunSize is the number of bytes sorted in memory at a time; 0 is 8 MB.
	RunSize int
	fanIn   int // runs merged at a time; 0 is 256

	text []byte
	rows []span
	file *scratch.File
	size int64
	runs []*io.SectionReader
}

// span is a row's place in the text. Its head, eight bytes from where the rows
// begin to differ, settles most comparisons without a visit to the text.
type span struct {
	head       uint64
	start, end uint32
}

// source calls emit for each of its rows, in order.
type source func(emit func(row []byte) error) error

// Add copies a row.
func (s *Sorter) Add(row []byte) error {
	if len(s.rows) > 0 && len(s.text)+len(row)+16*len(s.rows) > cmp.Or(s.RunSize, 8<<20) {
		if err := s.spill(s.inMemory); err != nil {
			return err
		}
	}
	s.rows = append(s.rows, span{start: uint32(len(s.text)), end: uint32(len(s.text) + len(row))})
	s.text = append(s.text, row...)
	return nil
}

// Each calls emit for each distinct row, in order. A row is valid only during
// the call. Only Close may follow.
func (s *Sorter) Each(emit func(row []byte) error) error {
	if s.file == nil {
		return s.inMemory(emit)
	}
	err := s.spill(s.inMemory)
	s.text, s.rows = nil, nil
	for fanIn := cmp.Or(s.fanIn, 256); err == nil && len(s.runs) > fanIn; {
		group := s.runs[:fanIn]
		s.runs = s.runs[fanIn:]
		err = s.spill(merged(group))
	}
	if err != nil {
		return err
	}
	return merged(s.runs)(emit)
}

// Close frees the memory and the temporary file.
func (s *Sorter) Close() error {
	s.text, s.rows = nil, nil
	if s.file == nil {
		return nil
	}
	err := s.file.Close()
	s.file = nil
	return err
}

func (s *Sorter) inMemory(emit func([]byte) error) error {
	text, rows := s.text, s.rows
	s.text, s.rows = text[:0], rows[:0]
	sortSpans(text, rows, 0)
	var last []byte
	for i, r := range rows {
		row := text[r.start:r.end]
		if i > 0 && bytes.Equal(row, last) {
			continue
		}
		if err := emit(row); err != nil {
			return err
		}
		last = row
	}
	return nil
}

// sortSpans sorts rows that agree in their first depth bytes.
func sortSpans(text []byte, rows []span, depth uint32) {
	if len(rows) < 16 || depth > 256 {
		slices.SortFunc(rows, func(a, b span) int { return bytes.Compare(text[a.start:a.end], text[b.start:b.end]) })
		return
	}
	rest := func(r span) []byte { return text[min(r.start+depth, r.end):r.end] }
	common := rest(rows[0])
	for _, r := range rows {
		common = common[:sharedLength(common, rest(r))]
	}
	depth += uint32(len(common))
	for i := range rows {
		var head [8]byte
		copy(head[:], rest(rows[i]))
		rows[i].head = binary.BigEndian.Uint64(head[:])
	}
	slices.SortFunc(rows, func(a, b span) int { return cmp.Compare(a.head, b.head) })
	for len(rows) > 0 {
		n := 1
		for n < len(rows) && rows[n].head == rows[0].head {
			n++
		}
		if n > 1 {
			sortSpans(text, rows[:n], depth+8)
		}
		rows = rows[n:]
	}
}

// spill adds a run to the file. Each row is stored as the length it shares
// with the row before, the length of the rest, and the rest.
func (s *Sorter) spill(from source) error {
	if s.file == nil {
		file, err := scratch.Unnamed(s.Dir)
		if err != nil {
			return sortError(err)
		}
		s.file = file
	}
	start, out := s.size, bufio.NewWriterSize(s.file, 64<<10)
	var last []byte
	err := from(func(row []byte) error {
		shared := sharedLength(last, row)
		b := binary.AppendUvarint(out.AvailableBuffer(), uint64(shared))
		b = binary.AppendUvarint(b, uint64(len(row)-shared))
		last = append(last[:shared], row[shared:]...)
		n, err := out.Write(append(b, row[shared:]...))
		s.size += int64(n)
		return sortError(err)
	})
	if err != nil {
		return err
	}
	s.runs = append(s.runs, io.NewSectionReader(s.file, start, s.size-start))
	return sortError(out.Flush())
}

func sharedLength(a, b []byte) int {
	n, limit := 0, min(len(a), len(b))
	for n+8 <= limit && binary.LittleEndian.Uint64(a[n:]) == binary.LittleEndian.Uint64(b[n:]) {
		n += 8
	}
	for n < limit && a[n] == b[n] {
		n++
	}
	return n
}

func sortError(err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("sorting in a temporary file: %w", err)
}

type runReader struct {
	in  *bufio.Reader
	row []byte
}

// next reads a row, and reports whether there was one.
func (r *runReader) next() (bool, error) {
	shared, err := binary.ReadUvarint(r.in)
	if errors.Is(err, io.EOF) {
		return false, nil
	}
	var rest uint64
	if err == nil {
		rest, err = binary.ReadUvarint(r.in)
	}
	if err == nil {
		r.row = slices.Grow(r.row[:shared], int(rest))[:shared+rest]
		_, err = io.ReadFull(r.in, r.row[shared:])
	}
	return err == nil, sortError(err)
}

func merged(runs []*io.SectionReader) source {
	return func(emit func([]byte) error) error {
		var queue []*runReader // sorted, with the least row last
		advance := func(r *runReader) error {
			for {
				if ok, err := r.next(); !ok {
					return err
				}
				if n := len(queue); n == 0 || bytes.Compare(r.row, queue[n-1].row) < 0 {
					queue = append(queue, r) // usual, for neighbours in the input often sort together
					return nil
				}
				at, repeat := slices.BinarySearchFunc(queue, r, func(a, b *runReader) int { return bytes.Compare(b.row, a.row) })
				if !repeat {
					queue = slices.Insert(queue, at, r)
					return nil
				}
			}
		}
		for _, run := range runs {
			if err := advance(&runReader{in: bufio.NewReaderSize(run, 32<<10)}); err != nil {
				return err
			}
		}
		for len(queue) > 0 {
			least := queue[len(queue)-1]
			queue = queue[:len(queue)-1]
			if err := emit(least.row); err != nil {
				return err
			}
			if err := advance(least); err != nil {
				return err
			}
		}
		return nil
	}
}
