// Package guard keeps a run from destroying a file: one that it reads, another of
// its own outputs, or one that holds something else than the run would put there.
package guard

import (
	"fmt"
	"io/fs"
	"os"
)

// File is a file that a run reads or writes.
type File struct {
	// Flag names the file on the command line. It is empty for an argument and a standard stream.
	Flag string
	Path string
	// Open, if set, is a file that the run was handed open. Path is then what messages call it.
	Open *os.File
	// Writes is what the run puts in the file. It is nil for a file that the run reads.
	Writes *Kind
}

func (f File) stat() (fs.FileInfo, error) {
	if f.Open != nil {
		return f.Open.Stat()
	}
	return os.Stat(f.Path)
}

// Check returns the first reason not to write one of the files. It changes none of them.
func Check(files []File) error {
	places := make([]place, len(files))
	for i, file := range files {
		places[i] = locate(file)
	}
	for i, file := range files {
		if file.Writes == nil {
			continue
		}
		for j, other := range files {
			if i == j || !places[i].is(places[j]) {
				continue
			}
			if err := clash(file, other, places[i]); err != nil {
				return err
			}
		}
	}
	for i, file := range files {
		if file.Writes == nil || file.Open != nil || !places[i].hasBytes() {
			continue
		}
		if err := checkContent(file); err != nil {
			return err
		}
	}
	return nil
}

// clash returns what is wrong with writing a file that is also the other.
func clash(written, other File, at place) error {
	const keep = "choose another name, so that it is not lost"
	switch {
	case written.Open != nil:
		// After "> all.mrc" the shell has emptied the file, and *.mrc may well name it.
		if other.Writes == nil && at.hasBytes() {
			return fmt.Errorf("%s goes to %s, which is an input: %s", written.Path, other.Path, keep)
		}
		return nil
	case other.Open != nil && other.Writes == Findings && written.Path == "/dev/stdout":
		return nil // asked for in place of the findings, which only sum up
	case other.Writes != nil:
		const format = "%s names %s, which is another output of this run (%s): give each its own name"
		return fmt.Errorf(format, written.Flag, written.Path, other.role())
	case at.file == nil:
		return nil // the run will say that its input is missing
	case other.Flag == "" && other.Path == written.Path:
		return fmt.Errorf("%s names %s, which is an input: %s", written.Flag, written.Path, keep)
	}
	return fmt.Errorf("%s names %s, which is an input (%s): %s", written.Flag, written.Path, other.role(), keep)
}

// role says how the command line names the file.
func (f File) role() string {
	if f.Flag == "" {
		return f.Path
	}
	return f.Flag + " " + f.Path
}

func checkContent(file File) error {
	c, err := examine(file.Path)
	if err != nil {
		const format = "%s would replace a file that cannot be examined (%w): choose another name, or remove it first"
		return fmt.Errorf(format, file.Flag, err)
	}
	if c.isBlank || file.Writes.admits(c) || hasReceipt(file.Path, file.Writes) {
		return nil
	}
	advice := "Give " + file.Flag + " a name of its own, or remove the file if it is not wanted."
	return fmt.Errorf("%s names %s, which %s\n%s", file.Flag, file.Path, file.Writes.objection(c), advice)
}
