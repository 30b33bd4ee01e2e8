package field_test

import (
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/testkit/marctest"
)

// cited lists where the last field leads: the URI of a record, or the 001 of one in the same catalogue.
func cited(r *field.Record) string {
	var list []string
	for c := range r.Citations(last(r)) {
		if c.URI != "" {
			list = append(list, c.URI)
		}
		if c.Local != nil {
			list = append(list, c.Local.ID())
		}
	}
	return strings.Join(list, " ")
}

func TestWhereARecordNumberLeads(t *testing.T) {
	for _, c := range []struct{ fields, want string }{
		{"773 0# $wb2", "b2"},
		{"830 #0 $aSongs$w b2 $wb3", "b2 b3"},
		{"003 XX-1|773 0# $w(XX-1)b2", "b2"},
		{"003 XX-1|773 0# $w(XX-1) b2", "b2"},
		{"003 XX-1|035 ## $a(XX-1)b1|773 0# $w(XX-1)b2", "b2"},
		{"003 XX-1|035 ## $a(XX-1)old1|773 0# $w(XX-1)old2", ""},
		{"003 XX-1|773 0# $w(XX-2)b2", ""},
		{"003 DLC|776 08 $w(DLC)  73012345", ""}, // an LCCN is no 001
		{"776 08 $w(OCoLC)ocm00012345", "http://worldcat.org/oclc/12345"},
		{"773 0# $wb1", ""}, // the record itself
		{"773 0# $w ", ""},
		{"773 0# $whttps://lib.example/b2", ""},
		{"650 #0 $aZinc$wb2", ""},
	} {
		r := book(strings.Split("001 b1|"+c.fields, "|")...)
		check(t, c.fields, cited(r), c.want)
		check(t, c.fields, r.CitedRecord(last(r)) != nil, strings.HasPrefix(c.want, "b"))
	}
}

func TestWhereAUNIMARCLinkLeads(t *testing.T) {
	const bnf = "http://data.bnf.fr/ark:/12148/cb39000001z"
	for _, c := range []struct{ fields, want string }{
		{"001 b1|461 #0 $0b2$tHiver", "b2"},
		{"001 b1|461 #0 $1001b2$12001 $aHiver", "b2"},
		{"001 b1|461 #0 $0039000001$tHiver", "039000001"},
		{"001 FRBNF390000020000000|461 #0 $039000001$tHiver", bnf},
		{"001 b1|003 http://catalogue.bnf.fr/ark:/12148/cb39000002t|461 #0 $039000001$tHiver", bnf},
		{"001 b1|003 http://www.sudoc.fr/000000027|461 #0 $0000000019$tHiver", "http://www.sudoc.fr/000000019"},
		{"001 000000027|801 #3 $bAbes|461 #0 $0000000019$tHiver", "http://www.sudoc.fr/000000019 000000019"},
	} {
		fields := strings.Split(c.fields, "|")
		check(t, c.fields, cited(readAsItIs(marctest.UNIMARCBook, fields...)), c.want)
		check(t, c.fields, cited(unimarcBook(fields...)), c.want)
	}
}

func TestTitleOfALinkingEntry(t *testing.T) {
	for line, want := range map[string]string{
		"773 0# $sSongs$tWinter": "Winter", "773 0# $sSongs": "Songs", "773 0# $pWint.": "Wint.",
		"776 08 $tWinter": "Winter", "776 08 $wb2": "Talvi", "775 08 $wb2": "Talvi",
		"773 0# $wb2": "", "780 00 $wb2": "", "765 0# $wb2": "",
	} {
		r := book("245 10 $aTalvi$cHolm", line)
		check(t, line, field.EntryTitle(last(r))+r.SharedTitle(last(r)), want)
	}
}

func TestOnlyTheLastOfAMergerIsItsResult(t *testing.T) {
	unimarc := []string{"447 #1 $tA", "447 #1 $tB", "447 #1 $tC", "440 #1 $tD"}
	for name, r := range map[string]*field.Record{
		"MARC 21":     book("785 07 $tA", "785 07 $tB", "785 07 $tC", "785 00 $tD"),
		"UNIMARC":     readAsItIs(marctest.UNIMARCBook, unimarc...),
		"crosswalked": unimarcBook(unimarc...),
	} {
		var got []bool
		for f := range r.All("785", "44X") {
			got = append(got, field.IsPartnerInMerger(r.Record, f))
		}
		check(t, name, got, []bool{true, true, false, false})
	}
}

func TestAnAlternateFormOfAPartnerIsAPartner(t *testing.T) {
	r := book("785 07 $6880-01$tA", "785 07 $6880-02$tB", "880 07 $6785-01$tА", "880 07 $6785-02$tБ")
	var got []bool
	for f := range r.All("880") {
		got = append(got, field.IsPartnerInMerger(r.Record, r.StandIn(f, "785").Field))
	}
	check(t, "880", got, []bool{true, false})
}

func TestAnArticleIsInAnIssueOfAJournal(t *testing.T) {
	const article = "00000naa2 2200000   450 "
	for fields, want := range map[string][]string{
		"461 #0 $tJournal|463 #0 $tIssue":                 {"Issue", ""},
		"463 #0 $tIssue|461 #0 $tJournal|462 #0 $tVolume": {"", "Volume", "Issue"},
		"461 #0 $tJournal":                                {""},
		"461 #0 $tOne|461 #0 $tOther|463 #0 $tIssue":      {"", "", ""},
	} {
		r := read(article, strings.Split(fields, "|")...)
		var got []string
		for f := range r.All("773") {
			got = append(got, r.InnerHost(f).Get('t'))
		}
		check(t, fields, got, want)
	}
	r := book("773 0# $tJournal", "773 0# $tIssue")
	check(t, "MARC 21", r.InnerHost(&r.Fields[0]) == nil, true)
}

func TestLocationInAHost(t *testing.T) {
	for subfields, want := range map[string]field.Location{
		"$gVol. 24, no. 3 (1973), p. 5-10.": {"Vol. 24, no. 3 (1973)", "p. 5-10"},
		"$g24 (1973), 3, Seite 5-10":        {"24 (1973), 3", "Seite 5-10"},
		"$g1973, S. [5]-10":                 {"1973", "S. [5]-10"},
		"$g№ 3. - С. 5-10":                  {"№ 3", "С. 5-10"},
		"$gvolume:24$gpages:5-10":           {"volume:24", "pages:5-10"},
		"$gN.S. 24 (1973), S. 5-10":         {"N.S. 24 (1973)", "S. 5-10"},
		"$gn.s. 24":                         {"n.s. 24", ""},
		"$gVol. 24, c1973":                  {"Vol. 24, c1973", ""},
		"$g۲۴، ص ۵-۱۰":                      {"۲۴", "ص ۵-۱۰"},
		"$g5-10":                            {"", "5-10"},
		"$g1973-1974":                       {"1973-1974", ""},
		"$gVol. 24":                         {"Vol. 24", ""},
	} {
		check(t, subfields, field.LocationOf(parse("773 0# "+subfields)), want)
	}
}

func TestLocationWithItsPartsRepeated(t *testing.T) {
	got := field.LocationOf(parse("773 08 $g12 (1990), 3, S. 5-10$gvolume:12$gpages:5-10"))
	check(t, "773", got, field.Location{Issue: "12 (1990), 3", Pages: "S. 5-10"})
}
