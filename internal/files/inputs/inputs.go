// Package inputs opens the files of a run, one after another, and unpacks them.
package inputs

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"
	"sync/atomic"
)

// StdinName is what problems call standard input.
const StdinName = "standard input"

// File is one stream of a run.
type File struct {
	Name string
	// Archive names the zip or tar file of which this is a member, if it is one.
	Archive string
	io.Reader
}

// Files is a sequence of streams. As an io.Reader it is their concatenation.
type Files struct {
	paths   []string
	stdin   io.Reader
	single  *File
	current io.Reader
	// members yields the rest of an open archive.
	members func() (File, error)
	// closers belong to the open file, and memberClosers to its current member.
	closers, memberClosers []io.Closer
	read                   atomic.Int64
}

// New returns the files at the paths, none of which is opened yet. The path "-" is stdin.
func New(stdin io.Reader, paths ...string) *Files { return &Files{paths: paths, stdin: stdin} }

// Named returns the one file at path, even if its name is "-".
func Named(path string) *Files {
	if path == "-" {
		path = "./-"
	}
	return New(nil, path)
}

// Of returns r itself if New made it, and otherwise a sequence of the one stream.
func Of(r io.Reader) *Files {
	if files, ok := r.(*Files); ok {
		return files
	}
	file := File{Reader: r}
	if named, ok := r.(interface{ Name() string }); ok {
		file.Name = named.Name()
	}
	return &Files{single: &file}
}

// Size checks that each file can be read, and returns their total size, or -1 if that is unknown.
func (f *Files) Size() (int64, error) {
	total := int64(0)
	known := f.single == nil
	for _, path := range f.paths {
		if path == "-" {
			known = false
			continue
		}
		info, err := os.Stat(path)
		if err != nil {
			return 0, plain(path, err)
		}
		if info.IsDir() {
			return 0, fmt.Errorf("%s is a directory: name the files in it", path)
		}
		total, known = total+info.Size(), known && info.Mode().IsRegular()
	}
	if !known {
		return -1, nil
	}
	return total, nil
}

// plain drops the name of the system call from an error.
func plain(path string, err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	if path == "" {
		return err
	}
	return fmt.Errorf("%s: %w", path, err)
}

// BytesRead returns how much of Size has been read. Any goroutine may call it.
func (f *Files) BytesRead() int64 { return f.read.Load() }

// Next closes the current file and opens the next, decompressed, or returns
// io.EOF. An archive stands for its members.
func (f *Files) Next() (File, error) {
	for {
		if f.members != nil {
			if member, err := f.nextMember(); !errors.Is(err, io.EOF) {
				return member, err
			}
		}
		f.Close()
		file, err := f.open()
		if err != nil {
			return File{}, err
		}
		if file, err = f.unwrap(file); err != nil || f.members == nil {
			return file, err
		}
	}
}

func (f *Files) open() (file File, err error) {
	switch {
	case f.single != nil:
		file, f.single = *f.single, nil
		return file, nil
	case len(f.paths) == 0:
		return File{}, io.EOF
	}
	path := f.paths[0]
	if f.paths = f.paths[1:]; path == "-" {
		return File{Name: StdinName, Reader: f.stdin}, nil
	}
	opened, err := os.Open(path)
	if err != nil {
		return File{}, plain(path, err)
	}
	f.closers = append(f.closers, opened)
	return File{Name: path, Reader: opened}, nil
}

// Close closes the current file.
func (f *Files) Close() {
	closeAll(&f.memberClosers)
	closeAll(&f.closers)
	f.members = nil
}

func closeAll(closers *[]io.Closer) {
	for _, c := range slices.Backward(*closers) {
		c.Close()
	}
	*closers = nil
}

// Read reads the files as one stream.
func (f *Files) Read(p []byte) (int, error) {
	for {
		if f.current == nil {
			file, err := f.Next()
			if err != nil {
				return 0, err
			}
			f.current = file
		}
		n, err := f.current.Read(p)
		if !errors.Is(err, io.EOF) {
			return n, err
		}
		if f.current = nil; n > 0 {
			return n, nil
		}
	}
}

type counter struct {
	r io.Reader
	n *atomic.Int64
}

func (c counter) Read(p []byte) (int, error) {
	n, err := c.r.Read(p)
	c.n.Add(int64(n))
	return n, err
}
