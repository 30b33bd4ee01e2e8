package rda

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/field/meaning"
	"github.com/marclod/marclod/internal/isbd"
	reg "github.com/marclod/marclod/internal/vocab/rdaregistry"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
)

func convertLinkingEntry(c *Conversion, f Field) {
	n, designated, usual := c.linkedResource(f)
	if n.IsZero() {
		return
	}
	class := n.class
	for form := range c.Forms(f) {
		title := isbd.Element(field.EntryTitle(form.Field))
		if title == "" && form.Field == f.Field && c.read.CitedRecord(f.Field) == nil {
			title = isbd.Element(c.read.SharedTitle(f.Field))
		}
		n.name(form.Literal(isbd.Continue(isbd.Element(form.Get('a')), ". ", title)))
		n.set(n.elements().name, form.Literal(title))
		if class == reg.Manifestation {
			n.say("rdam:editionStatement", form.trimmed(form.Get('b')))
			n.say("rdam:publicationStatement", form.trimmed(form.Get('d')))
			n.say("rdam:extentOfManifestation", form.trimmed(form.Get('h')))
		} else {
			n.set(n.elements().note, form.trimmed(field.Punctuated(form.Field, "bdh", ". ")))
		}
		// Where in the other resource, and how, is this record's fact.
		if where := field.Punctuated(form.Field, "gn", ". "); where != "" {
			c.Manifestation.say("rdam:noteOnManifestation", form.trimmed(isbd.Continue(title, ", ", where)))
		}
	}
	identifier := n.elements().identifier
	for _, s := range f.Subfields {
		switch number := (Field{}).trimmed(s.Value); {
		case s.Code == 'x' && class == reg.Work:
			n.sayISSN(s.Value)
		case s.Code == 'x':
			n.nomen(identifier, number, rdf.IRI(identifierSchemes+"issn"))
		case s.Code == 'z':
			n.nomen(identifier, number, rdf.IRI(identifierSchemes+"isbn"))
		case s.Code == 'o' || s.Code == 'r' || s.Code == 'u':
			n.set(identifier, number)
		}
	}
	if inner := c.read.InnerHost(f.Field); inner != nil {
		issue, _, _ := c.linkedResource(Field{Field: inner})
		issue.link(known(usual), n)
		return
	}
	c.relateAll(f, n, designated, usual)
}

// linkedResource returns the node for a linking entry, and the elements that lead to it.
func (c *Conversion) linkedResource(f Field) (n Node, designated []*reg.Element, usual *reg.Element) {
	usual = linkElement(meaning.Of(c.Record, f.Field))
	switch f.Tag { // hosts and constituents are cited as publications
	case "773":
		usual = named("rdam:partOfManifestation").Element
	case "774":
		usual = named("rdam:partManifestation").Element
	}
	if usual == nil {
		return Node{}, nil, nil
	}
	designated = c.designated(f, usual.Range)
	return c.cited(f, classFor(usual.Range, designated), f.Join("abdopstwxz", " "), c.links(f).Targets), designated, usual
}

func convertResourceIdentifier(c *Conversion, f Field) {
	designated := c.designated(f, reg.Work)
	class := classFor(reg.Manifestation, designated)
	var n Node
	t := c.links(f).Targets
	// Here $0 and $1 both say which resource is meant.
	if iris := slices.Concat(t.Things, t.Authorities); len(iris) > 0 {
		n = c.entity(iris[0], class)
		n.identify(t)
	} else {
		n = c.related(class, isbd.MintedForm(isbd.Element(f.Get('a'))), t)
	}
	for form := range c.Forms(f) {
		n.add(terms.RDFSLabel, form.trimmed(form.Get('a')))
	}
	c.relateAll(f, n, designated, named("rdam:relatedManifestationOfManifestation").Element)
}

// convertLocation makes an item of each holding.
func convertLocation(c *Conversion, f Field) {
	content := f.Join("3abchijklmpt", " ")
	if content == "" {
		return
	}
	holdings := 0
	for range c.Record.All("852") {
		if holdings++; holdings > 1 {
			break
		}
	}
	id := rdf.IRI(c.stem + "Item")
	if holdings > 1 {
		id = c.mint("Item", content)
	}
	item := c.item(id)
	for form := range c.Forms(f) {
		item.say("rdai:custodianAgent", form.trimmed(form.Get('a')))
		item.say("rdai:locationOfItem", form.trimmed(field.Punctuated(form.Field, "bce", ", ")))
		item.say("rdai:noteOnItem", c.note(form, noteText(form, "qz")))
	}
	identifier := item.elements().identifier
	item.nomen(identifier, f.Literal(f.Join("khijlm", " ")), rdf.Term{}).say("rdan:categoryOfNomen", rdf.LangLiteral("shelf mark", "en"))
	item.set(identifier, f.Literal(f.Get('p')))
}

// convertElectronicLocation tells the resource itself from a version of it and from what is only related.
func convertElectronicLocation(c *Conversion, f Field) {
	if !f.Has('u') {
		c.Manifestation.say("rdam:noteOnManifestation", c.note(f, noteText(f, "adfyz")))
	}
	for value := range f.All('u') {
		address := c.iri(f, value)
		switch {
		case address.IsZero():
			c.Manifestation.say("rdam:noteOnManifestation", f.Literal(value))
		case (f.Ind2 == '0' || f.Ind2 == ' ' && !f.Has('3')) && field.KindOfAddress(f.Field) == field.Online:
			c.Manifestation.say("rdam:uniformResourceLocator", address)
			c.Manifestation.say("rdam:noteOnManifestation", c.note(f, noteText(f, "z")))
		default:
			element := "rdam:relatedManifestationOfManifestation"
			if f.Ind2 == '1' && !f.Has('3') && field.KindOfAddress(f.Field) == field.Online {
				element = "rdam:alsoIssuedAs"
			}
			other := c.entity(c.mint("Manifestation", strings.TrimSpace(value)), reg.Manifestation)
			other.say("rdam:uniformResourceLocator", address)
			other.add(terms.RDFSLabel, f.trimmed(cmp.Or(f.Get('3'), f.Get('y'))))
			other.say("rdam:noteOnManifestation", c.note(f, f.Join("z", " ")))
			c.Manifestation.link(named(element), other)
		}
	}
}
