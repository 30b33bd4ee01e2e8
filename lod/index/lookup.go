package index

import (
	"bytes"
	"cmp"
	"encoding/base64"
	"errors"
	"slices"

	bolt "go.etcd.io/bbolt"

	"github.com/marclod/marclod/internal/text/naco"
	"github.com/marclod/marclod/lod"
)

// Lookup returns the authorities that have the label, as preferred or variant,
// after NACO normalisation. They are in order of URI, and an authority comes
// once for each language in which it has the label.
func (x *Index) Lookup(label string) (entries []Entry, err error) {
	err = x.view(func(tx *bolt.Tx) (err error) {
		entries, err = lookup(tx.Bucket([]byte(bucketLabels)), label, true)
		return err
	})
	if err != nil {
		return nil, err
	}
	return entries, nil
}

func lookup(labels *bolt.Bucket, heading string, withSuccessors bool) ([]Entry, error) {
	prefix := append(appendLabelKey(make([]byte, 0, len(heading)+1), heading), 0)
	var entries, stubs []Entry
	cursor := labels.Cursor()
	key, value, err := seek(cursor, prefix)
	if err != nil {
		return nil, err
	}
	for ; key != nil; key, value = cursor.Next() {
		if !bytes.HasPrefix(key, prefix) {
			// A damaged key must not hide a namesake, and so make a match seem certain.
			if _, err := verified(key, value); err != nil {
				return nil, err
			}
			break
		}
		e, flags, err := readLabel(labels, key, value, withSuccessors)
		switch {
		case err != nil:
			return nil, err
		case e.Resource || len(prefix) > maxLabelKey && naco.Key(e.Matched) != naco.Key(heading):
		case flags&isStub != 0:
			stubs = append(stubs, e)
		default:
			entries = append(entries, e)
		}
	}
	if len(stubs) > 0 && !slices.ContainsFunc(entries, isEstablished) {
		entries = append(entries, stubs...)
		slices.SortStableFunc(entries, func(a, b Entry) int { return cmp.Compare(a.URI, b.URI) })
	}
	return entries, nil
}

func isEstablished(e Entry) bool { return !e.Variant && !e.Deprecated && e.Type != lod.Subdivision }

func readLabel(labels *bolt.Bucket, key, value []byte, withSuccessors bool) (Entry, int, error) {
	var room [2]label
	n, err := readNode(key, value, room[:])
	if err != nil {
		return Entry{}, 0, err
	}
	_, uri, _ := bytes.Cut(key, []byte{0})
	uri, _, _ = bytes.Cut(uri, []byte{0})
	e := n.entry(string(uri), n.labels[0], n.labels[len(n.labels)-1])
	if withSuccessors {
		err = findSuccessors(labels, &e, n.successorHeadings)
	}
	return e, n.flags, err
}

// findSuccessors gives e the authorities that the headings name. If one is in
// doubt it gives none, for a split must not pass for a plain replacement.
func findSuccessors(labels *bolt.Bucket, e *Entry, headings []string) error {
	for _, heading := range headings {
		found, err := lookup(labels, heading, false)
		found = slices.DeleteFunc(found, func(s Entry) bool {
			return s.URI == e.URI || s.Variant || s.Deprecated || s.Vocabulary != e.Vocabulary || (s.Type == lod.Subdivision) != (e.Type == lod.Subdivision)
		})
		if found = slices.CompactFunc(found, sameURI); err != nil || len(found) != 1 {
			e.Successors = nil
			return err
		}
		e.Successors = appendNew(e.Successors, found[0].URI)
	}
	return nil
}

func sameURI(a, b Entry) bool { return a.URI == b.URI }

// Entry returns the authority or resource with the URI, as its preferred label leads to it.
func (x *Index) Entry(uri string) (e Entry, found bool, err error) {
	err = x.viewNode(uri, func(tx *bolt.Tx, n node) error {
		if found = n.flags&(isAuthority|isResource) != 0; found {
			e = n.entry(uri, n.labels[0], n.labels[0])
			return findSuccessors(tx.Bucket([]byte(bucketLabels)), &e, n.successorHeadings)
		}
		return nil
	})
	return e, found && err == nil, err
}

// Label returns the preferred label, title or name of any IRI, and that label's
// language: lang, if the IRI has one in it. It returns "" for an IRI that has none.
func (x *Index) Label(uri, lang string) (text, language string, err error) {
	err = x.viewNode(uri, func(_ *bolt.Tx, n node) error {
		l := labelIn(n.labels, lang)
		text, language = l.text, l.language
		return nil
	})
	return text, language, err
}

// viewNode calls read if the URI has a label.
func (x *Index) viewNode(uri string, read func(*bolt.Tx, node) error) error {
	return x.view(func(tx *bolt.Tx) error {
		key := []byte(uri)
		nodes := tx.Bucket([]byte(bucketNodes))
		value := nodes.Get(key)
		if value == nil {
			_, _, err := seek(nodes.Cursor(), key)
			return err
		}
		n, err := readNode(key, value, nil)
		if err != nil {
			return err
		}
		return read(tx, n)
	})
}

const defaultLimit = 20

// ErrCursor is the error for a cursor that no call returned.
var ErrCursor = errors.New("not a cursor of this index")

// A cursor is the key of the first row of the next page, after a byte that tells its bucket.
func makeCursor(bucket string, key []byte) string {
	return base64.RawURLEncoding.EncodeToString(append([]byte{bucket[0]}, key...))
}

func readCursor(cursor string) (bucket byte, key []byte, err error) {
	if cursor == "" {
		return 0, nil, nil
	}
	if key, err = base64.RawURLEncoding.DecodeString(cursor); err != nil || len(key) < 2 {
		return 0, nil, ErrCursor
	}
	return key[0], key[1:], nil
}

// Search returns, in key order, the entries with a label whose key begins as
// that of prefix does: authorities and resources alike, once for each such label.
// next is the cursor for [SearchOptions.After], or "" on the last page.
func (x *Index) Search(prefix string, opts SearchOptions) (entries []Entry, next string, err error) {
	bucket, from, err := readCursor(opts.After)
	if err != nil {
		return nil, "", err
	}
	if opts.Limit <= 0 {
		opts.Limit = defaultLimit
	}
	s := search{SearchOptions: opts, prefix: appendLabelKey(nil, prefix)}
	err = x.view(func(tx *bolt.Tx) error {
		s.labels = tx.Bucket([]byte(bucketLabels))
		if bucket != bucketWords[0] {
			if err := s.byBeginning(from); err != nil {
				return err
			}
			from = nil
		}
		if s.next != "" || !opts.Words || opts.Onward || len(s.prefix) == 0 {
			return nil
		}
		return s.byWord(tx.Bucket([]byte(bucketWords)), from)
	})
	if err != nil {
		return nil, "", err
	}
	return s.entries, s.next, nil
}

type search struct {
	SearchOptions
	prefix  []byte
	labels  *bolt.Bucket
	entries []Entry
	// last is the label key and URI of the last entry, which other languages may repeat.
	last []byte
	next string
}

func later(a, b []byte) []byte {
	if bytes.Compare(a, b) > 0 {
		return a
	}
	return b
}

func (s *search) byBeginning(from []byte) error {
	cursor := s.labels.Cursor()
	for key, value := cursor.Seek(later(from, s.prefix)); key != nil && s.next == "" && (s.Onward || bytes.HasPrefix(key, s.prefix)); key, value = cursor.Next() {
		if err := s.take(key, value, bucketLabels, key); err != nil {
			return err
		}
	}
	return nil
}

func (s *search) byWord(words *bolt.Bucket, from []byte) error {
	plain := appendPlain(nil, s.prefix)
	stored, cursor := plain[:min(len(plain), maxWordKey)], words.Cursor()
	for key, value := cursor.Seek(later(from, stored)); s.next == "" && bytes.HasPrefix(key, stored); key, value = cursor.Next() {
		if _, err := verified(key, value); err != nil {
			return err
		}
		_, row, _ := bytes.Cut(key, []byte{0})
		if bytes.HasPrefix(row, s.prefix) || !bytes.Contains(appendPlain(nil, row), plain) {
			continue
		}
		if err := s.take(row, s.labels.Get(row), bucketWords, key); err != nil {
			return err
		}
	}
	return nil
}

// take adds a row of the labels to the page or, if that is full, notes the place.
func (s *search) take(key, value []byte, bucket string, place []byte) error {
	e, _, err := readLabel(s.labels, key, value, true)
	if err != nil {
		return err
	}
	name := key[:bytes.LastIndexByte(key, 0)+1]
	switch {
	case s.Preferred && e.Variant || bytes.Equal(name, s.last):
	case len(s.entries) == s.Limit:
		s.next = makeCursor(bucket, place)
	default:
		s.entries, s.last = append(s.entries, e), name
	}
	return nil
}
