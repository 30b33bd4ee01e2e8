package field

import (
	"strings"

	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/marc"
)

// Subdivisions are the codes of the subfields that follow "--" in a MARC 21 heading.
const Subdivisions = "vxyz"

// SubdivisionsOf returns the codes of the subdivisions in a subject. An occupation has one more, for its form.
func SubdivisionsOf(f *marc.Field) string {
	if f.Tag == "656" {
		return "k" + Subdivisions
	}
	return Subdivisions
}

// IsSubdivided reports whether a subject heading has subdivisions.
func IsSubdivided(f *marc.Field) bool { return HasAny(f, Subdivisions) }

// NameAndTitle divides a heading where its title begins. In a main entry a form subheading is a title.
func NameAndTitle(f *marc.Field) (name, title []marc.Subfield) {
	switch {
	case f.Tag == "240", strings.HasSuffix(f.Tag, "30"):
		return nil, f.Subfields
	case strings.HasPrefix(f.Tag, "1"):
		return SplitAt(f.Subfields, "tk")
	}
	return SplitAt(f.Subfields, "t")
}

// NamePart returns a heading as far as it is a name.
func NamePart(f *marc.Field) *marc.Field {
	name, rest := SplitAt(f.Subfields, "tk"+Subdivisions)
	if len(rest) == 0 {
		return f
	}
	return With(f, name)
}

// NameCodes returns the subfields that make up the name in a heading.
func NameCodes(f *marc.Field) string {
	switch {
	case f.Tag == "720":
		return "a"
	case strings.HasSuffix(f.Tag, "00"):
		return "abcdjqk"
	case strings.HasSuffix(f.Tag, "11"):
		return "acdengqk"
	}
	return "abcdngk"
}

// MainName returns the record's 100, 110 or 111, or nil.
func (r *Record) MainName() *marc.Field {
	for f := range r.All("100", "110", "111") {
		return f
	}
	return nil
}

// AccessPoint returns a heading without the medium, "[sound recording]", which belongs to one record.
func AccessPoint(r *marc.Record, f *marc.Field) string {
	switch {
	case f.Tag != "720" && !f.Has('h'), r.IsUNIMARC() || r.Kind() != marc.Bibliographic:
	case f.Tag == "720":
		return isbd.Element(f.Get('a'))
	case f.Tag != "752" && f.Tag != "662":
		f = Without(f, "h")
	}
	return r.Label(f)
}

// BareName returns the name of an agent in a heading, without what is added to tell namesakes apart.
func (r *Record) BareName(f *marc.Field, kind AgentKind) string {
	switch unimarc := r.IsUNIMARC(); {
	case IsFollower(r.Record, f):
		return r.Label(f)
	case kind == Person && unimarc:
		return withoutDates(Punctuated(f, "ab", ", "))
	case kind == Person:
		return withoutDates(Punctuated(f, "ab", " "))
	case kind == Family:
		return f.Get('a')
	case f.Is("X11") && !unimarc:
		return Punctuated(f, "ae", ". ")
	}
	return Punctuated(f, "ab", ". ")
}

// withoutDates drops the dates that some catalogues put in the subfield of the name.
func withoutDates(name string) string {
	name, _ = cutDates(isbd.WithoutDirectionMarks(name))
	return name
}
