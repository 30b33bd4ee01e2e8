package description

import (
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/mapping"
	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/marc"
)

const relators = "http://id.loc.gov/vocabulary/relators/"

// readAddedName reads a 7XX, which names a work if it has a title.
func (r *reader) readAddedName(f source) bool {
	if f.Has('t') {
		return r.scope == Everything && r.readRelated(f)
	}
	return r.readAgent(f)
}

func (r *reader) readAgent(f source) bool {
	a := r.agent(f)
	if a.IsEmpty() {
		return false
	}
	// An unpaired 880 is no second main entry.
	a.Main = f.Tag[0] == '1' && !slices.ContainsFunc(r.Agents, func(a Agent) bool { return a.Main })
	r.readRoles(&a, f.Field)
	a.Creator = !a.OfCopy && r.rec.IsCreator(f.Field, a.Roles, a.Main)
	r.Agents = append(r.Agents, a)
	return true
}

// agent reads a name. The links of a main entry that goes on to a title are the work's, unless they stand by the name.
func (r *reader) agent(f source) Agent {
	label, links := f.forms("", func(f *marc.Field) string { return r.rec.Label(field.NamePart(f)) }), r.links(f)
	if f.Has('t') {
		r.uniform = append(r.uniform, Work{Targets: links.Targets})
		links.Targets, links.Author = links.Author, lod.Targets{}
	}
	a := Agent{Heading: newHeading(label, links.Targets), Name: r.rec.Name(field.NamePart(f.Field)), Tag: f.Tag}
	a.seeAlso(links)
	for _, other := range f.others {
		if name := r.rec.Name(field.NamePart(other.Field)).Direct; name != a.Direct {
			a.OtherNames = addForm(a.OtherNames, name, other.Language)
		}
	}
	return a
}

func (r *reader) readRoles(a *Agent, f *marc.Field) {
	var stack [4]field.Role
	roles := field.AppendRoles(stack[:0], f)
	a.OfCopy, a.HasRole = field.ConcernsOnlyCopy(f, roles), len(roles) > 0
	for _, role := range roles {
		if iri := r.resolver.IRI(f.Tag, role.Text, r.report); !iri.IsZero() && !strings.HasPrefix(iri.Value(), relators) {
			a.Properties = append(a.Properties, iri)
		}
		if role.Relator != "" {
			a.HasLaterTerm = !role.IsCoded && codes.IsLaterTerm(role.Text) && (a.HasLaterTerm || len(a.Roles) == 0)
			a.Roles = mapping.AppendNew(a.Roles, field.Role{Relator: role.Relator})
		}
	}
}
