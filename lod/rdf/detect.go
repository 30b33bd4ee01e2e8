package rdf

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"slices"
)

// DetectFormat tells Turtle, N-Triples, N-Quads, RDF/XML and JSON-LD from the
// first few kilobytes of a document. It returns false for anything else,
// including MARC in any form.
//
// A head that holds only lines of N-Triples is taken for N-Triples, although the
// document could go on as Turtle or N-Quads.
func DetectFormat(head []byte) (Format, bool) {
	head = head[:min(len(head), windowSize)]
	if from, _ := encodingOf(head, true); from != nil {
		head, _ = from.NewDecoder().Bytes(head) // these decoders replace what is bad
	}
	head = bytes.TrimPrefix(head, []byte(byteOrderMark))
	switch {
	case isJSONLD(head):
		return JSONLD, true
	case isRDFXML(head):
		return RDFXML, true
	}
	lines, turtle := trialRead(head, NQuads), trialRead(head, Turtle)
	switch {
	case lines.quads > 0 && lines.triples >= lines.faults:
		return NQuads, true
	case turtle.directives:
		return Turtle, true
	case lines.triples > 0 && lines.triples >= lines.faults && lines.triples >= turtle.triples:
		return NTriples, true
	case turtle.triples > turtle.faults:
		return Turtle, true
	}
	return 0, false
}

type trial struct {
	triples, quads, faults int
	directives             bool
}

func trialRead(head []byte, format Format) (t trial) {
	const base = "file:///"
	p := &parser{lenient: true, scanner: scanner{buf: head, readErr: io.EOF}}
	turtle, step := newTurtleParser(p), (&lineParser{p, true}).step
	if format == Turtle {
		p.base, step = base, turtle.step
	}
	for err := error(nil); err == nil; p.results = p.results[:0] {
		err = step()
		for _, r := range p.results {
			switch {
			case r.err == nil:
				t.triples++
				if !p.graph.IsZero() {
					t.quads++
				}
			case !errors.Is(r.err, errUnendedInput):
				t.faults++
			}
		}
		// Only a document that opens with directives is Turtle by them alone.
		t.directives = t.directives || format == Turtle && t.faults == 0 && (len(turtle.prefixes) > 0 || p.base != base)
	}
	if len(turtle.stack) > 0 && t.faults == 0 && schemeLength(turtle.stack[0].predicate.value) > 0 &&
		bytes.ContainsRune(head, ';') && !bytes.Contains(head, []byte("</")) {
		t.triples += 2 // the head ends inside a long statement
	}
	return t
}

func isRDFXML(head []byte) bool {
	x := newXMLScanner(&parser{scanner: scanner{buf: head, readErr: io.EOF}})
	for {
		token, err := x.next()
		switch {
		case err != nil: // the head may end inside a long DTD or list of namespaces
			if x.name == nil {
				return bytes.Contains(head[:x.pos], []byte("<!DOCTYPE rdf:RDF"))
			}
			return x.name.qualified == "rdf:RDF" || x.name.local == "RDF" && x.namespaces[x.name.prefix] == rdfNamespace
		case token == tokenStart:
			return x.name.namespace == rdfNamespace ||
				slices.ContainsFunc(x.attributes, func(a xmlAttribute) bool { return a.namespace == rdfNamespace })
		}
	}
}

// isJSONLD looks for a keyword among the keys of the first object.
func isJSONLD(head []byte) bool {
	decoder := json.NewDecoder(bytes.NewReader(head))
	token, _ := decoder.Token()
	if token == json.Delim('[') {
		token, _ = decoder.Token()
	}
	if token != json.Delim('{') {
		return false
	}
	found := false
	for {
		key, err := decoder.Token()
		switch key {
		case "leader", "fields", "controlfield", "datafield", "varFields":
			return false
		case "@context", "@graph", "@id", "@type":
			found = true
		}
		if err != nil || key == json.Delim('}') || decoder.Decode(new(json.RawMessage)) != nil {
			return found
		}
	}
}
