package rda

import (
	"slices"
	"strconv"
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/vocab/codes"
	reg "github.com/marclod/marclod/internal/vocab/rdaregistry"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

const codeUnknownRelationship = "unknown-relationship"

// designated returns the elements that a field's $4 names, or else its relator
// terms and designators, for a relationship to an entity of a class.
func (c *Conversion) designated(f Field, to reg.Entity) []*reg.Element {
	var elements []*reg.Element
	add := func(e *reg.Element) {
		// In a name-title heading a relator is the name's, not the work's.
		if e != nil && !slices.Contains(elements, e) && (!to.IsResource() || c.isAuthority || !e.Range.IsA(reg.Agent) && !e.Domain.IsA(reg.Agent)) {
			elements = append(elements, e)
		}
	}
	for value := range f.All('4') {
		add(c.elementOfCode(f, strings.TrimSpace(value), to))
	}
	words := "ei"
	switch {
	case c.Record.IsUNIMARC():
		words = "0p"
	case f.Is("X11"):
		words = "ij"
	case f.Tag >= "758" && f.Tag < "800":
		words = "i"
	}
	coded := len(elements)
	for _, s := range f.Subfields {
		if !strings.ContainsRune(words, s.Code) {
			continue
		}
		// Words beside a code add a role only if they are not that role again.
		phrases := []string{s.Value}
		if to.IsA(reg.Agent) && c.elementOfWords(s.Value, to) == nil {
			phrases = field.AppendRoleTerms(phrases[:0], s.Value)
		}
		for _, phrase := range phrases {
			if e := c.elementOfWords(phrase, to); coded == 0 || e != nil && to.IsA(reg.Agent) && !overlaps(elements[:coded], e) {
				add(e)
			}
		}
	}
	return elements
}

func overlaps(elements []*reg.Element, e *reg.Element) bool {
	return slices.ContainsFunc(elements, func(other *reg.Element) bool {
		return other.Unconstrained == e.Unconstrained || slices.Contains(other.Broader, e) || other.Inverse == e
	})
}

func (c *Conversion) from() reg.Entity {
	if c.isAuthority {
		return c.main.class
	}
	return reg.Work
}

func (c *Conversion) elementOfWords(words string, to reg.Entity) *reg.Element {
	if e := reg.Designator(words, c.from(), to); e != nil {
		return e
	}
	if c.from() == reg.Person && to == reg.Person {
		switch codes.Key(words) {
		case "real identity":
			return named("rdaa:realIdentityOfPerson").Element
		case "alternate identity":
			return named("rdaa:alternateIdentityOfPerson").Element
		}
	}
	if !c.from().IsResource() && !to.IsResource() {
		return nil // a person's "teacher" is not the teacher in a recording
	}
	return c.elementOfRelator(codes.Relator(words), to)
}

func (c *Conversion) elementOfRelator(code string, to reg.Entity) *reg.Element {
	if code == "" {
		return nil
	}
	if !c.from().IsResource() { // the role is that of the record's own agent
		to = c.from()
	}
	return relatorElement(code, to)
}

func (c *Conversion) elementOfCode(f Field, value string, to reg.Entity) *reg.Element {
	if e := reg.Lookup(value); e != nil {
		if e.Domain != 0 {
			return e
		}
		return c.constrain(e, to)
	}
	if strings.Contains(value, "://") && !isRelatorURI(value) {
		return c.elementOfProperty(f, value)
	}
	code := field.Relator(value)
	// The GND repeats each of its own codes as a URI.
	if code == "" && value != "" && !strings.Contains(f.Join("4", " "), "://") {
		c.reportUnknown(f, value)
	}
	return c.elementOfRelator(code, to)
}

// foreignProperties are those of other ontologies that an element says as well.
var foreignProperties = [...]struct{ ending, element string }{
	{"/ontology/hasWork", "rdam:workManifested"},
	{"/bibframe/instanceOf", "rdam:workManifested"},
	{"/bibframe/hasEquivalent", "rdam:equivalentManifestation"},
	{"gnd#placeOfBirth", "rdaa:placeOfBirth"},
	{"gnd#placeOfDeath", "rdaa:placeOfDeath"},
	{"gnd#professionOrOccupation", "rdaa:professionOrOccupation"},
	{"gnd#fieldOfActivity", "rdaa:fieldOfActivityOfAgent"},
	{"gnd#placeOfConferenceOrEvent", "rdaa:placeOfConference"},
	{"gnd#firstAuthor", "rdaw:authorAgent"},
	{"gnd#author", "rdaw:authorAgent"},
	{"gnd#firstComposer", "rdaw:composerAgentOfWork"},
	{"gnd#formOfWorkAndExpression", "rdaw:categoryOfWork"},
	{"gnd#pseudonym", "rdaa:alternateIdentityOfPerson"},
	{"gnd#realIdentity", "rdaa:realIdentityOfPerson"},
}

func (c *Conversion) elementOfProperty(f Field, property string) *reg.Element {
	for _, p := range foreignProperties {
		if strings.HasSuffix(property, p.ending) {
			return named(p.element).Element
		}
	}
	if strings.Contains(property, "rdaregistry.info/") {
		c.reportUnknown(f, property)
	}
	return nil
}

func (c *Conversion) reportUnknown(f Field, value string) {
	c.Report(marc.Problem{Tag: f.Tag, Code: codeUnknownRelationship, Outcome: marc.Noted,
		Message: "$4 " + strconv.Quote(value) + " is neither a relator nor a published RDA element"})
}

// constrain picks the counterpart of an unconstrained element that suits the entities.
func (c *Conversion) constrain(unconstrained *reg.Element, to reg.Entity) *reg.Element {
	var best *reg.Element
	for _, e := range known(unconstrained).constrained {
		if ok, _ := c.suits(e, to); ok && (best == nil || e.Domain == c.from() && (best.Domain != e.Domain || e.Range == reg.Agent)) {
			best = e
		}
	}
	return best
}

// classFor lets a relationship say which kind of resource a heading names, since MARC rarely does.
func classFor(usual reg.Entity, elements []*reg.Element) reg.Entity {
	if usual.IsResource() && len(elements) > 0 && elements[0].Range.IsResource() {
		return elements[0].Range
	}
	return usual
}

// suits reports whether an element can hold between one of the record's
// entities and another, and whether it then leads back from the other.
func (c *Conversion) suits(e *reg.Element, to reg.Entity) (ok, back bool) {
	if c.has(e.Domain) && (e.Range == 0 || to != 0 && to.IsA(e.Range)) {
		return true, false
	}
	return to != 0 && to.IsA(e.Domain) && c.has(e.Range), true
}

// relate states an element, or else the nearest broader one that suits both ends.
func (c *Conversion) relate(f Field, to Node, e *reg.Element) bool {
	if e.Range == reg.Nomen && c.has(e.Domain) { // an identity, say, is a name and not its bearer
		root := c.root(f, e.Domain)
		root.headingNomen(known(e), f, rdf.Term{})
		return false
	}
	var stack [16]*reg.Element
	queue := append(stack[:0], e)
	for i := 0; i < len(queue); i++ {
		switch ok, back := c.suits(queue[i], to.class); {
		case i > 0 && (queue[i].Domain == reg.AnyEntity || queue[i].Range == reg.AnyEntity):
			continue // vaguer than what the field says by itself
		case !ok:
			queue = append(queue, queue[i].Broader...)
			continue
		case back:
			to.link(known(queue[i]), c.root(f, queue[i].Range))
		default:
			c.root(f, queue[i].Domain).link(known(queue[i]), to)
		}
		return true
	}
	return false
}

// relateAll states the designated relationships, or the usual one if none of
// them holds. A $4 from another ontology is stated beside them.
func (c *Conversion) relateAll(f Field, to Node, designated []*reg.Element, usual *reg.Element) {
	if to.IsZero() || c.walker.Out.Err() != nil {
		return
	}
	related := false
	for _, e := range designated {
		related = c.relate(f, to, e) || related
	}
	if !related && (usual == nil || !c.relate(f, to, usual)) {
		c.root(f, c.from()).link(known(relatedElements()[c.from()][to.class]), to)
	}
	for value := range f.All('4') {
		if strings.Contains(value, "://") && !strings.Contains(value, "rdaregistry.info/") && !isRelatorURI(value) {
			c.foreignSubject(f).add(c.iri(f, value), to.Term)
		}
	}
	if to.class.IsA(reg.Agent) && c.from().IsResource() {
		c.addRelatorsWithoutElement(f, to)
	}
}

func isRelatorURI(value string) bool {
	return strings.Contains(value, "id.loc.gov/vocabulary/relators/")
}

func (c *Conversion) foreignSubject(f Field) Node {
	if f.Tag == "758" {
		return c.main
	}
	return c.root(f, c.from())
}

// addRelatorsWithoutElement states LC's property for each role that no element of
// the record's entities can state, so that the role is kept.
func (c *Conversion) addRelatorsWithoutElement(f Field, agent Node) {
	var stack [4]field.Role
	for _, role := range field.AppendRoles(stack[:0], f.Field) {
		e := relatorElement(role.Relator, agent.class)
		isStated := e != nil && c.has(e.Domain) && !isGeneral(e)
		if role.Relator == "" || isStated || !role.IsCoded && c.Record.IsUNIMARC() {
			continue
		}
		subject := c.root(f, c.from())
		if role.IsOfCopy() && !c.isAuthority {
			subject = c.Item(f)
		}
		subject.add(rdf.IRI(codes.Relators.URI(role.Relator)), agent.Term)
	}
}
