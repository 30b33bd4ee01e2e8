package field_test

import (
	"testing"

	"github.com/marclod/marclod/internal/field"
)

func TestLinksOfASubjectChain(t *testing.T) {
	const number = "$0(DE-588)4999999-0"
	for subfields, want := range map[string]string{
		number + "$Ds$aZink":                "650 #7 " + number + "$aZink$2gnd",
		number + "$aZink":                   "650 #7 " + number + "$aZink$2gnd",
		"$0" + gnd + "$aZink$Bx":            "650 #7 $0" + gnd + "$aZink$2gnd",
		"$Dp$aHolm, Aino$d1853-1921":        "600 17 $aHolm, Aino$d1853-1921$2gnd",
		"$Dp$aOsric":                        "600 07 $aOsric$2gnd",
		"$Dn$aHolm, Aino":                   "600 17 $aHolm, Aino$2gnd",
		"$Dp$aHolm, Aino$tLieder":           "600 17 $aHolm, Aino$tLieder$2gnd",
		"$Du$aHolm, Aino$d1853-1921$tLied":  "600 17 $aHolm, Aino$d1853-1921$tLied$2gnd",
		"$Du$aKide$tSatzung":                "610 27 $aKide$tSatzung$2gnd",
		"$Dg$aOstholm$tVerfassung":          "610 17 $aOstholm$tVerfassung$2gnd",
		"$Db$aKide":                         "610 27 $aKide$2gnd",
		"$Df$aZinkforum":                    "611 27 $aZinkforum$2gnd",
		"$Du$tWinterlied":                   "630 07 $aWinterlied$2gnd",
		"$Dg$aOulu":                         "651 #7 $aOulu$2gnd",
		"$Az$aGeschichte 1853-1921":         "648 #4 $aGeschichte 1853-1921",
		"$Af$aAufsatzsammlung":              "655 #4 $aAufsatzsammlung",
		"$As$aZinkblech":                    "650 #4 $aZinkblech",
		"$5XX-1":                            "",
		"$aA local heading$0(XX-1)7$2local": "",
	} {
		got := ""
		if subject := field.ChainSubject(parse("689 00 " + subfields)); subject != nil {
			got = subject.String()
		}
		check(t, subfields, got, want)
		check(t, subfields, field.ClosesChain(parse("689 0# "+subfields)), subfields == "$5XX-1")
	}
	check(t, "690", field.ChainSubject(parse("690 00 $Ds$aZink")) == nil, true)
}

func TestAChainRepeatsASubject(t *testing.T) {
	for _, c := range []struct {
		standard, chain string
		want            bool
	}{
		{"650 #7 $0(DE-588)1$aZink", "$0(DE-588)1$Ds$aZink", true},
		{"650 #7 $0(DE-588)1$aZink", "$0(XX-1)7$0(DE-588)1$Ds$aZink", true},
		{"648 #4 $a1853-1921", "$Az$a1853-1921", true},
		{"650 #7 $0(DE-588)2$aZink", "$0(DE-588)1$Ds$aZink", false},
		{"655 #7 $0(DE-588)1$aKarte$zOulu", "$0(DE-588)1$Ds$aKarte", false},
		{"700 1# $0(DE-588)1$aHolm, Aino", "$0(DE-588)1$Dp$aHolm, Aino", false},
	} {
		r := book(c.standard, "689 00 "+c.chain)
		check(t, c.standard+" | "+c.chain, r.RepeatsSubject(field.ChainSubject(last(r))), c.want)
	}
}

func TestClassNumbers(t *testing.T) {
	for line, want := range map[string][]any{
		"050 #4 $aQD181.Z6":       {"lcc", "QD181.Z6", false},
		"060 #4 $aQV 298":         {"nlm", "QV 298", false},
		"070 0# $aS1":             {"agricola", "S1", false},
		"080 ## $a546.47/.49":     {"udc", "546.47/.49", false},
		"082 04 $a546/.661'2$223": {"ddc", "546.6612", false},
		"083 0# $z2$a4897":        {"ddc", "4897", true},
		"084 ## $aVH 1/2$2RVK":    {"rvk", "VH 1/2", false},
	} {
		f := parse(line)
		scheme := field.ClassScheme(f)
		check(t, line, []any{scheme, field.ClassNumber(scheme, f.Get('a')), field.IsFromAuxiliaryTable(f)}, want)
	}
}

func TestWhatIsNoClassNumber(t *testing.T) {
	for _, c := range []struct{ scheme, value, want string }{
		{"ddc", "B", ""}, {"ddc", "[Fic]", ""}, {"ddc", "j598/.2", "j598.2"},
		{"lcc", "IN PROCESS", ""}, {"lcc", "3453", ""}, {"lcc", "LAW", ""}, {"lcc", "JUD BM702", ""}, {"lcc", "MLCS 92/1", ""},
		{"lcc", "KJV444.2", "KJV444.2"}, {"lcc", "PZ 7", "PZ 7"}, {"lcc", "PN", "PN"}, {"rvk", "B", "B"},
	} {
		check(t, c.value, field.ClassNumber(c.scheme, c.value), c.want)
	}
}
