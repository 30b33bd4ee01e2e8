package main

import (
	"errors"
	"fmt"
	"io"

	"github.com/marclod/marclod/internal/files/inputs"
	"github.com/marclod/marclod/internal/files/rdfinput"
	"github.com/marclod/marclod/lod/rdf"
)

// readStatements reads RDF files whole. They are a cataloguer's own, so any mistake in them ends the run.
func (j *job) readStatements(paths []string) ([]rdf.Triple, error) {
	var triples []rdf.Triple
	files := inputs.New(j.std.in, paths...)
	defer files.Close()
	for number := 1; ; number++ {
		file, err := files.Next()
		if errors.Is(err, io.EOF) {
			return triples, nil
		}
		if err != nil {
			return nil, err
		}
		more, page, err := rdfinput.ReadAll(file, number)
		if err != nil {
			return nil, advised(fmt.Errorf("--statements: %w", err), "It takes well-formed Turtle, N-Triples, N-Quads or RDF/XML.")
		}
		j.noteCodePage(file.Name, page)
		triples = append(triples, more...)
	}
}
