package matchfiles

import (
	"context"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/marclod/marclod/lod"
)

// ownStemGuard keeps an authority record from being linked to a URI minted with
// the run's own base. That base suits the authorities of a catalogue, but not a
// second vocabulary, whose numbers would be taken for those of the first.
type ownStemGuard struct {
	lod.Matcher
	stem    string
	refused atomic.Bool
}

func (g *ownStemGuard) Match(ctx context.Context, h lod.Heading) ([]lod.Candidate, error) {
	if h.Own == "" || g.stem == "" {
		return g.Matcher.Match(ctx, h)
	}
	g.refused.Store(true)
	candidates, err := g.Matcher.Match(ctx, h)
	return slices.DeleteFunc(candidates, func(c lod.Candidate) bool { return strings.HasPrefix(c.URI, g.stem) }), err
}
