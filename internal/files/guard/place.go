package guard

import (
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"
)

// maxLinks ends a loop of symbolic links.
const maxLinks = 40

// place tells whether two names lead to one file, which need not exist yet.
type place struct {
	// file is nil if there is none. It would then be made in dir, under the name.
	file fs.FileInfo
	dir  fs.FileInfo
	name string
}

func locate(f File) place {
	if info, err := f.stat(); err == nil {
		return place{file: info}
	}
	if f.Open != nil {
		return place{}
	}
	// Split does not clean the path, which would misread ".." after a link to a directory.
	dir, name := filepath.Split(followLinks(f.Path))
	info, err := os.Stat(dir + ".")
	if err != nil {
		return place{}
	}
	return place{dir: info, name: name}
}

// followLinks returns the end of a chain of links that leads to no file.
func followLinks(path string) string {
	for range maxLinks {
		target, err := os.Readlink(path)
		if err != nil {
			break
		}
		if !filepath.IsAbs(target) {
			dir, _ := filepath.Split(path)
			target = dir + target
		}
		path = target
	}
	return path
}

// is never holds for devices and pipes, which lose nothing by being shared.
func (p place) is(other place) bool {
	if p.file != nil && other.file != nil {
		return p.file.Mode().IsRegular() && os.SameFile(p.file, other.file)
	}
	return p.dir != nil && other.dir != nil && os.SameFile(p.dir, other.dir) && sameName(p.name, other.name)
}

func sameName(a, b string) bool {
	if runtime.GOOS == "windows" || runtime.GOOS == "darwin" {
		return strings.EqualFold(a, b) // as their usual file systems do
	}
	return a == b
}

func (p place) isRegular() bool { return p.file != nil && p.file.Mode().IsRegular() }

func (p place) hasBytes() bool { return p.isRegular() && p.file.Size() > 0 }
