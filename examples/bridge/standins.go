package main

import (
	"fmt"
	"strings"
)

// Record stands in for that of boutros/marc.
type Record struct {
	Leader     string
	CtrlFields []CField
	DataFields []DField
}

// CField stands in for a control field of boutros/marc.
type CField struct{ Tag, Value string }

// DField stands in for a data field of boutros/marc.
type DField struct {
	Tag, Ind1, Ind2 string
	SubFields       []SubField
}

// SubField stands in for a subfield of boutros/marc.
type SubField struct{ Code, Value string }

// Term stands in for that of rdf2go.
type Term interface{ String() string }

type term string

func (t term) String() string { return string(t) }

// NewResource stands in for that of rdf2go.
func NewResource(iri string) Term { return term("<" + iri + ">") }

// NewBlankNode stands in for that of rdf2go.
func NewBlankNode(label string) Term { return term("_:" + label) }

// NewLiteral stands in for that of rdf2go.
func NewLiteral(value string) Term { return term(fmt.Sprintf("%q", value)) }

// NewLiteralWithLanguage stands in for that of rdf2go.
func NewLiteralWithLanguage(value, language string) Term {
	return term(fmt.Sprintf("%q@%s", value, language))
}

// NewLiteralWithDatatype stands in for that of rdf2go.
func NewLiteralWithDatatype(value string, datatype Term) Term {
	return term(fmt.Sprintf("%q^^%s", value, datatype))
}

// Graph stands in for that of rdf2go.
type Graph struct{ lines strings.Builder }

// AddTriple adds a triple, even if the graph has it.
func (g *Graph) AddTriple(s, p, o Term) { fmt.Fprintln(&g.lines, s, p, o, ".") }

// String returns a line for each triple.
func (g *Graph) String() string { return g.lines.String() }
