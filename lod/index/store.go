package index

import (
	"bytes"
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"fmt"
	"hash"
	"os"

	bolt "go.etcd.io/bbolt"

	"github.com/marclod/marclod/internal/files/atomicfile"
)

// store writes a bbolt file under a temporary name. Rows come in key order, so
// pages can be filled, and a transaction is small.
type store struct {
	path    string
	file    *atomicfile.File
	db      *bolt.DB
	tx      *bolt.Tx
	buckets map[string]*bolt.Bucket
	// values are those of the open transaction, which refers to them until it ends.
	values  []byte
	pending int
	digest  hash.Hash
	reads   int
}

const transactionSize = 2 << 20

func createStore(path string) (*store, error) {
	file, err := atomicfile.Create(path)
	if err != nil {
		return nil, err
	}
	s := &store{path: path, file: file, buckets: map[string]*bolt.Bucket{}, values: make([]byte, 0, transactionSize), digest: sha256.New()}
	if err := s.open(); err != nil {
		file.Discard()
		return nil, err
	}
	return s, nil
}

func (s *store) open() (err error) {
	s.db, err = bolt.Open(s.file.TemporaryName(), 0o666, &bolt.Options{NoSync: true, NoGrowSync: true, PageSize: pageSize})
	return s.explain(err)
}

func (s *store) explain(err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("cannot write %s: %w", s.path, err)
}

func (s *store) bucket(name string) (bucket *bolt.Bucket, err error) {
	if bucket = s.buckets[name]; bucket != nil {
		return bucket, nil
	}
	if s.db == nil {
		return nil, s.explain(os.ErrClosed)
	}
	if s.tx == nil {
		if s.tx, err = s.db.Begin(true); err != nil {
			return nil, s.explain(err)
		}
	}
	if bucket, err = s.tx.CreateBucketIfNotExists([]byte(name)); err != nil {
		return nil, s.explain(err)
	}
	bucket.FillPercent, s.buckets[name] = 1, bucket
	return bucket, nil
}

// put stores a value, followed by a checksum of the row.
func (s *store) put(name string, key, value []byte) error {
	bucket, err := s.bucket(name)
	if err != nil {
		return err
	}
	start := len(s.values)
	s.values = binary.LittleEndian.AppendUint32(append(s.values, value...), checksum(key, value))
	if err := bucket.Put(key, s.values[start:]); err != nil {
		return s.explain(err)
	}
	if s.pending += len(key) + len(value) + 64; s.pending >= transactionSize {
		return s.flush()
	}
	return nil
}

func (s *store) flush() error {
	if s.tx == nil {
		return nil
	}
	err := s.tx.Commit()
	s.digest.Write(s.values) // the checksums stand for the keys
	s.tx, s.values, s.pending = nil, s.values[:0], 0
	clear(s.buckets)
	return s.explain(err)
}

// remap gives back the memory of the pages that were read.
func (s *store) remap() error {
	if s.db == nil {
		return s.explain(os.ErrClosed)
	}
	if err := errors.Join(s.flush(), s.db.Close()); err != nil {
		return err
	}
	return s.open()
}

// scan calls each for the rows whose keys have the prefix.
func (s *store) scan(name string, prefix []byte, each func(key, value []byte) error) error {
	if s.reads++; s.reads%(1<<13) == 0 {
		if err := s.remap(); err != nil {
			return err
		}
	}
	bucket, err := s.bucket(name)
	if err != nil {
		return err
	}
	return scan(bucket, prefix, each)
}

func scan(bucket *bolt.Bucket, prefix []byte, each func(key, value []byte) error) error {
	cursor := bucket.Cursor()
	for key, value := cursor.Seek(prefix); key != nil && bytes.HasPrefix(key, prefix); key, value = cursor.Next() {
		value, err := verified(key, value)
		if err == nil {
			err = each(key, value)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// finish makes the file whole, and no longer than its pages, so that any cut shows.
func (s *store) finish() error {
	if err := s.flush(); err != nil {
		return err
	}
	var size int64
	err := s.db.View(func(tx *bolt.Tx) error {
		size = tx.Size()
		return nil
	})
	if err = errors.Join(err, s.db.Sync(), s.db.Close()); err == nil {
		err = os.Truncate(s.file.TemporaryName(), size)
	}
	return s.explain(err)
}

// discard removes the file, unless it is committed.
func (s *store) discard() {
	if s.tx != nil {
		_ = s.tx.Rollback()
	}
	if s.db != nil {
		_ = s.db.Close()
	}
	s.file.Discard()
}
