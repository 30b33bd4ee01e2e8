package main

import (
	"fmt"
	"os"

	"github.com/marclod/marclod/internal/files/textfile"
	"github.com/marclod/marclod/marc/charset"
)

// noteEmptyInputs names the files that a failed export may have left.
func (j *job) noteEmptyInputs(paths []string) {
	for _, path := range paths {
		if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() && info.Size() == 0 {
			j.notes = append(j.notes, path+" is empty.")
		}
	}
}

// noteProfile says in which code page the profile was read, which the library does not tell.
func (j *job) noteProfile() {
	flag := j.flags.Lookup("profile")
	if flag == nil {
		return
	}
	for _, path := range pathsOf(j.flags, flag) {
		if !isRegular(path) {
			continue // a template, or a pipe that has been read
		}
		if data, err := os.ReadFile(path); err == nil {
			j.noteCodePage(path, textfile.Decode(data).CodePage)
		}
	}
}

// noteCodePage tells of a guess, since a few words can fit a code page other than their own.
func (j *job) noteCodePage(name string, page charset.Charset) {
	if page != 0 {
		j.notes = append(j.notes, fmt.Sprintf("%s was read as %v. If that is wrong, save it as UTF-8.", name, page))
	}
}
