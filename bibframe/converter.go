package bibframe

import (
	"cmp"
	"slices"

	"github.com/marclod/marclod/internal/field"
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
	// Rules adds or replaces the rule for a tag, or for a pattern such
	// as "9XX". A tag beats a pattern, and a narrow pattern a wide one. A nil rule turns
	// the tag off. A key that no field can have, such as "94" or "880", is an error.
	Rules map[string]Rule
}

// Validate reports what is wrong with the options. A Converter made from such
// options returns that error for every record.
func (o Options) Validate() error { return NewConverter(o).err }

// Rule converts one field. A field for which it adds nothing counts as unconverted.
type Rule func(c *Conversion, f Field)

// StandardRule returns the specification's rule for a tag, or nil, so that a
// rule of your own can do the usual and then more. The rule reads any field that
// it is given, and that field's 880s, as if they had this tag.
func StandardRule(tag string) Rule {
	rule := standardRules.Rule(tag)
	if rule == nil {
		return nil
	}
	return func(c *Conversion, f Field) {
		if !c.repeatsCode(tag) {
			rule(c, Field(c.read.As(field.Form(f), tag)))
		}
	}
}

// Converter is the BIBFRAME model. It implements [lod.Converter].
type Converter struct {
	resolver     lod.Resolver
	institutions []string
	rules        mapping.Local[Rule]
	err          error
}

// NewConverter returns a converter to BIBFRAME.
func NewConverter(opts Options) *Converter {
	if len(opts.Institutions) == 0 {
		opts.Institutions = []string{"DLC"}
	}
	resolver := lod.Resolver{Base: opts.Base, Profile: opts.Profile, KeepURIs: opts.KeepURIs, LinkSubfields: slices.Clone(opts.LinkSubfields)}
	rules, err := mapping.NewLocal(opts.Rules)
	return &Converter{
		resolver:     resolver,
		err:          cmp.Or(resolver.Validate(), err),
		institutions: slices.Clone(opts.Institutions),
		rules:        rules,
	}
}

// Convert implements [lod.Converter], for bibliographic records of either flavour.
func (v *Converter) Convert(out *lod.Output, original *marc.Record) error {
	if v.err != nil {
		return v.err
	}
	retagged := v.resolver.Profile.Retag(original)
	rec, err := v.resolver.Bibliographic(out, "bibframe", retagged)
	if err != nil {
		return err
	}
	c := &Conversion{Record: rec, converter: v, out: out, stem: v.resolver.FragmentStem(original)}
	c.read = field.Read(rec, retagged)
	c.read.Minter = mapping.Minter(&v.resolver)
	c.walker = mapping.Walker{Record: c.read, Out: out}
	c.Work, c.Instance = c.root("Work"), c.root("Instance")
	if c.isHub() {
		c.Instance = Node{c: c} // a hub has none
	}
	out.Begin("bibframe", rec, c.Work.Term)
	out.RecordIRI = mapping.RecordIRI(c.stem)
	c.Work.Add(prop.Type, class.Work)
	c.Instance.Add(prop.Type, class.Instance)
	c.Work.Add(prop.HasInstance, c.Instance.Term)
	c.Instance.Add(prop.InstanceOf, c.Work.Term)

	convertLeader(c)
	c.walker.Walk(c.apply)
	finishAdministration(c)
	return out.Err()
}

func (v *Converter) rule(tag string) Rule {
	if rule, ok := v.rules.Rule(tag); ok {
		return rule
	}
	return standardRules.Rule(tag)
}

// apply reports whether the field's rule made anything of it.
func (c *Conversion) apply(f field.Form) bool {
	rule := c.converter.rule(f.Tag)
	if rule == nil || c.repeatsCode(f.Tag) {
		return false
	}
	before := c.statements
	rule(c, Field(f))
	return c.statements > before
}

// repeatsCode reports the 880 of a number or a code, which only says the same again.
func (c *Conversion) repeatsCode(tag string) bool { return tag < "100" && c.walker.RepeatsField() }
