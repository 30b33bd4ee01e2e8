package skos

import (
	"cmp"
	"strings"

	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

var (
	note          = noteProperty("note")
	scopeNote     = noteProperty("scopeNote")
	definition    = noteProperty("definition")
	example       = noteProperty("example")
	historyNote   = noteProperty("historyNote")
	editorialNote = noteProperty("editorialNote")
	changeNote    = noteProperty("changeNote")
)

func authorityNote(tag string) rdf.Term {
	switch tag {
	case "680":
		return scopeNote
	case "677":
		return definition
	case "667", "675":
		return editorialNote
	case "678", "260", "360", "663", "664", "666":
		return note
	case "670":
		return terms.DCTSource
	case "681":
		return example
	case "682":
		return changeNote
	case "688", "665":
		return historyNote
	}
	return rdf.Term{}
}

func classNote(tag string) rdf.Term {
	switch tag {
	case "680":
		return scopeNote
	case "253", "353", "683", "684", "761", "768":
		return editorialNote
	case "681":
		return example
	case "685":
		return historyNote
	case "686":
		return note
	}
	return rdf.Term{}
}

func unimarcNote(tag string) rdf.Term {
	switch tag {
	case "300", "305", "310", "330":
		return scopeNote
	case "320":
		return definition
	case "815", "820", "830":
		return editorialNote
	case "340", "341", "356", "370", "371", "378":
		return note
	case "810":
		return terms.DCTSource
	case "825":
		return example
	case "835", "836":
		return changeNote
	}
	return rdf.Term{}
}

// addNote converts a note by the profile's rule or the standard one, and reports whether there is a rule.
func (v *conversion) addNote(f *marc.Field, standard rdf.Term) bool {
	rule, chosen := v.choices.Notes[f.Tag]
	if !chosen {
		rule.predicate = standard
	}
	if rule.predicate.IsZero() {
		return chosen
	}
	lang := v.lang
	if v.rec.IsUNIMARC() {
		lang = v.unimarcLanguage(f)
	}
	if content := v.noteText(f, cmp.Or(rule.Separator, " ")); content != "" {
		v.add(rule.predicate, rdf.LangLiteral(rule.Prefix+content, lang))
	}
	for link := range f.All('u') {
		v.add(rule.predicate, v.resolver.IRI(f.Tag, link, v.out.Report))
	}
	return true
}

func (v *conversion) noteText(f *marc.Field, separator string) string {
	skip, isClass := "uw", v.rec.Kind() == marc.Classification
	if isClass && f.Tag == "685" {
		skip = "df" // the date of the change
	}
	var content, table string
	for _, s := range f.Subfields {
		value := isbd.Clean(s.Value)
		switch {
		case s.Code < 'a' || s.Code > 'z' || value == "" || strings.ContainsRune(skip, s.Code):
		case isClass && s.Code == 'z':
			table = value
		case isClass && s.Code == 'c' && content != "":
			content += "-" + value
		case isClass && s.Code == 'y':
		case isClass && strings.IndexByte(",.;:)", value[0]) >= 0:
			content += value
		default:
			content, table = isbd.Punctuate(content, separator, notation{table, value}.String()), ""
		}
	}
	return content
}
