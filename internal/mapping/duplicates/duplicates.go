// Package duplicates finds the records of a run that have the IRI of an earlier
// one. It keeps a hash of each IRI, in about 16 bytes.
package duplicates

import (
	"cmp"
	"fmt"
	"hash/maphash"
	"slices"
	"strconv"

	"github.com/marclod/marclod/marc"
)

const (
	codeDuplicateURI = "duplicate-uri"
	codeUnchecked    = "duplicates-unchecked"
)

// maxRemembered bounds the memory of a Finder at 180 MB. Among that many IRIs,
// two have one hash by chance in one run of 300,000.
const maxRemembered = 10_000_000

// Finder remembers IRIs. The zero value works.
type Finder struct {
	seed  maphash.Seed
	seen  *set
	limit int // 0 is maxRemembered
	// stretches turn the ordinal of a record in the run back into its place in a file.
	stretches  []stretch
	last       marc.Position
	ordinal    uint32
	remembered int
	isFull     bool
}

// stretch is the records of one file. The ordinal of each is its number plus before.
type stretch struct {
	file   string
	before uint32
}

// Add takes the next record's IRI and 001, and returns the problem to report, if there is one.
func (f *Finder) Add(iri, id string, at marc.Position) (marc.Problem, bool) {
	if f.seen == nil {
		f.seed, f.seen = maphash.MakeSeed(), new(set)
	}
	hash := maphash.String(f.seed, iri)
	problem := marc.Problem{Position: at, ID: id, Outcome: marc.Noted}
	if earlier, ok := f.seen.get(hash); ok {
		problem.Code, problem.Message = codeDuplicateURI, f.explain(iri, id, at, earlier)
		return problem, true
	}
	switch {
	case f.remembered < cmp.Or(f.limit, maxRemembered):
		f.seen.put(hash, f.ordinalOf(at))
		f.remembered++
	case !f.isFull:
		f.isFull = true
		problem.Code = codeUnchecked
		problem.Message = fmt.Sprintf("from here on, URIs are compared only with those of the first %d records", f.remembered)
		return problem, true
	}
	return marc.Problem{}, false
}

// IsDuplicate reports a problem of the kind that a Finder reports. A model that
// finds those too, as SKOS does, need not be heard beside it.
func IsDuplicate(p marc.Problem) bool { return p.Code == codeDuplicateURI }

func (f *Finder) ordinalOf(at marc.Position) uint32 {
	if len(f.stretches) == 0 || at.File != f.last.File || at.Record <= f.last.Record {
		f.stretches = append(f.stretches, stretch{at.File, f.ordinal})
	}
	f.last = at
	f.ordinal = f.stretches[len(f.stretches)-1].before + uint32(max(at.Record, 1))
	return f.ordinal
}

func (f *Finder) explain(iri, id string, at marc.Position, earlier uint32) string {
	next, _ := slices.BinarySearchFunc(f.stretches, earlier, func(s stretch, ordinal uint32) int {
		return cmp.Compare(s.before, ordinal)
	})
	in := f.stretches[next-1]
	var inFile, advice string
	if in.file != at.File {
		inFile = " of " + in.file
	}
	if id != "" {
		advice = "; if they are different, give them different URIs: with a profile such as '{003}/{001}', " +
			"or with another base for each file"
	}
	number := strconv.Itoa(int(earlier - in.before))
	return "the URI " + iri + " is also that of record " + number + inFile + ", so the two become one resource" + advice
}
