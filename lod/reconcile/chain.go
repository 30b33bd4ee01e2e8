package reconcile

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/marclod/marclod/lod"
)

// Chain returns a matcher that asks each of matchers in turn, until one is
// certain. If none is, it returns all their candidates, and the first error. An
// authority that one matcher doubts for the whole heading stays in doubt.
// Once one knows a URI that the heading has, the rest are asked only for its things.
//
// If one fails and a later one is certain, it returns both the match and the error.
// An enricher then writes the match, and reports the failure.
func Chain(matchers ...lod.Matcher) lod.Matcher { return chain(slices.Clone(matchers)) }

type chain []lod.Matcher

// sideError is a failure beside a certain match. The enricher knows it by its method.
type sideError struct{ error }

func (sideError) LeavesMatch() {}

func (e sideError) Unwrap() error { return e.error }

func besideMatch(err error) error {
	if err == nil {
		return nil
	}
	return sideError{err}
}

func (ch chain) Match(ctx context.Context, h lod.Heading) ([]lod.Candidate, error) {
	var all []lod.Candidate
	var failure error
	for i, m := range ch {
		candidates, err := m.Match(ctx, h)
		failure = cmp.Or(failure, err)
		_, stands := errors.AsType[sideError](err)
		for _, c := range candidates {
			at := slices.IndexFunc(all, func(earlier lod.Candidate) bool { return earlier.URI == c.URI })
			c.Certain = c.Certain && (err == nil || stands)
			switch {
			case c.Certain && slices.Contains(h.Authorities, c.URI):
				c, err = ch[i+1:].addThings(ctx, h, c)
				return []lod.Candidate{c}, besideMatch(cmp.Or(failure, err))
			case c.Certain && (at < 0 || all[at].Score < scoreDoubtful):
				return []lod.Candidate{c}, besideMatch(failure)
			case at < 0:
				c.Certain = false
				all = append(all, c)
			}
		}
	}
	sortCandidates(all)
	return all, failure
}

// addThings asks by identifier for what else is known of a candidate.
func (ch chain) addThings(ctx context.Context, h lod.Heading, c lod.Candidate) (_ lod.Candidate, failure error) {
	if h.Type == lod.NameTitle || strings.Contains(h.Label, "--") {
		return c, nil // it takes no things
	}
	h.Label, h.Authorities = "", []string{c.URI}
	for _, m := range ch {
		more, err := m.Match(ctx, h)
		if failure = cmp.Or(failure, err); len(more) == 1 && more[0].Certain && more[0].URI == c.URI {
			c.Things = slices.Concat(c.Things, more[0].Things)
		}
	}
	return c, failure
}

func sortCandidates(candidates []lod.Candidate) {
	slices.SortStableFunc(candidates, func(a, b lod.Candidate) int {
		return cmp.Or(cmp.Compare(b.Score, a.Score), cmp.Compare(a.URI, b.URI))
	})
}
