// Package bfontology is BIBFRAME as a lod.Ontology. It stands apart from package
// bibframe so that package lod can have it as its default.
package bfontology

//go:generate go run ../../gen/bibframe

import (
	"strings"

	"github.com/marclod/marclod/internal/field/meaning"
	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/internal/vocab/rdaregistry"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

// Ontology uses BIBFRAME's properties, and LC's relators and code lists.
type Ontology struct{}

// FieldProperty returns the property that a field has by its tag.
func (Ontology) FieldProperty(rec *marc.Record, f *marc.Field) rdf.Term {
	role := meaning.Of(rec, f).Role
	if property := roleProperties[role]; property != "" {
		return rdf.IRI(property)
	}
	switch {
	case role == meaning.Superior:
		role = meaning.Broader
	case role == meaning.Subordinate:
		role = meaning.Narrower
	case role.CommonProperty() == "":
		role = meaning.SeeAlso
	}
	return rdf.IRI(role.CommonProperty())
}

// Relationship returns LC's relator for a role, and BIBFRAME's property for a
// relationship between resources.
func (Ontology) Relationship(rec *marc.Record, f *marc.Field, designation string) rdf.Term {
	d := meaning.Designate(rec, f, designation)
	switch {
	case d.Property != "":
		return rdf.IRI(d.Property)
	case d.Relator != "":
		return rdf.IRI(codes.Relators.URI(d.Relator))
	}
	switch e := d.Element(); {
	case e != nil && d.Link.From.IsResource() && d.Link.To.IsResource() && strings.HasPrefix(e.Label, "has related "):
		return rdf.IRI(roleProperties[meaning.Related])
	case e != nil:
		return rdf.IRI(nearestCounterpart(e))
	}
	return rdf.Term{}
}

func nearestCounterpart(e *rdaregistry.Element) string {
	if property := counterpart(e.Alias); property != "" {
		return property
	}
	for _, broader := range e.Broader {
		if property := nearestCounterpart(broader); property != "" {
			return property
		}
	}
	// BIBFRAME has no expressions, and their elements have fewer super-properties than those of works.
	if stem, ok := strings.CutSuffix(e.Alias, "Expression"); ok && e.Domain == rdaregistry.Expression {
		if twin := rdaregistry.Lookup("rdaw" + stem[len("rdae"):] + "Work"); twin != nil {
			return nearestCounterpart(twin)
		}
	}
	return ""
}

// Inverse returns the declared inverse of a BIBFRAME, MADS or SKOS property;
// that of a symmetric property is itself.
func (Ontology) Inverse(property rdf.Term) rdf.Term {
	if !property.IsIRI() {
		return rdf.Term{}
	}
	if inverse := inverseOf(property.Value()); inverse != "" {
		return rdf.IRI(inverse)
	}
	switch property.Value() {
	case roleProperties[meaning.Earlier]:
		return rdf.IRI(roleProperties[meaning.Later])
	case roleProperties[meaning.Later]:
		return rdf.IRI(roleProperties[meaning.Earlier])
	}
	return rdf.IRI(meaning.CommonInverse(property.Value()))
}

// Concept returns the member of LC's list, or for 340-348 the RDA Registry's,
// that a subfield names.
func (Ontology) Concept(rec *marc.Record, f *marc.Field, s marc.Subfield) rdf.Term {
	return rdf.IRI(meaning.ConceptOf(rec, f, s).BIBFRAME)
}
