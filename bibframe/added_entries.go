package bibframe

import (
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/vocab/bf/class"
	"github.com/marclod/marclod/internal/vocab/bf/prop"
	"github.com/marclod/marclod/lod/rdf"
)

// convertUncontrolledTitle converts 740.
func convertUncontrolledTitle(c *Conversion, f Field) {
	if field.Text(f.Subfields, "anp") == "" && !f.Has('6') {
		return
	}
	work := c.Node(c.mintHeading("Work", f))
	relation := c.Work.relateTo(work, f.entryRelationship())
	relation.applicableInstitutions(f)
	if work.has(prop.Type, class.Work) && !f.Has('6') {
		return
	}
	work.Add(prop.Type, class.Work)
	work.Add(prop.Type, class.Uncontrolled)
	title := work.New(prop.Title, class.Title)
	title.Add(prop.NonSortNum, f.nonfilingCount())
	for form := range c.Forms(f) {
		for _, s := range form.Subfields {
			switch s.Code {
			case 'a':
				title.Add(prop.MainTitle, form.trimmed(s.Value))
			case 'n':
				work.Add(prop.PartNumber, form.trimmed(s.Value))
			case 'p':
				work.Add(prop.PartName, form.trimmed(s.Value))
			}
		}
	}
}

// convertAddedPlace converts 752.
func convertAddedPlace(c *Conversion, f Field) {
	place := c.hierarchicalPlace(f)
	c.Work.Add(prop.Place, place.Term)
	c.Work.relateByURI(f, place, prop.Place)
	if f.Has('4') {
		return
	}
	for value := range f.All('e') {
		if words := f.trimmed(value); !words.IsZero() {
			c.Work.relateTo(place, rdf.Term{}).labelled(prop.Relationship, words, class.Relationship)
		}
	}
}

// convertSystemDetails converts 753. Links belong to the term that they follow.
func convertSystemDetails(c *Conversion, f Field) {
	_, rest := field.SplitAt(f.Subfields, "abc")
	for start := 0; len(rest) > 0; start = len(f.Subfields) - len(rest) {
		detail := rest[0]
		_, rest = field.SplitAt(rest[1:], "abc")
		l := c.linksIn(f, f.Subfields[start:len(f.Subfields)-len(rest)])
		label, iri := f.trimmed(detail.Value), l.concept()
		if iri.IsZero() && label.IsZero() {
			continue
		} else if iri.IsZero() {
			iri = c.out.Blank()
		}
		kind := [...]rdf.Term{class.MachineModel, class.ProgrammingLanguage, class.OperatingSystem}[detail.Code-'a']
		requirement := c.Instance.Link(prop.SystemRequirement, iri, kind)
		requirement.Add(prop.Label, label)
		requirement.headingSource("", f)
		requirement.linked(l)
	}
}

// convertResourceIdentifier converts 758, to a relation of the Work or the
// Instance: whichever the relationship is defined for.
func convertResourceIdentifier(c *Conversion, f Field) {
	l := c.links(f)
	resource := c.Node(firstWith(l.things, ""))
	if resource.IsZero() {
		resource.Term = l.concept()
	}
	if resource.IsZero() {
		label := f.trimmed(f.Get('a'))
		if label.IsZero() && len(l.numbers) == 0 {
			return
		}
		resource.Term = c.out.Blank()
		resource.Add(prop.Label, label)
	}
	resource.linked(l)

	var relationships []rdf.Term
	for value := range f.All('4') {
		if iri := c.relator(f, value); !iri.IsZero() {
			relationships = append(relationships, iri)
		}
	}
	if len(relationships) == 0 && !f.Has('i') {
		relationships = append(relationships, prop.HasEquivalent)
	}
	holder := c.Work
	if slices.ContainsFunc(relationships, isOfInstance) {
		holder = c.Instance
	}
	relation := holder.relateTo(resource, rdf.Term{})
	for _, iri := range relationships {
		relation.Add(prop.Relationship, iri)
	}
	if len(relationships) == 0 {
		for words := range f.All('i') {
			relation.labelled(prop.Relationship, f.trimmed(words), class.Relationship)
		}
	}
	relation.appliesTo(f)
	relation.applicableInstitutions(f)
}

// isOfInstance reports whether a relationship starts from an instance, which RDA calls a manifestation.
func isOfInstance(relationship rdf.Term) bool {
	switch relationship {
	case prop.InstanceOf, prop.HasEquivalent, prop.HasItem, prop.OtherPhysicalFormat, prop.HasReproduction, prop.ReproductionOf, prop.IssuedWith:
		return true
	}
	return strings.Contains(relationship.Value(), "rdaregistry.info/Elements/m/")
}
