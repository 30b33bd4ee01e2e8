package index_test

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/marclod/marclod/lod/index"
)

// A key that damage has moved, up or down, must not make its row pass for absent.
func TestDamagedKeyIsNoMiss(t *testing.T) {
	const concepts = 200
	path := filepath.Join(t.TempDir(), "x.idx")
	label := func(i int) string { return fmt.Sprintf("term%03d", i) }
	source := prefixes
	for i := range concepts {
		source += fmt.Sprintf(":%s skos:prefLabel %[1]q .\n", label(i))
	}
	write(t, path, index.Options{LabelsOnly: true}, source)
	whole := must(os.ReadFile(path))
	for i := range concepts {
		for _, damage := range []string{"aaaa000", "zzzz999"} {
			content := bytes.ReplaceAll(whole, []byte(label(i)), []byte(damage))
			content = bytes.ReplaceAll(content, []byte(strings.ToUpper(label(i))), []byte(strings.ToUpper(damage)))
			if err := os.WriteFile(path, content, 0o600); err != nil {
				t.Fatal(err)
			}
			x := must(index.Open(path))
			if found, err := x.Lookup(label(i)); err == nil {
				t.Errorf("%s as %s: Lookup gives %v", label(i), damage, found)
			}
			if _, found, err := x.Entry(base + label(i)); err == nil {
				t.Errorf("%s as %s: Entry gives %v", label(i), damage, found)
			}
			x.Close()
		}
	}
}
