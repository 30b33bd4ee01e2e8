package rda

import (
	"cmp"
	"slices"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/mapping"
	reg "github.com/marclod/marclod/internal/vocab/rdaregistry"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/uri"
)

const model = "rda"

// Options configures a [Converter]. The zero value works.
type Options struct {
	// Base, Profile, KeepURIs and LinkSubfields are as in [lod.Resolver].
	Base          string
	Profile       *uri.Profile
	KeepURIs      bool
	LinkSubfields []lod.LinkSubfield

	// Aliases writes elements by their readable names: rdaw:authorAgent for rdaw:P10061.
	Aliases bool
	// Inverses also states each relationship from its other end.
	Inverses bool
	// Rules adds or replaces the rule for a bibliographic tag, or for a pattern such
	// as "9XX". A tag beats a pattern, and a narrow pattern a wide one. A nil rule turns
	// the tag off. A key that no field can have, such as "94" or "880", is an error.
	Rules map[string]Rule
}

// Validate reports what is wrong with the options. A Converter made from such
// options returns that error for every record.
func (o Options) Validate() error { return NewConverter(o).err }

// Rule converts one field. A field for which it adds nothing counts as unconverted.
type Rule func(c *Conversion, f Field)

// StandardRule returns the built-in rule for a tag, or nil, so that a rule of
// your own can do the usual and then more. The rule reads any field that it is
// given, and that field's 880s, as if they had this tag.
func StandardRule(tag string) Rule {
	rule := bibliographicRules().Rule(tag)
	if rule == nil {
		return nil
	}
	return func(c *Conversion, f Field) { rule(c, Field(c.read.As(field.Form(f), tag))) }
}

// Converter is the RDA model. It implements [lod.Converter].
type Converter struct {
	resolver          lod.Resolver
	aliases, inverses bool
	rules             mapping.Local[Rule]
	err               error
}

// NewConverter returns a converter to RDA.
func NewConverter(opts Options) *Converter {
	resolver := lod.Resolver{Base: opts.Base, Profile: opts.Profile, KeepURIs: opts.KeepURIs, LinkSubfields: slices.Clone(opts.LinkSubfields)}
	rules, err := mapping.NewLocal(opts.Rules)
	return &Converter{
		resolver: resolver,
		err:      cmp.Or(resolver.Validate(), err),
		aliases:  opts.Aliases,
		inverses: opts.Inverses,
		rules:    rules,
	}
}

// Convert implements [lod.Converter], for bibliographic and authority records
// of either flavour. It omits authorities that name no RDA entity, such as topics.
func (v *Converter) Convert(out *lod.Output, original *marc.Record) error {
	if v.err != nil {
		return v.err
	}
	retagged := v.resolver.Profile.Retag(original)
	if original != nil && original.Kind() == marc.Authority {
		return v.convertAuthority(out, retagged, original)
	}
	rec, err := v.resolver.Bibliographic(out, model, retagged)
	if err != nil {
		return err
	}
	c := v.begin(out, field.Read(rec, retagged), original)
	work := rdf.IRI(c.stem + "Work")
	out.Begin(model, rec, work)
	out.RecordIRI = mapping.RecordIRI(c.stem)
	c.Work = c.entity(work, reg.Work)
	c.Expression = c.entity(rdf.IRI(c.stem+"Expression"), reg.Expression)
	c.Manifestation = c.entity(rdf.IRI(c.stem+"Manifestation"), reg.Manifestation)
	c.main, c.metadata = c.Manifestation, c.Node(rdf.IRI(c.stem+"Record"))
	c.Expression.linkBothWays("rdae:workExpressed", c.Work)
	c.Manifestation.linkBothWays("rdam:expressionManifested", c.Expression)
	c.Manifestation.linkBothWays("rdam:workManifested", c.Work)
	for _, n := range [...]Node{c.Work, c.Expression, c.Manifestation} {
		n.link(n.elements().metadata, c.metadata)
	}

	c.beginAggregate()
	c.beginReproduction()
	nameResources(c)
	convertLeader(c)
	c.addDates()
	c.walker.Walk(c.apply)
	return out.Err()
}

func (v *Converter) begin(out *lod.Output, read *field.Record, original *marc.Record) *Conversion {
	read.Minter = mapping.Minter(&v.resolver)
	return &Conversion{
		Record: read.Record, read: read, walker: mapping.Walker{Record: read, Out: out},
		converter: v, out: out, stem: v.resolver.FragmentStem(original),
	}
}

func (c *Conversion) rule(tag string) Rule {
	switch {
	case c.isAuthority && c.Record.IsUNIMARC():
		return unimarcAuthorityRules().Rule(tag)
	case c.isAuthority:
		return marc21AuthorityRules().Rule(tag)
	}
	if rule, ok := c.converter.rules.Rule(tag); ok {
		return rule
	}
	return bibliographicRules().Rule(tag)
}

// apply reports whether the field's rule made anything of it.
func (c *Conversion) apply(form field.Form) bool {
	f, before := Field(form), c.statements
	c.tookTargets = false
	if rule := c.rule(f.Tag); rule != nil {
		rule(c, f)
	}
	if c.statements == before {
		return false
	}
	if !c.tookTargets { // a URI for which the rule has no element still survives
		for iri := range allIRIs(c.Targets(f)) {
			if iri != c.main.Term && iri != c.metadata.Term {
				c.main.add(terms.RDFSSeeAlso, iri)
			}
		}
	}
	return true
}
