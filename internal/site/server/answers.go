package server

import (
	"net/http"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/site/negotiate"
	"github.com/marclod/marclod/internal/site/reply"
)

// unchanged sets the ETag of one form of an answer, and answers 304 if the client has that.
func (s *server) unchanged(w http.ResponseWriter, r *http.Request, form string) bool {
	tag := `"` + s.version + form + `"`
	w.Header().Set("ETag", tag)
	for _, header := range r.Header.Values("If-None-Match") {
		for known := range strings.SplitSeq(header, ",") {
			if known = strings.TrimPrefix(strings.TrimSpace(known), "W/"); known == tag || known == "*" {
				w.WriteHeader(http.StatusNotModified)
				return true
			}
		}
	}
	return false
}

// chooseForm negotiates. If the client takes none of the offers, the answer is 406.
func (s *server) chooseForm(w http.ResponseWriter, r *http.Request, offers []negotiate.Form, usual string) (negotiate.Form, bool) {
	w.Header().Set("Vary", "Accept")
	if best, ok := negotiate.Best(r.Header, offers, usual); ok {
		return best, true
	}
	var types []string
	for _, offer := range offers {
		types = append(types, offer.MediaType)
	}
	slices.Sort(types)
	s.refuse(w, r, http.StatusNotAcceptable, "This comes as "+strings.Join(types, ", ")+".")
	return negotiate.Form{}, false
}

// refuse answers with an error: as a page for a browser, and as a line of text for a program.
func (s *server) refuse(w http.ResponseWriter, r *http.Request, status int, message string) {
	h := w.Header()
	for _, name := range [...]string{"ETag", "Content-Location", "Content-Disposition", "Link"} {
		h.Del(name)
	}
	h.Set("Vary", "Accept")
	if strings.Contains(r.Header.Get("Accept"), "text/html") {
		s.pages.Error(w, r, status, message)
	} else {
		http.Error(w, message, status)
	}
}

// fail answers for an error on our side. The cause may name files, so only OnError hears it.
func (s *server) fail(w http.ResponseWriter, r *http.Request, err error) {
	if reply.Abandoned(w, r) {
		return
	}
	s.Report(err)
	s.refuse(w, r, http.StatusInternalServerError, "The index could not be read.")
}
