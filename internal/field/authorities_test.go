package field_test

import (
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/testkit/marctest"
)

func TestWhatTheCodesSayOfAnAuthority(t *testing.T) {
	const (
		marc21, unimarc = marctest.Authority, marctest.UNIMARCAuthority
		classification  = "00000nw  a2200000n  4500"
		topic, person   = "|150 ## $aZinc", "|100 1# $aHolm, Aino"
	)
	type is = field.Authority
	for _, c := range []struct {
		leader, fields string
		want           is
	}{
		{marc21, coded008(9, "a a") + topic, is{IsEstablishedTopic: true, Vocabulary: "lcsh"}},
		{marc21, coded008(9, "a z") + "|040 ## $fyso" + topic, is{IsEstablishedTopic: true, Vocabulary: "yso"}},
		{marc21, coded008(33, "c") + topic, is{}},
		{marc21, coded008(9, "b") + topic, is{IsReference: true}},
		{marc21, coded008(9, "e") + topic, is{IsNodeLabel: true}},
		{marc21, coded008(9, "d c") + "|180 ## $xtoxicity", is{IsSubdivision: true, Vocabulary: "mesh"}},
		{marc21, coded008(9, "a a  a") + person, is{Vocabulary: "naf"}},
		{marc21, coded008(9, "a a  b") + "|100 3# $aHolm family", is{Vocabulary: "lcsh"}},
		{marc21, coded008(32, "b") + person, is{IsUndifferentiated: true}},
		{"00000dz  a2200000n  4500", person[1:], is{IsWithdrawn: true}},
		{classification, coded008(8, "d") + "|153 ## $a546", is{IsWithdrawn: true}},
		{classification, coded008(8, "a") + "|153 ## $a546", is{}},
		{unimarc, "100 ## $a20200102a|152 ## $bLC|250 ## $aZinc", is{IsEstablishedTopic: true, Vocabulary: "lcsh"}},
		{unimarc, "100 ## $a20200102c|250 ## $aZinc", is{}},
		{unimarc, "106 ## $a020|250 ## $aHistoire", is{IsSubdivision: true}},
		{unimarc, "120 ## $aab|200 #1 $aHolm", is{IsUndifferentiated: true}},
		{"00000ny  j2200000   45  ", "250 ## $aZinc", is{IsReference: true}},
	} {
		got := field.AuthorityOf(marctest.Record(c.leader, strings.Split(c.fields, "|")...))
		if strings.Contains(c.fields, "200102") {
			c.want.Entered = field.Date{Text: "20200102", ISO: "2020-01-02"}
		}
		check(t, c.fields, got, c.want)
	}
}

func TestOnlyATopicHeadsAHierarchy(t *testing.T) {
	for leader, lines := range map[string]map[string]bool{
		marctest.Authority: {
			"150 ## $aZinc": false, "155 ## $aMaps": false, "150 ## $aZinc$xHistory": true, "100 1# $aHolm": true,
			"130 #0 $aTalvi": true, "180 ## $xHistory": true,
		},
		marctest.UNIMARCAuthority: {"250 ## $aZinc": false, "250 ## $aZinc$yOulu": true, "200 #1 $aHolm": true},
	} {
		for line, want := range lines {
			rec := marctest.Record(leader, line)
			check(t, line, field.StandsAlone(rec, field.AuthorityOf(rec)), want)
		}
	}
}

func TestSuccessors(t *testing.T) {
	for leader, line := range map[string]string{
		marctest.Authority:        "682 ## $iReplaced by$aZinc$iand$aTin",
		marctest.UNIMARCAuthority: "835 ## $aRemplacé par$bZinc$bTin",
	} {
		check(t, line, field.Successors(marctest.Record(leader, line)), []string{"Zinc", "Tin"})
	}
}

func checkAgentLives(t *testing.T, leader, heading string, cases []lifeCase) {
	t.Helper()
	for _, c := range cases {
		r := read(leader, append(strings.Split(c.dates, "|"), heading)...)
		life := r.AgentLife(r.Name(last(r)))
		check(t, c.dates, []string{show(life.Birth), show(life.Death)}, []string{c.birth, c.death})
	}
}

func TestCodedLifeInMARC21(t *testing.T) {
	checkAgentLives(t, marctest.Authority, "100 1# $aHolm, Aino,$d1853-1921", []lifeCase{
		{"001 a1", "1853", "1921"},
		{"548 ## $a1853-1921$4datw", "", ""},
		{"046 ## $f18530507$g192112", "1853-05-07", "1921-12"},
		{"046 ## $f1853-05-07$2edtf|046 ## $g1921-12-30$2edtf", "1853-05-07", "1921-12-30"},
		{"046 ## $f1853?$2edtf", "<1853?>", "1921"},
		{"046 ## $s1880$t1900", "1853", "1921"},
		{"548 ## $a1853-1921$4datl|548 ## $a07.05.1853-30.12.1921$4datx", "1853-05-07", "1921-12-30"},
		{"548 ## $a07.05.1853-30.12.1921$4datx|548 ## $a1853-1921$4datl", "1853-05-07", "1921-12-30"},
		{"548 ## $aXX.05.1853-XX.XX.1921$4datx", "1853-05", "1921"},
		{"548 ## $aXX.XX.XXXX-30.12.1921$4datx", "1853", "1921-12-30"},
		{"548 ## $aXX.XX.185X-$4datx", "<XX.XX.185X>", "1921"},
		{"548 ## $a?-1921$4datx", "1853", "1921"},
		{"548 ## $a1880-1900$4datw", "1853", "1921"},
	})
	checkAgentLives(t, marctest.Authority, "110 2# $aKide", []lifeCase{
		{"046 ## $q1853$r1921", "1853", "1921"},
		{"046 ## $s1853", "1853", ""},
		{"548 ## $a07.05.1853-1921$4datb", "1853-05-07", "1921"},
	})
}

func TestCodedLifeInUNIMARC(t *testing.T) {
	checkAgentLives(t, marctest.UNIMARCAuthority, "200 #1 $aHolm$bAino", []lifeCase{
		{"103 ## $a 18530507  19211230 ", "1853-05-07", "1921-12-30"},
		{"103 ## $a#18530507#$b#1921#####", "1853-05-07", "1921"},
		{"103 ## $a18530507$b192112XX", "1853-05-07", "1921-12"},
		{"103 ## $a18530000$b19211200", "1853", "1921-12"},
		{"103 ## $a 1853    ? 1921     ", "<1853?>", "1921"},
		{"103 ## $a 19..      ....     ", "<19..>", ""},
		{"103 ## $a 185.      192     ?", "<185.>", "<192?>"},
		{"103 ## $a-0431     -0352     ", "<-0431>", "<-0352>"},
		{"100 ## $a20200102apery50|103 ## $a13120507", "<13120507>", ""},
	})
}

func TestMainDate(t *testing.T) {
	for coded, want := range map[string]string{
		"d1873     ": "1873", "#1873#####": "1873", " 18730507 ": "1873",
		"d1873    ?": "", "c0431     ": "", "-0431     ": "", "d18       ": "", "d187      ": "", "": "",
	} {
		r := read(marctest.UNIMARCAuthority, "104 ## $a"+coded)
		check(t, coded, r.MainDate(last(r)).ISO, want)
	}
}

func TestGender(t *testing.T) {
	for line, want := range map[string]string{
		"120 ## $aaa": "female", "120 ## $aba": "male", "120 ## $aua": "",
		"375 ## $a1$2iso5218": "male", "375 ## $a2$2iso5218": "female", "375 ## $aagender": "",
	} {
		check(t, line, field.Gender(parse(line)), want)
	}
}

func TestTracings(t *testing.T) {
	for leader, lines := range map[string]map[string]field.Tracing{
		marctest.Authority: {
			"$wg": field.Broader, "$whnnn": field.Narrower, "$wa": field.Related, "": field.Related,
			"$4obal$wr": field.Broader, "$4vbal$wr": field.Related, "$5g": field.Related,
			"$4http://www.w3.org/2004/02/skos/core#narrower": field.Narrower,
		},
		marctest.UNIMARCAuthority: {"$5g": field.Broader, "$5h0": field.Narrower, "$5z": field.Related},
	} {
		for subfields, want := range lines {
			r := read(leader, "550 ## $aZinc"+subfields)
			check(t, subfields, field.TracingOf(r.Record, last(r)), want)
		}
	}
	check(t, "xxe", field.ResourceTracing(parse("531 ## $5xxe")), 'e')
	check(t, "g", field.ResourceTracing(parse("531 ## $5g")), ' ')
}
