package field_test

import (
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/marc"
)

// relators lists the code of each role, or its text between angle brackets.
func relators(f *marc.Field) string {
	var list []string
	for _, role := range field.AppendRoles(nil, f) {
		list = append(list, show(field.Date{Text: role.Text, ISO: role.Relator}))
	}
	return strings.Join(list, " ")
}

func TestRoles(t *testing.T) {
	for subfields, want := range map[string]string{
		"$eauthor.":                                "aut",
		"$eauthor,$eillustrator.":                  "aut ill",
		"$eauthor, illustrator.":                   "aut ill",
		"$eauthor; illustrator":                    "aut ill",
		"$eed. & tr.":                              "edt trl",
		"$eeditor, translator, and illustrator":    "edt trl ill",
		"$eauthor/editor/illustrator":              "aut edt ill",
		"$eauthor / editor":                        "aut edt",
		"$e(editor, translator)":                   "edt trl",
		"$eHrsg. u. Übers.":                        "edt trl",
		"$eVerfasser und Illustrator":              "aut ill",
		"$eauteur et traducteur":                   "aut trl",
		"$eautor y traductor":                      "aut trl",
		"$eHerausgeber und Übersetzer.":            "edt trl",
		"$eförfattare och översättare":             "aut trl",
		"$eавтор и переводчик":                     "aut trl",
		"$eنویسنده، مترجم":                         "aut trl",
		"$eauthor, tea maker.":                     "aut <tea maker>",
		"$etea y coffee":                           "<tea y coffee>",
		"$eauthor in quotations or text abstracts": "aqt",
		"$e.":               "",
		"$4aut$4 ill.":      "aut ill",
		"$4aut, ill":        "aut ill",
		"$4070$4730":        "aut trl",
		"$4xyz$4 ":          "<xyz>",
		"$4edt$eTranslator": "edt trl",
		"$4http://id.loc.gov/vocabulary/relators/ill":       "ill",
		"$4https://id.loc.gov/vocabulary/relators/ill.html": "ill",
		"$4http://rdaregistry.info/Elements/w/P10061":       "aut",
		"$4http://rdaregistry.info/Elements/w/P0":           "<http://rdaregistry.info/Elements/w/P0>",
		"$4https://roles.example/aut,ill":                   "<https://roles.example/aut,ill>",
	} {
		check(t, subfields, relators(parse("700 1# $aHolm, Aino,"+subfields)), want)
	}
	check(t, "711", relators(parse("711 2# $aForum.$eBoard,$jeditor")), "edt")
	check(t, "702", relators(last(unimarcBook("702 #1 $aHolm$4730$4440"))), "trl ill")
}

func TestKindsOfRole(t *testing.T) {
	for _, c := range []struct {
		is      func(field.Role) bool
		yes, no string
	}{
		{field.Role.IsOfCopy, "fmo own dnr dpt ins bnd bpd", "aut dte pbl ill"},
		{field.Role.IsOfEdition, "pbl prt dst bsl", "aut edt fmo"},
		{field.Role.IsCreator, "aut cmp art pht ctg", "edt trl ill pbl"},
		{field.Role.IsEditorial, "edt trl", "aut ill"},
		{field.Role.ChangesExpression, "trl nrt prf arr abr", "aut pbl fmo"},
	} {
		for _, code := range strings.Fields(c.yes + " " + c.no) {
			check(t, code+" of "+c.yes, c.is(field.Role{Relator: code}), strings.Contains(c.yes, code))
		}
	}
}

func TestNamesThatConcernOnlyACopy(t *testing.T) {
	concernsOnlyCopy := func(f *marc.Field) bool { return field.ConcernsOnlyCopy(f, field.AppendRoles(nil, f)) }
	for subfields, want := range map[string]bool{
		"$eformer owner.": true, "$edonor, inscriber.": true, "$4fmo": true, "$ebinder.$5XX-1": true, "$5XX-1": true,
		"$eannotator.$5XX-1": true, "$4fmo$eold words for it": true,
		"": false, "$eauthor, former owner.": false, "$4fmo$4ill": false, "$eformer owner, tea maker": false,
		"$etranslator.$5XX-1": false, "$eprinter.$5XX-1": false, "$5 ": false,
	} {
		check(t, subfields, concernsOnlyCopy(parse("700 1# $aHolm, Aino,"+subfields)), want)
	}
	check(t, "100", concernsOnlyCopy(parse("100 1# $aHolm, Aino$5XX-1")), false)
	for line, want := range map[string]bool{
		"702 #1 $aHolm$4390": true, "712 02 $aKide$4320": true, "702 #1 $aHolm$5XX-1:12": true,
		"702 #1 $aHolm$4730": false,
	} {
		check(t, line, concernsOnlyCopy(last(unimarcBook(line))), want)
	}
}

func TestSharedResponsibility(t *testing.T) {
	r := unimarcBook("700 #1 $aHolm$bAino", "701 #1 $aEk$bA.$gAnna", "701 #1 $aLi", "711 02 $aKide",
		"702 #1 $aEk$bOtto", "702 #1 $aLind$bEva", "702 #1 $aEkman$bA.")
	got := map[string]bool{}
	for f := range r.All("700", "710") {
		got[r.Label(f)] = r.SharesResponsibility(f)
	}
	check(t, "UNIMARC", got, map[string]bool{
		"Ek, A. (Anna)": true, "Li": true, "Kide": true, "Ek, Otto": false, "Lind, Eva": false, "Ekman, A.": false,
	})
	r = book("700 1# $aEk, Anna")
	check(t, "MARC 21", r.SharesResponsibility(last(r)), false)
}
