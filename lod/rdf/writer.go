package rdf

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"sync"

	"github.com/marclod/marclod/internal/files/extsort"
	"github.com/marclod/marclod/internal/site/drawing"
)

// batchSize is how much output Write gathers before passing it on.
const batchSize = 64 << 10

var (
	errClosed       = errors.New("rdf: the writer is closed")
	errForeignBatch = errors.New("rdf: the batch is not from this writer's NewBatch")
)

// Writer writes one RDF document, record by record. Set its fields before the
// first call of a method, and call [Writer.Close] at the end. Only
// [Writer.NewBatch] is safe for concurrent use.
//
// Once the underlying writer has failed, Write, WriteBatch and Close return
// that error.
type Writer struct {
	// Prefixes maps prefix names to namespaces, for Turtle, RDF/XML, JSON-LD
	// and pictures. They add to the built-in prefixes, and replace one that has
	// the same name or namespace. Only prefixes that are used are declared.
	Prefixes map[string]string

	// Graph, unless zero, names the one graph of an N-Quads or JSON-LD document.
	Graph Term

	out    io.Writer
	format Format

	once  sync.Once
	fixed settings

	own      *Batch          // gathers what Write is given
	rows     *extsort.Sorter // for RDF/JSON
	album    album           // for SVG
	declared []bool          // by prefix number
	scratch  []byte
	started  bool
	closed   bool
	err      error
}

// settings are a Writer's fields as they stood at first use, checked.
type settings struct {
	prefixes *prefixTable
	graph    Term
	err      error
}

// NewWriter returns a Writer that writes to w, which needs no buffer of its own.
func NewWriter(w io.Writer, format Format) *Writer {
	writer := &Writer{out: w, format: format}
	if format == RDFJSON {
		writer.rows = new(extsort.Sorter)
	}
	return writer
}

func (w *Writer) settings() *settings {
	s := &w.fixed
	w.once.Do(func() {
		s.graph, s.err = w.Graph, checkGraphName(w.Graph)
		switch {
		case s.err != nil:
		case !w.format.known():
			s.err = fmt.Errorf("rdf: unknown format %d", w.format)
		case w.format == Turtle, w.format == RDFXML, w.format == JSONLD, w.format.isPicture():
			if s.prefixes, s.err = newPrefixTable(w.format, w.Prefixes, w.Graph); s.err == nil {
				w.declared = make([]bool, len(s.prefixes.all))
			}
		}
	})
	return s
}

// failure returns the reason why nothing more can be written, if there is one.
func (w *Writer) failure() error {
	switch {
	case w.err != nil:
		return w.err
	case w.closed:
		return errClosed
	}
	return w.settings().err
}

// Write writes the triples of one record, and does not keep the slice. In
// N-Quads, name is their graph unless [Writer.Graph] is set; the zero Term is
// the default graph. In DOT and SVG it is the resource that stands out. Other
// formats ignore name.
//
// A blank node belongs to one call: pass all its triples together, and use its
// label in no other call, for some formats leave labels out and others do not.
//
// If a triple is not valid RDF, or the format cannot express it, Write writes
// none of the triples and returns an error. The Writer can still be used.
// But once SVG has been given too many triples, the Writer fails and writes nothing.
func (w *Writer) Write(name Term, triples []Triple) error {
	if err := w.failure(); err != nil {
		return err
	}
	if w.own == nil {
		w.own = w.NewBatch()
	}
	if err := w.own.Add(name, triples); err != nil {
		return err
	}
	if len(w.own.buf) >= batchSize || w.format == SVG {
		w.flush(w.own)
	}
	return w.err
}

// WriteBatch writes a batch and empties it for reuse. The same batches in the
// same order give the same bytes.
func (w *Writer) WriteBatch(b *Batch) error {
	if b == nil || b.writer != w {
		return errForeignBatch
	}
	defer b.reset()
	if err := w.failure(); err != nil {
		return err
	}
	w.flush(w.own)
	w.flush(b)
	return w.err
}

// Close ends the document, which is valid even if empty, and writes all that
// is held back. It does not close the underlying writer. A second call returns
// what the first did.
func (w *Writer) Close() error {
	if w.closed {
		return w.err
	}
	if w.err = w.failure(); w.err == nil {
		w.flush(w.own)
		w.end()
	}
	if w.rows != nil {
		if err := w.rows.Close(); w.err == nil {
			w.err = err
		}
	}
	w.closed = true
	return w.err
}

func (w *Writer) end() {
	if !w.started {
		w.start(nil)
	}
	switch w.format {
	case RDFXML:
		w.write([]byte(xmlEnd))
	case JSONLD:
		w.write([]byte(jsonldEnd))
	case DOT:
		w.write([]byte(drawing.DOTEnd))
	case SVG:
		w.write(w.album.svg(w.fixed.prefixes))
	case RDFJSON:
		if w.err == nil {
			w.err = writeRDFJSON(w.out, w.rows)
		}
	}
}

// start writes the head of the document, which declares the given prefixes.
func (w *Writer) start(prefixes []prefix) {
	w.started = true
	switch w.format {
	case Turtle:
		w.write(appendTurtlePrefixes(nil, prefixes))
	case RDFXML:
		w.write(append(appendXMLPrefixes([]byte(xmlStart), prefixes), '>'))
	case JSONLD:
		w.write(appendJSONLDStart(nil, prefixes, w.fixed.graph))
	case DOT:
		w.write([]byte(drawing.DOTStart))
	}
}

func (w *Writer) flush(b *Batch) {
	if b == nil || len(b.buf) == 0 && b.album.triples == 0 || w.err != nil {
		return
	}
	defer b.reset()
	switch {
	case w.format == RDFJSON:
		w.err = addRows(w.rows, b.buf)
	case w.format == SVG:
		w.err = w.album.take(&b.album)
	case b.names == nil:
		if !w.started {
			w.start(nil)
		}
		w.write(b.buf)
	case !w.started:
		prefixes := w.declare(b.names.used)
		w.start(prefixes)
		if w.format == JSONLD || w.format == Turtle && len(prefixes) == 0 {
			w.write(b.buf[1:]) // there is nothing yet to separate the first node from
		} else {
			w.write(b.buf)
		}
	case w.format == Turtle:
		if prefixes := w.declare(b.names.used); len(prefixes) > 0 {
			w.write(appendTurtlePrefixes([]byte{'\n'}, prefixes))
		}
		w.write(b.buf)
	default:
		w.write(w.withLocalPrefixes(b))
	}
}

// withLocalPrefixes returns a batch of RDF/XML or JSON-LD in which each
// top-level node declares the prefixes that the head of the document lacks.
func (w *Writer) withLocalPrefixes(b *Batch) []byte {
	out, from := w.scratch[:0], 0
	for i, scope := range b.names.scopes {
		prefixes := w.undeclared(b.names.usedBy(i))
		if len(prefixes) == 0 {
			continue
		}
		out, from = append(out, b.buf[from:scope.offset]...), scope.offset
		if w.format == RDFXML {
			out = appendXMLPrefixes(out, prefixes)
		} else {
			out = appendContext(out, prefixes, 6)
		}
	}
	if from == 0 {
		return b.buf
	}
	out = append(out, b.buf[from:]...)
	w.scratch = out
	return out
}

// undeclared returns those of the prefixes that are not declared for the whole
// document, in order of name.
func (w *Writer) undeclared(used []int32) []prefix {
	var ids []int32
	for _, id := range used {
		if !w.declared[id] {
			ids = append(ids, id)
		}
	}
	slices.Sort(ids)
	var prefixes []prefix
	for _, id := range slices.Compact(ids) {
		prefixes = append(prefixes, w.fixed.prefixes.all[id])
	}
	return prefixes
}

// declare is undeclared for a caller that will declare them.
func (w *Writer) declare(used []int32) []prefix {
	prefixes := w.undeclared(used)
	for _, id := range used {
		w.declared[id] = true
	}
	return prefixes
}

func (w *Writer) write(p []byte) {
	if w.err != nil || len(p) == 0 {
		return
	}
	var n int
	if n, w.err = w.out.Write(p); w.err == nil && n < len(p) {
		w.err = io.ErrShortWrite
	}
}
