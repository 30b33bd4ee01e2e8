package marc_test

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/internal/testkit/testenv"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/marc/charset"
)

// undecoded builds an ISO 2709 record from any bytes. Each field is a tag and its content.
func undecoded(leader string, fields ...string) []byte {
	var directory, body string
	for _, f := range fields {
		directory += fmt.Sprintf("%s%04d%05d", f[:3], len(f)-2, len(body))
		body += f[3:] + "\x1e"
	}
	base := len(leader) + len(directory) + 1
	return fmt.Appendf(nil, "%05d%s%05d%s%s\x1e%s\x1d", base+len(body)+1, leader[5:12], base, leader[17:], directory, body)
}

func marc21Bytes(position9 string, texts ...string) []byte {
	fields := []string{"24510\x1fa" + texts[0]}
	for _, text := range texts[1:] {
		fields = append(fields, "500  \x1fa"+text)
	}
	return undecoded(marctest.Book[:9]+position9+marctest.Book[10:], fields...)
}

func unimarcBytes(sets, title string) []byte {
	return undecoded(marctest.UNIMARCBook, "100  \x1fa19981005d1998    u  y0frey"+sets+"ba", "2001 \x1fa"+title)
}

func xmlBytes(encoding, title string) []byte {
	return []byte(`<?xml version="1.0" encoding="` + encoding + `"?><record><leader>` + marctest.Book +
		`</leader><datafield tag="245" ind1="1" ind2="0"><subfield code="a">` + title + `</subfield></datafield></record>`)
}

func TestCharacterSets(t *testing.T) {
	const wrong, unsure, twice = "wrong-charset", "unsure-charset", "double-encoded"
	for name, c := range map[string]struct {
		in          []byte
		want, codes string
	}{
		"UTF-8 under a blank":          {marc21Bytes(" ", "Léger"), "Léger", wrong},
		"ASCII under a blank":          {marc21Bytes(" ", "Leger"), "Leger", ""},
		"MARC-8 under a":               {marc21Bytes("a", "L\xe2eger"), "Le\u0301ger", wrong},
		"escapes under a":              {marc21Bytes("a", "\x1b(NmIR\x1b(B"), "Мир", wrong},
		"an escape that ends a field":  {marc21Bytes(" ", "\x1b(NmIR\x1b(B", "Next\x1b(N", "Last"), "Мир|Next|Last", ""},
		"C7 and C8":                    {marc21Bytes(" ", "Stra\xc7e, \xc85"), "Straße, €5", ""},
		"references":                   {marc21Bytes(" ", "&#x4E2D;"), "中", ""},
		"a diacritic on a reference":   {marc21Bytes(" ", "\xe2&#x03B1;"), "α\u0301", ""},
		"no references in UTF-8":       {marc21Bytes("a", "&#x4E2D;"), "&#x4E2D;", ""},
		"lost escapes":                 {marc21Bytes("a", "$1!4I!0a$1", "$1!D&amp;!0a(B, $15 (Bound)"), "$1!4I!0a$1|東京, $15 (Bound)", "bad-text"},
		"cut UTF-8":                    {marc21Bytes("a", "Blåbær på øya", "p\xc3"), "Blåbær på øya|p\uFFFD", "bad-text"},
		"a field in Latin-1":           {marc21Bytes("a", "Blåbær på øya", "Link\xf6ping"), "Blåbær på øya|Linköping", wrong},
		"a field in UTF-8":             {marc21Bytes(" ", "pr\xe2ejug\xe2es", "Müller"), "pre\u0301juge\u0301s|Müller", wrong},
		"GB18030":                      {marc21Bytes(" ", "\xd6\xd0\xb9\xfa\xce\xc4\xd1\xa7\xca\xb7"), "中国文学史", unsure + " " + wrong},
		"ISO 5426":                     {unimarcBytes("0103    ", "L\xc2eger"), "Le\u0301ger", ""},
		"a subfield in another set":    {unimarcBytes("0103    ", "\xc2Et\xc2e\xa0: d\xc2ej\xc1a\x1ffBaláž Žižek Łódź"), "E\u0301te\u0301\u00A0: de\u0301ja\u0300", wrong + " " + wrong},
		"ISO 5426 called Unicode":      {unimarcBytes("50      ", "L\xc2eger"), "Le\u0301ger", wrong},
		"UTF-8 called ISO 5426":        {unimarcBytes("0103    ", "Léger"), "Léger", wrong},
		"CP866 called windows-1251":    {unimarcBytes("0189    ", "\x8c\xae\xe1\xaa\xa2\xa0"), "Москва", wrong},
		"basic Cyrillic":               {unimarcBytes("0102    ", "\xed\xcf\xd3\xcb\xd7\xc1"), "Москва", ""},
		"shifts":                       {unimarcBytes("0102    ", "\x0emIR\x0f"), "Мир", ""},
		"encoded twice":                {marc21Bytes("a", "LÃ©ger", "Å½ena", "Léger"), "Léger|Žena|Léger", twice},
		"encoded twice as 1251":        {marc21Bytes("a", "РњРѕСЃРєРІР°"), "Москва", twice},
		"partly encoded twice":         {marc21Bytes("a", "LÃ©ger à Paris"), "LÃ©ger à Paris", twice},
		"not encoded twice":            {marc21Bytes("a", "«CAFÉ»", "HYVÄ”", "«\u00A0été\u00A0»"), "«CAFÉ»|HYVÄ”|«\u00A0été\u00A0»", ""},
		"XML in Latin-1":               {xmlBytes("ISO-8859-1", "L\x92\xe9t\xe9"), "L’été", ""},
		"XML in UTF-8 called Latin-1":  {xmlBytes("ISO-8859-1", "Léger"), "Léger", wrong},
		"XML in Latin-1 called UTF-8":  {xmlBytes("UTF-8", "M\xfcller &amp; S\xf6hne"), "Müller & Söhne", wrong},
		"XML in MARC-8":                {xmlBytes("UTF-8", "L\xe2eger &#x3C;"), "Le\u0301ger <", wrong},
		"XML in a set never detected":  {xmlBytes("ISO-8859-7", "\xc1\xe8\xde\xed\xe1"), "Αθήνα", ""},
		"XML in a set only guessed at": {xmlBytes("windows-1250", "\xe8esk\xfd"), "český", ""},
	} {
		records, problems := marctest.Decode(t, c.in)
		if len(records) != 1 {
			t.Errorf("%s: %v", name, problems)
			continue
		}
		var texts []string
		for f := range records[0].All("200", "245", "500") {
			texts = append(texts, f.Get('a'))
		}
		if got := strings.Join(texts, "|"); got != c.want || strings.Join(marctest.Codes(problems), " ") != c.codes {
			t.Errorf("%s: got %q, %v; want %q, %s", name, got, problems, c.want, c.codes)
		}
		// The output says the truth.
		if _, problems = marctest.Decode(t, marctest.Encode(t, marc.ISO2709, records...)); slices.Contains(marctest.Codes(problems), wrong) {
			t.Errorf("%s: written with %v", name, problems)
		}
	}
}

func TestAForcedSetWins(t *testing.T) {
	for _, in := range [][]byte{marc21Bytes("a", "LÃ©ger"), xmlBytes("UTF-8", "LÃ©ger")} {
		for set, want := range map[charset.Charset]string{charset.UTF8: "LÃ©ger", charset.Windows1251: "LГѓВ©ger"} {
			r := marc.NewReader(bytes.NewReader(in))
			r.Charset = set
			if rec, err := r.Read(); err != nil || rec.Get("245", 'a') != want {
				t.Errorf("%v: %v, %v", set, rec, err)
			}
		}
	}
}

func TestDoubtNamesTheFlagAndTheSets(t *testing.T) {
	_, problems := marctest.Decode(t, marc21Bytes(" ", "D\xe0in"))
	for _, want := range []string{"--encoding", "MARC-8", "windows-1252"} {
		if len(problems) == 0 || !strings.Contains(problems[0].Message, want) {
			t.Errorf("no %s in %v", want, problems)
		}
	}
}

func TestOutputDeclaresUnicodeWhereverItCan(t *testing.T) {
	const start = "19981005d1998    u  y0frey"
	for in, want := range map[string]string{
		start + "0103    ba":                   start + "50      ba",
		start + "01":                           start + "50",
		start:                                  start,
		"19981005d1998    ü  y0frey0103    ba": "19981005d1998    ü  y0frey50      ba",
	} {
		back, _ := marctest.Decode(t, marctest.Encode(t, marc.XML, marctest.Record(marctest.UNIMARCBook, "100    $a"+in, "200 1  $aÉté")))
		if got := back[0].Get("100", 'a'); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestNonSortMarksStayInMARCAndLeaveLabels(t *testing.T) {
	for in, want := range map[string]string{
		"\u0098Les \u009Csaisons": "\u0098Les \u009Csaisons", "\u0088Les \u0089saisons": "\u0088Les \u0089saisons",
		"<<Les >>saisons": "<<Les >>saisons", "\x88Les \x89saisons": "\u0098Les \u009Csaisons",
	} {
		records, _ := marctest.Decode(t, unimarcBytes("0103    ", in))
		back, _ := marctest.Decode(t, marctest.Encode(t, marc.XML, records...))
		if label := records[0].Label(records[0].Field("200")); back[0].Get("200", 'a') != want || label != "Les saisons" {
			t.Errorf("%q: written as %q, labelled %q", in, back[0].Get("200", 'a'), label)
		}
	}
}

func TestAControlByteLeavesXMLWellFormed(t *testing.T) {
	records, _ := marctest.Decode(t, marc21Bytes("a", "Bell\x07 and\x1b more"))
	var out bytes.Buffer
	var problems []marc.Problem
	w := marc.NewWriter(&out, marc.XML)
	w.OnProblem = func(p marc.Problem) { problems = append(problems, p) }
	if err := w.Write(records[0]); err != nil || w.Close() != nil {
		t.Fatal(err)
	}
	if err := xml.Unmarshal(out.Bytes(), new(struct{})); err != nil || !slices.Contains(marctest.Codes(problems), "control-byte") {
		t.Errorf("%v, %v", err, problems)
	}
}

func TestRealDoubleEncodingIsUndone(t *testing.T) {
	records, _ := marctest.Decode(t, testenv.ReadShared(t, "data/unimarc-bib/romania-books-double-encoded.mrc"))
	text := string(marctest.Encode(t, marc.XML, records...))
	if !strings.Contains(text, "Bucureşti") || strings.ContainsAny(text, "ÃÄÅ") {
		t.Error("the text is still garbled")
	}
}
