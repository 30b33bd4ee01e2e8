package pages

import (
	"html/template"
	"unicode/utf8"

	"golang.org/x/text/unicode/bidi"
)

// phrase is a piece of the data's text, and perhaps a link.
type phrase struct{ Text, Lang, Href string }

// BDI is the text, escaped, in an element that isolates its direction. Pages
// have hundreds, and a template's three escaping calls for each are slow.
func (t phrase) BDI() template.HTML {
	return template.HTML(`<bdi dir="` + t.Dir() + `" lang="` + template.HTMLEscapeString(t.Lang) + `">` + template.HTMLEscapeString(t.Text) + `</bdi>`)
}

// Dir is the direction of the first letter, which is surer than the language:
// a title in Persian may be romanised.
func (t phrase) Dir() string {
	for _, r := range t.Text {
		switch p, _ := bidi.LookupRune(r); p.Class() {
		case bidi.L:
			return "ltr"
		case bidi.R, bidi.AL:
			return "rtl"
		}
	}
	return "ltr"
}

// IsLong asks for smaller type in a heading.
func (t phrase) IsLong() bool { return utf8.RuneCountInString(t.Text) > 60 }
