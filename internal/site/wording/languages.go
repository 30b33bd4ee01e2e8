package wording

import (
	"strings"
	"sync"

	"github.com/marclod/marclod/internal/vocab/codes"
)

// languageNames has the MARC list's names by BCP 47 tag and by ISO 639-3 code.
var languageNames = sync.OnceValue(func() map[string]string {
	names := map[string]string{}
	for e := range codes.Languages.All() {
		for _, key := range [...]string{codes.LanguageTag(e.Code), codes.ISO6393(e.Code)} {
			if key != "" && names[key] == "" {
				names[key] = e.Label
			}
		}
	}
	return names
})

// Language returns the English name of a language tag, or else the tag.
func Language(tag string) string {
	if tag == "" {
		return "Unstated"
	}
	primary, rest, _ := strings.Cut(tag, "-")
	name := languageNames()[primary]
	switch {
	case name == "":
		return tag
	case rest != "":
		return name + " (" + rest + ")"
	}
	return name
}
