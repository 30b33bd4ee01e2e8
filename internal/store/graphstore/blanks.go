package graphstore

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"hash"

	"github.com/marclod/marclod/internal/files/extsort"
	"github.com/marclod/marclod/lod/rdf"
)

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
func (g blankGroups) sort(from *spool) (*spool, error) {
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
	sorted, err := newSpool()
	if err != nil {
		return nil, err
	}
	return sorted, sorter.Each(func(row []byte) error {
		_, err := sorted.Write(row[4+binary.BigEndian.Uint32(row):])
		return err
	})
}
