package index

import (
	"bytes"
	"cmp"
	"context"
	"encoding/binary"
	"encoding/hex"
	"encoding/json"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/files/extsort"
	"github.com/marclod/marclod/internal/mapping/duplicates"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
)

const bucketLoose = "loose"

// commit is the state of one call of Commit.
type commit struct {
	*Builder
	ctx context.Context
	// scratch has the loose triples; it is nil if there are none.
	out, scratch *store
	// record stands in for scratch when the entries of one record are made in memory.
	record []rdf.Triple
	// reached has the keys of the blank nodes that hang on an IRI.
	labels, words, reached extsort.Sorter
	language               string

	subject    subject
	key, value []byte
	steps      int

	classes, properties map[rdf.Term]int
	schemes             map[string]*Scheme
}

// Commit writes the index and puts it in the place of the old one. If it fails,
// or ctx ends, the old one is left whole. Either way the Builder is spent.
func (b *Builder) Commit(ctx context.Context) (Stats, error) {
	defer b.Discard()
	if b.err != nil {
		return Stats{}, b.err
	}
	b.stats.Languages, b.stats.Vocabularies, b.stats.Types = map[string]int{}, map[string]int{}, map[string]int{}
	c := &commit{
		Builder: b, ctx: ctx, labels: b.newSorter(), words: b.newSorter(), reached: b.newSorter(),
		classes: map[rdf.Term]int{}, properties: map[rdf.Term]int{}, schemes: map[string]*Scheme{},
	}
	c.language = b.labelLanguage()
	defer c.close()
	for _, step := range []func() error{c.complete, c.storeLoose, c.storeSubjects, c.storeOrphans, c.storeSorted, c.storeMeta} {
		if err := cmp.Or(step(), b.err, ctx.Err()); err != nil {
			return Stats{}, err
		}
	}
	return b.stats, c.out.file.Commit()
}

func (b *Builder) labelLanguage() string {
	language, _ := field.ParseLanguage(cmp.Or(b.opts.Language, "en")) // newBuilder has checked it
	return language
}

func (c *commit) close() {
	for _, sorter := range []*extsort.Sorter{&c.labels, &c.words, &c.reached} {
		_ = sorter.Close() // nothing in it is wanted
	}
	for _, s := range []*store{c.out, c.scratch} {
		if s != nil {
			s.discard()
		}
	}
}

// drain passes on a sorter's rows until something fails, and closes it.
func (c *commit) drain(sorter *extsort.Sorter, each func(row []byte) error) error {
	err := sorter.Each(func(row []byte) error {
		if c.steps++; c.steps%1024 == 0 {
			c.fail(c.ctx.Err())
		}
		if c.err != nil {
			return c.err
		}
		return each(row)
	})
	return cmp.Or(err, sorter.Close())
}

func (c *commit) complete() error {
	completion, fallback := c.completion, c.fallback
	c.completion, c.fallback = nil, nil
	if err := c.finishModel(completion); err != nil || fallback == nil {
		return err
	}
	return c.finishModel(fallback)
}

func (c *commit) finishModel(completion lod.Completion) error {
	return completion.Finish(c.ctx, func(out *lod.Output) error {
		for _, p := range out.Problems {
			if !duplicates.IsDuplicate(p) {
				c.report(p)
			}
		}
		triples := slices.DeleteFunc(slices.Clone(out.Triples()), func(t rdf.Triple) bool { return !fits(t) })
		c.unit.divide(rdf.Term{}, triples, func(owner rdf.Term, owned []rdf.Triple) { c.addChunk(owner, fromRDF, owned) })
		return c.err
	})
}

func (c *commit) storeLoose() (err error) {
	if !c.hasLoose {
		return nil
	}
	if c.scratch, err = createStore(c.path); err != nil {
		return err
	}
	var serial uint64
	err = c.drain(&c.loose, func(row []byte) error {
		end := bytes.IndexByte(row, 0) + 1
		serial++
		c.key = binary.BigEndian.AppendUint64(append(c.key[:0], row[:end]...), serial)
		return c.scratch.put(bucketLoose, c.key, row[end:])
	})
	return cmp.Or(err, c.scratch.flush())
}

// appendLoose appends the loose triples of a node.
func (c *commit) appendLoose(triples []rdf.Triple, of rdf.Term) []rdf.Triple {
	if c.record != nil {
		return append(triples, c.looseInRecord(of)...)
	}
	if c.scratch != nil {
		c.fail(c.scratch.scan(bucketLoose, appendNodeKey(nil, of), func(_, block []byte) (err error) {
			triples, err = c.dictionary.readTriples(triples, of, block)
			return err
		}))
	}
	return triples
}

func (c *commit) storeSubjects() (err error) {
	if c.out, err = createStore(c.path); err != nil {
		return err
	}
	err = c.drain(&c.chunks, func(row []byte) error {
		name, rest, _ := bytes.Cut(row, []byte{0})
		if string(name) != c.subject.iri.Value() {
			c.endSubject()
			c.subject.begin(nodeOf(name))
		}
		return c.takeChunk(origin(rest[0]), rest[1:])
	})
	if err == nil {
		c.endSubject()
	}
	return err
}

// storeOrphans keeps, for the dump, the blank nodes that hang on no IRI.
func (c *commit) storeOrphans() error {
	if c.scratch == nil || c.opts.LabelsOnly {
		return nil
	}
	// Each node's key, if it was reached, sorts just before its rows.
	for from, more := []byte("_:"), true; more; {
		bucket, err := c.scratch.bucket(bucketLoose)
		if err != nil {
			return err
		}
		cursor := bucket.Cursor()
		key, value := cursor.Seek(from)
		for n := 0; n < 1<<18 && bytes.HasPrefix(key, []byte("_:")); n++ {
			c.row = append(append(c.row[:0], key...), value[:len(value)-4]...)
			c.fail(c.reached.Add(c.row))
			key, value = cursor.Next()
		}
		from, more = bytes.Clone(key), bytes.HasPrefix(key, []byte("_:"))
		if err := cmp.Or(c.err, c.ctx.Err(), c.scratch.remap()); err != nil {
			return err
		}
	}
	var reached []byte
	return c.drain(&c.reached, func(row []byte) (err error) {
		name, rest, _ := bytes.Cut(row, []byte{0})
		if len(rest) == 0 {
			reached = append(reached[:0], name...)
		} else if !bytes.Equal(name, reached) {
			c.triples, err = c.dictionary.readTriples(c.triples[:0], nodeOf(name), rest[8:])
			c.count(c.triples)
			err = cmp.Or(err, c.out.put(bucketDescriptions, row[:len(name)+9], rest[8:]))
		}
		return err
	})
}

func (c *commit) storeSorted() error {
	// A row of labels is its key, its value, and the length of the key.
	err := c.drain(&c.labels, func(row []byte) error {
		end := len(row) - 2
		n := binary.BigEndian.Uint16(row[end:])
		return c.out.put(bucketLabels, row[:n], row[n:end])
	})
	if err == nil {
		err = c.drain(&c.words, func(row []byte) error { return c.out.put(bucketWords, row, nil) })
	}
	if err == nil {
		err = c.drain(&c.links, func(row []byte) error { return c.out.put(bucketLinks, row, nil) })
	}
	if err == nil {
		err = c.drain(&c.numbers, func(row []byte) error { return c.out.put(bucketNumbers, row, nil) })
	}
	return err
}

func (c *commit) storeMeta() error {
	for _, name := range []string{bucketLabels, bucketWords, bucketNodes, bucketDescriptions, bucketLinks} {
		if _, err := c.out.bucket(name); err != nil {
			return err
		}
	}
	if err := c.out.flush(); err != nil {
		return err
	}
	var m meta
	for _, t := range c.dictionary.terms {
		m.Dictionary = append(m.Dictionary, t.Value())
	}
	c.out.digest.Write([]byte(strings.Join(m.Dictionary, " ")))
	c.stats.Digest = hex.EncodeToString(c.out.digest.Sum(nil)[:16])
	c.stats.Classes, c.stats.Properties = byIRI(c.classes), byIRI(c.properties)
	for _, iri := range slices.Sorted(maps.Keys(c.schemes)) {
		c.stats.Schemes = append(c.stats.Schemes, *c.schemes[iri])
	}
	m.Stats = c.stats
	text, err := json.Marshal(m)
	if err == nil {
		err = cmp.Or(c.out.put(bucketMeta, []byte("content"), text), c.out.put(bucketMeta, []byte("version"), []byte(strconv.Itoa(formatVersion))))
	}
	if err != nil {
		return err
	}
	return c.out.finish()
}

func byIRI(counts map[rdf.Term]int) map[string]int {
	named := make(map[string]int, len(counts))
	for t, n := range counts {
		named[t.Value()] = n
	}
	return named
}
