package feed_test

import (
	"context"
	"errors"
	"path/filepath"
	"strings"
	"testing"

	"github.com/marclod/marclod"
	"github.com/marclod/marclod/internal/store/feed"
	"github.com/marclod/marclod/internal/testkit/testenv"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

// subjects is a loader that keeps the subject of each triple.
type subjects []string

func (s *subjects) Add(_ context.Context, triples []rdf.Triple) error {
	for _, t := range triples {
		*s = append(*s, t.Subject.Value())
	}
	return nil
}

func (s *subjects) AddRDF(_ context.Context, r *rdf.Reader, onFault func(*rdf.SyntaxError) error) error {
	for t, err := range r.All() {
		if fault, ok := errors.AsType[*rdf.SyntaxError](err); ok {
			err = onFault(fault)
		} else {
			*s = append(*s, t.Subject.Value())
		}
		if err != nil {
			return err
		}
	}
	return nil
}

const damagedRDF = "<x:a> <x:p> <x:o> .\n<x:b> <x:p> junk .\n<x:c> <x:p> <x:o> .\n"

// readMixture reads a MARC file, and then RDF from standard input.
func readMixture(t *testing.T, replacing bool) (subjects, feed.Result, error) {
	var loaded subjects
	f := feed.Feed{Loader: &loaded, Stdin: strings.NewReader(damagedRDF), Replacing: replacing, OnProgress: func() {}}
	books := filepath.Join(testenv.Root(), "examples", "records", "books.xml")
	err := f.Read(t.Context(), []string{books, "-"}, marclod.Options{OnProblem: func(marc.Problem) {}})
	return loaded, f.Result(), err
}

func TestRDFComesBeforeMARC(t *testing.T) {
	loaded, result, err := readMixture(t, false)
	if err != nil || len(loaded) < 3 {
		t.Fatalf("loaded %q, error %v", loaded, err)
	}
	if loaded[0] != "x:a" || loaded[1] != "x:c" {
		t.Errorf("first came %q", loaded[:2])
	}
	if result.BadStatements != 1 || result.Records.Written == 0 || !result.MintedUnderDefault {
		t.Errorf("result %+v", result)
	}
}

func TestMalformedRDFEndsAReplacement(t *testing.T) {
	_, _, err := readMixture(t, true)
	if err == nil || !strings.Contains(err.Error(), "not replaced") {
		t.Errorf("error %v", err)
	}
}
