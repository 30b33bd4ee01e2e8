package reconciliation

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"net/http"
	"slices"
	"strconv"
	"strings"
)

const (
	batchSize    = 100
	defaultLimit = 10
	maxLimit     = 100
	// maxQuery, in bytes, is longer than any heading. Near matches cost look-ups for each letter.
	maxQuery = 1000
)

type query struct {
	Query string  `json:"query"`
	Type  typeIDs `json:"type"`
	Limit float64 `json:"limit"`
	// Properties are allowed, and have no effect.
	Properties []json.RawMessage `json:"properties"`
}

// typeIDs is one id or a list of them.
type typeIDs []string

func (ids *typeIDs) UnmarshalJSON(data []byte) error {
	var id string
	if json.Unmarshal(data, &id) != nil {
		if json.Unmarshal(data, (*[]string)(ids)) != nil {
			return errors.New("a type must be an id or a list of ids")
		}
	} else if id != "" {
		*ids = typeIDs{id}
	}
	return nil
}

func (s *Service) serveBatch(w http.ResponseWriter, r *http.Request) {
	var queries map[string]query
	if err := json.Unmarshal([]byte(r.Form.Get("queries")), &queries); err != nil || queries == nil {
		message := `"queries" must be a JSON object of queries, such as {"q0": {"query": "Maps", "type": "topic", "limit": 5}}.`
		sendError(w, r, http.StatusBadRequest, message)
		return
	}
	if len(queries) > batchSize {
		sendError(w, r, http.StatusRequestEntityTooLarge, "A batch may have "+strconv.Itoa(batchSize)+" queries.")
		return
	}
	results := make(map[string]map[string][]candidate, len(queries))
	for key, q := range queries {
		if q.Limit < 0 {
			sendError(w, r, http.StatusBadRequest, "A limit cannot be negative.")
			return
		}
		candidates, err := s.candidatesFor(r.Context(), q)
		if err != nil {
			s.fail(w, r, err)
			return
		}
		results[key] = map[string][]candidate{"result": candidates}
	}
	sendJSON(w, r, http.StatusOK, results)
}

func (s *Service) candidatesFor(ctx context.Context, q query) ([]candidate, error) {
	text, limit := strings.TrimSpace(q.Query), cmp.Or(int(min(q.Limit, maxLimit)), defaultLimit)
	// A few more than the limit, since a later candidate may score higher.
	found := finder{Service: s, ctx: ctx, types: q.Type, limit: limit + defaultLimit, candidates: []candidate{}}
	if len(text) <= maxQuery {
		found.addIdentified(text)
		found.addMatched(text)
		found.addSearched(text)
		if len(found.candidates) == 0 {
			found.addNear(text)
		}
	}
	slices.SortStableFunc(found.candidates, func(a, b candidate) int { return cmp.Compare(b.Score, a.Score) })
	return found.candidates[:min(limit, len(found.candidates))], cmp.Or(found.err, ctx.Err())
}
