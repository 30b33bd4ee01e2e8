package rdfinput

import (
	"bytes"
	"fmt"
	"io"

	"github.com/marclod/marclod/internal/files/inputs"
	"github.com/marclod/marclod/internal/files/textfile"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc/charset"
)

// ReadAll reads a whole file, however an editor saved it, and stops at its first mistake.
// Its blank nodes are kept apart from those of a file with another number.
// The character set is zero unless a code page had to be guessed.
func ReadAll(file inputs.File, number int) ([]rdf.Triple, charset.Charset, error) {
	data, err := io.ReadAll(file)
	if err != nil {
		return nil, 0, fmt.Errorf("%s: %w", file.Name, err)
	}
	// RDF/XML may declare its encoding, so the bytes are tried as they are first.
	triples, err := parse(file.Name, data, number)
	if err == nil {
		return triples, 0, nil
	}
	text := textfile.Decode(data)
	if text.Doubt != nil {
		return nil, 0, fmt.Errorf("%s: %w", file.Name, text.Doubt)
	}
	triples, err = parse(file.Name, text.UTF8, number)
	return triples, text.CodePage, err
}

func parse(name string, data []byte, number int) ([]rdf.Triple, error) {
	format, detected := Format(name, data[:min(len(data), 16<<10)])
	if !detected {
		format, _ = rdf.FormatOfFile(name)
	}
	reader := rdf.NewReader(bytes.NewReader(data), format)
	reader.Name = name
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
