// Package rda expresses MARC records in RDA, Resource Description and Access, as
// the RDA Registry publishes it.
//
// A [Converter] turns a bibliographic record into a work, an expression, a
// manifestation and items, and an authority record into the entity that it
// establishes. [Element] finds an element by its readable name, and
// [Ontology] has package lod express a record's links in RDA.
package rda

import (
	"github.com/marclod/marclod/internal/field/meaning"
	"github.com/marclod/marclod/internal/vocab/rdaregistry"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

// Ontology returns RDA: the Registry's canonical elements and its term lists,
// with the Library of Congress's lists of languages and geographic areas. Links
// between concepts are in SKOS.
func Ontology() lod.Ontology { return ontology{} }

type ontology struct{}

func (ontology) FieldProperty(rec *marc.Record, f *marc.Field) rdf.Term {
	link := meaning.Of(rec, f)
	if property := link.Role.CommonProperty(); property != "" {
		return rdf.IRI(property)
	}
	if e := linkElement(link); e != nil {
		return rdf.IRI(e.IRI)
	}
	if link.Role == meaning.Earlier || link.Role == meaning.Later {
		return rdf.IRI(meaning.RelatedConcept.CommonProperty())
	}
	return rdf.IRI(meaning.SeeAlso.CommonProperty())
}

func (ontology) Relationship(rec *marc.Record, f *marc.Field, designation string) rdf.Term {
	d := meaning.Designate(rec, f, designation)
	if d.Property != "" {
		return rdf.IRI(d.Property)
	}
	e := d.Element()
	if e == nil && d.Relator != "" && d.Link.From.IsResource() {
		e = relatorElement(d.Relator, d.Link.To)
	}
	if e == nil {
		return rdf.Term{}
	}
	return rdf.IRI(e.IRI)
}

// relatorElement returns no element whose range excludes the entity.
func relatorElement(code string, to rdaregistry.Entity) *rdaregistry.Element {
	isAgent := to.IsA(rdaregistry.Agent)
	if code == "dpc" && !isAgent {
		return rdaregistry.Lookup(roleElements[meaning.Subject])
	}
	if code == "pbd" {
		return nil // the published map makes the director of a journal its compiler
	}
	e := rdaregistry.Relator(code)
	if e == nil || e.Range == 0 || to.IsA(e.Range) || !isAgent && e.Range == rdaregistry.Place {
		return e
	}
	// Some roles, such as appellant, have an element for each kind of agent and none for all.
	if elements := rdaregistry.RelatorElements(code, to); len(elements) == 1 {
		return elements[0]
	}
	return nil
}

func (ontology) Inverse(property rdf.Term) rdf.Term {
	if !property.IsIRI() {
		return rdf.Term{}
	}
	if e := rdaregistry.Lookup(property.Value()); e != nil && e.Inverse != nil {
		return rdf.IRI(e.Inverse.IRI)
	}
	return rdf.IRI(meaning.CommonInverse(property.Value()))
}

func (ontology) Concept(rec *marc.Record, f *marc.Field, s marc.Subfield) rdf.Term {
	return rdf.IRI(meaning.ConceptOf(rec, f, s).RDA)
}
