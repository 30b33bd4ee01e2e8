// Package frbr publishes the works and expressions behind bibliographic
// records, MARC 21 or UNIMARC. Manifestations and items stay in the catalogue,
// to which each work links.
//
// Records share a work when their creator and their original or uniform title
// agree, or when they name the same work URI; never on a title alone.
package frbr

import (
	"cmp"
	"slices"

	"github.com/marclod/marclod/internal/description"
	"github.com/marclod/marclod/internal/mapping"
	"github.com/marclod/marclod/lod"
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
	// CatalogueURL is the template of each work's foaf:page, a search of the
	// catalogue: "https://lib.example/search?q={author}+{title}". It may also
	// have {surname}, {worktitle} and {id}. Values are query-escaped. It must be http or https.
	CatalogueURL string
	// Creator is an IRI or a name: the dc:creator of the document, whose own IRI is the base.
	Creator string
	// PerRecord keeps nothing in memory. Records with the same creator and title
	// still get the same work IRI, but no other groups are found.
	PerRecord bool
}

// Validate reports what is wrong with the options. A Converter made from such
// options returns that error for every record.
func (o Options) Validate() error { return NewConverter(o).err }

// Converter is the frbr model. It implements [lod.Completer].
type Converter struct {
	resolver  lod.Resolver
	minter    uri.Minter
	catalogue template
	creator   string
	perRecord bool
	err       error
	relay     mapping.Relay
}

// NewConverter returns a converter to the frbr model.
func NewConverter(opts Options) *Converter {
	catalogue, err := parseTemplate(opts.CatalogueURL)
	resolver := lod.Resolver{Base: opts.Base, Profile: opts.Profile, KeepURIs: opts.KeepURIs, LinkSubfields: slices.Clone(opts.LinkSubfields)}
	return &Converter{
		resolver:  resolver,
		minter:    uri.Minter{Base: opts.Base, Profile: opts.Profile},
		catalogue: catalogue, creator: opts.Creator, perRecord: opts.PerRecord, err: cmp.Or(resolver.Validate(), err),
	}
}

// Convert implements [lod.Converter]: it writes the work and expression of one record alone.
func (c *Converter) Convert(out *lod.Output, rec *marc.Record) error {
	if convert := c.relay.Diverted(out); convert != nil {
		return convert(rec)
	}
	_, err := c.convert(out, rec, true)
	return err
}

// convert leaves it to the completion to tie work, expression and record together, unless whole is set.
func (c *Converter) convert(out *lod.Output, rec *marc.Record, whole bool) (*identity, error) {
	if c.err != nil {
		return nil, c.err
	}
	d, err := description.Read(out, &c.resolver, "frbr", rec, description.Content)
	if err != nil {
		return nil, err
	}
	id := c.identify(d, rec)
	if whole {
		addRealization(out, id.work, id.expression, d.IRI)
	}
	c.describe(out, d, id)
	return id, out.Err()
}
