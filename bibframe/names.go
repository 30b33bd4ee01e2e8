package bibframe

import (
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/vocab/bf/class"
	"github.com/marclod/marclod/internal/vocab/bf/prop"
	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

const nameSchemes = "nameTitleSchemes"

var (
	roleAuthor      = rdf.IRI(vocabulary + "relators/aut")
	roleContributor = rdf.IRI(vocabulary + "relators/ctb")
)

// nameKind is how the X00, X10 and X11 fields differ.
type nameKind struct {
	class, madsClass rdf.Term
	// labelCodes are the subfields of the name, and roleCode that of the relator term.
	labelCodes string
	roleCode   rune
}

func nameKindOf(f Field) nameKind {
	switch ending := f.Tag[len(f.Tag)-2:]; {
	case f.Tag == "720":
		return nameKind{labelCodes: "a", roleCode: 'e'}
	case ending == "00" && f.Ind1 == '3':
		return nameKind{class.Family, class.MADSFamilyName, "abcdjqk", 'e'}
	case ending == "00":
		return nameKind{class.Person, class.MADSPersonalName, "abcdjqk", 'e'}
	case ending == "11":
		return nameKind{class.Meeting, class.MADSConferenceName, "acdengqk", 'j'}
	case f.Ind1 == '1':
		return nameKind{class.Jurisdiction, class.MADSCorporateName, "abcdngk", 'e'}
	}
	return nameKind{class.Organization, class.MADSCorporateName, "abcdngk", 'e'}
}

// nameAndTitle divides a heading where its title begins.
func (f Field) nameAndTitle() (name, title []marc.Subfield) {
	switch {
	case f.Tag == "240", strings.HasSuffix(f.Tag, "30"):
		return nil, f.Subfields
	case f.Tag[0] == '1':
		return splitAt(f.Subfields, "tk")
	}
	return splitAt(f.Subfields, "t")
}

// nameText returns the name in a heading.
func (f Field) nameText() string {
	name, _ := f.nameAndTitle()
	return headingText(name, nameKindOf(f).labelCodes)
}

// convertMainName converts 100, 110 and 111. A title in the field is treated
// as a 240, or is part of the name if the record has a 240 of its own.
func convertMainName(c *Conversion, f Field) {
	name, title := f.nameAndTitle()
	switch {
	case len(title) == 0:
		c.Work.contribution(f, c.agent(f, c.links(f), Field.nameText))
	case slices.ContainsFunc(c.Record.Fields, func(other marc.Field) bool { return other.Tag == "240" }):
		c.Work.contribution(f, c.agent(f, c.links(f), func(form Field) string {
			return headingText(form.Subfields, nameKindOf(form).labelCodes+"tfglnp")
		}))
	default:
		c.Work.Add(prop.ExpressionOf, c.hub(f).Term)
		_, name = splitAt(name, "a")
		c.Work.contribution(f, c.agent(f, c.linksAgain(f, name), Field.nameText))
	}
}

// convertAddedName converts 700, 710 and 711, which name a work if they have a title.
func convertAddedName(c *Conversion, f Field) {
	if f.Has('t') {
		convertRelatedHub(c, f)
		return
	}
	agent := c.agent(f, c.links(f), Field.nameText)
	item, _ := c.copyNamedIn(f)
	for _, owner := range [...]Node{c.Work, item} {
		if !owner.IsZero() {
			contribution := owner.contribution(f, agent)
			contribution.appliesTo(f)
			contribution.applicableInstitutions(f)
		}
	}
}

// convertUncontrolledName converts 720.
func convertUncontrolledName(c *Conversion, f Field) {
	l := c.links(f)
	if f.nameText() == "" && l.concept().IsZero() {
		return
	}
	agent := c.headingNode(l.agent(), "Agent", f)
	agent.Add(prop.Type, class.Agent)
	if l.agent().IsZero() {
		agent.Add(prop.Type, class.Uncontrolled)
	}
	if f.Ind1 == '1' {
		agent.Add(prop.Type, class.Person)
	}
	for form := range c.Forms(f) {
		agent.Add(prop.Label, form.trimmed(form.nameText()))
	}
	agent.linked(l)
	c.Work.contribution(f, agent).applicableInstitutions(f)
}

// agent describes the agent that a heading names. The node has no Term if the heading is empty.
func (c *Conversion) agent(f Field, l links, label func(Field) string) Node {
	agent := c.headingNode(l.agent(), "Agent", f)
	if !agent.describeAgent(f, f.Subfields, l, label) {
		return Node{c: c}
	}
	agent.headingSource(nameSchemes, f)
	return agent
}

// describeAgent gives n the class, links, labels and keys of a name, unless there is nothing to tell.
// keyed are the subfields of the key.
func (n Node) describeAgent(f Field, keyed []marc.Subfield, l links, label func(Field) string) bool {
	name := f.trimmed(label(f))
	if name.IsZero() && len(l.authorities)+len(l.things)+len(l.numbers) == 0 && !f.Has('6') {
		return false
	}
	key := f.agentKey(keyed)
	if len(l.numbers) > 0 && n.has(prop.MarcKey, key) {
		l.numbers = nil
	}
	n.Add(prop.Type, class.Agent)
	n.Add(prop.Type, nameKindOf(f).class)
	n.Add(prop.Label, name)
	n.Add(prop.MarcKey, key)
	for form := range n.c.Forms(f) {
		if form.Field == f.Field {
			continue
		}
		subfields := form.Subfields
		if len(keyed) < len(f.Subfields) {
			subfields, _ = splitAt(subfields, subdivisionCodes)
		}
		n.Add(prop.Label, form.trimmed(label(form)))
		n.Add(prop.MarcKey, form.agentKey(subfields))
	}
	n.linked(l)
	n.ownAuthority(l)
	return true
}

// agentKey is headingKey, without the punctuation that led to subdivisions which are not keyed.
func (f Field) agentKey(keyed []marc.Subfield) rdf.Term {
	key := f.headingKey(keyed)
	if len(keyed) == len(f.Subfields) {
		return key
	}
	return rdf.LangLiteral(trim(key.Value()), f.Language)
}

// ownAuthority states that a URI from $0, which n bears, is also that of its authority record.
func (n Node) ownAuthority(l links) {
	if !l.derived && slices.Contains(l.authorities, n.Term) {
		n.Add(prop.MADSIsIdentifiedByAuthority, n.Term)
	}
}

// contribution links n to an agent, in the roles that the field gives.
func (n Node) contribution(f Field, agent Node) Node {
	if agent.IsZero() {
		return agent
	}
	contribution := n.New(prop.Contribution, class.Contribution)
	isMain := f.Tag[0] == '1'
	if isMain {
		contribution.Add(prop.Type, class.PrimaryContribution)
	}
	contribution.Add(prop.Agent, agent.Term)
	if contribution.roles(f) {
		return contribution
	}
	// The main entry of a book is its author.
	if leader := n.c.Record.Leader; isMain && len(leader) > 7 && leader[6] == 'a' && leader[7] == 'm' {
		contribution.Link(prop.Role, roleAuthor, class.Role)
	} else {
		contribution.Link(prop.Role, roleContributor, class.Role)
	}
	return contribution
}

// roles converts $4 and the relator terms, and reports whether there were any.
// Terms are taken to repeat $4, unless there are more of them.
func (n Node) roles(f Field) bool {
	var codedStack [8]rdf.Term
	coded := codedStack[:0]
	for value := range f.All('4') {
		role := n.c.relator(f, value)
		switch {
		case role.IsZero():
			role = plain(strings.Trim(value, " .,;"))
		case f.Has('t') && !isRelator(role):
			continue // It relates the works.
		}
		if role.IsZero() || slices.Contains(coded[max(0, len(coded)-16):], role) {
			continue
		}
		if coded = append(coded, role); role.IsIRI() {
			n.Link(prop.Role, role, class.Role)
		} else {
			n.New(prop.Role, class.Role).Add(prop.Code, role)
		}
	}
	var termStack [8]string
	terms := termStack[:0]
	for value := range f.All(nameKindOf(f).roleCode) {
		terms = appendRoleTerms(terms, value)
	}
	if len(terms) > len(coded) {
		for _, term := range terms {
			if len(coded) == 0 || !slices.Contains(coded, rdf.IRI(codes.Relators.URI(codes.Relator(term)))) {
				n.labelled(prop.Role, f.Literal(term), class.Role)
			}
		}
	}
	return len(coded)+len(terms) > 0
}

// relator returns the URI in a $4, or that of its relator code, or the zero Term.
func (c *Conversion) relator(f Field, value string) rdf.Term {
	if iri := c.iri(f, value); !iri.IsZero() {
		return iri
	}
	return rdf.IRI(codes.Relators.URI(value))
}

func isRelator(iri rdf.Term) bool { return strings.Contains(iri.Value(), "/vocabulary/relators/") }

// appendRoleTerms appends the roles in a text such as "editor, translator and illustrator".
func appendRoleTerms(terms []string, value string) []string {
	for byComma := range strings.SplitSeq(value, ",") {
		for byAnd := range strings.SplitSeq(byComma, " and ") {
			for term := range strings.SplitSeq(byAnd, "&") {
				if term = trim(term); term != "" && !slices.Contains(terms[max(0, len(terms)-16):], term) {
					terms = append(terms, term)
				}
			}
		}
	}
	return terms
}
