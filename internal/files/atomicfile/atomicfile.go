// Package atomicfile writes a file under a temporary name and renames it when
// it is whole, so that a failed run leaves the old file, or none.
package atomicfile

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/marclod/marclod/internal/files/scratch"
)

// File is an output that becomes visible on Commit.
type File struct {
	file *os.File
	path string
	// temporary is nil for a device or a pipe, which cannot be replaced and is written directly.
	temporary *scratch.Claim
}

// Create starts the file at path. A file already there keeps its permissions,
// and a symbolic link keeps pointing at it.
func Create(path string) (*File, error) {
	f := &File{path: path}
	info, err := os.Stat(path)
	exists := err == nil
	if exists && !info.Mode().IsRegular() {
		f.file, err = os.OpenFile(path, os.O_WRONLY, 0)
		return f, f.explain(err)
	}
	if target, err := filepath.EvalSymlinks(path); err == nil {
		f.path = target
	}
	if f.temporary, err = scratch.Name(filepath.Dir(f.path)); err != nil {
		return nil, f.explain(err)
	}
	if f.file, err = os.OpenFile(f.temporary.Path(), os.O_RDWR|os.O_CREATE|os.O_EXCL, 0o666); err != nil {
		f.Discard()
		return nil, f.explain(err)
	}
	if exists {
		_ = f.file.Chmod(info.Mode().Perm()) // some file systems have no permissions
	}
	return f, nil
}

// TemporaryName is where the content is until Commit.
func (f *File) TemporaryName() string { return f.file.Name() }

// Write implements io.Writer. Its errors name the final path.
func (f *File) Write(p []byte) (int, error) {
	n, err := f.file.Write(p)
	return n, f.explain(err)
}

// Commit closes the file and gives it its name.
func (f *File) Commit() error {
	err := f.file.Close()
	if err == nil && f.temporary != nil {
		err = os.Rename(f.file.Name(), f.path)
	}
	f.Discard()
	return f.explain(err)
}

// Discard removes what was written. After Commit it does nothing.
func (f *File) Discard() {
	f.file.Close()
	if f.temporary != nil {
		_ = f.temporary.Release() // what stays is swept by a later run
	}
}

func (f *File) explain(err error) error {
	if err == nil {
		return nil
	}
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	return fmt.Errorf("cannot write %s: %w", f.path, err)
}
