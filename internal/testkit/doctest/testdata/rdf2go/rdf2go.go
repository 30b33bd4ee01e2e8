// Package rdf2go stands in for github.com/deiu/rdf2go. It has the signatures that the manual uses.
package rdf2go

import "fmt"

type Term interface{ String() string }

type term string

func (t term) String() string { return string(t) }

func NewResource(iri string) Term  { return term("<" + iri + ">") }
func NewBlankNode(id string) Term  { return term("_:" + id) }
func NewLiteral(value string) Term { return term(fmt.Sprintf("%q", value)) }

func NewLiteralWithLanguage(value, language string) Term {
	return term(fmt.Sprintf("%q@%s", value, language))
}

func NewLiteralWithDatatype(value string, datatype Term) Term {
	return term(fmt.Sprintf("%q^^%s", value, datatype))
}

type Graph struct{}

func (*Graph) AddTriple(s, p, o Term) { fmt.Println(s, p, o) }
