package rda

import (
	"strings"
	"sync"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/field/meaning"
	"github.com/marclod/marclod/internal/mapping"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
)

// recording is how subfields become the value of an element.
type recording uint8

const (
	each       recording = iota // a value from each subfield, without final punctuation
	joined                      // one value from all of them, likewise
	verbatim                    // one value, as it stands, in a language unknown
	note                        // one value, as it stands, in the language of cataloguing
	controlled                  // a value from each: a member of a term list, the field's URI, or else text
	code                        // a member of a term list, or nothing
	address                     // an IRI from each
)

// row maps subfields to an element. Its domain decides which entity gets it.
type row struct {
	tags, codes string
	as          recording
	element     string
}

// bibliographicRules has the rule for each tag of a bibliographic record.
var bibliographicRules = sync.OnceValue(func() *mapping.Table[Rule] {
	return mapping.NewTable(append(rulesOfRows(descriptionRows, characteristicRows, workRows, noteRows), []mapping.Row[Rule]{
		{Tags: "001 003 005 040", Rule: convertAdministration},
		{Tags: "006 008", Rule: convertFixedField},
		{Tags: "007", Rule: convertPhysicalCodes},
		{Tags: "010 015 016 017 020 024 025 026 027 028 030 032 035 037 074 086 088", Rule: convertIdentifier},
		{Tags: "022", Rule: convertISSN},
		{Tags: "041", Rule: convertLanguages},
		{Tags: "043 044", Rule: convertPlaceCodes},
		{Tags: "046", Rule: convertCodedDates},
		{Tags: "050 055 060 070 072 080 082 083 084 090 092", Rule: convertClassification},
		{Tags: "100 110 111 700 710 711 720 730 740 751 752", Rule: convertHeading},
		{Tags: "130 240", Rule: convertUniformTitle},
		{Tags: "245", Rule: convertTitle},
		{Tags: "246", Rule: convertVariantTitle},
		{Tags: "250", Rule: ofOriginal(convertEdition)},
		{Tags: "260 261 262 264", Rule: ofOriginal(convertPublication)},
		{Tags: "300 305", Rule: ofOriginal(convertExtent)},
		{Tags: "306", Rule: convertPlayingTime},
		{Tags: "362", Rule: ofOriginal(convertNumbering)},
		{Tags: "440 490", Rule: ofOriginal(convertSeriesStatement)},
		{Tags: "500 501 590", Rule: copyNote("rdam:noteOnManifestation", "rdai:noteOnItem")},
		{Tags: "506", Rule: copyNote("rdam:restrictionOnAccessToManifestation", "rdai:restrictionOnAccessToItem")},
		{Tags: "533", Rule: convertReproduction},
		{Tags: "540", Rule: copyNote("rdam:restrictionOnUseOfManifestation", "rdai:restrictionOnUseOfItem")},
		{Tags: "600 610 611 630 647 648 650 651 654 656 657 658 662 688 690", Rule: convertSubject},
		{Tags: "653", Rule: convertKeywords},
		{Tags: "655", Rule: convertGenre},
		{Tags: "689", Rule: convertSubjectChain},
		{Tags: "758", Rule: convertResourceIdentifier},
		{Tags: "760 762 765 767 770 772 773 774 775 776 777 780 785 786 787", Rule: convertLinkingEntry},
		{Tags: "400 410 411 800 810 811 830", Rule: convertHeading},
		{Tags: "852", Rule: convertLocation},
		{Tags: "856", Rule: convertElectronicLocation},
	}...))
})

// rulesOfRows makes one rule of all the rows for a tag.
func rulesOfRows(tables ...[]row) []mapping.Row[Rule] {
	byTag := map[string][]row{}
	for _, table := range tables {
		for _, r := range table {
			for tag := range strings.FieldsSeq(r.tags) {
				byTag[tag] = append(byTag[tag], r)
			}
		}
	}
	var rules []mapping.Row[Rule]
	for tag, rows := range byTag {
		rules = append(rules, mapping.Row[Rule]{Tags: tag, Rule: func(c *Conversion, f Field) { c.applyRows(f, rows) }})
	}
	return rules
}

func (c *Conversion) applyRows(f Field, rows []row) {
	var uris []rdf.Term
	owner := c.soleControlledRow(f, rows)
	if owner != nil {
		for iri := range allIRIs(c.Targets(f)) {
			uris = append(uris, iri)
			c.say(f, owner.element, iri)
		}
	}
	for i := range rows {
		switch r := &rows[i]; r.as {
		case joined:
			c.say(f, r.element, f.trimmed(field.Punctuated(f.Field, r.codes, " ")))
		case verbatim:
			c.say(f, r.element, f.Literal(noteText(f, r.codes)))
		case note:
			c.say(f, r.element, c.note(f, noteText(f, r.codes)))
		default:
			c.applyToEach(f, r, uris)
		}
	}
}

// applyToEach lets a single term label the URIs that stand for it.
func (c *Conversion) applyToEach(f Field, r *row, uris []rdf.Term) {
	count := 0
	for _, s := range f.Subfields {
		if strings.ContainsRune(r.codes, s.Code) {
			count++
		}
	}
	for _, s := range f.Subfields {
		if !strings.ContainsRune(r.codes, s.Code) {
			continue
		}
		var value rdf.Term
		switch r.as {
		case address:
			value = c.iri(f, s.Value)
		case controlled, code:
			value = listedTerm(f, r.element, s.Value, meaning.ConceptOf(c.Record, f.Field, s).RDA)
		}
		switch {
		case !value.IsZero():
			c.say(f, r.element, value)
		case r.as == code && f.Has('a'):
		case r.as == controlled && count == 1 && len(uris) > 0:
			c.Node(uris[0]).add(terms.RDFSLabel, f.trimmed(s.Value))
		default:
			c.say(f, r.element, f.trimmed(s.Value))
		}
	}
}

// soleControlledRow returns the row that a field's URIs belong to, or nil if
// its subfields feed several elements and nothing says which.
func (c *Conversion) soleControlledRow(f Field, rows []row) *row {
	var sole, first *row
	for i := range rows {
		r := &rows[i]
		if r.as != controlled || !c.has(named(r.element).Domain) {
			continue
		}
		if first == nil {
			first = r
		}
		for _, code := range r.codes {
			if f.Has(code) {
				if sole != nil && sole.element != r.element {
					return nil
				}
				sole = r
			}
		}
	}
	if sole == nil && first != nil && first.element == rows[len(rows)-1].element {
		return first
	}
	return sole
}
