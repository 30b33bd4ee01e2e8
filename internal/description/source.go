package description

import (
	"cmp"
	"slices"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/mapping"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

// source is a field and its forms in other scripts.
type source struct {
	field.Form
	others []field.Form
}

func sourceOf(walker *mapping.Walker, f field.Form) source {
	if !f.Has('6') {
		return source{Form: f}
	}
	s := source{Form: f}
	for form := range walker.Forms(f) {
		isFirst := form.Field == f.Field
		if field.IsStandIn(form.Field) {
			form.Field = withoutDirectionMarks(form.Field)
		}
		if isFirst {
			s.Form = form
		} else {
			s.others = append(s.others, form)
		}
	}
	return s
}

func withoutDirectionMarks(f *marc.Field) *marc.Field {
	subfields := slices.Clone(f.Subfields)
	for i, s := range subfields {
		subfields[i].Value = isbd.WithoutDirectionMarks(s.Value)
	}
	return field.With(f, subfields)
}

// forms returns what read makes of the field in each script. The regular form is tagged lang.
func (f source) forms(lang string, read func(*marc.Field) string) Forms {
	forms := addForm(nil, read(f.Field), cmp.Or(f.Language, lang))
	for _, other := range f.others {
		forms = addForm(forms, read(other.Field), other.Language)
	}
	return forms
}

func (f source) texts(codes string) Forms {
	return f.forms("", func(f *marc.Field) string { return isbd.Trim(f.Join(codes, " ")) })
}

func addForm(forms Forms, s, lang string) Forms {
	if s == "" {
		return forms
	}
	form := rdf.LangLiteral(s, lang)
	if form.Value() == "" || len(forms) > 0 && forms[0].Value() == form.Value() {
		return forms
	}
	return append(forms, form)
}

// grow appends more to a list, and reports whether there was any.
func grow(list *Forms, more Forms) bool {
	*list = append(*list, more...)
	return len(more) > 0
}
