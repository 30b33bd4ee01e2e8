package bibframe

import (
	"strings"
	"unicode/utf8"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/mapping"
	"github.com/marclod/marclod/internal/vocab/bf/class"
	"github.com/marclod/marclod/internal/vocab/bf/prop"
	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/lod/rdf"
)

// administrationState holds three of the four bf:AdminMetadata nodes, each made when first needed.
type administrationState struct {
	general, created, changed Node
	spelledOut                spelledOut
}

var (
	recordNew              = lcTerm("mstatus/n", "new")
	recordChanged          = lcTerm("mstatus/c", "changed")
	recordDeleted          = lcTerm("mstatus/d", "deleted or deprecated")
	recordPrepublished     = lcTerm("mstatus/p", "prepublication")
	adminOntology          = rdf.IRI("http://id.loc.gov/ontologies/bibframe-2-6-0/")
	adminConverter         = rdf.IRI("https://github.com/marclod/marclod")
	adminInternalNote      = rdf.IRI(vocabulary + "mnotetype/internal")
	adminDateTime          = rdf.IRI("http://www.w3.org/2001/XMLSchema#dateTime")
	adminLibraryOfCongress = rdf.IRI(vocabulary + "organizations/dlc")
)

// admin returns the bf:AdminMetadata node that describes the record itself.
func (c *Conversion) admin() Node {
	if c.administration.general.IsZero() {
		c.administration.general = c.Work.New(prop.AdminMetadata, class.AdminMetadata)
	}
	return c.administration.general
}

// creation returns the node about the making of the record.
func (c *Conversion) creation() Node {
	if c.administration.created.IsZero() {
		c.administration.created = c.adminEvent(recordNew)
	}
	return c.administration.created
}

// lastChange returns the node about the record's latest change. That of a new record ignores what is said of it.
func (c *Conversion) lastChange() Node {
	changed := &c.administration.changed
	if changed.IsZero() {
		switch c.Record.Leader.Status() {
		case 'a', 'c':
			*changed = c.adminEvent(recordChanged)
		case 'd':
			*changed = c.adminEvent(recordDeleted)
		case 'p':
			*changed = c.adminEvent(recordPrepublished)
		case 'n':
			return Node{c: c}
		default:
			*changed = c.Work.New(prop.AdminMetadata, class.AdminMetadata)
		}
	}
	return *changed
}

func (c *Conversion) adminEvent(status term) Node {
	event := c.Work.New(prop.AdminMetadata, class.AdminMetadata)
	event.status(status)
	return event
}

// finishAdministration states what holds whatever fields the record has.
func finishAdministration(c *Conversion) {
	c.finishProvision()
	c.creation()
	c.lastChange()
	c.admin().Add(prop.DescriptionLevel, adminOntology)
	// The conversion has no date, so that the same input gives the same bytes.
	c.adminEvent(recordChanged).Add(prop.GenerationProcess, adminConverter)
}

func convert001(c *Conversion, f Field) {
	agency := strings.TrimSpace(c.Record.Control("003"))
	if agency == "" {
		agency = c.converter.institutions[0]
	}
	c.admin().identifier(class.Local, f.Value).cataloguingAgency(prop.Assigner, agency)
}

// convert003 has nothing to add to the rule for 001.
func convert003(c *Conversion, _ Field) {
	if c.Record.Control("001") != "" {
		c.converted()
	}
}

func convert005(c *Conversion, f Field) {
	date := mapping.Date(field.Day(f.Value))
	if moment := field.Moment(f.Value); moment != "" {
		date = rdf.TypedLiteral(moment, adminDateTime)
	}
	if !date.IsZero() {
		c.converted()
		c.lastChange().Add(prop.Date, date)
	}
}

func convert038(c *Conversion, f Field) {
	for licensor := range f.All('a') {
		c.admin().labelled(prop.MetadataLicensor, f.Literal(licensor), class.MetadataLicensor)
	}
}

func convert040(c *Conversion, f Field) {
	var stack [256]byte
	whole := utf8.AppendRune(utf8.AppendRune(append(stack[:0], "040"...), max(f.Ind1, ' ')), max(f.Ind2, ' '))
	modifier := ""
	for _, s := range f.Subfields {
		whole = append(utf8.AppendRune(append(whole, '$'), s.Code), s.Value...)
		switch s.Code {
		case 'a':
			c.creation().cataloguingAgency(prop.Agent, s.Value)
		case 'b':
			c.describedIn(s.Value)
		case 'd':
			modifier = s.Value
		case 'e':
			c.followsConventions(s.Value)
		}
	}
	if modifier != "" {
		c.lastChange().cataloguingAgency(prop.DescriptionModifier, modifier)
	} else {
		// With no other agency named, the change is the original agency's.
		c.lastChange().cataloguingAgency(prop.Agent, f.Get('a'))
	}
	c.admin().note(rdf.Literal(string(whole)), adminInternalNote)
}

func convert042(c *Conversion, f Field) {
	for code := range f.All('a') {
		c.admin().adminCode(prop.DescriptionAuthentication, class.DescriptionAuthentication, "marcauthen/", code, isAuthenticationCode)
	}
}

// cataloguingAgency names an agency by its code. Only the Library of Congress has an IRI.
func (n Node) cataloguingAgency(property rdf.Term, code string) {
	switch literal := plain(code); {
	case literal.IsZero():
	case literal.Value() == "DLC":
		n.Link(property, adminLibraryOfCongress, class.Agent).Add(prop.Code, literal)
	default:
		n.New(property, class.Agent).Add(prop.Code, literal)
	}
}

func (c *Conversion) describedIn(language string) {
	if iri := codes.Languages.URI(language); iri != "" {
		c.admin().Link(prop.DescriptionLanguage, rdf.IRI(iri), class.Language)
	} else if code := plain(language); !code.IsZero() {
		c.admin().New(prop.DescriptionLanguage, class.Language).Add(prop.Code, code)
	}
}

func (c *Conversion) followsConventions(code string) {
	c.admin().adminCode(prop.DescriptionConventions, class.DescriptionConventions, "descriptionConventions/", code, isConventionsCode)
}

// adminCode states a code: on its IRI if the list has it, and otherwise on a blank node.
func (n Node) adminCode(property, kind rdf.Term, list, code string, listed func(string) bool) {
	if key := strings.ToLower(isbd.Code(code)); listed(key) {
		n.Link(property, rdf.IRI(vocabulary+list+strings.ReplaceAll(key, "/", "%2F")), kind).Add(prop.Code, rdf.Literal(key))
	} else if literal := plain(code); !literal.IsZero() {
		n.New(property, kind).Add(prop.Code, literal)
	}
}
