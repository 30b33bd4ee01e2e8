package index

import (
	"strings"

	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
)

// A chunk is a row to be sorted: an IRI, a zero byte, an origin, and triples of
// that IRI and the blank nodes beneath it. Sorting brings a subject's chunks together.
//
// Blank nodes from a stream of triples may be anywhere in it, so they are kept
// loose, for Commit to look up. So is what one IRI's entry needs of another IRI.
type origin byte

const (
	fromRecord  origin = iota // about the entity of a MARC record
	fromRDF                   // its links are yet to be noted
	fromFocus                 // about the person or body that an authority record names
	fromMention               // what a MARC record says of anything else
	fromStub                  // what an entry of a dump repeats of another
	// These have no triples.
	linkedTo    // an authority that may be a stub
	linkedAside // the same, and unfit to match: a part of a heading, or of another vocabulary
)

// addChunk takes triples of the owner and of blank nodes beneath it.
func (b *Builder) addChunk(owner rdf.Term, from origin, triples []rdf.Triple) {
	if len(triples) == 0 {
		return
	}
	if from == fromRDF {
		b.noteMentions(owner, triples)
	}
	if b.opts.LabelsOnly {
		if triples = b.forLabels(owner, triples); len(triples) == 0 {
			return
		}
	}
	if owner.IsBlank() {
		b.addLoose(owner, triples)
		return
	}
	b.row = b.dictionary.appendTriples(append(appendNodeKey(b.row[:0], owner), byte(from)), owner, triples)
	b.fail(b.chunks.Add(b.row))
	for i, t := range triples {
		if t.Subject == owner && isWantedElsewhere(t, from) {
			b.addLoose(owner, triples[i:i+1])
		}
	}
}

func isWantedElsewhere(t rdf.Triple, from origin) bool {
	switch roleOf(t.Predicate) {
	case roleForm:
		return true
	case roleSame:
		return from != fromMention && t.Object.IsIRI() && thingOf(t.Object.Value()) != ""
	case roleClass:
		return from == fromRDF && t.Object == terms.FOAFPerson
	}
	return false
}

func (b *Builder) addLoose(owner rdf.Term, triples []rdf.Triple) {
	b.hasLoose = true
	b.row = b.dictionary.appendTriples(appendNodeKey(b.row[:0], owner), owner, triples)
	b.fail(b.loose.Add(b.row))
}

// forLabels drops the triples that no entry needs.
func (b *Builder) forLabels(owner rdf.Term, triples []rdf.Triple) []rdf.Triple {
	kept, described := b.triples[:0], false
	for _, t := range triples {
		switch r := roleOf(t.Predicate); {
		case t.Subject.IsBlank():
			if r == roleForm || r == roleFirst || r == roleClass && typeOfClass(t.Object.Value()) != "" {
				kept = append(kept, t)
			}
		case r == roleNone:
			described = true
		case r != roleElements:
			kept = append(kept, t)
		}
	}
	if described {
		kept = append(kept, rdf.Triple{Subject: owner, Predicate: hintDescribed, Object: rdf.Literal("")})
	}
	b.triples = kept
	return kept
}

// noteMentions marks the IRIs that a file may label only because it links to them.
func (b *Builder) noteMentions(owner rdf.Term, triples []rdf.Triple) {
	for _, t := range triples {
		if !t.Object.IsIRI() || t.Object == owner {
			continue
		}
		r, target, from := roleOf(t.Predicate), t.Object.Value(), linkedTo
		switch atLC := strings.HasPrefix(target, lcAuthorities); {
		case r == roleClass || r == roleScheme || r == roleCollection || t.Predicate == terms.RDFRest:
			continue
		case r == roleFirst && atLC, r == roleFocus, !atLC && strings.HasPrefix(owner.Value(), lcHost):
			from = linkedAside
		case !atLC && !strings.HasSuffix(t.Predicate.Value(), "Match") && !strings.HasSuffix(t.Predicate.Value(), "ExternalAuthority"):
			continue
		}
		b.row = append(appendNodeKey(b.row[:0], t.Object), byte(from))
		b.fail(b.chunks.Add(b.row))
	}
}

// addLinks notes that the triples' objects are linked to from source.
func (b *Builder) addLinks(source rdf.Term, triples []rdf.Triple) {
	if b.opts.LabelsOnly {
		return
	}
	for _, t := range triples {
		if !t.Object.IsIRI() || t.Object == source || t.Predicate == terms.RDFType || t.Object == terms.RDFNil {
			continue
		}
		b.row = b.dictionary.appendListed(appendNodeKey(appendNodeKey(b.row[:0], t.Object), source), t.Predicate)
		b.fail(b.links.Add(b.row))
	}
}

// fits reports whether a triple's names are short enough to be keys.
func fits(t rdf.Triple) bool {
	return len(t.Subject.Value()) <= maxIRI && len(t.Predicate.Value()) <= maxIRI && (t.Object.IsLiteral() || len(t.Object.Value()) <= maxIRI)
}

// unit divides triples that have all their blank nodes with them, such as a
// record's, among the IRIs that own them.
type unit struct {
	// first has the place of a subject's first triple, and next leads on from there.
	first map[rdf.Term]int
	next  []int
	taken []bool
	owned []rdf.Triple
}

// divide calls each for every IRI subject. Blank nodes that hang on none go with main, or else alone.
func (u *unit) divide(main rdf.Term, triples []rdf.Triple, each func(owner rdf.Term, owned []rdf.Triple)) {
	if u.first == nil || len(u.first) > 1000 {
		u.first = map[rdf.Term]int{}
	}
	clear(u.first)
	u.next = append(u.next[:0], make([]int, len(triples))...)
	u.taken = append(u.taken[:0], make([]bool, len(triples))...)
	for i := len(triples) - 1; i >= 0; i-- {
		u.next[i] = u.first[triples[i].Subject] - 1
		u.first[triples[i].Subject] = i + 1
	}
	for _, blanks := range [...]bool{false, true} {
		for i, t := range triples {
			if u.taken[i] || t.Subject.IsBlank() != blanks {
				continue
			}
			owner := t.Subject
			if blanks && !main.IsZero() {
				owner = main
			}
			each(owner, u.gather(t.Subject, triples))
		}
	}
}

func (u *unit) gather(subject rdf.Term, triples []rdf.Triple) []rdf.Triple {
	u.owned = u.owned[:0]
	take := func(subject rdf.Term) {
		for i := u.first[subject] - 1; i >= 0 && !u.taken[i]; i = u.next[i] {
			u.owned, u.taken[i] = append(u.owned, triples[i]), true
		}
	}
	take(subject)
	for i := 0; i < len(u.owned); i++ {
		if object := u.owned[i].Object; object.IsBlank() {
			take(object)
		}
	}
	return u.owned
}
