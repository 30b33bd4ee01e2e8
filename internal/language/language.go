// Package language finds the languages that a record states.
package language

import (
	"fmt"
	"strings"

	bcp47 "golang.org/x/text/language"

	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/marc"
)

// OfCataloguing returns the BCP 47 tag of the language in which the record is
// written, from 040 $b or UNIMARC's 100 $a, or "" if it does not say.
func OfCataloguing(rec *marc.Record) string {
	if !rec.IsUNIMARC() {
		return codes.LanguageTag(rec.Get("040", 'b'))
	}
	at, coded := 9, rec.Get("100", 'a')
	if rec.Kind() == marc.Bibliographic {
		at = 22
	}
	if len(coded) < at+3 {
		return ""
	}
	return codes.LanguageTag(coded[at : at+3])
}

// Parse returns the BCP 47 tag for a tag or a MARC code that a user gave.
func Parse(name string) (string, error) {
	if tag := codes.LanguageTag(name); tag != "" {
		return tag, nil
	}
	tag, err := bcp47.Parse(name)
	if err != nil {
		return "", fmt.Errorf("%q is not a language: use a tag such as en, fa or sr-Latn", name)
	}
	return tag.String(), nil
}

// InScript returns the tag of a language written in an ISO 15924 script, which
// it names only if the language is usually written in another.
func InScript(lang, script string) string {
	if script == "" || lang == "" || strings.Contains(lang, "-") {
		return lang
	}
	if usual, _ := bcp47.Make(lang).Script(); usual.String() == script || script == "Hani" && (lang == "zh" || lang == "ja" || lang == "ko") {
		return lang
	}
	return lang + "-" + script
}

// UNIMARCScript returns the ISO 15924 code for one of UNIMARC's, or "".
func UNIMARCScript(code string) string {
	const table = "baLatn caCyrl daJpan dbHani dcHrkt eaHani faArab gaGrek haHebr iaThai jaDeva kaKore laTaml maGeor mbArmn "
	for at := 0; at < len(table); at += 7 {
		if table[at:at+2] == code {
			return table[at+2 : at+6]
		}
	}
	return ""
}
