package rda_test

import (
	"testing"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/rda"
)

const (
	film     = "00000ngm a2200000 i 4500"
	termList = "http://rdaregistry.info/termList/"
)

func TestReproductions(t *testing.T) {
	const (
		book = "008 240101s1887    no      a     000 0 nor d | 245 10 $aVinter | " +
			"260 ## $aBergen :$bLund,$c1887. | 300 ## $a96 p. | "
		microfilm = "533 ## $aMicrofilm.$bOslo :$cFilmverket,$d1974.$e1 reel"
		original  = "Manifestation reproductionOfManifestationOf "
	)
	checkRules(t, marctest.Book, rda.Options{}, []ruleCase{
		{book + microfilm, []string{
			`Manifestation nameOfPublisher "Filmverket"`, `Manifestation dateOfPublication "1974"`,
			`Manifestation extentOfManifestation "1 reel"`, `Manifestation categoryOfManifestation "microfilm"@en`,
			original + "Original", original + "expressionManifested Expression", original + `titleProper "Vinter"`,
			original + `nameOfPublisher "Lund"`, original + `extentOfManifestation "96 p."`,
			original + `dateOfManifestation "1887"^^gYear`,
			"!\nManifestation nameOfPublisher \"Lund\"", "!\nManifestation dateOfManifestation",
		}},
		// The reproduction of one library's copy is not what the record describes.
		{book + microfilm + "$5XYZ", []string{
			`Manifestation nameOfPublisher "Lund"`, `Manifestation dateOfManifestation "1887"^^gYear`,
			`Manifestation reproducedAsManifestation nameOfPublisher "Filmverket"`, "!Original",
		}},
		{book + "533 ## $nFilmed with errors.", []string{
			`Manifestation noteOnManifestation "Filmed with errors."`, "!reproduc",
		}},
	})
}

func TestPhysicalCodes(t *testing.T) {
	const cassette = "007 vf cbahos"
	checkRules(t, film, rda.Options{}, []ruleCase{
		{cassette, []string{
			"Manifestation mediaType " + termList + "RDAMediaType/1008",
			"Manifestation carrierType " + termList + "RDACarrierType/1052",
			"Manifestation colourContent " + termList + "RDAColourContent/1003",
			"Manifestation videoFormat " + termList + "videoFormat/1015",
		}},
		// A field in words is believed before the code.
		{cassette + " | 340 ## $gsepia | 346 ## $aPixelvision", []string{
			`Manifestation colourContent "sepia"`, `Manifestation videoFormat "Pixelvision"`,
			"!RDAColourContent", "!termList/videoFormat",
		}},
		{"007 kh boc", []string{
			"Manifestation colourContent " + termList + "RDAColourContent/1002",
			"Manifestation baseMaterial " + termList + "RDAMaterial/1025",
		}},
		{"007 vf uuuuuu", []string{"!colourContent", "!videoFormat"}},
	})
}

func TestFixedFieldOfAFilm(t *testing.T) {
	fixed := func(minutes string) string { return "008 240101s1999    no " + minutes + "            vlnor d" }
	checkRules(t, film, rda.Options{}, []ruleCase{
		{fixed("095"), []string{
			`Expression duration "PT95M"^^duration`, `Manifestation categoryOfManifestation "videorecording"@en`,
		}},
		{fixed("000"), []string{"!duration"}}, // longer than 999 minutes
		{fixed("---"), []string{"!duration"}},
		{"306 ## $a013500", []string{`Expression duration "PT01H35M00S"^^duration`}},
	})
}

func TestYears(t *testing.T) {
	fixed := func(dates string) string { return "008 240101" + dates + "no            000 0 nor d" }
	checkRules(t, marctest.Book, rda.Options{}, []ruleCase{
		{fixed("t19991998"), []string{
			`Manifestation dateOfManifestation "1999"^^gYear`, `Manifestation copyrightDate "1998"^^gYear`,
		}},
		{fixed("m19501954"), []string{
			`Manifestation dateOfManifestation beginning "1950"^^gYear`,
			`Manifestation dateOfManifestation ending "1954"^^gYear`,
		}},
		{fixed("         ") + " | 260 ## $c[1923]", []string{`Manifestation dateOfManifestation "1923"^^gYear`}},
		{"260 ## $c1923", []string{`Manifestation dateOfManifestation "1923"^^gYear`}},
		{"260 ## $c[192-?]", []string{"!dateOfManifestation"}},
	})
}

func TestNumbers(t *testing.T) {
	checkRules(t, marctest.Book, rda.Options{}, []ruleCase{
		{"020 ## $z0-3064-0615-2 | 020 ## $a0306406152", []string{
			`Manifestation identifierForManifestation nomenString "0306406152"`, "!cancinv",
		}},
		{"020 ## $a0306406152$z080442957X", []string{
			"Manifestation identifierForManifestation statusOfIdentification mstatus/cancinv",
		}},
		{"022 ## $a12345679 (print)", []string{`Work issn "1234-5679"`}},
		{"022 ## $apending", []string{`Work identifierForWork "pending"`, "!issn"}},
	})
}
