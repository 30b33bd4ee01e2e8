package description

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/mapping"
	"github.com/marclod/marclod/internal/text/naco"
	"github.com/marclod/marclod/internal/text/stablehash"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
)

const maxKey = 160

// Key returns the readable part of an IRI made from headings: "austen_jane-1775-1817".
// Headings get one key just when their NACO forms agree.
func Key(headings ...string) string {
	var stack [2 * maxKey]byte
	key := stack[:0]
	for _, heading := range headings {
		if heading == "" {
			continue
		}
		if len(key) > 0 {
			key = append(key, '.')
		}
		start := len(key)
		if key = naco.AppendKey(key, heading); len(key) == start { // nothing but punctuation
			key = stablehash.New().Add(heading).Append(key)
		}
	}
	for i, c := range key {
		switch c {
		case ' ':
			key[i] = '-'
		case ',':
			key[i] = '_'
		case '|':
			key[i] = '~'
		}
	}
	if len(key) > maxKey {
		whole, end := stablehash.New().Add(string(key)), maxKey
		for !utf8.RuneStart(key[end]) {
			end--
		}
		key = whole.Append(append(key[:end], '.'))
	}
	return string(key)
}

// Distinct returns a short mark of an identifier, to keep apart what has one heading.
func Distinct(identifier string) string {
	if identifier == "" {
		return ""
	}
	return stablehash.New().Add(identifier).String()
}

// Identity returns the first of the heading's links, or "".
func (h *Heading) Identity() string { return cmp.Or(h.identity, firstLink(h.Targets)) }

func firstLink(h lod.Targets) string {
	switch {
	case len(h.Authorities) > 0:
		return h.Authorities[0].Value()
	case len(h.Things) > 0:
		return h.Things[0].Value()
	case len(h.Identifiers) > 0:
		return h.Identifiers[0]
	}
	return ""
}

// NameKey returns the key of the agent's heading.
func (a *Agent) NameKey() string {
	// NACO does not tell "1900-" from "-1900". The key is in minted IRIs, so it goes by the text and not by how well we read it.
	if field.BeginsWithDeath(a.Dates) {
		return Key(a.Label.String(), "d")
	}
	return Key(a.Label.String())
}

// Selves returns the IRIs of the agent itself, and those of authority records about it.
func (a *Agent) Selves() (selves, records []rdf.Term) { return mapping.Selves(a.Targets) }

// PlaceSelves is [Agent.Selves] for a place. The GND has one URI for a place and its record.
func (s *Subject) PlaceSelves() (selves, records []rdf.Term) {
	selves = slices.Clone(s.Things)
	for _, authority := range s.Authorities {
		if field.IsThingItself(authority.Value()) {
			selves = append(selves, authority)
		} else {
			records = append(records, authority)
		}
	}
	return selves, records
}

// Key returns the key of the subject within its vocabulary.
func (s *Subject) Key() string {
	switch s.Kind {
	case Class: // every mark counts in a notation
		return Key(s.Scheme, s.Label.String(), classMark(s.Label.String()), Distinct(s.Identity()))
	case Name:
		return strings.TrimPrefix(Key(s.Scheme)+"."+s.Agent.NameKey(), ".") + strings.TrimSuffix("."+Distinct(s.Identity()), ".")
	case Genre:
		return Key(s.Scheme, "genre", s.Label.String(), Distinct(s.Identity()))
	}
	return Key(s.Scheme, s.Label.String(), Distinct(s.Identity()))
}

func classMark(notation string) string {
	if strings.Trim(notation, "0123456789.ABCDEFGHIJKLMNOPQRSTUVWXYZ") == "" {
		return ""
	}
	return Distinct(notation)
}
