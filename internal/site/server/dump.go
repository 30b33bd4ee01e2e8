package server

import (
	"compress/gzip"
	"context"
	"io"
	"net/http"
	"path"
	"slices"
	"strings"
	"time"

	"github.com/marclod/marclod/internal/site"
	"github.com/marclod/marclod/internal/site/negotiate"
	"github.com/marclod/marclod/internal/site/reply"
	"github.com/marclod/marclod/lod/index"
	"github.com/marclod/marclod/lod/rdf"
)

const (
	// maxDumps keeps downloads, which each take a core, from crowding out documents.
	maxDumps = 8
	// dumpPatience is how long a client may take nothing. It stands in for the
	// server's write time-out, which a large dump would outlast.
	dumpPatience = time.Minute
)

// NewDump returns a handler that gives the dump at any path.
func NewDump(ix *index.Index, opts site.Options) http.Handler {
	s, dumps := newServer(ix, opts), make(chan struct{}, maxDumps)
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if reply.Admit(w, r, reply.MethodsToRead) {
			name := strings.TrimSuffix(r.URL.Path, ".gz")
			s.serveDump(w, r, path.Ext(name)+r.URL.Path[len(name):], dumps)
		}
	})
}

func (s *server) serveDump(w http.ResponseWriter, r *http.Request, ending string, dumps chan struct{}) {
	ending, compressed := strings.CutSuffix(ending, ".gz")
	rest, form := negotiate.CutForm(ending)
	switch {
	case ending == "":
		var ok bool
		if form, ok = s.chooseForm(w, r, negotiate.DumpForms(), ".nt"); !ok {
			return
		}
	case rest != "" || !slices.Contains(negotiate.DumpForms(), form):
		s.refuse(w, r, http.StatusNotFound, "The dump ends in .nt, .ttl, .nt.gz or .ttl.gz.")
		return
	}
	name := "dump" + form.Ending
	if compressed {
		name += ".gz"
	}
	w.Header().Set("Content-Disposition", `attachment; filename="`+name+`"`)
	s.streamDump(w, r, form, compressed, dumps)
}

func (s *server) streamDump(w http.ResponseWriter, r *http.Request, form negotiate.Form, compressed bool, dumps chan struct{}) {
	tag, contentType := form.Ending, form.ContentType()
	if compressed {
		tag, contentType = tag+".gz", "application/gzip"
	}
	if s.unchanged(w, r, tag) {
		return
	}
	w.Header().Set("Content-Type", contentType)
	if r.Method == http.MethodHead {
		return
	}
	select {
	case dumps <- struct{}{}:
		defer func() { <-dumps }()
	default:
		w.Header().Set("Retry-After", "60")
		s.refuse(w, r, http.StatusServiceUnavailable, "Too many downloads are under way. Try again in a minute.")
		return
	}
	client := &dumpClient{w: w, control: http.NewResponseController(w), isPatient: true}
	s.endStream(w, r, client, s.writeDump(r.Context(), client, form.Format, compressed))
}

// endStream sees that an answer that was written as it was read, and ended with an error, does not pass for whole.
func (s *server) endStream(w http.ResponseWriter, r *http.Request, client *dumpClient, err error) {
	switch {
	case err == nil:
	case !client.started:
		s.fail(w, r, err)
	case client.gone || r.Context().Err() != nil:
		client.cut()
	default:
		s.Report(err)
		client.cut()
	}
}

func (s *server) writeDump(ctx context.Context, w io.Writer, format rdf.Format, compressed bool) error {
	if compressed {
		packer, _ := gzip.NewWriterLevel(w, gzip.BestSpeed) // the level is valid
		if err := s.writeDump(ctx, packer, format, false); err != nil {
			return err
		}
		return packer.Close()
	}
	out := rdf.NewWriter(w, format)
	for triples, err := range s.Index.Triples() {
		if err == nil {
			err = ctx.Err()
		}
		if err == nil {
			err = out.Write(rdf.Term{}, triples)
		}
		if err != nil {
			return err
		}
	}
	return out.Close()
}

// dumpClient writes to a client for as long as it keeps reading.
type dumpClient struct {
	w       io.Writer
	control *http.ResponseController
	// isPatient is set for a download, which is given all the time that it needs.
	isPatient     bool
	started, gone bool
}

func (c *dumpClient) Write(p []byte) (int, error) {
	if c.isPatient {
		_ = c.control.SetWriteDeadline(time.Now().Add(dumpPatience)) // a writer with no deadlines needs none
	}
	n, err := c.w.Write(p)
	c.started, c.gone = true, err != nil
	return n, err
}

// cut breaks the connection, so that part of a dump cannot pass for the whole.
// Where it cannot be broken, a line that no parser accepts does the same.
func (c *dumpClient) cut() {
	if c.control.SetWriteDeadline(time.Unix(1, 0)) != nil && !c.gone {
		_, _ = io.WriteString(c.w, "\nThe dump is incomplete.\n")
	}
}
