//go:build !windows

package scratch

import "os"

const tempVariable = "TMPDIR"

func createUnnamed(path string) (*File, error) {
	file, err := os.OpenFile(path, os.O_RDWR|os.O_CREATE|os.O_EXCL, 0o600)
	if err != nil {
		return nil, err
	}
	err = os.Remove(path)
	return &File{File: file, named: err != nil}, nil
}
