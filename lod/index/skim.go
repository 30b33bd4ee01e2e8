package index

import (
	"encoding/binary"

	"github.com/marclod/marclod/lod/rdf"
)

// skimmer steps through what appendTriples encoded, and decodes nothing.
type skimmer struct {
	rest []byte
	// subject, predicate and object are the encoded terms of the triple in hand. The subject is nil for the owner.
	subject, predicate, object []byte
	err                        error
}

// next takes the next triple in hand, and reports whether there was one.
func (s *skimmer) next() bool {
	switch {
	case len(s.rest) == 0:
		return false
	case s.rest[0] == tagSame:
		s.rest = s.rest[1:]
	case s.rest[0] == tagBlank:
		s.subject = s.term()
	default: // the only IRI among the subjects
		s.term()
		s.subject = nil
	}
	s.predicate = s.term()
	s.object = s.term()
	return s.err == nil
}

func (s *skimmer) term() []byte {
	start := s.rest
	switch s.number() {
	case tagIRI:
		s.number()
		s.text()
	case tagBlank, tagLiteral:
		s.text()
	case tagLanguage:
		s.text()
		s.text()
	case tagTyped:
		s.text()
		s.term()
	}
	return start[:len(start)-len(s.rest)]
}

func (s *skimmer) number() uint64 {
	n, size := binary.Uvarint(s.rest)
	if size <= 0 {
		s.rest, s.err = nil, errBadRow
		return 0
	}
	s.rest = s.rest[size:]
	return n
}

func (s *skimmer) text() {
	if n := s.number(); n <= uint64(len(s.rest)) {
		s.rest = s.rest[n:]
	} else {
		s.rest, s.err = nil, errBadRow
	}
}

func (s *skimmer) decode(d *dictionary, encoded []byte, owner rdf.Term) rdf.Term {
	in := decoder{rest: string(encoded)}
	term := d.readTerm(&in, owner)
	if in.err != nil {
		s.rest, s.err = nil, in.err
	}
	return term
}

// triple decodes the one in hand.
func (s *skimmer) triple(d *dictionary, owner rdf.Term) rdf.Triple {
	t := rdf.Triple{Subject: owner, Predicate: s.decode(d, s.predicate, rdf.Term{})}
	t.Object = s.decode(d, s.object, owner)
	if s.subject != nil {
		t.Subject = s.decode(d, s.subject, owner)
	}
	return t
}

// hasObject compares an IRI without decoding it, for there may be thousands.
func (s *skimmer) hasObject(d *dictionary, owner, object rdf.Term) bool {
	if s.object[0] != tagIRI || !object.IsIRI() {
		return s.decode(d, s.object, owner) == object
	}
	in := skimmer{rest: s.object[1:]}
	shared := in.number()
	in.number() // the length of the rest
	stem, iri := owner.Value(), object.Value()
	if shared > uint64(min(len(stem), len(iri))) {
		return false
	}
	return stem[:shared] == iri[:shared] && string(in.rest) == iri[shared:]
}
