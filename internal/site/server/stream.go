package server

import (
	"context"
	"errors"
	"io"
	"net/http"
	"slices"

	"github.com/marclod/marclod/lod/rdf"
)

// wholeDocument is the most triples of a document that is made before it is sent, and of each part of a larger one.
const wholeDocument = 4096

// streamDocument writes a large description as it reads it, and then the links.
func (s *server) streamDocument(w http.ResponseWriter, r *http.Request, t documentTarget, links []rdf.Triple) {
	w.Header().Set("Content-Type", t.form.ContentType())
	if r.Method == http.MethodHead {
		return
	}
	client := &dumpClient{w: w, control: http.NewResponseController(w)}
	err := s.writeDocument(r.Context(), client, t, links)
	if _, isWriters := errors.AsType[writerError](err); isWriters && !client.started {
		s.refuseForm(w, r, t.form, err)
		return
	}
	s.endStream(w, r, client, err)
}

// writerError is one of writing, such as a property that RDF/XML cannot express.
type writerError struct{ error }

func (s *server) writeDocument(ctx context.Context, w io.Writer, t documentTarget, links []rdf.Triple) error {
	sink := &cutWriter{w: w}
	out := rdf.NewWriter(sink, t.form.Format)
	defer func() {
		sink.isCut = true
		_ = out.Close() // only to remove any temporary file: an unfinished document must not get its ending
	}()
	// A writer needs all the triples of a blank node together, and they may be in any part.
	var withBlanks []rdf.Triple
	for skip, size := 0, 1; skip < size; skip += wholeDocument {
		triples, total, err := s.Window(ctx, t.iri, skip, wholeDocument)
		if err != nil {
			return err
		}
		size = total
		triples = slices.DeleteFunc(triples, func(t rdf.Triple) bool {
			hasBlank := t.Subject.IsBlank() || t.Object.IsBlank()
			if hasBlank {
				withBlanks = append(withBlanks, t)
			}
			return hasBlank
		})
		if err := out.Write(rdf.Term{}, triples); err != nil {
			return writerError{err}
		}
	}
	if err := out.Write(rdf.Term{}, union(nil, append(links, withBlanks...))); err != nil {
		return writerError{err}
	}
	return out.Close()
}

// cutWriter takes nothing once it is cut.
type cutWriter struct {
	w     io.Writer
	isCut bool
}

func (c *cutWriter) Write(p []byte) (int, error) {
	if c.isCut {
		return 0, io.ErrClosedPipe
	}
	return c.w.Write(p)
}
