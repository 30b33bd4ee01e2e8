package marc_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/marc"
)

// export is one record in a system's layout, and what is read from it.
type export struct {
	format               marc.Format
	text, leader, fields string
}

const russianTitle = "Повесть о северной гавани и зимнем пароме"

var (
	symphonyExport = export{
		marc.Lines,
		"*** DOCUMENT BOUNDARY ***\nFORM=MARC\n.000. |ajmIi0c a\n.1003. |a7\n.007. |asd|f\n" +
			".100. 1 |aHolm|?UNAUTHORIZED\n.245. |0|aKesä :|bruno\n.650.  0|aCats\n",
		"00000cjm a2200000Ii 4500",
		"001 7 / 007 sd|f / 100 1# $aHolm$?UNAUTHORIZED / 245 |0 $aKesä :$bruno / 650 #0 $aCats",
	}
	irbisExport = export{
		marc.Lines,
		"#920: ASP\n#10: ^A5-00\n#200: ^A" + russianTitle + "^eроман\n#903: 84/Х\n*****\n",
		"00000naa  2200000   450 ",
		"001 84/Х / 920 ## $aASP / 010 ## $a5-00 / 200 ## $a" + russianTitle + "$eроман / 903 ## $a84/Х",
	}
	connexionExport = export{
		marc.Lines,
		"OCLC 91  No holdings in XXX\nVisual Materials\tRec stat\tn\tEntered 20190312\tReplaced 20200101\n" +
			"Type\tg\tELvl\tK\tSrce\td\tAudn\t\tCtrl\t\tLang\tfin\nBLvl\tm\tForm\to\tTime\t090\tCtry\tfi\n" +
			"Desc\ti\tTMat\tv\tDtSt\tp\tDates\t2019 ,\t1987\n" +
			"040  XXX ǂb eng\n24500Kesä : ǂb runo\n500  12 maps.\n650 0Cats\n",
		"00000ngm a2200000Ki 4500",
		"001 91 / 003 OCoLC / 005 20200101000000.0 / 008 190312p20191987fi 090        o   v fin d / " +
			"040 ## $aXXX$beng / 245 00 $aKesä :$bruno / 500 ## $a12 maps. / 650 #0 $aCats",
	}
	connexionAuthority = export{
		marc.Lines,
		"ARN: 55\nRec stat: c  Entered: 19800101\nType: z  Enc lvl: n  Source: c  Name use: a  Subj use: b\n" +
			"Name: a  Subj: n  Rules: z\n1001 Holm, Aino, ǂd 1950-\n670  Kesä\n",
		"00000cz  a2200000n  4500",
		"001 55 / 008 800101    zn  ab                a      c / 100 1# $aHolm, Aino,$d1950- / 670 ## $aKesä",
	}
	sierraExport = export{
		marc.JSON,
		`{"id":"1000001","lang":{"id":"fin"},"varFields":[` + "\n" +
			`{"fieldTag":"t","marcTag":"245","ind1":"1","ind2":"0","content":null,` +
			`"subfields":[{"tag":"a","content":"Kesä ]}"}]},` +
			`{"fieldTag":"y","marcTag":"007","ind1":" ","ind2":" ","content":"ta","subfields":null},` +
			`{"marcTag":"500","content":"|aOne|5two"},` +
			`{"fieldTag":"_","marcTag":null,"content":"` + marctest.Book + `"}]}` + "\n",
		marctest.Book,
		"001 1000001 / 245 10 $aKesä ]} / 007 ta / 500 ## $aOne$5two / 907 ## $a.b1000001x",
	}
	catmanduExport = export{
		marc.JSON,
		`{"record":[["LDR",null,null,"_","` + marctest.Book + `"],["FMT"," "," ","_","BK"],` +
			`["245","1",null,"_","","a","Kesä","b","runo"]],"_id":7}` + "\n",
		marctest.Book,
		"001 7 / FMT BK / 245 1# $aKesä$bruno",
	}
	almaExport = export{
		marc.JSON,
		`{"mms_id":"99","title":"<i>No record is in this string</i>","anies":["<?xml version=\"1.0\" ` +
			`encoding=\"UTF-16\"?>\u003crecord><leader>` + marctest.Book + `<\/leader><datafield tag=\"245\" ` +
			`ind1=\"1\" ind2=\"0\"><subfield code=\"a\">Kesä</subfield></datafield></record>"]}` + "\n",
		marctest.Book,
		"001 99 / 245 10 $aKesä",
	}
	solrExport = export{
		marc.JSON,
		`{"id":"s1","fullrecord":"00048nam a2200037 i 4500245001000000#30;10#31;aKes\u00e4#30;#29;"}` + "\n",
		"00048nam a2200037 i 4500",
		"001 s1 / 245 10 $aKesä",
	}
	oaiMARCExport = export{
		marc.XML,
		`<present><record><doc_number>000000007</doc_number><metadata><oai_marc>` + "\n" +
			`<fixfield id="LDR">-----nam-a22------a-4500</fixfield><fixfield id="007">cr-cn-</fixfield>` +
			`<varfield id="505" i1="0" i2=" "><subfield label="a">Kesä --^</subfield></varfield>` +
			`<varfield id="505" i1="0" i2=" "><subfield label="9">^^</subfield><subfield label="a">A-B</subfield>` +
			`</varfield></oai_marc></metadata></record></present>` + "\n",
		"     nam a22      a 4500",
		"001 000000007 / 007 cr cn  / 505 0# $aKesä -- A-B",
	}
	turboExport = export{
		marc.XML,
		`<t:r xmlns:t="http://www.indexdata.com/turbomarc">` + "\n<t:l>" + marctest.Book + `</t:l><t:c001>7</t:c001>` +
			`<t:d245 i1="1" i2="0"><t:sa>Kesä or r</t:sa><t:s1>x</t:s1><t:sf>z</t:sf>` +
			`<t:s code="?">y</t:s></t:d245></t:r>` + "\n",
		marctest.Book,
		"001 7 / 245 10 $aKesä or r$1x$fz$?y",
	}
	exports = []export{
		symphonyExport, irbisExport, connexionExport, connexionAuthority, sierraExport, catmanduExport, almaExport,
		solrExport, oaiMARCExport, turboExport,
	}
)

func (e export) want(copies int) string {
	return strings.Join(slices.Repeat([]string{e.fields}, copies), " // ")
}

func encoded(t *testing.T, set encoding.Encoding, text string) string {
	t.Helper()
	text, err := set.NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	return text
}

func TestExportsHoweverSaved(t *testing.T) {
	for _, e := range exports {
		for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
			text := strings.ReplaceAll(e.text+e.text, "\n", lineEnd)
			checkText(t, text, e.want(2))
			checkText(t, "\ufeff"+text, e.want(2))
			checkText(t, encoded(t, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), text), e.want(2))
		}
		for _, given := range []marc.Format{0, e.format} {
			r := marc.NewReader(strings.NewReader(e.text))
			r.Format = given
			if rec, err := r.Read(); err != nil || string(rec.Leader) != e.leader || r.Format != e.format {
				t.Errorf("%.40q as %v: read %q as %v: %v", e.text, given, rec, r.Format, err)
			}
		}
	}
	checkText(t, encoded(t, charmap.Windows1251, irbisExport.text), irbisExport.want(1))
	checkText(t, encoded(t, charmap.CodePage866, irbisExport.text), irbisExport.want(1))
	// So few letters fit other code pages too.
	const short = "#200: ^AЗимний паром^Eроман^FА. Холм\n#210: ^AМ.^CБерег\n#700: ^AХолм^BА.^GАйно\n"
	for _, set := range []encoding.Encoding{charmap.Windows1251, charmap.CodePage866} {
		records, _ := marctest.Decode(t, []byte(encoded(t, set, short)))
		if len(records) != 1 || records[0].Get("200", 'a') != "Зимний паром" {
			t.Errorf("%v: %v", set, records)
		}
	}
}

func TestVendorJSONEnvelopes(t *testing.T) {
	for _, e := range []export{sierraExport, catmanduExport, almaExport, solrExport} {
		for _, layout := range []string{
			"[R,R]", `{"id":"page","total":2,"entries":[R,R]}`, `{"records":{"1":R,"2":R},"items":[{"htid":"x"}]}`,
			`{"response":{"docs":[R]}}{"response":{"docs":[R]}}{"response":{"docs":[]}}`,
		} {
			checkText(t, strings.ReplaceAll(layout, "R", e.text), e.want(2))
		}
		checkText(t, `{"entries":[{"id":"1","deleted":true},`+e.text+`,{"id":"2"}]}`, e.want(1),
			"service-message", "not-marc")
		checkText(t, `{"entries":[`+e.text+",", e.want(1), "cut-record")
	}
}

func TestRecordsOfEveryFormInAString(t *testing.T) {
	first, second := marctest.Record(marctest.Book, "001 a"), marctest.Record(marctest.Book, "245 10 $aÉté")
	for _, format := range []marc.Format{marc.ISO2709, marc.XML, marc.JSON} {
		quoted, err := json.Marshal(string(marctest.Encode(t, format, first, second)))
		if err != nil {
			t.Fatal(err)
		}
		checkText(t, `{"id":"of neither","marc":`+string(quoted)+"}", "001 a // 245 10 $aÉté")
	}
}

func TestBrokenVendorRecordHidesNoOther(t *testing.T) {
	for _, e := range []export{sierraExport, catmanduExport, almaExport, solrExport} {
		line := strings.ReplaceAll(e.text, "\n", "")
		for at := 1; at < len(line); at++ {
			for _, broken := range []string{line[:at], line[:at] + line[at+1:]} {
				records, problems := marctest.Decode(t, []byte(line+"\n"+broken+"\n"+line))
				n := len(records)
				lastIsWhole := n >= 2 && strings.Join(marctest.Lines(records[n-1]), " / ") == e.fields
				if !lastIsWhole || n == 2 && len(problems) == 0 {
					t.Errorf("%q: records %v, problems %v", broken, records, problems)
				}
			}
		}
	}
}

func TestWhatMARCCannotHoldIsReported(t *testing.T) {
	checkText(t, "#200: ^AOne\n#1119: guid\n*****\n", "200 ## $aOne", "bad-tag")
	checkText(t, ".245. 00|aOne\n.ITEM_ID. |a3\n", "245 00 $aOne", "bad-tag")
	fixed := strings.Repeat("|", 40)
	checkText(t, `{"varFields":[{"fieldTag":"b","content":"barcode"},{"marcTag":"008","content":"`+fixed+`nam a "}]}`,
		"008 "+fixed, "bad-json", "bad-field")
	checkText(t, `{"record":[["245","0","0","a","One","b"]]}`, "245 00 $aOne", "bad-field")
}

func TestSierrasMARCMember(t *testing.T) {
	checkText(t, `{"marc":{"leader":"`+marctest.Book+`","fields":[{"tag":"001","value":"7","data":null},`+
		`{"tag":"245","data":{"ind1":"1","ind2":"0","subfields":[{"code":"a","data":"One"}]}}]}}`,
		"001 7 / 245 10 $aOne")
}

func TestLookalikesOfExportsAreNotMARC(t *testing.T) {
	for _, text := range []string{
		"*** DOCUMENT BOUNDARY ***\nFORM=LDUSER\n.USER_ID.   |a12\n",
		"#1: Buy milk\n#2: Go home\n",
		`{"record":[["name","age"]],"html":"<b>bold</b>"}`,
		"<poem><l>A line</l></poem>",
	} {
		if _, err := marc.NewReader(strings.NewReader(text)).Read(); !errors.Is(err, marc.ErrNotMARC) {
			t.Errorf("%q: %v", text, err)
		}
	}
}

// isisRecord writes fields, each a tag and its content, as CDS/ISIS does.
func isisRecord(terminator, lineEnd string, fields ...string) string {
	var directory, body string
	for _, f := range fields {
		directory += fmt.Sprintf("%s%04d%05d", f[:3], len(f)-2, len(body))
		body += f[3:] + terminator
	}
	base := 24 + len(directory) + 1
	end := strings.Replace(terminator, "\x1e", "\x1d", 1)
	record := fmt.Sprintf("%05d0000000%05d0004500", base+len(body)+1, base) + directory + terminator + body + end
	var lines strings.Builder
	for line := range slices.Chunk([]byte(record), 80) {
		lines.WriteString(string(line) + lineEnd)
	}
	return lines.String()
}

func TestISIS(t *testing.T) {
	const want = "001 7 / 200 1# $a" + russianTitle + "$eC# / 300 ## $aNote$bmore"
	for _, set := range []encoding.Encoding{unicode.UTF8, charmap.Windows1251, charmap.CodePage866} {
		for _, terminator := range []string{"#", "\x1e"} {
			for _, lineEnd := range []string{"", "\n", "\r\n", "\r"} {
				title := "2001 ^A" + encoded(t, set, russianTitle) + "^EC#"
				one := isisRecord(terminator, lineEnd, "0017", title, "300Note^bmore")
				checkText(t, one+one, want+" // "+want)
				checkText(t, one+one[:80+len(lineEnd)]+"\n"+one, want+" // "+want, "cut-record")
			}
		}
	}
	checkText(t, strings.Replace(isisRecord("#", "\n", "245Kesa", "500Note"), "Kesa", "Kesä", 1),
		"245 ## $aKesä / 500 ## $aNote", "bad-directory")
	checkText(t, strings.Replace(isisRecord("#", "\n", "24510^aOne"), "0000000", "nam  22", 1), "245 10 $aOne")
	long := strings.Repeat("word ", 30) + "end"
	checkText(t, isisRecord("#", "  \n", "500"+long), "500 ## $a"+long)
}

func TestAlephsSplitFieldsAreRejoined(t *testing.T) {
	checkText(t, `000000001 1001  L $$aHolm
000000001 1001  L $$9^$$d1950-
000000001 5050  L $$aOne --^
000000001 5050  L $$9^^$$aTw
000000001 5050  L $$9^^$$ao$$tThree
000000001 5050  L $$9^$$tFour
000000001 5050  L $$9own$$aFive
000000001 520   L $$9^^$$aOrphan
`, "001 000000001 / 100 1# $aHolm$d1950- / 505 0# $aOne -- Two$tThree$tFour / "+
		"505 0# $9own$aFive / 520 ## $9^^$aOrphan")
}

func TestWrappedURIs(t *testing.T) {
	for wrapped, want := range map[string]string{
		"$uhttp://x.example/ab\n  cd$zNote":     "$uhttp://x.example/abcd$zNote",
		"$0(uri) http://x.example/ \n  n1":      "$0(uri) http://x.example/n1",
		"$uhttp://x.example/\n  Full text":      "$uhttp://x.example/ Full text",
		"$aSee http://x.example/a-\n  b today":  "$aSee http://x.example/a-b today",
		"$aSee http://x.example/\n  a.pdf now":  "$aSee http://x.example/a.pdf now",
		"$aSee http://x.example/\n  for more":   "$aSee http://x.example/ for more",
		"$ahttp://x.example/\n  http://y.test/": "$ahttp://x.example/ http://y.test/",
	} {
		checkText(t, "245 00 $aOne\n856 40 "+wrapped+"\n", "245 00 $aOne / 856 40 "+want, "bad-line")
	}
}

func FuzzSymphony(f *testing.F) { fuzzReader(f, marc.Lines, symphonyExport.text+"wrapped\n") }

func FuzzIRBIS(f *testing.F) { fuzzReader(f, marc.Lines, irbisExport.text) }

func FuzzConnexion(f *testing.F) {
	fuzzReader(f, marc.Lines, connexionExport.text, connexionAuthority.text)
}

func FuzzISIS(f *testing.F) {
	fuzzReader(f, marc.ISO2709, isisRecord("#", "\r\n", "0017", "24510^aOne"), isisRecord("\x1e", "", "024Two^b\x82"))
}

func FuzzVendorJSON(f *testing.F) {
	fuzzReader(f, marc.JSON, sierraExport.text, catmanduExport.text, almaExport.text, `{"docs":[`+solrExport.text+"]}")
}

func FuzzVendorXML(f *testing.F) { fuzzReader(f, marc.XML, oaiMARCExport.text, turboExport.text) }
