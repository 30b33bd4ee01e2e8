// Package description reads a bibliographic record of either flavour into the
// plain facts that the lighter models share.
package description

import (
	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/mapping"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

// Description is what a record says of its resource, without ISBD punctuation.
type Description struct {
	// IRI is the record's own, and ID its 001.
	IRI      rdf.Term
	ID       string
	Material field.Material

	// Title is the title proper with other title information, and TitleProper the same without.
	Title, TitleProper Forms
	// Variants are parallel, variant, former and uniform titles.
	Variants       Forms
	Responsibility Forms
	Work           Work

	Agents   []Agent
	Imprints []Imprint
	// Start and End are the years of publication; End is set for a range only.
	Start, End field.Date
	Copyright  field.Date
	// Country is the MARC code of the country of publication.
	Country string
	// Languages and OriginalLanguages are MARC codes.
	Languages, OriginalLanguages []string

	Identifiers []Identifier
	Edition     Forms
	Extent      Forms
	Notes       []Note
	Summaries   []Summary
	Subjects    []Subject
	Series      []Series
	Related     []Related
	URLs        []URL
}

// Forms are literals that say one thing: the regular form first, then those in other scripts.
type Forms []rdf.Term

// String returns the text of the first form, or "".
func (f Forms) String() string {
	if len(f) == 0 {
		return ""
	}
	return f[0].Value()
}

// AddTo states each form as a value of p.
func (f Forms) AddTo(out *lod.Output, s, p rdf.Term) {
	for _, form := range f {
		out.Add(s, p, form)
	}
}

// Heading is a name or term, with the links of its field.
type Heading struct {
	Label Forms
	// Targets name the whole of it, those of known schemes first.
	lod.Targets
	// SeeAlso are its other URIs: pages, and those of somebody else.
	SeeAlso []rdf.Term
	// identity is the first link in the field's own order.
	identity string
}

// newHeading sorts the links of a heading.
func newHeading(label Forms, t lod.Targets) Heading {
	h := Heading{Label: label, identity: firstLink(t)}
	h.Targets, h.SeeAlso = mapping.Sort(t)
	return h
}

// IsEmpty reports whether the heading has neither text nor links.
func (h *Heading) IsEmpty() bool {
	return len(h.Label)+len(h.Authorities)+len(h.Things)+len(h.Identifiers) == 0
}

// Agent is a person, family or body, and its part in the resource.
type Agent struct {
	Heading
	field.Name
	// Tag is that of its field.
	Tag string
	// OtherNames are Direct in other scripts.
	OtherNames Forms
	// Main marks the main entry, and Creator all who are responsible for the work.
	Main, Creator bool
	// OfCopy marks an owner, a donor or another who had to do with one copy only.
	OfCopy bool
	// HasRole is set if the field states a role, even one that has no code.
	HasRole bool
	// HasLaterTerm is set if all its roles are in words that must not change a minted IRI.
	HasLaterTerm bool
	// Roles are those that have a relator code, and Properties the other URIs in $4.
	Roles      []field.Role
	Properties []rdf.Term
}

// Work is what identifies the work that the resource embodies.
type Work struct {
	// Title is the uniform or original title or, failing those, the title proper.
	Title Forms
	// Filing is Title without its initial article. It is "" if the title was
	// supplied by the cataloguer, and so identifies nothing.
	Filing string
	// Targets name the work. Versions name a translation or arrangement of it.
	lod.Targets
	Versions []rdf.Term
}

// Imprint is one statement of publication, or of production if nothing was published.
type Imprint struct {
	Places, Publishers []Heading
	// Date is as transcribed.
	Date string
	Year field.Date
}

// Identifier is a number of the resource or its record.
type Identifier struct {
	// Scheme is "isbn", "issn", "lccn", "oclc", "ean", "doi", another source code, or "".
	Scheme, Value string
}

// Note is a note, with the MARC 21 tag that tells its kind.
type Note struct {
	Tag  string
	Text Forms
}

// Summary is an abstract, and who wrote it or where it is from.
type Summary struct {
	Text    Forms
	Sources []rdf.Term
}

// SubjectKind is what a subject heading names.
type SubjectKind int

// The kinds of subject. A subdivided heading is a Topic, unless it is a Genre.
const (
	Topic SubjectKind = iota
	Name
	Place
	Period
	Genre
	Keyword
	Class
)

// Subject is a subject heading, a genre term or a class number.
type Subject struct {
	Heading
	Kind SubjectKind
	// Scheme is the source code of the vocabulary, or "".
	Scheme string
	// Agent is set for a Name.
	Agent *Agent
	// Parts are links that may stand for only a part of a subdivided heading.
	Parts []Part
}

// Part is a link in a subdivided heading. Its Label is the zero Term unless it is certain.
type Part struct{ IRI, Label rdf.Term }

// Series is a series, and the resource's number in it.
type Series struct {
	Heading
	ISSN, Volume string
	// IsOnlyCited is set if its IRIs all come from the number of its record.
	IsOnlyCited bool
}

// Related is another resource that the record names.
type Related struct {
	Heading
	Tag string
	// Properties lead from the resource to this one: RDA elements, or what $4 gives.
	Properties []rdf.Term
	// IsPart marks a work that the resource contains.
	IsPart bool
	// Named is set if the label has the creator's name as well as a title.
	Named      bool
	ISSN, ISBN string
	// Location says where in a host the resource stands.
	Location field.Location
	// Inner is the place in the list of the host that lies between the resource
	// and this one, as an issue does between an article and its journal. It is -1 if there is none.
	Inner int

	source *marc.Field
}

// URL is a web address from 856.
type URL struct {
	IRI  rdf.Term
	Kind field.AddressKind
}
