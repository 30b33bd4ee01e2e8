// Package pages makes the HTML that people read: the home page, the lists, and a
// page for each resource.
package pages

import (
	"bytes"
	"errors"
	"net/http"

	"github.com/marclod/marclod/internal/site"
	"github.com/marclod/marclod/internal/site/memo"
	"github.com/marclod/marclod/internal/site/reply"
	"github.com/marclod/marclod/lod/index"
)

// Pages are those of one site.
type Pages struct {
	*site.Site
	sieves memo.Cache[linkSieve]
}

// render makes a page whole before it sends any, so that a failure has a status.
func render[T any](s *Pages, w http.ResponseWriter, r *http.Request, status int, name string, data T) {
	if reply.Abandoned(w, r) {
		return
	}
	var body bytes.Buffer
	templates, err := parsedTemplates()
	if err == nil {
		err = templates.ExecuteTemplate(&body, name, data)
	}
	if err != nil {
		s.Report(err)
		http.Error(w, "The page could not be made.", http.StatusInternalServerError)
		return
	}
	reply.Send(w, r, status, "text/html; charset=utf-8", body.Bytes())
}

// Fail answers for an error of the index.
func (s *Pages) Fail(w http.ResponseWriter, r *http.Request, err error) {
	if reply.Abandoned(w, r) {
		return
	}
	if errors.Is(err, index.ErrCursor) {
		s.Error(w, r, http.StatusBadRequest, "This link to a further page is not valid. Start again from the first page.")
		return
	}
	s.Report(err)
	s.Error(w, r, http.StatusInternalServerError, "The index could not be read.")
}

// Error answers with a page that has the message.
func (s *Pages) Error(w http.ResponseWriter, r *http.Request, status int, message string) {
	w.Header().Del("ETag")
	render(s, w, r, status, "error", struct {
		frame
		Status  int
		Message string
	}{s.frame(http.StatusText(status)), status, message})
}
