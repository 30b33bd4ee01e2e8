package description

import (
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/agent"
	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/internal/vocab/rdaregistry"
	"github.com/marclod/marclod/marc"
)

const relators = "http://id.loc.gov/vocabulary/relators/"

func (r *reader) readAgent(f field) bool {
	a := r.agent(f)
	if a.IsEmpty() {
		return false
	}
	// An unpaired 880 is no second main entry.
	a.Main = f.Tag[0] == '1' && !slices.ContainsFunc(r.Agents, func(a Agent) bool { return a.Main })
	r.readRoles(&a, f.Field)
	primary := f.Tag[0] == '1' || r.sharesResponsibility(f.Field)
	a.Creator = slices.ContainsFunc(a.Roles, isCreatorRole) ||
		primary && (len(a.Roles) == 0 || a.Main && !slices.ContainsFunc(a.Roles, isEditorialRole))
	r.Agents = append(r.Agents, a)
	return true
}

// agent reads a name. The links of a field that goes on to a title are the work's, not the agent's.
func (r *reader) agent(f field) Agent {
	var a Agent
	if !f.Has('t') {
		a.Targets = r.targets(f)
	} else if f.Tag[0] == '1' {
		r.uniform = append(r.uniform, Work{Targets: r.targets(f)})
	}
	a.Label = f.forms("", func(f *marc.Field) string { return r.rec.Label(namePart(f)) })
	a.Agent = agent.Of(r.rec, namePart(f.Field))
	for _, other := range f.others {
		if name := agent.Of(r.rec, namePart(other.Field)).Name; name != a.Name {
			a.OtherNames = addForm(a.OtherNames, name, other.language)
		}
	}
	if f.Tag == "720" && f.Ind1 == '1' {
		a.Kind = agent.Person
	}
	return a
}

func namePart(f *marc.Field) *marc.Field {
	at := slices.IndexFunc(f.Subfields, func(s marc.Subfield) bool { return strings.ContainsRune("tkvxyz", s.Code) })
	if at < 0 {
		return f
	}
	name := *f
	name.Subfields = f.Subfields[:at]
	return &name
}

func (r *reader) readRoles(a *Agent, f *marc.Field) {
	term := 'e'
	if f.Is("X11") {
		term = 'j'
	}
	for _, s := range f.Subfields {
		if s.Code != '4' && s.Code != term {
			continue
		}
		designation := s.Value
		if iri := r.resolver.IRI(f.Tag, s.Value, r.report); !iri.IsZero() {
			var isRelator bool
			if designation, isRelator = strings.CutPrefix(iri.Value(), relators); !isRelator {
				a.Properties, designation = append(a.Properties, iri), ""
				if e := rdaregistry.Lookup(iri.Value()); e != nil {
					designation = roleOfElement(e.Label)
				}
			}
		}
		if code := codes.Relator(designation); code != "" {
			a.Roles = appendNew(a.Roles, code)
			continue
		}
		for part := range strings.SplitSeq(strings.ReplaceAll(designation, " and ", ","), ",") {
			if code := codes.Relator(part); code != "" {
				a.Roles = appendNew(a.Roles, code)
			}
		}
	}
}

// roleOfElement makes "author" of "has author person".
func roleOfElement(label string) string {
	label = strings.TrimPrefix(label, "has ")
	for _, kind := range [...]string{" collective agent", " agent", " person", " corporate body", " family"} {
		label = strings.Replace(label, kind, "", 1)
	}
	return label
}

// sharesResponsibility reports whether an added entry was UNIMARC's 701, 711 or 721. MARC 21 has no such fields.
func (r *reader) sharesResponsibility(f *marc.Field) bool {
	if r.rec == r.original {
		return false
	}
	name := codes.Key(f.Join("abq", " "))
	for source := range r.original.All("700", "701", "710", "711", "720", "721") {
		rest, ok := strings.CutPrefix(name, codes.Key(source.Get('a')))
		if ok && source.Has('a') && (strings.Contains(rest, codes.Key(source.Get('b'))) || source.Has('g') && strings.Contains(rest, codes.Key(source.Get('g')))) {
			return true
		}
	}
	return false
}

func isCreatorRole(code string) bool {
	switch code {
	case "aut", "cre", "cmp", "art", "pht", "ctg", "dis", "lbt", "lyr", "scl", "arc", "inv", "chr", "fmk", "prg", "ive", "dub", "att", "enj":
		return true
	}
	return false
}

func isEditorialRole(code string) bool { return code == "edt" || code == "trl" }
