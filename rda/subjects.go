package rda

import (
	"strings"

	"github.com/marclod/marclod/internal/field/meaning"
	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
)

// vocabulary is the source of a heading.
type vocabulary struct {
	scheme   rdf.Term
	language string
}

// thesauri is in the order of the second indicator.
var thesauri = [...]string{"lcsh", "lcshac", "mesh", "nal", "", "cash", "rvm"}

func (c *Conversion) vocabularyOf(f Field) vocabulary {
	from := source(f)
	if i := int(f.Ind2 - '0'); i >= 0 && i < len(thesauri) && thesauri[i] != "" && !c.isAuthority {
		from = thesauri[i]
	}
	if from == "" {
		return vocabulary{language: c.cataloguing}
	}
	v := vocabulary{scheme: iri(codes.SubjectSchemes.URI(from))}
	if v.scheme.IsZero() {
		v.scheme = listed(codes.GenreFormSchemes, Field{}, from)
	}
	// A record often has headings from vocabularies in other languages than its own.
	switch from {
	case "lcsh", "lcshac", "mesh", "nal", "cash", "fast", "lcgft", "aat", "sears", "gsafd":
		v.language = "en"
	case "rvm", "rvmgf", "ram", "rameau":
		v.language = "fr"
	case "gnd", "gnd-content", "swd":
		v.language = "de"
	}
	if _, lang, ok := strings.Cut(f.Get('2'), "/"); ok {
		v.language = codes.LanguageTag(lang)
	}
	return v
}

func convertSubject(c *Conversion, f Field) {
	class, v := meaning.Of(c.Record, f.Field).To, c.vocabularyOf(f)
	subdivided := f.Has('v') || f.Has('x') || f.Has('y') || f.Has('z')
	if class != 0 && !subdivided {
		n := c.headingNode(f, class, c.targetsOfForms(f), v.scheme)
		c.relateSubject(f, n, registry().entities[class].subject)
		return
	}
	// The links are those of the whole heading, which is a concept.
	for _, concept := range c.concepts(f, v) {
		c.relateSubject(f, concept, named("rdaw:subject"))
	}
	if class != 0 {
		n := c.headingNode(without(f, "vxyz6"), class, lod.Targets{}, v.scheme)
		c.Work.link(registry().entities[class].subject, n)
	}
	for form := range f.All('v') {
		c.Work.link(named("rdaw:categoryOfWork"), c.mintConcept(Field{Language: f.Language}, trim(form), v))
	}
}

// relateSubject states the field's own element whatever else it designates.
func (c *Conversion) relateSubject(f Field, to Node, e *element) {
	c.Work.link(e, to)
	if f.Has('4') || f.Has('e') {
		c.relateAll(f, to, c.designated(f, to.class), e.Element)
	}
}

func convertGenre(c *Conversion, f Field) {
	for _, concept := range c.concepts(f, c.vocabularyOf(f)) {
		if f.Has('5') {
			c.Item(f).link(named("rdai:categoryOfItem"), concept)
		} else {
			c.relateAll(f, concept, c.designated(f, 0), named("rdaw:categoryOfWork").Element)
		}
	}
}

// concepts returns a node for each URI of a heading, or else one that is minted.
func (c *Conversion) concepts(f Field, v vocabulary) []Node {
	t := c.targetsOfForms(f)
	var nodes []Node
	partial := linksParts(f)
	if !partial {
		for iri := range allIRIs(t) {
			nodes = append(nodes, c.Node(iri))
		}
	}
	// Only a concept's own vocabulary can say which label is preferred.
	property := terms.RDFSLabel
	if len(nodes) == 0 {
		concept := c.mintConcept(f, c.label(f), v)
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
	if partial {
		for iri := range allIRIs(t) {
			nodes[0].add(terms.RDFSSeeAlso, iri)
		}
	}
	for _, id := range t.Identifiers {
		if !nodes[0].numberElsewhere(id) {
			nodes[0].add(terms.DCTIdentifier, rdf.Literal(id))
		}
	}
	return nodes
}

// linksParts reports whether a heading has a link after each of its parts, and not one for the whole.
func linksParts(f Field) bool {
	named, linked := false, false
	for _, s := range f.Subfields {
		switch s.Code {
		case 'a':
			named = true
		case '0':
			linked = named
		case 'v', 'x', 'y', 'z':
			if linked {
				return true
			}
		}
	}
	return false
}

func (v vocabulary) label(f Field, text string) rdf.Term {
	if f.Language == "" {
		f.Language = v.language
	}
	return f.Literal(text)
}

func (c *Conversion) mintConcept(f Field, text string, v vocabulary) Node {
	label := v.label(f, text)
	if label.IsZero() {
		return Node{}
	}
	n := c.conceptIn(c.mint("Concept", text, v.scheme.Value()), v.scheme)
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
	from := source(f)
	switch f.Tag {
	case "050", "090":
		from = "lcc"
	case "060":
		from = "nlm"
	case "070":
		from = "agricola"
	case "080":
		from = "udc"
	case "082", "083", "092":
		from = "ddc"
	}
	scheme := listed(codes.ClassSchemes, Field{}, from)
	for number := range f.All('a') {
		if from == "ddc" { // without the marks that show where it may be cut
			number = strings.ReplaceAll(strings.ReplaceAll(number, "/", ""), "'", "")
		}
		if notation := (Field{}).Literal(number); !notation.IsZero() {
			class := c.conceptIn(c.mint("Class", notation.Value(), from), scheme)
			class.add(terms.SKOSNotation, notation)
			c.Work.link(named("rdaw:subject"), class)
		}
	}
	for iri := range allIRIs(c.Targets(f)) {
		c.Work.say("rdaw:subject", iri)
	}
}
