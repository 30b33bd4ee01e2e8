package publish

import (
	"encoding/json"
	"errors"
	"html"
	"net/http"
	"strconv"
	"strings"

	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/index"
)

const (
	reconcileBatchSize = 100
	reconcileMaxBody   = 1 << 20

	reconcileSuggestEntity = "/suggest/entity"
	reconcileSuggestType   = "/suggest/type"
	reconcileFlyoutEntity  = "/flyout/entity"
	reconcileFlyoutType    = "/flyout/type"
	reconcilePreview       = "/preview"
	reconcileView          = "/view"
)

// NewReconciliationHandler returns a Reconciliation API 0.2 service, with
// match, suggest and preview. Its endpoint is [Options.Prefix], and it needs
// the paths beneath that too. An entity's id is its IRI. An index of labels
// only is enough.
func NewReconciliationHandler(ix *index.Index, opts Options) http.Handler {
	s := newSite(ix, opts)
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		path := escapeForPath(requestPath(r))
		if rest, ok := cutPathPrefix(path, s.Prefix); ok {
			path = rest
		}
		s.serveReconciliation(w, r, s.Prefix, path)
	})
}

// serveReconciliation answers for a path beneath the endpoint's own.
func (s *site) serveReconciliation(w http.ResponseWriter, r *http.Request, endpoint, path string) {
	if !admitMethod(w, r, methodsToQuery) {
		return
	}
	r.Body = http.MaxBytesReader(w, r.Body, reconcileMaxBody)
	err := r.ParseForm()
	if err == nil && strings.HasPrefix(r.Header.Get("Content-Type"), "multipart/form-data") {
		err = r.ParseMultipartForm(reconcileMaxBody)
	}
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		reconcileError(w, r, http.StatusRequestEntityTooLarge, "The request is larger than 1 MB.")
		return
	}
	if err != nil && len(r.Form) == 0 {
		reconcileError(w, r, http.StatusBadRequest, "The parameters cannot be read: "+err.Error())
		return
	}
	switch path = strings.TrimSuffix(path, "/"); {
	case path == "" && r.Form.Has("queries"):
		s.reconcileBatch(w, r)
	case path == "" && (r.Method == http.MethodPost || r.Form.Has("extend") || r.Form.Has("query") || err != nil):
		reconcileError(w, r, http.StatusBadRequest, `Send the queries as JSON in the form field "queries".`)
	case path == "":
		sendJSON(w, r, http.StatusOK, s.reconcileManifest(s.origin(r)+endpoint, endpoint != s.Prefix))
	case path == reconcileSuggestEntity:
		s.suggestEntities(w, r)
	case path == reconcileSuggestType:
		s.suggestTypes(w, r)
	case path == reconcileFlyoutType:
		s.flyoutOfType(w, r)
	case path == reconcileFlyoutEntity, path == reconcilePreview, path == reconcileView:
		s.previewEntity(w, r, path == reconcileFlyoutEntity)
	default:
		reconcileError(w, r, http.StatusNotFound, messageNotFound)
	}
}

func sendJSON[T any](w http.ResponseWriter, r *http.Request, status int, reply T) {
	body, _ := json.Marshal(reply) // replies hold only text and finite numbers
	sendPageBytes(w, r, status, "application/json", append(body, '\n'))
}

func reconcileError(w http.ResponseWriter, r *http.Request, status int, message string) {
	sendJSON(w, r, status, map[string]string{"status": "error", "message": message})
}

func (s *site) reconcileFailed(w http.ResponseWriter, r *http.Request, err error) {
	if r.Context().Err() == nil {
		s.reportPageError(err)
	}
	reconcileError(w, r, http.StatusInternalServerError, "The index could not be read.")
}

type reconcileManifest struct {
	Versions        []string                    `json:"versions"`
	Name            string                      `json:"name"`
	IdentifierSpace string                      `json:"identifierSpace"`
	SchemaSpace     string                      `json:"schemaSpace"`
	DefaultTypes    []reconcileType             `json:"defaultTypes"`
	BatchSize       int                         `json:"batchSize"`
	View            reconcilePage               `json:"view"`
	Preview         reconcilePage               `json:"preview"`
	Suggest         map[string]reconcileSuggest `json:"suggest"`
}

type reconcilePage struct {
	URL    string `json:"url"`
	Width  int    `json:"width,omitempty"`
	Height int    `json:"height,omitempty"`
}

type reconcileSuggest struct {
	URL        string `json:"service_url"`
	Path       string `json:"service_path"`
	FlyoutURL  string `json:"flyout_service_url"`
	FlyoutPath string `json:"flyout_service_path"`
}

// reconcileManifest describes the service. Within the whole site, entities are viewed on their pages.
func (s *site) reconcileManifest(endpoint string, hasPages bool) reconcileManifest {
	view := endpoint + reconcileView + "?id={{id}}"
	if hasPages {
		view = strings.TrimSuffix(endpoint, routeReconcile) + routeAbout + endingHTML + "?uri={{id}}"
	}
	return reconcileManifest{
		Versions: []string{"0.2"}, Name: s.title(), IdentifierSpace: s.Base, SchemaSpace: terms.SKOS + "Concept",
		DefaultTypes: s.reconcileTypes(), BatchSize: reconcileBatchSize,
		View:    reconcilePage{URL: view},
		Preview: reconcilePage{endpoint + reconcilePreview + "?id={{id}}", 400, 200},
		Suggest: map[string]reconcileSuggest{
			"entity": {endpoint, reconcileSuggestEntity, endpoint, reconcileFlyoutEntity + "?id=${id}"},
			"type":   {endpoint, reconcileSuggestType, endpoint, reconcileFlyoutType + "?id=${id}"},
		},
	}
}

type reconcileSuggestion struct {
	ID          string          `json:"id"`
	Name        string          `json:"name"`
	Description string          `json:"description,omitempty"`
	Notable     []reconcileType `json:"notable,omitempty"`
}

const (
	suggestPage = 10
	// suggestMaxCursor bounds the work of one request: a cursor is a number of entries to pass over.
	suggestMaxCursor = 1000
)

func sendSuggestions(w http.ResponseWriter, r *http.Request, all []reconcileSuggestion, skip, size int) {
	page := all[min(skip, len(all)):min(skip+size, len(all))]
	sendJSON(w, r, http.StatusOK, map[string][]reconcileSuggestion{"result": append([]reconcileSuggestion{}, page...)})
}

func suggestCursor(w http.ResponseWriter, r *http.Request) (skip int, ok bool) {
	if text := r.Form.Get("cursor"); text != "" {
		var err error
		if skip, err = strconv.Atoi(text); err != nil || skip < 0 || skip > suggestMaxCursor {
			reconcileError(w, r, http.StatusBadRequest, "The cursor must be a number from 0 to "+strconv.Itoa(suggestMaxCursor)+".")
			return 0, false
		}
	}
	return skip, true
}

func (s *site) suggestEntities(w http.ResponseWriter, r *http.Request) {
	skip, ok := suggestCursor(w, r)
	if !ok {
		return
	}
	found := reconcileFinds{site: s, limit: skip + suggestPage}
	if id := r.Form.Get("type"); id != "" {
		found.types = []string{id}
	}
	prefix := strings.TrimSpace(r.Form.Get("prefix"))
	found.addIdentified(prefix)
	found.addSearched(prefix)
	if found.err != nil {
		s.reconcileFailed(w, r, found.err)
		return
	}
	var all []reconcileSuggestion
	for _, c := range found.candidates {
		all = append(all, reconcileSuggestion{c.ID, c.Name, c.Description, c.Type})
	}
	sendSuggestions(w, r, all, skip, suggestPage)
}

func (s *site) suggestTypes(w http.ResponseWriter, r *http.Request) {
	skip, ok := suggestCursor(w, r)
	if !ok {
		return
	}
	prefix := strings.ToLower(strings.TrimSpace(r.Form.Get("prefix")))
	var all []reconcileSuggestion
	for _, t := range s.reconcileTypes() {
		if strings.HasPrefix(t.ID, prefix) || strings.Contains(" "+strings.ToLower(t.Name), " "+prefix) {
			all = append(all, reconcileSuggestion{ID: t.ID, Name: t.Name})
		}
	}
	sendSuggestions(w, r, all, skip, len(all))
}

func sendFlyout(w http.ResponseWriter, r *http.Request, markup string) {
	sendJSON(w, r, http.StatusOK, map[string]string{"id": r.Form.Get("id"), "html": markup})
}

func (s *site) flyoutOfType(w http.ResponseWriter, r *http.Request) {
	for _, t := range s.reconcileTypes() {
		if t.ID == r.Form.Get("id") {
			sendFlyout(w, r, "<p><b>"+t.Name+"</b><br/>"+pageCount(s.reconcileCount(t.ID))+" in "+html.EscapeString(s.title())+"</p>")
			return
		}
	}
	reconcileError(w, r, http.StatusNotFound, "There is no such type.")
}

func (s *site) previewEntity(w http.ResponseWriter, r *http.Request, flyout bool) {
	e, found, err := s.reconcileEntry(r.Form.Get("id"))
	var markup string
	if found {
		markup, err = s.previewMarkup(e)
	}
	switch {
	case err != nil:
		s.reconcileFailed(w, r, err)
	case !found:
		reconcileError(w, r, http.StatusNotFound, "There is no entity with this id.")
	case flyout:
		sendFlyout(w, r, markup)
	default:
		page := `<!DOCTYPE html><html><head><meta charset="utf-8"/><title>` + html.EscapeString(e.Label) + "</title></head><body>" + markup + "</body></html>\n"
		sendPageBytes(w, r, http.StatusOK, "text/html; charset=utf-8", []byte(page))
	}
}

// previewMarkup shows what tells an entity from its namesakes.
func (s *site) previewMarkup(e index.Entry) (string, error) {
	isolated := func(text string) string { return "<bdi>" + html.EscapeString(text) + "</bdi>" }
	markup := "<p><b>" + isolated(e.Label) + "</b><br/>" + reconcileTypeOf(e).Name
	description, err := s.reconcileDescription(e)
	if description != "" {
		markup += ": " + isolated(description)
	}
	markup += "<br/><small>" + html.EscapeString(e.URI) + "</small></p>"
	if s.stats.LabelsOnly || err != nil {
		return markup, err
	}
	triples, err := s.index.Describe(e.URI)
	if err != nil {
		return "", err
	}
	const maxValues = 6
	for _, row := range [...]struct{ name, property string }{
		{"Also", "altLabel"}, {"Broader", "broader"}, {"Definition", "definition"}, {"Scope", "scopeNote"}, {"Note", "note"},
	} {
		var values []string
		for _, t := range triples {
			if t.Subject.Value() != e.URI || t.Predicate.Value() != terms.SKOS+row.property || len(values) == maxValues {
				continue
			}
			text := t.Object.Value()
			if !t.Object.IsLiteral() {
				if text, _, err = s.index.Label(text, e.Language); err != nil {
					return "", err
				}
			}
			if text != "" {
				values = append(values, isolated(text))
			}
		}
		if len(values) > 0 {
			markup += "<p><i>" + row.name + ":</i> " + strings.Join(values, "; ") + "</p>"
		}
	}
	return markup, nil
}
