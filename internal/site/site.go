package site

import (
	"cmp"
	"net/http"
	"strings"

	"github.com/marclod/marclod/internal/site/wording"
	"github.com/marclod/marclod/lod/index"
	"github.com/marclod/marclod/uri"
)

// Options are those of publish.Options, which documents them.
type Options struct {
	Base, Title, Prefix string
	SPARQL              http.Handler
	OnError             func(error)
}

// Site is an index as it is published. Its Base is never empty, and its Prefix is
// empty or an escaped path with no last slash.
type Site struct {
	Options
	Index *index.Index
	Stats index.Stats
}

// New fills in what the options leave to the index.
func New(ix *index.Index, opts Options) *Site {
	s := &Site{Options: opts, Index: ix, Stats: ix.Stats()}
	s.Base = uri.Minter{Base: cmp.Or(s.Base, s.Stats.Base)}.Stem()
	if s.Prefix = strings.Trim(s.Prefix, "/"); s.Prefix != "" {
		s.Prefix = "/" + escapeForPath(s.Prefix)
	}
	return s
}

// Name is what pages and descriptions call the site.
func (s *Site) Name() string {
	name := s.Title
	if name == "" && len(s.Stats.Schemes) == 1 {
		name = s.Stats.Schemes[0].Title
	}
	return cmp.Or(name, wording.ShortIRI(s.Base))
}

// Report tells the operator of an error on our side.
func (s *Site) Report(err error) {
	if s.OnError != nil {
		s.OnError(err)
	}
}
