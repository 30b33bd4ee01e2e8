package meaning

import (
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/testkit/marctest"
	rda "github.com/marclod/marclod/internal/vocab/rdaregistry"
)

// checkRoles reads each field as the last of a record. A bare tag stands for a field with only a $a.
func checkRoles(t *testing.T, leader, heading string, want map[Role][]string) {
	t.Helper()
	for role, lines := range want {
		for _, line := range lines {
			if len(line) == len("245") {
				line += " ## $ax"
			}
			rec := marctest.Record(leader, heading, line)
			if got := Of(rec, &rec.Fields[1]).Role; got != role {
				t.Errorf("%s after %s: role %d, want %d", line, heading, got, role)
			}
		}
	}
}

func TestRolesInABibliographicRecord(t *testing.T) {
	checkRoles(t, marctest.Book, "001 b1", map[Role][]string{
		Agent: {"100", "710", "720", "720 2# $ax", "880 1# $6700-01$ax"}, WorkOf: {"130", "240", "100 1# $ax$ty"},
		Part: {"700 12 $ax$ty", "740 02 $ax", "774"}, Related: {"700 1# $ax$ty", "730", "787"}, Equivalent: {"758"},
		Publisher: {"260", "264 #1 $ax"}, Producer: {"264 #0 $ax"}, Manufacturer: {"264 #3 $ax"},
		Subject: {"600", "648", "651", "662", "690", "754", "689 00 $Ds$ax"}, Genre: {"655", "380", "689 00 $Af$ax"},
		Series: {"490", "760", "830"}, Subseries: {"762"}, PartOf: {"773"}, TranslationOf: {"765"},
		Translation: {"767"},
		Supplement:  {"770"}, SupplementTo: {"772"}, OtherEdition: {"775"}, OtherFormat: {"776"}, IssuedWith: {"777"},
		PrecededBy: {"780"}, Continues: {"780 00 $tx"}, MergerOf: {"780 04 $tx"}, SeparatedFrom: {"780 07 $tx"},
		AbsorbedBy: {"785 04 $tx"}, MergedToForm: {"785 07 $tx"}, DataSource: {"786"},
		OriginPlace: {"257", "370 ## $gx"}, Place: {"751", "370 ## $fx$gy"}, Identifier: {"024"}, Capture: {"518"},
		Cartographic: {"034"}, Language: {"041", "387 ## $hx"}, Coverage: {"043"}, TimeCoverage: {"045"},
		Classification: {"082"}, Version: {"251"}, Frequency: {"310"}, Issuance: {"334"}, ExtensionPlan: {"335"},
		Content: {"336", "387 ## $cx"}, Media: {"337"}, Carrier: {"338"}, Accessibility: {"341"},
		Supplementary: {"353"},
		Custody:       {"561"}, Medium: {"382"}, Key: {"384"}, Audience: {"385", "387 ## $gx"}, Category: {"386"},
		OriginTime: {"388"}, Note: {"567"}, System: {"753"}, SeeAlso: {"500", "LOC", "387 ## $ax$by"},
		BaseMaterial: {"340"}, Colour: {"340 ## $gx", "387 ## $bx"}, AspectRatio: {"387"}, Channels: {"344 ## $gx"},
		Sound: {"344 ## $ax$gy"}, Presentation: {"345"}, VideoFormat: {"346"}, Digital: {"347 ## $cx"},
		MusicFormat: {"348 ## $0x"},
	})
	checkRoles(t, "00000ny  a2200000n  4500", "001 h1", map[Role][]string{Holder: {"852"}, Carrier: {"338"}})
	checkRoles(t, "00000nqo a2200000   4500", "001 c1", map[Role][]string{
		Place: {"043"}, Related: {"700 12 $ax$ty"}, Subject: {"650"},
	})
}

func TestRolesInAnAuthority(t *testing.T) {
	checkRoles(t, marctest.Authority, "150 ## $aZinc", map[Role][]string{
		ExactMatch: {"024"}, CloseMatch: {"750"}, Focus: {"750 #7 $ax$1y"}, SeeAlso: {"450", "682"},
		Broader: {"550 ## $wg$ax"}, Narrower: {"550 ## $wh$ax"}, RelatedConcept: {"550", "500", "360"},
	})
	checkRoles(t, marctest.Authority, "100 1# $aHolm", map[Role][]string{
		CloseMatch: {"024"}, Related: {"500", "672"}, BirthPlace: {"370"}, DeathPlace: {"370 ## $bx"},
		Place: {"043", "371"}, Activity: {"372"}, Affiliation: {"373"}, Occupation: {"374"}, Gender: {"375"},
		Category: {"368"}, Language: {"377"},
	})
	checkRoles(t, marctest.Authority, "110 2# $aKide", map[Role][]string{
		Earlier: {"510 2# $wa$ax"}, Later: {"510 2# $wb$ax"}, Superior: {"510 2# $wg$ax"},
		Subordinate: {"510 2# $wh$ax"}, RelatedConcept: {"510 2# $ax$xy"},
	})
	checkRoles(t, marctest.Authority, "130 #0 $aTalvi", map[Role][]string{Agent: {"500"}, Coverage: {"043"}})
	checkRoles(t, "00000nw  a2200000n  4500", "153 ## $a546", map[Role][]string{
		RelatedMatch: {"750"}, RelatedConcept: {"553"}, Place: {"043"}, Cartographic: {"034"}, SeeAlso: {"680"},
	})
}

func TestRolesInUNIMARC(t *testing.T) {
	checkRoles(t, marctest.UNIMARCBook, "001 b1", map[Role][]string{
		Identifier: {"010"}, Language: {"101"}, PublicationPlace: {"102"}, Medium: {"146"}, Content: {"181"},
		Media: {"182"}, Carrier: {"183"}, Publisher: {"214"}, Series: {"225", "410"}, Custody: {"317"},
		Frequency: {"326"}, Audience: {"333"}, Continues: {"430"}, MergedToForm: {"447"}, TranslationOf: {"454"},
		PartOf: {"461", "463"}, Part: {"464"}, Related: {"488", "742"}, WorkOf: {"500"}, Genre: {"608"},
		Subject: {"600", "601", "602", "605", "606", "607"}, Coverage: {"660"}, TimeCoverage: {"661"},
		Classification: {"676"}, Agent: {"700", "712", "721"}, Holder: {"852"}, SeeAlso: {"300"},
	})
	checkRoles(t, "00000nam1 2200000   450 ", "001 set", map[Role][]string{Part: {"462", "463"}})
	checkRoles(t, marctest.UNIMARCAuthority, "200 #1 $aHolm", map[Role][]string{
		CloseMatch: {"700", "033"}, Focus: {"700 #1 $ax$Ry"}, Pseudonym: {"500 #1 $5e$ax"},
		RealIdentity: {"500 #1 $5f$ax"}, Related: {"510", "515", "520", "531", "532"},
		RelatedConcept: {"550", "500 #1 $ax$xy"}, Language: {"101"},
		Country: {"102"}, Place: {"640"}, Subject: {"606"},
	})
}

func TestAPartnerInAMergerIsNotItsResult(t *testing.T) {
	rec := marctest.Record(marctest.Book, "785 07 $tPartner", "785 07 $tResult")
	if got := Of(rec, &rec.Fields[0]).Role; got != MergedWith {
		t.Errorf("role %d, want %d", got, MergedWith)
	}
}

func TestWhatAHeadingNames(t *testing.T) {
	for line, want := range map[string]rda.Entity{
		"700 1# $ax": rda.Person, "700 3# $ax": rda.Family, "711 2# $ax": rda.CorporateBody, "651 #0 $ax": rda.Place,
		"700 12 $ax$ty": rda.Work, "730 0# $ax$lFinnish": rda.Expression, "648 #7 $ax": rda.Timespan, "650 #0 $ax": 0,
	} {
		rec := marctest.Record(marctest.Book, line)
		if got := Of(rec, &rec.Fields[0]).To; got != want {
			t.Errorf("%s: got %v, want %v", line, got, want)
		}
	}
}

func TestDesignations(t *testing.T) {
	for _, c := range []struct {
		leader, line, designation, relator, property string
		isElement                                    bool
	}{
		{marctest.Book, "700 1# $ax", "aut", "aut", "", false},
		{marctest.Book, "700 1# $ax", "070", "aut", "", false},
		{marctest.Book, "700 1# $ax", "author.", "aut", "", true},
		{marctest.Book, "700 1# $ax$ty", "aut", "", "", false}, // the author's, not the work's
		{marctest.Book, "700 1# $ax$ty", "Sequel to:", "", "", true},
		{marctest.Book, "630 00 $ax", "dpc", "dpc", "", false},
		{marctest.Authority, "750 #0 $ax", "=EQ", "", "exactMatch", false},
		{marctest.Authority, "750 #0 $ax", "~EQ", "", "closeMatch", false},
		{marctest.Authority, "750 #0 $ax", "BM", "", "broadMatch", false},
		{marctest.Authority, "750 #0 $ax", "NM", "", "narrowMatch", false},
		{marctest.Authority, "750 #0 $ax", "RM", "", "relatedMatch", false},
	} {
		rec := marctest.Record(c.leader, c.line)
		d := Designate(rec, &rec.Fields[0], c.designation)
		property := strings.TrimPrefix(d.Property, skos)
		if d.Relator != c.relator || property != c.property || (d.Element() != nil) != c.isElement {
			t.Errorf("%s in %s: got %+v", c.designation, c.line, d)
		}
	}
}

func TestCommonInverses(t *testing.T) {
	for role, inverse := range map[Role]Role{
		Broader: Narrower, Narrower: Broader, BroadMatch: NarrowMatch, NarrowMatch: BroadMatch, ExactMatch: ExactMatch,
	} {
		if got := CommonInverse(role.CommonProperty()); got == "" || got != inverse.CommonProperty() {
			t.Errorf("%s: got %q", role.CommonProperty(), got)
		}
	}
	for _, role := range []Role{Focus, Agent} {
		if got := CommonInverse(role.CommonProperty()); got != "" {
			t.Errorf("role %d has the inverse %q", role, got)
		}
	}
}
