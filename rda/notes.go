package rda

import (
	"cmp"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/lod/rdf"
)

// allText is every subfield that holds a note's text.
const allText = "abcdefghijklmnopqrstuvxz"

var noteRows = []row{
	{"516 525 535 536 544 552 555 556 565 581 584 585", allText, note, "rdam:noteOnManifestation"},
	{"307 534 580 588", allText, note, "rdam:noteOnManifestation"},
	{"502", "abcdgo", note, "rdaw:dissertationOrThesisInformation"},
	{"502", "b", each, "rdaw:academicDegree"},
	{"502", "c", each, "rdaw:degreeGrantingInstitution"},
	{"502", "d", each, "rdaw:yearDegreeGranted"},
	{"504", "ab", note, "rdam:supplementaryContent"},
	{"505", "agrtu", verbatim, "rdam:noteOnManifestation"},
	{"507", "ab", note, "rdae:scale"},
	{"508 511", "a", note, "rdam:noteOnStatementOfResponsibility"},
	{"510", "abcux", verbatim, "rdam:manifestationDescribedBy"},
	{"513 522", "ab", note, "rdaw:coverageOfContent"},
	{"514 526 567", allText, note, "rdaw:noteOnWork"},
	{"515", "a", note, "rdam:noteOnNumberingOfSequence"},
	{"518", "adop", note, "rdae:noteOnCapture"},
	{"518", "d", each, "rdae:dateOfCapture"},
	{"520", "abcu", verbatim, "rdae:summarizationOfContent"},
	{"521", "ab", note, "rdae:intendedAudienceOfExpression"},
	{"524", "a", verbatim, "rdam:preferredCitation"},
	{"530", "abcdu", note, "rdam:alsoIssuedAs"},
	{"532", "a", note, "rdam:accessibilityContent"},
	{"538", "aiu", note, "rdam:equipmentOrSystemRequirement"},
	{"542", allText, note, "rdam:restrictionOnUseOfManifestation"},
	{"541", "abcdefhno", note, "rdai:immediateSourceOfAcquisitionOfItem"},
	{"545", "abu", note, "rdaw:historyOfWork"},
	{"546", "a", note, "rdae:noteOnExpression"},
	{"546", "b", each, "rdae:formOfNotation"},
	{"547", "a", note, "rdam:noteOnTitle"},
	{"550", "a", note, "rdaw:noteOnWork"},
	{"561 361", "aflouyz", note, "rdai:custodialHistoryOfItem"},
	{"051 562 563", "abcdeu", note, "rdai:noteOnItem"},
	{"583", "abcdefhijklnouz", note, "rdai:noteOnItem"},
	{"586", "a", each, "rdae:award"},
}

// noteText joins the subfields after the materials that they are about. It
// leaves out a note that its first indicator marks as private.
func noteText(f Field, codes string) string {
	if field.IsPrivate(f.Field) {
		return ""
	}
	text := f.Join(codes, " ")
	if materials := f.Get('3'); materials != "" && text != "" && f.Tag >= "300" {
		return isbd.Element(materials) + ": " + text
	}
	return text
}

// note returns a cataloguer's own words.
func (c *Conversion) note(f Field, s string) rdf.Term {
	f.Language = cmp.Or(f.Language, c.read.Language)
	return f.Literal(s)
}

// copyNote returns the rule for a note that $5 confines to one library's copy.
func copyNote(ofManifestation, ofItem string) Rule {
	return func(c *Conversion, f Field) {
		element := ofManifestation
		if field.Institution(f.Field) != "" {
			element = ofItem
		}
		c.say(f, element, c.note(f, noteText(f, allText)))
	}
}
