package dc_test

import (
	"testing"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/internal/testkit/modeltest"
	"github.com/marclod/marclod/lod/dc"
)

func TestLinksBetweenRecords(t *testing.T) {
	modeltest.Run(t, dc.NewConverter(dc.Options{}), nil, []modeltest.Case{
		{Name: "a series by its number", Fields: list{"830 #0 $aNorthern studies.$wb7"},
			Want: list{"isPartOf b7", "isPartOf a Series"}},
		{Name: "another catalogue's number", Fields: list{"003 XYZ", "773 0# $tSeasons$w(ABC)b7"},
			Want: list{`isPartOf identifier "(ABC)b7"`}, Not: list{"isPartOf b7"}},
		{Name: "WorldCat's number", Fields: list{"773 0# $tSeasons$w(OCoLC)123456"},
			Want: list{"isPartOf http://worldcat.org/oclc/123456"}},
		{Name: "its own number", Fields: list{"773 0# $tSeasons$wb1"},
			Want: list{`isPartOf label "Seasons"`}, Not: list{"isPartOf b1"}},
		{Name: "an article in an issue", Leader: "00000naa2 2200000   450 ",
			Fields: list{"200 1# $aOn zinc", "461 #1 $0j1$tNorthern news", "463 #1 $0i3$tNo. 3"},
			Want:   list{"a Article", "isPartOf i3", "isPartOf isPartOf j1"}, Not: list{"isPartOf j1"}},
	})
}

func TestExtentsAndDates(t *testing.T) {
	fixed := func(dates string) string { return "008 240101" + dates + "no            000 0 nor d" }
	modeltest.Run(t, dc.NewConverter(dc.Options{}), nil, []modeltest.Case{
		{Name: "extent", Fields: list{"300 ## $axii, 1,204 p., 8 leaves of plates :$bill. ;$c24 cm"},
			Want: list{`http://iflastandards.info/ns/isbd/elements/P1053 "xii, 1,204 p., 8 leaves of plates"`}},
		{Name: "copyright", Fields: list{fixed("t19991998")},
			Want: list{`issued "1999"^^gYear`, `dateCopyrighted "1998"^^gYear`}},
		{Name: "placeholder", Fields: list{fixed("s9999    ")}, Not: list{"issued"}},
		{Name: "the imprint corrects the code", Fields: list{fixed("s1899    "), "260 ## $c1989."},
			Want: list{`issued "1989"^^gYear`}, Not: list{`issued "1899"`}},
		{Name: "a guess between years", Fields: list{fixed("q19501959"), "260 ## $c[195-?]"}, Not: list{"issued"}},
		{Name: "years of activity", Fields: list{"100 1# $aHolm, Aino,$dactive 1890-1910."},
			Want: list{`creator name "Aino Holm"`}, Not: list{"creator event"}},
	})
}

func TestRolesOfACopy(t *testing.T) {
	modeltest.Run(t, dc.NewConverter(dc.Options{}), nil, []modeltest.Case{
		{Name: "donor", Fields: list{"700 1# $aHolm, Aino,$edonor."},
			Want: list{"relators/dnr holm_aino"}, Not: list{"contributor"}},
		{Name: "no role", Leader: marctest.UNIMARCBook, Fields: list{"702 #1 $aHolm$bAino$5XYZ"},
			Want: list{"relators/asn holm_aino"}, Not: list{"contributor"}},
	})
}
