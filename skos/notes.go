package skos

import (
	"cmp"
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/isbd"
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

// addNote converts a note. A rule without a property leaves it out.
func (v *conversion) addNote(f *marc.Field, rule noteRule) {
	if rule.predicate.IsZero() {
		return
	}
	lang := cmp.Or(v.alternateLanguage, v.lang)
	if v.rec.IsUNIMARC() {
		lang = v.languageOf(f)
	}
	if content := v.noteText(f, cmp.Or(rule.Separator, " ")); content != "" {
		v.add(rule.predicate, rdf.LangLiteral(rule.Prefix+content, lang))
	}
	for link := range f.All('u') {
		v.add(rule.predicate, v.resolver.IRI(f.Tag, link, v.out.Report))
	}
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
			content, table = isbd.Punctuate(content, separator, field.Notation{Table: table, Number: value}.String()), ""
		}
	}
	return content
}
