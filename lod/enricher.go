package lod

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/marclod/marclod/internal/fault"
	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/uri"
)

const codeNotEnriched = "not-enriched"

var errNilRecord = errors.New("the record is nil")

// EnrichOptions configures an [Enricher]. The zero value works.
type EnrichOptions struct {
	// Base and Profile give an authority record its own URI, and local numbers
	// theirs. Without either, only numbers of well-known schemes become URIs.
	Base    string
	Profile *uri.Profile
	// Ontology supplies the properties and terms; nil means BIBFRAME and LC's lists.
	Ontology Ontology
	// AllowUndefined also writes subfields where the format does not define
	// them: $4 in 240 and 336 to 338, for instance.
	AllowUndefined bool
	// Add758 makes a 758 of each WorldCat number in 035.
	Add758 bool
	// Provenance, if not nil, is recorded in an 883 that $8 ties to each changed field.
	Provenance *Provenance
	// Matcher, if not nil, is asked for each heading. A certain match is written
	// in $0 and $1 (UNIMARC: $3 and $R); for an authority's own heading, in a new 7XX.
	Matcher Matcher
	// AuthorityNumber is the code of the subfield in which a heading has the 001 of its
	// authority record: '9' in Koha. The Matcher is given it as [Heading.Number].
	AuthorityNumber rune
	// Transient says that the records are converted and not kept. A match is then
	// also written if it lies under [uri.DefaultBase], or would repeat UNIMARC's $3.
	Transient bool
}

// Validate reports what is wrong with the options. An Enricher made from such
// options returns that error for every record.
func (o EnrichOptions) Validate() error { return NewEnricher(o).err }

// Provenance is what an 883 says besides the name of the process.
type Provenance struct {
	// Agency is the library's MARC organisation code, for $q.
	Agency string
	// Date goes in $d, unless it is zero.
	Date time.Time
}

// Enricher adds the URIs that follow from what a record says. It never changes
// or removes anything, and a second run adds nothing. It is safe for concurrent use.
// The zero value has the default options.
type Enricher struct {
	opts     EnrichOptions
	resolver Resolver
	labels   labelChoices
	err      error
}

// NewEnricher returns an Enricher.
func NewEnricher(opts EnrichOptions) *Enricher {
	opts.Ontology = orBIBFRAME(opts.Ontology)
	resolver := Resolver{Base: opts.Base, Profile: opts.Profile}
	err := resolver.Validate()
	if code := opts.AuthorityNumber; code >= 'a' && code <= 'z' {
		err = fmt.Errorf("$%c is part of a heading, and cannot hold an authority number", code)
	}
	return &Enricher{opts: opts, resolver: resolver, labels: labelChoicesOf(opts.Profile), err: err}
}

// Enrichment tells what an [Enricher] did to one record.
type Enrichment struct {
	Added    []Addition
	Problems []marc.Problem
	// Matches has an element for each heading, if there is a Matcher.
	Matches []Match
}

// Addition is a URI that was added to a record.
type Addition struct {
	Tag string
	// Code is 0 for a control field.
	Code rune
	URI  string
}

// Enrich adds to rec in place. It fails only if ctx ends, rec is nil or the options
// are not valid, and then rec is as it was. A panic in the Matcher or the Ontology also
// leaves rec as it was, and is a problem with the code "not-enriched" and the stack.
func (e *Enricher) Enrich(ctx context.Context, rec *marc.Record) (result Enrichment, err error) {
	if e == nil || e.opts.Ontology == nil {
		e = NewEnricher(EnrichOptions{})
	}
	switch {
	case e.err != nil:
		return Enrichment{}, e.err
	case rec == nil:
		return Enrichment{}, errNilRecord
	case !rec.IsMARC21() && !rec.IsUNIMARC():
		return Enrichment{}, ctx.Err()
	}
	before := snapshotOf(rec)
	finished := false
	defer func() {
		if !finished {
			before.restore(rec)
		}
		before.release()
		if cause := recover(); cause != nil {
			message := "the record was left as it was: " + fault.Describe(cause)
			result.Problems = []marc.Problem{{ID: rec.ID(), Code: codeNotEnriched, Message: message}}
			err = ctx.Err()
		}
	}()
	run := enrichment{Enricher: e, rec: e.opts.Profile.Retag(rec), local: localTags{source: rec}, format: formatOf(rec)}
	run.enrichRecord(ctx)
	if err := ctx.Err(); err != nil {
		return Enrichment{}, err
	}
	finished = true
	return run.Enrichment, nil
}

// enrichment is the state of one call of Enrich.
type enrichment struct {
	*Enricher
	Enrichment
	format
	rec   *marc.Record
	local localTags
	// fieldLink is the $8 that ties changed fields to the 883, once there is one.
	fieldLink string
	held      heldURIs
}

func (e *enrichment) enrichRecord(ctx context.Context) {
	for i := range e.rec.Fields {
		f := &e.rec.Fields[i]
		if len(f.Subfields) == 0 {
			continue
		}
		before := len(e.Added)
		if e.opts.Matcher != nil {
			e.matchField(ctx, f)
		}
		e.enrichField(f)
		if len(e.Added) > before {
			e.markProvenance(f)
		}
		e.keepTag(i)
	}
	if e.opts.Matcher != nil && e.kind == marc.Authority {
		e.matchOwnHeading(ctx)
	}
	e.addOwnURI()
	e.add758()
	e.add883()
}

func (e *enrichment) report(p marc.Problem) {
	// The record keeps the URI as it is, whatever a converter would make of it.
	p.ID, p.Outcome = e.rec.ID(), marc.Noted
	e.Problems = append(e.Problems, p)
}

func (e *enrichment) enrichField(f *marc.Field) {
	defined := e.definedCodes(f)
	if defined == "" && !e.opts.AllowUndefined || f.Tag == "883" {
		return
	}
	e.held.forget()
	t := e.resolver.Targets(e.rec, f, e.report)
	if field.IsFollower(e.rec, f) {
		t = Targets{} // they are the master's
	}
	if e.unimarc {
		// $3 is for the number, so the URI that UNIMARC can take is the thing's.
		if !field.HasAny(f, e.subdivisionCodes()) {
			for _, thing := range t.Things {
				e.add(f, 'R', thing)
			}
		}
		e.addThings(f, 'R', t.Authorities)
		return
	}
	if len(t.Authorities) > 0 && e.kind == marc.Bibliographic && field.LinksOf(f).IsSplit() {
		e.addBesideNumbers(f)
	} else {
		for _, authority := range t.Authorities {
			e.addForNumber(f, authority)
		}
	}
	e.addThings(f, '1', t.Authorities)
	for _, s := range f.Subfields {
		if s.Code >= 'a' {
			e.add(f, '0', e.opts.Ontology.Concept(e.rec, f, s))
		}
	}
	e.addRelationships(f)
	if e.opts.AllowUndefined && defined != "" && !strings.Contains(defined, "4") && !f.Has('4') && holdsURI(f) {
		e.add(f, '4', e.opts.Ontology.FieldProperty(e.rec, f))
	}
}

// addForNumber adds the URI that a number in $0 gives: in $1 if it names a thing, such as a VIAF number does.
func (e *enrichment) addForNumber(f *marc.Field, iri rdf.Term) {
	switch {
	case e.holds(f, '0', iri):
	case field.KindOfURI(iri.Value()) == field.ThingURI:
		e.add(f, '1', iri)
	default:
		e.add(f, '0', iri)
	}
}

// addBesideNumbers puts each URI right after its number, in a heading where a link's place says which part it names.
func (e *enrichment) addBesideNumbers(f *marc.Field) {
	enriched := make([]marc.Subfield, 0, len(f.Subfields)+2)
	vocabulary := marc.Subfield{Code: '2', Value: f.Get('2')}
	for rest := f.Subfields; len(rest) > 0; {
		// A run is one subfield of text and the links that follow it.
		end := 1
		for end < len(rest) && rest[end].Code < 'a' {
			end++
		}
		run := field.With(f, slices.Clone(rest[:end]))
		rest = rest[end:]
		source := field.With(f, append(slices.Clone(run.Subfields), vocabulary))
		for _, authority := range e.resolver.Targets(e.rec, source, nil).Authorities {
			e.addForNumber(run, authority)
		}
		enriched = append(enriched, run.Subfields...)
	}
	f.Subfields = enriched
}

func holdsURI(f *marc.Field) bool {
	return slices.ContainsFunc(f.Subfields, func(s marc.Subfield) bool {
		_, ok := asURI(s.Value)
		return ok && (s.Code == '0' || s.Code == '1')
	})
}

func (e *enrichment) addThings(f *marc.Field, code rune, authorities []rdf.Term) {
	if len(authorities) == 0 || !e.namesAgent(f) {
		return
	}
	for _, authority := range authorities {
		if thing, ok := uri.Thing(authority.Value()); ok {
			e.add(f, code, rdf.IRI(thing))
		} else if e.unimarc && field.HasAgentFragment(authority.Value()) {
			e.add(f, code, authority)
		}
	}
}

func (e *enrichment) addRelationships(f *marc.Field) {
	if !field.HasAny(f, "4eij") {
		return
	}
	link := e.link(f)
	if e.namesWork(f) {
		link = withoutRelators(link)
	}
	for _, r := range link.Relationships {
		if _, isURI := asURI(string(r)); !isURI {
			e.add(f, '4', e.opts.Ontology.Relationship(e.rec, f, string(r)))
		}
	}
	for _, property := range wordedProperties(e.opts.Ontology, e.rec, link) {
		e.add(f, '4', property)
	}
}

// add appends the URI, unless the field has it or may not hold it.
func (e *enrichment) add(f *marc.Field, code rune, iri rdf.Term) {
	u := iri.Value()
	if u == "" || e.isPlaceholder(u) || !e.opts.AllowUndefined && !strings.ContainsRune(e.definedCodes(f), code) {
		return
	}
	if e.holds(f, code, iri) {
		return
	}
	f.Add(code, u)
	e.Added = append(e.Added, Addition{f.Tag, code, u})
}

func (e *enrichment) holds(f *marc.Field, code rune, iri rdf.Term) bool {
	return e.held.has(&e.resolver, f, marc.Subfield{Code: code, Value: iri.Value()})
}

// isPlaceholder recognises a URI on the default base, which no catalogue should keep.
func (e *enrichment) isPlaceholder(u string) bool {
	return e.opts.Base == "" && strings.HasPrefix(u, uri.DefaultBase)
}
