package reconciliation

import (
	"net/http"
	"strconv"
	"strings"
)

type suggestion struct {
	ID          string       `json:"id"`
	Name        string       `json:"name"`
	Description string       `json:"description,omitempty"`
	Notable     []entityType `json:"notable,omitempty"`
}

const (
	suggestPage = 10
	// suggestMaxCursor bounds the work of one request: a cursor is a number of entries to pass over.
	suggestMaxCursor = 1000
)

func sendSuggestions(w http.ResponseWriter, r *http.Request, all []suggestion, skip, size int) {
	page := all[min(skip, len(all)):min(skip+size, len(all))]
	sendJSON(w, r, http.StatusOK, map[string][]suggestion{"result": append([]suggestion{}, page...)})
}

func suggestCursor(w http.ResponseWriter, r *http.Request) (skip int, ok bool) {
	if text := r.Form.Get("cursor"); text != "" {
		var err error
		if skip, err = strconv.Atoi(text); err != nil || skip < 0 || skip > suggestMaxCursor {
			sendError(w, r, http.StatusBadRequest, "The cursor must be a number from 0 to "+strconv.Itoa(suggestMaxCursor)+".")
			return 0, false
		}
	}
	return skip, true
}

func (s *Service) suggestEntities(w http.ResponseWriter, r *http.Request) {
	skip, ok := suggestCursor(w, r)
	if !ok {
		return
	}
	found := finder{Service: s, ctx: r.Context(), limit: skip + suggestPage}
	if id := r.Form.Get("type"); id != "" {
		found.types = []string{id}
	}
	prefix := strings.TrimSpace(r.Form.Get("prefix"))
	found.addIdentified(prefix)
	found.addSearched(prefix)
	if found.err != nil {
		s.fail(w, r, found.err)
		return
	}
	var all []suggestion
	for _, c := range found.candidates {
		all = append(all, suggestion{c.ID, c.Name, c.Description, c.Type})
	}
	sendSuggestions(w, r, all, skip, suggestPage)
}

func (s *Service) suggestTypes(w http.ResponseWriter, r *http.Request) {
	skip, ok := suggestCursor(w, r)
	if !ok {
		return
	}
	prefix := strings.ToLower(strings.TrimSpace(r.Form.Get("prefix")))
	var all []suggestion
	for _, t := range s.typesInIndex() {
		if strings.HasPrefix(t.ID, prefix) || strings.Contains(" "+strings.ToLower(t.Name), " "+prefix) {
			all = append(all, suggestion{ID: t.ID, Name: t.Name})
		}
	}
	sendSuggestions(w, r, all, skip, len(all))
}
