package rda

import (
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/mapping"
	reg "github.com/marclod/marclod/internal/vocab/rdaregistry"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/uri"
)

// related returns the node of an entity that a field names: its $1, or the
// thing that follows from its $0, or else an IRI minted from the key.
func (c *Conversion) related(class reg.Entity, key string, t lod.Targets) Node {
	sorted, _ := mapping.Sort(t)
	var id rdf.Term
	if len(sorted.Things) > 0 {
		id = sorted.Things[0]
	}
	for _, authority := range sorted.Authorities {
		// A thing of a known scheme beats any other.
		if thing := c.thingOf(authority, class); id.IsZero() || mapping.IsKnown(thing) && !mapping.IsKnown(id) {
			id = thing
		}
	}
	if id.IsZero() {
		// Namesakes with different authority records are different entities.
		link := strings.Join(t.Identifiers, " ")
		for iri := range allIRIs(t) {
			link = iri.Value()
			break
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

// cited is related for a field that may point to another record of the catalogue, whose entity it then is.
func (c *Conversion) cited(f Field, class reg.Entity, key string, t lod.Targets) Node {
	var n Node
	if other := c.read.CitedRecord(f.Field); other != nil && class.IsResource() && !c.isAuthority {
		n = c.entity(rdf.IRI(c.converter.resolver.FragmentStem(other)+registry().entities[class].className), class)
		n.identify(t)
		// The IRI that the entry gives by itself may have been published.
		if key != "" && len(t.Authorities)+len(t.Things) == 0 {
			c.Node(c.mint(registry().entities[class].className, key, strings.Join(t.Identifiers, " "))).add(terms.OWLSameAs, n.Term)
		}
	} else {
		n = c.related(class, key, t)
	}
	for citation := range c.read.Citations(f.Field) {
		if record := c.iri(f, citation.Number); !record.IsZero() {
			n.set(n.elements().metadata, record)
		} else if !c.isAuthority {
			n.set(n.elements().identifier, Field{}.Literal(citation.Number))
			n.add(terms.RDFSSeeAlso, rdf.IRI(citation.URI))
		}
	}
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
func namesThing(u string) bool { return field.KindOfURI(u) == field.ThingURI }

// identify keeps all of a field's links on the entity that it names.
func (n Node) identify(t lod.Targets) {
	t, pages := mapping.Sort(t)
	for _, page := range pages {
		n.add(terms.RDFSSeeAlso, page)
	}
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
func (c *Conversion) headingNode(f Field, class reg.Entity, links mapping.Links, scheme rdf.Term) Node {
	n := c.cited(f, class, c.mintedLabel(f), links.Targets)
	if n.IsZero() {
		return n
	}
	for _, part := range links.Parts {
		n.add(terms.RDFSSeeAlso, part.IRI)
	}
	for form := range c.Forms(f) {
		n.name(form.Literal(c.label(form)))
		n.set(n.elements().name, form.trimmed(c.nameIn(form, class)))
	}
	if !scheme.IsZero() {
		n.headingNomen(n.elements().authorized, f, scheme)
	}
	c.describeFromHeading(n, f, links.Author)
	return n
}

func (c *Conversion) label(f Field) string { return field.AccessPoint(c.Record, f.Field) }

// mintedLabel is the label as it goes into an IRI.
func (c *Conversion) mintedLabel(f Field) string {
	if c.isAuthority && c.Record.IsMARC21() && c.Record.Field("010") != nil {
		return c.label(f) // nothing is trimmed from LC's headings
	}
	return isbd.MintedForm(c.label(f))
}

func (f Field) without(codes string) Field { return Field{field.Without(f.Field, codes), f.Language} }

// name returns the name in a heading that goes on to a title. Its Field is nil for any other heading.
func (f Field) name() Field {
	name, title := field.SplitAt(f.Subfields, "t")
	if len(name) == 0 || len(title) == 0 || f.Is("X30") {
		return Field{}
	}
	return Field{field.With(f.Field, name), f.Language}
}

// nameIn returns the name or title in a heading, without what is added to tell namesakes apart.
func (c *Conversion) nameIn(f Field, class reg.Entity) string {
	switch {
	case class.IsResource():
		return c.read.WorkTitle(f.Field)
	case class == reg.Person:
		return c.read.BareName(f.Field, field.Person)
	case class == reg.CorporateBody:
		return c.read.BareName(f.Field, field.Body)
	case f.Tag == "752" || f.Tag == "662":
		return ""
	}
	return f.Get('a')
}

// describeFromHeading states what the parts of a heading say of its entity. author has the links of a work's.
func (c *Conversion) describeFromHeading(n Node, f Field, author lod.Targets) {
	switch {
	case n.class == reg.Person:
		name := c.read.Name(f.Field)
		if c.isAuthority && n.Term == c.main.Term {
			name.Life = c.read.AgentLife(name)
		}
		n.sayLife(name.Life)
		n.say("rdaa:fullerFormOfName", f.Literal(name.Fuller))
	case n.class == reg.CorporateBody && field.KindOf(c.Record, f.Field) == field.Meeting:
		name := c.read.Name(f.Field)
		n.say("rdaa:categoryOfCorporateBody", rdf.LangLiteral("conference", "en"))
		n.say("rdaa:numberOfConference", f.Literal(name.Number))
		n.say("rdaa:dateOfConference", c.date(name.Date))
		n.say("rdaa:placeOfConference", f.Literal(name.Place))
	case n.class.IsResource() && !c.Record.IsUNIMARC():
		c.linkNamedAgent(n, f, author)
		if n.class == reg.Work && f.Tag[0] != '6' && !c.isAuthority {
			n.sayISSN(f.Get('x'))
		}
	}
}

// sayLife states when a person lived, or a body existed.
func (n Node) sayLife(life field.Life) {
	switch n.class {
	case reg.Person:
		n.say("rdaa:dateOfBirth", mapping.DateOrText(life.Birth))
		n.say("rdaa:dateOfDeath", mapping.DateOrText(life.Death))
		n.say("rdaa:periodOfActivityOfAgent", Field{}.Literal(life.Active))
	case reg.CorporateBody:
		n.say("rdaa:dateOfEstablishment", mapping.DateOrText(life.Birth))
		n.say("rdaa:dateOfTermination", mapping.DateOrText(life.Death))
	}
}

// linkNamedAgent relates a resource to the agent with which its heading begins.
func (c *Conversion) linkNamedAgent(resource Node, f Field, links lod.Targets) {
	a := c.namedAgent(f, links)
	if a.IsZero() {
		return
	}
	roles := c.designated(f.without("it"), a.class)
	for _, e := range roles {
		if e.Domain == resource.class && a.class.IsA(e.Range) {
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

// namedAgent describes the agent with which a heading that goes on to a title begins.
func (c *Conversion) namedAgent(f Field, links lod.Targets) Node {
	name := f.name()
	if name.Field == nil {
		return Node{}
	}
	var class reg.Entity
	switch field.KindOfName(f.Field) {
	case field.Person:
		class = reg.Person
	case field.Family:
		class = reg.Family
	case field.Body, field.Meeting:
		class = reg.CorporateBody
	default:
		return Node{}
	}
	a := c.related(class, c.mintedLabel(name), links)
	if a.IsZero() {
		return a
	}
	for form := range c.Forms(f) {
		if part := form.name(); part.Field != nil {
			a.name(part.Literal(c.label(part)))
			a.set(a.elements().name, part.trimmed(c.nameIn(part, class)))
		}
	}
	c.describeFromHeading(a, name, lod.Targets{})
	return a
}
