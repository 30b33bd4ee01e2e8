package feed

import (
	"fmt"
	"io"
	"slices"

	"github.com/marclod/marclod/marc"
)

// hasNoEndMark is true of the formats in which a record that is cut short is still a record.
func hasNoEndMark(format marc.Format) bool {
	return format == marc.MRK || format == marc.Aleph || format == marc.Lines
}

// lineEndWatcher knows whether what was read through it ends in the middle of a line.
type lineEndWatcher struct {
	io.Reader
	inLine bool
}

func (w *lineEndWatcher) Read(p []byte) (int, error) {
	n, err := w.Reader.Read(p)
	for _, c := range slices.Backward(p[:n]) {
		if c != 0 && c != 0x1a { // half a character of UTF-16, and the end mark of DOS
			w.inLine = c != '\n' && c != '\r'
			break
		}
	}
	return n, err
}

// checkEnd reads what is left, and fails if the last line is not whole.
func (w *lineEndWatcher) checkEnd(name string) error {
	if _, err := io.Copy(io.Discard, w); err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	if w.inLine {
		return fmt.Errorf("%s ends in the middle of a line; a graph is not replaced from a cut file. "+
			"If it is whole, end it with a line break", name)
	}
	return nil
}
