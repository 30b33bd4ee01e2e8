// Package matchfiles opens the files of --match-against: indexes as they are, and
// MARC or RDF through an index that lasts for the run.
//
// It guesses what suits each file, because the command has one base and one profile
// for them all. A program gives each index its own.
package matchfiles

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"github.com/marclod/marclod/internal/files/inputs"
	"github.com/marclod/marclod/internal/files/scratch"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/index"
	"github.com/marclod/marclod/lod/reconcile"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/uri"
)

// Set is the files of one run. The zero value works, and must be closed.
type Set struct {
	// Resolver is the run's own.
	Resolver lod.Resolver

	indexes []*index.Index
	// dirs hold the temporary indexes.
	dirs  []*scratch.Claim
	guard ownStemGuard
}

// Skipped is what a file has that could not be indexed: records, or RDF statements.
type Skipped struct {
	Count int
	First marc.Problem
}

func (s *Skipped) add(p marc.Problem) {
	if p.Outcome != marc.Skipped {
		return
	}
	if s.Count == 0 {
		s.First = p
	}
	s.Count++
}

// Add opens an index, or makes one of another file. A file that is cut short is an
// error, since each heading in its missing part would pass for unmatched.
func (s *Set) Add(ctx context.Context, path string) (skipped Skipped, err error) {
	info, err := os.Stat(path)
	if err != nil {
		return skipped, fmt.Errorf("--match-against: %s: %w; name an index, or a file of authorities",
			path, errors.Unwrap(err))
	}
	if !index.IsIndex(path) {
		opts := index.Options{LabelsOnly: true, Base: s.Resolver.Base, Profile: s.Resolver.Profile, KeepURIs: s.Resolver.KeepURIs}
		opts.LinkSubfields = s.Resolver.LinkSubfields
		opts.RefuseCut = true
		opts.OnProblem = skipped.add
		// A pipe can be read only once, so there is no looking at its beginning.
		if info.Mode().IsRegular() && namesItself(path) {
			opts.Profile = nil // the profile is the catalogue's, and this file is someone else's
		} else {
			s.guard.stem = uri.Minter{Base: opts.Base, Profile: opts.Profile}.Stem()
		}
		if path, err = s.build(ctx, path, opts); err != nil {
			return skipped, err
		}
	}
	x, err := index.Open(path)
	if err != nil {
		return skipped, err
	}
	s.indexes = append(s.indexes, x)
	return skipped, nil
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

// build makes a temporary index of the file at source.
func (s *Set) build(ctx context.Context, source string, opts index.Options) (path string, err error) {
	dir, err := scratch.Dir()
	if err != nil {
		return "", err
	}
	s.dirs = append(s.dirs, dir)
	path = filepath.Join(dir.Path(), "index")
	builder, err := index.Create(path, opts)
	if err != nil {
		return "", err
	}
	defer builder.Discard()
	if err := builder.Add(ctx, inputs.New(nil, source)); err != nil {
		return "", fmt.Errorf("--match-against: %w", err)
	}
	stats, err := builder.Commit(ctx)
	if err != nil {
		return "", fmt.Errorf("--match-against %s: %w", source, err)
	}
	if stats.Authorities == 0 {
		return "", fmt.Errorf("--match-against: %s has no authority records or concepts; "+
			"name the authorities here, and the records to link as FILE", source)
	}
	return path, nil
}

// Matcher takes the files as one. Call it once, after the last Add.
func (s *Set) Matcher(opts reconcile.Options) lod.Matcher {
	s.guard.Matcher = reconcile.NewMatcher(opts, s.indexes...)
	return &s.guard
}

// RefusedLocalNumbers reports whether an authority record was kept from matching
// a file that has only local numbers.
func (s *Set) RefusedLocalNumbers() bool { return s.guard.refused.Load() }

// Close closes the indexes, and removes the temporary ones.
func (s *Set) Close() error {
	var errs []error
	for _, x := range s.indexes {
		errs = append(errs, x.Close())
	}
	for _, dir := range s.dirs {
		errs = append(errs, dir.Release())
	}
	return errors.Join(errs...)
}
