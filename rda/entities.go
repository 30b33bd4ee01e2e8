package rda

import (
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/agent"
	"github.com/marclod/marclod/internal/field/meaning"
	"github.com/marclod/marclod/internal/mapping"
	reg "github.com/marclod/marclod/internal/vocab/rdaregistry"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/uri"
)

// related returns the node of an entity that a field names: its $1, or the
// thing that follows from its $0, or else an IRI minted from the key.
func (c *Conversion) related(class reg.Entity, key string, t lod.Targets) Node {
	var id rdf.Term
	if len(t.Things) > 0 {
		id = t.Things[0]
	}
	for i := 0; i < len(t.Authorities) && id.IsZero(); i++ {
		id = c.thingOf(t.Authorities[i], class)
	}
	if id.IsZero() {
		// Namesakes with different authority records are different entities.
		link := strings.Join(t.Identifiers, " ")
		if len(t.Authorities) > 0 {
			link = t.Authorities[0].Value()
		}
		if key == "" && link == "" {
			return Node{}
		}
		id = c.mint(registry().entities[class].className, key, link)
	}
	n := c.entity(id, class)
	n.identify(t)
	return n
}

// thingOf returns the entity that an authority record is about, if its IRI can be told.
// For the library's own records, it is the one that converting them gives.
func (c *Conversion) thingOf(authority rdf.Term, class reg.Entity) rdf.Term {
	u := authority.Value()
	if namesThing(u) {
		return authority
	}
	if thing, ok := uri.Thing(u); ok && class.IsA(reg.Agent) {
		return rdf.IRI(thing)
	}
	if mapping.IsOutside(authority, c.stem) || strings.Contains(u, "#") {
		return rdf.Term{}
	}
	return rdf.IRI(u + "#" + registry().entities[class].className)
}

// namesThing reports whether a URI from $0 is, by its owner's word, the entity and not a record.
func namesThing(u string) bool {
	if id, ok := uri.Parse(u); ok {
		return id.IsThing()
	}
	return strings.HasSuffix(u, "#person")
}

// identify keeps all of a field's links on the entity that it names.
func (n Node) identify(t lod.Targets) {
	for _, thing := range t.Things {
		if thing != n.Term {
			n.add(terms.OWLSameAs, thing)
		}
	}
	for _, authority := range t.Authorities {
		switch {
		case authority == n.Term:
		case !namesThing(authority.Value()):
			n.set(n.elements().metadata, authority)
		case n.Term == n.c.Work.Term && !n.c.isAuthority || n.Term == n.c.Expression.Term:
			n.c.Manifestation.link(named(manifested(n.class)), n.c.entity(authority, n.class))
		default:
			n.add(terms.OWLSameAs, authority)
		}
	}
	for _, id := range t.Identifiers {
		if !n.numberElsewhere(id) {
			n.set(n.elements().identifier, rdf.Literal(id))
		}
	}
}

// numberElsewhere reports whether n is another's IRI, on which a local number would
// mean nothing. It then gives the number to a node for the library's authority record.
func (n Node) numberElsewhere(number string) bool {
	if n.IsZero() || !mapping.IsOutside(n.Term, n.c.stem) {
		return false
	}
	record := n.c.Node(n.c.mint("Authority", number, n.Value()))
	record.add(terms.DCTIdentifier, rdf.Literal(number))
	record.add(terms.FOAFFocus, n.Term)
	return true
}

// name gives n an access point, which is also its label.
func (n Node) name(label rdf.Term) {
	if !n.IsZero() {
		n.add(terms.RDFSLabel, label)
		n.set(n.elements().accessPoint, label)
	}
}

// headingNode describes the entity that a heading names, in all its scripts.
// The vocabulary, if known, makes the heading an authorized access point.
func (c *Conversion) headingNode(f Field, class reg.Entity, t lod.Targets, scheme rdf.Term) Node {
	n := c.related(class, c.label(f), t)
	if n.IsZero() {
		return n
	}
	for form := range c.Forms(f) {
		n.name(form.Literal(c.label(form)))
		n.set(n.elements().name, form.trimmed(c.nameIn(form, class)))
	}
	if !scheme.IsZero() {
		n.nomen(n.elements().authorized, f.Literal(c.label(f)), scheme)
	}
	c.describeFromHeading(n, f)
	return n
}

// label is the heading without the subfields that belong to this record: a volume, a medium.
func (c *Conversion) label(f Field) string {
	switch {
	case c.isAuthority || c.Record.IsUNIMARC():
	case f.Tag == "720":
		return trim(f.Get('a'))
	case f.Has('h') && f.Tag != "752" && f.Tag != "662":
		f = without(f, "h")
	}
	return c.Record.Label(f.Field)
}

func without(f Field, codes string) Field {
	part := *f.Field
	part.Subfields = slices.DeleteFunc(slices.Clone(f.Subfields), func(s marc.Subfield) bool { return strings.ContainsRune(codes, s.Code) })
	return Field{&part, f.Language}
}

// splitAtTitle returns the halves of a name-title heading. The name is empty if there is no $t.
func splitAtTitle(f Field) (name, title Field) {
	at := slices.IndexFunc(f.Subfields, func(s marc.Subfield) bool { return s.Code == 't' })
	if at <= 0 || f.Is("X30") {
		return Field{}, f
	}
	before, after := *f.Field, *f.Field
	before.Subfields, after.Subfields = f.Subfields[:at], f.Subfields[at:]
	return Field{&before, f.Language}, Field{&after, f.Language}
}

// nameIn returns the name or title in a heading, without what is added to tell namesakes apart.
func (c *Conversion) nameIn(f Field, class reg.Entity) string {
	unimarc := c.Record.IsUNIMARC()
	switch {
	case class.IsResource():
		_, title := splitAtTitle(f)
		if unimarc {
			return joinParts(title, "athi", ". ")
		}
		return joinParts(title, workTitleCodes, ". ")
	case class == reg.Person && unimarc:
		return joinParts(f, "ab", ", ")
	case class == reg.Person:
		return joinParts(f, "ab", " ")
	case class == reg.CorporateBody && f.Is("X11") && !unimarc:
		return joinParts(f, "ae", ". ")
	case class == reg.CorporateBody:
		return joinParts(f, "ab", ". ")
	case f.Tag == "752" || f.Tag == "662":
		return ""
	}
	return f.Get('a')
}

// describeFromHeading states what the parts of a heading say of its entity.
func (c *Conversion) describeFromHeading(n Node, f Field) {
	unimarc := c.Record.IsUNIMARC()
	switch {
	case n.class == reg.Person:
		a := agent.Of(c.Record, f.Field)
		coded := c.isAuthority && n.Term == c.main.Term
		if !coded || c.Record.Get("046", 'f') == "" {
			n.say("rdaa:dateOfBirth", lifeDate(a.Birth))
		}
		if !coded || c.Record.Get("046", 'g') == "" {
			n.say("rdaa:dateOfDeath", lifeDate(a.Death))
		}
		fuller := 'q'
		if unimarc {
			fuller = 'g'
		}
		n.say("rdaa:fullerFormOfName", f.Literal(unwrap(f.Get(fuller))))
	case n.class == reg.CorporateBody && agent.KindOf(c.Record, f.Field) == agent.Meeting:
		number, when, where := 'n', 'd', 'c'
		if unimarc {
			number, when, where = 'd', 'f', 'e'
		}
		n.say("rdaa:categoryOfCorporateBody", rdf.LangLiteral("conference", "en"))
		n.say("rdaa:numberOfConference", f.Literal(unwrap(f.Get(number))))
		n.say("rdaa:dateOfConference", date(unwrap(f.Get(when))))
		n.say("rdaa:placeOfConference", f.Literal(unwrap(f.Get(where))))
	case n.class.IsResource() && !unimarc:
		c.linkNamedAgent(n, f)
		if n.class == reg.Work && f.Tag[0] != '6' && !c.isAuthority {
			n.say("rdaw:issn", f.trimmed(f.Get('x')))
		}
	}
}

// lifeDate leaves out the dots and question marks that stand for a date unknown.
func lifeDate(s string) rdf.Term {
	if strings.Trim(s, ".?… ") == "" {
		return rdf.Term{}
	}
	return date(s)
}

// linkNamedAgent relates a resource to the agent with which its heading begins.
// The field's links are the resource's, never the agent's.
func (c *Conversion) linkNamedAgent(resource Node, f Field) {
	name, _ := splitAtTitle(f)
	if name.Field == nil {
		return
	}
	var class reg.Entity
	switch agent.KindOf(c.Record, &marc.Field{Tag: f.Tag, Ind1: f.Ind1}) {
	case agent.Person:
		class = reg.Person
	case agent.Family:
		class = reg.Family
	case agent.Body, agent.Meeting:
		class = reg.CorporateBody
	default:
		return
	}
	a := c.related(class, c.label(name), lod.Targets{})
	if a.IsZero() {
		return
	}
	for form := range c.Forms(f) {
		if part, _ := splitAtTitle(form); part.Field != nil {
			a.name(part.Literal(c.label(part)))
			a.set(a.elements().name, part.trimmed(c.nameIn(part, class)))
		}
	}
	c.describeFromHeading(a, name)
	roles := c.designated(Field{Field: &marc.Field{Tag: f.Tag, Subfields: without(f, "it").Subfields}}, class)
	for _, e := range roles {
		if e.Domain == resource.class && class.IsA(e.Range) {
			resource.link(known(e), a)
			return
		}
	}
	if resource.class == reg.Work && len(roles) == 0 {
		resource.link(named("rdaw:creatorAgentOfWork"), a)
	} else {
		resource.link(known(relatedElements()[resource.class][reg.Agent]), a)
	}
}

// convertHeading converts main, added and series entries.
func convertHeading(c *Conversion, f Field) {
	link := meaning.Of(c.Record, f.Field)
	if link.To == 0 {
		return
	}
	elements := c.designated(f, link.To)
	class := classFor(link.To, elements)
	link.To = class
	var usual *reg.Element
	switch {
	case link.Role == meaning.Agent && f.Tag[0] == '1':
		usual = named("rdaw:relatedAgentOfWork").Element
	case link.Role == meaning.Agent:
		// An added entry without a role may be for anything in the manifestation.
		usual = named("rdam:relatedAgentOfManifestation").Element
	default:
		usual = linkElement(link)
	}
	if f.Tag == "720" && f.Ind1 != '1' { // not known to be a person
		class = reg.Agent
	}
	n := c.headingNode(f, class, c.targetsOfForms(f), rdf.Term{})
	c.relateAll(f, n, elements, usual)
	if link.Role == meaning.Series && !n.IsZero() {
		c.Manifestation.say("rdam:numberingWithinSequence", f.trimmed(f.Get('v')))
		n.identifyByControlNumbers(f)
	}
}
