package pages

import (
	"net/url"
	"strings"

	"github.com/marclod/marclod/internal/site/wording"
)

// hrefOf returns the address of the page about an IRI, or "" if the IRI is to be no link.
func (s *Pages) hrefOf(iri, lang string) string {
	if !wording.IsWebAddress(iri) && !s.isOurs(iri) {
		return ""
	}
	href := s.DocumentPath(iri, ".html")
	if lang != "" {
		href = withQuery(href, url.Values{"lang": {lang}})
	}
	if _, fragment, ok := strings.Cut(iri, "#"); ok && s.isOurs(iri) {
		href += "#" + fragment
	}
	return href
}

func (s *Pages) isOurs(iri string) bool { return s.Base != "" && strings.HasPrefix(iri, s.Base) }

func withQuery(href string, query url.Values) string {
	if strings.Contains(href, "?") {
		return href + "&" + query.Encode()
	}
	return href + "?" + query.Encode()
}
