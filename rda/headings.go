package rda

import (
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/field/meaning"
	"github.com/marclod/marclod/internal/vocab/codes"
	reg "github.com/marclod/marclod/internal/vocab/rdaregistry"
	"github.com/marclod/marclod/lod/rdf"
)

// convertHeading converts main, added and series entries.
func convertHeading(c *Conversion, f Field) {
	link := meaning.Of(c.Record, f.Field)
	if link.To == 0 {
		return
	}
	designated := c.designated(f, link.To)
	link.To = classFor(link.To, designated)
	class := link.To
	if f.Tag == "720" && field.KindOfName(f.Field) != field.Person {
		class = reg.Agent
	}
	links := c.links(f)
	n := c.headingNode(f, class, links, rdf.Term{})
	switch {
	case n.IsZero():
	case link.Role == meaning.Agent:
		c.relateAgent(f, n, designated)
	case c.isAggregate && field.IsAnalytic(f.Field) && (class == reg.Work || class == reg.Expression) && !strings.Contains(f.Join("4", " "), "://"):
		c.aggregate(n)
	default:
		c.relateAll(f, n, designated, linkElement(link))
	}
	if link.Role == meaning.WorkOf { // a main entry that goes on to a title is still the main entry
		if agent := c.namedAgent(f, links.Author); !agent.IsZero() {
			c.relateAgent(f, agent, c.designated(f.without("it"), agent.class))
		}
	}
	if link.Role == meaning.Series && !n.IsZero() {
		c.original.say("rdam:numberingWithinSequence", f.trimmed(f.Get('v')))
	}
}

// relateAgent states an agent's roles in the resource, or in one copy of it.
func (c *Conversion) relateAgent(f Field, agent Node, designated []*reg.Element) {
	var stack [4]field.Role
	roles := field.AppendRoles(stack[:0], f.Field)
	if field.ConcernsOnlyCopy(f.Field, roles) {
		c.relateToCopy(f, agent, roles, designated)
		return
	}
	// An added entry without a role may be for anything in the manifestation.
	usual := named("rdam:relatedAgentOfManifestation").Element
	if f.Tag[0] == '1' {
		usual = named("rdaw:relatedAgentOfWork").Element
	}
	if c.isAggregate {
		var stated bool
		if designated, stated = c.contributeToAggregate(agent, roles, designated); stated && len(designated) == 0 {
			return
		}
	}
	c.relateAll(f, agent, designated, usual)
}

// relateToCopy keeps a role for which RDA has no element of items as LC's relator.
func (c *Conversion) relateToCopy(f Field, agent Node, roles []field.Role, designated []*reg.Element) {
	item, related := c.Item(f), false
	for _, e := range designated {
		if e.Domain == reg.Item || e.Range == reg.Item {
			related = c.relate(f, agent, e) || related
		}
	}
	if !related {
		item.link(named("rdai:relatedAgentOfItem"), agent)
	}
	for _, role := range roles {
		if e := relatorElement(role.Relator, agent.class); e == nil || e.Domain != reg.Item || isGeneral(e) {
			item.add(rdf.IRI(codes.Relators.URI(role.Relator)), agent.Term)
		}
	}
}
