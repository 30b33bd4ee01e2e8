package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/marclod/marclod/internal/files/inputs"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/index"
	"github.com/marclod/marclod/lod/reconcile"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/uri"
)

// openIndexes opens the indexes of --match-against, and makes temporary ones of its other files.
func (m *matchFlags) openIndexes(ctx context.Context, j *job, uris *uriFlags) (lod.Matcher, error) {
	var indexes []*index.Index
	guard := &ownStemGuard{}
	for _, path := range m.against {
		info, err := os.Stat(path)
		if err != nil {
			return nil, fmt.Errorf("--match-against: %s: %w; name an index, or a file of authorities", path, errors.Unwrap(err))
		}
		// A pipe can be read only once, so there is no looking at its beginning.
		if regular := info.Mode().IsRegular(); !regular || !index.IsIndex(path) {
			opts := index.Options{LabelsOnly: true, Base: uris.Base, Profile: uris.Profile, KeepURIs: uris.KeepURIs}
			if regular && namesItself(path) {
				opts.Profile = nil // the profile is the catalogue's, and this file is someone else's
			} else {
				guard.stem = uri.Minter{Base: uris.Base, Profile: uris.Profile}.Stem()
			}
			if path, err = m.buildIndex(ctx, j, path, opts); err != nil {
				return nil, err
			}
		}
		x, err := index.Open(path)
		if err != nil {
			return nil, err
		}
		indexes, m.cleanups = append(indexes, x), append(m.cleanups, x.Close)
	}
	guard.Matcher = reconcile.NewMatcher(reconcile.Options{Near: m.review != "", Vocabulary: m.vocabulary}, indexes...)
	m.guard = guard
	return guard, nil
}

// namesItself is false for a MARC file whose first records have only local numbers.
func namesItself(path string) bool {
	files := inputs.New(nil, path)
	defer files.Close()
	seen := 0
	for rec, err := range marc.NewReader(files).All() {
		if seen++; err != nil || seen > 20 {
			break
		}
		if _, ok := (uri.Minter{}).Own(rec); !ok {
			return false
		}
	}
	return true
}

func (m *matchFlags) buildIndex(ctx context.Context, j *job, source string, opts index.Options) (string, error) {
	dir, err := os.MkdirTemp("", "marclod-")
	if err != nil {
		return "", err
	}
	m.cleanups = append(m.cleanups, func() error { return os.RemoveAll(dir) })
	path := filepath.Join(dir, "index")
	builder, err := index.Create(path, opts)
	if err != nil {
		return "", err
	}
	defer builder.Discard()
	if err := builder.Add(ctx, inputs.New(nil, source)); err != nil {
		return "", fmt.Errorf("--match-against: %w", err)
	}
	stats, err := builder.Commit(ctx)
	switch {
	case err != nil:
		return "", fmt.Errorf("--match-against %s: %w", source, err)
	case stats.Authorities == 0:
		return "", fmt.Errorf("--match-against: %s has no authority records or concepts; name the authorities here, and the records to link as FILE", source)
	case stats.Skipped > 0:
		j.notes = append(j.notes, fmt.Sprintf("%s of %s could not be read; 'marclod index' says why.", count(stats.Skipped, "record"), source))
	}
	return path, nil
}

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
