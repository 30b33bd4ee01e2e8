package index

import (
	"bytes"
	"cmp"
	"errors"
	"slices"

	"github.com/marclod/marclod/internal/text/naco"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

// Key returns the key under which an index files a label, and by which [Index.Lookup]
// finds it: its NACO normalisation. Keys are part of the file format, so they may be stored.
func Key(label string) string { return naco.Key(label) }

// Entries returns what an index built with opts would hold for one authority record:
// an entry for each preferred label, the heading first, and then one for each variant.
// File each under the [Key] of its Matched to keep authorities in a table of your own.
//
// Successors that the record names only by heading are left out, and opts.Enricher
// is not applied. The error for a record that an index omits is a [marc.Problem].
func Entries(rec *marc.Record, opts Options) ([]Entry, error) {
	if rec == nil {
		return nil, errors.New("the record is nil")
	}
	b, err := newBuilder("", opts)
	if err != nil {
		return nil, err
	}
	var out lod.Output
	_, err = b.convert(&out, rec)
	if err = cmp.Or(err, out.Err()); err != nil {
		return nil, err
	}
	for _, p := range out.Problems {
		b.report(p)
	}
	addHints(&out, rec)

	c := &commit{Builder: b, language: b.labelLanguage(), record: out.Triples()}
	s := &c.subject
	s.begin(out.Subject)
	s.chunk = out.Triples()
	c.readFacts(fromRecord)
	n := s.node(s.iri.Value(), c.language)
	if n.flags&isAuthority == 0 {
		return nil, nil
	}
	var entries []Entry
	seen := map[label]bool{}
	for i, l := range slices.Concat(n.labels, s.variants) {
		filed := label{Key(l.text), l.language}
		if filed.text == "" || seen[filed] {
			continue
		}
		seen[filed] = true
		variant := i >= len(n.labels)
		e := n.entry(s.iri.Value(), l, n.preferredFor(l, variant))
		e.Variant = variant
		entries = append(entries, e)
	}
	return entries, nil
}

// looseInRecord returns the triples of a node that a build keeps loose, in the order of their rows.
func (c *commit) looseInRecord(of rdf.Term) []rdf.Triple {
	var loose []rdf.Triple
	for _, t := range c.record {
		if t.Subject == of && isWantedElsewhere(t, fromFocus) {
			loose = append(loose, t)
		}
	}
	row := func(t rdf.Triple) []byte { return c.dictionary.appendTriples(nil, of, []rdf.Triple{t}) }
	slices.SortFunc(loose, func(a, b rdf.Triple) int { return bytes.Compare(row(a), row(b)) })
	return loose
}
