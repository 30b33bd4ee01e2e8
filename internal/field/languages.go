package field

import (
	"cmp"
	"fmt"
	"iter"
	"strings"

	bcp47 "golang.org/x/text/language"

	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/marc"
)

// CataloguingLanguage returns the BCP 47 tag of the language in which the record
// is written, from 040 $b or UNIMARC's 100 $a, or "" if it does not say.
func CataloguingLanguage(rec *marc.Record) string {
	if !rec.IsUNIMARC() {
		return codes.LanguageTag(rec.Get("040", 'b'))
	}
	coded := positionsOf(rec.Get("100", 'a'))
	if rec.Kind() == marc.Bibliographic {
		return codes.LanguageTag(coded.span(22, 24))
	}
	return codes.LanguageTag(coded.span(9, 11))
}

// ParseLanguage returns the BCP 47 tag for a tag or a MARC code that a user gave.
func ParseLanguage(name string) (string, error) {
	if tag := codes.LanguageTag(name); tag != "" {
		return tag, nil
	}
	tag, err := bcp47.Parse(name)
	if err != nil {
		return "", fmt.Errorf("%q is not a language: use a tag such as en, fa or sr-Latn", name)
	}
	return tag.String(), nil
}

// LanguageUse is what a language in 041 is the language of.
type LanguageUse uint8

// The uses of a language.
const (
	// OfPart is for subtitles, summaries, librettos and the like.
	OfPart LanguageUse = iota
	// OfContent is for what is written, spoken or sung.
	OfContent
	// OfOriginal is for the original of a translation.
	OfOriginal
)

// Language is one code of a 041.
type Language struct {
	Code string
	// IsMARC is false for a code of the list that $2 names.
	IsMARC   bool
	Use      LanguageUse
	Subfield rune
}

// Languages yields the codes of a 041, which older records run together.
func Languages(f *marc.Field) iter.Seq[Language] {
	return func(yield func(Language) bool) {
		isMARC := f.Ind2 != '7' || strings.HasPrefix(Source(f), "iso639-2")
		for _, s := range f.Subfields {
			if s.Code < 'a' {
				continue
			}
			for code, rest := cutLanguage(s.Value, isMARC); code != ""; code, rest = cutLanguage(rest, isMARC) {
				if !yield(Language{code, isMARC, languageUse(s.Code), s.Code}) {
					return
				}
			}
		}
	}
}

// cutLanguage takes the first code off "finswe" or "fin, swe". Anything else, such as "French", stays whole.
func cutLanguage(s string, isMARC bool) (code, rest string) {
	const width = len("fin")
	s = isbd.Code(s)
	if !isMARC || len(s) <= width || codes.Languages.URI(s[:width]) == "" {
		return s, ""
	}
	code, rest = s[:width], s[width:]
	isCapitalised := code != strings.ToLower(code) && code != strings.ToUpper(code)
	if strings.IndexByte(" ,;", rest[0]) >= 0 || len(rest)%width == 0 && !isCapitalised {
		return code, rest
	}
	return s, ""
}

func languageUse(subfield rune) LanguageUse {
	switch subfield {
	case 'a', 'd':
		return OfContent
	case 'h':
		return OfOriginal
	}
	return OfPart
}

// StatedLanguage returns the tag of the language that a heading gives itself, or
// "". In MARC 21 that is "$2 yso/fin", the DNB's "$9 L:eng" or "$9 language=nb".
// UNIMARC's $8 has the language of cataloguing and then that of the heading.
func StatedLanguage(rec *marc.Record, f *marc.Field) string {
	if rec.IsUNIMARC() {
		stated := positionsOf(strings.TrimSpace(f.Get('8')))
		return cmp.Or(codes.LanguageTag(stated.span(3, 5)), codes.LanguageTag(stated.span(0, 2)))
	}
	for _, s := range f.Subfields {
		var code string
		switch s.Code {
		case '2':
			_, code, _ = strings.Cut(s.Value, "/")
		case '9':
			if tag, ok := strings.CutPrefix(s.Value, "language="); ok {
				return cmp.Or(codes.LanguageTag(tag), tag)
			}
			if after, ok := strings.CutPrefix(s.Value, "L:"); ok {
				code = after
			}
		}
		if tag := codes.LanguageTag(code); tag != "" {
			return tag
		}
	}
	return ""
}

// ScriptCode returns UNIMARC's code for the script of a heading, from $7. The
// long form of $7 begins with the script of cataloguing.
func ScriptCode(f *marc.Field) string {
	coded := positionsOf(f.Get('7'))
	return cmp.Or(coded.span(4, 5), coded.span(0, 1))
}

// LabelLanguages says how the labels and notes of an authority record get their language.
type LabelLanguages struct {
	// Usual is the language of a field that states none.
	Usual string
	// ByScript gives the language of UNIMARC headings in a script, by its code in $7.
	ByScript map[string]string
}

// Of returns the tag for a field of rec, by what the field says of its language and script.
func (l LabelLanguages) Of(rec *marc.Record, f *marc.Field) string {
	lang := cmp.Or(StatedLanguage(rec, f), l.Usual)
	if !rec.IsUNIMARC() {
		return lang
	}
	code := ScriptCode(f)
	if chosen := l.ByScript[code]; chosen != "" && lang == l.Usual {
		return chosen
	}
	switch script := codes.UNIMARCScript(code); {
	case script == "" || lang == "" || strings.Contains(lang, "-"):
		return lang
	case script == usualScript(lang) || script == "Hani" && isWrittenIn(lang, script):
		return lang
	case lang == l.Usual && !isWrittenIn(lang, script):
		return "und-" + script
	default:
		return lang + "-" + script
	}
}
