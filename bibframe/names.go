package bibframe

import (
	"slices"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/vocab/bf/class"
	"github.com/marclod/marclod/internal/vocab/bf/prop"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

const nameSchemes = "nameTitleSchemes"

// nameClasses returns the classes of the agent in a heading, and of its authority.
func nameClasses(f Field) (agent, authority rdf.Term) {
	switch kind := field.KindOfName(f.Field); {
	case kind == field.Family:
		return class.Family, class.MADSFamilyName
	case kind == field.Person:
		return class.Person, class.MADSPersonalName
	case kind == field.Meeting:
		return class.Meeting, class.MADSConferenceName
	case f.Ind1 == '1':
		return class.Jurisdiction, class.MADSCorporateName
	}
	return class.Organization, class.MADSCorporateName
}

// nameText returns the name in a heading.
func (f Field) nameText() string {
	name, _ := field.NameAndTitle(f.Field)
	return field.Text(name, field.NameCodes(f.Field))
}

// convertMainName converts 100, 110 and 111. A title in the field is treated
// as a 240, or is part of the name if the record has a 240 of its own.
func convertMainName(c *Conversion, f Field) {
	switch _, title := field.NameAndTitle(f.Field); {
	case len(title) == 0:
		c.contribute(f, c.agent(f, c.links(f), Field.nameText))
	case c.Record.Field("240") != nil:
		c.contribute(f, c.agent(f, c.linksIn(f, f.Subfields), func(form Field) string {
			return field.Text(form.Subfields, field.NameCodes(form.Field)+"tfglnp")
		}))
	default:
		c.Work.Add(prop.ExpressionOf, c.hub(f).Term)
		c.contribute(f, c.agent(f, c.linksNaming(f, field.Author), Field.nameText))
	}
}

// convertAddedName converts 700, 710 and 711, which name a work if they have a title.
func convertAddedName(c *Conversion, f Field) {
	if f.Has('t') {
		convertRelatedHub(c, f)
		return
	}
	c.contribute(f, c.agent(f, c.links(f), Field.nameText))
}

// convertUncontrolledName converts 720.
func convertUncontrolledName(c *Conversion, f Field) {
	l := c.links(f)
	if f.nameText() == "" && l.concept().IsZero() {
		return
	}
	agent := c.headingNode(l.agent(), "Agent", f)
	agent.Add(prop.Type, class.Agent)
	if l.agent().IsZero() {
		agent.Add(prop.Type, class.Uncontrolled)
	}
	if field.KindOfName(f.Field) == field.Person {
		agent.Add(prop.Type, class.Person)
	}
	for form := range c.Forms(f) {
		agent.Add(prop.Label, form.trimmed(form.nameText()))
	}
	agent.linked(l)
	c.contribute(f, agent)
}

// agent describes the agent that a heading names. The node has no Term if the heading is empty.
func (c *Conversion) agent(f Field, l links, label func(Field) string) Node {
	agent := c.headingNode(l.agent(), "Agent", f)
	if !agent.describeAgent(f, f.Subfields, l, label) {
		return Node{c: c}
	}
	agent.headingSource(nameSchemes, f)
	return agent
}

// describeAgent gives n the class, links, labels and keys of a name, unless there is nothing to tell.
// keyed are the subfields of the key.
func (n Node) describeAgent(f Field, keyed []marc.Subfield, l links, label func(Field) string) bool {
	name := f.trimmed(label(f))
	if name.IsZero() && len(l.authorities)+len(l.things)+len(l.numbers)+len(l.others) == 0 && !f.Has('6') {
		return false
	}
	key := f.agentKey(keyed)
	if len(l.numbers) > 0 && n.has(prop.MarcKey, key) {
		l.numbers = nil
	}
	n.Add(prop.Type, class.Agent)
	kind, _ := nameClasses(f)
	n.Add(prop.Type, kind)
	n.Add(prop.Label, name)
	n.Add(prop.MarcKey, key)
	for form := range n.c.Forms(f) {
		if form.Field == f.Field {
			continue
		}
		subfields := form.Subfields
		if len(keyed) < len(f.Subfields) {
			subfields, _ = field.SplitAt(subfields, field.Subdivisions)
		}
		n.Add(prop.Label, form.trimmed(label(form)))
		n.Add(prop.MarcKey, form.agentKey(subfields))
	}
	n.linked(l)
	n.ownAuthority(l)
	return true
}

// agentKey is headingKey, without the punctuation that led to subdivisions which are not keyed.
func (f Field) agentKey(keyed []marc.Subfield) rdf.Term {
	key := f.headingKey(keyed)
	if len(keyed) == len(f.Subfields) {
		return key
	}
	return rdf.LangLiteral(isbd.TrimAsLC(key.Value()), f.Language)
}

// ownAuthority states that a URI from $0, which n bears, is also that of its authority record.
func (n Node) ownAuthority(l links) {
	if !l.derived && slices.Contains(l.authorities, n.Term) {
		n.Add(prop.MADSIsIdentifiedByAuthority, n.Term)
	}
}
