// Package reconciliation answers the Reconciliation API 0.2 from an index, for
// OpenRefine and other clients.
package reconciliation

import (
	"encoding/json"
	"errors"
	"net/http"
	"strings"

	"github.com/marclod/marclod/internal/site"
	"github.com/marclod/marclod/internal/site/pages"
	"github.com/marclod/marclod/internal/site/reply"
	"github.com/marclod/marclod/lod/index"
)

const maxBody = 1 << 20

// These paths lie beneath the endpoint's own.
const (
	pathSuggestEntity = "/suggest/entity"
	pathSuggestType   = "/suggest/type"
	pathFlyoutEntity  = "/flyout/entity"
	pathFlyoutType    = "/flyout/type"
	pathPreview       = "/preview"
	pathView          = "/view"
	// pathShort is the whole service again, with short ids.
	pathShort = "/short"
)

// Service is that of one site.
type Service struct {
	*site.Site
	pages *pages.Pages
	// hasShortIDs leaves the base out of ids.
	hasShortIDs bool
}

// New returns the service, for a handler that does its own routing.
func New(s *site.Site) *Service { return &Service{Site: s, pages: &pages.Pages{Site: s}} }

// NewHandler returns the service alone, with its endpoint at the prefix.
func NewHandler(ix *index.Index, opts site.Options) http.Handler {
	s := New(site.New(ix, opts))
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		path := site.RequestPath(r)
		if rest, ok := site.CutPrefix(path, s.Prefix); ok {
			path = rest
		}
		s.Serve(w, r, s.Prefix, path)
	})
}

// Serve answers for a path beneath the endpoint's own.
func (s *Service) Serve(w http.ResponseWriter, r *http.Request, endpoint, path string) {
	if !reply.Admit(w, r, reply.MethodsToQuery) {
		return
	}
	r.Body = http.MaxBytesReader(w, r.Body, maxBody)
	err := r.ParseForm()
	if err == nil && strings.HasPrefix(r.Header.Get("Content-Type"), "multipart/form-data") {
		err = r.ParseMultipartForm(maxBody)
	}
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		sendError(w, r, http.StatusRequestEntityTooLarge, "The request is larger than 1 MB.")
		return
	}
	if err != nil && len(r.Form) == 0 && site.UnencodedParameter(r, "id") == "" {
		sendError(w, r, http.StatusBadRequest, "The parameters cannot be read: "+err.Error())
		return
	}
	hasPages := endpoint != s.Prefix
	if rest, ok := site.CutPrefix(path, pathShort); ok {
		s = &Service{Site: s.Site, pages: s.pages, hasShortIDs: true}
		endpoint, path = endpoint+pathShort, rest
	}
	switch path = strings.TrimSuffix(path, "/"); {
	case path == "" && r.Form.Has("queries"):
		s.serveBatch(w, r)
	case path == "" && (r.Method == http.MethodPost || r.Form.Has("extend") || r.Form.Has("query") || err != nil):
		sendError(w, r, http.StatusBadRequest, `Send the queries as JSON in the form field "queries".`)
	case path == "":
		sendJSON(w, r, http.StatusOK, s.describe(s.Origin(r)+endpoint, hasPages))
	case path == pathSuggestEntity:
		s.suggestEntities(w, r)
	case path == pathSuggestType:
		s.suggestTypes(w, r)
	case path == pathFlyoutType:
		s.flyoutOfType(w, r)
	case path == pathView && hasPages && s.hasShortIDs:
		s.showPage(w, r)
	case path == pathFlyoutEntity, path == pathPreview, path == pathView:
		s.previewEntity(w, r, path == pathFlyoutEntity)
	default:
		sendError(w, r, http.StatusNotFound, reply.MessageNotFound)
	}
}

func sendJSON[T any](w http.ResponseWriter, r *http.Request, status int, answer T) {
	body, _ := json.Marshal(answer) // replies hold only text and finite numbers
	reply.Send(w, r, status, "application/json", append(body, '\n'))
}

func sendError(w http.ResponseWriter, r *http.Request, status int, message string) {
	sendJSON(w, r, status, map[string]string{"status": "error", "message": message})
}

func (s *Service) fail(w http.ResponseWriter, r *http.Request, err error) {
	if r.Context().Err() == nil {
		s.Report(err)
	}
	sendError(w, r, http.StatusInternalServerError, "The index could not be read.")
}
