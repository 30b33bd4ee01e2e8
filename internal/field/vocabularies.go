package field

import (
	"cmp"
	"strings"

	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/internal/vocab/schemes"
	"github.com/marclod/marclod/marc"
)

// thesauri has each vocabulary that MARC names by a code of one character, or whose language is known.
var thesauri = [...]struct {
	code, language string
	// indicator is the second of a heading, and fixed is 008/11 of an authority.
	indicator rune
	fixed     byte
}{
	{"lcsh", "en", '0', 'a'}, {"lcshac", "en", '1', 'b'}, {"mesh", "en", '2', 'c'}, {"nal", "en", '3', 'd'},
	{"cash", "en", '5', 'k'}, {"rvm", "fr", '6', 'v'}, {"aat", "en", 0, 'r'}, {"sears", "en", 0, 's'},
	{code: "lcgft", language: "en"}, {code: "fast", language: "en"}, {code: "lctgm", language: "en"},
	{code: "gsafd", language: "en"}, {code: "bisacsh", language: "en"},
	{code: "rvmgf", language: "fr"}, {code: "rameau", language: "fr"}, {code: "fmesh", language: "fr"},
	{code: "gnd", language: "de"}, {code: "stw", language: "de"}, {code: "gtt", language: "nl"},
	{code: "bidex", language: "es"}, {code: "qlsp", language: "es"}, {code: "abne", language: "es"},
	{code: "embne", language: "es"}, {code: "nsbncf", language: "it"}, {code: "ysa", language: "fi"},
	{code: "allars", language: "sv"}, {code: "sao", language: "sv"}, {code: "saogf", language: "sv"},
	{code: "czenas", language: "cs"}, {code: "dbn", language: "pl"}, {code: "jhpk", language: "pl"},
	{code: "ndlsh", language: "ja"},
}

// Source returns the code in a field's $2, in lower case and without a language or an edition such as "/ger".
func Source(f *marc.Field) string {
	code, _, _ := strings.Cut(f.Get('2'), "/")
	return strings.ToLower(isbd.Code(code))
}

// Vocabulary is the source of a heading.
type Vocabulary struct {
	// Indicated is the source code for the second indicator, and Named that in $2.
	Indicated, Named string
	// suffix is what follows the slash in $2.
	suffix  string
	isLocal bool
}

// VocabularyOf reads the source of a heading of rec, in either flavour.
func VocabularyOf(rec *marc.Record, f *marc.Field) Vocabulary {
	v := Vocabulary{Named: Source(f)}
	if v.Named != "" {
		_, v.suffix, _ = strings.Cut(f.Get('2'), "/")
	}
	if f.Ind2 < '0' || f.Ind2 > '6' || !indicatesThesaurus(rec, f) {
		return v
	}
	v.isLocal = f.Ind2 == '4'
	for i := range thesauri {
		if thesauri[i].indicator == f.Ind2 {
			v.Indicated = thesauri[i].code
		}
	}
	return v
}

// indicatesThesaurus reports a field whose second indicator names a vocabulary.
func indicatesThesaurus(rec *marc.Record, f *marc.Field) bool {
	isSubject := f.Is("600", "610", "611", "630", "647", "648", "650", "651", "655", "69X")
	return !rec.IsUNIMARC() && (isSubject || f.Is("7XX") && rec.Kind() != marc.Bibliographic)
}

// Code returns the source code as the field has it, or "".
func (v Vocabulary) Code() string { return cmp.Or(v.Indicated, v.Named) }

// CodeWithSuffix is Code with the language or edition in $2: "yso/fin".
func (v Vocabulary) CodeWithSuffix() string {
	if v.Indicated != "" || v.suffix == "" {
		return v.Code()
	}
	return v.Named + "/" + strings.ToLower(isbd.Trim(v.suffix))
}

// File returns the one code for the authority file, whichever of its names the
// field has. It is "local" for a heading that says it is from no published file.
// Where $2 and the indicator disagree, it believes the one that took more effort.
func (v Vocabulary) File() string {
	if v.Named == "" && v.isLocal {
		return "local"
	}
	return FileOf(cmp.Or(v.Named, v.Indicated))
}

// FileOf returns the usual source code for one in lower case.
func FileOf(code string) string {
	switch code {
	case "lc":
		return "lcsh"
	case "lcnaf", "lcna":
		return "naf"
	case "cyac", "lcch":
		return "lcshac"
	case "swd", "gnd-content", "gnd-carrier":
		return "gnd"
	case "ram":
		return "rameau"
	case "gmgpc", "tgm":
		return "lctgm"
	}
	return code
}

// IndicatorOf returns the second indicator of a heading from a vocabulary.
func IndicatorOf(file string) rune {
	if file == "" || file == "local" {
		return '4'
	}
	for i := range thesauri {
		if t := &thesauri[i]; t.indicator != 0 && (t.code == file || t.code == "lcsh" && file == "naf") {
			return t.indicator
		}
	}
	return '7'
}

// LanguageOf returns the language of a vocabulary's terms. A record often has
// headings in other languages than its own, so that counts only for a vocabulary that we do not know.
func (r *Record) LanguageOf(v Vocabulary) string {
	if stated := codes.LanguageTag(v.suffix); stated != "" {
		return stated
	}
	file := v.File()
	for i := range thesauri {
		if thesauri[i].code == file {
			return thesauri[i].language
		}
	}
	if t := schemes.ThesaurusOf(file); t != nil {
		return t.Language
	}
	return r.Language
}
