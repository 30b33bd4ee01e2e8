//go:build !(darwin || dragonfly || freebsd || linux || netbsd || openbsd || windows)

package scratch

import (
	"io/fs"
	"os"
)

// With no locks, no run is known to have ended, and nothing is swept.

func hold(*os.File) bool { return false }

func openIfFree(string) (*os.File, bool) { return nil, false }

func sameOwner(_, _ fs.FileInfo) bool { return false }
