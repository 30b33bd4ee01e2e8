package field_test

import (
	"slices"
	"testing"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/testkit/marctest"
)

func TestCataloguingLanguage(t *testing.T) {
	for _, c := range []struct{ leader, line, want string }{
		{marctest.Book, "040 ## $aXX-1$bger", "de"},
		{marctest.Book, "040 ## $aXX-1", ""},
		{marctest.Book, "040 ## $bund", ""},
		{marctest.Authority, "040 ## $bper", "fa"},
		{marctest.UNIMARCBook, general("d1973    ", "rus"), "ru"},
		{marctest.UNIMARCBook, general("d۱۳۵۲    ", "per"), "fa"},
		{marctest.UNIMARCBook, general("d1973–   ", "fre"), "fr"},
		{marctest.UNIMARCBook, "100 ## $a20200102", ""},
		{marctest.UNIMARCAuthority, "100 ## $a20200102afrey50      ba0", "fr"},
	} {
		check(t, c.line, field.CataloguingLanguage(marctest.Record(c.leader, c.line)), c.want)
	}
}

func TestParseLanguage(t *testing.T) {
	for name, want := range map[string]string{"per": "fa", "fa": "fa", "sr-latn": "sr-Latn", "no language": ""} {
		got, err := field.ParseLanguage(name)
		check(t, name, []any{got, err != nil}, []any{want, want == ""})
	}
}

func TestLanguageCodes(t *testing.T) {
	content := func(code string) field.Language { return field.Language{code, true, field.OfContent, 'a'} }
	for line, want := range map[string][]field.Language{
		"041 0# $afin$aswe.":      {content("fin"), content("swe")},
		"041 0# $afinswe":         {content("fin"), content("swe")},
		"041 0# $afin, swe":       {content("fin"), content("swe")},
		"041 0# $aFrench":         {content("French")},
		"041 07 $afin$2iso639-2b": {content("fin")},
		"041 07 $afi-FI$2rfc5646": {{"fi-FI", false, field.OfContent, 'a'}},
		"041 1# $dfin$hger$jswe$81": {
			{"fin", true, field.OfContent, 'd'},
			{"ger", true, field.OfOriginal, 'h'},
			{"swe", true, field.OfPart, 'j'},
		},
	} {
		check(t, line, slices.Collect(field.Languages(parse(line))), want)
	}
}

func TestLanguageOfAnAuthorityLabel(t *testing.T) {
	french := field.LabelLanguages{Usual: "fr"}
	persian := field.LabelLanguages{Usual: "fa", ByScript: map[string]string{"ba": "en"}}
	for subfields, want := range map[string]string{
		"": "fr", "$2yso/fin": "fi", "$2gnd": "fr", "$9L:eng": "en", "$9language=nb": "nb", "$9v:a note": "fr",
	} {
		r := read(marctest.Authority, "450 ## $aZinc"+subfields)
		check(t, subfields, french.Of(r.Record, last(r)), want)
	}
	for _, c := range []struct {
		languages       field.LabelLanguages
		subfields, want string
	}{
		{french, "$7ba0yba0y$8frefre", "fr"},
		{french, "$8freeng", "en"},
		{french, "$8ger", "de"},
		{french, "$7ba0yca0y", "und-Cyrl"},
		{french, "$7ba0yca0y$8frerus", "ru"},
		{french, "$7ba0yba0a$8frerus", "ru-Latn"},
		{persian, "$7ba", "en"},
		{persian, "$7fa", "fa"},
		{field.LabelLanguages{}, "$7ca", ""},
	} {
		r := read(marctest.UNIMARCAuthority, "450 ## $aZinc"+c.subfields)
		check(t, c.subfields, c.languages.Of(r.Record, last(r)), c.want)
	}
}

func TestALabelInAnotherScript(t *testing.T) {
	for _, c := range []struct{ text, language, label, heading string }{
		{"Zinc", "en", "en", "en"},
		{"1973", "ru", "ru", "ru"},
		{"Kẽm", "vi", "vi", "vi"},
		{"β-Carotene", "en", "en", "en"},
		{"Цинк", "en", "und-Cyrl", "und-Cyrl"},
		{"روی", "de", "und-Arab", "und-Arab"},
		{"אבץ", "en", "und-Hebr", "und-Hebr"},
		{"亜鉛", "en", "und-Hani", "und-Hani"},
		{"亜鉛めっき", "en", "und-Jpan", "und-Jpan"},
		{"亜鉛", "ja", "ja", "ja"},
		{"아연", "ko", "ko", "ko"},
		{"Linux", "ru", "und-Latn", "ru"},
		{"Linux", "fa", "und-Latn", "fa"},
		{"Cink", "sr", "sr", "sr"},
		{"Цинк", "sr", "sr", "sr"},
		{"Цинк", "sr-Latn", "sr-Latn", "sr-Latn"},
		{"Цинк", "", "", ""},
	} {
		got := []string{field.LanguageOfLabel(c.text, c.language), field.LanguageOfHeading(c.text, c.language)}
		check(t, c.text+" in "+c.language, got, []string{c.label, c.heading})
	}
}

func TestOneLatinWordDoesNotDecideALanguage(t *testing.T) {
	for label, want := range map[string]string{
		"Зима (Motion picture : 1939)": "und-Cyrl", "W. ディズニー": "und-Jpan", "β-blockers": "en",
	} {
		check(t, label, field.LanguageOfLabel(label, "en"), want)
	}
}
