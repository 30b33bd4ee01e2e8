package schema_test

import (
	"testing"

	"github.com/marclod/marclod/internal/testkit/modeltest"
	"github.com/marclod/marclod/lod/schema"
)

func TestLinksBetweenRecords(t *testing.T) {
	modeltest.Run(t, schema.NewConverter(schema.Options{}), nil, []modeltest.Case{
		{Name: "original", Fields: list{"765 0# $tTalvi$wb7"}, Want: list{"translationOfWork b7"}},
		{Name: "another catalogue's number", Fields: list{"003 XYZ", "773 0# $tSeasons$w(ABC)b7"},
			Want: list{`isPartOf identifier "(ABC)b7"`}, Not: list{"isPartOf b7"}},
		{Name: "an article in an issue", Leader: leader("ab"),
			Fields: list{"773 0# $tNorthern news$x1234-5679$gVol. 4, no. 3 (1990), p. 5-10"},
			Want: list{
				`pagination "p. 5-10"`, "isPartOf a PublicationIssue", `isPartOf name "Vol. 4, no. 3 (1990)"`,
				"isPartOf isPartOf a Periodical", `isPartOf isPartOf issn "1234-5679"`,
			}},
		{Name: "an issue with a record", Leader: "00000naa2 2200000   450 ",
			Fields: list{"200 1# $aOn zinc", "461 #1 $0j1$tNorthern news", "463 #1 $0i3$tNo. 3"},
			Want:   list{"isPartOf i3", "isPartOf a PublicationIssue", "isPartOf isPartOf j1"},
			Not:    list{"isPartOf j1"}},
		{Name: "a chapter in a volume", Leader: leader("aa"),
			Fields: list{"773 0# $tSeasons$z0306406152$gVol. 2, p. 5-10"},
			Want:   list{"isPartOf a PublicationVolume", `isPartOf isPartOf isbn "0306406152"`}},
	})
}

func TestExtents(t *testing.T) {
	modeltest.Run(t, schema.NewConverter(schema.Options{}), nil, []modeltest.Case{
		{Name: "thousands", Fields: list{"300 ## $axii, 1,204 p."}, Want: list{`numberOfPages "1204"^^integer`}},
		{Name: "plates", Fields: list{"300 ## $a96 p., 128 p. of plates"}, Want: list{`numberOfPages "96"^^integer`}},
		{Name: "volumes", Fields: list{"300 ## $a3 v."},
			Want: list{`materialExtent "3 v."`}, Not: list{"numberOfPages"}},
		{Name: "no book", Leader: leader("cm"), Fields: list{"300 ## $a24 p."}, Not: list{"numberOfPages"}},
	})
}

func TestDates(t *testing.T) {
	fixed := func(dates string) string { return "008 240101" + dates + "no            000 0 nor d" }
	modeltest.Run(t, schema.NewConverter(schema.Options{}), nil, []modeltest.Case{
		{Name: "a serial that ceased", Leader: leader("as"), Fields: list{fixed("d19501954")},
			Want: list{`startDate "1950"^^gYear`, `endDate "1954"^^gYear`}},
		{Name: "one that goes on", Leader: leader("as"), Fields: list{fixed("c19509999")},
			Want: list{`startDate "1950"^^gYear`}, Not: list{"endDate"}},
		{Name: "a decade", Fields: list{fixed("s195u    "), "260 ## $c[195-?]"},
			Want: list{`publication name "195-?"`}, Not: list{"datePublished"}},
		{Name: "before the common era", Fields: list{"100 0# $aAinos,$d427-347 B.C."},
			Want: list{`author name "Ainos"`}, Not: list{"author birthDate", "author deathDate"}},
	})
}

func TestAgentsAreNoMoreThanTheRecordSays(t *testing.T) {
	modeltest.Run(t, schema.NewConverter(schema.Options{}), nil, []modeltest.Case{
		{Name: "photographer", Fields: list{"100 1# $aHolm, Aino,$ephotographer."},
			Want: list{`creator name "Aino Holm"`}, Not: list{"author"}},
		{Name: "person or body", Fields: list{"720 ## $aHolm, Aino"},
			Want: list{`contributor name "Holm, Aino"`}, Not: list{"contributor a "}},
		{Name: "donor", Fields: list{"700 1# $aHolm, Aino,$edonor."}, Not: list{"contributor"}},
	})
}
