package marc

import (
	"errors"
	"fmt"
	"io"
)

// ErrTooLong matches, by [errors.Is], the [Problem] for a record or a field
// that is longer than ISO 2709 can state.
var ErrTooLong = errors.New("too long for ISO 2709")

// Is lets [errors.Is] recognise [ErrTooLong].
func (p Problem) Is(target error) bool { return target == ErrTooLong && p.Code == codeTooLong }

const flushSize = 64 << 10

// Writer writes records in UTF-8, and makes leader/09 or UNIMARC's 100 $a say
// so. It never changes the records that it is given.
type Writer struct {
	// OnProblem is told when Write must change something to fit the format.
	OnProblem func(Problem)

	w       io.Writer
	format  Format
	own     *Batch
	started bool
	records int
	err     error
}

// NewWriter returns a Writer of the format. Call Close after the last record.
func NewWriter(w io.Writer, format Format) *Writer {
	if format == 0 {
		format = ISO2709
	}
	writer := &Writer{w: w, format: format}
	if !format.Writable() {
		writer.err = fmt.Errorf("the MARC format %q can be read but not written", format)
	}
	writer.own = writer.NewBatch()
	return writer
}

// Write writes a record. If the error is a [Problem], the format cannot hold
// the record: nothing of it was written, and the Writer is still of use.
func (w *Writer) Write(rec *Record) error {
	if w.err != nil {
		return w.err
	}
	if err := w.own.Add(rec, w.OnProblem); err != nil {
		return err
	}
	if len(w.own.buf) < flushSize {
		return nil
	}
	return w.Flush()
}

// Flush passes on the records that Write has buffered.
func (w *Writer) Flush() error { return w.emit(w.own) }

// Close ends the document and flushes it. It does not close the underlying writer.
func (w *Writer) Close() error {
	if err := w.Flush(); err != nil {
		if errors.Is(err, errClosed) {
			return nil
		}
		return err
	}
	w.start()
	w.put([]byte(codecs[w.format].footer))
	err := w.err
	if err == nil {
		w.err = errClosed
	}
	return err
}

var errClosed = errors.New("the MARC writer is closed")

// WriteBatch writes the records of a batch, and empties it for reuse.
func (w *Writer) WriteBatch(b *Batch) error {
	if err := w.Flush(); err != nil {
		return err
	}
	return w.emit(b)
}

func (w *Writer) emit(b *Batch) error {
	if w.err == nil && b.records > 0 {
		w.start()
		data := b.buf
		if w.records == 0 {
			data = data[len(codecs[w.format].separator):]
		}
		w.put(data)
		w.records += b.records
	}
	b.buf, b.records = b.buf[:0], 0
	return w.err
}

func (w *Writer) start() {
	if !w.started {
		w.started = true
		w.put([]byte(codecs[w.format].header))
	}
}

func (w *Writer) put(data []byte) {
	if w.err == nil && len(data) > 0 {
		_, w.err = w.w.Write(data)
	}
}

// Batch holds serialised records, so that goroutines can each fill their own
// while one goroutine writes them in order.
type Batch struct {
	format   Format
	buf      []byte
	records  int
	problems []Problem
}

// NewBatch returns an empty batch for w. Any goroutine may call it.
func (w *Writer) NewBatch() *Batch { return &Batch{format: w.format} }

// Add serialises a record as [Writer.Write] would. onProblem may be nil.
func (b *Batch) Add(rec *Record, onProblem func(Problem)) error {
	if !b.format.Writable() {
		return fmt.Errorf("the MARC format %q can be read but not written", b.format)
	}
	if err := checkWhole(rec); err != nil {
		return err
	}
	start := len(b.buf)
	b.buf, b.problems = append(b.buf, codecs[b.format].separator...), b.problems[:0]
	if err := codecs[b.format].encode(b, declaringUTF8(rec)); err != nil {
		var problem Problem
		errors.As(err, &problem)
		b.buf, problem.ID = b.buf[:start], rec.ID()
		return problem
	}
	b.records++
	for _, problem := range b.problems {
		if problem.ID = rec.ID(); onProblem != nil {
			onProblem(problem)
		}
	}
	return nil
}

// checkWhole refuses what no format can hold without loss.
func checkWhole(rec *Record) error {
	if rec == nil {
		return skipped(codeEmptyRecord, "the record is nil")
	}
	for i := range rec.Fields {
		if f := &rec.Fields[i]; f.Value != "" && !f.IsControl() {
			problem := skipped(codeBadField, "the field has both a control value and indicators or subfields")
			problem.ID, problem.Tag = rec.ID(), f.Tag
			return problem
		}
	}
	return nil
}

// repair notes a change, once for each code and tag in a row.
func (b *Batch) repair(code, tag, format string, args ...any) {
	if n := len(b.problems); n == 0 || n < maxProblems && (b.problems[n-1].Code != code || b.problems[n-1].Tag != tag) {
		b.problems = append(b.problems, repaired(code, tag, format, args...))
	}
}

// outputLeader returns the leader with what is true of all that is written.
func outputLeader(rec *Record) (leader [leaderLength]byte) {
	copy(leader[:], soundLeader(rec))
	if rec.IsMARC21() {
		leader[9] = 'a'
	}
	return leader
}

func orBlank(ind rune) rune {
	if ind == 0 {
		return ' '
	}
	return ind
}
