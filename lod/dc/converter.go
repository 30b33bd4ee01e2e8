// Package dc converts bibliographic records, MARC 21 or UNIMARC, to Dublin Core
// in the style of the British National Bibliography: with BIBO, FOAF and events.
//
// People, places, publishers, subjects, series and years get IRIs made from
// their headings, so that records share them, and links go both ways.
package dc

import (
	"slices"

	"github.com/marclod/marclod/internal/description"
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
	// Statements are a cataloguer's own triples, written once after the last
	// record. RDA's readable aliases are resolved, and inverses are added.
	Statements []rdf.Triple
}

// Validate reports what is wrong with the options. A Converter made from such
// options returns that error for every record.
func (o Options) Validate() error { return NewConverter(o).err }

// Converter is the dc model. It implements [lod.Completer].
type Converter struct {
	resolver   lod.Resolver
	minter     uri.Minter
	statements []rdf.Triple
	err        error
	relay      mapping.Relay
}

// NewConverter returns a converter to the dc model.
func NewConverter(opts Options) *Converter {
	resolver := lod.Resolver{Base: opts.Base, Profile: opts.Profile, KeepURIs: opts.KeepURIs, LinkSubfields: slices.Clone(opts.LinkSubfields)}
	return &Converter{
		resolver:   resolver,
		err:        resolver.Validate(),
		minter:     uri.Minter{Base: opts.Base, Profile: opts.Profile},
		statements: slices.Clone(opts.Statements),
	}
}

// conversion is one record on its way.
type conversion struct {
	*description.Description
	out    *lod.Output
	minter uri.Minter
}

// Convert implements [lod.Converter]. It leaves [Options.Statements] to the completion.
func (c *Converter) Convert(out *lod.Output, rec *marc.Record) error {
	if convert := c.relay.Diverted(out); convert != nil {
		return convert(rec)
	}
	return c.convert(out, rec)
}

func (c *Converter) convert(out *lod.Output, rec *marc.Record) error {
	if c.err != nil {
		return c.err
	}
	d, err := description.Read(out, &c.resolver, "dc", rec, description.Everything)
	if err != nil {
		return err
	}
	v := conversion{d, out, c.minter}
	v.describe()
	v.addLanguages()
	v.addAgents()
	v.addPublication()
	v.addSubjects()
	v.addSeries()
	v.addRelated()
	return out.Err()
}

func (c conversion) describe() {
	out := c.out
	out.Add(c.IRI, terms.RDFType, bibliographicResource)
	out.Add(c.IRI, terms.RDFType, rdf.IRI(classes[c.Material]))
	c.addLabel()
	c.Title.AddTo(out, c.IRI, terms.DCTTitle)
	for _, variant := range c.Variants {
		if !out.Has(c.IRI, terms.DCTTitle, variant) {
			out.Add(c.IRI, dctAlternative, variant)
		}
	}
	out.Add(c.IRI, terms.DCTIdentifier, literal(c.ID))
	for _, id := range c.Identifiers {
		out.Add(c.IRI, identifierProperty(id), literal(id.Value))
	}
	c.Edition.AddTo(out, c.IRI, biboEdition)
	c.Extent.AddTo(out, c.IRI, isbdExtent)
	out.Add(c.IRI, dctIssued, mapping.Date(c.Start))
	out.Add(c.IRI, dctDateCopyrighted, mapping.Date(c.Copyright))
	c.Responsibility.AddTo(out, c.IRI, dctDescription)
	for _, note := range c.Notes {
		if note.Tag == "505" {
			note.Text.AddTo(out, c.IRI, dctTableOfContents)
		} else {
			note.Text.AddTo(out, c.IRI, isbdNote)
		}
	}
	for _, summary := range c.Summaries {
		summary.Text.AddTo(out, c.IRI, dctAbstract)
	}
	for _, url := range c.URLs {
		out.Add(c.IRI, terms.RDFSSeeAlso, url.IRI)
	}
}

// addLabel gives one label, so that a browser has no choice to make.
func (c conversion) addLabel() {
	if len(c.Title) > 0 {
		c.out.Add(c.IRI, terms.RDFSLabel, c.Title[0])
	} else if len(c.Variants) > 0 {
		c.out.Add(c.IRI, terms.RDFSLabel, c.Variants[0])
	}
}

func identifierProperty(id description.Identifier) rdf.Term {
	switch id.Scheme {
	case "isbn":
		if len(id.Value) == 10 {
			return biboISBN10
		}
		return biboISBN13
	case "issn":
		return biboISSN
	case "lccn":
		return biboLCCN
	case "oclc":
		return biboOCLC
	case "doi":
		return biboDOI
	case "ean":
		return biboEAN
	case "upc":
		return biboUPC
	case "coden":
		return biboCODEN
	}
	return terms.DCTIdentifier
}

func (c conversion) addLanguages() {
	for _, code := range c.Languages {
		concept := c.code(codes.Languages, code)
		language := concept // Lexvo's list has no families of languages
		if iso := codes.ISO6393(code); iso != "" {
			language = rdf.IRI(lexvo + iso)
			c.out.Add(concept, terms.FOAFFocus, language)
		}
		c.out.Add(c.IRI, dctLanguage, language)
	}
}

// code describes a member of a MARC code list.
func (c conversion) code(list codes.List, code string) rdf.Term {
	entry, _ := list.Lookup(code)
	concept := rdf.IRI(entry.URI)
	c.out.Add(concept, terms.RDFType, terms.SKOSConcept)
	c.out.Add(concept, terms.SKOSNotation, rdf.Literal(entry.Code))
	c.out.Add(concept, terms.RDFSLabel, rdf.LangLiteral(entry.Label, "en"))
	return concept
}

// literal is the zero Term for "", of which nothing is then said.
func literal(s string) rdf.Term {
	if s == "" {
		return rdf.Term{}
	}
	return rdf.Literal(s)
}
