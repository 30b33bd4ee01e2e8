package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/marclod/marclod/internal/files/inputs"
	"github.com/marclod/marclod/internal/files/rdfinput"
	"github.com/marclod/marclod/lod/rdf"
)

// readStatements reads RDF files whole. They are a cataloguer's own, so any mistake in them ends the run.
func readStatements(paths []string) ([]rdf.Triple, error) {
	var triples []rdf.Triple
	files := inputs.New(os.Stdin, paths...)
	defer files.Close()
	for number := 1; ; number++ {
		file, err := files.Next()
		if errors.Is(err, io.EOF) {
			return triples, nil
		}
		if err != nil {
			return nil, err
		}
		buffered := bufio.NewReaderSize(file, 16<<10)
		head, _ := buffered.Peek(16 << 10) // the reader meets any error again
		format, detected := rdfinput.Format(file.Name, head)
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
		for t, err := range reader.All() {
			if err != nil {
				return nil, advised(fmt.Errorf("--statements: %w", err), "It takes well-formed Turtle, N-Triples, N-Quads or RDF/XML.")
			}
			triples = append(triples, rdf.Triple{Subject: apart(t.Subject), Predicate: t.Predicate, Object: apart(t.Object)})
		}
	}
}
