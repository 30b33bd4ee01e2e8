package rdf

import (
	"bufio"
	"bytes"
	"io"

	"github.com/marclod/marclod/internal/files/extsort"
)

// appendRows writes each triple as a line of three pieces of JSON with tabs
// between. Sorting the lines brings a subject's triples together.
func appendRows(b []byte, triples []Triple) []byte {
	for i := range triples {
		t := &triples[i]
		b = append(appendJSONID(b, &t.Subject), '\t')
		b = append(appendJSONID(b, &t.Predicate), '\t')
		switch o := &t.Object; o.kind {
		case KindIRI:
			b = appendJSONID(append(b, `{"type": "uri", "value": `...), o)
		case KindBlank:
			b = appendJSONID(append(b, `{"type": "bnode", "value": `...), o)
		default:
			b = appendJSONString(append(b, `{"type": "literal", "value": `...), o.value)
			if o.flags&hasLanguage != 0 {
				b = append(append(append(b, `, "lang": "`...), o.qualifier.Value()...), '"')
			} else if o.flags&hasDatatype != 0 {
				b = append(append(append(b, `, "datatype": "`...), o.qualifier.Value()...), '"')
			}
		}
		b = append(b, "}\n"...)
	}
	return b
}

// addRows takes whole lines, each ended by a line feed.
func addRows(rows *extsort.Sorter, text []byte) error {
	for line := range bytes.Lines(text) {
		if err := rows.Add(line[:len(line)-1]); err != nil {
			return err
		}
	}
	return nil
}

// writeRDFJSON writes the whole document from the rows gathered.
func writeRDFJSON(w io.Writer, rows *extsort.Sorter) error {
	out := bufio.NewWriterSize(w, batchSize)
	var last []byte
	err := rows.Each(func(row []byte) error {
		subject, rest, _ := bytes.Cut(row, []byte{'\t'})
		predicate, object, _ := bytes.Cut(rest, []byte{'\t'})
		key := row[:len(row)-len(object)]
		b := out.AvailableBuffer()
		switch {
		case last == nil:
			b = append(append(b, "{\n  "...), subject...)
			b = append(append(append(b, ": {\n    "...), predicate...), ": ["...)
		case bytes.Equal(key, last):
			b = append(b, ',')
		case bytes.HasPrefix(last, key[:len(subject)+1]):
			b = append(append(append(b, "\n    ],\n    "...), predicate...), ": ["...)
		default:
			b = append(append(b, "\n    ]\n  },\n  "...), subject...)
			b = append(append(append(b, ": {\n    "...), predicate...), ": ["...)
		}
		last = append(last[:0], key...)
		_, err := out.Write(append(append(b, "\n      "...), object...))
		return err
	})
	if err != nil {
		return err
	}
	end := "\n    ]\n  }\n}\n"
	if last == nil {
		end = "{}\n"
	}
	if _, err := out.WriteString(end); err != nil {
		return err
	}
	return out.Flush()
}
