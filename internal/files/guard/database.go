package guard

import (
	"errors"
	"os"
	"runtime/debug"
	"time"

	bolt "go.etcd.io/bbolt"
	bolterrors "go.etcd.io/bbolt/errors"

	"github.com/marclod/marclod/lod/index"
)

// An index and a cache are both bbolt files. The name of a bucket, which their stored formats fix, tells them apart.
const (
	indexBucket = "marclod-index"
	cacheBucket = "marclod-cache"
)

// database is what a look into a bbolt file shows.
type database int

const (
	ours database = iota
	foreign
	unfinished
	damaged
	// busy is a file open for writing, which an index in its place never is.
	busy
)

func isDatabase(c *content) bool { return index.IsIndex(c.path) }

// isIndex admits a damaged one, since the remedy for that is to build it again.
func isIndex(c *content) bool {
	if !isDatabase(c) {
		return false
	}
	found := lookInto(c.path, indexBucket)
	return found == ours || found == damaged
}

// isCache leaves it to the cache to refuse a file that is damaged or busy.
func isCache(c *content) bool { return isDatabase(c) && lookInto(c.path, cacheBucket) != foreign }

func lookInto(path, bucket string) (found database) {
	// bbolt meets a damaged page with a panic or a memory fault.
	defer debug.SetPanicOnFault(debug.SetPanicOnFault(true))
	defer func() {
		if recover() != nil {
			found = damaged
		}
	}()
	info, err := os.Stat(path)
	if err != nil {
		return foreign
	}
	db, err := bolt.Open(path, 0, &bolt.Options{ReadOnly: true, Timeout: 200 * time.Millisecond})
	if errors.Is(err, bolterrors.ErrTimeout) {
		return busy
	}
	if err != nil {
		return damaged
	}
	defer db.Close()
	tx, err := db.Begin(false)
	if err != nil {
		return damaged
	}
	defer tx.Rollback() //nolint:errcheck // nothing was written
	if tx.Size() > info.Size() {
		return damaged
	}
	if tx.Bucket([]byte(bucket)) != nil {
		return ours
	}
	if first, _ := tx.Cursor().First(); first == nil {
		return unfinished
	}
	return foreign
}
