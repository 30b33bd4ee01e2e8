package description

import (
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/vocab/schemes"
	"github.com/marclod/marclod/lod/rdf"
)

func (r *reader) readSubject(f field) bool {
	if f.Tag == "653" {
		return r.readKeywords(f)
	}
	s := Subject{Scheme: strings.ToLower(tidy(f.Get('2')))}
	if at := strings.IndexRune("012356", f.Ind2); at >= 0 && f.Tag <= "655" && f.Tag != "654" {
		s.Scheme = [...]string{"lcsh", "lcshac", "mesh", "nal", "cash", "rvm"}[at]
	}
	subdivided := f.Join("vxyz", "") != ""
	switch {
	case f.Tag == "655":
		s.Kind = Genre
	case subdivided || f.Has('t') || f.Has('k'):
	case f.Tag == "600", f.Tag == "610", f.Tag == "611":
		a := r.agent(f)
		s.Kind, s.Agent, s.Heading = Name, &a, a.Heading
	case f.Tag == "651", f.Tag == "662":
		s.Kind = Place
	case f.Tag == "648":
		s.Kind = Period
	}
	if s.Kind != Name {
		s.Heading = Heading{f.forms(r.languageOf(s.Scheme), r.rec.Label), r.targets(f)}
	}
	if s.IsEmpty() {
		return false
	}
	if subdivided && r.linksParts(f, &s) {
		s.Parts, s.Authorities, s.Things = r.parts(&s), nil, nil
	}
	r.Subjects = append(r.Subjects, s)
	return true
}

// linksParts reports whether the links of a subdivided heading may be those of its parts.
func (r *reader) linksParts(f field, s *Subject) bool {
	if len(s.Authorities) > 1 || s.Scheme == "rameau" || s.Scheme == "ram" {
		return true
	}
	last := 0
	for i, sub := range f.Subfields {
		if strings.ContainsRune("vxyz", sub.Code) {
			last = i
		}
	}
	for _, sub := range f.Subfields[min(1, last):last] {
		if sub.Code == '0' || sub.Code == '1' {
			return true
		}
	}
	return false
}

// parts labels the links where each term has its own, as in UNIMARC.
func (r *reader) parts(s *Subject) []Part {
	var parts []Part
	names := strings.Split(s.Label.String(), "--")
	for i, link := range slices.Concat(s.Authorities, s.Things) {
		part := Part{IRI: link}
		if r.rec != r.original && len(s.Label) > 0 && len(names) == len(s.Authorities) && i < len(names) {
			part.Label = rdf.LangLiteral(names[i], s.Label[0].Language())
		}
		parts = append(parts, part)
	}
	return parts
}

// languageOf returns the language of a vocabulary's terms: its own, where known, or else the record's.
func (r *reader) languageOf(scheme string) string {
	switch scheme {
	case "lcsh", "lcshac", "lcgft", "mesh", "nal", "cash", "fast", "aat", "lctgm", "gmgpc", "gsafd", "bisacsh", "sears":
		return "en"
	case "rvm", "rvmgf", "ram", "rameau", "fmesh":
		return "fr"
	case "gnd", "gnd-content", "gnd-carrier", "swd":
		return "de"
	}
	if t := schemes.ThesaurusOf(scheme); t != nil && t.Language != "" && !strings.Contains(scheme, "/") {
		return t.Language
	}
	return r.cataloguing
}

func (r *reader) readKeywords(f field) bool {
	before := len(r.Subjects)
	for _, form := range append([]form{f.form}, f.others...) {
		for value := range form.All('a') {
			if label := addForm(nil, tidy(value), form.language); len(label) > 0 {
				r.Subjects = append(r.Subjects, Subject{Heading: Heading{Label: label}, Kind: Keyword})
			}
		}
	}
	if links := (Heading{Targets: r.targets(f)}); !links.IsEmpty() {
		r.Subjects = append(r.Subjects, Subject{Heading: links})
	}
	return len(r.Subjects) > before
}

func (r *reader) readClasses(f field) bool {
	scheme := strings.ToLower(tidy(f.Get('2')))
	switch f.Tag {
	case "050":
		scheme = "lcc"
	case "060":
		scheme = "nlm"
	case "080":
		scheme = "udc"
	case "082", "083":
		scheme = "ddc"
		if f.Has('z') {
			return false // a number from an auxiliary table
		}
	}
	before := len(r.Subjects)
	for value := range f.All('a') {
		notation := isbd.Clean(value)
		if scheme == "ddc" { // marks of segmentation are no part of the number
			notation = strings.ReplaceAll(strings.ReplaceAll(notation, "/", ""), "'", "")
		}
		if notation != "" {
			r.Subjects = append(r.Subjects, Subject{Heading: Heading{Label: Forms{rdf.Literal(notation)}}, Kind: Class, Scheme: scheme})
		}
	}
	if links := (Heading{Targets: r.targets(f)}); len(r.Subjects) == before+1 {
		r.Subjects[before].Targets = links.Targets
	} else if !links.IsEmpty() {
		r.Subjects = append(r.Subjects, Subject{Heading: links, Kind: Class, Scheme: scheme})
	}
	return len(r.Subjects) > before
}
