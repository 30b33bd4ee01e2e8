package reconcile

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/vocab/samefile"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/index"
)

// Options configures a [Matcher]. The zero value works.
type Options struct {
	// Near also offers partial and near matches for review. They are never
	// certain, and cost many look-ups for each heading that has no match.
	Near bool
	// Vocabulary is the MARC source code to assume for subject headings, and for
	// authorities, that state none.
	Vocabulary string
}

// Matcher is a [lod.Matcher] over indexes. It compares whole headings, in their
// vocabulary and of their type, and is certain only of a single authority. If only
// another vocabulary has the label, its authority is a candidate for review.
type Matcher struct {
	opts    Options
	indexes []*index.Index
	table   Table
	// sources are the indexes or, in a call of Match, the table.
	sources []source
}

// NewMatcher returns a Matcher that takes the indexes as one: a heading that
// has a different authority in each is ambiguous. The caller closes them.
// A [lod.Heading.Number] is looked up in the first only, so put the library's own there.
func NewMatcher(opts Options, indexes ...*index.Index) *Matcher {
	opts.Vocabulary = strings.ToLower(opts.Vocabulary)
	m := &Matcher{opts: opts, indexes: slices.Clone(indexes)}
	for _, x := range indexes {
		m.sources = append(m.sources, x)
	}
	return m
}

const (
	scoreVariant   = 0.95
	scoreAmbiguous = 0.9
	// scoreDoubtful is the least for an authority that has the whole heading as a label.
	scoreDoubtful = 0.8
	// scoreOtherVocabulary is less, so that it does not keep a later matcher from being certain.
	scoreOtherVocabulary = 0.75

	doubtOtherVocabulary = "other vocabulary"

	// maxCandidates is as many as a cataloguer will read for one heading.
	maxCandidates = 25
)

// hit is an authority that has a label with the key looked for.
type hit struct {
	index.Entry
	// doubt is why it may not be written without review, if there is a reason.
	doubt string
	// replaces is set if the label is that of an authority that this one succeeds.
	replaces bool
	// otherVocabulary is the authority's vocabulary, if the heading names a different one.
	otherVocabulary string
}

func (h hit) isForeign() bool { return h.otherVocabulary != "" }

func (h hit) isPreferred() bool { return !h.Variant && !h.replaces }

// Match implements [lod.Matcher]. A heading that has the URI of an indexed
// authority is answered with that authority.
func (m *Matcher) Match(ctx context.Context, h lod.Heading) ([]lod.Candidate, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	if m.table != nil {
		m = &Matcher{opts: m.opts, sources: []source{tableSource{ctx, m.table}}}
	}
	for _, u := range h.Authorities {
		if e, ok, err := m.entry(u); err != nil {
			return nil, err
		} else if ok && !e.Resource && !samefile.URIs(h.Own, u) {
			c := candidate(e, 1, "identifier")
			if c.Certain = true; e.Undifferentiated || e.Deprecated || !typeFits(h, e) {
				c.Things = nil
			}
			return []lod.Candidate{c}, nil
		}
	}
	if h.Label == "" {
		return nil, nil
	}
	if h.Vocabulary == "" && h.Own == "" && !isName(h) {
		h.Vocabulary = m.opts.Vocabulary
	}
	h.Vocabulary = field.FileOf(h.Vocabulary)
	hits, err := m.appendLabelled(nil, h, h.Label)
	if other, ok := repunctuated(h); ok && err == nil && !anyInVocabulary(hits) {
		hits, err = m.appendLabelled(hits, h, other)
	}
	if err != nil {
		return nil, err
	}
	inVocabulary := anyInVocabulary(hits)
	var labelled []hit
	if inVocabulary {
		labelled = slices.DeleteFunc(hits, hit.isForeign)
	}
	if settled, err := m.byNumber(h, labelled); err != nil || len(settled) > 0 {
		return settled, err
	}
	if inVocabulary {
		return judge(h, labelled), nil
	}
	var candidates []lod.Candidate
	if m.opts.Near {
		if candidates, err = m.near(h); err != nil {
			return nil, err
		}
	}
	for _, found := range hits {
		found.Vocabulary = found.otherVocabulary
		candidates = append(candidates, candidate(found.Entry, scoreOtherVocabulary, doubtOtherVocabulary))
	}
	return best(candidates, maxCandidates), nil
}

func anyInVocabulary(hits []hit) bool {
	return slices.ContainsFunc(hits, func(x hit) bool { return !x.isForeign() })
}

// repunctuated bridges "Leonardo, da Vinci, 1452-1519" and UNIMARC's "Leonardo
// (da Vinci ; 1452-1519)". Only dates make it safe to overlook a comma.
func repunctuated(h lod.Heading) (string, bool) {
	at := strings.IndexAny(h.Label, ",(")
	if h.Type != lod.Person || at < 0 || !hasDigit(h.Label) {
		return "", false
	}
	if h.Label[at] == ',' {
		return strings.ReplaceAll(h.Label, ",", " "), true
	}
	return h.Label[:at] + "," + h.Label[at:], true
}

func (m *Matcher) entry(uri string) (index.Entry, bool, error) {
	for _, x := range m.sources {
		if e, ok, err := x.Entry(uri); ok || err != nil {
			return e, ok, err
		}
	}
	return index.Entry{}, false, nil
}

// appendLabelled appends the living authorities to which a label leads.
func (m *Matcher) appendLabelled(hits []hit, h lod.Heading, label string) ([]hit, error) {
	for _, x := range m.sources {
		entries, err := x.Lookup(label)
		if err != nil {
			return nil, err
		}
		for _, e := range entries {
			if hits, err = m.appendHits(hits, h, e); err != nil {
				return nil, err
			}
		}
	}
	return hits, nil
}

func (m *Matcher) appendHits(hits []hit, h lod.Heading, e index.Entry) ([]hit, error) {
	doubt, ok := m.fit(h, e)
	if !ok {
		return hits, nil
	}
	found := hit{Entry: e, doubt: doubt}
	if doubt == doubtOtherVocabulary {
		found.otherVocabulary = m.vocabularyOf(e)
	}
	return m.appendLiving(hits, found, 0)
}

// appendLiving follows a deprecated authority to its successors.
func (m *Matcher) appendLiving(hits []hit, found hit, depth int) ([]hit, error) {
	if !found.Deprecated {
		return append(hits, found), nil
	}
	const maxDepth = 6 // also ends a circle
	if depth == maxDepth || len(hits) > 4*maxCandidates {
		return hits, nil
	}
	for _, u := range found.Successors {
		e, ok, err := m.entry(u)
		if err != nil {
			return nil, err
		} else if !ok {
			e = index.Entry{URI: u, Type: found.Type}
		}
		if e.Type == lod.Subdivision {
			continue
		}
		e.Matched, e.Variant = found.Matched, found.Variant
		next := hit{Entry: e, doubt: found.doubt, replaces: true, otherVocabulary: found.otherVocabulary}
		if len(found.Successors) > 1 {
			next.doubt = "split"
		}
		if hits, err = m.appendLiving(hits, next, depth+1); err != nil {
			return nil, err
		}
	}
	return hits, nil
}

// judge returns the one certain candidate, or else all of them for review.
func judge(h lod.Heading, hits []hit) []lod.Candidate {
	winner, ok := choose(h, hits)
	if ok {
		if winner.doubt = cmp.Or(winner.doubt, caution(h, winner)); winner.doubt == "" {
			c := candidate(winner.Entry, 1, "exact")
			if c.Certain = true; winner.replaces {
				c.Score, c.Reason = scoreVariant, "successor"
			} else if winner.Variant {
				c.Score, c.Reason = scoreVariant, "variant"
			}
			return []lod.Candidate{c}
		}
	}
	candidates := make([]lod.Candidate, 0, len(hits))
	for _, found := range hits {
		score := scoreDoubtful
		if found.doubt == "" {
			score += 0.05
		}
		if found.isPreferred() {
			score = min(score+0.05, scoreAmbiguous)
		}
		candidates = append(candidates, candidate(found.Entry, score, cmp.Or(found.doubt, caution(h, found), "ambiguous")))
	}
	return best(candidates, maxCandidates)
}

// choose returns the hit that beats all those of other authorities, if one does.
func choose(h lod.Heading, hits []hit) (hit, bool) {
	if len(hits) == 1 {
		return hits[0], true
	}
	hits = narrow(hits, func(x hit) bool { return x.doubt == "" || x.doubt == "split" })
	hits = narrow(hits, func(x hit) bool { return x.Type == h.Type || x.Type == "" || isAgent(x.Type) && isAgent(h.Type) })
	// A bare name that two files know, in whatever form, may be a different person in each.
	inAnotherFile := func(x hit) bool { return !samefile.URIs(x.URI, hits[0].URI) }
	if h.Vocabulary == "" && h.Type == lod.Person && isBare(h.Label) && slices.ContainsFunc(hits, inAnotherFile) {
		return hit{}, false
	}
	spelled := spelling(h.Label)
	isExact := func(x hit) bool { return spelling(x.Matched) == spelled }
	top := narrow(narrow(hits, hit.isPreferred), isExact)
	winner := top[0]
	for _, x := range top {
		if x.URI != winner.URI {
			return hit{}, false
		}
		if x.doubt != "" || x.Undifferentiated {
			winner = x
		}
	}
	// A preferred label beats a variant, but not if only folding made it equal to the heading.
	rival := slices.ContainsFunc(hits, func(x hit) bool { return x.URI != winner.URI && isExact(x) })
	return winner, isExact(winner) || !rival
}

// narrow returns the hits that pass the test, or all if none does.
func narrow(hits []hit, test func(hit) bool) []hit {
	if passed := slices.DeleteFunc(slices.Clone(hits), func(x hit) bool { return !test(x) }); len(passed) > 0 {
		return passed
	}
	return hits
}

func candidate(e index.Entry, score float64, reason string) lod.Candidate {
	return lod.Candidate{URI: e.URI, Label: e.Label, Vocabulary: e.Vocabulary, Things: e.Things, Score: score, Reason: reason}
}

// best returns up to limit candidates in order, each authority once.
func best(candidates []lod.Candidate, limit int) []lod.Candidate {
	sortCandidates(candidates)
	kept := candidates[:0]
	for _, c := range candidates {
		if len(kept) < limit && !slices.ContainsFunc(kept, func(k lod.Candidate) bool { return k.URI == c.URI }) {
			kept = append(kept, c)
		}
	}
	return kept
}
