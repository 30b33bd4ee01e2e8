package index

import (
	"encoding/binary"
	"errors"
	"hash/crc32"
	"strings"

	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
)

// formatVersion changes whenever the layout does, or the keys of package naco.
const formatVersion = 1

// The buckets, which docs/index.md describes.
const (
	bucketMeta         = "marclod-index"
	bucketLabels       = "labels"
	bucketWords        = "words"
	bucketNodes        = "nodes"
	bucketDescriptions = "descriptions"
	bucketLinks        = "links"
	// bucketNumbers may be absent: it is younger than the format.
	bucketNumbers = "numbers"
)

const (
	maxIRI      = 8000 // two of them must fit in a key of bbolt
	maxLabelKey = 1000
	maxWordKey  = 32
)

var errBadRow = errors.New("a row is not as it was written")

func checksum(key, value []byte) uint32 {
	castagnoli := crc32.MakeTable(crc32.Castagnoli) // made once, by package crc32
	return crc32.Update(crc32.Checksum(key, castagnoli), castagnoli, value)
}

// verified returns a stored value without the checksum that ends it.
func verified(key, value []byte) ([]byte, error) {
	n := len(value) - 4
	if n < 0 || binary.LittleEndian.Uint32(value[n:]) != checksum(key, value[:n]) {
		return nil, errBadRow
	}
	return value[:n], nil
}

func appendNumber(b []byte, n int) []byte { return binary.AppendUvarint(b, uint64(n)) }

func appendText(b []byte, s string) []byte { return append(appendNumber(b, len(s)), s...) }

func appendTexts(b []byte, list []string) []byte {
	b = appendNumber(b, len(list))
	for _, s := range list {
		b = appendText(b, s)
	}
	return b
}

// decoder reads what the append functions wrote. After a fault it gives zero values.
type decoder struct {
	rest string
	err  error
}

func (d *decoder) fail() { d.rest, d.err = "", errBadRow }

func (d *decoder) number() int {
	n := 0
	for i := 0; i < min(len(d.rest), 4); i++ {
		n |= int(d.rest[i]&0x7f) << (7 * i)
		if d.rest[i] < 0x80 {
			d.rest = d.rest[i+1:]
			return n
		}
	}
	d.fail()
	return 0
}

func (d *decoder) text() (s string) {
	n := d.number()
	if n > len(d.rest) {
		d.fail()
		return ""
	}
	s, d.rest = d.rest[:n], d.rest[n:]
	return s
}

func (d *decoder) texts() (list []string) {
	for n := d.number(); n > 0 && d.err == nil; n-- {
		list = append(list, d.text())
	}
	return list
}

// A term begins with one of these, or with tagListed plus its place in the dictionary.
const (
	tagSame = iota // the subject of the triple before, or else the owner
	tagIRI
	tagBlank
	tagLiteral
	tagLanguage
	tagTyped
	tagListed
)

const maxDictionary = 1 << 14

// dictionary numbers the properties, classes and datatypes.
type dictionary struct {
	terms   []rdf.Term
	numbers map[rdf.Term]int // only while building
}

// appendTriples encodes triples that are stored under the owner's key.
func (d *dictionary) appendTriples(b []byte, owner rdf.Term, triples []rdf.Triple) []byte {
	last := owner
	for _, t := range triples {
		if t.Subject == last {
			b = append(b, tagSame)
		} else {
			b, last = d.appendTerm(b, owner, t.Subject), t.Subject
		}
		b = d.appendListed(b, t.Predicate)
		if t.Predicate == terms.RDFType && t.Object.IsIRI() {
			b = d.appendListed(b, t.Object)
		} else {
			b = d.appendTerm(b, owner, t.Object)
		}
	}
	return b
}

func (d *dictionary) appendListed(b []byte, iri rdf.Term) []byte {
	n, ok := d.numbers[iri]
	if !ok {
		if n = len(d.terms); n == maxDictionary {
			return d.appendTerm(b, rdf.Term{}, iri)
		}
		iri = rdf.IRI(strings.Clone(iri.Value()))
		d.terms, d.numbers[iri] = append(d.terms, iri), n
	}
	return appendNumber(b, tagListed+n)
}

func (d *dictionary) appendTerm(b []byte, owner, t rdf.Term) []byte {
	value := t.Value()
	switch {
	case t.IsIRI(): // most begin as the owner's does
		shared, stem := 0, owner.Value()
		for shared < min(len(stem), len(value)) && stem[shared] == value[shared] {
			shared++
		}
		return appendText(appendNumber(append(b, tagIRI), shared), value[shared:])
	case t.IsBlank():
		return appendText(append(b, tagBlank), value)
	case t.Language() != "":
		return appendText(appendText(append(b, tagLanguage), value), t.Language())
	}
	if datatype := t.Datatype(); !datatype.IsZero() {
		return d.appendListed(appendText(append(b, tagTyped), value), datatype)
	}
	return appendText(append(b, tagLiteral), value)
}

// readTriples appends the triples that appendTriples encoded.
func (d *dictionary) readTriples(triples []rdf.Triple, owner rdf.Term, block []byte) ([]rdf.Triple, error) {
	in, subject := decoder{rest: string(block)}, owner
	for in.rest != "" {
		if in.rest[0] == tagSame {
			in.rest = in.rest[1:]
		} else {
			subject = d.readTerm(&in, owner)
		}
		triples = append(triples, rdf.Triple{Subject: subject, Predicate: d.readTerm(&in, rdf.Term{}), Object: d.readTerm(&in, owner)})
	}
	return triples, in.err
}

func (d *dictionary) readTerm(in *decoder, owner rdf.Term) rdf.Term {
	switch tag := in.number(); {
	case tag == tagIRI:
		if shared := in.number(); shared <= len(owner.Value()) {
			return rdf.IRI(owner.Value()[:shared] + in.text())
		}
	case tag == tagBlank:
		return rdf.Blank(in.text())
	case tag == tagLiteral:
		return rdf.Literal(in.text())
	case tag == tagLanguage:
		return rdf.LangLiteral(in.text(), in.text())
	case tag == tagTyped:
		return rdf.TypedLiteral(in.text(), d.readTerm(in, rdf.Term{}))
	case tag >= tagListed && tag-tagListed < len(d.terms):
		return d.terms[tag-tagListed]
	}
	in.fail()
	return rdf.Term{}
}

// appendNodeKey writes an IRI, or "_:" and a label, and a zero byte.
func appendNodeKey(b []byte, node rdf.Term) []byte {
	if node.IsBlank() {
		b = append(b, "_:"...)
	}
	return append(append(b, node.Value()...), 0)
}

// nodeOf is the reverse of appendNodeKey, for a name without the zero byte.
func nodeOf(name []byte) rdf.Term {
	if label, ok := strings.CutPrefix(string(name), "_:"); ok {
		return rdf.Blank(label)
	}
	return rdf.IRI(string(name))
}

// documentOf returns an IRI without its fragment.
func documentOf(iri string) string {
	document, _, _ := strings.Cut(iri, "#")
	return document
}
