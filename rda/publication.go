package rda

import (
	"strings"

	reg "github.com/marclod/marclod/internal/vocab/rdaregistry"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
)

// provision holds the elements of one kind of statement.
type provision struct{ statement, place, parallelPlace, name, parallelName, date, agent string }

// provisions is in the order of 264's second indicator.
var provisions = [...]provision{
	{"rdam:productionStatement", "rdam:placeOfProduction", "rdam:parallelPlaceOfProduction", "rdam:nameOfProducer",
		"rdam:parallelNameOfProducer", "rdam:dateOfProduction", "rdam:producerAgentOfUnpublishedManifestation"},
	{"rdam:publicationStatement", "rdam:placeOfPublication", "rdam:parallelPlaceOfPublication", "rdam:nameOfPublisher",
		"rdam:parallelNameOfPublisher", "rdam:dateOfPublication", "rdam:publisherAgent"},
	{"rdam:distributionStatement", "rdam:placeOfDistribution", "rdam:parallelPlaceOfDistribution", "rdam:nameOfDistributor",
		"rdam:parallelNameOfDistributor", "rdam:dateOfDistribution", "rdam:distributorAgent"},
	{"rdam:manufactureStatement", "rdam:placeOfManufacture", "rdam:parallelPlaceOfManufacture", "rdam:nameOfManufacturer",
		"rdam:parallelNameOfManufacturer", "rdam:dateOfManufacture", "rdam:manufacturerAgent"},
}

func convertPublication(c *Conversion, f Field) {
	p := &provisions[1]
	switch {
	case f.Tag == "264" && f.Ind2 == '4':
		for date := range f.All('c') {
			c.Manifestation.say("rdam:manifestationCopyrightStatement", f.trimmed(date))
			year, _ := copyrightYear(date)
			c.Manifestation.say("rdam:copyrightDate", f.trimmed(year))
		}
		return
	case f.Tag == "264" && f.Ind2 >= '0' && f.Ind2 <= '3':
		p = &provisions[f.Ind2-'0']
	}
	c.provide(f, p, "abc")
	if f.Tag == "260" {
		c.provide(f, &provisions[3], "efg")
	}
	if t := c.Targets(f); len(t.Things)+len(t.Authorities)+len(t.Identifiers) > 0 {
		c.linkProvider(f, p, t)
	}
}

// provide converts the subfields for place, name and date.
func (c *Conversion) provide(f Field, p *provision, codes string) {
	m := c.Manifestation
	var statement, previous string
	for _, s := range f.Subfields {
		at := strings.IndexRune(codes, s.Code)
		if at < 0 {
			continue
		}
		mark, value := markBetween(previous, s.Value)
		statement, previous = addPart(statement, [...]string{" ; ", " : ", ", "}[at], s.Value), s.Value
		if codes != "abc" {
			value = unwrap(value)
		}
		if at == 2 {
			c.provideDate(f, p, value)
			continue
		}
		element, parallel := p.place, p.parallelPlace
		if at == 1 {
			element, parallel = p.name, p.parallelName
		}
		for more := true; more; more = mark != 0 {
			if mark == '=' {
				element = parallel
			}
			var part string
			part, mark, value = cutAtMark(value, "=")
			m.say(element, f.trimmed(part))
		}
	}
	m.say(p.statement, f.Literal(unwrap(statement)))
}

// provideDate takes a copyright date out of an older record's "1999, c1998".
func (c *Conversion) provideDate(f Field, p *provision, date string) {
	published, rest, found := strings.Cut(date, ", ")
	if !found {
		rest = date
	}
	if year, ok := copyrightYear(rest); ok {
		c.Manifestation.say("rdam:copyrightDate", f.trimmed(year))
		if date = published; !found {
			date = year
		}
	}
	c.Manifestation.say(p.date, f.trimmed(date))
}

func copyrightYear(date string) (string, bool) {
	date = trim(date)
	for _, sign := range [...]string{"©", "℗", "copyright", "cop.", "c", "p"} {
		if year, ok := strings.CutPrefix(date, sign); ok {
			if year = strings.TrimSpace(year); len(year) == 4 && year[0] >= '1' && year[0] <= '2' {
				return year, true
			}
		}
	}
	return date, false
}

// linkProvider gives a link to the agent, or to the place if the field names only that.
func (c *Conversion) linkProvider(f Field, p *provision, t lod.Targets) {
	class, element, code := reg.Agent, p.agent, 'b'
	if f.Has('a') && !f.Has('b') {
		class, element, code = reg.Place, p.place, 'a'
	}
	names := 0
	for range f.All(code) {
		names++
	}
	if names > 1 { // nothing says which name a URI stands for
		for _, thing := range t.Things {
			c.Manifestation.link(named(element), c.entity(thing, class))
		}
		for _, authority := range t.Authorities {
			c.Manifestation.link(named(element), c.related(class, "", lod.Targets{Authorities: []rdf.Term{authority}}))
		}
		return
	}
	n := c.related(class, trim(f.Get(code)), t)
	n.set(n.elements().name, f.trimmed(f.Get(code)))
	c.relateAll(f, n, c.designated(f, class), named(element).Element)
}
