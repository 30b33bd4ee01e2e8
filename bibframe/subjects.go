package bibframe

import (
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/vocab/bf/class"
	"github.com/marclod/marclod/internal/vocab/bf/prop"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

var (
	lcNameScheme      = rdf.IRI("http://id.loc.gov/authorities/names")
	lcSubjectScheme   = rdf.IRI("http://id.loc.gov/authorities/subjects")
	lcChildrensScheme = rdf.IRI("http://id.loc.gov/authorities/childrensSubjects")
)

// thesaurusIRI returns the IRI of a thesaurus that a second indicator can name, or the zero Term. LC publishes two of them in MADS.
func thesaurusIRI(code string) (iri rdf.Term, isMADS bool) {
	switch code {
	case "lcsh":
		return lcSubjectScheme, true
	case "lcshac":
		return lcChildrensScheme, true
	}
	return listMember("subjectSchemes", code), false
}

// thesaurus returns the one that the second indicator names.
func (c *Conversion) thesaurus(f Field) (iri rdf.Term, isMADS bool) {
	return thesaurusIRI(field.VocabularyOf(c.Record, f.Field).Indicated)
}

// subjectSource states the thesaurus of a subject.
func (n Node) subjectSource(f Field) {
	switch thesaurus, _ := n.c.thesaurus(f); {
	case !thesaurus.IsZero():
		n.Add(prop.Source, thesaurus)
	case f.Tag == "655":
		n.headingSource("genreFormSchemes", f)
	default:
		n.headingSource("subjectSchemes", f)
	}
}

// madsScheme states that a subject is in LCSH or the children's headings.
func (n Node) madsScheme(f Field) {
	if thesaurus, isMADS := n.c.thesaurus(f); isMADS {
		n.Add(prop.MADSIsMemberOfMADSScheme, thesaurus)
	}
}

// subjectNode returns the node for a subject. One that holds for a part or a
// copy is the record's own, since that cannot be said of a shared IRI.
func (c *Conversion) subjectNode(iri rdf.Term, kind string, f Field) Node {
	if f.Has('3') || f.Has('5') {
		iri = rdf.Term{}
	}
	return c.headingNode(iri, kind, f)
}

// addSubject links the Work to a subject, and reports whether it had not that subject yet.
func (c *Conversion) addSubject(property rdf.Term, subject Node, f Field) bool {
	isNew := !c.Work.has(property, subject.Term)
	c.Work.Add(property, subject.Term)
	c.Work.relateByURI(f, subject, property)
	if isNew {
		subject.appliesTo(f)
		subject.applicableInstitutions(f)
	}
	return isNew
}

// convertNameSubject converts 600, 610, 611 and 630: an agent or a work, or a topic if there are subdivisions.
func convertNameSubject(c *Conversion, f Field) {
	head, subdivisions := field.SplitAt(f.Subfields, field.Subdivisions)
	isWork := f.Tag == "630" || f.Has('t')
	if len(subdivisions) > 0 {
		convertSubdividedName(c, f, head, isWork)
		return
	}
	var subject Node
	if isWork {
		ofAgent, ofWork := c.nameAndTitleLinks(f)
		if !f.namesHub(ofWork) {
			return
		}
		subject = c.subjectNode(ofWork.concept(), "Hub", f)
		subject.describeSubjectHub(f, ofAgent, ofWork)
	} else {
		l := c.links(f)
		if subject = c.subjectNode(l.agent(), "Agent", f); !subject.describeSubjectAgent(f, head, l) {
			return
		}
	}
	c.addSubject(prop.Subject, subject, f)
}

func convertSubdividedName(c *Conversion, f Field, head []marc.Subfield, isWork bool) {
	whole, named := c.subjectLinks(f), field.LinksOf(f.Field)
	topic := c.subjectNode(whole.topic(), "Topic", f)
	isNew := c.addSubject(prop.Subject, topic, f)
	topic.Add(prop.Type, class.Topic)
	topic.Add(prop.Type, class.MADSComplexSubject)
	for form := range c.Forms(f) {
		topic.Add(prop.MADSAuthoritativeLabel, form.subdividedName())
	}
	topic.madsScheme(f)
	topic.subjectSource(f)
	if !isNew {
		topic.linkedURIs(whole)
		return
	}
	topic.linked(whole)

	var first Node
	if l := c.partLinks(f, named, 0); isWork {
		first = c.headingNode(l.concept(), "Hub", f)
		first.describeSubjectHub(f, links{}, l)
	} else if first = c.headingNode(l.agent(), "Agent", f); !first.describeSubjectAgent(f, head, l) {
		first.Term = rdf.Term{}
	}
	topic.components(f, first, named)
}

// nameTitleText returns the name and the title of a subject, without subdivisions.
func (f Field) nameTitleText() string {
	_, title := field.NameAndTitle(f.Field)
	return strings.TrimSpace(f.nameText() + " " + field.Text(title, hubTitleCodes))
}

// subdividedName returns the label of a name or a title with subdivisions, which keeps its final stop.
func (f Field) subdividedName() rdf.Term {
	label := f.nameTitleText()
	if _, subdivisions := field.SplitAt(f.Subfields, field.Subdivisions); len(subdivisions) == 0 {
		return f.trimmed(label)
	}
	return f.Literal(appendSubdivisions(isbd.TrimAsLC(label), f.Subfields, field.Subdivisions))
}

func (n Node) describeSubjectAgent(f Field, keyed []marc.Subfield, l links) bool {
	if !n.describeAgent(f, keyed, l, Field.nameText) {
		return false
	}
	n.subjectSource(f)
	// The authority record is described if the field has its URI, and not only its number.
	if !slices.ContainsFunc(f.Subfields, func(s marc.Subfield) bool { return s.Code == '0' && strings.Contains(s.Value, "://") }) {
		return true
	}
	for _, iri := range l.authorities {
		isLC := strings.Contains(iri.Value(), lcNames)
		if !isLC && iri != n.Term {
			continue
		}
		authority := n.c.Node(iri)
		_, kind := nameClasses(f)
		authority.Add(prop.Type, kind)
		authority.Add(prop.MADSAuthoritativeLabel, f.trimmed(f.nameText()))
		if isLC {
			authority.Add(prop.MADSIsMemberOfMADSScheme, lcNameScheme)
		}
	}
	return true
}

func (n Node) describeSubjectHub(f Field, ofAgent, ofWork links) {
	if !n.describeNameTitle(f, ofAgent, ofWork) {
		return
	}
	if f.Tag == "630" {
		n.Add(prop.Type, class.MADSTitle)
	} else {
		n.Add(prop.Type, class.MADSNameTitle)
	}
	for form := range n.c.Forms(f) {
		n.Add(prop.MADSAuthoritativeLabel, form.trimmed(form.nameTitleText()))
	}
	n.ownAuthority(ofWork)
	n.madsScheme(f)
	if thesaurus, isMADS := n.c.thesaurus(f); !isMADS && !thesaurus.IsZero() {
		n.Add(prop.Source, thesaurus)
	} else {
		n.headingSource("", f)
	}
}

// termKind is how the fields of topical and other terms differ.
type termKind struct {
	// name goes into minted IRIs.
	name             string
	class, madsClass rdf.Term
	// headCodes are the subfields of the term itself.
	headCodes string
}

func termKindOf(tag string) termKind {
	switch tag {
	case "647":
		return termKind{"Event", class.Event, rdf.Term{}, "acd"}
	case "648":
		return termKind{"Temporal", class.Temporal, class.MADSTemporal, "a"}
	case "651":
		return termKind{"Place", class.Place, class.MADSGeographic, "a"}
	case "655":
		return termKind{"GenreForm", class.GenreForm, class.MADSGenreForm, "a"}
	case "656":
		return termKind{"Topic", class.Topic, class.MADSOccupation, "a"}
	}
	return termKind{"Topic", class.Topic, class.MADSTopic, "abcd"}
}

// termLabel returns a term with its subdivisions.
func (f Field) termLabel(kind termKind) rdf.Term {
	return f.trimmed(appendSubdivisions(field.Text(f.Subfields, kind.headCodes), f.Subfields, field.SubdivisionsOf(f.Field)))
}

// convertTermSubject converts 647, 648, 650, 651, 655 and 656. With subdivisions they are topics.
func convertTermSubject(c *Conversion, f Field) {
	kind := termKindOf(f.Tag)
	label := f.termLabel(kind)
	whole, named := c.subjectLinks(f), field.LinksOf(f.Field)
	if label.IsZero() && whole.concept().IsZero() && len(whole.numbers) == 0 && !f.Has('6') {
		return
	}
	_, subdivisions := field.SplitAt(f.Subfields, field.SubdivisionsOf(f.Field))
	isComplex := len(subdivisions) > 0 || f.Tag == "656"
	property, iri, bfClass, madsClass := prop.Subject, whole.topic(), kind.class, kind.madsClass
	switch {
	case f.Tag == "651" && !f.Has('v') && !f.Has('x') && !f.Has('y'):
		iri = whole.thing()
	case isComplex:
		bfClass = class.Topic
	case f.Tag == "655":
		property = prop.GenreForm
	}
	if isComplex {
		madsClass = class.MADSComplexSubject
	}

	subject := c.subjectNode(iri, kind.name, f)
	isDescribed := subject.has(prop.MADSAuthoritativeLabel, label)
	c.addSubject(property, subject, f)
	subject.Add(prop.Type, bfClass)
	subject.Add(prop.Type, madsClass)
	subject.Add(prop.Label, label)
	subject.Add(prop.MADSAuthoritativeLabel, label)
	for form := range c.Forms(f) {
		if form.Field != f.Field {
			subject.Add(prop.MADSAuthoritativeLabel, form.termLabel(kind))
			subject.linkedURIs(c.links(form))
		}
	}
	if f.Tag == "647" {
		subject.Add(prop.MarcKey, f.headingKey(f.Subfields))
	}
	subject.madsScheme(f)
	subject.subjectSource(f)
	if isDescribed {
		subject.linkedURIs(whole)
		return
	}
	subject.linked(whole)
	if isComplex {
		first := c.component(f.trimmed(field.Text(f.Subfields, kind.headCodes)), kind.madsClass, c.partLinks(f, named, 0))
		if f.Tag == "647" {
			first.Add(prop.Type, class.Event)
		}
		subject.components(f, first, named)
	}
}

// convertSubjectChain converts 689, unless a standard field has the same subject.
func convertSubjectChain(c *Conversion, f Field) {
	switch subject := field.ChainSubject(f.Field); {
	case field.ClosesChain(f.Field), subject != nil && c.read.RepeatsSubject(subject):
		c.converted()
	case subject.Is("600", "610", "611", "630"):
		convertNameSubject(c, Field{subject, f.Language})
	case subject != nil:
		convertTermSubject(c, Field{subject, f.Language})
	}
}

// convertIndexTerms converts 653, each term on its own.
func convertIndexTerms(c *Conversion, f Field) {
	kind := class.Topic
	if '1' <= f.Ind2 && f.Ind2 <= '6' {
		kind = [...]rdf.Term{class.Person, class.Organization, class.Meeting, class.Temporal, class.Place, class.GenreForm}[f.Ind2-'1']
	}
	var subjects []Node
	for form := range c.Forms(f) {
		i := 0
		for value := range form.All('a') {
			label := form.trimmed(value)
			if label.IsZero() {
				continue
			}
			if i == len(subjects) {
				subjects = append(subjects, c.Work.New(prop.Subject, kind, class.Uncontrolled))
				subjects[i].applicableInstitutions(f)
			}
			subjects[i].Add(prop.Label, label)
			i++
		}
	}
	if len(subjects) > 0 {
		subjects[0].linked(c.links(f))
	} else if l := c.links(f); !l.concept().IsZero() {
		c.Work.Link(prop.Subject, l.concept(), kind).linked(l)
	}
}

// convertPlaceSubject converts 662.
func convertPlaceSubject(c *Conversion, f Field) {
	if place := c.hierarchicalPlace(f); !place.IsZero() {
		c.addSubject(prop.Subject, place, f)
	}
}
