package index

import (
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"runtime/debug"
	"slices"
	"strconv"
	"time"

	bolt "go.etcd.io/bbolt"
	bolterrors "go.etcd.io/bbolt/errors"

	"github.com/marclod/marclod/internal/site/memo"
	"github.com/marclod/marclod/lod/rdf"
)

const pageSize = 4096

// ErrLabelsOnly is the error for asking an index of labels for descriptions or links.
var ErrLabelsOnly = errors.New("the index has labels only: build it again without --labels-only")

// Index is an open index. It is safe for concurrent use.
type Index struct {
	path       string
	db         *bolt.DB
	stats      Stats
	dictionary dictionary
	outlines   *memo.Cache[*outline]
}

// IsIndex reports whether the file begins as an index does. [Open] tells whether it is a sound one.
func IsIndex(path string) bool {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return false // reading a pipe would take its bytes
	}
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer file.Close()
	var head [20]byte
	_, err = io.ReadFull(file, head[:])
	return err == nil && binary.NativeEndian.Uint32(head[16:]) == 0xED0CDAED // bbolt's mark
}

// Open opens an index for reading. It reads only a few pages of the file.
func Open(path string) (_ *Index, err error) {
	info, err := os.Stat(path)
	if err != nil {
		return nil, err
	}
	x := &Index{path: path, outlines: &memo.Cache[*outline]{}}
	if !IsIndex(path) {
		if info.Mode().IsRegular() {
			file, err := os.Open(path)
			if err != nil {
				return nil, err
			}
			file.Close()
		}
		return nil, x.foreign()
	}
	if info.Size() < 4*pageSize {
		return nil, x.damaged(errCut)
	}
	defer func() {
		if err != nil && x.db != nil {
			_ = x.db.Close()
		}
	}()
	defer x.guard(&err, debug.SetPanicOnFault(true))
	x.db, err = bolt.Open(path, 0, &bolt.Options{ReadOnly: true, Timeout: time.Second})
	if errors.Is(err, bolterrors.ErrTimeout) {
		return nil, fmt.Errorf("%s is not an index, or another program is writing to it", path)
	}
	if err != nil {
		return nil, x.damaged(err)
	}
	if err := x.db.View(func(tx *bolt.Tx) error { return x.readMeta(tx, info.Size()) }); err != nil {
		return nil, err
	}
	return x, nil
}

var errCut = errors.New("it is cut short")

func (x *Index) readMeta(tx *bolt.Tx, size int64) error {
	if tx.Size() > size {
		return x.damaged(errCut)
	}
	bucket := tx.Bucket([]byte(bucketMeta))
	if bucket == nil {
		return x.foreign()
	}
	get := func(key string) ([]byte, error) { return verified([]byte(key), bucket.Get([]byte(key))) }
	text, err := get("version")
	if err != nil {
		return x.damaged(err)
	}
	switch version, _ := strconv.Atoi(string(text)); {
	case version > formatVersion:
		return fmt.Errorf("%s is an index of version %d, newer than version %d, which this marclod reads: upgrade marclod, or build the index again with 'marclod index'", x.path, version, formatVersion)
	case version < formatVersion:
		return fmt.Errorf("%s is an index of the older version %d: build it again with 'marclod index'", x.path, version)
	}
	var m meta
	if text, err = get("content"); err == nil {
		err = json.Unmarshal(text, &m)
	}
	if err != nil {
		return x.damaged(err)
	}
	x.stats = m.Stats
	for _, iri := range m.Dictionary {
		x.dictionary.terms = append(x.dictionary.terms, rdf.IRI(iri))
	}
	return nil
}

func (x *Index) foreign() error {
	return fmt.Errorf("%s is not a marclod index: build one with 'marclod index'", x.path)
}

func (x *Index) damaged(cause error) error {
	return fmt.Errorf("the index %s is damaged (%w): build it again with 'marclod index'", x.path, cause)
}

// guard, deferred, turns what bbolt does on a bad page, a panic or a fault in
// the mapped file, into an error.
func (x *Index) guard(err *error, panickedOnFault bool) {
	debug.SetPanicOnFault(panickedOnFault)
	if recover() != nil {
		*err = x.damaged(errors.New("a page cannot be read"))
	}
}

// view reads in a transaction. No code of the caller's may run in it, for its panics would be taken for damage.
func (x *Index) view(read func(tx *bolt.Tx) error) (err error) {
	defer x.guard(&err, debug.SetPanicOnFault(true))
	switch err = x.db.View(read); {
	case err == nil:
		return nil
	case errors.Is(err, bolterrors.ErrDatabaseNotOpen):
		return fmt.Errorf("the index %s is closed", x.path)
	}
	return x.damaged(err)
}

// Close waits for the calls in progress, and releases the file.
func (x *Index) Close() error { return x.db.Close() }

// Stats returns the counts that were stored with the index.
func (x *Index) Stats() Stats {
	s := x.stats
	s.Languages, s.Vocabularies, s.Types = maps.Clone(s.Languages), maps.Clone(s.Vocabularies), maps.Clone(s.Types)
	s.Classes, s.Properties, s.Schemes = maps.Clone(s.Classes), maps.Clone(s.Properties), slices.Clone(s.Schemes)
	return s
}
