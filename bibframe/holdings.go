package bibframe

import (
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/vocab/bf/class"
	"github.com/marclod/marclod/internal/vocab/bf/prop"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

// itemState holds what is looked up once for a record.
type itemState struct {
	readAgency, byLC bool

	surveyed bool
	// describesCopy is true if a field is about a copy by its nature, as 541 is.
	describesCopy bool
	// electronic is true if the Instance itself is online, and identified if it has a 758.
	electronic, identified bool
	title                  *marc.Field
	// succession is where the linking entries keep the relation of a merger or a split, if the record has one.
	succession *Node
}

func (c *Conversion) surveyItems() *itemState {
	s := &c.items
	if s.surveyed {
		return s
	}
	s.surveyed = true
	for i := range c.Record.Fields {
		switch f := &c.Record.Fields[i]; {
		case f.Tag == "051", f.Tag == "541":
			s.describesCopy = true
		case f.Tag == "758":
			s.identified = true
		case f.Tag == "780" && f.Ind2 == '4':
			s.succession = &c.description.merger
		case f.Tag == "785" && f.Ind2 == '6':
			s.succession = &c.description.split
		case f.Tag == "785" && f.Ind2 == '7':
			s.succession = &c.description.union
		}
	}
	s.title, s.electronic = c.read.WithTitleOfSet(c.Record.Field("245")), c.read.IsOnline()
	return s
}

// copyOf returns the Item that an institution holds.
func (c *Conversion) copyOf(institution string) Node {
	item := c.newItem(strings.ToLower(institution))
	item.organization(prop.HeldBy, institution)
	return item
}

func (c *Conversion) newItem(content ...string) Node {
	item := c.Instance.Link(prop.HasItem, c.mint("Item", content...), class.Item)
	item.Add(prop.ItemOf, c.Instance.Term)
	return item
}

// describedCopy returns the Item that a field such as 541 is about: that of its $5, or of the first of the institutions.
func (c *Conversion) describedCopy(f Field) Node {
	if code := field.Institution(f.Field); code != "" {
		return c.copyOf(code)
	}
	return c.copyOf(c.converter.institutions[0])
}

// copyOfAgent returns the Item that an owner or a donor had to do with. Only a $5 tells who holds it.
func (c *Conversion) copyOfAgent(f Field) Node {
	if code := field.Institution(f.Field); code != "" {
		return c.copyOf(code)
	}
	return c.newItem(strings.ToLower(c.converter.institutions[0]))
}

// copyNamedIn returns the Item of a wanted institution in $5, if the record describes a copy.
func (c *Conversion) copyNamedIn(f Field) (Node, bool) {
	if !f.Has('5') || !c.surveyItems().describesCopy {
		return Node{}, false
	}
	item, ok := c.holder(f, Node{})
	return item, ok && !item.IsZero()
}

func (n Node) applicableInstitutions(f Field) {
	for code := range f.All('5') {
		n.organization(prop.ApplicableInstitution, code)
	}
}

// locator converts a $u. What is no URI stays text.
func (n Node) locator(f Field, value string) { n.Add(prop.ElectronicLocator, n.c.location(f, value)) }

func (c *Conversion) location(f Field, value string) rdf.Term {
	if iri := c.iri(f, value); !iri.IsZero() {
		return iri
	}
	return plain(value)
}

// convertElectronicLocation converts 856.
func convertElectronicLocation(c *Conversion, f Field) {
	address := f.Join("u", " ")
	if address == "" {
		return
	}
	part, state := strings.TrimSpace(f.Get('3')), c.surveyItems()
	switch {
	case field.KindOfAddress(f.Field) == field.Contents:
		for u := range f.All('u') {
			if location := c.location(f, u); location.IsIRI() {
				c.Work.Add(prop.TableOfContents, location)
			} else if !location.IsZero() {
				c.Work.New(prop.TableOfContents, class.TableOfContents).Add(prop.ElectronicLocator, location)
			}
		}
	case f.Ind2 == '2':
		c.Instance.New(prop.SupplementaryContent, class.SupplementaryContent).access(f, "zy3")
	case state.electronic && state.identified:
		c.Instance.access(f, "")
	case state.electronic:
		c.newItem(address, f.Join("zy", " ")).access(f, "zy")
	default:
		c.electronicVersion(f, address, part)
	}
}

// electronicVersion adds the Instance that is online, for a record that describes another.
func (c *Conversion) electronicVersion(f Field, address, part string) {
	version := c.Work.Link(prop.HasInstance, c.mint("Instance", address, part, f.Join("zy", " ")), class.Instance, class.Electronic)
	version.Add(prop.InstanceOf, c.Work.Term)
	version.access(f, "zy")
	if c.items.identified {
		c.Instance.access(f, "")
	}
	if name := f.Literal(isbd.TrimSeparators(part)); !name.IsZero() {
		version.New(prop.Title, class.Title).Add(prop.MainTitle, name)
	} else if c.items.title != nil {
		// Without its $6, the title comes in one script, as LC gives it here.
		title := Field{Field: field.Without(c.items.title, "6")}
		version.transcribedTitle(title, class.Title, "abnp").nonfiling(title)
	}
}

// access states the addresses of an 856, and the subfields in notes as notes.
func (n Node) access(f Field, notes string) {
	for form := range n.c.Forms(f) {
		for _, s := range form.Subfields {
			if s.Code == 'u' {
				n.locator(form, s.Value)
			} else if strings.ContainsRune(notes, s.Code) {
				n.note(form.trimmed(s.Value))
			}
		}
	}
}
