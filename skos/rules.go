package skos

import (
	"cmp"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/mapping"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

// rule converts all of a field but its label, and reports whether the field is accounted for.
type rule func(v *conversion, f *marc.Field) bool

// marc21Rules has the rule for each tag of a MARC 21 authority record.
var marc21Rules = mapping.NewTable([]mapping.Row[rule]{
	{Tags: "001 003 005 008 040 4XX", Rule: readElsewhere},
	{Tags: "010", Rule: (*conversion).addLCCN},
	{Tags: "016", Rule: (*conversion).addNationalNumber},
	{Tags: "024", Rule: (*conversion).addStandardIdentifier},
	{Tags: "035", Rule: (*conversion).addSystemNumber},
	{Tags: "046", Rule: (*conversion).hasAgent},
	{Tags: "065", Rule: classNumber("", 0)},
	{Tags: "080", Rule: classNumber("udc", 0)},
	{Tags: "083", Rule: classNumber("ddc", '2')},
	{Tags: "1XX", Rule: (*conversion).addLinksOfHeading},
	{Tags: "5XX", Rule: (*conversion).addSeeAlso},
	{Tags: "260 360 663 664 666 678", Rule: noteAs(note)},
	{Tags: "665 688", Rule: noteAs(historyNote)},
	{Tags: "667 675", Rule: noteAs(editorialNote)},
	{Tags: "670", Rule: noteAs(terms.DCTSource)},
	{Tags: "677", Rule: noteAs(definition)},
	{Tags: "680", Rule: noteAs(scopeNote)},
	{Tags: "681", Rule: noteAs(example)},
	{Tags: "682", Rule: noteAs(changeNote)},
	{Tags: "7XX", Rule: (*conversion).addLinkingEntry},
	{Tags: "856", Rule: (*conversion).addPages},
})

// unimarcRules has the rule for each tag of a UNIMARC authority record.
var unimarcRules = mapping.NewTable([]mapping.Row[rule]{
	{Tags: "001 003 005 009 100 152 4XX 801", Rule: readElsewhere},
	{Tags: "010", Rule: identityIn("isni")},
	{Tags: "033", Rule: identityIn("")},
	{Tags: "035", Rule: (*conversion).addSystemNumber},
	{Tags: "103", Rule: (*conversion).hasAgent},
	{Tags: "2XX", Rule: (*conversion).addThingOfHeading},
	{Tags: "300 305 310 330", Rule: noteAs(scopeNote)},
	{Tags: "320", Rule: noteAs(definition)},
	{Tags: "340 341 356 370 371 378", Rule: noteAs(note)},
	{Tags: "5XX", Rule: (*conversion).addUNIMARCSeeAlso},
	{Tags: "675", Rule: classNumber("udc", 0)},
	{Tags: "676", Rule: classNumber("ddc", 'v')},
	{Tags: "686", Rule: classNumber("", 0)},
	{Tags: "7XX", Rule: (*conversion).addParallelHeading},
	{Tags: "810", Rule: noteAs(terms.DCTSource)},
	{Tags: "815 820 830", Rule: noteAs(editorialNote)},
	{Tags: "822", Rule: (*conversion).addEquivalentAtBnF},
	{Tags: "825", Rule: noteAs(example)},
	{Tags: "835 836", Rule: noteAs(changeNote)},
	{Tags: "856", Rule: (*conversion).addPages},
})

// indexTermTags hold the index terms of a class.
const indexTermTags = "70X 71X 720 730 748 750 751 753 754"

// classRules has the rule for each tag of a MARC 21 classification record.
var classRules = mapping.NewTable([]mapping.Row[rule]{
	{Tags: "001 003 005 008 040 084 153 765", Rule: readElsewhere},
	{Tags: "010", Rule: (*conversion).addLCCN},
	{Tags: "253 353 683 684 761 768", Rule: noteAs(editorialNote)},
	{Tags: "553", Rule: (*conversion).addClassReference},
	{Tags: "680", Rule: noteAs(scopeNote)},
	{Tags: "681", Rule: noteAs(example)},
	{Tags: "685", Rule: noteAs(historyNote)},
	{Tags: "686", Rule: noteAs(note)},
	{Tags: indexTermTags, Rule: (*conversion).addLinksOfIndexTerm},
})

// describeAuthority writes the labels first, unless a rule of the caller's may yet add some.
func (v *conversion) describeAuthority(rules *mapping.Table[rule]) {
	if v.rules.IsEmpty() {
		v.addLabels()
	} else {
		defer v.addLabels()
	}
	v.addAgent()
	v.addIdentifier(v.id)
	v.convertFields(rules)
}

// convertFields applies the rules. The caller's own come before them.
func (v *conversion) convertFields(rules *mapping.Table[rule]) {
	walker := mapping.Walker{Record: v.read, Out: v.out}
	walker.Walk(func(f field.Form) bool {
		if own, ok := v.ownRule(f.Tag); ok {
			return v.apply(own, f)
		}
		return v.convertField(rules, f)
	})
}

// convertField applies a profile's rule for a note, or else the built-in one.
func (v *conversion) convertField(rules *mapping.Table[rule], f field.Form) bool {
	v.alternateLanguage = f.Language
	if field.IsStandIn(f.Field) && v.rec.IsMARC21() && f.Is("0XX", "1XX", "4XX", "5XX", "7XX") {
		return f.Is("1XX", "4XX") // as labels
	}
	if chosen, ok := v.choices.Notes[f.Tag]; ok {
		v.addNote(f.Field, chosen)
		return true
	}
	convert := rules.Rule(f.Tag)
	return convert != nil && convert(v, f.Field)
}

// readElsewhere is the rule for the labels, and for what is said of the record itself.
func readElsewhere(*conversion, *marc.Field) bool { return true }

func (v *conversion) hasAgent(*marc.Field) bool { return !v.agent.IsZero() }

func noteAs(predicate rdf.Term) rule {
	return func(v *conversion, f *marc.Field) bool {
		v.addNote(f, noteRule{predicate: predicate})
		return true
	}
}

func identityIn(source string) rule {
	return func(v *conversion, f *marc.Field) bool {
		v.addIdentity(f, source)
		return true
	}
}

// classNumber returns the rule for the numbers of a scheme, or if that is "" of the one in $2.
func classNumber(scheme string, editionCode rune) rule {
	return func(v *conversion, f *marc.Field) bool {
		return v.addClassMapping(f, cmp.Or(scheme, f.Get('2')), f.Get(editionCode))
	}
}
