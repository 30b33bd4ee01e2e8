package bibframe

import (
	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/vocab/bf/class"
	"github.com/marclod/marclod/internal/vocab/bf/prop"
	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/lod/rdf"
)

// languageComponent tells which part of a resource a subfield of 041 is about,
// and whether that is a work of its own. The code is "" for other subfields.
func languageComponent(subfield rune) (code string, accompanies bool) {
	for _, row := range languageComponents {
		if row.subfield == subfield {
			return row.code, row.accompanies
		}
	}
	return "", false
}

var languageComponents = [...]struct {
	subfield    rune
	code        string
	accompanies bool
}{
	{'b', "sum", true}, {'d', "stx", true}, {'e', "lib", true}, {'f', "toc", true}, {'g', "amt", true}, {'t', "tav", true},
	{'h', "otx", false}, {'i', "int", false}, {'j', "sub", false}, {'k', "itr", false}, {'m', "amt", false},
	{'n', "olb", false}, {'p', "cap", false}, {'q', "aud", false}, {'r', "vis", false},
}

// convertLanguageCodes converts 041.
func convertLanguageCodes(c *Conversion, f Field) {
	for language := range field.Languages(f.Field) {
		component, accompanies := languageComponent(language.Subfield)
		owner := c.Work
		switch {
		case accompanies:
			owner = c.Work.New(prop.AccompaniedBy, class.Work)
		case component != "":
			owner = c.Work.New(prop.Note, class.Note)
		case language.Use != field.OfContent:
			continue
		}
		if component != "" {
			owner.Add(prop.Type, listMember("resourceComponents", component))
			owner.appliesTo(f)
		} else if f.Has('3') {
			// The part cannot be said of the language's IRI, which every record shares.
			part := c.Work.New(prop.Note, class.Note, languageNoteType)
			part.appliesTo(f)
			part.codedLanguage(f, language)
		}
		owner.codedLanguage(f, language)
	}
}

var languageNoteType = rdf.IRI(vocabulary + "mnotetype/lang")

func (n Node) codedLanguage(f Field, language field.Language) {
	switch uri := codes.Languages.URI(language.Code); {
	case !language.IsMARC:
		node := n.New(prop.Language, class.Language)
		node.Add(prop.Value, plain(language.Code))
		node.source("", f.Get('2'))
	case uri == "":
		n.labelled(prop.Language, plain(language.Code), class.Language)
	default:
		n.Add(prop.Language, rdf.IRI(uri))
	}
}
