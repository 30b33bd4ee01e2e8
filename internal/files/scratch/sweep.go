package scratch

import (
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"
)

// foreignAge is how long the files of another host must have lain untouched.
// A shared disk may be mounted so that each host sees only its own locks.
const foreignAge = 24 * time.Hour

// sweep removes what ended runs have left beside own, the caller's lock file.
// It reports nothing: tidying up must not fail a run.
func sweep(own *os.File) {
	// The file's owner is compared, not the process's user, because network disks map one to the other.
	owner, err := own.Stat()
	if err != nil {
		return
	}
	dir := filepath.Dir(own.Name())
	for _, name := range lockNames(dir) {
		stem := filepath.Join(dir, strings.TrimSuffix(name, lockEnding))
		if name != owner.Name() && isAbandoned(stem, owner) {
			_ = remove(stem)
		}
	}
}

func lockNames(dir string) []string {
	listing, err := os.Open(dir)
	if err != nil {
		return nil
	}
	defer listing.Close()
	var found []string
	for {
		names, err := listing.Readdirnames(1024)
		if err != nil {
			return found
		}
		for _, name := range names {
			if isLockName(name) {
				found = append(found, name)
			}
		}
	}
}

func isLockName(name string) bool {
	rest, hasPrefix := strings.CutPrefix(strings.TrimPrefix(name, "."), prefix)
	id, hasEnding := strings.CutSuffix(rest, lockEnding)
	return hasPrefix && hasEnding && len(id) == idLength
}

// isAbandoned is true only of the owner's own claim, whose run has certainly ended.
func isAbandoned(stem string, owner fs.FileInfo) bool {
	lockInfo, err := os.Lstat(stem + lockEnding)
	if err != nil || !lockInfo.Mode().IsRegular() || lockInfo.Size() == 0 || !sameOwner(lockInfo, owner) {
		return false
	}
	touched := lockInfo.ModTime()
	if info, err := os.Lstat(stem + pathEnding); err == nil {
		if !sameOwner(info, owner) {
			return false
		}
		if info.ModTime().After(touched) {
			touched = info.ModTime()
		}
	}
	lock, isFree := openIfFree(stem + lockEnding)
	if !isFree {
		return false
	}
	defer lock.Close()
	text, err := io.ReadAll(io.LimitReader(lock, 1024))
	if err != nil || !strings.HasPrefix(string(text), lockOpening) {
		return false
	}
	return string(text) == lockText() || time.Since(touched) > foreignAge
}
