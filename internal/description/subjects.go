package description

import (
	"slices"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/mapping"
	"github.com/marclod/marclod/lod/rdf"
)

func (r *reader) readSubject(f source) bool {
	vocabulary := field.VocabularyOf(r.rec.Record, f.Field)
	s := Subject{Scheme: vocabulary.CodeWithSuffix()}
	switch {
	case f.Tag == "655":
		s.Kind = Genre
	case f.Join(field.Subdivisions, "") != "" || f.Has('t') || f.Has('k'):
	case f.Tag == "600", f.Tag == "610", f.Tag == "611":
		a := r.agent(f)
		s.Kind, s.Agent, s.Heading = Name, &a, a.Heading
	case f.Tag == "651", f.Tag == "662":
		s.Kind = Place
	case f.Tag == "648":
		s.Kind = Period
	}
	if s.Kind != Name {
		r.readTerm(&s, f, r.rec.LanguageOf(vocabulary))
	}
	if s.IsEmpty() && len(s.Parts) == 0 {
		return false
	}
	r.Subjects = append(r.Subjects, s)
	return true
}

// readTerm reads the label and the links of a subject that is no agent.
func (r *reader) readTerm(s *Subject, f source, lang string) {
	links := r.links(f)
	if lang != "" && lang != "en" { // English vocabularies are romanised
		lang = field.LanguageOfHeading(f.Get('a'), lang)
	}
	s.Heading = newHeading(f.forms(lang, r.rec.Label), links.Targets)
	s.seeAlso(mapping.Links{Author: links.Author})
	for _, part := range links.Parts {
		if field.KindOfURI(part.IRI.Value()) == field.PageURI || !field.IsSubdivided(f.Field) {
			s.SeeAlso = append(s.SeeAlso, part.IRI)
			continue
		}
		s.Parts = append(s.Parts, Part{part.IRI, mapping.Literal(r.rec.PartLabel(f.Field, part.Referent), lang)})
	}
	if s.Kind == Place { // the number of a place in $0 names no concept
		isThing := func(iri rdf.Term) bool { return field.KindOfURI(iri.Value()) == field.ThingURI }
		for _, iri := range s.Authorities {
			if isThing(iri) {
				s.Things = mapping.AppendNew(s.Things, iri)
			}
		}
		s.Authorities = slices.DeleteFunc(s.Authorities, isThing)
	}
}

// readSubjectChain reads 689, unless a standard field has the same subject.
func (r *reader) readSubjectChain(f source) bool {
	subject := field.ChainSubject(f.Field)
	if subject == nil {
		return field.ClosesChain(f.Field)
	}
	return r.rec.RepeatsSubject(subject) || r.readSubject(source{Form: field.Form{Field: subject, Language: f.Language}})
}

func (r *reader) readKeywords(f source) bool {
	before := len(r.Subjects)
	for _, form := range append([]field.Form{f.Form}, f.others...) {
		for value := range form.All('a') {
			if label := addForm(nil, isbd.Trim(value), form.Language); len(label) > 0 {
				r.Subjects = append(r.Subjects, Subject{Heading: Heading{Label: label}, Kind: Keyword})
			}
		}
	}
	if links := r.heading(nil, f); len(links.Authorities)+len(links.Things) > 0 {
		r.Subjects = append(r.Subjects, Subject{Heading: links})
	}
	return len(r.Subjects) > before
}

func (r *reader) readClasses(f source) bool {
	if field.IsFromAuxiliaryTable(f.Field) {
		return false
	}
	scheme := field.ClassScheme(f.Field)
	if f.Tag == "084" {
		scheme = field.VocabularyOf(r.rec.Record, f.Field).CodeWithSuffix()
	}
	before := len(r.Subjects)
	for value := range f.All('a') {
		if notation := field.ClassNumber(scheme, value); notation != "" {
			r.Subjects = append(r.Subjects, Subject{Heading: Heading{Label: Forms{rdf.Literal(notation)}}, Kind: Class, Scheme: scheme})
		}
	}
	if links := r.heading(nil, f); len(r.Subjects) == before+1 {
		links.Label = r.Subjects[before].Label
		r.Subjects[before].Heading = links
	} else if !links.IsEmpty() {
		r.Subjects = append(r.Subjects, Subject{Heading: links, Kind: Class, Scheme: scheme})
	}
	return len(r.Subjects) > before
}
