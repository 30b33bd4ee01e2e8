package publish

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"math"
	"net/http"
	"slices"
	"strconv"
	"strings"

	"github.com/marclod/marclod/internal/text/naco"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/index"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/lod/reconcile"
)

type reconcileType struct {
	ID   string `json:"id"`
	Name string `json:"name"`
}

const (
	typeAuthority = "authority"
	typeResource  = "resource"
)

// reconcileAllTypes are the types of heading, between one that covers them all and one for everything else.
var reconcileAllTypes = [...]reconcileType{
	{typeAuthority, "Authority"},
	{string(lod.Person), "Person"}, {string(lod.Family), "Family"}, {string(lod.Body), "Corporate body"},
	{string(lod.Meeting), "Meeting"}, {string(lod.NameTitle), "Name and title"}, {string(lod.Title), "Title"},
	{string(lod.Event), "Event"}, {string(lod.Period), "Period"}, {string(lod.Topic), "Topic"},
	{string(lod.Place), "Place"}, {string(lod.Genre), "Genre or form"}, {string(lod.Subdivision), "Subdivision"},
	{typeResource, "Resource"},
}

func (s *site) reconcileCount(typeID string) int {
	switch typeID {
	case typeAuthority:
		return s.stats.Authorities
	case typeResource:
		return s.stats.Resources
	}
	return s.stats.Types[typeID]
}

// reconcileTypes lists the types that the index has.
func (s *site) reconcileTypes() []reconcileType {
	return slices.DeleteFunc(slices.Clone(reconcileAllTypes[:]), func(t reconcileType) bool { return s.reconcileCount(t.ID) == 0 })
}

func reconcileTypeOf(e index.Entry) reconcileType {
	id := string(e.Type)
	if e.Resource {
		id = typeResource
	}
	return reconcileAllTypes[max(0, slices.IndexFunc(reconcileAllTypes[:], func(t reconcileType) bool { return t.ID == id }))]
}

type reconcileQuery struct {
	Query string           `json:"query"`
	Type  reconcileTypeIDs `json:"type"`
	Limit float64          `json:"limit"`
	// Properties are allowed, and have no effect.
	Properties []json.RawMessage `json:"properties"`
}

// reconcileTypeIDs is one id or a list of them.
type reconcileTypeIDs []string

func (ids *reconcileTypeIDs) UnmarshalJSON(data []byte) error {
	var id string
	if json.Unmarshal(data, &id) != nil {
		if json.Unmarshal(data, (*[]string)(ids)) != nil {
			return errors.New("a type must be an id or a list of ids")
		}
	} else if id != "" {
		*ids = reconcileTypeIDs{id}
	}
	return nil
}

type reconcileCandidate struct {
	ID          string             `json:"id"`
	Name        string             `json:"name"`
	Description string             `json:"description,omitempty"`
	Type        []reconcileType    `json:"type"`
	Score       float64            `json:"score"`
	Match       bool               `json:"match"`
	Features    []reconcileFeature `json:"features,omitempty"`
}

type reconcileFeature struct {
	ID    string `json:"id"`
	Value bool   `json:"value"`
}

const (
	reconcileDefaultLimit = 10
	reconcileMaxLimit     = 100
	// reconcileMaxQuery, in bytes, is longer than any heading. Near matches cost look-ups for each letter.
	reconcileMaxQuery = 1000
	// reconcileMaxScan bounds the labels read in search of entities of a rare type.
	reconcileMaxScan = 2000

	// A certain match scores 95 or 100, and a doubtful one with the whole label 80 to 90.
	scoreWholeLabel = 80
	scorePartial    = 75
)

func (s *site) reconcileBatch(w http.ResponseWriter, r *http.Request) {
	var queries map[string]reconcileQuery
	if err := json.Unmarshal([]byte(r.Form.Get("queries")), &queries); err != nil || queries == nil {
		message := `"queries" must be a JSON object of queries, such as {"q0": {"query": "Maps", "type": "topic", "limit": 5}}.`
		reconcileError(w, r, http.StatusBadRequest, message)
		return
	}
	if len(queries) > reconcileBatchSize {
		reconcileError(w, r, http.StatusRequestEntityTooLarge, "A batch may have "+strconv.Itoa(reconcileBatchSize)+" queries.")
		return
	}
	results := make(map[string]map[string][]reconcileCandidate, len(queries))
	for key, q := range queries {
		if q.Limit < 0 {
			reconcileError(w, r, http.StatusBadRequest, "A limit cannot be negative.")
			return
		}
		candidates, err := s.reconcileOne(r.Context(), q)
		if err != nil {
			s.reconcileFailed(w, r, err)
			return
		}
		results[key] = map[string][]reconcileCandidate{"result": candidates}
	}
	sendJSON(w, r, http.StatusOK, results)
}

func (s *site) reconcileOne(ctx context.Context, q reconcileQuery) ([]reconcileCandidate, error) {
	text, limit := strings.TrimSpace(q.Query), cmp.Or(int(min(q.Limit, reconcileMaxLimit)), reconcileDefaultLimit)
	// A few more than the limit, since a later candidate may score higher.
	found := reconcileFinds{site: s, types: q.Type, limit: limit + reconcileDefaultLimit, candidates: []reconcileCandidate{}}
	if len(text) <= reconcileMaxQuery {
		found.addIdentified(text)
		found.addMatched(ctx, text)
		found.addSearched(text)
		if len(found.candidates) == 0 {
			found.addNear(ctx, text)
		}
	}
	slices.SortStableFunc(found.candidates, func(a, b reconcileCandidate) int { return cmp.Compare(b.Score, a.Score) })
	return found.candidates[:min(limit, len(found.candidates))], cmp.Or(found.err, ctx.Err())
}

// reconcileFinds gathers the candidates for a query, each once, and keeps the first error.
type reconcileFinds struct {
	*site
	types      []string
	limit      int
	candidates []reconcileCandidate
	err        error
}

// wants lets in an authority of unknown type, as plain SKOS has, for any type of heading.
func (f *reconcileFinds) wants(e index.Entry) bool {
	return len(f.types) == 0 || slices.ContainsFunc(f.types, func(id string) bool {
		if e.Resource || id == typeResource {
			return e.Resource && id == typeResource
		}
		return id == string(e.Type) || id == typeAuthority || id == terms.SKOS+"Concept" || e.Type == ""
	})
}

func (f *reconcileFinds) add(e index.Entry, score float64, certain bool) {
	isSame := func(c reconcileCandidate) bool { return c.ID == e.URI }
	if len(f.candidates) >= f.limit || !f.wants(e) || slices.ContainsFunc(f.candidates, isSame) {
		return
	}
	c := reconcileCandidate{ID: e.URI, Name: e.Label, Type: []reconcileType{reconcileTypeOf(e)}, Score: math.Round(score*10) / 10}
	c.Match = certain && !slices.ContainsFunc(f.candidates, func(c reconcileCandidate) bool { return c.Match })
	if e.Deprecated {
		c.Features = []reconcileFeature{{"deprecated", true}}
	}
	description, err := f.reconcileDescription(e)
	c.Description, f.err = description, cmp.Or(f.err, err)
	f.candidates = append(f.candidates, c)
}

func (s *site) reconcileDescription(e index.Entry) (string, error) {
	var notes []string
	if e.Matched != e.Label {
		notes = append(notes, "for “"+e.Matched+"”")
	}
	if e.Deprecated {
		notes = append(notes, "deprecated")
	}
	if e.Undifferentiated {
		notes = append(notes, "shared by several people")
	}
	if e.Resource && !s.stats.LabelsOnly {
		byline, err := s.pageByline(e.URI)
		if err != nil {
			return "", err
		}
		notes = append(notes, byline.Text)
	}
	notes = append(notes, e.Vocabulary)
	return strings.Join(slices.DeleteFunc(notes, func(note string) bool { return note == "" }), "; "), nil
}

// reconcileEntry finds an entity by its IRI, or by what follows the base in that.
func (s *site) reconcileEntry(id string) (e index.Entry, found bool, err error) {
	for _, iri := range [...]string{id, s.Base + id} {
		if iri = rdf.IRI(iri).Value(); iri != "" && id != "" && !found && err == nil {
			e, found, err = s.index.Entry(iri)
		}
	}
	return e, found, err
}

// addIdentified is sure only of a whole IRI: "1984" may be a title as well as a record's number.
func (f *reconcileFinds) addIdentified(text string) {
	e, found, err := f.reconcileEntry(text)
	switch f.err = cmp.Or(f.err, err); {
	case found && e.URI == text:
		f.add(e, 100, true)
	case found:
		f.add(e, scoreWholeLabel, false)
	}
}

// addMatched adds the authorities that have the text as a label, as the matcher of package reconcile judges them.
func (f *reconcileFinds) addMatched(ctx context.Context, text string) {
	entries, err := f.index.Lookup(text)
	f.err = cmp.Or(f.err, err)
	entries = slices.DeleteFunc(entries, func(e index.Entry) bool { return !f.wants(e) || e.Type == lod.Subdivision })
	// A query says nothing of its vocabulary, and often nothing of its type. Where
	// the authorities agree on those, the query is taken to mean theirs.
	h := lod.Heading{Label: text, Type: f.headingType()}
	sameVocabulary, sameType := len(entries) > 0, len(entries) > 0
	for _, e := range entries {
		sameVocabulary = sameVocabulary && e.Vocabulary == entries[0].Vocabulary
		sameType = sameType && e.Type == entries[0].Type
	}
	if sameVocabulary {
		h.Vocabulary = cmp.Or(entries[0].Vocabulary, "local")
	}
	if sameType {
		h.Type = cmp.Or(entries[0].Type, h.Type)
	}
	f.addJudged(ctx, reconcile.Options{}, h, entries, sameVocabulary || len(entries) == 0)
}

// addNear adds misspellings and broader headings, none of them certain.
func (f *reconcileFinds) addNear(ctx context.Context, text string) {
	f.addJudged(ctx, reconcile.Options{Near: true}, lod.Heading{Label: text, Type: f.headingType()}, nil, false)
}

func (f *reconcileFinds) addJudged(ctx context.Context, opts reconcile.Options, h lod.Heading, labelled []index.Entry, mayBeCertain bool) {
	judged, err := reconcile.NewMatcher(opts, f.index).Match(ctx, h)
	f.err = cmp.Or(f.err, err)
	for _, c := range judged {
		e, found, err := f.index.Entry(c.URI)
		if at := slices.IndexFunc(labelled, func(e index.Entry) bool { return e.URI == c.URI }); at >= 0 {
			e = labelled[at] // it has the label in the query's language
		}
		if f.err = cmp.Or(f.err, err); found {
			f.add(e, 100*c.Score, c.Certain && mayBeCertain)
		}
	}
}

func (f *reconcileFinds) headingType() lod.HeadingType {
	if len(f.types) == 1 && f.stats.Types[f.types[0]] > 0 {
		return lod.HeadingType(f.types[0])
	}
	return ""
}

// addSearched adds the labels that begin with the text, or have a word that
// does. They score by how much of the label the text is.
func (f *reconcileFinds) addSearched(text string) {
	key := naco.Key(text)
	opts := index.SearchOptions{Limit: 2 * reconcileDefaultLimit, Words: !f.stats.LabelsOnly}
	for scanned := 0; key != "" && len(f.candidates) < f.limit && scanned < f.limit+reconcileMaxScan; scanned += opts.Limit {
		entries, next, err := f.index.Search(text, opts)
		for _, e := range entries {
			score := float64(scoreWholeLabel)
			if label := naco.Key(e.Matched); label != key {
				if score = scorePartial * min(1, float64(len(key))/float64(max(1, len(label)))); !strings.HasPrefix(label, key) {
					score *= 0.8
				}
			}
			f.add(e, score, false)
		}
		if f.err, opts.After = cmp.Or(f.err, err), next; next == "" {
			return
		}
	}
}
