// Package outfile writes the files of a run: buffered, compressed if their names
// say so, and visible only when whole.
package outfile

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"math"
	"os"
	"strings"

	"github.com/marclod/marclod/internal/files/atomicfile"
	"github.com/marclod/marclod/internal/files/inputs"
)

// File is a file that appears when whole, compressed if its name ends in .gz.
// A nil one stands for a file that was not asked for.
type File struct {
	*bufio.Writer
	path       string
	file       *atomicfile.File
	compressor *gzip.Writer
}

// Create starts the file at path.
func Create(path string) (*File, error) {
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return nil, fmt.Errorf("cannot write %s: it is a directory; name a file in it", path)
	}
	file, err := atomicfile.Create(path)
	if err != nil {
		return nil, err
	}
	out := &File{path: path, file: file}
	var w io.Writer = file
	if strings.HasSuffix(strings.ToLower(path), ".gz") {
		out.compressor = gzip.NewWriter(file)
		w = out.compressor
	}
	out.Writer = bufio.NewWriterSize(w, 16<<10)
	return out, nil
}

// Path returns the name that the file was given.
func (f *File) Path() string { return f.path }

// finish writes out what is buffered. It may be called twice.
func (f *File) finish() error {
	err := f.Flush()
	if err == nil && f.compressor != nil {
		err = f.compressor.Close()
	}
	return err
}

// WouldLose reports whether Commit would replace content with other content.
// Only Commit or Discard may follow. It is for a small file, which it reads whole.
func (f *File) WouldLose() (bool, error) {
	if info, err := os.Stat(f.path); err != nil || !info.Mode().IsRegular() {
		return false, nil //nolint:nilerr // there is no file to lose
	}
	if err := f.finish(); err != nil {
		return false, err
	}
	fresh, err := readAtMost(f.file.TemporaryName(), math.MaxInt64)
	if err != nil {
		return false, err
	}
	old, err := readAtMost(f.path, int64(len(fresh))+1)
	return len(old) > 0 && !bytes.Equal(old, fresh), err
}

// readAtMost returns the start of a file, decompressed.
func readAtMost(path string, size int64) ([]byte, error) {
	files := inputs.Named(path)
	defer files.Close()
	return io.ReadAll(io.LimitReader(files, size))
}

// Commit finishes the file and gives it its name.
func (f *File) Commit() error {
	if f == nil {
		return nil
	}
	if err := f.finish(); err != nil {
		return err
	}
	return f.file.Commit()
}

// Discard removes what was written. After Commit it does nothing.
func (f *File) Discard() {
	if f != nil {
		f.file.Discard()
	}
}
