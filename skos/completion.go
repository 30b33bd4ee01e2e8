package skos

import (
	"cmp"
	"strings"

	"github.com/marclod/marclod/internal/files/arena"
	"github.com/marclod/marclod/internal/text/naco"
	"github.com/marclod/marclod/internal/text/stablehash"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/marc"
)

// completion remembers a few dozen bytes of each record, and its URI and label.
// None of it has pointers, so that the collector has nothing to scan.
type completion struct {
	converter *Converter
	text      arena.Strings
	concepts  arena.List[concept]
	pending   arena.List[pendingLink]
	// byKey finds a concept by the hash of its URI, its 001, or its heading.
	byKey   map[stablehash.Hash]index
	schemes []scheme
	// schemeAt finds the schemes by their IRIs.
	schemeAt map[string]index
	files    []string
	// twins pairs each record that repeats a URI with the concept that had it first.
	twins [][2]index
	key   []byte
}

// index is a place in a list, or none.
type index int32

const none index = -1

type concept struct {
	// uri lacks the IRI of the scheme, if it begins with that and inScheme is set.
	uri, id, label arena.Ref
	offset         int64
	record         int32
	file, scheme   index
	// sameHeading is the concept before this one with the same heading key.
	sameHeading                       index
	inScheme, deprecated, standsAlone bool
	// repeats is set if an earlier record has the URI, and stands for this one.
	repeats bool
}

type pendingLink struct {
	// target is the URI if the link is written already, and otherwise the heading, for messages.
	target              arena.Ref
	byNumber, byHeading stablehash.Hash
	from                index
	tag                 [3]byte
	relation            relation
	written, optional   bool
	// crossesSchemes is set for a heading, such as a name, that another vocabulary may hold.
	crossesSchemes bool
}

type scheme struct {
	iri, language string
	size          int
}

func newCompletion(c *Converter) *completion {
	return &completion{converter: c, byKey: map[stablehash.Hash]index{}, schemeAt: map[string]index{}}
}

func (c *completion) Convert(out *lod.Output, rec *marc.Record) (func(marc.Position), error) {
	f, err := c.converter.convert(out, rec)
	if err != nil {
		return nil, err
	}
	return func(at marc.Position) { c.remember(f, at) }, nil
}

func uriKey(u string) stablehash.Hash { return stablehash.New().Add("uri").Add(u) }

func numberKey(scheme, id string) stablehash.Hash {
	return stablehash.New().Add("001").Add(scheme).Add(id)
}

func (c *completion) headingKey(headingType, heading string) stablehash.Hash {
	h := stablehash.New().Add(headingType)
	if strings.HasPrefix(headingType, "number") {
		return h.Add(heading) // punctuation counts in a class number
	}
	c.key = naco.AppendKey(c.key[:0], heading)
	return h.Add(string(c.key))
}

func (c *completion) find(key stablehash.Hash) index {
	if at, ok := c.byKey[key]; ok {
		return at
	}
	return none
}

func (c *completion) concept(at index) *concept { return c.concepts.At(int(at)) }

func (c *completion) remember(f *facts, position marc.Position) {
	if len(c.files) == 0 || c.files[len(c.files)-1] != position.File {
		c.files = append(c.files, position.File)
	}
	self := index(c.concepts.Len())
	local, inScheme := strings.CutPrefix(f.uri, f.scheme)
	entry := concept{
		uri: c.text.Add(local), inScheme: inScheme && f.scheme != "", id: c.text.Add(f.id), label: c.text.Add(cmp.Or(f.label, f.headingText)),
		offset: position.Offset, record: int32(position.Record), file: index(len(c.files) - 1),
		scheme: c.schemeIndex(f), sameHeading: none, deprecated: f.deprecated, standsAlone: f.standsAlone,
	}
	if first := c.find(uriKey(f.uri)); first != none {
		entry.repeats, c.twins, self = true, append(c.twins, [2]index{self, first}), first
	} else if c.byKey[uriKey(f.uri)] = self; entry.scheme != none {
		c.schemes[entry.scheme].size++
		key := c.headingKey(f.headingType, f.headingText)
		entry.sameHeading, c.byKey[key] = c.find(key), self
		// A 001 that the URI is made of needs no key: a link by that number has the URI already.
		if f.id != "" && !strings.HasSuffix(f.uri, "/"+f.id) {
			c.byKey[numberKey(f.scheme, f.id)] = self
		}
		if f.captions != "" {
			c.rememberCaptions(f, self)
		}
	}
	c.concepts.Append(entry)
	for _, l := range f.links {
		c.pending.Append(c.pend(self, f, l))
	}
}

// rememberCaptions lets a path of captions find a class, unless two classes share it.
func (c *completion) rememberCaptions(f *facts, self index) {
	key := c.headingKey(captionsType(f.headingType), f.captions)
	if _, shared := c.byKey[key]; shared {
		self = none
	}
	c.byKey[key] = self
}

func (c *completion) pend(from index, f *facts, l link) pendingLink {
	p := pendingLink{from: from, relation: l.relation, optional: l.optional, written: l.uri != ""}
	if copy(p.tag[:], l.tag); p.written {
		p.target = c.text.Add(l.uri)
		return p
	}
	p.byHeading = c.headingKey(l.headingType, l.headingText)
	if known := c.find(p.byHeading); known != none && c.text.Get(c.concept(known).label) == l.headingText {
		p.target = c.concept(known).label // most headings need no second copy
	} else {
		p.target = c.text.Add(cmp.Or(l.headingText, l.number))
	}
	if l.number != "" {
		p.byNumber = numberKey(f.scheme, l.number)
	}
	switch l.headingType {
	case "00", "10", "11", "30", "51", "u00", "u10", "u15", "u20", "u30", "u40":
		p.crossesSchemes = true
	}
	return p
}

func (c *completion) schemeIndex(f *facts) index {
	if f.scheme == "" {
		return none
	}
	at, ok := c.schemeAt[f.scheme]
	if !ok {
		at = index(len(c.schemes))
		c.schemes = append(c.schemes, scheme{iri: strings.Clone(f.scheme)})
		c.schemeAt[c.schemes[at].iri] = at
	}
	if s := &c.schemes[at]; s.language == "" {
		s.language = strings.Clone(f.labelLanguage)
	}
	return at
}
