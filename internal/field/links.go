package field

import (
	"slices"
	"strings"

	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/uri"
)

// Referent is what a $0 or $1 in a heading names. From FirstPart on it counts
// the parts of a subdivided heading.
type Referent int

// The referents.
const (
	// Whole is all that the heading names.
	Whole Referent = iota - 3
	// Author is the name in a heading that goes on to a title.
	Author
	// Something is a part that cannot be told, or the master of a follower.
	Something
	// FirstPart is a subdivided heading without its subdivisions.
	FirstPart
)

// Links tells what each link of a heading names.
type Links struct {
	f *marc.Field
	// referents has an element for each subfield. It is nil if all links name the whole.
	referents []Referent
}

// LinksOf reads the $0 and $1 of a field of a bibliographic record.
func LinksOf(f *marc.Field) Links {
	l := Links{f: f}
	switch {
	case !HasAny(f, "01") || len(f.Tag) != 3:
	case f.Is("6XX") && HasAny(f, SubdivisionsOf(f)):
		l.assignParts()
	case f.Has('t') && f.Is("X00", "X10", "X11") && strings.IndexByte("14678", f.Tag[0]) >= 0:
		l.assignAuthor()
	case f.Is("100", "600", "700") && isFollower(f):
		for i := range f.Subfields {
			l.assign(i, Something)
		}
	}
	return l
}

func isLink(s marc.Subfield) bool { return s.Code == '0' || s.Code == '1' }

func (l *Links) assign(i int, r Referent) {
	if r == Whole || !isLink(l.f.Subfields[i]) {
		return
	}
	if l.referents == nil {
		l.referents = make([]Referent, len(l.f.Subfields))
		for j := range l.referents {
			l.referents[j] = Whole
		}
	}
	l.referents[i] = r
}

// assignAuthor gives the author the links between the name and the title, and those that no work can have.
func (l *Links) assignAuthor() {
	author := Author
	if isFollower(l.f) {
		author = Something
	}
	inName, inTitle := false, false
	for i, s := range l.f.Subfields {
		inName, inTitle = inName || s.Code == 'a', inTitle || s.Code == 't'
		if isLink(s) && (inName && !inTitle || namesOnlyAgents(identifierIn(s.Value).Scheme)) {
			l.assign(i, author)
		}
	}
}

// assignParts goes by position if a link stands between two parts: each then
// names the part before it. Otherwise it goes by what each link's scheme can name.
func (l *Links) assignParts() {
	f, subdivisions := l.f, SubdivisionsOf(l.f)
	parts, begun, isLinked, isPositional := 1, false, false, false
	for _, s := range f.Subfields {
		switch {
		case HasCode(subdivisions, s.Code):
			parts++
			isPositional = isPositional || isLinked
		case isLink(s):
			isLinked = begun
		}
		begun = begun || s.Code >= 'a'
	}
	const mostParts = 32 // each part costs a pass over the field
	part, begun := FirstPart, false
	inScheme := map[uri.Scheme][]string{}
	for i, s := range f.Subfields {
		if HasCode(subdivisions, s.Code) {
			part++
		}
		begun = begun || s.Code >= 'a'
		switch {
		case !isLink(s):
		case parts > mostParts:
			l.assign(i, Something)
		case isPositional && begun:
			l.assign(i, part)
		default:
			id := identifierIn(s.Value)
			l.assign(i, referentByScheme(f, id))
			ids := inScheme[id.Scheme]
			if id.Scheme != "" && len(ids) <= parts && !slices.Contains(ids, id.ID) {
				inScheme[id.Scheme] = append(ids, id.ID)
			}
		}
	}
	// A vocabulary has one record for a heading, so several of its records are those of parts.
	for i, s := range f.Subfields {
		if !isPositional && isLink(s) && len(inScheme[identifierIn(s.Value).Scheme]) > 1 {
			l.assign(i, Something)
		}
	}
}

// referentByScheme tells what an identifier names that stands before or after the whole of a subdivided heading.
func referentByScheme(f *marc.Field, id uri.Identifier) Referent {
	isName := f.Is("600", "610", "611", "630")
	switch {
	case isNameAuthority(id) && isFollower(f), namesOnlyAgents(id.Scheme) && f.Has('t'):
		return Something // the master, or the author
	case isNameAuthority(id) && isName:
		return FirstPart
	case isNameAuthority(id) && f.Tag == "651" && !HasAny(f, "vxy"):
		return Whole // a place within another is still a name
	case isNameAuthority(id) && f.Tag == "651" && !f.Has('z'):
		return FirstPart
	case isNameAuthority(id), FileOf(Source(f)) == "rameau": // RAMEAU has a record for each part
		return Something
	}
	switch id.Scheme {
	case uri.LCGenreForms, uri.LCGraphicMaterials, uri.AAT:
		return FirstPart // their terms are never subdivided
	case uri.MeSH:
		if !strings.Contains(id.ID, "Q") || HasAny(f, "vyz") {
			return Something
		}
	case uri.GND:
		// Only the GND's topics and places can have a $x or a $z of their own.
		if f.Tag == "600" || f.Tag == "655" || HasAny(f, "vy") {
			return FirstPart
		}
	}
	return Whole
}

// IsSplit reports whether any link names less than the whole heading, or something else.
func (l Links) IsSplit() bool { return l.referents != nil }

// Naming returns the field with only the links that name r. A local link subfield names the whole.
func (l Links) Naming(r Referent) *marc.Field {
	if r == Whole && l.referents == nil {
		return l.f
	}
	var kept []marc.Subfield
	for i, s := range l.f.Subfields {
		if l.referents != nil && l.referents[i] == r || s.Code == '2' {
			kept = append(kept, s)
		}
	}
	return With(l.f, kept)
}

// Referents returns what the links name besides the whole, each once, in the field's order.
func (l Links) Referents() []Referent {
	var all []Referent
	seen := map[Referent]bool{Whole: true}
	for _, r := range l.referents {
		if !seen[r] {
			all, seen[r] = append(all, r), true
		}
	}
	return all
}

// PartLabel returns the text of a part of a subdivided heading, or "" for any other referent.
func (r *Record) PartLabel(f *marc.Field, part Referent) string {
	subfields, rest := SplitAt(f.Subfields, SubdivisionsOf(f))
	at := FirstPart
	for ; at < part && len(rest) > 0; at++ {
		subfields = rest[:1]
		_, rest = SplitAt(rest[1:], SubdivisionsOf(f))
	}
	if at != part {
		return ""
	}
	return r.Label(With(f, subfields))
}
