package schema

import (
	"bytes"
	"encoding/json"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

// JSONLD returns one record as a single nested object in Schema.org's context,
// with plain keys, and names beside IRIs. Values are plain strings and numbers,
// without language tags. It has no "<", and so is safe as it stands in a
// script element of type application/ld+json. The problems are those met in converting.
func (c *Converter) JSONLD(rec *marc.Record) ([]byte, []marc.Problem, error) {
	var out lod.Output
	if err := c.Convert(&out, rec); err != nil {
		return nil, out.Problems, err
	}
	tree := tree{}
	for _, t := range out.Triples() {
		members := tree[t.Subject]
		at := slices.IndexFunc(members, func(m member) bool { return m.property == t.Predicate })
		if at < 0 {
			at, members = len(members), append(members, member{property: t.Predicate})
		}
		members[at].values = append(members[at].values, t.Object)
		tree[t.Subject] = members
	}
	compact := tree.appendMembers([]byte(`{"@context":"https://schema.org",`), out.Subject, nil)
	var indented bytes.Buffer
	err := json.Indent(&indented, compact, "", "  ")
	return indented.Bytes(), out.Problems, err
}

// tree has what is said of each node, in the order in which it was said.
type tree map[rdf.Term][]member

type member struct {
	property rdf.Term
	values   []rdf.Term
}

// appendMembers writes a node's members and the closing brace. The node lies within those in path.
func (t tree) appendMembers(b []byte, node rdf.Term, path []rdf.Term) []byte {
	if node.IsIRI() {
		b = append(appendString(append(b, `"@id":`...), node.Value()), ',')
	}
	if !slices.Contains(path, node) {
		for _, m := range t[node] {
			key := strings.TrimPrefix(m.property.Value(), terms.Schema)
			if m.property == terms.RDFType {
				key = "@type"
			}
			b = append(appendString(b, key), ':')
			if len(m.values) > 1 {
				b = append(b, '[')
			}
			for _, v := range m.values {
				b = append(t.appendValue(b, m.property, v, append(path, node)), ',')
			}
			if len(m.values) > 1 {
				b = append(b[:len(b)-1], "],"...)
			}
		}
	}
	return append(bytes.TrimSuffix(b, []byte(",")), '}')
}

func (t tree) appendValue(b []byte, property, v rdf.Term, path []rdf.Term) []byte {
	switch {
	case property == terms.RDFType:
		return appendString(b, strings.TrimPrefix(v.Value(), terms.Schema))
	case v.Datatype() == xsdInteger:
		return append(b, v.Value()...)
	case v.IsLiteral(), property == url, property == sameAs, property == image, property == genre, property == inDefinedTermSet:
		return appendString(b, v.Value())
	}
	return t.appendMembers(append(b, '{'), v, path)
}

// appendString relies on encoding/json to escape <, > and &.
func appendString(b []byte, s string) []byte {
	quoted, _ := json.Marshal(s) // a string always encodes
	return append(b, quoted...)
}
