package bibframe

import (
	"slices"
	"strings"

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

// imprintCodes are the subfields that hold the parts of an imprint.
type imprintCodes struct{ places, agents, dates string }

var (
	imprintCurrent  = lcTerm("mstatus/current", "current")
	imprintEarliest = lcTerm("mstatus/earliest", "earliest")
)

func convertImprint(c *Conversion, f Field) {
	kind, codes, manufacture := class.Publication, imprintCodes{"a", "b", "c"}, imprintCodes{}
	switch f.Tag {
	case "260":
		if f.Has('e') || f.Has('f') {
			manufacture = imprintCodes{"e", "f", "g"}
		} else {
			codes.dates = "cg"
		}
		for number := range f.All('d') {
			c.Instance.identifier(class.PublisherNumber, trim(number))
		}
	case "261":
		codes, manufacture = imprintCodes{"f", "ab", "d"}, imprintCodes{agents: "e"}
		if !f.Has('f') {
			kind = class.Production
		}
	case "264":
		switch f.Ind2 {
		case '0':
			kind = class.Production
		case '2':
			kind = class.Distribution
		case '3':
			kind = class.Manufacture
		case '4':
			convertCopyrightNotice(c, f)
			return
		}
	}
	c.imprint(f, kind, codes)
	if manufacture != (imprintCodes{}) {
		c.imprint(f, class.Manufacture, manufacture)
	}
}

func convertCopyrightNotice(c *Conversion, f Field) {
	if d := readCodedDates(c.Record); d.kind == 't' && d.second != "" {
		c.converted()
		return
	}
	for date := range f.All('c') {
		c.Instance.Add(prop.CopyrightDate, f.trimmed(strings.TrimLeft(date, "©℗ ")))
	}
}

// imprint makes an activity of each group of places and agents. The groups of an 880 join those of its field.
func (c *Conversion) imprint(f Field, kind rdf.Term, codes imprintCodes) {
	first := len(c.description.activities)
	for form := range c.Forms(f) {
		at := first
		for rest := form.Subfields; len(rest) > 0; {
			group := rest[:codes.groupLength(rest)]
			rest = rest[len(group):]
			if !codes.hasText(group) {
				continue
			}
			if at == len(c.description.activities) {
				node := c.Instance.New(prop.ProvisionActivity, class.ProvisionActivity, kind)
				node.appliesTo(form)
				c.description.activities = append(c.description.activities, activity{node, kind, f.Ind1, at > first})
			}
			c.description.activities[at].describe(form, group, codes)
			at++
		}
	}
}

// groupLength counts the subfields up to a place that follows an agent.
func (codes imprintCodes) groupLength(subfields []marc.Subfield) int {
	hasPlace, hasAgent := false, false
	for i, s := range subfields {
		switch {
		case strings.ContainsRune(codes.places, s.Code):
			if hasPlace && hasAgent {
				return i
			}
			hasPlace = true
		case strings.ContainsRune(codes.agents, s.Code):
			hasAgent = true
		}
	}
	return len(subfields)
}

func (codes imprintCodes) hasText(group []marc.Subfield) bool {
	for _, s := range group {
		isPart := strings.ContainsRune(codes.places, s.Code) || strings.ContainsRune(codes.agents, s.Code) || strings.ContainsRune(codes.dates, s.Code)
		if isPart && trim(s.Value) != "" {
			return true
		}
	}
	return false
}

// describe states the places, agents and dates of a group, and the statement that joins them.
func (a activity) describe(f Field, group []marc.Subfield, codes imprintCodes) {
	var stack [192]byte
	statement, last := stack[:0], ""
	for _, part := range [...]struct {
		codes, before, between string
		property               *rdf.Term
	}{
		{codes.places, "", "; ", &prop.SimplePlace},
		{codes.agents, ": ", ", ", &prop.SimpleAgent},
		{codes.dates, ", ", ", ", &prop.SimpleDate},
	} {
		separator := part.before
		if last == codes.places {
			separator = ": "
		}
		for i, s := range group {
			if !strings.ContainsRune(part.codes, s.Code) {
				continue
			}
			value := trim(s.Value)
			if codes.places == "e" {
				value = unparenthesized(value)
			}
			if value == "" {
				continue
			}
			if part.codes == codes.agents && !strings.ContainsAny(value, "[]") && bracketIsOpen(group[:i]) {
				value = "[" + value
			}
			value = closeBrackets(value)
			a.Add(*part.property, f.Literal(value))
			if len(statement) > 0 {
				statement = append(statement, separator...)
			}
			statement, separator, last = append(statement, value...), part.between, part.codes
			if strings.HasSuffix(value, ".") {
				separator = " "
			}
		}
	}
	a.c.Instance.Add(statementProperty(a.kind), f.Literal(string(statement)))
	if codes.places != "e" {
		a.linkAgents(f, group, codes)
	}
}

// linkAgents gives an agent that a link subfield identifies a node of its own.
func (a activity) linkAgents(f Field, group []marc.Subfield, codes imprintCodes) {
	part := marc.Field{Tag: f.Tag, Subfields: group}
	for i, l := range a.c.linkedTerms(Field{Field: &part}, func(code rune) bool { return strings.ContainsRune(codes.agents, code) }) {
		var agent Node
		switch iri := l.thing(); {
		case !iri.IsZero():
			agent = a.Link(prop.Agent, iri, class.Agent)
		case len(l.authorities) > 0:
			agent = a.New(prop.Agent, class.Agent)
		default:
			continue
		}
		agent.Add(prop.Label, f.bracketed(group[i].Value))
		agent.linked(l)
	}
}

// bracketIsOpen reports whether the subfields leave a square bracket open.
func bracketIsOpen(subfields []marc.Subfield) bool {
	for _, s := range slices.Backward(subfields) {
		if i := strings.LastIndexAny(s.Value, "[]"); i >= 0 {
			return s.Value[i] == '['
		}
	}
	return false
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
