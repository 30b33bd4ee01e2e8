package description

import (
	"slices"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/mapping"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/marc"
)

// Scope says how much of a record a model uses.
type Scope int

// The scopes.
const (
	// Everything reads all that a Description holds.
	Everything Scope = iota
	// Content reads only what belongs to the work and the expression.
	Content
)

// rule reads a field, and reports whether it made use of it.
type rule func(r *reader, f source) bool

// rules has the rule for each tag.
var rules = mapping.NewTable([]mapping.Row[rule]{
	{Tags: "001 008", Rule: func(*reader, source) bool { return true }},
	{Tags: "010 015 020 022 024 027 028 030 035 088", Rule: ofEdition((*reader).readIdentifiers)},
	{Tags: "041", Rule: (*reader).readLanguages},
	{Tags: "050 060 080 082 083 084", Rule: (*reader).readClasses},
	{Tags: "100 110 111", Rule: (*reader).readAgent},
	{Tags: "130 240 243", Rule: (*reader).readUniformTitle},
	{Tags: "210 222 242 247", Rule: ofEdition((*reader).readVariant)},
	{Tags: "245", Rule: (*reader).readTitle},
	{Tags: "246", Rule: (*reader).readOtherTitle},
	{Tags: "250 254", Rule: ofEdition((*reader).readEdition)},
	{Tags: "260 264", Rule: ofEdition((*reader).readImprint)},
	{Tags: "300", Rule: ofEdition((*reader).readExtent)},
	{Tags: "255 310 321 362 50X 51X 52X 53X 54X 55X 56X 57X 58X", Rule: ofEdition((*reader).readNote)},
	{Tags: "440 490 800 810 811 830", Rule: ofEdition((*reader).readSeries)},
	{Tags: "520", Rule: (*reader).readSummary},
	{Tags: "600 610 611 630 647 648 650 651 654 655 656 657 658 662 688", Rule: (*reader).readSubject},
	{Tags: "653", Rule: (*reader).readKeywords},
	{Tags: "689", Rule: (*reader).readSubjectChain},
	{Tags: "700 710 711 720", Rule: (*reader).readAddedName},
	{Tags: "730 740 76X 77X 78X", Rule: ofEdition((*reader).readRelated)},
	{Tags: "758", Rule: (*reader).readResourceIdentifier},
	{Tags: "765", Rule: (*reader).readOriginal},
	{Tags: "856", Rule: ofEdition((*reader).readURLs)},
})

// ofEdition returns the rule for a field that belongs to one edition, and not to the content.
func ofEdition(read rule) rule {
	return func(r *reader, f source) bool { return r.scope == Everything && read(r, f) }
}

type reader struct {
	*Description
	rec      *field.Record
	resolver *lod.Resolver
	report   func(marc.Problem)
	scope    Scope

	uniform, originals []Work
	workLinks          []Related
	transcribedSeries  []Series
	unpublished        []Imprint
}

// Read begins the record in out, and returns its description. It reports
// problems to out, and the tag of each field that it did not read.
func Read(out *lod.Output, resolver *lod.Resolver, model string, rec *marc.Record, scope Scope) (*Description, error) {
	retagged := resolver.Profile.Retag(rec)
	converted, err := resolver.Bibliographic(out, model, retagged)
	if err != nil {
		return nil, err
	}
	r := reader{
		Description: &Description{IRI: resolver.Record(rec), ID: rec.ID()},
		rec:         field.Read(converted, retagged), resolver: resolver, report: out.Report, scope: scope,
	}
	r.rec.Minter = mapping.Minter(resolver)
	out.Begin(model, rec, r.IRI)
	r.readFixed()
	walker := mapping.Walker{Record: r.rec, Out: out}
	walker.Walk(func(f field.Form) bool {
		read := rules.Rule(f.Tag)
		return read != nil && read(&r, sourceOf(&walker, f))
	})
	r.settleWork()
	r.settleImprints()
	r.settleSeries()
	r.settleHosts()
	return r.Description, nil
}

// heading returns a label with all the links of its field and of that field's other forms.
func (r *reader) heading(label Forms, f source) Heading { return newHeading(label, r.targets(f)) }

func (r *reader) targets(f source) lod.Targets {
	t := r.resolver.Targets(r.rec.Record, f.Field, r.report)
	for _, other := range f.others {
		mapping.Merge(&t, r.resolver.Targets(r.rec.Record, other.Field, r.report))
	}
	return t
}

// links is targets for a heading whose links may name less than the whole of it.
func (r *reader) links(f source) mapping.Links {
	links := mapping.LinksOf(r.resolver, r.rec.Record, f.Field, r.report)
	for _, other := range f.others {
		mapping.Merge(&links.Targets, mapping.LinksOf(r.resolver, r.rec.Record, other.Field, r.report).Targets)
	}
	return links
}

// seeAlso keeps the links that do not name the whole heading.
func (h *Heading) seeAlso(links mapping.Links) {
	for _, part := range links.Parts {
		h.SeeAlso = append(h.SeeAlso, part.IRI)
	}
	h.SeeAlso = slices.Concat(h.SeeAlso, links.Author.Authorities, links.Author.Things)
}
