package index

import (
	"bytes"
	"iter"

	bolt "go.etcd.io/bbolt"

	"github.com/marclod/marclod/lod/rdf"
)

// Describe returns all that the input says of a document: of the URI without
// its fragment, of its hash URIs, and of the blank nodes beneath them. It returns
// nothing for a URI that is the subject of no triple.
//
// A document can be a whole vocabulary: that of a base that ends in "#", or one
// with over 1,000 hash URIs. Of those it returns only what is said of the URI itself.
func (x *Index) Describe(uri string) (triples []rdf.Triple, err error) {
	if x.stats.LabelsOnly {
		return nil, ErrLabelsOnly
	}
	rows := 0
	err = x.view(func(tx *bolt.Tx) error {
		bucket := tx.Bucket([]byte(bucketDescriptions))
		for _, prefix := range x.prefixesOf(bucket, uri) {
			err := scan(bucket, prefix, func(key, block []byte) (err error) {
				rows++
				triples, err = x.readDescription(triples, key, block)
				return err
			})
			if err != nil {
				return err
			}
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	if rows > 1 {
		triples = distinct(triples)
	}
	return triples, nil
}

// distinct is for the triples of several rows, which may share a blank node, or be pieces of one large description.
func distinct(triples []rdf.Triple) []rdf.Triple {
	var g rdf.Graph
	for _, t := range triples {
		g.Add(t.Subject, t.Predicate, t.Object)
	}
	return g.Triples()
}

// prefixesOf returns what the keys of a description's rows begin with.
func (x *Index) prefixesOf(bucket *bolt.Bucket, uri string) [][]byte {
	document := documentOf(uri)
	hashes := []byte(document + "#")
	if string(hashes) == x.stats.Base || isVocabulary(bucket.Cursor(), hashes) {
		return [][]byte{[]byte(uri + "\x00")}
	}
	return [][]byte{[]byte(document + "\x00"), hashes}
}

func isVocabulary(cursor *bolt.Cursor, prefix []byte) bool {
	const maxHashURIs = 1000
	rows := 0
	for key, _ := cursor.Seek(prefix); rows <= maxHashURIs && bytes.HasPrefix(key, prefix); key, _ = cursor.Next() {
		rows++
	}
	return rows > maxHashURIs
}

// Find returns the URI if the index knows of it, or else the first of its hash
// URIs that the index knows of, or "". It prefers one that is described to one
// that is only linked to.
func (x *Index) Find(uri string) (found string, err error) {
	if x.stats.LabelsOnly {
		return "", ErrLabelsOnly
	}
	err = x.view(func(tx *bolt.Tx) error {
		for _, name := range [...]string{bucketDescriptions, bucketLinks} {
			cursor := tx.Bucket([]byte(name)).Cursor()
			for _, end := range [...]string{"\x00", "#"} {
				prefix := []byte(uri + end)
				key, value := cursor.Seek(prefix)
				if key == nil {
					break
				}
				// A damaged key must not pass for an absent one.
				if _, err := verified(key, value); err != nil {
					return err
				}
				if subject, _, _ := bytes.Cut(key, []byte{0}); bytes.HasPrefix(key, prefix) && len(subject) >= len(uri) {
					found = nodeOf(subject).Value()
					return nil
				}
			}
		}
		return nil
	})
	return found, err
}

// HashURIs returns, in order, the first so many URIs that have a label and are the URI with a fragment.
func (x *Index) HashURIs(uri string, limit int) (uris []string, err error) {
	prefix := []byte(uri + "#")
	err = x.view(func(tx *bolt.Tx) error {
		cursor := tx.Bucket([]byte(bucketNodes)).Cursor()
		for key, value := cursor.Seek(prefix); bytes.HasPrefix(key, prefix); key, value = cursor.Next() {
			if len(uris) >= limit {
				break
			}
			if _, err := verified(key, value); err != nil {
				return err
			}
			uris = append(uris, string(key))
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return uris, nil
}

func (x *Index) readDescription(triples []rdf.Triple, key, block []byte) ([]rdf.Triple, error) {
	name, _, _ := bytes.Cut(key, []byte{0})
	return x.dictionary.readTriples(triples, nodeOf(name), block)
}

// Triples yields everything, for a dump: the triples of one IRI and the blank
// nodes beneath it at a time, as [rdf.Writer.Write] takes them. A blank node that
// several IRIs share comes with each. It ends after an error.
func (x *Index) Triples() iter.Seq2[[]rdf.Triple, error] {
	return func(yield func([]rdf.Triple, error) bool) {
		if x.stats.LabelsOnly {
			yield(nil, ErrLabelsOnly)
			return
		}
		// Short transactions keep a slow reader from holding up Close.
		for from := []byte{0}; from != nil; {
			var batch [][]rdf.Triple
			err := x.view(func(tx *bolt.Tx) (err error) {
				batch, from, err = x.readBatch(tx.Bucket([]byte(bucketDescriptions)).Cursor(), from)
				return err
			})
			if err != nil {
				yield(nil, err)
				return
			}
			for _, triples := range batch {
				if !yield(triples, nil) {
					return
				}
			}
		}
	}
}

func (x *Index) readBatch(cursor *bolt.Cursor, from []byte) (batch [][]rdf.Triple, next []byte, err error) {
	key, value := cursor.Seek(from)
	for size := 0; key != nil && size < maxChunk; key, value = cursor.Next() {
		if value, err = verified(key, value); err != nil {
			return nil, nil, err
		}
		triples, err := x.readDescription(nil, key, value)
		if err != nil {
			return nil, nil, err
		}
		batch, size = append(batch, triples), size+len(triples)
	}
	return batch, bytes.Clone(key), nil
}

// Link is a statement that leads to a URI.
type Link struct {
	// Source is the IRI that links. For a link on a blank node it is the IRI
	// above, and for one on a node minted for a MARC record it is the record's entity.
	Source    string
	Predicate string
}

// LinksTo returns up to limit links to the URI (20 if limit is 0), in order of
// source. rdf:type is no link. after is "", or the next that the last page
// returned; next is "" on the last page.
func (x *Index) LinksTo(uri, after string, limit int) (links []Link, next string, err error) {
	if x.stats.LabelsOnly {
		return nil, "", ErrLabelsOnly
	}
	_, from, err := readCursor(after)
	if err != nil {
		return nil, "", err
	}
	if limit <= 0 {
		limit = defaultLimit
	}
	prefix := []byte(uri + "\x00")
	err = x.view(func(tx *bolt.Tx) error {
		cursor := tx.Bucket([]byte(bucketLinks)).Cursor()
		for key, value := cursor.Seek(append(prefix, from...)); bytes.HasPrefix(key, prefix); key, value = cursor.Next() {
			if _, err := verified(key, value); err != nil {
				return err
			}
			if len(links) == limit {
				next = makeCursor(bucketLinks, key[len(prefix):])
				break
			}
			source, predicate, _ := bytes.Cut(key[len(prefix):], []byte{0})
			links = append(links, Link{string(source), x.dictionary.readTerm(&decoder{rest: string(predicate)}, rdf.Term{}).Value()})
		}
		return nil
	})
	if err != nil {
		return nil, "", err
	}
	return links, next, nil
}
