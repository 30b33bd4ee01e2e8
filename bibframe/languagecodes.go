package bibframe

import (
	"strings"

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
	for _, s := range f.Subfields {
		component, accompanies := languageComponent(s.Code)
		if component == "" && s.Code != 'a' {
			continue
		}
		for rest := strings.Trim(s.Value, " .,;"); rest != ""; {
			code := rest
			// Older records run several codes together.
			if f.Ind2 != '7' && len(rest)%3 == 0 && codes.Languages.URI(rest[:3]) != "" {
				code = rest[:3]
			}
			rest = rest[len(code):]
			owner := c.Work
			if accompanies {
				owner = c.Work.New(prop.AccompaniedBy, class.Work)
			} else if component != "" {
				owner = c.Work.New(prop.Note, class.Note)
			}
			if component != "" {
				owner.Add(prop.Type, listMember("resourceComponents", component))
				owner.appliesTo(f)
			} else if f.Has('3') {
				// The part cannot be said of the language's IRI, which every record shares.
				part := c.Work.New(prop.Note, class.Note, languageNoteType)
				part.appliesTo(f)
				part.codedLanguage(f, code)
			}
			owner.codedLanguage(f, code)
		}
	}
}

var languageNoteType = rdf.IRI(vocabulary + "mnotetype/lang")

func (n Node) codedLanguage(f Field, code string) {
	if uri := codes.Languages.URI(code); uri != "" && f.Ind2 != '7' {
		n.Add(prop.Language, rdf.IRI(uri))
		return
	}
	if f.Ind2 != '7' {
		n.labelled(prop.Language, plain(code), class.Language)
		return
	}
	language := n.New(prop.Language, class.Language)
	language.Add(prop.Value, plain(code))
	language.source("", f.Get('2'))
}
