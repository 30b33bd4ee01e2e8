package index

import (
	"bytes"
	"encoding/binary"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/text/naco"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
)

// subject gathers the chunks of one IRI.
type subject struct {
	iri rdf.Term
	facts
	// description holds what is yet to be stored, and pieces counts what has been.
	description rdf.Graph
	pieces      uint32
	// blanks are those whose triples are in hand.
	blanks map[rdf.Term]bool
	chunk  []rdf.Triple
}

func (s *subject) begin(iri rdf.Term) {
	if s.iri, s.pieces = iri, 0; s.blanks == nil || len(s.blanks) > 0 {
		s.blanks = map[rdf.Term]bool{}
	}
	s.reset()
}

func (c *commit) takeChunk(from origin, block []byte) (err error) {
	s := &c.subject
	switch {
	case from == linkedTo || from == linkedAside:
		s.linkedTo, s.linkedAside = true, from == linkedAside
		return nil
	case from == fromStub && s.described && len(s.preferred)+len(s.forms) > 0:
		return nil // it can only repeat the entry, or be out of date
	}
	if s.chunk, err = c.dictionary.readTriples(s.chunk[:0], s.iri, block); err != nil {
		return err
	}
	if from == fromRDF {
		c.attachBlanks()
		c.addLinks(s.iri, s.chunk)
	}
	c.readFacts(from)
	if c.opts.LabelsOnly {
		return nil
	}
	for _, t := range s.chunk {
		if !strings.HasPrefix(t.Predicate.Value(), hint) {
			s.description.Add(t.Subject, t.Predicate, t.Object)
		}
	}
	if s.description.Len() >= maxChunk {
		c.storeDescription()
	}
	return nil
}

// attachBlanks adds to the chunk the loose blank nodes beneath it.
func (c *commit) attachBlanks() {
	s := &c.subject
	for _, t := range s.chunk {
		if t.Subject.IsBlank() {
			s.blanks[t.Subject] = true
		}
	}
	for i := 0; i < len(s.chunk); i++ {
		if blank := s.chunk[i].Object; blank.IsBlank() && !s.blanks[blank] {
			s.blanks[blank], s.chunk = true, c.appendLoose(s.chunk, blank)
			if !c.opts.LabelsOnly {
				c.key = appendNodeKey(c.key[:0], blank)
				c.fail(c.reached.Add(c.key))
			}
		}
	}
}

func (c *commit) storeDescription() {
	s := &c.subject
	if triples := s.description.Triples(); len(triples) > 0 {
		c.count(triples)
		c.key = binary.BigEndian.AppendUint32(appendNodeKey(c.key[:0], s.iri), s.pieces)
		c.value = c.dictionary.appendTriples(c.value[:0], s.iri, triples)
		c.fail(c.out.put(bucketDescriptions, c.key, c.value))
		s.pieces++
		s.description.Reset()
	}
}

func (c *commit) count(triples []rdf.Triple) {
	c.stats.Triples += len(triples)
	for _, t := range triples {
		tally(c.properties, t.Predicate)
		if t.Predicate == terms.RDFType && t.Object.IsIRI() {
			tally(c.classes, t.Object)
		}
	}
}

// tally counts, but lets no input make the table grow without end.
func tally[K comparable](counts map[K]int, key K) {
	var none K
	if key != none && (len(counts) < maxDictionary || counts[key] > 0) {
		counts[key]++
	}
}

func (c *commit) scheme(iri string) *Scheme {
	scheme := c.schemes[iri]
	if scheme == nil {
		if scheme = (&Scheme{URI: iri}); len(c.schemes) < maxSchemes {
			c.schemes[iri] = scheme
		}
	}
	return scheme
}

func (c *commit) endSubject() {
	s := &c.subject
	if s.iri.IsZero() {
		return
	}
	c.storeDescription()
	n := s.node(s.iri.Value(), c.language)
	if s.isScheme {
		if scheme := c.scheme(s.iri.Value()); len(n.labels) > 0 {
			scheme.Title = n.labels[0].text
		}
	}
	if len(n.labels) == 0 {
		return
	}
	c.key, c.value = append(c.key[:0], s.iri.Value()...), n.append(c.value[:0], 0, n.labels...)
	c.fail(c.out.put(bucketNodes, c.key, c.value))
	switch {
	case n.flags&isAuthority != 0:
		c.stats.Authorities++
		tally(c.stats.Vocabularies, n.vocabulary)
		tally(c.stats.Types, string(n.headingType))
	case n.flags&isResource != 0:
		c.stats.Resources++
	default:
		return
	}
	for _, scheme := range s.schemes {
		c.scheme(scheme).Concepts++
	}
	var seen map[string]bool // stays nil for the usual single label
	if len(n.labels)+len(s.variants) > 1 {
		seen = map[string]bool{}
	}
	for i, l := range slices.Concat(n.labels, s.variants) {
		c.addLabel(&n, l, i >= len(n.labels), seen)
	}
}

// appendLabelKey appends the part of a label's key that is stored.
func appendLabelKey(b []byte, label string) []byte {
	start := len(b)
	b = naco.AppendKey(b, label)
	return b[:min(len(b), start+maxLabelKey)]
}

// addLabel makes one row for each key and language of a subject.
func (c *commit) addLabel(n *node, l label, variant bool, seen map[string]bool) {
	row := appendLabelKey(c.row[:0], l.text)
	words := len(row)
	row = append(appendNodeKey(append(row, 0), c.subject.iri), l.language[:min(len(l.language), 64)]...)
	if words == 0 || seen[string(row)] {
		return
	}
	if seen != nil {
		seen[string(row)] = true
	}
	c.stats.Labels++
	tally(c.stats.Languages, l.language)
	keyLength := len(row)
	switch preferred := n.preferredFor(l, variant); {
	case variant:
		row = n.append(row, isVariant, l, preferred)
	case preferred != l:
		row = n.append(row, 0, l, preferred)
	default:
		row = n.append(row, 0, l)
	}
	c.row = binary.BigEndian.AppendUint16(row, uint16(keyLength))
	if c.fail(c.labels.Add(c.row)); !c.opts.LabelsOnly {
		c.addWords(c.row[:words], c.row[:keyLength])
	}
}

const maxWords = 8

// addWords lets the later words of a label lead to its row, and the first too
// if it may be typed without a comma. Short words and numbers are not worth it.
func (c *commit) addWords(key, rowKey []byte) {
	add := func() {
		c.key = append(append(appendPlain(c.key[:0], key[:min(len(key), maxWordKey)]), 0), rowKey...)
		c.fail(c.words.Add(c.key))
	}
	if bytes.ContainsAny(key, ",|") {
		add()
	}
	for added, at := 0, bytes.IndexAny(key, " ,|"); added < maxWords && at >= 0; {
		key = key[at+1:]
		if at = bytes.IndexAny(key, " ,|"); (at >= 3 || at < 0 && len(key) >= 3) && key[0] >= 'a' {
			add()
			added++
		}
	}
}

// appendPlain appends a key with blanks for its commas and subdivision marks, as people type.
func appendPlain(b, key []byte) []byte {
	for _, c := range key {
		if c == ',' || c == '|' {
			c = ' '
		}
		b = append(b, c)
	}
	return b
}
