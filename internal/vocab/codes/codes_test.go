package codes

import (
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/language"

	"github.com/marclod/marclod/internal/gen/table"
	"github.com/marclod/marclod/internal/testkit/testenv"
)

func TestCodesLabelsAndURIs(t *testing.T) {
	for _, c := range []struct{ got, want string }{
		{GeographicAreas.URI("e-fr---"), "http://id.loc.gov/vocabulary/geographicAreas/e-fr"},
		{Carriers.Code("online resource"), "cr"},
		{Relators.Label(Relator("Hrsg.")), "editor"},
		{LanguageTag("per"), "fa"},
	} {
		if c.got != c.want {
			t.Errorf("got %q, want %q", c.got, c.want)
		}
	}
}

func TestLookup(t *testing.T) {
	for _, c := range []struct {
		list       List
		code, want string
	}{
		{MediaTypes, " n ", "mediaTypes/n"}, {Countries, "fr ", "countries/fr"}, {Languages, "ENG", "languages/eng"},
		{Languages, "scc", "languages/srp"}, {Languages, "deu", "languages/ger"}, {SubjectSchemes, "gnd/ger", "subjectSchemes/gnd"},
		{Languages, "|||", ""}, {Languages, "", ""}, {GeographicAreas, "-------", ""}, {Relators, "local copy", ""},
	} {
		if got := strings.TrimPrefix(c.list.URI(c.code), vocabulary); got != c.want {
			t.Errorf("URI(%q) = %q, want %q", c.code, got, c.want)
		}
	}
	for list := range listCount {
		for entry := range list.All() {
			if got, _ := list.Lookup(entry.Code); got != entry {
				t.Errorf("Lookup(%q) = %v", entry.Code, got)
			}
		}
	}
}

func TestRelator(t *testing.T) {
	for want, designations := range map[string][]string{
		"edt": {"edt", "editor.", "ed.", "(ed.)", "Editor, ", "Herausgeber", "HerausgeberIn", "ред."},
		"trl": {"tr.", "Übersetzer", "U\u0308bersetzer", "مترجم"},
		"aut": {"joint author.", "AUT", "aut.", "VerfasserIn", "Autorin", "نويسنده"},
		"com": {"comp.", "com"},
		"ill": {"ill.", "illus."},
		"":    {"", ".", "éditeur", "Kamera", "sender", "col.", "red.", "dir.", "editor and translator", strings.Repeat("x", 500)},
	} {
		for _, designation := range designations {
			if got := Relator(designation); got != want {
				t.Errorf("Relator(%q) = %q, want %q", designation, got, want)
			}
		}
	}
}

func TestSynonymsAgreeWithTheLists(t *testing.T) {
	for list, source := range map[List][]synonyms{
		Relators: relatorSynonyms, ContentTypes: contentSynonyms, MediaTypes: mediaSynonyms, Carriers: carrierSynonyms,
	} {
		for _, s := range source {
			for term := range strings.SplitSeq(s.terms, "|") {
				if got := list.Code(term); got != s.code || got != "" && list.URI(got) == "" {
					t.Errorf("%q gives %q, want the known code %q", term, got, s.code)
				}
			}
		}
	}
}

func TestUNIMARCRelators(t *testing.T) {
	if !slices.IsSortedFunc(unimarcRelators, func(a, b [2]string) int { return strings.Compare(a[0], b[0]) }) {
		t.Error("the table is not sorted")
	}
	testenv.Shared(t, "reference/lists")
	rows, err := table.Read("lists/unimarc-relators.tsv")
	if err != nil {
		t.Fatal(err)
	}
	for _, row := range rows {
		got := UNIMARCRelator(row["code"])
		if same := Relators.Code(row["label"]); Relators.URI(got) == "" && row["code"] != "000" ||
			same != "" && same != got && same != "clb" { // clb is obsolete
			t.Errorf("%v gives %q", row, got)
		}
	}
}

func TestLanguages(t *testing.T) {
	for code, want := range map[string][2]string{
		"per": {"fa", "fas"}, "ger": {"de", "deu"}, "eng": {"en", "eng"}, "grc": {"grc", "grc"}, "scr": {"hr", "hrv"},
		"sla": {"sla", ""}, "und": {}, "mul": {}, "zxx": {}, "   ": {}, "xyz": {},
	} {
		if got := [2]string{LanguageTag(code), ISO6393(code)}; got != want {
			t.Errorf("%q gives %q, want %q", code, got, want)
		}
	}
	for entry := range Languages.All() {
		if tag := LanguageTag(entry.Code); tag != "" {
			if _, err := language.Parse(tag); err != nil {
				t.Errorf("%s: %v", entry.Code, err)
			}
		}
	}
	for _, pair := range obsoleteLanguages {
		if entry, _ := Languages.Lookup(pair[0]); entry.Code != pair[1] {
			t.Errorf("%s gives %q, want %s", pair[0], entry.Code, pair[1])
		}
	}
}
