package reconciliation

import (
	"cmp"
	"context"
	"math"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/text/naco"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/index"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/lod/reconcile"
)

const (
	// maxScan bounds the labels read in search of entities of a rare type.
	maxScan = 2000

	// A certain match scores 95 or 100, and a doubtful one with the whole label 80 to 90.
	scoreWholeLabel = 80
	scorePartial    = 75
)

type candidate struct {
	ID          string       `json:"id"`
	Name        string       `json:"name"`
	Description string       `json:"description,omitempty"`
	Type        []entityType `json:"type"`
	Score       float64      `json:"score"`
	Match       bool         `json:"match"`
	Features    []feature    `json:"features,omitempty"`
}

type feature struct {
	ID    string `json:"id"`
	Value bool   `json:"value"`
}

// finder gathers the candidates for a query, each once, and keeps the first error.
type finder struct {
	*Service
	ctx        context.Context
	types      []string
	limit      int
	candidates []candidate
	err        error
}

// wants lets in an authority of unknown type, as plain SKOS has, for any type of heading.
func (f *finder) wants(e index.Entry) bool {
	return len(f.types) == 0 || slices.ContainsFunc(f.types, func(id string) bool {
		if e.Resource || id == typeResource {
			return e.Resource && id == typeResource
		}
		return id == string(e.Type) || id == typeAuthority || id == terms.SKOS+"Concept" || e.Type == ""
	})
}

func (f *finder) add(e index.Entry, score float64, certain bool) {
	isSame := func(c candidate) bool { return c.ID == f.idOf(e.URI) }
	if f.err != nil || len(f.candidates) >= f.limit || !f.wants(e) || slices.ContainsFunc(f.candidates, isSame) {
		return
	}
	c := candidate{ID: f.idOf(e.URI), Name: e.Label, Type: []entityType{typeOf(e)}, Score: math.Round(score*10) / 10}
	c.Match = certain && !slices.ContainsFunc(f.candidates, func(c candidate) bool { return c.Match })
	if e.Deprecated {
		c.Features = []feature{{"deprecated", true}}
	}
	description, err := f.descriptionOf(f.ctx, e)
	c.Description, f.err = description, cmp.Or(f.err, err)
	f.candidates = append(f.candidates, c)
}

func (s *Service) descriptionOf(ctx context.Context, e index.Entry) (string, error) {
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
	if e.Resource && !s.Stats.LabelsOnly {
		byline, err := s.pages.Byline(ctx, e.URI)
		if err != nil {
			return "", err
		}
		notes = append(notes, byline)
	}
	notes = append(notes, e.Vocabulary)
	return strings.Join(slices.DeleteFunc(notes, func(note string) bool { return note == "" }), "; "), nil
}

// idOf is the reverse of entry.
func (s *Service) idOf(iri string) string {
	if local, ok := strings.CutPrefix(iri, s.Base); ok && s.hasShortIDs && local != "" {
		return local
	}
	return iri
}

// entry finds an entity by its IRI, or by what follows the base in that.
func (s *Service) entry(id string) (e index.Entry, found bool, err error) {
	for _, iri := range [...]string{id, s.Base + id} {
		if iri = rdf.IRI(iri).Value(); iri != "" && id != "" && !found && err == nil {
			e, found, err = s.Index.Entry(iri)
		}
	}
	return e, found, err
}

// addIdentified is sure only of a whole IRI: "1984" may be a title as well as a record's number.
func (f *finder) addIdentified(text string) {
	e, found, err := f.entry(text)
	switch f.err = cmp.Or(f.err, err); {
	case found && e.URI == text:
		f.add(e, 100, true)
	case found:
		f.add(e, scoreWholeLabel, false)
	}
}

// addMatched adds the authorities that have the text as a label, as the matcher of package reconcile judges them.
func (f *finder) addMatched(text string) {
	entries, err := f.Index.Lookup(text)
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
	f.addJudged(reconcile.Options{}, h, entries, sameVocabulary || len(entries) == 0)
}

// addNear adds misspellings and broader headings, none of them certain.
func (f *finder) addNear(text string) {
	f.addJudged(reconcile.Options{Near: true}, lod.Heading{Label: text, Type: f.headingType()}, nil, false)
}

func (f *finder) addJudged(opts reconcile.Options, h lod.Heading, labelled []index.Entry, mayBeCertain bool) {
	judged, err := reconcile.NewMatcher(opts, f.Index).Match(f.ctx, h)
	f.err = cmp.Or(f.err, err)
	for _, c := range judged {
		e, found, err := f.Index.Entry(c.URI)
		if at := slices.IndexFunc(labelled, func(e index.Entry) bool { return e.URI == c.URI }); at >= 0 {
			e = labelled[at] // it has the label in the query's language
		}
		if f.err = cmp.Or(f.err, err); found {
			f.add(e, 100*c.Score, c.Certain && mayBeCertain)
		}
	}
}

func (f *finder) headingType() lod.HeadingType {
	if len(f.types) == 1 && f.Stats.Types[f.types[0]] > 0 {
		return lod.HeadingType(f.types[0])
	}
	return ""
}

// addSearched adds the labels that begin with the text, or have a word that
// does. They score by how much of the label the text is.
func (f *finder) addSearched(text string) {
	key := naco.Key(text)
	opts := index.SearchOptions{Limit: 2 * defaultLimit, Words: !f.Stats.LabelsOnly}
	for scanned := 0; key != "" && len(f.candidates) < f.limit && scanned < f.limit+maxScan; scanned += opts.Limit {
		entries, next, err := f.Index.Search(text, opts)
		for _, e := range entries {
			score := float64(scoreWholeLabel)
			if label := naco.Key(e.Matched); label != key {
				if score = scorePartial * min(1, float64(len(key))/float64(max(1, len(label)))); !strings.HasPrefix(label, key) {
					score *= 0.8
				}
			}
			f.add(e, score, false)
		}
		f.err, opts.After = cmp.Or(f.err, err, f.ctx.Err()), next
		if next == "" || f.err != nil {
			return
		}
	}
}
