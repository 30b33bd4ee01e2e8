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

// noteField says how a 5XX field becomes a node.
type noteField struct {
	owner noteOwner
	// property and kind default to bf:note and bf:Note.
	property, kind *rdf.Term
	// noteType is a code of LC's list of note types.
	noteType string
	// label holds the subfields that make the label.
	label string
	// others holds the subfields that noteSubfield converts.
	others string
}

type noteOwner int

const (
	noteOfInstance noteOwner = iota
	noteOfWork
	noteOfCopy
)

// noteFields is indexed by the last two digits of the tag.
var noteFields = [...]noteField{
	0:  {label: "a", others: "35"},
	1:  {noteType: "with", label: "a", others: "5"},
	2:  {owner: noteOfWork, property: &prop.Dissertation, kind: &class.Dissertation, label: "a", others: "bcdgo"},
	4:  {noteType: "biblio", label: "a", others: "b"},
	5:  {owner: noteOfWork, property: &prop.TableOfContents, kind: &class.TableOfContents, label: "agrt", others: "u"},
	6:  {property: &prop.UsageAndAccessPolicy, kind: &class.AccessPolicy, label: "abcdeq", others: "fgu235"},
	7:  {owner: noteOfWork, property: &prop.Scale, kind: &class.Scale, label: "ab"},
	8:  {owner: noteOfWork, noteType: "credits", label: "a", others: "3"},
	10: {noteType: "refcitation", label: "a", others: "bcux3"},
	11: {owner: noteOfWork, noteType: "participants", label: "a", others: "3"},
	13: {noteType: "report", label: "ab"},
	15: {noteType: "issuance", label: "a"},
	16: {noteType: "computer", label: "a"},
	18: {owner: noteOfWork, property: &prop.Capture, kind: &class.Capture, label: "a", others: "dop3"},
	20: {owner: noteOfWork, property: &prop.Summary, kind: &class.Summary, label: "abc", others: "u3"},
	21: {owner: noteOfWork, property: &prop.IntendedAudience, kind: &class.IntendedAudience, others: "ab3"},
	22: {owner: noteOfWork, property: &prop.GeographicCoverage, kind: &class.GeographicCoverage, label: "a"},
	24: {noteType: "citeas", label: "a", others: "23"},
	25: {owner: noteOfWork, noteType: "suppl", label: "a"},
	30: {noteType: "addphys", label: "abc", others: "du3"},
	32: {property: &prop.ContentAccessibility, kind: &class.ContentAccessibility, label: "a", others: "3"},
	33: {noteType: "repro", label: "abcdefn", others: "m35"},
	34: {noteType: "orig", label: "abcefkmnt", others: "pxz3"},
	36: {noteType: "fundinfo", others: "abcdefgh"},
	38: {property: &prop.SystemRequirement, kind: &class.SystemRequirement, label: "a", others: "u35"},
	40: {property: &prop.UsageAndAccessPolicy, kind: &class.UsePolicy, label: "acdq", others: "fgu235"},
	41: {owner: noteOfCopy, property: &prop.ImmediateAcquisition, kind: &class.ImmediateAcquisition, label: "acdefhno", others: "35"},
	44: {noteType: "related", label: "abcden", others: "3"},
	45: {label: "ab", others: "u"},
	46: {owner: noteOfWork, noteType: "lang", label: "a", others: "3"},
	47: {owner: noteOfWork, label: "a"},
	50: {noteType: "issuing", label: "a"},
	55: {label: "abcd", others: "u3"},
	56: {noteType: "doc", label: "a"},
	63: {noteType: "binding", label: "a"},
	80: {owner: noteOfWork, noteType: "relnote", label: "a", others: "5"},
	81: {noteType: "related", label: "a", others: "z3"},
	83: {noteType: "action", others: "achkluz23"},
	85: {noteType: "exhibit", label: "a", others: "35"},
	86: {owner: noteOfWork, noteType: "award", label: "a", others: "3"},
	87: {owner: noteOfWork, label: "b", others: "au"},
	88: {noteType: "descsource", label: "a", others: "5"},
}

func noteFieldOf(tag string) *noteField {
	if len(tag) != 3 || tag[0] != '5' || tag[1]-'0' > 9 || tag[2]-'0' > 9 {
		return nil
	}
	i := int(tag[1]-'0')*10 + int(tag[2]-'0')
	if i >= len(noteFields) || noteFields[i] == (noteField{}) {
		return nil
	}
	return &noteFields[i]
}

func convertNote(c *Conversion, f Field) {
	row := noteFieldOf(f.Tag)
	if row == nil || !row.hasContent(f) {
		return
	}
	switch row.owner {
	case noteOfWork:
		c.Work.noteFrom(f, row)
	case noteOfCopy:
		c.describedCopy(f).noteFrom(f, row)
		if !f.Has('5') {
			c.Instance.noteFrom(f, row)
		}
		return
	case noteOfInstance:
		c.Instance.noteFrom(f, row)
	}
	if item, ok := c.copyNamedIn(f); ok {
		item.noteFrom(f, row)
	}
}

func (row *noteField) hasContent(f Field) bool {
	return slices.ContainsFunc(f.Subfields, func(s marc.Subfield) bool {
		return s.Code > '9' && (strings.ContainsRune(row.label, s.Code) || strings.ContainsRune(row.others, s.Code)) && strings.TrimSpace(s.Value) != ""
	})
}

// noteFrom adds the node for a 5XX field, with its text in every script.
func (n Node) noteFrom(f Field, row *noteField) {
	var node Node
	if row.property == nil {
		node = n.New(prop.Note, class.Note)
	} else {
		node = n.New(*row.property, *row.kind)
	}
	node.Add(prop.Type, listMember("mnotetype", row.noteType))
	lead := node.noteIndicator(f)
	for form := range n.c.Forms(f) {
		if label := form.Join(row.label, " "); label != "" {
			if !strings.HasPrefix(label, strings.TrimSuffix(lead, ": ")) {
				label = lead + label
			}
			node.Add(prop.Label, form.Literal(label))
		}
		for _, s := range form.Subfields {
			// An 880 repeats the codes and the parts of its field.
			if strings.ContainsRune(row.others, s.Code) && (form.Field == f.Field || s.Code > '9' && s.Value != f.Get(s.Code)) {
				node.noteSubfield(form, s)
			}
		}
		if f.Tag == "518" {
			node.capturePlaces(form)
		}
	}
	if f.Tag != "518" {
		node.linkedURIs(n.c.links(f))
	}
}

// noteIndicators gives the meaning of first indicators. Each row has one of the four.
var noteIndicators = [...]struct {
	tag       string
	indicator rune
	// lead goes before the label.
	noteType, lead, note string
	status               [2]string
}{
	{tag: "505", indicator: '1', status: [2]string{"mstatus/incmp", "Incomplete"}},
	{tag: "505", indicator: '2', status: [2]string{"mstatus/part", "Partial"}},
	{tag: "511", indicator: '1', lead: "Cast: "},
	{tag: "521", indicator: '0', note: "reading grade level"},
	{tag: "521", indicator: '1', note: "interest age level"},
	{tag: "521", indicator: '2', note: "interest grade level"},
	{tag: "545", indicator: '0', noteType: "biogdata"},
	{tag: "545", indicator: '1', noteType: "adminhist"},
	{tag: "555", indicator: ' ', noteType: "index"},
	{tag: "555", indicator: '0', noteType: "finding"},
	{tag: "587", indicator: ' ', noteType: "datasource"},
	{tag: "587", indicator: '0', noteType: "datanf"},
	{tag: "588", indicator: '0', lead: "Description based on: "},
	{tag: "588", indicator: '1', lead: "Latest issue consulted: "},
}

// noteIndicator converts the first indicator, and returns the words that it puts before the label.
func (n Node) noteIndicator(f Field) string {
	for i := range noteIndicators {
		if row := &noteIndicators[i]; row.indicator == f.Ind1 && row.tag == f.Tag {
			n.Add(prop.Type, listMember("mnotetype", row.noteType))
			n.note(plain(row.note))
			if row.status[0] != "" {
				n.status(lcTerm(row.status[0], row.status[1]))
			}
			return row.lead
		}
	}
	return ""
}

// noteSubfield converts a subfield that is not part of the label.
func (n Node) noteSubfield(f Field, s marc.Subfield) {
	switch s.Code {
	case '3':
		n.labelled(prop.AppliesTo, f.trimmed(s.Value), class.AppliesTo)
		return
	case '5':
		n.organization(prop.ApplicableInstitution, s.Value)
		return
	case 'u':
		n.locator(f, s.Value)
		return
	}
	switch f.Tag + string(s.Code) {
	case "502b":
		n.Add(prop.Degree, f.trimmed(s.Value))
	case "502c":
		n.labelled(prop.GrantingInstitution, f.trimmed(s.Value), class.Agent)
	case "502d", "518d", "583c":
		n.Add(prop.Date, f.trimmed(s.Value))
	case "502g", "518o", "583z":
		n.note(f.trimmed(s.Value))
	case "502o":
		n.identifier(class.DissertationIdentifier, isbd.TrimAsLC(s.Value))
	case "504b":
		n.Add(prop.Count, plain(isbd.TrimAsLC(s.Value)))
	case "506f", "540f":
		n.Add(prop.Qualifier, f.trimmed(s.Value))
	case "506g", "540g":
		n.Add(prop.ValidDate, period(field.PeriodOf(s.Value, "")))
	case "5062", "5402":
		if !f.Has('a') {
			n.source("", s.Value)
		}
	case "5832":
		n.source("", s.Value)
	case "510b":
		n.labelled(prop.EnumerationAndChronology, f.trimmed(s.Value), class.EnumerationAndChronology)
	case "510c":
		n.Add(prop.Citation, f.Literal(s.Value))
	case "510x", "534x":
		n.identifier(class.Issn, isbd.TrimAsLC(s.Value))
	case "521a", "536a", "536d":
		n.Add(prop.Label, f.Literal(s.Value))
	case "521b":
		n.labelled(prop.Source, f.Literal(s.Value), class.Source)
	case "5242":
		n.source("citationschemes", s.Value)
	case "530d":
		n.identifier(class.StockNumber, isbd.TrimAsLC(s.Value))
	case "533m", "534p":
		n.labelled(prop.AppliesTo, f.trimmed(s.Value), class.AppliesTo)
	case "534z", "581z":
		n.identifier(class.Isbn, isbd.TrimAsLC(s.Value))
	case "536b", "536c", "536e", "536f", "536g", "536h":
		n.Add(prop.Label, f.Literal(fundingLeads[s.Code]+s.Value))
	case "583a", "583h":
		n.Add(prop.Label, f.trimmed(s.Value))
	case "583k":
		n.labelled(prop.Agent, f.trimmed(s.Value), class.Agent)
	case "583l":
		n.labelled(prop.Status, f.trimmed(s.Value), class.Status)
	case "587a":
		n.Add(prop.PreferredCitation, f.trimmed(s.Value))
	}
}

var fundingLeads = [...]string{'b': "Contract: ", 'c': "Grant: ", 'e': "Program element: ", 'f': "Project: ", 'g': "Task: ", 'h': "Work unit: "}

// convertCitation converts 510: a work that indexes this one, or else a note.
func convertCitation(c *Conversion, f Field) {
	if f.Ind1 < '0' || f.Ind1 > '2' {
		convertNote(c, f)
		return
	}
	if !noteFieldOf(f.Tag).hasContent(f) {
		return
	}
	relation := c.Work.New(prop.Relation, class.Relation)
	relation.Add(prop.Relationship, listMember("relationship", "indexedin"))
	index := relation.New(prop.AssociatedResource, class.Work)
	if f.Has('a') {
		title := index.New(prop.Title, class.Title)
		for form := range c.Forms(f) {
			title.Add(prop.MainTitle, form.trimmed(form.Get('a')))
		}
	}
	for _, s := range f.Subfields {
		switch s.Code {
		case 'b':
			index.note(f.trimmed(s.Value), listMember("mnotetype", "coverage"))
		case 'c':
			index.note(f.trimmed(s.Value), listMember("mnotetype", "loc"))
		case 'u', 'x', '3':
			index.noteSubfield(f, s)
		}
	}
	index.linkedURIs(c.links(f))
}

// convertLanguageNote converts 546.
func convertLanguageNote(c *Conversion, f Field) {
	convertNote(c, f)
	for form := range c.Forms(f) {
		for notation := range form.All('b') {
			c.Work.labelled(prop.Notation, form.trimmed(notation), class.Notation).appliesTo(form)
		}
	}
}

// convertFormerTitleNote converts 547, which belongs to a former title if there is one.
func convertFormerTitleNote(c *Conversion, f Field) {
	if title, row := c.description.formerTitle, noteFieldOf("547"); !title.IsZero() && row.hasContent(f) {
		title.noteFrom(f, row)
	} else {
		convertNote(c, f)
	}
}

// convertLinkingNote converts 580. It explains a merger or a split if the record has one, and begins that relation.
func convertLinkingNote(c *Conversion, f Field) {
	relation, row := c.surveyItems().succession, noteFieldOf("580")
	if relation == nil || !row.hasContent(f) {
		convertNote(c, f)
		return
	}
	if relation.IsZero() {
		*relation = c.Work.New(prop.Relation, class.Relation)
	}
	relation.noteFrom(f, row)
}

// convertCustodialHistory converts 561.
func convertCustodialHistory(c *Conversion, f Field) {
	history := f.Literal(f.Join("a", " "))
	c.Instance.Add(prop.CustodialHistory, history)
	if item, ok := c.copyNamedIn(f); ok {
		item.Add(prop.CustodialHistory, history)
	}
}
