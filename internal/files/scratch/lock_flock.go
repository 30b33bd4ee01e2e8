//go:build darwin || dragonfly || freebsd || linux || netbsd || openbsd

package scratch

import (
	"io/fs"
	"os"
	"syscall"
)

// hold locks the file until it is closed, and reports whether it could.
func hold(file *os.File) bool {
	return syscall.Flock(int(file.Fd()), syscall.LOCK_EX|syscall.LOCK_NB) == nil
}

// openIfFree opens a lock file that no process holds.
func openIfFree(path string) (*os.File, bool) {
	file, err := os.OpenFile(path, os.O_RDWR|syscall.O_NOFOLLOW, 0) // NFS locks only what is open for writing
	if err != nil {
		return nil, false
	}
	if !hold(file) {
		file.Close()
		return nil, false
	}
	return file, true
}

func sameOwner(a, b fs.FileInfo) bool {
	first, firstKnown := a.Sys().(*syscall.Stat_t)
	second, secondKnown := b.Sys().(*syscall.Stat_t)
	return firstKnown && secondKnown && first.Uid == second.Uid
}
