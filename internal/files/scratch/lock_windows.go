package scratch

import (
	"io/fs"
	"os"
	"syscall"
)

// hold has nothing to do: that the file is open is the lock.
func hold(*os.File) bool { return true }

// openIfFree opens a lock file that no process has open.
func openIfFree(path string) (*os.File, bool) {
	name, err := syscall.UTF16PtrFromString(path)
	if err != nil {
		return nil, false
	}
	const (
		access   = syscall.GENERIC_READ | syscall.GENERIC_WRITE
		unshared = 0
	)
	handle, err := syscall.CreateFile(name, access, unshared, nil, syscall.OPEN_EXISTING, 0, 0)
	if err != nil {
		return nil, false
	}
	return os.NewFile(uintptr(handle), path), true
}

// sameOwner leaves the question to the access lists, which openIfFree must pass.
func sameOwner(_, _ fs.FileInfo) bool { return true }
