package field

import (
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/marc"
)

// IsCreator reports whether the name in f, which has the roles, is responsible for
// the work: by a role, or as a chief entry that no role speaks against.
func (r *Record) IsCreator(f *marc.Field, roles []Role, isMain bool) bool {
	switch {
	case slices.ContainsFunc(roles, Role.IsCreator):
		return true
	case len(roles) == 0:
		return f.Tag[0] == '1' || r.SharesResponsibility(f)
	}
	hadAHand := slices.ContainsFunc(roles, func(role Role) bool { return !role.IsBystander() })
	return isMain && hadAHand && !slices.ContainsFunc(roles, Role.IsEditorial)
}

// SharesResponsibility reports whether an added entry was UNIMARC's 701, 711 or
// 721: one of several who are chiefly responsible. MARC 21 has no such fields.
func (r *Record) SharesResponsibility(f *marc.Field) bool {
	if !r.isCrosswalked() {
		return false
	}
	if r.chiefNames == nil {
		r.chiefNames = map[string][]*marc.Field{}
		for source := range r.Original.All("700", "701", "710", "711", "720", "721") {
			key := codes.Key(source.Get('a'))
			r.chiefNames[key] = append(r.chiefNames[key], source)
		}
	}
	// The entry element is some first words of the name.
	name := codes.Key(f.Join("abq", " ")) + " "
	for end := range len(name) {
		if end == 0 || name[end] != ' ' {
			continue
		}
		for _, source := range r.chiefNames[name[:end]] {
			if hasRestOfName(source, f, name[end+1:]) {
				return true
			}
		}
	}
	return false
}

// hasRestOfName reports whether a UNIMARC name goes on as f does, whose key has rest after the entry element.
func hasRestOfName(source, f *marc.Field, rest string) bool {
	switch {
	case source.Has('b') || source.Has('g'):
		return hasWords(rest, source.Get('b')) || hasWords(rest, source.Get('g'))
	case f.Is("X00"):
		return rest == "" || source.Has('d')
	}
	return !f.Has('b') // a body's qualifiers may follow, but no subordinate unit
}

// hasWords reports whether a key has all the words of a text, in their order.
func hasWords(key, text string) bool {
	return text != "" && strings.Contains(" "+key+" ", " "+codes.Key(text)+" ")
}
