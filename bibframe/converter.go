package bibframe

import (
	"maps"
	"slices"

	"github.com/marclod/marclod/internal/mapping"
	"github.com/marclod/marclod/internal/vocab/bf/class"
	"github.com/marclod/marclod/internal/vocab/bf/prop"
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

	// Institutions are the MARC codes of the library whose records these are; the
	// default is the specification's, DLC. Fields with one of them in $5 describe its
	// Item. The first assigned a 001 that has no 003, and holds a copy that has no $5.
	Institutions []string
	// Rules adds or replaces the rule for a tag. A nil rule turns the tag off.
	Rules map[string]Rule
}

// Validate reports what is wrong with the options. A Converter made from such
// options returns that error for every record.
func (o Options) Validate() error { return NewConverter(o).err }

// Rule converts one field. A field for which it adds nothing counts as unconverted.
type Rule func(c *Conversion, f Field)

// StandardRule returns the specification's rule for a tag, or nil, so that a
// rule of your own can do the usual and then more.
func StandardRule(tag string) Rule { return ruleFor(tag) }

// Converter is the BIBFRAME model. It implements [lod.Converter].
type Converter struct {
	resolver     lod.Resolver
	institutions []string
	rules        map[string]Rule
	err          error
}

// NewConverter returns a converter to BIBFRAME.
func NewConverter(opts Options) *Converter {
	if len(opts.Institutions) == 0 {
		opts.Institutions = []string{"DLC"}
	}
	resolver := lod.Resolver{Base: opts.Base, Profile: opts.Profile, KeepURIs: opts.KeepURIs, LinkSubfields: slices.Clone(opts.LinkSubfields)}
	return &Converter{
		resolver:     resolver,
		err:          resolver.Validate(),
		institutions: slices.Clone(opts.Institutions),
		rules:        maps.Clone(opts.Rules),
	}
}

// Convert implements [lod.Converter], for bibliographic records of either flavour.
func (v *Converter) Convert(out *lod.Output, original *marc.Record) error {
	if v.err != nil {
		return v.err
	}
	rec, err := v.resolver.Bibliographic(out, "bibframe", original)
	if err != nil {
		return err
	}
	c := &Conversion{Record: rec, converter: v, out: out, stem: v.resolver.FragmentStem(original)}
	c.Work, c.Instance = c.root("Work"), c.root("Instance")
	if c.isHub() {
		c.Instance = Node{c: c} // a hub has none
	}
	out.Begin("bibframe", rec, c.Work.Term)
	c.Work.Add(prop.Type, class.Work)
	c.Instance.Add(prop.Type, class.Instance)
	c.Work.Add(prop.HasInstance, c.Instance.Term)
	c.Instance.Add(prop.InstanceOf, c.Work.Term)

	convertLeader(c)
	for i := range rec.Fields {
		c.convertField(&rec.Fields[i])
	}
	finishAdministration(c)
	return nil
}

func (v *Converter) rule(tag string) Rule {
	if len(v.rules) > 0 {
		if rule, ok := v.rules[tag]; ok {
			return rule
		}
	}
	return ruleFor(tag)
}

// convertField applies the field's rule. An 880 goes with its partner if that
// rule asks for other scripts, and is otherwise converted as a field of its own.
func (c *Conversion) convertField(f *marc.Field) {
	if f.Tag == "880" {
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
		if ignoresAlternate(f.Tag) {
			c.out.NotConverted(alternate.Tag)
		} else {
			c.convertAlternate(alternate)
		}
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
	if rule := c.converter.rule(f.Tag); rule != nil {
		rule(c, f)
	}
	if c.statements == before {
		c.out.NotConverted(f.Tag)
	}
}
