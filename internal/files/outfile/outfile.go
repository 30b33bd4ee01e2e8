// Package outfile writes the files of a run: buffered, compressed if their names
// say so, and visible only when whole.
package outfile

import (
	"bufio"
	"compress/gzip"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/marclod/marclod/internal/files/atomicfile"
)

// File is a file that appears when whole, compressed if its name ends in .gz.
// A nil one stands for a file that was not asked for.
type File struct {
	*bufio.Writer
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
	out := &File{file: file}
	var w io.Writer = file
	if strings.HasSuffix(strings.ToLower(path), ".gz") {
		out.compressor = gzip.NewWriter(file)
		w = out.compressor
	}
	out.Writer = bufio.NewWriterSize(w, 16<<10)
	return out, nil
}

// Commit finishes the file and gives it its name.
func (f *File) Commit() error {
	if f == nil {
		return nil
	}
	err := f.Flush()
	if err == nil && f.compressor != nil {
		err = f.compressor.Close()
	}
	if err != nil {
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

// FindSame returns the one of others that is the file at path, under whatever name.
func FindSame(path string, others []string) string {
	info, err := os.Stat(path)
	if err == nil && !info.Mode().IsRegular() {
		return ""
	}
	for _, other := range others {
		otherInfo, otherErr := os.Stat(other)
		if other == "-" {
			other = "standard input"
			otherInfo, otherErr = os.Stdin.Stat()
		}
		if err == nil && otherErr == nil && os.SameFile(info, otherInfo) || filepath.Clean(path) == filepath.Clean(other) {
			return other
		}
	}
	return ""
}
