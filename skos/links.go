package skos

import (
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

// facts is what a completion needs to know of one record.
type facts struct {
	id, uri string
	// scheme is "" for an entity that is no concept.
	scheme               string
	label, labelLanguage string
	// headingType and headingText are what other records refer to this one by.
	headingType, headingText string
	// captions is a class's place in the hierarchy, in words.
	captions   string
	deprecated bool
	// standsAlone is set for a name or a subdivision, which heads no hierarchy of topics.
	standsAlone bool
	links       []link
}

type relation uint8

const (
	broader relation = iota
	narrower
	related
	replacedBy
)

func (r relation) predicate() rdf.Term {
	return [...]rdf.Term{terms.SKOSBroader, terms.SKOSNarrower, terms.SKOSRelated, terms.DCTIsReplacedBy}[r]
}

var relations = [...]relation{field.Broader: broader, field.Narrower: narrower, field.Related: related}

// link is a reference to another record of the vocabulary.
type link struct {
	relation relation
	tag      string
	// uri is set if the link is written already. Otherwise the number or the heading may lead to one.
	uri, number              string
	headingType, headingText string
	// optional is set if it is no fault that the link leads nowhere.
	optional bool
}

// addReference converts a see-also field.
func (v *conversion) addReference(f *marc.Field, headingType, headingText string) {
	t := v.resolver.Targets(v.rec, f, v.out.Report)
	l := link{relation: relations[field.TracingOf(v.rec, f)], tag: f.Tag, headingType: headingType, headingText: headingText}
	for _, target := range t.Authorities {
		// Of several URIs, the one in this vocabulary is meant.
		if l.uri == "" || v.inScheme(target.Value()) && !v.inScheme(l.uri) {
			l.uri = target.Value()
		}
	}
	if len(t.Identifiers) > 0 {
		// A number with another agency's prefix is not a 001 of this file.
		l.number = strings.TrimSpace(strings.TrimPrefix(t.Identifiers[0], "("+strings.TrimSpace(v.rec.Control("003"))+")"))
	}
	if !v.isConcept || v.choices.Names == "agents" && f.Is("50X", "510", "511", "512", "520") {
		if l.uri == "" {
			v.unconverted(f)
		}
		v.add(terms.RDFSSeeAlso, rdf.IRI(l.uri))
		return
	}
	if l.uri == "" {
		for _, thing := range t.Things {
			v.add(terms.RDFSSeeAlso, thing)
		}
	}
	v.addLink(l)
}

func (v *conversion) addLink(l link) {
	if l.uri == "" && l.number == "" && l.headingText == "" {
		return
	}
	if l.uri != "" && l.uri != v.uri {
		v.add(l.relation.predicate(), rdf.IRI(l.uri))
	}
	v.links = append(v.links, l)
}

func (v *conversion) inScheme(u string) bool {
	stem := v.minter.Stem()
	return schemeOf(u, stem) == schemeOf(v.uri, stem)
}
