// Package scratch makes temporary files that do not outlast a killed run for long.
//
// A file from [Unnamed] is gone however the process ends. Where a name is needed,
// a [Claim] puts a lock file beside it. The system frees the lock when the process
// ends, and the next claim in that directory removes what has a free lock.
package scratch

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

const (
	prefix      = "marclod-"
	idLength    = 16
	lockEnding  = ".lock"
	pathEnding  = ".tmp"
	lockOpening = "A marclod run holds this file locked while it lasts. Host: "
)

// Claim is a temporary name, held for as long as the process lives or until Release.
type Claim struct {
	stem string
	lock *os.File
}

// Name claims a hidden name in dir, for a file that the caller makes.
func Name(dir string) (*Claim, error) {
	return claim(filepath.Join(dir, "."+newName()))
}

// Dir makes a private directory in the system's temporary one.
func Dir() (*Claim, error) {
	c, err := claim(filepath.Join(os.TempDir(), newName()))
	if err != nil {
		return nil, inTempDir(err)
	}
	if err := os.Mkdir(c.Path(), 0o700); err != nil {
		return nil, errors.Join(inTempDir(err), c.Release())
	}
	return c, nil
}

func newName() string { return prefix + rand.Text()[:idLength] }

func inTempDir(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	const format = "cannot make a temporary file in %s (%w): set %s to another directory"
	return fmt.Errorf(format, os.TempDir(), err, tempVariable)
}

func claim(stem string) (*Claim, error) {
	lock, err := os.OpenFile(stem+lockEnding, os.O_RDWR|os.O_CREATE|os.O_EXCL, 0o600)
	if err != nil {
		return nil, err
	}
	// A sweep passes over a lock file with no text. That covers the moment before
	// the lock is taken, and a file system that has no locks.
	if hold(lock) {
		sweep(lock)
		_, _ = lock.WriteString(lockText()) // a full disk shows in the caller's own writes
	}
	return &Claim{stem: stem, lock: lock}, nil
}

func lockText() string {
	host, _ := os.Hostname() // hosts with no name count as one
	return lockOpening + host + "\n"
}

// Path returns the temporary name.
func (c *Claim) Path() string { return c.stem + pathEnding }

// Release removes whatever still has the name, and gives the name up. A second call does nothing.
func (c *Claim) Release() error {
	if c.lock == nil {
		return nil
	}
	c.lock.Close()
	c.lock = nil
	return remove(c.stem)
}

// remove takes the lock file last, so that a later sweep can finish what fails here.
func remove(stem string) error {
	if err := os.RemoveAll(stem + pathEnding); err != nil {
		return err
	}
	if err := os.Remove(stem + lockEnding); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return nil
}
