package rda

import (
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/vocab/codes"
	reg "github.com/marclod/marclod/internal/vocab/rdaregistry"
	"github.com/marclod/marclod/lod/rdf"
)

// In RDA a collection is an aggregate. Its work is the plan to gather the
// contents, and its expression has neither language nor creators of its own: it
// aggregates the expressions that have them, all embodied in one manifestation.

func (c *Conversion) beginAggregate() {
	if c.isAggregate = c.read.IsCollection(); c.isAggregate {
		c.Work.say("rdaw:categoryOfWork", rdf.LangLiteral("aggregating work", "en"))
	}
}

// describe states an attribute of n. What a record says of an aggregate's content goes on its work.
func (n Node) describe(e *element, value rdf.Term) {
	if n.c != nil && n.c.isAggregate && n.Term == n.c.Expression.Term {
		if name := representative(e.Alias); name != "" {
			n, e = n.c.Work, named(name)
		}
	}
	n.set(e, value)
}

// representative returns the element of a work that stands for one of an expression, or "".
func representative(alias string) string {
	switch alias {
	case "rdae:languageOfExpression":
		return "rdaw:languageOfRepresentativeExpression"
	case "rdae:contentType":
		return "rdaw:contentTypeOfRepresentativeExpression"
	case "rdae:intendedAudienceOfExpression":
		return "rdaw:intendedAudienceOfRepresentativeExpression"
	case "rdae:mediumOfPerformanceOfMusicalContent":
		return "rdaw:mediumOfPerformanceOfMusicalContentOfRepresentativeExpression"
	case "rdae:duration":
		return "rdaw:durationOfRepresentativeExpression"
	case "rdae:dateOfCapture":
		return "rdaw:dateOfCaptureOfRepresentativeExpression"
	case "rdae:placeOfCapture":
		return "rdaw:placeOfCaptureOfRepresentativeExpression"
	case "rdae:aspectRatio":
		return "rdaw:aspectRatioOfRepresentativeExpression"
	case "rdae:scale":
		return "rdaw:scaleOfRepresentativeExpression"
	case "rdae:projectionOfCartographicContent":
		return "rdaw:projectionOfCartographicContentOfRepresentativeExpression"
	}
	return ""
}

// aggregate puts a work or an expression into the collection.
func (c *Conversion) aggregate(content Node) {
	if content.class == reg.Work {
		work := content
		content = c.entity(c.mint("Expression", strings.TrimPrefix(work.Value(), c.stem)), reg.Expression)
		content.linkBothWays("rdae:workExpressed", work)
		c.Manifestation.link(named("rdam:workManifested"), work)
	}
	c.Expression.link(named("rdae:aggregates"), content)
	c.Manifestation.link(named("rdam:expressionManifested"), content)
}

// contributeToAggregate relates an agent who made some of a collection's content
// to its manifestation, and returns the designated elements that are left to state.
func (c *Conversion) contributeToAggregate(agent Node, roles []field.Role, designated []*reg.Element) (left []*reg.Element, stated bool) {
	for _, role := range roles {
		name := contributorElement(role.Relator)
		if name == "" {
			continue
		}
		c.Manifestation.link(named(name), agent)
		c.Manifestation.add(rdf.IRI(codes.Relators.URI(role.Relator)), agent.Term) // the element is vaguer than the role
		if own := relatorElement(role.Relator, agent.class); own != nil {
			designated = slices.DeleteFunc(designated, func(e *reg.Element) bool { return e == own || overlaps([]*reg.Element{e}, own) })
		}
		stated = true
	}
	return designated, stated
}

// contributorElement returns the element for a role in the content of an aggregate, or "".
func contributorElement(relator string) string {
	switch relator {
	case "aut", "trl", "lyr", "lbt":
		return "rdam:contributorAgentOfText"
	case "cmp", "arr":
		return "rdam:contributorAgentOfMusic"
	case "pht":
		return "rdam:contributorAgentOfStillImage"
	case "ctg":
		return "rdam:contributorAgentOfCartography"
	case "cre", "art", "prf", "itr", "mus", "sng", "voc", "cnd", "nrt", "spk", "act", "dnc":
		return "rdam:contributorAgentToAggregate"
	}
	return ""
}
