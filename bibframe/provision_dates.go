package bibframe

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"github.com/marclod/marclod/internal/vocab/bf/class"
	"github.com/marclod/marclod/internal/vocab/bf/prop"
	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

// codedDates is 008/06-17.
type codedDates struct {
	kind byte
	// first and second are years in EDTF, or "" where the 008 has none.
	first, second string
	// monthAndDay is 008/11-14 as it stands.
	monthAndDay string
	country     string
}

func readCodedDates(rec *marc.Record) codedDates {
	const blank = "                  "
	fixed := blank
	// Some systems put an empty 008 before the real one.
	for f := range rec.All("008") {
		if fixed = f.Value; len(fixed) < len(blank) {
			fixed += blank
		}
		if fixed[6:18] != blank[6:] {
			break
		}
	}
	return codedDates{fixed[6], codedYear(fixed[7:11]), codedYear(fixed[11:15]), fixed[11:15], strings.Trim(fixed[15:18], " #|^-")}
}

func codedYear(s string) string {
	if strings.Trim(s, "0123456789uU") != "" {
		return ""
	}
	return strings.ReplaceAll(strings.ReplaceAll(s, "u", "X"), "U", "X")
}

func provisionDate(s string) rdf.Term {
	if s == "" {
		return rdf.Term{}
	}
	return rdf.TypedLiteral(s, codedDateType)
}

// edtf returns the date or the interval of the activity that the 008 describes.
func (d codedDates) edtf() string {
	switch d.kind {
	case 'b':
		return ""
	case 'n':
		if d.second != "" {
			return d.interval("")
		}
		return cmp.Or(d.first, "XXXX")
	case 'c':
		if d.first != "" {
			return d.first + "/.."
		}
	case 'e':
		return d.detailed()
	case 'd', 'i', 'k', 'm', 'u':
		return d.interval("")
	case 'q':
		return d.interval("~")
	case '|':
		if d.second != "" {
			return d.interval("")
		}
	}
	return d.first
}

func (d codedDates) interval(qualifier string) string {
	switch {
	case d.first == "" && d.second == "":
		return ""
	case d.first == "":
		return "/" + d.second + qualifier
	case d.second == "":
		return d.first + qualifier + "/"
	}
	return d.first + qualifier + "/" + d.second + qualifier
}

func (d codedDates) detailed() string {
	month, day := d.monthAndDay[:2], d.monthAndDay[2:]
	if _, err := time.Parse("01", month); err != nil || d.first == "" {
		return d.first
	}
	if day == "uu" {
		return d.first + "-" + month + "-XX"
	}
	if _, err := time.Parse("20060102", strings.ReplaceAll(d.first, "X", "0")+month+day); err != nil {
		return d.first + "-" + month
	}
	return d.first + "-" + month + "-" + day
}

// finishProvision adds the dates and place of the 008 to the provision activities, and their statuses.
func (c *Conversion) finishProvision() {
	d := readCodedDates(c.Record)
	coded := c.codedActivity(d)
	switch d.kind {
	case 'c':
		coded.status(imprintCurrent)
	case 'd':
		coded.status(lcTerm("mstatus/ceased", "ceased"))
	case 'i':
		coded.note(rdf.Literal("inclusive collection dates"))
	case 'k':
		coded.note(rdf.Literal("bulk collection dates"))
	case 'p':
		if d.second != "" {
			c.activityOf(class.Production).Add(prop.Date, provisionDate(d.second))
		}
	case 'r':
		c.Work.Add(prop.OriginDate, provisionDate(d.second))
	case 't':
		c.Instance.Add(prop.CopyrightDate, provisionDate(d.second))
	}

	if d.kind != 'c' && d.kind != 'd' {
		coded = Node{}
	}
	c.sequenceActivities(coded)
}

// sequenceActivities marks the earliest and the current activities of a continuing resource, but for one that has a status.
func (c *Conversion) sequenceActivities(marked Node) {
	if len(c.Record.Leader) < 8 || c.Record.Leader[7] != 's' && c.Record.Leader[7] != 'i' {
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
		case several && a.sequence == '3', !several && c.Record.Leader[7] == 'i':
			a.status(imprintCurrent)
		case several && a.sequence == ' ':
			a.status(imprintEarliest)
		}
	}
}

// codedActivity states the date and the place of the 008, and returns the activity that has them.
func (c *Conversion) codedActivity(d codedDates) Node {
	date := d.edtf()
	if date == "" && d.country == "" {
		return Node{c: c}
	}
	kind := class.Publication
	switch d.kind {
	case 'i', 'k':
		kind = class.Production
	case 'p':
		kind = class.Distribution
	}
	node := c.activityOf(kind)
	node.Add(prop.Date, provisionDate(date))
	node.listedOrCoded(prop.Place, class.Place, codes.Countries, d.country)
	return node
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
