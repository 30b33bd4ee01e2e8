package marc

import (
	"bytes"
	"errors"
	"fmt"
	"io"
)

// Limits, far above real use, that keep damaged input from filling memory.
const (
	maxRecordSize = 16 << 20
	maxNesting    = 256
)

const readSize = 256 << 10

// input is a window on a stream, which splitters look through before they take from it.
type input struct {
	// transcoded is set if r turns UTF-16 or UTF-32 into UTF-8.
	transcoded bool
	// dialect is set if the stream is in one.
	dialect *dialect
	// onNotice, if set, hears of what is wrong between records.
	onNotice func(Problem)
	r        io.Reader
	buf      []byte
	data     []byte // the part of buf that is read but not taken
	offset   int64  // of data[0] in the stream
	err      error  // why there is no more
}

// ensure reads until the window holds n bytes, and reports whether it does.
func (in *input) ensure(n int) bool {
	for len(in.data) < n {
		if !in.more() {
			return false
		}
	}
	return true
}

// more widens the window by at least a byte, unless the stream has ended.
func (in *input) more() bool {
	if in.err != nil {
		return false
	}
	if len(in.data) == cap(in.data) {
		// Starting small keeps a reader of one record cheap.
		if size := max(2*len(in.data), min(4*len(in.buf), readSize), 8<<10); size > len(in.buf) {
			in.buf = make([]byte, size)
		}
		in.data = in.buf[:copy(in.buf, in.data)]
	}
	for range 100 {
		n, err := in.r.Read(in.data[len(in.data):cap(in.data)])
		in.data, in.err = in.data[:len(in.data)+n], err
		if n > 0 || err != nil {
			return n > 0
		}
	}
	in.err = io.ErrNoProgress
	return false
}

// index returns where s first stands in the window, at or after from, reading
// as needed. It is -1 if the stream or the size limit comes first.
func (in *input) index(from int, s string) int {
	for {
		if from < len(in.data) {
			if i := bytes.Index(in.data[from:], []byte(s)); i >= 0 {
				return from + i
			}
			from = max(from, len(in.data)-len(s)+1)
		}
		if len(in.data) > maxRecordSize || !in.more() {
			return -1
		}
	}
}

func (in *input) hasPrefix(at int, s string) bool {
	return in.ensure(at+len(s)) && string(in.data[at:at+len(s)]) == s
}

func (in *input) skip(n int) {
	in.data = in.data[n:]
	in.offset += int64(n)
}

func (in *input) take(n int) string {
	s := string(in.data[:n])
	in.skip(n)
	return s
}

// failed reports whether the stream broke, rather than ended.
func (in *input) failed() bool { return in.err != nil && !errors.Is(in.err, io.EOF) }

func (in *input) notice(offset int64, code, format string, args ...any) {
	if in.onNotice != nil {
		in.onNotice(Problem{Position: Position{Offset: offset}, Code: code, Message: fmt.Sprintf(format, args...)})
	}
}
