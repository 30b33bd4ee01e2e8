package publish

import (
	"context"
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"errors"
	"hash"
	"iter"

	"github.com/marclod/marclod/internal/files/extsort"
	"github.com/marclod/marclod/lod/rdf"
)

// AddRDF takes a document, whose blank nodes are kept apart from any other's.
// Triples that have one wait in a temporary file until its end. The graph names
// of N-Quads are ignored.
//
// A statement that the reader can pass over goes to onFault, and an error from
// that ends the load. If onFault is nil, any fault does.
func (l *Loader) AddRDF(ctx context.Context, r *rdf.Reader, onFault func(*rdf.SyntaxError) error) error {
	if l.err != nil {
		return l.err
	}
	return l.fail(l.addRDF(ctx, r, onFault))
}

func (l *Loader) addRDF(ctx context.Context, r *rdf.Reader, onFault func(*rdf.SyntaxError) error) error {
	waiting, err := newStoreSpool()
	if err != nil {
		return err
	}
	defer waiting.discard()
	writer, scope, groups := rdf.NewWriter(waiting, rdf.NTriples), newBlankScope(), blankGroups{}
	one := make([]rdf.Triple, 1)
	for t, err := range r.All() {
		fault, isFault := errors.AsType[*rdf.SyntaxError](err)
		switch {
		case ctx.Err() != nil:
			err = ctx.Err()
		case isFault && fault.Resumable && onFault != nil:
			err = onFault(fault)
		case err != nil:
		case hasBlankNode(t):
			t.Subject, t.Object = rereadable(t.Subject), rereadable(t.Object)
			if scope.add(t); l.opts.KeepBlankNodes && t.Subject.IsBlank() && t.Object.IsBlank() {
				groups.join(t.Subject, t.Object)
			}
			one[0] = t
			err = writer.Write(rdf.Term{}, one)
		default:
			one[0] = t
			err = l.add(ctx, "", one)
		}
		if err != nil {
			return err
		}
	}
	if err := writer.Close(); err != nil {
		return err
	}
	if l.opts.KeepBlankNodes {
		return l.addGrouped(ctx, scope.name(), waiting, groups)
	}
	name := scope.name()
	for one[0], err = range waiting.triples() {
		if err == nil {
			err = l.add(ctx, name, one)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// addGrouped adds together all the triples that blank nodes connect, wherever they stood.
func (l *Loader) addGrouped(ctx context.Context, scope string, waiting *storeSpool, groups blankGroups) error {
	sorted, err := groups.sort(waiting)
	defer sorted.discard()
	if err != nil {
		return err
	}
	var group []rdf.Triple
	for t, err := range sorted.triples() {
		if err == nil && len(group) > 0 && groups.of(t) != groups.of(group[0]) {
			err, group = l.add(ctx, scope, group), group[:0]
		}
		if err != nil {
			return err
		}
		group = append(group, t)
	}
	return l.add(ctx, scope, group)
}

func (s *storeSpool) triples() iter.Seq2[rdf.Triple, error] {
	lines, err := s.rewind()
	if err != nil {
		return func(yield func(rdf.Triple, error) bool) { yield(rdf.Triple{}, err) }
	}
	return rdf.NewReader(lines, rdf.NTriples).All()
}

func hasBlankNode(t rdf.Triple) bool { return t.Subject.IsBlank() || t.Object.IsBlank() }

// rereadable gives a blank node a label that a reader leaves as it is.
func rereadable(t rdf.Term) rdf.Term {
	if t.IsBlank() {
		return rdf.Blank("n" + t.Value())
	}
	return t
}

// blankScope names the blank nodes of a record or a document by all that it says
// of them: the same data gets the same names, and other data never does.
type blankScope struct {
	hash hash.Hash
	buf  []byte
}

func newBlankScope() *blankScope { return &blankScope{hash: sha256.New()} }

func (s *blankScope) add(t rdf.Triple) {
	s.buf = append(s.buf[:0], byte(t.Subject.Kind()), byte(t.Object.Kind()))
	for _, part := range [...]string{t.Subject.Value(), t.Predicate.Value(), t.Object.Value(), t.Object.Language(), t.Object.Datatype().Value()} {
		s.buf = append(binary.AppendUvarint(s.buf, uint64(len(part))), part...)
	}
	s.hash.Write(s.buf)
}

func (s *blankScope) name() string { return "g" + hex.EncodeToString(s.hash.Sum(nil)[:10]) + "-" }

// blankGroups is a union-find of blank nodes. A root has no entry.
type blankGroups map[rdf.Term]rdf.Term

func (g blankGroups) root(node rdf.Term) rdf.Term {
	root := node
	for parent, ok := g[root]; ok; parent, ok = g[root] {
		root = parent
	}
	for node != root {
		parent := g[node]
		g[node], node = root, parent
	}
	return root
}

func (g blankGroups) join(a, b rdf.Term) {
	if a, b = g.root(a), g.root(b); a != b {
		g[b] = a
	}
}

func (g blankGroups) of(t rdf.Triple) rdf.Term {
	if t.Subject.IsBlank() {
		return g.root(t.Subject)
	}
	return g.root(t.Object)
}

// sort returns the triples group by group.
func (g blankGroups) sort(from *storeSpool) (*storeSpool, error) {
	var sorter extsort.Sorter
	defer sorter.Close()
	var row []byte
	for t, err := range from.triples() {
		if err == nil {
			label := g.of(t).Value()
			row = append(binary.BigEndian.AppendUint32(row[:0], uint32(len(label))), label...)
			row = append(append(row, t.String()...), '\n')
			err = sorter.Add(row)
		}
		if err != nil {
			return nil, err
		}
	}
	sorted, err := newStoreSpool()
	if err != nil {
		return nil, err
	}
	return sorted, sorter.Each(func(row []byte) error {
		_, err := sorted.Write(row[4+binary.BigEndian.Uint32(row):])
		return err
	})
}
