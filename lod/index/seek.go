package index

import (
	"bytes"
	"errors"

	bolt "go.etcd.io/bbolt"
)

var errOutOfOrder = errors.New("its keys are out of order")

// seek is cursor.Seek for a search whose answer may be "nothing". A damaged key
// sends the search astray, and could so hide a label or its namesake. The place
// is right if the rows on both sides of it are sound and in order.
func seek(cursor *bolt.Cursor, target []byte) (key, value []byte, err error) {
	key, value = cursor.Seek(target)
	var before, content []byte
	if key == nil {
		before, content = cursor.Last()
	} else {
		before, content = cursor.Prev()
	}
	if before != nil {
		if _, err := verified(before, content); err != nil {
			return nil, nil, err
		}
		if bytes.Compare(before, target) >= 0 {
			return nil, nil, errOutOfOrder
		}
	}
	if key == nil {
		return nil, nil, nil
	}
	if _, err := verified(key, value); err != nil {
		return nil, nil, err
	}
	if bytes.Compare(key, target) < 0 {
		return nil, nil, errOutOfOrder
	}
	if before == nil {
		cursor.First()
	} else {
		cursor.Next()
	}
	return key, value, nil
}
