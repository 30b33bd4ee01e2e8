package codes

import "sync"

// isoLanguage gives the ISO forms of a MARC language code.
type isoLanguage struct {
	code, terminologic, tag string
	group                   bool // a family of languages, which ISO 639-3 leaves out
}

// LanguageTag returns the BCP 47 tag of a MARC or UNIMARC language code: "fa"
// for "per". It is "" for und, mul, mis and zxx, which name no language.
func LanguageTag(code string) string { return isoForms(code).tag }

// ISO6393 returns the ISO 639-3 code, as Lexvo uses it, of a MARC or UNIMARC
// language code: "fas" for "per". It is "" for a family of languages and for the
// codes that name no language.
func ISO6393(code string) string {
	if language := isoForms(code); !language.group {
		return language.terminologic
	}
	return ""
}

func isoForms(code string) isoLanguage {
	entry, _ := Languages.Lookup(code)
	switch entry.Code {
	case "", "und", "mul", "mis", "zxx":
		return isoLanguage{}
	}
	return isoByCode()[entry.Code]
}

var isoByCode = sync.OnceValue(func() map[string]isoLanguage {
	byCode := make(map[string]isoLanguage, len(isoLanguages))
	for _, language := range isoLanguages {
		byCode[language.code] = language
	}
	return byCode
})

// currentLanguage returns the MARC code for an obsolete or ISO 639-2/T code.
func currentLanguage(code string) string {
	for _, pair := range obsoleteLanguages {
		if pair[0] == code {
			return pair[1]
		}
	}
	if len(code) == 3 {
		for i := range isoLanguages {
			if isoLanguages[i].terminologic == code {
				return isoLanguages[i].code
			}
		}
	}
	return ""
}

var obsoleteLanguages = [][2]string{
	{"cam", "khm"}, {"esp", "epo"}, {"eth", "gez"}, {"far", "fao"}, {"fri", "fry"}, {"gae", "gla"},
	{"gag", "glg"}, {"gal", "orm"}, {"gua", "grn"}, {"int", "ina"}, {"iri", "gle"}, {"kus", "kos"},
	{"lan", "oci"}, {"lap", "smi"}, {"max", "glv"}, {"mla", "mlg"}, {"mol", "rum"}, {"sao", "smo"},
	{"scc", "srp"}, {"scr", "hrv"}, {"sho", "sna"}, {"snh", "sin"}, {"sso", "sot"}, {"swz", "ssw"},
	{"tag", "tgl"}, {"taj", "tgk"}, {"tar", "tat"}, {"tru", "chk"}, {"tsw", "tsn"},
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
