package rdfinput

import (
	"bufio"
	"fmt"

	"github.com/marclod/marclod/internal/files/inputs"
	"github.com/marclod/marclod/lod/rdf"
)

// ReadAll reads a whole file, and stops at its first mistake. Its blank nodes are
// kept apart from those of a file with another number.
func ReadAll(file inputs.File, number int) ([]rdf.Triple, error) {
	buffered := bufio.NewReaderSize(file, 16<<10)
	head, _ := buffered.Peek(16 << 10) // the reader meets any error again
	format, detected := Format(file.Name, head)
	if !detected {
		format, _ = rdf.FormatOfFile(file.Name)
	}
	reader := rdf.NewReader(buffered, format)
	reader.Name = file.Name
	apart := func(t rdf.Term) rdf.Term {
		if t.IsBlank() {
			return rdf.Blank(fmt.Sprintf("f%d-%s", number, t.Value()))
		}
		return t
	}
	var triples []rdf.Triple
	for t, err := range reader.All() {
		if err != nil {
			return nil, err
		}
		triples = append(triples, rdf.Triple{Subject: apart(t.Subject), Predicate: t.Predicate, Object: apart(t.Object)})
	}
	return triples, nil
}
