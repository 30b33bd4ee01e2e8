package skos

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/mapping"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/uri"
)

// Namespace begins the IRIs of SKOS.
const Namespace = "http://www.w3.org/2004/02/skos/core#"

const (
	codeAmbiguousLink   = "ambiguous-link"
	codeCycle           = "cycle"
	codeDanglingLink    = "dangling-link"
	codeDuplicateURI    = "duplicate-uri"
	codeLabelClash      = "label-clash"
	codeNoConcept       = "no-concept"
	codeRelatedAncestor = "related-ancestor"
)

// Options configures a [Converter]. The zero value works.
type Options struct {
	// Base, Profile, KeepURIs and LinkSubfields are as in [lod.Resolver]. A
	// profile's "skos" section holds a library's own mapping choices.
	Base          string
	Profile       *uri.Profile
	KeepURIs      bool
	LinkSubfields []lod.LinkSubfield

	// Language is for the labels and notes of records that state none: "fa" or "per".
	Language string
	// Scheme is the IRI of one concept scheme for all concepts. By default
	// each is in the scheme that its URI belongs to.
	Scheme string
	// Title labels the concept scheme: the largest, if there are several.
	Title string
	// XL also gives each label as a skosxl:Label.
	XL bool
	// PerRecord turns completion off, so that memory does not grow with the input.
	PerRecord bool
	// Rules adds or replaces the rule for a tag of authority records, or for a pattern such
	// as "9XX". A tag beats a pattern, and a narrow pattern a wide one. A nil rule turns the
	// tag off, though the heading is always the preferred label. A key that no field can
	// have, such as "94" or "880", is an error.
	Rules map[string]Rule
}

// Validate reports what is wrong with the options. A [Converter] made from
// such options returns that error for every record.
func (o Options) Validate() error { return NewConverter(o).err }

// Converter is the SKOS model. It implements [lod.Completer].
type Converter struct {
	opts     Options
	resolver lod.Resolver
	minter   uri.Minter
	choices  choices
	rules    mapping.Local[Rule]
	err      error
	relay    mapping.Relay
}

// NewConverter returns a converter to SKOS.
func NewConverter(opts Options) *Converter {
	c := &Converter{
		opts:     opts,
		resolver: lod.Resolver{Base: opts.Base, Profile: opts.Profile, KeepURIs: opts.KeepURIs, LinkSubfields: slices.Clone(opts.LinkSubfields)},
		minter:   uri.Minter{Base: opts.Base, Profile: opts.Profile},
	}
	c.choices, c.err = readChoices(opts.Profile)
	if lang := cmp.Or(opts.Language, c.choices.Language); lang != "" && c.err == nil {
		c.opts.Language, c.err = field.ParseLanguage(lang)
	}
	if opts.Scheme != "" && rdf.IRI(opts.Scheme).IsZero() {
		c.err = fmt.Errorf("the concept scheme %q is not an absolute IRI", opts.Scheme)
	}
	rules, err := mapping.NewLocal(opts.Rules)
	c.rules, c.err = rules, cmp.Or(c.resolver.Validate(), c.err, err)
	return c
}

// Convert implements [lod.Converter]. A see-also reference that has no
// identifier needs a completion, so here it counts as unconverted.
func (c *Converter) Convert(out *lod.Output, rec *marc.Record) error {
	if convert := c.relay.Diverted(out); convert != nil {
		return convert(rec)
	}
	facts, err := c.convert(out, rec)
	if err != nil {
		return err
	}
	for _, l := range facts.links {
		if l.uri == "" && !l.optional {
			out.Unconverted = append(out.Unconverted, l.tag)
		}
	}
	return nil
}

// NewCompletion implements [lod.Completer].
func (c *Converter) NewCompletion() lod.Completion {
	if c.opts.PerRecord {
		return nil
	}
	return c.relay.Offer(c, newCompletion(c))
}

// conversion is the state of converting one record.
type conversion struct {
	*Converter
	*facts
	out *lod.Output
	// rec is original as the profile says to read it. IRIs are minted from original.
	rec, original *marc.Record
	read          *field.Record
	authority     field.Authority
	heading       *marc.Field
	subject       rdf.Term
	// agent is the person or body that the record is about, if it is about one.
	agent rdf.Term
	// isConcept is false where the profile makes a name a plain agent.
	isConcept bool
	// lang is the language of cataloguing.
	lang string
	// alternateLanguage is that of the field in hand, if that is an 880.
	alternateLanguage   string
	preferred, variants []rdf.Term
}

func (c *Converter) convert(out *lod.Output, original *marc.Record) (*facts, error) {
	if original == nil {
		return nil, cmp.Or(c.err, lod.NotConvertible("skos", nil))
	}
	rec := c.opts.Profile.Retag(original)
	kind := rec.Kind()
	switch {
	case c.err != nil:
		return nil, c.err
	case kind != marc.Authority && kind != marc.Classification || !rec.IsMARC21() && !rec.IsUNIMARC():
		return nil, lod.NotConvertible("skos", rec)
	}
	v := conversion{Converter: c, facts: &facts{id: rec.ID()}, out: out, rec: rec, heading: rec.Heading(), isConcept: true}
	v.original = original
	v.read, v.authority = field.Read(rec, rec), field.AuthorityOf(rec)
	v.lang = cmp.Or(v.read.Language, c.opts.Language)
	v.read.Assume(v.lang)
	var err error
	switch {
	case rec.IsUNIMARC():
		err = v.unimarc()
	case kind == marc.Classification:
		err = v.class()
	default:
		err = v.marc21()
	}
	return v.facts, cmp.Or(err, out.Err())
}

func (v *conversion) omit(why string) error {
	return marc.Problem{ID: v.id, Code: codeNoConcept, Message: why, Outcome: marc.Omitted}
}

// begin states the record's entity, in a scheme unless that is left to its URI.
func (v *conversion) begin(subject rdf.Term, scheme string) {
	v.subject, v.uri = subject, subject.Value()
	v.out.Begin("skos", v.rec, subject)
	if v.isConcept {
		if v.scheme = cmp.Or(v.opts.Scheme, scheme); v.scheme == "" {
			v.scheme = schemeOf(v.uri, v.minter.Stem())
		}
		v.add(terms.RDFType, terms.SKOSConcept)
	}
}

// end states what is the same for every kind of record.
func (v *conversion) end() {
	v.addChosenIdentifiers()
	v.add(terms.SKOSInScheme, rdf.IRI(v.scheme))
	v.add(terms.DCTCreated, mapping.Date(v.authority.Entered))
	v.add(terms.DCTModified, mapping.Date(field.Day(v.rec.Control("005"))))
	if v.authority.IsWithdrawn {
		v.deprecated = true
		v.add(terms.OWLDeprecated, rdf.TypedLiteral("true", terms.XSDBoolean))
	}
}

func (v *conversion) add(predicate, object rdf.Term) { v.out.Add(v.subject, predicate, object) }

func (v *conversion) addIdentifier(id string) {
	if id != "" {
		v.add(terms.DCTIdentifier, rdf.Literal(id))
	}
}

func (v *conversion) unconverted(f *marc.Field) { v.out.Unconverted = append(v.out.Unconverted, f.Tag) }
