package inputs_test

import (
	"io"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/files/inputs"
)

func TestFilesAreNamed(t *testing.T) {
	files := inputs.New(strings.NewReader("piped"), "-", "missing.mrc")
	file, err := files.Next()
	if err != nil {
		t.Fatal(err)
	}
	data, err := io.ReadAll(file)
	if err != nil || file.Name != "standard input" || string(data) != "piped" || files.BytesRead() != 5 {
		t.Errorf("%s gave %q, counted as %d bytes; error %v", file.Name, data, files.BytesRead(), err)
	}
	if _, err := files.Next(); err == nil || !strings.HasPrefix(err.Error(), "missing.mrc: ") {
		t.Errorf("a missing file gives %v", err)
	}
}
