// Package schema converts bibliographic records, MARC 21 or UNIMARC, to
// Schema.org, with the right type for each material.
//
// [Converter.JSONLD] gives one record as search engines expect it in a page.
package schema

import (
	"slices"
	"strconv"
	"strings"

	"github.com/marclod/marclod/internal/description"
	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/mapping"
	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/uri"
)

// Options configures a [Converter]. The zero value works.
type Options struct {
	// Base, Profile, KeepURIs and LinkSubfields are as in [lod.Resolver].
	Base          string
	Profile       *uri.Profile
	KeepURIs      bool
	LinkSubfields []lod.LinkSubfield
}

// Validate reports what is wrong with the options. A Converter made from such
// options returns that error for every record.
func (o Options) Validate() error { return NewConverter(o).err }

// Converter is the schema model. It implements [lod.Converter].
type Converter struct {
	resolver lod.Resolver
	err      error
}

// NewConverter returns a converter to Schema.org.
func NewConverter(opts Options) *Converter {
	resolver := lod.Resolver{Base: opts.Base, Profile: opts.Profile, KeepURIs: opts.KeepURIs, LinkSubfields: slices.Clone(opts.LinkSubfields)}
	return &Converter{resolver, resolver.Validate()}
}

// conversion is one record on its way. It uses a property only on the types that Schema.org gives it.
type conversion struct {
	*description.Description
	out    *lod.Output
	isBook bool
}

// Convert implements [lod.Converter].
func (c *Converter) Convert(out *lod.Output, rec *marc.Record) error {
	if c.err != nil {
		return c.err
	}
	d, err := description.Read(out, &c.resolver, "schema", rec, description.Everything)
	if err != nil {
		return err
	}
	v := conversion{d, out, d.Material == field.Book || d.Material == field.Audiobook}
	out.Add(d.IRI, terms.RDFType, term(types[d.Material]))
	if v.is(field.Thesis, field.Map, field.Score) &&
		slices.ContainsFunc(d.Identifiers, func(id description.Identifier) bool { return id.Scheme == "isbn" }) {
		v.isBook = true // a published thesis, an atlas
		out.Add(d.IRI, terms.RDFType, book)
	}
	v.addNames(d.IRI, slices.Concat(d.Title, d.Variants))
	v.addAgents()
	v.addPublication()
	v.addIdentifiers()
	v.addNotes()
	v.addSubjects()
	v.addRelated()
	v.addURLs()
	return out.Err()
}

func (c conversion) is(materials ...field.Material) bool {
	return slices.Contains(materials, c.Material)
}

func (c conversion) isSerial() bool {
	return c.is(field.Periodical, field.Newspaper, field.MonographicSeries)
}

// addText says nothing of an empty string.
func (c conversion) addText(s, p rdf.Term, text string) {
	if text != "" {
		c.out.Add(s, p, rdf.Literal(text))
	}
}

// addNames gives one name, as search engines want, and the other forms as alternates.
func (c conversion) addNames(node rdf.Term, forms description.Forms) {
	for i, form := range forms {
		if i == 0 {
			c.out.Add(node, name, form)
		} else if form.Value() != forms[0].Value() {
			c.out.Add(node, alternateName, form)
		}
	}
}

// blank returns a new node of the class, as the value of p.
func (c conversion) blank(s, p, class rdf.Term) rdf.Term {
	node := c.out.Blank()
	c.out.Add(s, p, node)
	c.out.Add(node, terms.RDFType, class)
	return node
}

func (c conversion) addPublication() {
	c.out.Add(c.IRI, datePublished, mapping.Date(c.Start))
	if c.isSerial() {
		c.out.Add(c.IRI, startDate, mapping.Date(c.Start))
		c.out.Add(c.IRI, endDate, mapping.Date(c.End))
	}
	if c.Copyright.ISO != "" {
		c.out.Add(c.IRI, copyrightYear, rdf.TypedLiteral(strings.TrimLeft(c.Copyright.ISO, "0"), xsdInteger))
	}
	seen := map[string]bool{}
	for _, imprint := range c.Imprints {
		for i := range imprint.Publishers {
			h := &imprint.Publishers[i]
			if key := h.Label.String() + h.Identity(); !seen[key] && !field.NamesDistributor(h.Label.String()) {
				seen[key] = true
				c.out.Add(c.IRI, publisher, c.node(h, h.Things, h.Authorities, organization))
			}
		}
		// A date that is vague or of another calendar is no Schema.org Date, and so goes in the event's name.
		otherDate := imprint.Year.ISO == "" && imprint.Date != ""
		if len(imprint.Places) == 0 && !otherDate {
			continue
		}
		event := c.blank(c.IRI, publication, publicationEvent)
		if otherDate {
			c.addText(event, name, imprint.Date)
		}
		for i := range imprint.Places {
			c.out.Add(event, location, c.node(&imprint.Places[i], nil, nil, place))
		}
		c.out.Add(event, startDate, mapping.Date(imprint.Year))
	}
	if c.isBook {
		c.Edition.AddTo(c.out, c.IRI, bookEdition)
	} else {
		c.Edition.AddTo(c.out, c.IRI, version)
	}
	for _, code := range c.Languages {
		c.addText(c.IRI, inLanguage, codes.LanguageTag(code))
	}
	c.Extent.AddTo(c.out, c.IRI, materialExtent)
	if pages := field.Pages(c.Extent.String()); c.isBook && pages > 0 {
		c.out.Add(c.IRI, numberOfPages, rdf.TypedLiteral(strconv.Itoa(pages), xsdInteger))
	}
}

func (c conversion) addIdentifiers() {
	c.addText(c.IRI, identifier, c.ID)
	for _, id := range c.Identifiers {
		switch {
		case id.Scheme == "isbn" && c.isBook:
			c.addText(c.IRI, isbn, id.Value)
		case id.Scheme == "issn" && (c.isSerial() || c.is(field.Website, field.Dataset)):
			c.addText(c.IRI, issn, id.Value)
		case id.Scheme == "":
			c.addText(c.IRI, identifier, id.Value)
		default:
			node := c.blank(c.IRI, identifier, propertyValue)
			c.addText(node, propertyID, id.Scheme)
			c.addText(node, value, id.Value)
		}
	}
}

func (c conversion) addNotes() {
	c.Responsibility.AddTo(c.out, c.IRI, creditText)
	for _, summary := range c.Summaries {
		summary.Text.AddTo(c.out, c.IRI, hasDescription)
	}
	for _, note := range c.Notes {
		switch {
		case note.Tag == "502" && c.is(field.Thesis):
			note.Text.AddTo(c.out, c.IRI, inSupportOf)
		case note.Tag == "506":
			note.Text.AddTo(c.out, c.IRI, conditionsOfAccess)
		case note.Tag == "540" || note.Tag == "542":
			note.Text.AddTo(c.out, c.IRI, copyrightNotice)
		case note.Tag == "586":
			note.Text.AddTo(c.out, c.IRI, award)
		default:
			note.Text.AddTo(c.out, c.blank(c.IRI, hasComment, comment), hasText)
		}
	}
}

func (c conversion) addURLs() {
	for _, u := range c.URLs {
		switch u.Kind {
		case field.Online:
			c.out.Add(c.IRI, url, u.IRI)
		case field.Cover:
			c.out.Add(c.IRI, image, u.IRI)
		case field.About, field.Contents:
			c.out.Add(c.blank(c.IRI, subjectOf, creativeWork), url, u.IRI)
		}
	}
}
