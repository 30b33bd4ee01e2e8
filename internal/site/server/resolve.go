package server

import (
	"net/http"
	"net/url"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/marclod/marclod/internal/site"
	"github.com/marclod/marclod/internal/site/negotiate"
	"github.com/marclod/marclod/lod/rdf"
)

// documentTarget is what a request's path leads to.
type documentTarget struct {
	// iri is the one asked for. found is that, or one of its hash IRIs, or "" if the index has neither.
	iri, found string
	// form is zero unless an ending chose it.
	form negotiate.Form
}

// resolve looks for stem+path, and failing that takes the path's ending for the name of a form.
func (s *server) resolve(stem, path string) (t documentTarget, err error) {
	if t.iri, t.found, err = s.findSpelling(stem, path); err != nil || t.found != "" {
		return t, err
	}
	if path, t.form = negotiate.CutForm(path); t.form.Ending != "" {
		t.iri, t.found, err = s.findSpelling(stem, path)
	}
	return t, err
}

// resolveOnHost takes the whole request as it would be on the base's host. That
// finds IRIs that have a query, or whose base ends in the middle of a segment.
func (s *server) resolveOnHost(r *http.Request) (t documentTarget, err error) {
	origin, _ := site.SplitOrigin(s.Base)
	switch path := site.RequestPath(r); {
	case origin == "":
	case r.URL.RawQuery != "":
		t.iri, t.found, err = s.findSpelling(origin, path+"?"+r.URL.RawQuery)
	default:
		return s.resolve(origin, path)
	}
	return t, err
}

// findSpelling tries the IRIs that a client could have sent as this path: data
// has letters both as they are and percent-encoded, and clients encode more or less.
func (s *server) findSpelling(stem, path string) (iri, found string, err error) {
	spellings := []string{path}
	if strings.Contains(path, "%") {
		letters := unescapeExcept(path, ":/?#[]@!$&'()*+,;=%")
		spellings = append(spellings, letters, norm.NFC.String(letters), unescapeExcept(path, "?#%"))
	}
	for _, spelling := range slices.Compact(spellings) {
		if iri = rdf.IRI(stem + spelling).Value(); iri == "" {
			continue
		}
		if found, err = s.Index.Find(iri); err != nil || found != "" {
			return iri, found, err
		}
	}
	return "", "", nil
}

// unescapeExcept decodes a path, but for the given characters, whose codes it puts in upper case.
func unescapeExcept(path, kept string) string {
	var b strings.Builder
	for i := 0; i < len(path); i++ {
		if path[i] != '%' || i+3 > len(path) {
			b.WriteByte(path[i])
			continue
		}
		c, err := url.PathUnescape(path[i : i+3])
		if err != nil || strings.Contains(kept, c) {
			c = strings.ToUpper(path[i : i+3])
		}
		b.WriteString(c)
		i += 2
	}
	return b.String()
}
