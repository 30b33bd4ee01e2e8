package inputs_test

import (
	"fmt"
	"io"
	"strings"

	"github.com/marclod/marclod/internal/files/inputs"
)

func Example() {
	files := inputs.New(strings.NewReader("piped"), "-", "missing.mrc")
	file, _ := files.Next()
	data, _ := io.ReadAll(file)
	fmt.Println(file.Name, string(data), files.BytesRead())
	_, err := files.Next()
	fmt.Println(strings.HasPrefix(err.Error(), "missing.mrc: "))
	// Output:
	// standard input piped 5
	// true
}
