package rda

import (
	"strings"
	"sync"

	"github.com/marclod/marclod/internal/field/meaning"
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

var standardRules = sync.OnceValue(func() map[string]Rule {
	rules := rulesOfRows(descriptionRows, characteristicRows, workRows, noteRows)
	for _, r := range [...]struct {
		tags string
		rule Rule
	}{
		{"001 003 005 040", convertAdministration},
		{"006 008", convertFixedField},
		{"007", convertPhysicalCodes},
		{"010 015 016 017 020 024 025 026 027 028 030 032 035 037 074 086 088", convertIdentifier},
		{"022", convertISSN},
		{"041", convertLanguages},
		{"043 044", convertPlaceCodes},
		{"046", convertCodedDates},
		{"050 055 060 070 072 080 082 083 084 090 092", convertClassification},
		{"100 110 111 700 710 711 720 730 740 751 752", convertHeading},
		{"130 240", convertUniformTitle},
		{"245", convertTitle},
		{"246", convertVariantTitle},
		{"250", convertEdition},
		{"260 264", convertPublication},
		{"300 305", convertExtent},
		{"306", convertPlayingTime},
		{"362", convertNumbering},
		{"440 490", convertSeriesStatement},
		{"500 501 590", copyNote("rdam:noteOnManifestation", "rdai:noteOnItem")},
		{"506", copyNote("rdam:restrictionOnAccessToManifestation", "rdai:restrictionOnAccessToItem")},
		{"540", copyNote("rdam:restrictionOnUseOfManifestation", "rdai:restrictionOnUseOfItem")},
		{"600 610 611 630 647 648 650 651 654 656 657 658 662 688 690", convertSubject},
		{"653", convertKeywords},
		{"655", convertGenre},
		{"758", convertResourceIdentifier},
		{"760 762 765 767 770 772 773 774 775 776 777 780 785 786 787", convertLinkingEntry},
		{"400 410 411 800 810 811 830", convertHeading},
		{"852", convertLocation},
		{"856", convertElectronicLocation},
	} {
		for tag := range strings.FieldsSeq(r.tags) {
			rules[tag] = r.rule
		}
	}
	return rules
})

func rulesOfRows(tables ...[]row) map[string]Rule {
	byTag := map[string][]row{}
	for _, table := range tables {
		for _, r := range table {
			for tag := range strings.FieldsSeq(r.tags) {
				byTag[tag] = append(byTag[tag], r)
			}
		}
	}
	rules := map[string]Rule{}
	for tag, rows := range byTag {
		rules[tag] = func(c *Conversion, f Field) { c.applyRows(f, rows) }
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
			c.say(f, r.element, f.trimmed(joinParts(f, r.codes, " ")))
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
