package pages

import (
	"net/http"

	"github.com/marclod/marclod/internal/site"
	"github.com/marclod/marclod/internal/site/wording"
)

// Vocabulary is the page of a document that is a whole vocabulary of hash IRIs. A
// browser keeps the fragment of a link to itself, so the page's script has to follow it.
func (s *Pages) Vocabulary(w http.ResponseWriter, r *http.Request, document string) {
	v := s.newView(r.Context(), site.Excerpt{IRI: document})
	iris, err := s.Index.HashURIs(document, entriesPerPage)
	v.note(err)
	p := listPage{frame: s.frame(wording.ShortIRI(document))}
	for _, iri := range iris {
		p.Entries = append(p.Entries, v.entry(iri))
	}
	if v.err != nil {
		s.Fail(w, r, v.err)
		return
	}
	render(s, w, r, http.StatusOK, "vocabulary", &p)
}
