package index

import (
	"bytes"
	"fmt"
	"strings"

	bolt "go.etcd.io/bbolt"

	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

// addNumber lets the 001 of an authority record lead to its URI, which need not be made from it.
func (b *Builder) addNumber(rec *marc.Record, subject rdf.Term) {
	number := rec.ID()
	if rec.Kind() != marc.Authority || !subject.IsIRI() || !isNumber(number) {
		return
	}
	b.row = append(b.row[:0], number...)
	b.row = append(b.row, 0)
	b.row = append(b.row, subject.Value()...)
	b.fail(b.numbers.Add(b.row))
}

func isNumber(number string) bool {
	return number != "" && len(number) <= maxLabelKey && !strings.Contains(number, "\x00")
}

// Numbered returns the authorities whose MARC records have the number in 001, as
// [Index.Entry] gives them. It fails for an index that has no such numbers at all:
// one made of RDF, or by a release that did not keep them.
func (x *Index) Numbered(number string) ([]Entry, error) {
	var uris []string
	hasNumbers := false
	err := x.view(func(tx *bolt.Tx) (err error) {
		bucket := tx.Bucket([]byte(bucketNumbers))
		hasNumbers = bucket != nil
		if hasNumbers && isNumber(number) {
			uris, err = numberedURIs(bucket, number)
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	if !hasNumbers {
		return nil, fmt.Errorf("%s has no authority numbers: build it again from MARC authority records", x.path)
	}
	var entries []Entry
	for _, uri := range uris {
		e, found, err := x.Entry(uri)
		if err != nil {
			return nil, err
		}
		if found {
			entries = append(entries, e)
		}
	}
	return entries, nil
}

func numberedURIs(bucket *bolt.Bucket, number string) ([]string, error) {
	prefix := []byte(number + "\x00")
	cursor := bucket.Cursor()
	key, value, err := seek(cursor, prefix)
	if err != nil {
		return nil, err
	}
	var uris []string
	for ; key != nil; key, value = cursor.Next() {
		if _, err := verified(key, value); err != nil {
			return nil, err
		}
		uri, ok := bytes.CutPrefix(key, prefix)
		if !ok {
			break
		}
		uris = append(uris, string(uri))
	}
	return uris, nil
}
