package unimarc_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/marc/unimarc"
)

// link gives URIs for numbers that begin with n, and for $9.
func link(_ *marc.Field, s marc.Subfield) (string, bool) {
	if s.Code == '9' || s.Code == '3' && strings.HasPrefix(s.Value, "n") {
		return "http://x/" + s.Value, s.Code == '9'
	}
	return "", false
}

func TestFields(t *testing.T) {
	// Fields are divided by " | ". What is not carried over follows a "!".
	for _, c := range [][2]string{
		{"010 ## $a2-08-072188-7$b(br.)$d3 EUR", "020 ## $a2080721887$qbr.$c3 EUR"},
		{"011 1# $a0001-9909$y1111-1111$z2222-2222 | 802 ## $a07", "022 1# $a0001-9909$z1111-1111$y2222-2222$27"},
		{"017 70 $a10.1/x$2DOI | 073 #0 $a978 | 071 41 $aS 1$bSony", "024 7# $a10.1/x$2doi | 024 3# $a978 | 028 42 $aS 1$bSony"},
		{"101 1# $afre$crus$gfre | 102 ## $aDE$aGB", "041 1# $afre$hrus | 044 ## $agw$axxk | !101$g"},
		{"123 1# $aa$b25000$de0123000", "034 1# $aa$b25000$dE0123000"},
		{"181 ## $6z01$ab$bxa2 | 181 ## $6z01$ctdi | 182 ## $ab | 183 ## $aceb | 183 ## $azzz$2Local",
			"336 ## $atwo-dimensional moving image$btdi$2rdacontent | 337 ## $acomputer$bc$2rdamedia | 338 ## $aonline resource$bcr$2rdacarrier | 338 ## $bzzz$2local"},
		{"200 1# $aTalvi$d= Winter$erunoja$bTexte$fA. Holm$gtr. B. Ek$zeng", "245 00 $aTalvi$h[Texte] =$bWinter : runoja /$cA. Holm ; tr. B. Ek."},
		{"200 1# $aTalvi :$erunoja /$fHolm.", "245 00 $aTalvi :$brunoja /$cHolm."},
		{"200 1# $a\u0088L'\u0089an$h2$iVitamin C", "245 02 $aL'an.$n2,$pVitamin C"},
		{"200 13 $aLe Musée | 200 1# $aAutre", "245 03 $aLe Musée. | 246 3# $aAutre"},
		{"205 ## $a2e éd.$brevue$fpar Ek", "250 ## $a2e éd., revue /$bpar Ek"},
		{"210 ## $aParis$aLyon$cSeuil$d1990$e(Tours$gMame)", "264 #1 $aParis ;$aLyon :$bSeuil,$c1990. | 264 #3 $aTours :$bMame"},
		{"210 ## $aتهران$aقم$cسخن$d۱۳۸۵ | 700 #1 $aهدایت،$bصادق$f۱۲۸۱-۱۳۳۰", "100 1# $aهدایت، صادق،$d۱۲۸۱-۱۳۳۰. | 264 #1 $aتهران؛$aقم :$bسخن،$c۱۳۸۵."},
		{"214 #4 $d© 2020 | 215 ## $a80 p.$cill.$d21 cm$e1 CD$kx", "264 #4 $c© 2020 | 300 ## $a80 p. :$bill. ;$c21 cm +$e1 CD | !215$k"},
		{"225 2# $aQue sais-je$hA$iDroit$v12 | 410 #0 $0b9$tQue sais-je$v12", "490 1# $aQue sais-je. A, Droit ;$v12 | 830 #0 $aQue sais-je ;$v12$wb9"},
		{"326 ## $aMensuel$b1990-1999 | 326 ## $aAnnuel$b2000- | 327 1# $aUn$aDeux", "310 ## $aAnnuel,$b2000- | 321 ## $aMensuel,$b1990-1999 | 505 0# $aUn -- Deux"},
		{"430 #1 $aTimes$xISSN 0140-0460", "780 00 $tTimes$x0140-0460"},
		{"454 #0 $1001b7$12001 $aWinter$1700 1$3n1$aHolm$bAino$4070$1210  $aOslo$cPax$d1990", "765 1# $aHolm, Aino.$tWinter.$dOslo : Pax, 1990$wb7"},
		{"455 #0 $tTalvi", "776 18 $iReproduction of (manifestation):$tTalvi"},
		{"500 11 $3n2$aBible$mFrançais | 512 1# $aCouv", "130 0# $aBible.$lFrançais$0http://x/n2 | 246 34 $aCouv"},
		{"500 11 $aTalvi | 710 02 $aONU | 700 #1 $aHolm$bAino", "110 2# $aONU. | 240 10 $aTalvi | 700 1# $aHolm, Aino."},
		{"600 #1 $3n1$aBacon$bFrancis$3n2$xCritique$2rameau", "600 17 $aBacon, Francis$0http://x/n1$xCritique$0http://x/n2$2ram"},
		{"606 ## $aArt$3n2$yItalie$2rameau", "650 #7 $aArt$zItalie$0http://x/n2$2ram"},
		{"606 ## $aArt$3n1$z1900$3n2$2lc", "650 #0 $aArt$0http://x/n1$y1900$0http://x/n2"},
		{"607 ## $377$aРоссия$jКарты$9p$2nlr-sh", "651 #7 $aРоссия$vКарты$077$1http://x/p$2nlr-sh"},
		{"604 ## $1700 1$3n1$aИсаев$bЛ. И.$15011 $3n2$aПартии$2nlr-sh", "600 17 $aИсаев, Л. И.$tПартии$0http://x/n2$2nlr-sh"},
		{"676 ## $a320$v22 | 686 ## $a84$2rubbk", "082 04 $a320$222 | 084 ## $a84$2rubbk"},
		{"701 #1 $aБейтс$bУ. Г.$gУильям Г.$f1860 - 1931$4730$oISNI0001", "700 1# $aБейтс, У. Г.$q(Уильям Г.),$d1860-1931.$4trl$0(isni)0001"},
		{"702 #1 $aБейтс$gУильям | 702 #0 $aПетр$dI$cимператор", "700 1# $aБейтс, Уильям. | 700 0# $aПетр$bI,$cимператор."},
		{"711 12 $aCongrès$d3$eParis$f1990 | 712 01 $aFrance$bSénat$cParis", "710 1# $aFrance.$bSénat (Paris) | 711 2# $aCongrès$n(3 :$d1990 :$cParis)"},
		{"200 1# $6a01$7ba$aVojna | 200 1# $6a01$7ca$aВойна | 700 #1 $6a02$7ba$aHedayat | 700 #1 $6a02$7fa$aهدایت",
			"100 1# $6880-02$aHedayat. | 245 10 $6880-01$aVojna. | 880 10 $6245-01/(N$aВойна. | 880 1# $6100-02/(3/r$aهدایت."},
		{"700 #1 $6a01$aТвен | 790 #1 $6a01$7ba$aTwain | 790 #1 $aClemens", "100 1# $6880-01$aТвен. | 880 1# $6100-01/(B$aTwain. | !790"},
		{"801 #0 $aRU$bRKP$gPSBO$h7 | 801 #2 $aRU$bNLR | 856 4# $uhttp://a/$2Текст", "035 ## $a(RKP)7 | 040 ## $aRKP$epsbo$dNLR | 856 4# $uhttp://a/$yТекст"},
		{"300 ## $a | 830 ## $ax | 999 ## $ax", "!300 | !830 | !999"},
	} {
		converted, lost := unimarc.ToMARC21(marctest.Record(marctest.UNIMARCBook, strings.Split(c[0], " | ")...), unimarc.Options{Link: link})
		got := slices.DeleteFunc(marctest.Lines(converted), func(s string) bool { return strings.HasPrefix(s, "008") })
		for _, name := range lost {
			got = append(got, "!"+name)
		}
		if diff := cmp.Diff(strings.Split(c[1], " | "), got); diff != "" {
			t.Errorf("%s:\n%s", c[0], diff)
		}
	}
}

func TestFixedFields(t *testing.T) {
	const general = "100 ## $a20090101d2007    m  y0frey50      ba"
	for _, c := range []struct{ from, fields, to, want007, want008 string }{
		{"am", general + " | 101 0# $aper | 102 ## $aIR | 105 ## $aab  a   101ab", "am", "", "090101s2007    ir ab  e b    101 1bper d"},
		{"am", "100 ## $a20090101f۱۳۸ 1390", "am", "", "090101q138u1390xx ||||  |||||||| ||||| d"},
		{"ls", "100 ## $a19900101a19969999 | 102 ## $aUS | 110 ## $aafa | 135 ## $adr", "as", "cr |||||||||||", "900101c19969999xxumr p o    ||    |||| d"},
		{"lm", general + " | 135 ## $ago", "mm", "co |||||||||||", "090101s2007    xx     eq  g        ||| d"},
		{"em", general + " | 120 ## $abyaa   bd", "em", "aj c||||", "090101s2007    xx a   bd |     0   ||| d"},
		{"gm", general + " | 115 ## $ac090baizxbx    bkxxc", "gm", "vd cvaiz|", "090101s2007    xx 090 e          vl||| d"},
		{"jm", general + " | 126 ## $aagbxhxx      cd", "jm", "sd fsngnn|||ed", "090101s2007    xx ||||e          | ||| d"},
		{"km", general + " | 116 ## $aiiyb", "km", "kj bo ", "090101s2007    xx nnn e          an||| d"},
		{"bm", general + " | 130 ## $aeam", "tm", "he am|---||||", "090101s2007    xx ||||eb|||| ||| ||||| d"},
	} {
		rec := marctest.Record("00000n"+c.from+"0 2200000   450 ", strings.Split(c.fields, " | ")...)
		got, lost := unimarc.ToMARC21(rec, unimarc.Options{})
		if string(got.Leader) != "00000n"+c.to+" a2200000 i 4500" || got.Control("007") != c.want007 || got.Control("008") != c.want008 || lost != nil {
			t.Errorf("%s: got %q, 007 %q, 008 %q, lost %v", c.fields, got.Leader, got.Control("007"), got.Control("008"), lost)
		}
	}
}

// checkShape holds a result to what every MARC 21 record must be.
func checkShape(t *testing.T, rec *marc.Record) {
	t.Helper()
	count := map[string]int{}
	for i, f := range rec.Fields {
		if i > 0 && f.Tag < rec.Fields[i-1].Tag || f.Tag > "009" && (len(f.Subfields) == 0 || f.Ind1 < ' ' || f.Ind2 < ' ') {
			t.Fatalf("%s is empty or out of order in\n%s", f.Tag, rec)
		}
		if count[f.Tag]++; f.Is("1XX") {
			count["1XX"]++
		}
	}
	if len(rec.Leader) != 24 || len(rec.Control("008")) != 40 || count["1XX"] > 1 || count["245"] > 1 || count["001"] > 1 {
		t.Fatalf("bad shape:\n%s", rec)
	}
}

func FuzzToMARC21(f *testing.F) {
	f.Add("am", "200 1 $6a01$aA$eB$bC|200 1 $6a01$7ca$aБ|700 1$3n1$aA$f(1-|604  $1700 1$aA$15011 $aB|461 0$1001x$12001 $aA")
	f.Add("gs", "100  $a20090101d2007|115  $ac090b|110  $aafa|71112$aA$d($c)|181  $ab$bca|210  $e(|225  $hA")
	f.Fuzz(func(t *testing.T, kind, fields string) {
		rec := &marc.Record{Leader: marc.Leader("00000n" + kind), Flavor: marc.UNIMARC}
		for line := range strings.SplitSeq(fields, "|") {
			parts := strings.Split(line, "$")
			head := parts[0] + "     "
			field := marc.Field{Tag: head[:3], Value: parts[0], Ind1: rune(head[3]), Ind2: rune(head[4])}
			for _, s := range parts[1:] {
				if s != "" {
					field.Add(rune(s[0]), s[1:])
				}
			}
			rec.Fields = append(rec.Fields, field)
		}
		before := rec.String()
		converted, _ := unimarc.ToMARC21(rec, unimarc.Options{Link: link})
		if checkShape(t, converted); rec.String() != before {
			t.Fatal("the source was changed")
		}
	})
}

func TestNilRecord(t *testing.T) {
	if got, lost := unimarc.ToMARC21(nil, unimarc.Options{}); got != nil || lost != nil {
		t.Errorf("got %v and %v", got, lost)
	}
}
