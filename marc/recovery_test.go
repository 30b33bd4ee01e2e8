package marc_test

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/google/go-cmp/cmp"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/marc"
)

func numbered(n int) *marc.Record {
	return marctest.Record(marctest.Book, fmt.Sprint("001 b", n), "245 10 $aKesä ja talvi$cAino Holm", "650 #0 $aZinc")
}

// outcome reads data, also a byte at a time, and gives the titles read and the problems.
func outcome(t *testing.T, data string) string {
	t.Helper()
	var results [2]string
	for i, in := range []io.Reader{strings.NewReader(data), iotest.OneByteReader(strings.NewReader(data))} {
		var words []string
		r := marc.NewReader(in)
		r.OnProblem = func(p marc.Problem) { words = append(words, p.Code) }
		for rec, err := range r.All() {
			if p, ok := errors.AsType[marc.Problem](err); ok {
				words = append(words, fmt.Sprintf("%s@%d", p.Code, p.Record))
			} else if err != nil {
				words = append(words, err.Error())
			} else if want := marctest.Lines(numbered(0))[1:]; cmp.Equal(want, marctest.Lines(rec)[1:]) {
				words = append(words, rec.ID())
			} else {
				words = append(words, strings.Join(marctest.Lines(rec), "|"))
			}
		}
		if results[i] = strings.Join(words, " "); len(data) > 1<<20 {
			return results[0]
		}
	}
	if results[0] != results[1] {
		t.Errorf("read whole: %s\nby the byte: %s", results[0], results[1])
	}
	return results[0]
}

func TestISO2709Recovery(t *testing.T) {
	iso := func(n int) string { return string(marctest.Encode(t, marc.ISO2709, numbered(n))) }
	second := iso(2)
	for _, c := range []struct{ name, damaged, want string }{
		{"length too small", "00050" + second[5:], "bad-length b2"},
		{"length covers the next record", fmt.Sprintf("%05d", 2*len(second)) + second[5:], "bad-length b2"},
		{"length not a number", "?????" + second[5:], "bad-length b2"},
		{"lengths in characters", strings.Replace(second, "2450030", "2450029", 1), "bad-directory b2"},
		{"short leader", second[:19] + second[20:], "bad-length bad-leader b2"},
		{"no record terminator", second[:len(second)-1], "bad-length b2"},
		{"no last field terminator", second[:len(second)-2] + "\x1d", "bad-directory bad-length b2"},
		{"line ends and padding", "\r\n\x00\x00  " + second, "padding b2"},
		{"junk between", "<<<junk>>>" + second, "unreadable@2 b2"},
		{"cut in the data", second[:len(second)-15], "cut-record@2"},
		{"cut in the directory", second[:40], "cut-record@2"},
		{"a field lost", strings.Replace(second, "\x1e 0\x1faZinc", "", 1), "bad-directory bad-length 001 b2|245 10 $aKesä ja talvi$cAino Holm"},
		{"most fields lost", strings.Split(second, "10\x1fa")[0] + "\x1d", "bad-directory@2"},
		{"over the limit", second[:70] + strings.Repeat("x", 17<<20) + "\x1e\x1d", "over-limit@2"},
	} {
		if got := outcome(t, iso(1)+c.damaged+iso(3)); got != "b1 "+c.want+" b3" {
			t.Errorf("%s: %.200s", c.name, got)
		}
	}
}

// Wherever it falls, one terminator too many costs no field and puts none under another tag.
func TestStrayFieldTerminator(t *testing.T) {
	fields := []string{"001 b1", "245 10 $aKesä ja talvi$cAino Holm", "650 #0 $aZinc", "651 #0 $aOslo", "700 1# $aЛинд"}
	for count := 3; count <= len(fields); count++ {
		data := string(marctest.Encode(t, marc.ISO2709, marctest.Record(marctest.Book, fields[:count]...)))
		for at := 24; at < len(data)-1; at++ {
			r := marc.NewReader(strings.NewReader(data[:at] + "\x1e" + data[at:]))
			reported := false
			r.OnProblem = func(p marc.Problem) { reported = reported || p.Code == "bad-directory" }
			rec, err := r.Read()
			if err != nil || !reported || !cmp.Equal(fields[:count], marctest.Lines(rec)) {
				t.Errorf("after %q: %v, %v", data[:at], rec, err)
			}
		}
	}
}

func TestOnlyCertainFieldsAreKept(t *testing.T) {
	data := string(marctest.Encode(t, marc.ISO2709, marctest.Record(marctest.Book,
		"001 b1", "100 1# $aHolm, A.", "245 10 $aTalvi", "650 #0 $aZinc", "651 #0 $aOslo", "700 1# $aLind, Per", "999 ## $aE0$amain")))
	for _, c := range []struct{ old, damaged, tags, says string }{
		{"E0", "E0\x1e  ", "001 100 245 650 651 700", `"999" cannot be matched to their data; dropped: "  $aE0 |   $amain"`},
		{"Talvi\x1e 0\x1faZinc\x1e 0\x1faOs", "Talvet\x1e 0\x1faZink.\x1e 0\x1faO\x1es", "001 100 245 650 651 700 999", "a stray"},
		{"Talvi", "Tal\x1evi ja kesä", "001 100 650 651 700 999", `"245" cannot be matched`},
		{"Talvi", "Talvi\x1e  \x1faUnlisted", "001 100 245 650 651 700 999", `in no field of the directory; dropped: "  $aUnlisted"`},
		{" 0\x1faZinc\x1e", "", "001 100 245 700 999", `"650, 651" cannot be matched`},
	} {
		var said []string
		r := marc.NewReader(strings.NewReader(strings.Replace(data, c.old, c.damaged, 1)))
		r.OnProblem = func(p marc.Problem) { said = append(said, p.Message) }
		rec, err := r.Read()
		if err != nil {
			t.Fatalf("%q: %v", c.damaged, err)
		}
		var tags []string
		for f := range rec.All() {
			tags = append(tags, f.Tag)
		}
		if strings.Join(tags, " ") != c.tags || !strings.Contains(strings.Join(said, "\n"), c.says) {
			t.Errorf("%q: %v, %q", c.damaged, tags, said)
		}
	}
}

func xmlRecord(tb testing.TB, n int) string {
	data := string(marctest.Encode(tb, marc.XML, numbered(n)))
	return data[strings.Index(data, "<record>"):strings.Index(data, "\n</collection>")]
}

func TestXMLRecovery(t *testing.T) {
	second := xmlRecord(t, 2)
	with := func(old, replacement string) string { return strings.Replace(second, old, replacement, 1) }
	title := func(s string) string { return "001 b2|245 10 $a" + s + "$cAino Holm|650 #0 $aZinc" }
	for _, c := range []struct{ name, damaged, want string }{
		{"prefix", strings.NewReplacer("</", "</m:", "<", "<m:").Replace(second), "b2"},
		{"attributes", with("<record>", "<record\n note='a > b' >"), "b2"},
		{"comment", with("ja", "<!-- </record> -->j<![CDATA[a]]><?pi?>"), "b2"},
		{"references", with("ä", "&#xE4;"), "b2"},
		{"entity", with("Kesä ja talvi", "&xxe; R&D"), "bad-xml bad-xml " + title("&xxe; R&D")},
		{"bare <", with("Kesä ja talvi", "<1990> <i>x</i>"), "bad-xml bad-xml bad-xml " + title("<1990> <i>x</i>")},
		{"control byte", with("Kesä ja talvi", "a\x01"), "control-byte " + title("a\x01")},
		{"no end of subfield", with("</subfield>", ""), "bad-xml b2"},
		{"no end of field", with("</datafield>", ""), "bad-xml b2"},
		{"no leader", with("<leader>"+marctest.Book+"</leader>", ""), "bad-leader b2"},
		{"cut", second[:200], "cut-record@2"},
		{"empty", "<record></record>", "empty-record@2"},
		{"too deep", with("</leader>", "</leader>"+strings.Repeat("<a>", 300)), "over-limit@2"},
		{"over the limit", with("Zinc", strings.Repeat("x", 40<<20)), "over-limit@2"},
		{"embedded fields", `<rec><lab>00000nam0 2200000   450 </lab><df t="410" i1=" " i2="0"><s1><cf t="001">7</cf></s1><s1><df t="200" i1="1" i2=" "><sf c="a">Set</sf></df></s1></df></rec>`,
			"410 #0 $10017$12001 $aSet"},
	} {
		doctype := `<?xml version="1.0"?><!DOCTYPE collection [<!ENTITY xxe SYSTEM "secret.txt">]>`
		if got := outcome(t, doctype+"<collection>"+xmlRecord(t, 1)+c.damaged+xmlRecord(t, 3)+"</collection>"); got != "b1 "+c.want+" b3" {
			t.Errorf("%s: %.200s", c.name, got)
		}
	}
}

func TestXMLDocuments(t *testing.T) {
	first := xmlRecord(t, 1)
	escaped := strings.NewReplacer("<", "&lt;").Replace(first)
	for _, c := range []struct{ data, want string }{
		{"<collection/>", ""},
		{"<collection> < " + first + "</collection>", "b1"},
		{"<collection>" + first, "b1 cut-record@2"},
		{`<?xml version="1.0" encoding="ISO-8859-1"?>` + strings.Replace(first, "ä", "\xe4", 1), "b1"},
		{`<OAI-PMH><record><header status="deleted"/></record><record><header/><metadata>` + first + `</metadata></record></OAI-PMH>`, "service-message b1"},
		{`<?xml version="1.0" encoding="Shift_JIS"?>` + strings.Replace(first, "Kesä ja talvi", "\x84\x47\x84\x79\x84\x7d\x84\x70", 1),
			"001 b1|245 10 $aЖима$cAino Holm|650 #0 $aZinc"},
		{`<OAI-PMH><error code="noRecordsMatch">None</error></OAI-PMH>`, "service-message"},
		{`<OAI-PMH><record><metadata><dc/></metadata></record></OAI-PMH>`, "not MARC: the reply holds records in another schema; ask the service for MARCXML"},
		{`<searchRetrieveResponse><recordData>` + escaped + `</recordData><recordData><![CDATA[` + first + `]]></recordData></searchRetrieveResponse>`, "b1 b1"},
		{`<collection><book><record>1</record></book></collection>`, `not MARC: it is XML or HTML ("<collection>") with no MARC records in it`},
		{strings.Repeat("<a>", 300) + first, "XML elements are nested deeper than the limit of 256"},
	} {
		if got := outcome(t, c.data); got != c.want {
			t.Errorf("%.60s: %s", c.data, got)
		}
	}
}

func TestFlavorAndKind(t *testing.T) {
	for _, c := range []struct {
		leader string
		fields []string
		want   string
	}{
		{"00000nx  a22000001n 4500", []string{"004 b1", "852 0# $bMain"}, "MARC 21 holdings"},
		{"00000nx  a2200000   4500", []string{"200 #1 $aHolm$bAino"}, "UNIMARC authority"},
		{"00000ny  j2200000   4500", []string{"250 ## $aZinc"}, "UNIMARC authority"},
		{"00000nz  a2200000n  4500", []string{"100 1# $aHolm, Aino", "260 ## $isee"}, "MARC 21 authority"},
		{"00000nam a2200000   4500", []string{"008 240115", "100 ## $a20090101d2007    u  y0rusy50      ba", "200 1# $aЗима"}, "UNIMARC bibliographic"},
		{"00000nam  2200000   450 ", []string{"100 1# $aHolm, Aino", "245 10 $aTalvi"}, "MARC 21 bibliographic"},
		{"00000nw  a2200000n  4500", []string{"153 ## $a797.1"}, "MARC 21 classification"},
		{"00000c0 ap22000272  45  ", []string{"100 ## $w.0..b.fin.$aHolm$mAino"}, "INTERMARC authority"},
	} {
		rec := marctest.Record(c.leader, c.fields...)
		rec.Flavor = 0
		records, _ := marctest.Decode(t, marctest.Encode(t, marc.XML, rec))
		if got := fmt.Sprint(records[0].Flavor, " ", records[0].Kind()); got != c.want {
			t.Errorf("%q: %s", c.fields, got)
		}
	}
}

// Ten times the input must take ten times as long: compare the MB/s of each pair.
func BenchmarkScaling(b *testing.B) {
	iso, xml := marctest.Encode(b, marc.ISO2709, numbered(1)), []byte(xmlRecord(b, 1))
	for _, c := range []struct {
		name string
		unit []byte
	}{
		{"clean", iso},
		{"wrong-lengths", append([]byte("99999"), iso[5:]...)},
		{"no-terminators", iso[:len(iso)-1]},
		{"digits", append(bytes.Clone(iso), bytes.Repeat([]byte("00000nam a2299985   4500"), 20)...)},
		{"clean-xml", xml},
		{"unclosed-xml", xml[:200]},
		{"unclosed-comments", append(bytes.Clone(xml[:200]), "<!--"...)},
	} {
		for _, size := range []int{4 << 20, 40 << 20} {
			data := bytes.Repeat(c.unit, size/len(c.unit))
			b.Run(fmt.Sprintf("%s/%dMB", c.name, size>>20), func(b *testing.B) {
				b.SetBytes(int64(len(data)))
				for b.Loop() {
					for _, err := range marc.NewReader(bytes.NewReader(data)).All() {
						if errors.Is(err, marc.ErrNotMARC) {
							b.Fatal(err)
						}
					}
				}
			})
		}
	}
}
