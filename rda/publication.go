package rda

import (
	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/isbd"
	reg "github.com/marclod/marclod/internal/vocab/rdaregistry"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
)

// provision holds the elements of one kind of statement.
type provision struct{ statement, place, parallelPlace, name, parallelName, date, agent string }

// provisions is indexed by field.Function.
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
	function := field.FunctionOf(f.Field)
	if function == field.CopyrightNotice {
		for notice := range f.All('c') {
			c.Manifestation.say("rdam:manifestationCopyrightStatement", f.trimmed(notice))
			date, _ := field.CutCopyright(notice)
			c.Manifestation.say("rdam:copyrightDate", f.trimmed(date))
		}
		return
	}
	for imprint := range c.read.ImprintsOf(f.Field) {
		c.Manifestation.provide(f, imprint)
	}
	if t := c.Targets(f); len(t.Things)+len(t.Authorities)+len(t.Identifiers) > 0 {
		c.linkProvider(f, &provisions[function], t)
	}
}

// provide converts the places, names and dates of an imprint.
func (n Node) provide(f Field, imprint field.Imprint) {
	p := &provisions[imprint.Function]
	var statement, previous string
	for _, s := range f.Subfields {
		mark, value := isbd.MarkBetween(previous, s.Value)
		if imprint.InParentheses {
			value = isbd.Unwrap(value)
		}
		var separator string
		switch {
		case field.HasCode(imprint.Places, s.Code):
			n.provideNames(f, p.place, p.parallelPlace, mark, value)
			separator = " ; "
		case field.HasCode(imprint.Agents, s.Code):
			of := p
			if f.Tag == "260" && field.NamesDistributor(value) {
				of = &provisions[field.Distribution]
			}
			n.provideNames(f, of.name, of.parallelName, mark, value)
			separator = " : "
		case field.HasCode(imprint.Dates, s.Code):
			published, copyright := field.CutCopyright(value)
			n.say("rdam:copyrightDate", f.Literal(copyright))
			n.say(p.date, f.trimmed(published))
			separator = ", "
		default:
			continue
		}
		statement, previous = isbd.Continue(statement, separator, s.Value), s.Value
	}
	n.say(p.statement, f.Literal(isbd.Unwrap(statement)))
}

// provideNames states the names in a subfield that follows a mark. Those after "=" are parallel.
func (n Node) provideNames(f Field, element, parallel string, mark byte, rest string) {
	for more := true; more; more = mark != 0 {
		if mark == '=' {
			element = parallel
		}
		var name string
		name, mark, rest = isbd.CutAtMark(rest, "=")
		n.say(element, f.Literal(isbd.CloseBrackets(isbd.TrimShortened(name))))
	}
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
	n := c.related(class, isbd.MintedForm(isbd.Element(f.Get(code))), t)
	n.set(n.elements().name, f.trimmed(f.Get(code)))
	c.relateAll(f, n, c.designated(f, class), named(element).Element)
}
