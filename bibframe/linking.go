package bibframe

import (
	"cmp"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/vocab/bf/class"
	"github.com/marclod/marclod/internal/vocab/bf/prop"
	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
)

// The relationships of 780 and 785, by second indicator.
var (
	precedingRelationships = [...]string{
		"continuationof", "continuedinpart", "precededby", "precededby", "mergerof", "absorptionof", "absorptioninpartof", "separatedfrom",
	}
	succeedingRelationships = [...]string{
		"continuedby", "continuedinpartby", "succeededby", "succeededby", "absorbedby", "absorbedinpartby", "splitinto", "mergedtoform", "continuedby",
	}
)

// linkingRelationship returns a code in LC's list of relationships, or "" for a tag that is no linking entry.
func linkingRelationship(tag string, indicator rune) string {
	switch tag {
	case "760":
		return "series"
	case "762":
		return "subseries"
	case "765":
		return "translationof"
	case "767":
		return "translatedas"
	case "770":
		return "supplement"
	case "772":
		return "supplementto"
	case "773":
		return "partof"
	case "774":
		return "part"
	case "775":
		return "otheredition"
	case "776":
		return "otherphysicalformat"
	case "777":
		return "issuedwith"
	case "780":
		if '0' <= indicator && indicator <= '7' {
			return precedingRelationships[indicator-'0']
		}
		return "precededby"
	case "785":
		if '0' <= indicator && indicator <= '8' {
			return succeedingRelationships[indicator-'0']
		}
		return "succeededby"
	case "786":
		return "datasource"
	case "787":
		return "relatedwork"
	}
	return ""
}

func convertLinkingEntry(c *Conversion, f Field) {
	owner, wanted := c.holder(f, c.Work)
	if !wanted {
		return
	}
	if inner := c.read.InnerHost(f.Field); inner != nil {
		owner = c.linkedWork(Field{Field: inner})
	}
	relation, cited := owner.linkingRelation(f), c.citedWork(f)
	relation.Link(prop.AssociatedResource, cited.Term, class.Work)
	if !cited.IsZero() && !f.describesResource() {
		for place := range f.All('g') {
			relation.Add(prop.Part, f.trimmed(place))
		}
		return
	}
	// What the field says is this record's view of the other resource, so it stays off that resource's own IRIs.
	work := relation.Link(prop.AssociatedResource, c.mintEntry("Work", f), class.Work)
	instance := work.Link(prop.HasInstance, c.mintEntry("Instance", f), class.Instance)
	instance.Add(prop.InstanceOf, work.Term)
	work.Add(terms.OWLSameAs, cited.Term)
	work.linkedURIs(c.links(f))
	instance.citedURIs(f)
	entry := linkingEntry{work: work, instance: instance}
	for form := range c.Forms(f) {
		entry.addText(form)
	}
	entry.addNumbers(f)
}

// describesResource reports whether an entry has more than the number of a record and a place in it.
func (f Field) describesResource() bool {
	return f.Is("775", "776") || field.HasAny(f.Field, "016abcdefhjkmnopqrstuvxyz")
}

// linkedWork returns the Work that a linking entry leads to.
func (c *Conversion) linkedWork(f Field) Node {
	return c.Node(cmp.Or(c.citedWork(f).Term, c.mintEntry("Work", f)))
}

func (c *Conversion) mintEntry(kind string, f Field) rdf.Term {
	content := append(make([]string, 0, 12), f.Tag)
	for _, s := range f.Subfields {
		if s.Code != '6' && s.Code != '8' {
			content = append(content, s.Value)
		}
	}
	return c.mint(kind, content...)
}

// citedWork returns the Work of the record of the same catalogue that f points to. It has no Term if there is none.
func (c *Conversion) citedWork(f Field) Node {
	if cited := c.read.CitedRecord(f.Field); cited != nil {
		return c.Node(rdf.IRI(c.converter.resolver.FragmentStem(cited) + "Work"))
	}
	return Node{c: c}
}

// citedURIs links to the records of the BnF and the Sudoc that f points to. LC keeps WorldCat's as numbers.
func (n Node) citedURIs(f Field) {
	if n.c.Record == n.c.read.Original {
		return
	}
	for citation := range n.c.read.Citations(f.Field) {
		n.Add(terms.RDFSSeeAlso, rdf.IRI(citation.URI))
	}
}

// linkingRelation returns the relation of an entry. The parties to a merger or a split share one.
func (n Node) linkingRelation(f Field) Node {
	state, code := &n.c.description, linkingRelationship(f.Tag, f.Ind2)
	isPartner := field.IsPartnerInMerger(n.c.Record, f.Field)
	if isPartner {
		code = "relatedwork"
	}
	shared := new(Node)
	switch code {
	case "mergerof":
		shared = &state.merger
	case "splitinto":
		shared = &state.split
	case "mergedtoform":
		shared = &state.union
	}
	if shared.IsZero() {
		*shared = n.New(prop.Relation, class.Relation)
	}
	relation := *shared
	relation.Add(prop.Relationship, listMember("relationship", code))
	if isPartner && !f.Has('i') {
		relation.labelled(prop.Relationship, plain("Merged with"), class.Relationship)
	}
	for _, s := range f.Subfields {
		switch s.Code {
		case 'i':
			relation.labelled(prop.Relationship, f.trimmed(s.Value), class.Relationship)
		case '4':
			if iri := n.c.iri(f, s.Value); !iri.IsZero() {
				relation.Link(prop.Relationship, iri, class.Relationship)
			} else {
				relation.member(prop.Relationship, class.Relationship, "", s.Value)
			}
		}
	}
	relation.appliesTo(f)
	return relation
}

// linkingEntry is the brief description of a related resource. The nodes after
// the first two are made when needed, and take the text of every script.
type linkingEntry struct {
	work, instance                                Node
	agent, workTitle, instanceTitle, abbreviation Node
}

func (e *linkingEntry) addText(f Field) {
	title := f.trimmed(f.Get('t'))
	if title.IsZero() && e.instanceTitle.IsZero() {
		title = plain(isbd.TrimAsLC(e.work.c.read.SharedTitle(f.Field)))
	}
	uniform := f.trimmed(f.Get('s'))
	if uniform.IsZero() {
		uniform = title
	}
	e.work.sharedTitle(&e.workTitle, class.Title, uniform)
	e.instance.sharedTitle(&e.instanceTitle, class.Title, title)
	for _, s := range f.Subfields {
		if s.Code < 'a' {
			continue
		}
		switch value := f.trimmed(s.Value); s.Code {
		case 'a':
			if e.agent.IsZero() && !value.IsZero() {
				e.agent = e.work.New(prop.Contribution, class.PrimaryContribution).New(prop.Agent, class.Agent)
			}
			e.agent.Add(prop.Label, value)
		case 'b':
			e.instance.Add(prop.EditionStatement, value)
		case 'c':
			e.workTitle.Add(prop.Qualifier, f.Literal(isbd.WithoutParentheses(s.Value)))
		case 'd':
			e.instance.Add(prop.ProvisionActivityStatement, value)
		case 'g':
			e.instance.Add(prop.Part, value)
		case 'h':
			e.instance.labelled(prop.Extent, value, class.Extent)
		case 'j', 'm', 'n', 'q':
			e.instance.note(value)
		case 'k':
			e.instance.Add(prop.SeriesStatement, value)
		case 'p':
			e.work.sharedTitle(&e.abbreviation, class.AbbreviatedTitle, value)
		case 'v':
			e.work.note(value)
		}
	}
}

// sharedTitle adds a main title to *title, which it makes on first use.
func (n Node) sharedTitle(title *Node, kind, main rdf.Term) {
	if title.IsZero() && !main.IsZero() {
		*title = n.New(prop.Title, kind)
	}
	title.Add(prop.MainTitle, main)
}

func (e *linkingEntry) addNumbers(f Field) {
	for _, s := range f.Subfields {
		switch s.Code {
		case 'e':
			e.work.listedOrCoded(prop.Language, class.Language, codes.Languages, s.Value)
		case 'f':
			e.instance.New(prop.ProvisionActivity, class.ProvisionActivity).listedOrCoded(prop.Place, class.Place, codes.Countries, s.Value)
		case 'o':
			e.instance.identifier(class.Local, isbd.TrimAsLC(s.Value))
		case 'r':
			e.instance.identifier(class.ReportNumber, isbd.TrimAsLC(s.Value))
		case 'u':
			e.instance.identifier(class.Strn, isbd.TrimAsLC(s.Value))
		case 'w':
			e.instance.recordNumber(s.Value)
		case 'x':
			e.work.identifier(class.Issn, isbd.TrimAsLC(s.Value))
		case 'y':
			e.instance.identifier(class.Coden, isbd.TrimAsLC(s.Value))
		case 'z':
			e.instance.identifier(class.Isbn, isbd.TrimAsLC(s.Value))
		}
	}
}

// listedOrCoded links to the member of a list with a code. An unknown code is stated on a blank node.
func (n Node) listedOrCoded(property, kind rdf.Term, list codes.List, code string) {
	if iri := list.URI(code); iri != "" {
		n.Add(property, rdf.IRI(iri))
	} else {
		n.member(property, kind, "", code)
	}
}

// recordNumber converts a $w, whose code in parentheses names the assigner.
func (n Node) recordNumber(value string) {
	assigner, number := field.SplitNumber(value)
	if assigner == "DLC" {
		n.identifier(class.Lccn, isbd.TrimAsLC(number)).organization(prop.Assigner, assigner)
	} else {
		n.identifier(class.Identifier, isbd.TrimAsLC(number)).member(prop.Assigner, class.Agent, "", assigner)
	}
}
