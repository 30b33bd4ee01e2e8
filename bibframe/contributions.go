package bibframe

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/mapping"
	"github.com/marclod/marclod/internal/vocab/bf/class"
	"github.com/marclod/marclod/internal/vocab/bf/prop"
	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/lod/rdf"
)

var (
	roleAuthor      = rdf.IRI(vocabulary + "relators/aut")
	roleContributor = rdf.IRI(vocabulary + "relators/ctb")
	roleAssociated  = rdf.IRI(vocabulary + "relators/asn")
)

func (f Field) roles() []field.Role { return field.AppendRoles(nil, f.Field) }

// contribute links an agent to the Work, or in the roles of one copy to an Item.
func (c *Conversion) contribute(f Field, agent Node) {
	if agent.IsZero() {
		return
	}
	var stack [4]field.Role
	roles := field.AppendRoles(stack[:0], f.Field)
	if field.ConcernsOnlyCopy(f.Field, roles) {
		c.copyOfAgent(f).contributionToCopy(f, agent, roles)
		return
	}
	if slices.ContainsFunc(roles, field.Role.IsOfCopy) {
		ofCopy := slices.DeleteFunc(slices.Clone(roles), func(r field.Role) bool { return !r.IsOfCopy() })
		c.copyOfAgent(f).contributionToCopy(f, agent, ofCopy)
		roles = slices.DeleteFunc(roles, field.Role.IsOfCopy)
	}
	contribution := c.Work.contribution(f, agent, roles)
	if f.Tag[0] != '1' {
		contribution.appliesTo(f)
		contribution.applicableInstitutions(f)
	}
}

func (n Node) contributionToCopy(f Field, agent Node, roles []field.Role) {
	contribution := n.New(prop.Contribution, class.Contribution)
	contribution.Add(prop.Agent, agent.Term)
	if !contribution.addRoles(f, roles) {
		contribution.Link(prop.Role, roleAssociated, class.Role)
	}
	contribution.appliesTo(f)
	contribution.applicableInstitutions(f)
}

// contribution links a work or a hub to an agent.
func (n Node) contribution(f Field, agent Node, roles []field.Role) Node {
	contribution := n.New(prop.Contribution, class.Contribution)
	isMain := f.Tag[0] == '1'
	if isMain {
		contribution.Add(prop.Type, class.PrimaryContribution)
	}
	contribution.Add(prop.Agent, agent.Term)
	switch {
	case contribution.addRoles(f, roles):
	case isMain && n.c.read.IsBook(): // the main entry of a book is its author
		contribution.Link(prop.Role, roleAuthor, class.Role)
	default:
		contribution.Link(prop.Role, roleContributor, class.Role)
	}
	return contribution
}

// addRoles reports whether there were any. Terms are taken to repeat $4, unless there are more of them.
func (n Node) addRoles(f Field, roles []field.Role) bool {
	var codedStack [8]rdf.Term
	var termStack [8]field.Role
	coded, terms := codedStack[:0], termStack[:0]
	for _, role := range roles {
		if !role.IsCoded {
			terms = mapping.AppendNew(terms, role)
			continue
		}
		value := cmp.Or(n.c.iri(f, role.Text), relatorIRI(role), plain(isbd.Code(role.Text)))
		relatesWorks := value.IsIRI() && f.Has('t') && !isRelator(value)
		if value.IsZero() || relatesWorks || slices.Contains(coded[max(0, len(coded)-16):], value) {
			continue
		}
		coded = append(coded, value)
		if value.IsIRI() {
			n.Link(prop.Role, value, class.Role)
		} else {
			n.New(prop.Role, class.Role).Add(prop.Code, value)
		}
	}
	for _, term := range terms {
		if len(coded) == 0 || len(terms) > len(coded) && !slices.Contains(coded, relatorIRI(term)) {
			n.labelled(prop.Role, f.Literal(term.Text), class.Role)
		}
	}
	return len(coded)+len(terms) > 0
}

func relatorIRI(role field.Role) rdf.Term { return rdf.IRI(codes.Relators.URI(role.Relator)) }

// relator returns the URI in a $4, or that of its relator code, or the zero Term.
func (c *Conversion) relator(f Field, value string) rdf.Term {
	if iri := c.iri(f, value); !iri.IsZero() {
		return iri
	}
	return rdf.IRI(codes.Relators.URI(value))
}

func isRelator(iri rdf.Term) bool { return strings.Contains(iri.Value(), "/vocabulary/relators/") }
