package scratch

import (
	"errors"
	"os"
	"path/filepath"
)

// File is a temporary file that is reached only through its handle.
type File struct {
	*os.File
	// named is set on a file system that cannot remove an open file.
	named bool
}

// Unnamed makes a file in dir that is gone once it is closed, or the process ends.
// The empty dir is the system's temporary directory.
func Unnamed(dir string) (*File, error) {
	if dir != "" {
		return createUnnamed(filepath.Join(dir, "."+newName()))
	}
	file, err := createUnnamed(filepath.Join(os.TempDir(), newName()))
	if err != nil {
		return nil, inTempDir(err)
	}
	return file, nil
}

// Close closes the file, which removes it.
func (f *File) Close() error {
	err := f.File.Close()
	if f.named {
		return errors.Join(err, os.Remove(f.Name()))
	}
	return err
}
