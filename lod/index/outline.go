package index

import (
	"bytes"
	"context"

	bolt "go.etcd.io/bbolt"

	"github.com/marclod/marclod/lod/rdf"
)

// largeDescription is the size in bytes from which an outline is remembered.
const largeDescription = 16 << 10

// outline says where the triples of a description are. The file does not: a large
// description is in pieces, and any of them may have any property.
type outline struct {
	pieces []piece
	// lists are in the order of their first values.
	lists []valueList
	// places has the place in lists of a subject and a property.
	places map[[2]rdf.Term]int
}

// piece is one row of a description.
type piece struct {
	key     []byte
	owner   rdf.Term
	triples int
}

// valueList is the values that one IRI has for one property.
type valueList struct {
	subject, predicate rdf.Term
	values             int
	runs               []valueRun
}

// valueRun is the values in one piece, of which the first is at the offset.
type valueRun struct{ piece, offset, values int }

// outlineOf finds the lists of a small description only if asked to.
func (x *Index) outlineOf(ctx context.Context, bucket *bolt.Bucket, uri string, withLists bool) (*outline, error) {
	if known, ok := x.outlines.Known(documentOf(uri) + "#"); ok {
		return known, nil
	}
	prefixes := x.prefixesOf(bucket, uri)
	if !isLarge(bucket.Cursor(), prefixes) {
		return x.makeOutline(ctx, bucket, prefixes, withLists)
	}
	return x.outlines.Get(ctx, string(prefixes[len(prefixes)-1]), func() (*outline, int, error) {
		o, err := x.makeOutline(ctx, bucket, prefixes, true)
		weight := len(o.pieces)
		for _, list := range o.lists {
			weight += 4 + len(list.runs) // a list takes the room of several runs
		}
		return o, weight, err
	})
}

func isLarge(cursor *bolt.Cursor, prefixes [][]byte) bool {
	size := 0
	for _, prefix := range prefixes {
		for key, value := cursor.Seek(prefix); bytes.HasPrefix(key, prefix); key, value = cursor.Next() {
			size += len(value)
			if size >= largeDescription {
				return true
			}
		}
	}
	return false
}

func (x *Index) makeOutline(
	ctx context.Context, bucket *bolt.Bucket, prefixes [][]byte, withLists bool,
) (*outline, error) {
	o := &outline{}
	if withLists {
		o.places = map[[2]rdf.Term]int{}
	}
	for _, prefix := range prefixes {
		err := scan(bucket, prefix, func(key, block []byte) error {
			if err := ctx.Err(); err != nil {
				return err
			}
			return o.addPiece(&x.dictionary, key, block)
		})
		if err != nil {
			return o, err
		}
	}
	return o, nil
}

func (o *outline) addPiece(d *dictionary, key, block []byte) error {
	name, _, _ := bytes.Cut(key, []byte{0})
	p := piece{key: bytes.Clone(key), owner: nodeOf(name)}
	// The list of the triple before is most often that of the next.
	var predicate []byte
	var list *valueList
	in := skimmer{rest: block}
	for offset := 0; in.next(); offset = len(block) - len(in.rest) {
		p.triples++
		if o.places == nil || in.subject != nil {
			continue
		}
		if !bytes.Equal(in.predicate, predicate) {
			predicate, list = in.predicate, o.list(p.owner, in.decode(d, in.predicate, rdf.Term{}))
		}
		list.add(len(o.pieces), offset)
	}
	o.pieces = append(o.pieces, p)
	return in.err
}

// list returns a pointer that holds until the next call.
func (o *outline) list(subject, predicate rdf.Term) *valueList {
	place, ok := o.places[[2]rdf.Term{subject, predicate}]
	if !ok {
		place = len(o.lists)
		o.places[[2]rdf.Term{subject, predicate}] = place
		o.lists = append(o.lists, valueList{subject: subject, predicate: predicate})
	}
	return &o.lists[place]
}

func (l *valueList) add(piece, offset int) {
	if len(l.runs) == 0 || l.runs[len(l.runs)-1].piece != piece {
		l.runs = append(l.runs, valueRun{piece: piece, offset: offset})
	}
	l.runs[len(l.runs)-1].values++
	l.values++
}
