package bibframe

import (
	"slices"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/vocab/bf/class"
	"github.com/marclod/marclod/internal/vocab/bf/prop"
	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/lod/rdf"
)

// provisionDate returns a date in EDTF, which only the Gregorian calendar has. Any other is plain text.
func provisionDate(edtf string, isGregorian bool) rdf.Term {
	if edtf == "" || !isGregorian {
		return plain(edtf)
	}
	return rdf.TypedLiteral(edtf, codedDateType)
}

// finishProvision adds the dates and place of the 008 to the provision activities, and their statuses.
func (c *Conversion) finishProvision() {
	d := c.read.Dates()
	second := provisionDate(d.Second.Text, d.IsGregorian())
	coded := c.codedActivity(d)
	switch d.Type {
	case field.StillPublished:
		coded.status(imprintCurrent)
	case field.Ceased:
		coded.status(lcTerm("mstatus/ceased", "ceased"))
	case field.InclusiveDates:
		coded.note(rdf.Literal("inclusive collection dates"))
	case field.BulkDates:
		coded.note(rdf.Literal("bulk collection dates"))
	case field.Distributed:
		if !second.IsZero() {
			c.activityOf(class.Production).Add(prop.Date, second)
		}
	case field.Reprinted:
		c.Work.Add(prop.OriginDate, second)
	case field.Copyrighted:
		c.Instance.Add(prop.CopyrightDate, second)
	}

	if d.Type != field.StillPublished && d.Type != field.Ceased {
		coded = Node{}
	}
	c.sequenceActivities(coded)
}

// sequenceActivities marks the earliest and the current activities of a continuing resource, but for one that has a status.
func (c *Conversion) sequenceActivities(marked Node) {
	if !c.read.IsContinuing() {
		return
	}
	fields := map[rdf.Term]int{}
	for _, a := range c.description.activities {
		if !a.continues {
			fields[a.kind]++
		}
	}
	for _, a := range c.description.activities {
		switch several := fields[a.kind] > 1; {
		case a.Term == marked.Term:
		case several && a.sequence == '3', !several && c.read.IsIntegrating():
			a.status(imprintCurrent)
		case several && a.sequence == ' ':
			a.status(imprintEarliest)
		}
	}
}

// codedActivity states the date and the place of the 008, and returns the activity that has them.
func (c *Conversion) codedActivity(d *field.Dates) Node {
	date, country := d.EDTF(), c.read.Fixed.Country()
	if date == "" && country == "" {
		return Node{c: c}
	}
	kind := class.Publication
	switch d.Type {
	case field.InclusiveDates, field.BulkDates:
		kind = class.Production
	case field.Distributed:
		kind = class.Distribution
	}
	if kind == class.Publication && c.read.IsManuscript() && c.firstActivity(kind).IsZero() {
		kind = class.Production
	}
	node := c.activityOf(kind)
	node.Add(prop.Date, provisionDate(date, d.IsGregorian()))
	// The code is that of the first place, but for a serial that of the latest.
	inCountry := node
	if first := c.firstActivity(kind); !first.IsZero() && !c.read.IsContinuing() {
		inCountry = first
	}
	inCountry.listedOrCoded(prop.Place, class.Place, codes.Countries, country)
	return node
}

// firstActivity returns the first activity of a kind, or the zero Node.
func (c *Conversion) firstActivity(kind rdf.Term) Node {
	for _, a := range c.description.activities {
		if a.kind == kind {
			return a.Node
		}
	}
	return Node{c: c}
}

// activityOf returns the last activity of a kind, which it makes if there is none.
func (c *Conversion) activityOf(kind rdf.Term) Node {
	for _, a := range slices.Backward(c.description.activities) {
		if a.kind == kind {
			return a.Node
		}
	}
	return c.Instance.New(prop.ProvisionActivity, class.ProvisionActivity, kind)
}
