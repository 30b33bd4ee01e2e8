package rda

import (
	"maps"
	"slices"

	"github.com/marclod/marclod/internal/language"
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
	// Rules adds or replaces the rule for a tag of bibliographic records. A nil
	// rule turns the tag off.
	Rules map[string]Rule
}

// Validate reports what is wrong with the options. A Converter made from such
// options returns that error for every record.
func (o Options) Validate() error { return NewConverter(o).err }

// Rule converts one field. A field for which it adds nothing counts as unconverted.
type Rule func(c *Conversion, f Field)

// StandardRule returns the built-in rule for a tag, or nil, so that a rule of
// your own can do the usual and then more.
func StandardRule(tag string) Rule { return standardRules()[tag] }

// Converter is the RDA model. It implements [lod.Converter].
type Converter struct {
	resolver          lod.Resolver
	aliases, inverses bool
	rules             map[string]Rule
	err               error
}

// NewConverter returns a converter to RDA.
func NewConverter(opts Options) *Converter {
	resolver := lod.Resolver{Base: opts.Base, Profile: opts.Profile, KeepURIs: opts.KeepURIs, LinkSubfields: slices.Clone(opts.LinkSubfields)}
	return &Converter{
		resolver: resolver,
		err:      resolver.Validate(),
		aliases:  opts.Aliases,
		inverses: opts.Inverses,
		rules:    maps.Clone(opts.Rules),
	}
}

// Convert implements [lod.Converter], for bibliographic and authority records
// of either flavour. It omits authorities that name no RDA entity, such as topics.
func (v *Converter) Convert(out *lod.Output, original *marc.Record) error {
	if v.err != nil {
		return v.err
	}
	if original.Kind() == marc.Authority {
		return v.convertAuthority(out, original)
	}
	rec, err := v.resolver.Bibliographic(out, model, original)
	if err != nil {
		return err
	}
	c := v.begin(out, rec, v.resolver.FragmentStem(original))
	work := rdf.IRI(c.stem + "Work")
	out.Begin(model, rec, work)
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

	nameResources(c)
	convertLeader(c)
	for i := range rec.Fields {
		c.convertField(&rec.Fields[i])
	}
	return nil
}

func (v *Converter) begin(out *lod.Output, rec *marc.Record, stem string) *Conversion {
	return &Conversion{Record: rec, converter: v, out: out, stem: stem, cataloguing: language.OfCataloguing(rec)}
}

func (c *Conversion) rule(tag string) Rule {
	if c.isAuthority {
		return authorityRule(c.Record, tag)
	}
	if rule, ok := c.converter.rules[tag]; ok {
		return rule
	}
	return StandardRule(tag)
}

// convertField applies the field's rule. An 880 goes with its partner if that
// rule asks for other scripts, and is otherwise converted as a field of its own.
func (c *Conversion) convertField(f *marc.Field) {
	if f.Tag == "880" && c.Record.IsMARC21() {
		if c.Record.Regular(f) == nil {
			c.convertAlternate(f)
		}
		return
	}
	c.tookAlternates = false
	if c.apply(Field{Field: f}); c.tookAlternates || !f.Has('6') {
		return
	}
	for alternate := range c.Record.Alternates(f) {
		c.convertAlternate(alternate)
	}
}

func (c *Conversion) convertAlternate(f *marc.Field) {
	linkage, ok := f.Linkage()
	if !ok {
		c.out.NotConverted(f.Tag)
		return
	}
	c.apply(c.standIn(f, linkage.Tag))
}

// standIn returns an 880 under the tag of the field that it stands for.
func (c *Conversion) standIn(f *marc.Field, tag string) Field {
	retagged, lang := mapping.StandIn(c.Record, f, tag)
	return Field{retagged, lang}
}

func (c *Conversion) apply(f Field) {
	before := c.statements
	c.tookTargets = false
	if rule := c.rule(f.Tag); rule != nil {
		rule(c, f)
	}
	if c.statements == before {
		c.out.NotConverted(f.Tag)
		return
	}
	if !c.tookTargets { // a URI for which the rule has no element still survives
		for iri := range allIRIs(c.Targets(f)) {
			if iri != c.main.Term && iri != c.metadata.Term {
				c.main.add(terms.RDFSSeeAlso, iri)
			}
		}
	}
}
