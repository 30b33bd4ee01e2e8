package description

import (
	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/mapping"
	"github.com/marclod/marclod/internal/vocab/codes"
)

// readFixed reads the leader and 008.
func (r *reader) readFixed() {
	dates := r.rec.Dates()
	r.Material, r.Country, r.Start, r.End = r.rec.Material(), r.rec.Fixed.KnownCountry(), dates.Start, dates.End
	if _, second := dates.WholeYears(); dates.Type == field.Copyrighted {
		r.Copyright = second
	}
	r.Languages = addLanguage(nil, r.rec.Fixed.Language())
}

func (r *reader) readLanguages(f source) bool {
	isRead := false
	for language := range field.Languages(f.Field) {
		isRead = language.IsMARC
		switch {
		case !language.IsMARC:
		case language.Use == field.OfContent:
			r.Languages = addLanguage(r.Languages, language.Code)
		case language.Use == field.OfOriginal:
			r.OriginalLanguages = addLanguage(r.OriginalLanguages, language.Code)
		}
	}
	return isRead
}

// addLanguage leaves out the codes that name no language.
func addLanguage(list []string, code string) []string {
	if entry, ok := codes.Languages.Lookup(code); ok && codes.LanguageTag(entry.Code) != "" {
		return mapping.AppendNew(list, entry.Code)
	}
	return list
}

func (r *reader) readEdition(f source) bool { return grow(&r.Edition, f.texts("ab")) }

func (r *reader) readExtent(f source) bool { return grow(&r.Extent, f.forms("", field.Extent)) }

func (r *reader) readImprint(f source) bool {
	date, function := f.Get('c'), field.FunctionOf(f.Field)
	switch {
	case function == field.CopyrightNotice:
		r.Copyright = r.rec.ImprintDate(date).Year
		return r.Copyright.Text != ""
	case function == field.Distribution || function == field.Manufacture:
		return false
	case r.rec.RepeatsImprint(f.Field):
		return true
	}
	if _, copyright := field.CutCopyright(date); r.Copyright.Text == "" {
		r.Copyright = r.rec.Calendar.Date(copyright)
	}
	imprint := Imprint{Places: imprintNames(f, 'a'), Publishers: imprintNames(f, 'b'), Date: field.TranscribedDate(date), Year: r.rec.ImprintDate(date).Year}
	// A link in an imprint is the publisher's; with several, there is no telling whose.
	if links := r.heading(nil, f); !links.IsEmpty() && len(imprint.Publishers) == 1 {
		links.Label = imprint.Publishers[0].Label
		imprint.Publishers[0] = links
	} else if !links.IsEmpty() {
		imprint.Publishers = append(imprint.Publishers, links)
	}
	if function == field.Production {
		r.unpublished = append(r.unpublished, imprint)
	} else {
		r.Imprints = append(r.Imprints, imprint)
	}
	return true
}

// imprintNames pairs each place or publisher with its other forms, where they are as many.
func imprintNames(f source, code rune) []Heading {
	var names []Heading
	for _, name := range field.KnownNames(f.Field, code) {
		names = append(names, Heading{Label: addForm(nil, name, f.Language)})
	}
	regular := len(names)
	for _, other := range f.others {
		forms := field.KnownNames(other.Field, code)
		for i, name := range forms {
			if len(forms) == regular {
				names[i].Label = addForm(names[i].Label, name, other.Language)
			} else {
				names = append(names, Heading{Label: addForm(nil, name, other.Language)})
			}
		}
	}
	return names
}

func (r *reader) settleImprints() {
	if len(r.Imprints) == 0 {
		r.Imprints = r.unpublished
	}
	if len(r.Imprints) == 0 && (r.Start.Text != "" || r.Country != "") {
		r.Imprints = []Imprint{{}}
	}
	if len(r.Imprints) > 0 {
		r.Imprints[0].Year = r.Start
	}
}
