package rda

import (
	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/field/meaning"
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/mapping"
	"github.com/marclod/marclod/internal/vocab/codes"
	reg "github.com/marclod/marclod/internal/vocab/rdaregistry"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

func (v *Converter) convertAuthority(out *lod.Output, rec, original *marc.Record) error {
	heading := rec.Heading()
	if heading == nil || !rec.IsMARC21() && !rec.IsUNIMARC() || field.AuthorityOf(rec).IsReference {
		return lod.NotConvertible(model, rec)
	}
	class := meaning.Of(rec, heading).From
	if class == 0 {
		return lod.NotConvertible(model, rec)
	}
	c := v.begin(out, field.Read(rec, rec), original)
	c.isAuthority, c.established = true, heading
	record := v.resolver.Record(original)
	id := c.thingOf(record, class)
	if id.IsZero() {
		id = rdf.IRI(c.stem + registry().entities[class].className)
	}
	if id == record {
		record = rdf.IRI(c.stem + "Record")
	}
	out.Begin(model, rec, id)
	out.RecordIRI = mapping.RecordIRI(c.stem)
	c.main, c.metadata = c.entity(id, class), c.Node(record)
	c.main.link(c.main.elements().metadata, c.metadata)
	if class == reg.Work {
		c.Work = c.main
	}
	f := c.inItsScript(Field{Field: heading})
	c.heading = c.main.headingNomen(c.main.elements().authorized, f, rdf.Term{})
	if class == reg.Expression {
		c.addWorkExpressed(f)
	}
	c.walker.Walk(c.apply)
	return out.Err()
}

// addWorkExpressed makes the work that an expression's heading begins with.
func (c *Conversion) addWorkExpressed(f Field) {
	var t lod.Targets
	work := f.without(field.ExpressionCodes + "h")
	if c.Record.IsUNIMARC() { // where the heading's $3 is the work's record
		work, t.Authorities = f.without("lmnovw"), c.Targets(f).Authorities
	}
	c.Work = c.related(reg.Work, c.mintedLabel(work), t)
	c.Work.name(f.Literal(c.label(work)))
	c.main.linkBothWays("rdae:workExpressed", c.Work)
}

// inItsScript tags a UNIMARC heading with the script that its $7 states, unless that is Latin.
func (c *Conversion) inItsScript(f Field) Field {
	if !c.Record.IsUNIMARC() {
		return f
	}
	if script := codes.UNIMARCScript(field.ScriptCode(f.Field)); script != "" && script != "Latn" {
		f.Language = "und-" + script
	}
	return f
}

func convertEstablishedHeading(c *Conversion, f Field) {
	n := c.main
	f = c.inItsScript(f)
	if first := c.established; first.Tag != f.Tag {
		return
	}
	for form := range c.Forms(f) {
		n.name(form.Literal(c.label(form)))
		n.headingNomen(n.elements().authorized, form, rdf.Term{})
		n.set(n.elements().preferredName, form.trimmed(c.nameIn(form, n.class)))
	}
	switch {
	case c.Record.IsMARC21():
		if n.class == reg.Expression {
			c.linkNamedAgent(c.Work, f, lod.Targets{})
			n.say("rdae:languageOfExpression", rdf.IRI(codes.Languages.URI(codes.Languages.Code(f.Get('l')))))
		} else {
			c.describeFromHeading(n, f, lod.Targets{})
		}
		n.identify(c.links(f).Targets)
	case n.class == reg.Work && f.Has('t'): // the links are those of the name
		c.Work.link(named("rdaw:creatorAgentOfWork"), c.namedCreator(f))
	case n.class == reg.Expression:
		c.tookTargets = true
	default:
		c.describeFromHeading(n, f, lod.Targets{})
		n.identify(c.Targets(f))
	}
}

// namedCreator returns the agent with which a UNIMARC name-title heading begins.
func (c *Conversion) namedCreator(f Field) Node {
	name, t := isbd.Element(f.Get('a')), c.Targets(f.without("t"))
	if len(t.Authorities) > 0 { // a 50X or 51X with the same link says which kind of agent it is
		for other := range c.Record.All("50X", "51X", "52X") {
			if other.Get('3') == f.Get('3') {
				if class := meaning.Of(c.Record, other).To; class.IsA(reg.Agent) {
					links := c.links(Field{Field: other})
					mapping.Merge(&links.Targets, t)
					return c.headingNode(Field{Field: other}, class, links, rdf.Term{})
				}
			}
		}
	}
	n := c.related(reg.Agent, isbd.MintedForm(name), t)
	n.name(f.Literal(name))
	return n
}

func convertVariantHeading(c *Conversion, f Field) {
	f = c.inItsScript(f)
	n := c.main
	n.headingNomen(n.elements().variantAccessPoint, f, rdf.Term{})
	if f.Tag[1:] == c.established.Tag[1:] {
		n.set(n.elements().variantName, f.trimmed(c.nameIn(f, n.class)))
	}
}

// convertEquivalentHeading reads the entity's heading in another file, language or script.
func convertEquivalentHeading(c *Conversion, f Field) {
	f = c.inItsScript(f)
	n := c.main
	var scheme rdf.Term
	if f.Has('2') {
		scheme = c.vocabularyOf(f).scheme
	}
	if f.Tag[1:] != c.established.Tag[1:] { // a subdivision or a topic is not the entity
		return
	}
	n.headingNomen(n.elements().authorized, f, scheme)
	n.identify(c.Targets(f))
}

func convertSeeAlso(c *Conversion, f Field) {
	f = c.inItsScript(f)
	link := meaning.Of(c.Record, f.Field)
	if link.To == reg.Timespan && c.convertGNDDates(f) {
		return
	}
	if c.Record.IsUNIMARC() && f.Tag == "502" && !link.From.IsResource() {
		link.To = 0 // only a work or an expression has a contributor: this is some other heading
	}
	designated, usual := c.designated(f, link.To), c.tracedElement(f, link)
	if link.To == 0 {
		for _, concept := range c.concepts(f, c.links(f), c.vocabularyOf(f)) {
			c.relateAll(f, concept, designated, usual)
		}
		return
	}
	c.relateAll(f, c.headingNode(f, link.To, c.links(f), rdf.Term{}), designated, usual)
}

// resourceRelationships are the codes in position 2 of UNIMARC's $5.
var resourceRelationships = [...]struct {
	code    byte
	element string
}{
	{'a', "rdaw:sourceWork"}, {'c', "rdaw:derivativeWork"}, {'d', "rdaw:partOfWork"}, {'e', "rdaw:partWork"},
	{'h', "rdaw:succeededByWork"}, {'i', "rdaw:precededByWork"}, {'n', "rdae:derivativeExpression"}, {'o', "rdae:sourceExpression"},
}

// tracedElement reads the control subfield of a see-also reference.
func (c *Conversion) tracedElement(f Field, link meaning.Link) *reg.Element {
	if c.Record.IsUNIMARC() && link.From == link.To {
		for _, r := range resourceRelationships {
			if e := named(r.element); r.code == field.ResourceTracing(f.Field) && e.Domain == link.From {
				return e.Element
			}
		}
	}
	var name string
	switch places, works := link.From == reg.Place && link.To == reg.Place, link.From == reg.Work && link.To == reg.Work; {
	case link.Role == meaning.Broader && places:
		name = "rdap:partOfPlace"
	case link.Role == meaning.Narrower && places:
		name = "rdap:partPlace"
	case link.Role == meaning.Broader && works:
		name = "rdaw:partOfWork"
	case link.Role == meaning.Narrower && works:
		name = "rdaw:partWork"
	default:
		return linkElement(link)
	}
	return named(name).Element
}

// convertGNDDates reports whether a related heading has the dates of the record's agent, as the GND gives them.
func (c *Conversion) convertGNDDates(f Field) bool {
	name := c.read.Name(c.established)
	if c.read.LifeIn548(f.Field, name.Kind) == (field.Life{}) {
		return false
	}
	c.main.sayLife(c.read.AgentLife(name))
	return true
}
