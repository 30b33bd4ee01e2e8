package rda

import (
	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/field/meaning"
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/mapping"
	"github.com/marclod/marclod/internal/vocab/codes"
	reg "github.com/marclod/marclod/internal/vocab/rdaregistry"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
)

// vocabulary is the source of a heading.
type vocabulary struct {
	scheme   rdf.Term
	language string
}

func (c *Conversion) vocabularyOf(f Field) vocabulary {
	source := field.VocabularyOf(c.Record, f.Field)
	code := source.Code()
	if c.isAuthority {
		code = source.Named
	}
	v := vocabulary{scheme: rdf.IRI(codes.SubjectSchemes.URI(code)), language: c.read.LanguageOf(source)}
	if v.scheme.IsZero() {
		v.scheme = listed(codes.GenreFormSchemes, Field{}, code)
	}
	return v
}

func convertSubject(c *Conversion, f Field) {
	class, v := meaning.Of(c.Record, f.Field).To, c.vocabularyOf(f)
	links := c.links(f)
	if class != 0 && !field.IsSubdivided(f.Field) {
		n := c.headingNode(f, class, links, v.scheme)
		c.relateSubjects(f, registry().entities[class].subject, n.class, n)
		return
	}
	// The whole heading is a concept.
	c.relateSubjects(f, named("rdaw:subject"), 0, c.concepts(f, links, v)...)
	if class != 0 {
		n := c.headingNode(f.without(field.Subdivisions+"6"), class, mapping.Links{}, v.scheme)
		for _, part := range links.Parts {
			if part.Referent == field.FirstPart {
				n.identify(lod.Targets{Authorities: []rdf.Term{part.IRI}})
			}
		}
		c.Work.link(registry().entities[class].subject, n)
	}
	for form := range f.All('v') {
		c.Work.link(named("rdaw:categoryOfWork"), c.mintConcept(Field{Language: f.Language}, isbd.Element(form), isbd.MintedForm(isbd.Element(form)), v))
	}
}

// convertSubjectChain converts 689, unless a standard field has the same subject.
func convertSubjectChain(c *Conversion, f Field) {
	switch subject := field.ChainSubject(f.Field); {
	case field.ClosesChain(f.Field), subject != nil && c.read.RepeatsSubject(subject):
		c.converted()
		c.tookTargets = true
	case subject.Is("655"):
		convertGenre(c, Field{subject, f.Language})
	case subject != nil:
		convertSubject(c, Field{subject, f.Language})
	}
}

// relateSubjects states the field's own element whatever else it designates.
func (c *Conversion) relateSubjects(f Field, e *element, class reg.Entity, subjects ...Node) {
	if !field.HasAny(f.Field, "4e") {
		for _, subject := range subjects {
			c.Work.link(e, subject)
		}
		return
	}
	designated := c.designated(f, class)
	for _, subject := range subjects {
		c.Work.link(e, subject)
		c.relateAll(f, subject, designated, e.Element)
	}
}

func convertGenre(c *Conversion, f Field) {
	designated, isOfCopy := c.designated(f, 0), f.Has('5')
	for _, concept := range c.concepts(f, c.links(f), c.vocabularyOf(f)) {
		if isOfCopy {
			c.Item(f).link(named("rdai:categoryOfItem"), concept)
		} else {
			c.relateAll(f, concept, designated, named("rdaw:categoryOfWork").Element)
		}
	}
}

// concepts returns a node for each URI of a heading, or else one that is minted.
func (c *Conversion) concepts(f Field, links mapping.Links, v vocabulary) []Node {
	t, pages := mapping.Sort(links.Targets)
	var nodes []Node
	for iri := range allIRIs(t) {
		nodes = append(nodes, c.Node(iri))
	}
	// Only a concept's own vocabulary can say which label is preferred.
	property := terms.RDFSLabel
	if len(nodes) == 0 {
		concept := c.mintConcept(f, c.label(f), c.mintedLabel(f), v)
		if concept.IsZero() {
			return nil
		}
		nodes, property = append(nodes, concept), terms.SKOSAltLabel
	} else {
		nodes[0].add(property, v.label(f, c.label(f)))
	}
	for form := range c.Forms(f) {
		if form.Field != f.Field {
			nodes[0].add(property, form.Literal(c.label(form)))
		}
	}
	for _, part := range links.Parts {
		nodes[0].add(terms.RDFSSeeAlso, part.IRI)
	}
	for _, page := range pages {
		nodes[0].add(terms.RDFSSeeAlso, page)
	}
	for _, id := range t.Identifiers {
		if !nodes[0].numberElsewhere(id) {
			nodes[0].add(terms.DCTIdentifier, rdf.Literal(id))
		}
	}
	return nodes
}

func (v vocabulary) label(f Field, text string) rdf.Term {
	if f.Language == "" {
		f.Language = field.LanguageOfHeading(text, v.language)
	}
	return f.Literal(text)
}

func (c *Conversion) mintConcept(f Field, text, key string, v vocabulary) Node {
	label := v.label(f, text)
	if label.IsZero() {
		return Node{}
	}
	n := c.conceptIn(c.mint("Concept", key, v.scheme.Value()), v.scheme)
	n.add(terms.SKOSPrefLabel, label)
	return n
}

func (c *Conversion) conceptIn(id, scheme rdf.Term) Node {
	n := c.Node(id)
	n.add(terms.RDFType, terms.SKOSConcept)
	if scheme.IsIRI() {
		n.add(terms.SKOSInScheme, scheme)
	} else {
		n.add(terms.DCTSource, scheme)
	}
	return n
}

func convertKeywords(c *Conversion, f Field) {
	element := "rdaw:subject"
	if f.Ind2 == '6' {
		element = "rdaw:categoryOfWork"
	}
	for word := range f.All('a') {
		c.Work.say(element, f.trimmed(word))
	}
}

func convertClassification(c *Conversion, f Field) {
	if field.IsFromAuxiliaryTable(f.Field) {
		return
	}
	from := field.ClassScheme(f.Field)
	scheme := listed(codes.ClassSchemes, Field{}, from)
	for number := range f.All('a') {
		if notation := (Field{}).Literal(field.ClassNumber(from, number)); !notation.IsZero() {
			class := c.conceptIn(c.mint("Class", notation.Value(), from), scheme)
			class.add(terms.SKOSNotation, notation)
			c.Work.link(named("rdaw:subject"), class)
		}
	}
	classes, _ := mapping.Sort(c.Targets(f))
	for iri := range allIRIs(classes) {
		c.Work.say("rdaw:subject", iri)
	}
}
