package field_test

import (
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/field"
)

func TestISBN(t *testing.T) {
	for in, want := range map[string]field.StandardNumber{
		"0-8044-2957-X (pbk.) :":         {"0-8044-2957-X", "pbk.", "080442957X"},
		"0 8044 2957 X":                  {"0 8044 2957 X", "", "080442957X"},
		"080442957x.":                    {"080442957x", "", "080442957X"},
		"5-8044-2957-Х (в пер.)":         {"5-8044-2957-Х", "в пер.", "580442957X"},
		"ISBN 978-0-12-345678-6":         {"978-0-12-345678-6", "", "9780123456786"},
		"ISBN: 978-0-12-345678-6":        {"978-0-12-345678-6", "", "9780123456786"},
		"ISBN-13 978-0-12-345678-6":      {"978-0-12-345678-6", "", "9780123456786"},
		"978 0 12 345678 6 hardback":     {"978 0 12 345678 6", "hardback", "9780123456786"},
		"978 012 3456 786":               {"978 012 3456 786", "", "9780123456786"},
		"979-10-12-34567-8":              {"979-10-12-34567-8", "", "9791012345678"},
		"۹۶۴-۱۲۳-۴۵۶-۷":                  {"۹۶۴-۱۲۳-۴۵۶-۷", "", "9641234567"},
		"0123456789 2 v.":                {"0123456789", "2 v.", "0123456789"},
		"0123456789 150 p.":              {"0123456789", "150 p.", "0123456789"},
		"9721234567 2 v.":                {"9721234567", "2 v.", "9721234567"},
		"9791234567 2 v.":                {"9791234567", "2 v.", "9791234567"},
		"0123456789(v. 1 : alk. paper)":  {"0123456789", "v. 1 : alk. paper", "0123456789"},
		"0123456789 (set) (alk. paper)":  {"0123456789", "(set) (alk. paper)", "0123456789"},
		"0123456789 : kart.)":            {"0123456789", "kart.", "0123456789"},
		"012345678 (pbk.)":               {"012345678", "pbk.", ""},
		"4006381333931":                  {"4006381333931", "", ""},
		"9771234567003":                  {"9771234567003", "", ""},     // of a serial
		"979-0-2600-0043-8":              {"979-0-2600-0043-8", "", ""}, // of a score
		"01234567890123456789012345678.": {"01234567890123456789012345678", "", ""},
	} {
		got := field.ISBN(in)
		// Whether a qualifier keeps its last stop is a matter of punctuation.
		got.Qualifier, want.Qualifier = strings.TrimSuffix(got.Qualifier, "."), strings.TrimSuffix(want.Qualifier, ".")
		check(t, in, got, want)
	}
}

func TestQualifiedNumber(t *testing.T) {
	for in, want := range map[string]field.StandardNumber{
		"B73-12345 (v. 1)":      {Written: "B73-12345", Qualifier: "v. 1"},
		"10.1000/1(73)90012-3.": {Written: "10.1000/1(73)90012-3"},
		"AB 12/ ;":              {Written: "AB 12/"},
	} {
		check(t, in, field.QualifiedNumber(in), want)
	}
}

func TestOtherNumbers(t *testing.T) {
	for _, c := range []struct {
		read     func(string) string
		in, want string
	}{
		{field.ISSN, "1234-5679 ;", "1234-5679"},
		{field.ISSN, "ISSN 1234 567x", "1234-567X"},
		{field.ISSN, "12345679 (print)", "1234-5679"},
		{field.ISSN, "1234-5679 1973", "1234-5679"},
		{field.ISSN, "۱۲۳۴-۵۶۷۹", "1234-5679"},
		{field.ISSN, "1234-567", ""},
		{field.ISSN, "0123456789", ""},
		{field.LCCN, "   73012345 //r85", "73012345"},
		{field.LCCN, "sn 73012345 ", "sn73012345"},
		{field.OCLCNumber, "(OCoLC)ocm00012345", "12345"},
		{field.OCLCNumber, "(OCoLC)on1234567890", "1234567890"},
		{field.OCLCNumber, "(OCoLC) 12345.", "12345"},
		{field.OCLCNumber, "(OCoLC)pending", ""},
		{field.OCLCNumber, "(XX-1)12345", ""},
	} {
		check(t, c.in, c.read(c.in), c.want)
	}
}

func TestSplitNumber(t *testing.T) {
	for in, want := range map[string][2]string{
		"(XX-1)a7": {"XX-1", "a7"}, "( XX-1 )a7": {"XX-1", "a7"}, "a7": {"", "a7"}, "(a7": {"", "(a7"},
	} {
		agency, number := field.SplitNumber(in)
		check(t, in, [2]string{agency, number}, want)
	}
}

func TestNumberScheme(t *testing.T) {
	for line, want := range map[string]string{
		"024 0# $a1": "isrc", "024 2# $a1": "ismn", "024 3# $a1": "ean", "024 7# $a1$2DOI": "doi", "024 8# $a1": "",
	} {
		check(t, line, field.NumberScheme(parse(line)), want)
	}
}
