package bibframe

import (
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/vocab/bf/class"
	"github.com/marclod/marclod/internal/vocab/bf/prop"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

// hubTitleCodes are the subfields that make up a uniform title.
const hubTitleCodes = "atdfgklmnoprs"

var (
	relationshipPart        = rdf.IRI(vocabulary + "relationship/part")
	relationshipRelatedWork = rdf.IRI(vocabulary + "relationship/relatedwork")
	relationshipSeriesEntry = rdf.IRI(vocabulary + "relationship/series")
)

// convertMainUniformTitle converts 130.
func convertMainUniformTitle(c *Conversion, f Field) {
	if c.isHub() {
		c.Work.describeNameTitle(f, links{}, c.links(f).ofWork())
		return
	}
	hub := c.hub(f)
	c.Work.Add(prop.ExpressionOf, hub.Term)
	c.Work.relateByURI(f, hub, prop.ExpressionOf)
}

// convertUniformTitle converts 240, which with the main entry names a hub.
func convertUniformTitle(c *Conversion, f Field) {
	name := c.mainName()
	if name.Field == nil {
		convertMainUniformTitle(c, f)
		return
	}
	l := c.links(f).ofWork()
	if !f.namesHub(l) {
		return
	}
	if c.isHub() {
		c.Work.Add(prop.MarcKey, nameTitleKey(name, f))
		c.Work.describeHub(f, l)
		return
	}
	hub := c.headingNode(l.concept(), "Hub", f)
	c.Work.Link(prop.ExpressionOf, hub.Term, class.Hub)
	c.Work.relateByURI(f, hub, prop.ExpressionOf)

	hub.Add(prop.MarcKey, nameTitleKey(name, f))
	for form := range c.Forms(f) {
		for nameForm := range c.Forms(name) {
			if linkage, _ := form.Linkage(); form.Field != f.Field && nameForm.Field != name.Field && linkage.Script != "" {
				hub.Add(prop.MarcKey, nameTitleKey(nameForm, form))
			}
		}
	}
	hub.describeHub(f, l)
	hub.headingSource(nameSchemes, f)

	agent := c.headingNode(rdf.Term{}, "Agent", name)
	if agent.describeAgent(name, name.Subfields, c.linksOfName(name), Field.nameText) {
		hub.contribution(name, agent, name.roles())
	}
}

// nameTitleKey returns the key of a main entry with a 240 as its title.
func nameTitleKey(name, title Field) rdf.Term {
	heading := append(make([]marc.Subfield, 0, len(name.Subfields)+len(title.Subfields)), name.Subfields...)
	for _, s := range title.Subfields {
		if s.Code == 'a' {
			s.Code = 't'
		}
		if s.Code != '6' {
			heading = append(heading, s)
		}
	}
	return name.headingKey(heading)
}

// mainName returns the record's 100, 110 or 111. Its Field is nil if there is none.
func (c *Conversion) mainName() Field {
	if h := &c.headings; !h.soughtMainName {
		h.soughtMainName, h.mainName = true, c.read.MainName()
	}
	return Field{Field: c.headings.mainName}
}

// convertRelatedHub converts 730, and 700, 710 and 711 with a title.
func convertRelatedHub(c *Conversion, f Field) {
	relation := c.Work.relateTo(c.hub(f), f.entryRelationship())
	for words := range f.All('i') {
		// "Container of" says no more than the indicator.
		if words = isbd.TrimAsLC(words); f.Ind2 != '2' || !strings.HasPrefix(strings.ToLower(words), "contain") {
			relation.labelled(prop.Relationship, f.Literal(words), class.Relationship)
		}
	}
	relation.codedRelationships(f)
	relation.appliesTo(f)
	relation.applicableInstitutions(f)
}

// entryRelationship tells an analytical added entry from a related work.
func (f Field) entryRelationship() rdf.Term {
	if f.Ind2 == '2' {
		return relationshipPart
	}
	return relationshipRelatedWork
}

// convertSeriesEntry converts 400, 410, 411, 800, 810, 811 and 830.
func convertSeriesEntry(c *Conversion, f Field) {
	hub := c.hub(f)
	hub.Add(prop.Type, class.Series)
	relation := c.Work.relateTo(hub, relationshipSeriesEntry)
	relation.Add(prop.AssociatedResource, c.citedWork(f).Term)
	hub.citedURIs(f)
	for form := range c.Forms(f) {
		for number := range form.All('v') {
			relation.Add(prop.SeriesEnumeration, form.Literal(isbd.TrimSeparators(number)))
		}
	}
	relation.codedRelationships(f)
	relation.appliesTo(f)
	relation.applicableInstitutions(f)
}

// relateTo adds a bf:Relation to a resource, if there is one.
func (n Node) relateTo(resource Node, relationship rdf.Term) Node {
	if resource.IsZero() {
		return resource
	}
	relation := n.New(prop.Relation, class.Relation)
	relation.Add(prop.Relationship, relationship)
	relation.Add(prop.AssociatedResource, resource.Term)
	return relation
}

// codedRelationships gives a relation the URIs in $4, but for the roles of the name in the field.
func (n Node) codedRelationships(f Field) {
	for value := range f.All('4') {
		if iri := n.c.relator(f, value); !isRelator(iri) || strings.HasSuffix(f.Tag, "30") {
			n.Add(prop.Relationship, iri)
		}
	}
}

// relateByURI adds a relation for each $4 that says more than the property which links to the resource.
func (n Node) relateByURI(f Field, resource Node, stated rdf.Term) {
	var relation Node
	for value := range f.All('4') {
		switch iri := n.c.relator(f, value); {
		case iri.IsZero() || iri == stated:
		case relation.IsZero():
			relation = n.relateTo(resource, iri)
		default:
			relation.Add(prop.Relationship, iri)
		}
	}
}

// nameAndTitleLinks tells the links of the agent from those of the work.
func (c *Conversion) nameAndTitleLinks(f Field) (agent, work links) {
	return c.linksNaming(f, field.Author), c.links(f).ofWork()
}

// namesHub reports whether a field has a heading or a link.
func (f Field) namesHub(l links) bool {
	_, heading := field.SplitAt(f.Subfields, hubTitleCodes+"w6")
	return len(heading)+len(l.authorities)+len(l.things)+len(l.numbers) > 0
}

// hub describes the work that a title, or a name and a title, stand for. The node has no Term if the heading is empty.
func (c *Conversion) hub(f Field) Node {
	ofAgent, ofWork := c.nameAndTitleLinks(f)
	if !f.namesHub(ofWork) {
		return Node{c: c}
	}
	hub := c.headingNode(ofWork.concept(), "Hub", f)
	if hub.describeNameTitle(f, ofAgent, ofWork) {
		hub.headingSource(nameSchemes, f)
	}
	return hub
}

// describeNameTitle describes a hub with its keys and its creator. It reports false if that was done before.
func (n Node) describeNameTitle(f Field, ofAgent, ofWork links) bool {
	key := f.headingKey(f.Subfields)
	isNew := !n.has(prop.MarcKey, key)
	for form := range n.c.Forms(f) {
		if form.Field != f.Field {
			key = form.headingKey(form.Subfields)
		}
		n.Add(prop.MarcKey, key)
	}
	if !isNew {
		return false
	}
	n.describeHub(f, ofWork)
	if name, _ := field.NameAndTitle(f.Field); len(name) > 0 {
		keyed := f.Subfields
		if f.Tag[0] == '6' {
			keyed, _ = field.SplitAt(keyed, field.Subdivisions)
		}
		if agent := n.c.headingNode(ofAgent.agent(), "Agent", f); agent.describeAgent(f, keyed, ofAgent, Field.nameText) {
			n.contribution(f, agent, f.roles())
		}
	}
	return true
}

// describeHub converts the title part of a heading.
func (n Node) describeHub(f Field, l links) {
	n.Add(prop.Type, class.Hub)
	_, parts := field.NameAndTitle(f.Field)
	var title Node
	for form := range n.c.Forms(f) {
		_, subfields := field.NameAndTitle(form.Field)
		if mainTitle := form.trimmed(field.Text(subfields, hubTitleCodes)); !mainTitle.IsZero() {
			if title.IsZero() {
				title = n.New(prop.Title, class.Title)
			}
			title.Add(prop.MainTitle, mainTitle)
		}
	}
	title.nonfiling(f)
	for _, s := range parts {
		switch s.Code {
		case 'd':
			n.Add(prop.LegalDate, f.Literal(isbd.TrimDate(isbd.WithoutParentheses(s.Value))))
		case 'f':
			n.Add(prop.OriginDate, f.trimmed(s.Value))
		case 'l':
			n.labelled(prop.Language, f.trimmed(s.Value), class.Language)
		case 'm':
			n.labelled(prop.MusicMedium, f.trimmed(s.Value), class.MusicMedium)
		case 'n':
			title.Add(prop.PartNumber, f.trimmed(s.Value))
		case 'o':
			n.Add(prop.Type, class.Arrangement)
		case 'p':
			title.Add(prop.PartName, f.trimmed(s.Value))
		case 'r':
			n.Add(prop.MusicKey, f.trimmed(s.Value))
		case 's':
			n.Add(prop.Version, f.trimmed(s.Value))
		case 'w':
			n.seriesRecordNumber(s.Value)
		case 'x':
			if f.Tag[0] != '6' {
				n.identifier(class.Issn, isbd.Code(s.Value))
			}
		}
	}
	n.linked(l)
}

// seriesRecordNumber converts the $w of a series.
func (n Node) seriesRecordNumber(value string) {
	assigner, number := field.SplitNumber(value)
	n.identifier(class.Identifier, number).member(prop.Assigner, class.Agent, "", assigner)
}
