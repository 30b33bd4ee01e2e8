package index

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strconv"

	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

const tooLong = "an IRI is longer than 8,000 bytes"

// maxChunk bounds the triples that are held for one subject at a time.
const maxChunk = 4096

// newScope returns what the labels of the next document's blank nodes begin with.
func (b *Builder) newScope() string {
	b.scopes++
	return "d" + strconv.Itoa(b.scopes) + "-"
}

func (b *Builder) addRDF(ctx context.Context, name string, in io.Reader, format rdf.Format) error {
	reader := rdf.NewReader(in, format)
	reader.Name, reader.Base, reader.Lenient = name, b.stats.Base, true
	scope, at := b.newScope(), marc.Position{File: name}
	scoped := func(t rdf.Term) rdf.Term {
		if t.IsBlank() {
			return rdf.Blank(scope + t.Value()) // a safe label, which rdf.Blank leaves as it is
		}
		return t
	}
	var run []rdf.Triple // of one subject
	flush := func() {
		if len(run) > 0 {
			b.addChunk(run[0].Subject, fromRDF, run)
		}
		run = run[:0]
	}
	defer flush()
	for t, err := range reader.All() {
		if !b.proceed(ctx) {
			break
		}
		if err != nil {
			fault, ok := errors.AsType[*rdf.SyntaxError](err)
			if !ok {
				return inFile(name, err)
			}
			message := fmt.Sprintf("line %d, column %d: %v", fault.Line, fault.Column, fault.Err)
			if !fault.Resumable {
				message += "; the rest of the file cannot be read"
			}
			b.skipUnread(at, codeBadRDF, message)
			continue
		}
		b.noteRead()
		if !fits(t) {
			b.skip(at, codeOverLimit, fmt.Sprintf("%s, in a statement about %.80s", tooLong, t.Subject))
			continue
		}
		t.Subject, t.Object = scoped(t.Subject), scoped(t.Object)
		if len(run) > 0 && run[0].Subject != t.Subject || len(run) == maxChunk {
			flush()
		}
		run = append(run, t)
	}
	return nil
}
