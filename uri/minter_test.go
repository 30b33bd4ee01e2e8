package uri

import (
	"bytes"
	"errors"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/testkit/testenv"
	"github.com/marclod/marclod/marc"
)

// record builds a record from "z|001 7|150 $aBoats": leader/06, after a u for
// UNIMARC, and then the fields.
func record(text string) *marc.Record {
	lines := strings.Split(text, "|")
	kind, unimarc := strings.CutPrefix(lines[0], "u")
	rec := &marc.Record{Leader: marc.Leader("00000n" + kind + "  a2200000n  4500"), Flavor: marc.MARC21}
	if unimarc {
		rec.Flavor = marc.UNIMARC
	}
	for _, line := range lines[1:] {
		tag, content, _ := strings.Cut(line, " ")
		if strings.HasPrefix(tag, "00") {
			rec.Fields = append(rec.Fields, marc.Field{Tag: tag, Value: content})
			continue
		}
		parts := strings.Split(content, "$")
		f := marc.NewField(tag, (parts[0] + "##")[:2])
		for _, part := range parts[1:] {
			if part != "" {
				f.Add(rune(part[0]), part[1:])
			}
		}
		rec.Fields = append(rec.Fields, f)
	}
	return rec
}

func minter(tb testing.TB, profile, base string) Minter {
	tb.Helper()
	if profile == "" {
		return Minter{Base: base}
	}
	p, err := LoadProfile(profile)
	if err != nil {
		tb.Fatal(err)
	}
	return Minter{Base: base, Profile: p}
}

const (
	lib = "https://lib.example/"
	rus = "http://www.rusmarc.ru/rdf/"
)

func TestRecord(t *testing.T) {
	for _, c := range []struct{ profile, base, record, want string }{
		{"", "", "a|001  b1 |010 $an 80145489", DefaultBase + "b1"},
		{"", "https://lib.example", `a|001 RU\é/1 %`, lib + "RU%5Cé%2F1%20%25"},
		{"", lib + "id#", "ua|001 1|003 http://www.sudoc.fr/1", lib + "id#1"},
		{"", lib, "z|001 1|010 $ash 85000411 ", lcsh + "sh85000411"},
		{"", "", "z|001 n  80145489", names + "n80145489"},
		{"", "", "z|001 D000001|003 DNLM", "http://id.nlm.nih.gov/mesh/D000001"},
		{"", "", "z|001 041254155|003 DE-101|035 $a(DE-101)041254155|035 $a(DE-588)4125415-6", "https://d-nb.info/gnd/4125415-6"},
		{"", "", "z|001 7|024 $a4125415-6$2gnd", DefaultBase + "7"},
		{"", "", "z|001 7|024 $ahttp://other.example/17$2uri", DefaultBase + "7"},
		{"", "", "z|024 $ahttp://viaf.org/viaf/1$2uri|024 $a" + lib + "p1$2uri", lib + "p1"},
		{"", "", "z|001 HUME28807|024 $a" + lib + "c28807$2uri", lib + "c28807"},
		{"", "", "z|001 Y9|024 $a" + lib + "yso/p1$2uri|040 $fyso/fin", lib + "yso/p1"},
		{"", "", "ux|001 1|003 https://www.idref.fr/026812304", "http://www.idref.fr/026812304"},
		{"", "", "ux|001 FRBNF119540110", ark + "cb11954011h"},
		{"lc", "", "z|001 1|010 $ash 85000411 ", lcsh + "sh85000411"},
		{"lc", lib, "z|001 1|010 $ash 85000411 ", lib + "sh85000411"},
		{"lc", "", "a|001 1|010 $a85000411", DefaultBase + "1"},
		{"bl", "", "z|010 $ash 85000411|150 $aAccounting$xLaw, early.", "http://bnb.data.bl.uk/id/concept/lcsh/AccountingLawearly"},
		{"bnf", "", "ux|001 1|009 http://catalogue.bnf.fr/ark:/12148/cb11954011h", ark + "cb11954011h"},
		{"dnb", "", "z|001 1|024 $a4125415-6$2gnd", "https://d-nb.info/gnd/4125415-6"},
		{"bne", "", "z|001 XX544630", "https://datos.bne.es/resource/XX544630"},
		{"libris", "", "z|001 154863", "http://libris.kb.se/auth/154863"},
		{"oszk", "", "z|001 7|150 $aElbeszéle\u0301s", "http://nektar.oszk.hu/auth/elbeszeles"},
		{"idref", "", "ux|001 026812304", "http://www.idref.fr/026812304"},
		{"rusmarc", "", `ux|001 RU\NLR\auth\7735604|200 $aК`, rus + "PersName/nlr7735604.rdf#person"},
		{"rusmarc", lib, `ux|001 RU\NLR\AUTH\66|250 $aЯ`, lib + "SubjectHead/nlr66.rdf#concept"},
		{"nlai", "", "ua|001 1213293", "http://nlai.ir/id/resource/1213293"},
		{"nlai", "", "ux|001 101|250 $aح", "http://nlai.ir/id/concept/101"},
		{"nlai", lib, "ux|001 101|250 $aح", lib + "101"},
		{"nlai", "", "z|001 1|010 $ash85000411", lcsh + "sh85000411"},
		{lib + "auth/n{001}", "", "z|001 1|010 $ash85000411", lib + "auth/n1"},
		{lib + "auth/n{001}", "urn:x:", "z|001 1", "urn:x:n1"},
		{"{010|lccn}", lib, "a|010 $a 85-2 /AC", lib + "85000002"},
		{"{heading|fold|slug|lower}", lib, "z|151 $aŁódź (Бой)", lib + "lodz-бой"},
	} {
		m, rec := minter(t, c.profile, c.base), record(c.record)
		if got := m.Record(rec); got != c.want {
			t.Errorf("%+v gave %s", c, got)
		}
		if got, ok := m.Own(rec); ok == strings.HasPrefix(c.want, DefaultBase) || ok && got != c.want {
			t.Errorf("%+v: Own gave %q, %v", c, got, ok)
		}
	}
}

func TestRecordWithoutNumber(t *testing.T) {
	m := Minter{Base: lib}
	rec, same := record("a|245 $aCafé"), record("a|245 $aCafe\u0301 ")
	same.Leader = "00099nam  2200037n  4500"
	if u := m.Record(rec); u != m.Record(same) || u == m.Record(record("a|245 $aCafe")) || !strings.HasPrefix(u, lib+"hash/") {
		t.Errorf("%s and %s", u, m.Record(same))
	}
	if u, ok := m.Own(rec); ok {
		t.Errorf("Own gave %s", u)
	}
}

func TestLink(t *testing.T) {
	for _, c := range []struct{ profile, record, want string }{
		{"", "a|650 #0$0(DNLM)D000001", "http://id.nlm.nih.gov/mesh/D000001"},
		{"", "a|650 #0$0shsh00000001", ""},
		{"", "a|003 X|100 $0(X)12", ""},
		{"", "a|650 #7$04074335-4$2gnd", "https://d-nb.info/gnd/4074335-4"},
		{"", "a|650 #7$012$2fast", ""},
		{"dnb", "a|003 DE-101|100 $0(DE-101)041254155", ""},
		{"libris", "a|100 $012", "http://libris.kb.se/auth/12"},
		{"libris", "a|100 $0(Other)12", ""},
		{"libris", "a|650 $0sh85000411", lcsh + "sh85000411"},
		{"libris", "a|773 $012", ""},
		{"", "z|001 t1|550 $0t 2", DefaultBase + "t%202"},
		{"", "z|001 t1|003 X|550 $0(X)t2", DefaultBase + "t2"},
		{"", "z|001 t1|003 X|550 $0(Y)t2", ""},
		{"", "z|001 t1|750 #7$0t2$2other", ""},
		{"", "z|001 t1|750 #0$0sh85086566", lcsh + "sh85086566"},
		{"", "z|001 1|010 $ash85000411|550 $02", ""},
		{"", "z|001 118540238|003 DE-101|035 $a(DE-588)118540238|550 $0(DE-101)041254155", ""},
		{"", "z|001 H28807|003 X|024 $a" + lib + "c28807$2uri|550 $0(X)H08282", lib + "c08282"},
		{"bl", "z|003 DLC|150 $aA|550 $wg$aFine arts$0(DLC)sh85000411", "http://bnb.data.bl.uk/id/concept/lcsh/Finearts"},
		{"", "ux|001 FRBNF119540110|550 $311898689", ark + "cb11898689q"},
		{"bnf", "ux|001 FRBNF119540110|550 $311898689", ark + "cb11898689q"},
		{"bnf", "ux|001 L1|550 $3L2", DefaultBase + "L2"},
		{"", "ua|001 FRBNF42632683000000X|700 $311898689", ark + "cb11898689q"},
		{"", "ua|001 L1|700 $3FRBNF11898689", ark + "cb11898689q"},
		{"", "ua|001 L1|700 $311898689", ""},
		{"", "ua|003 http://www.sudoc.fr/002821826|606 $2rameau$3026812304", "http://www.idref.fr/026812304"},
		{"", "ua|003 http://www.sudoc.fr/002821826|410 $0026812304", ""},
		{"", "ua|001 002821826|700 $3026812304", ""},
		{"", "ux|001 1|003 http://www.idref.fr/026994801|550 $3026812304", "http://www.idref.fr/026812304"},
		{"rusmarc", `ua|700 $3RU\NLR\AUTH\77`, rus + "PersName/nlr77.rdf#person"},
		{"rusmarc", `ua|461 $12001 $aT$1700 1$3RU\NLR\auth\77`, rus + "PersName/nlr77.rdf#person"},
		{"rusmarc", `ua|606 $3RU\NLR\AUTH\66`, rus + "SubjectHead/nlr66.rdf#concept"},
		{"rusmarc", `ua|606 $3RU\RSL\AUTH\66`, ""},
		{"nlai", "ux|001 1|250 $aح|500 $32", "http://nlai.ir/id/person/2"},
	} {
		rec := record(c.record)
		f := &rec.Fields[len(rec.Fields)-1]
		got, err := minter(t, c.profile, "").Link(rec, f, f.Get('0')+f.Get('3'))
		if got != c.want || errors.Is(err, ErrUnknownScheme) != (c.want == "") {
			t.Errorf("%+v gave %q, %v", c, got, err)
		}
	}
}

// Each $3 must lead to the URI that the record with that number gets.
func TestRealLinksReachTheirRecords(t *testing.T) {
	var records []*marc.Record
	for _, name := range []string{"unimarc-authority/bnf-agents-subjects-191.xml",
		"unimarc-authority/unimarc-lrm-works-expressions-103.xml", "unimarc-bib/unimarc-lrm-manifestations-60.xml"} {
		for rec, err := range marc.NewReader(bytes.NewReader(testenv.ReadShared(t, "data/"+name))).All() {
			if err != nil {
				t.Fatal(err)
			}
			records = append(records, rec.Clone())
		}
	}
	key := func(number string) string {
		number = strings.TrimSpace(number)
		if digits, ok := strings.CutPrefix(number, "FRBNF"); ok {
			return digits[:8]
		}
		return number
	}
	for _, profile := range []string{"", "bnf"} {
		m, uris, reached := minter(t, profile, ""), map[string]string{}, 0
		for _, rec := range records {
			uris[key(rec.ID())] = m.Record(rec)
		}
		for _, rec := range records {
			for f := range rec.All() {
				for number := range f.All('3') {
					want := uris[key(number)]
					if want == "" || rec.Kind() == marc.Bibliographic && strings.HasPrefix(want, DefaultBase) {
						continue
					}
					if got, err := m.Link(rec, f, number); got != want {
						t.Errorf("profile %q, %s $3 %s gave %q, %v; want %s", profile, rec.ID(), number, got, err, want)
					}
					reached++
				}
			}
		}
		if t.Logf("profile %q: %d links", profile, reached); reached < 300 {
			t.Errorf("only %d links", reached)
		}
	}
}

func TestEntityAndStem(t *testing.T) {
	for _, c := range []struct{ profile, base, want string }{
		{"", "", DefaultBase}, {"nlai", "", "http://nlai.ir/id/"}, {"nlai", lib + "?id=", lib + "?id="},
		{"lc", "", DefaultBase}, {"", "http://[::1]:80/a b", "http://[::1]:80/a%20b/"}, {"", "data", DefaultBase + "data/"},
	} {
		m := minter(t, c.profile, c.base)
		if got := m.Entity("place", "تهران 1/2"); m.Stem() != c.want || got != c.want+"place/تهران%201%2F2" {
			t.Errorf("%+v gave %s, %s", c, m.Stem(), got)
		}
		if bad := c.base == "data" || strings.Contains(c.base, " "); bad != (m.Validate() != nil) {
			t.Errorf("%+v: Validate gave %v", c, m.Validate())
		}
	}
}

func BenchmarkRecord(b *testing.B) {
	for name, c := range map[string][2]string{
		"bibliographic": {"", "a|001 014616392"}, "lccn": {"", "z|001 1|010 $ash 85000411"}, "profile": {"rusmarc", `ux|001 RU\NLR\AUTH\66|250 $aЯ`},
	} {
		m, rec := minter(b, c[0], lib), record(c[1])
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				m.Record(rec)
			}
		})
	}
}
