package reconciliation

import (
	"context"
	"html"
	"net/http"
	"strings"

	"github.com/marclod/marclod/internal/site"
	"github.com/marclod/marclod/internal/site/wording"
	"github.com/marclod/marclod/lod/index"
	"github.com/marclod/marclod/lod/rdf"
)

// OpenRefine puts an id into a URL with its "#" as it is, so the browser keeps the
// fragment to itself, and it runs no script in a preview. The preview therefore has
// every entity of the document, and this style shows the one that the fragment names.
const previewStyle = "main ~ section, body:has(:target) > * { display: none } " +
	"body > section:target { display: block !important; scroll-margin: 1em }"

// maxHashIRIs bounds the entities of one preview.
const maxHashIRIs = 1000

// document is what an id may stand for, if its fragment was lost.
type document struct {
	iri string
	// own has no URI unless the IRI itself is an entity.
	own    index.Entry
	hashed []index.Entry
	// isTooLarge is set in the place of hashed.
	isTooLarge bool
}

func (d document) isEmpty() bool { return d.own.URI == "" && len(d.hashed) == 0 && !d.isTooLarge }

func (d document) title() string {
	switch {
	case d.own.URI != "":
		return d.own.Label
	case len(d.hashed) == 1:
		return d.hashed[0].Label
	}
	return wording.ShortIRI(d.iri)
}

// identified returns the document of the request's id, which may be short.
func (s *Service) identified(r *http.Request) (d document, err error) {
	for _, id := range [...]string{site.UnencodedParameter(r, "id"), r.Form.Get("id")} {
		for _, iri := range [...]string{id, s.Base + id} {
			if id != "" && err == nil && d.isEmpty() {
				d, err = s.documentAt(r.Context(), rdf.IRI(iri).Value())
			}
		}
	}
	return d, err
}

func (s *Service) documentAt(ctx context.Context, iri string) (document, error) {
	d := document{iri: iri}
	if iri == "" {
		return d, nil
	}
	var err error
	if d.own, _, err = s.Index.Entry(iri); err != nil {
		return d, err
	}
	iris, err := s.Index.HashURIs(iri, maxHashIRIs+1)
	d.isTooLarge = len(iris) > maxHashIRIs
	if err != nil || d.isTooLarge {
		return d, err
	}
	for _, iri := range iris {
		e, found, err := s.Index.Entry(iri)
		if err != nil {
			return d, err
		}
		if found {
			d.hashed = append(d.hashed, e)
		}
	}
	return d, ctx.Err()
}

// documentMarkup has a flyout, which gets no style, show only the IRI's own entity if there is one.
func (s *Service) documentMarkup(ctx context.Context, d document, flyout bool) (string, error) {
	var b strings.Builder
	if d.own.URI != "" {
		markup, err := s.previewMarkup(ctx, d.own)
		if err != nil || flyout {
			return markup, err
		}
		b.WriteString("<main>" + markup + "</main>")
	}
	for _, e := range d.hashed {
		markup, err := s.previewMarkup(ctx, e)
		if err != nil {
			return "", err
		}
		b.WriteString(`<section id="` + html.EscapeString(e.URI[len(d.iri)+1:]) + `">` + markup + "</section>")
	}
	if d.isTooLarge {
		b.WriteString("<p>What follows the # of this id did not reach the server, and " + html.EscapeString(d.iri) +
			" has too many entities to show. Add this service again, with " + pathShort + " after its address.")
		if s.Base != d.iri+"#" {
			b.WriteString(" Its base must then be " + html.EscapeString(d.iri) + "#.")
		}
		b.WriteString("</p>")
	}
	return b.String(), nil
}
