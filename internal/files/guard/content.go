package guard

import (
	"bytes"
	"errors"
	"fmt"
	"io"

	"github.com/marclod/marclod/internal/files/inputs"
)

// headSize is enough to tell any kind, and to hold a whole Skosmos entry.
const headSize = 128 << 10

// content is what an existing file holds, decompressed.
type content struct {
	path string
	// head is empty for an archive, which no command writes.
	head      []byte
	isArchive bool
	// isBlank is set if there is nothing to lose: only white space and zero bytes.
	isBlank bool
}

func examine(path string) (*content, error) {
	c := &content{path: path}
	files := inputs.Named(path)
	defer files.Close()
	file, err := files.Next()
	if errors.Is(err, io.EOF) || file.Archive != "" {
		c.isArchive = true
		return c, nil
	}
	if err != nil {
		return nil, err
	}
	// What a cut file begins with still tells its kind.
	c.head, err = io.ReadAll(io.LimitReader(file, headSize))
	if !isBlank(c.head) {
		return c, nil
	}
	if err == nil {
		c.isBlank, err = restIsBlank(file)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return c, nil
}

func isBlank(data []byte) bool {
	return len(bytes.Trim(bytes.TrimPrefix(data, []byte("\uFEFF")), " \t\r\n\x00")) == 0
}

func restIsBlank(r io.Reader) (bool, error) {
	buffer := make([]byte, headSize)
	for {
		n, err := r.Read(buffer)
		switch {
		case !isBlank(buffer[:n]):
			return false, nil
		case errors.Is(err, io.EOF):
			return true, nil
		case err != nil:
			return false, err
		}
	}
}
