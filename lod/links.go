package lod

import (
	"fmt"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/mapping/bfontology"
	"github.com/marclod/marclod/internal/vocab/rdaregistry"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/uri"
)

// Direction says which way the triples of the links model point.
type Direction int

const (
	// Forward goes from the record's entity to the field's URI.
	Forward Direction = iota
	// Reverse goes from the field's URI to the record's entity, with the same
	// predicate. It is for records whose $4 was written from the other side.
	Reverse
	// Both is Forward, and also the inverse property where the ontology declares one.
	Both
)

// ParseDirection returns the direction with the name "forward", "reverse" or "both".
func ParseDirection(name string) (Direction, error) {
	for d := Forward; d <= Both; d++ {
		if strings.EqualFold(name, d.String()) {
			return d, nil
		}
	}
	return 0, fmt.Errorf("unknown direction %q: use forward, reverse or both", name)
}

// String returns the name that [ParseDirection] takes.
func (d Direction) String() string {
	switch d {
	case Reverse:
		return "reverse"
	case Both:
		return "both"
	}
	return "forward"
}

// LinksOptions configures a [LinksConverter]. The zero value works.
type LinksOptions struct {
	// Base, Profile, KeepURIs and LinkSubfields are as in [Resolver].
	Base          string
	Profile       *uri.Profile
	KeepURIs      bool
	LinkSubfields []LinkSubfield
	// Ontology supplies the predicates that $4 does not; nil means BIBFRAME.
	Ontology Ontology
	// Direction is which way the triples point; the default is Forward.
	Direction Direction
}

// Validate reports what is wrong with the options. A LinksConverter made from such
// options returns that error for every record.
func (o LinksOptions) Validate() error { return NewLinksConverter(o).err }

// LinksConverter is the links model: the record's entity, its label, and a
// triple for each predicate and each URI of a field. A number that gives no
// URI becomes a blank node with a dct:identifier.
type LinksConverter struct {
	resolver          Resolver
	ontology          Ontology
	direction         Direction
	label, identifier rdf.Term
	err               error
}

// NewLinksConverter returns a converter to the links model.
func NewLinksConverter(opts LinksOptions) *LinksConverter {
	resolver := Resolver{opts.Base, opts.Profile, opts.KeepURIs, slices.Clone(opts.LinkSubfields)}
	return &LinksConverter{
		resolver:   resolver,
		err:        resolver.Validate(),
		ontology:   orBIBFRAME(opts.Ontology),
		direction:  opts.Direction,
		label:      rdf.IRI("http://www.w3.org/2000/01/rdf-schema#label"),
		identifier: rdf.IRI("http://purl.org/dc/terms/identifier"),
	}
}

func orBIBFRAME(o Ontology) Ontology {
	if o == nil {
		return bfontology.Ontology{}
	}
	return o
}

// Convert implements [Converter], for MARC 21 and UNIMARC records of every kind.
func (c *LinksConverter) Convert(out *Output, rec *marc.Record) error {
	if c.err != nil {
		return c.err
	}
	if c.ontology == nil {
		c = NewLinksConverter(LinksOptions{})
	}
	if rec == nil || !rec.IsMARC21() && !rec.IsUNIMARC() {
		return NotConvertible("links", rec)
	}
	out.Begin("links", rec, c.resolver.Record(rec))
	rec = c.resolver.Profile.Retag(rec)
	read := field.Read(rec, rec)
	read.Minter = c.resolver.minter()
	c.addLabels(out, read)
	ft := formatOf(rec)
	for i := range rec.Fields {
		f := &rec.Fields[i]
		t := c.resolver.Targets(rec, f, out.Report)
		objects := slices.Concat(t.Authorities, t.Things, c.cited(read, f))
		// Where the format has no such subfield, a number in it is some system's own and no link.
		if len(t.Identifiers) > 0 && strings.ContainsRune(ft.definedCodes(f), ft.pick('0', '3')) {
			objects = append(objects, c.identified(out, rec.Label(f), t.Identifiers))
		}
		if len(objects) == 0 {
			continue
		}
		objects = c.setPagesAside(out, objects)
		for _, predicate := range c.predicates(out, rec, ft, f) {
			for _, object := range objects {
				c.add(out, predicate, object)
			}
			if err := out.Err(); err != nil {
				return err
			}
		}
	}
	return out.Err()
}

// setPagesAside makes a search page only something to see, if a known scheme names what it shows.
func (c *LinksConverter) setPagesAside(out *Output, objects []rdf.Term) []rdf.Term {
	isKnown := func(object rdf.Term) bool { return field.KindOfURI(object.Value()).IsKnown() }
	if len(objects) == 1 || !slices.ContainsFunc(objects, isKnown) {
		return objects
	}
	var entities []rdf.Term
	for _, object := range objects {
		if object.IsIRI() && field.KindOfURI(object.Value()) == field.PageURI {
			c.add(out, terms.RDFSSeeAlso, object)
		} else {
			entities = append(entities, object)
		}
	}
	return entities
}

// NotConvertible returns the error with which a model leaves out a record of a
// kind or flavour that it does not cover. For a nil record, the outcome is Skipped.
func NotConvertible(model string, rec *marc.Record) error {
	if rec == nil {
		return marc.Problem{Code: codeNotConvertible, Outcome: marc.Skipped, Message: errNilRecord.Error()}
	}
	what := rec.Kind().String()
	if rec.Flavor == marc.INTERMARC {
		what = rec.Flavor.String()
	}
	return marc.Problem{
		ID: rec.ID(), Code: codeNotConvertible, Outcome: marc.Omitted,
		Message: fmt.Sprintf("the %s model does not cover %s records", model, what),
	}
}

func (c *LinksConverter) addLabels(out *Output, rec *field.Record) {
	heading := rec.Heading()
	if heading == nil {
		return
	}
	shown := heading
	if heading.Tag == "245" {
		shown = rec.WithTitleOfSet(heading)
	}
	if label := rec.Label(shown); label != "" {
		var lang string
		if rec.Kind() == marc.Authority && heading.Is("150", "155", "162", "18X", "250", "280") {
			lang = field.LanguageOfHeading(label, rec.Language)
		}
		out.Add(out.Subject, c.label, rdf.LangLiteral(label, lang))
	}
	for _, alternate := range rec.Alternates(heading) {
		if label := rec.Label(alternate); label != "" {
			out.Add(out.Subject, c.label, rdf.LangLiteral(label, rec.AlternateLanguage(alternate)))
		}
	}
}

// cited returns the records that a linking entry or a series points to by number.
func (c *LinksConverter) cited(rec *field.Record, f *marc.Field) []rdf.Term {
	if rec.Kind() != marc.Bibliographic {
		return nil
	}
	var records []rdf.Term
	for citation := range rec.Citations(f) {
		if citation.Local != nil {
			records = append(records, c.resolver.Record(citation.Local))
		}
		if citation.URI != "" {
			records = append(records, rdf.IRI(citation.URI))
		}
	}
	return records
}

func (c *LinksConverter) identified(out *Output, label string, identifiers []string) rdf.Term {
	node := out.Blank()
	if label != "" {
		out.Add(node, c.label, rdf.Literal(label))
	}
	for _, id := range identifiers {
		out.Add(node, c.identifier, rdf.Literal(id))
	}
	return node
}

// predicates come from $4, else from the words in $e or $i, else from the tag.
func (c *LinksConverter) predicates(out *Output, rec *marc.Record, ft format, f *marc.Field) []rdf.Term {
	if ft.kind == marc.Bibliographic && field.IsFollower(rec, f) {
		return []rdf.Term{terms.RDFSSeeAlso} // the links are the master's, who had no part in it
	}
	var predicates []rdf.Term
	link := ft.link(f)
	if ft.namesWork(f) {
		link = withoutRelators(link)
	}
	unknown := ""
	for _, r := range link.Relationships {
		predicate := c.resolver.IRI(f.Tag, string(r), out.Report)
		if predicate.IsZero() && !hasRelatorURI(link, r) {
			if predicate = c.ontology.Relationship(rec, f, string(r)); predicate.IsZero() {
				unknown = string(r)
			}
		}
		if !predicate.IsZero() {
			predicates = append(predicates, predicate)
		}
	}
	if len(predicates) > 0 {
		return predicates
	}
	if unknown != "" {
		notify(out.Report, marc.Noted, codeUnknownRelation, f.Tag, "the ontology has no property for $4 %q", unknown)
	}
	if predicates = wordedProperties(c.ontology, rec, link); len(predicates) > 0 {
		return predicates
	}
	return []rdf.Term{c.ontology.FieldProperty(rec, f)}
}

// withoutRelators drops what a name-and-title field says of the name: the field's URI is the work's.
func withoutRelators(link Link) Link {
	link.Roles = nil
	link.Relationships = slices.DeleteFunc(link.Relationships, func(r Relationship) bool {
		_, isURI := asURI(string(r))
		return !isURI
	})
	return link
}

// hasRelatorURI reports whether the field also has the relator code as a URI.
func hasRelatorURI(link Link, code Relationship) bool {
	u, ok := code.URI()
	return ok && slices.ContainsFunc(link.Relationships, func(other Relationship) bool { return other.key() == u })
}

// wordedProperties returns the properties that a link's roles and designators name.
func wordedProperties(o Ontology, rec *marc.Record, link Link) []rdf.Term {
	var properties []rdf.Term
	add := func(words string) bool {
		p := o.Relationship(rec, link.Field, words)
		if !p.IsZero() {
			properties = append(properties, p)
		}
		return !p.IsZero()
	}
	for _, role := range link.Roles {
		if !add(string(role)) {
			for _, term := range field.AppendRoleTerms(nil, string(role)) {
				add(term)
			}
		}
	}
	for _, designator := range link.Designators {
		add(string(designator))
	}
	return properties
}

func (c *LinksConverter) add(out *Output, predicate, object rdf.Term) {
	switch {
	case object == out.Subject:
	case c.direction == Reverse:
		out.Add(object, predicate, out.Subject)
	default:
		out.Add(out.Subject, predicate, object)
		if c.direction == Both {
			out.Add(object, c.inverse(predicate), out.Subject)
		}
	}
}

// inverse also asks the built-in ontologies, since a $4 may name a property of either.
func (c *LinksConverter) inverse(predicate rdf.Term) rdf.Term {
	if inverse := c.ontology.Inverse(predicate); !inverse.IsZero() {
		return inverse
	}
	if strings.HasPrefix(predicate.Value(), rdaregistry.ElementBase) {
		if e := rdaregistry.Lookup(predicate.Value()); e != nil && e.Inverse != nil {
			return rdf.IRI(e.Inverse.IRI)
		}
	}
	return bfontology.Ontology{}.Inverse(predicate)
}
