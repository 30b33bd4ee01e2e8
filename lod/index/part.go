package index

import (
	"bytes"
	"context"
	"slices"

	bolt "go.etcd.io/bbolt"

	"github.com/marclod/marclod/lod/rdf"
)

// maxBeneath bounds the triples of blank nodes that come with some values of a property.
const maxBeneath = 10_000

// Part chooses some of the triples that [Index.Describe] returns.
type Part struct {
	// Subject, unless zero, keeps to one IRI of the document, and the blank nodes beneath it.
	Subject rdf.Term
	// Predicate, unless zero, keeps to the values that Subject has for it. The blank nodes
	// beneath those come too, up to 10,000 triples, and are not counted.
	Predicate rdf.Term
	// Object, unless zero, keeps to that value of Predicate.
	Object rdf.Term
	// Skip triples are passed over, and up to Limit are returned. A Limit of 0 only counts.
	Skip, Limit int
}

// DescribePart returns part of a description, and how many triples there are without
// Skip and Limit. That number may count a triple twice if the input repeats it.
//
// It is for descriptions that may be too large to read whole. The first call for a
// large one skims all of it. Later ones read only where the part is.
func (x *Index) DescribePart(ctx context.Context, uri string, part Part) (triples []rdf.Triple, total int, err error) {
	r := partReader{Part: part, dictionary: &x.dictionary}
	r.Skip, r.Limit = max(r.Skip, 0), max(r.Limit, 0)
	hasPredicate := !part.Predicate.IsZero()
	err = x.viewOutline(ctx, uri, hasPredicate, func(bucket *bolt.Bucket, o *outline) error {
		r.bucket = bucket
		if hasPredicate {
			return r.readValues(ctx, o)
		}
		return r.readPieces(ctx, o)
	})
	if err != nil {
		return nil, 0, err
	}
	if r.piecesRead > 1 {
		r.triples = distinct(r.triples)
	}
	return r.triples, r.total, nil
}

// Parts divides a description by subject and property, and returns the first so many
// parts. Each chooses all the values, so its Limit is their number.
func (x *Index) Parts(ctx context.Context, uri string, limit int) (parts []Part, err error) {
	err = x.viewOutline(ctx, uri, true, func(_ *bolt.Bucket, o *outline) error {
		for _, list := range o.lists[:max(0, min(limit, len(o.lists)))] {
			parts = append(parts, Part{Subject: list.subject, Predicate: list.predicate, Limit: list.values})
		}
		return nil
	})
	return parts, err
}

func (x *Index) viewOutline(
	ctx context.Context, uri string, withLists bool, read func(*bolt.Bucket, *outline) error,
) error {
	if x.stats.LabelsOnly {
		return ErrLabelsOnly
	}
	err := x.view(func(tx *bolt.Tx) error {
		bucket := tx.Bucket([]byte(bucketDescriptions))
		o, err := x.outlineOf(ctx, bucket, uri, withLists)
		if err != nil {
			return err
		}
		return read(bucket, o)
	})
	if err != nil && ctx.Err() != nil {
		return ctx.Err() // which is no damage
	}
	return err
}

// partReader gathers the triples of a part. Skip and Limit count down as it goes.
type partReader struct {
	Part
	dictionary *dictionary
	bucket     *bolt.Bucket

	triples                    []rdf.Triple
	total, beneath, piecesRead int
}

// passOver counts so many triples without reading them, if none is wanted.
func (r *partReader) passOver(n int) bool {
	if r.Limit > 0 && r.Skip < n {
		return false
	}
	r.total += n
	r.Skip = max(r.Skip-n, 0)
	return true
}

// take counts one triple, and reports whether it is wanted.
func (r *partReader) take() bool {
	if r.passOver(1) {
		return false
	}
	r.total++
	r.Limit--
	return true
}

func (r *partReader) open(ctx context.Context, p piece) ([]byte, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	r.piecesRead++
	return verified(p.key, r.bucket.Get(p.key))
}

func (r *partReader) readPieces(ctx context.Context, o *outline) error {
	for _, p := range o.pieces {
		if !r.Subject.IsZero() && p.owner != r.Subject || r.passOver(p.triples) {
			continue
		}
		block, err := r.open(ctx, p)
		if err == nil {
			err = r.readPiece(p, block)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (r *partReader) readPiece(p piece, block []byte) (err error) {
	r.triples = slices.Grow(r.triples, min(r.Limit, p.triples-r.Skip))
	if r.Skip == 0 && p.triples <= r.Limit {
		r.total += p.triples
		r.Limit -= p.triples
		r.triples, err = r.dictionary.readTriples(r.triples, p.owner, block)
		return err
	}
	in := skimmer{rest: block}
	for left := p.triples; !r.passOver(left) && in.next(); left-- {
		if r.take() {
			r.triples = append(r.triples, in.triple(r.dictionary, p.owner))
		}
	}
	return in.err
}

func (r *partReader) readValues(ctx context.Context, o *outline) error {
	place, ok := o.places[[2]rdf.Term{r.Subject, r.Predicate}]
	if !ok {
		return nil
	}
	for _, run := range o.lists[place].runs {
		if r.Object.IsZero() && r.passOver(run.values) {
			continue
		}
		block, err := r.open(ctx, o.pieces[run.piece])
		if err == nil {
			err = r.readRun(run, block)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (r *partReader) readRun(run valueRun, block []byte) error {
	if r.Object.IsZero() {
		r.triples = slices.Grow(r.triples, min(r.Limit, run.values-r.Skip))
	}
	var predicate []byte
	blanks := map[string]bool{}
	in := skimmer{rest: block[run.offset:]}
	for left := run.values; left > 0 && in.next(); {
		if predicate == nil {
			predicate = in.predicate
		}
		if in.subject != nil || !bytes.Equal(in.predicate, predicate) {
			continue
		}
		left--
		if !r.Object.IsZero() && !in.hasObject(r.dictionary, r.Subject, r.Object) {
			continue
		}
		if r.take() {
			r.keep(&in, blanks)
		}
		if r.Object.IsZero() && r.passOver(left) {
			break
		}
	}
	if in.err != nil || len(blanks) == 0 {
		return in.err
	}
	// A blank node's triples follow the first that leads to it, so one pass goes all the way down.
	in = skimmer{rest: block}
	for r.beneath < maxBeneath && in.next() {
		if blanks[string(in.subject)] {
			r.beneath++
			r.keep(&in, blanks)
		}
	}
	return in.err
}

// keep takes the triple in hand, and notes its object if that is a blank node.
func (r *partReader) keep(in *skimmer, blanks map[string]bool) {
	r.triples = append(r.triples, in.triple(r.dictionary, r.Subject))
	if in.object[0] == tagBlank {
		blanks[string(in.object)] = true
	}
}
