package bibframe

import (
	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/vocab/bf/class"
	"github.com/marclod/marclod/internal/vocab/bf/prop"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

// activity is a provision activity from a 26X.
type activity struct {
	Node
	kind rdf.Term
	// sequence is the first indicator: earliest, intervening or current.
	sequence rune
	// continues is set for the second and later groups of a field.
	continues bool
}

var (
	imprintCurrent  = lcTerm("mstatus/current", "current")
	imprintEarliest = lcTerm("mstatus/earliest", "earliest")
)

// activityClasses is indexed by field.Function.
var activityClasses = [...]*rdf.Term{&class.Production, &class.Publication, &class.Distribution, &class.Manufacture}

func convertImprint(c *Conversion, f Field) {
	switch {
	case field.FunctionOf(f.Field) == field.CopyrightNotice:
		convertCopyrightNotice(c, f)
		return
	case c.read.RepeatsImprint(f.Field):
		c.converted()
		return
	case f.Tag == "260":
		for number := range f.All('d') {
			c.Instance.identifier(class.PublisherNumber, isbd.TrimAsLC(number))
		}
	}
	for imprint := range c.read.ImprintsOf(f.Field) {
		c.imprint(f, imprint)
	}
}

func convertCopyrightNotice(c *Conversion, f Field) {
	if d := c.read.Dates(); d.Type == field.Copyrighted && d.Second.Text != "" {
		c.converted()
		return
	}
	for date := range f.All('c') {
		c.Instance.Add(prop.CopyrightDate, f.trimmed(field.WithoutCopyrightSign(date)))
	}
}

// imprint makes an activity of each group of places and agents. The groups of an 880 join those of its field.
func (c *Conversion) imprint(f Field, imprint field.Imprint) {
	kind, first := *activityClasses[imprint.Function], len(c.description.activities)
	for form := range c.Forms(f) {
		at := first
		for group := range imprint.Groups(form.Field) {
			if !imprint.IsIn(group) {
				continue
			}
			if at == len(c.description.activities) {
				node := c.Instance.New(prop.ProvisionActivity, class.ProvisionActivity, kind)
				node.appliesTo(form)
				c.description.activities = append(c.description.activities, activity{node, kind, f.Ind1, at > first})
			}
			c.description.activities[at].describe(form, group, imprint)
			at++
		}
	}
}

// describe states the places, agents and dates of a group, and the statement that joins them.
func (a activity) describe(f Field, group []marc.Subfield, imprint field.Imprint) {
	var stack [192]byte
	statement, last := stack[:0], ""
	for _, part := range [...]struct {
		codes, before, between string
		property               *rdf.Term
	}{
		{imprint.Places, "", "; ", &prop.SimplePlace},
		{imprint.Agents, ": ", ", ", &prop.SimpleAgent},
		{imprint.Dates, ", ", ", ", &prop.SimpleDate},
	} {
		separator := part.before
		if last == imprint.Places {
			separator = ": "
		}
		for i, s := range group {
			if !field.HasCode(part.codes, s.Code) {
				continue
			}
			value := isbd.TrimShortenedAsLC(s.Value)
			if imprint.InParentheses {
				value = isbd.WithoutParentheses(value)
			}
			if value == "" {
				continue
			}
			if part.codes == imprint.Agents && field.IsSupplied(group, i) {
				value = "[" + value
			}
			value = isbd.CloseBrackets(value)
			a.Add(*part.property, f.Literal(value))
			if len(statement) > 0 {
				statement = append(statement, separator...)
			}
			statement, separator, last = append(statement, value...), part.between, part.codes
		}
	}
	a.c.Instance.Add(statementProperty(a.kind), f.Literal(string(statement)))
	if !imprint.InParentheses {
		a.linkAgents(f, group, imprint)
	}
}

// linkAgents gives an agent that a link subfield identifies a node of its own.
func (a activity) linkAgents(f Field, group []marc.Subfield, imprint field.Imprint) {
	part := marc.Field{Tag: f.Tag, Subfields: group}
	for i, l := range a.c.linkedTerms(Field{Field: &part}, func(code rune) bool { return field.HasCode(imprint.Agents, code) }) {
		var agent Node
		switch iri := l.thing(); {
		case !iri.IsZero():
			agent = a.Link(prop.Agent, iri, class.Agent)
		case len(l.authorities) > 0:
			agent = a.New(prop.Agent, class.Agent)
		default:
			continue
		}
		agent.Add(prop.Label, f.Literal(isbd.CloseBrackets(isbd.TrimShortenedAsLC(group[i].Value))))
		agent.linked(l)
	}
}

func statementProperty(kind rdf.Term) rdf.Term {
	switch kind {
	case class.Production:
		return prop.ProductionStatement
	case class.Distribution:
		return prop.DistributionStatement
	case class.Manufacture:
		return prop.ManufactureStatement
	}
	return prop.PublicationStatement
}
