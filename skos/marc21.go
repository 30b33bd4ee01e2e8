package skos

import (
	"cmp"
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/vocab/schemes"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/marc"
)

// marc21 converts a MARC 21 authority record.
func (v *conversion) marc21() error {
	rec := v.rec
	label := rec.Label(v.heading)
	isAgent := field.KindOf(rec, v.heading) != 0
	v.isConcept = !isAgent || v.choices.Names != "agents"
	switch {
	case label == "":
		return v.omit("the record has no heading (1XX)")
	case v.authority.IsReference:
		return v.omit("a reference record (008/09) establishes no heading")
	case v.isConcept && v.choices.Concepts == "established-topics" && !v.authority.IsEstablishedTopic:
		return v.omit("the profile makes concepts only of established topical headings")
	}
	v.begin(v.resolver.Record(v.original), "")
	v.lang = cmp.Or(v.lang, languageOfVocabulary(rec, v.uri))
	v.headingType, v.headingText = v.heading.Tag[1:], label
	v.standsAlone = field.StandsAlone(rec, v.authority)
	v.collectLabels()
	v.describeAuthority(marc21Rules)
	for f := range rec.All("682") {
		if !v.hasOwnRule(f) {
			v.addSuccessors(f)
		}
	}
	v.end()
	return nil
}

// languageOfVocabulary is for the vocabularies whose records leave their one language unsaid.
func languageOfVocabulary(rec *marc.Record, concept string) string {
	if thesaurus := schemes.OwnThesaurus(rec); thesaurus != nil && strings.HasPrefix(concept, thesaurus.Scheme) {
		return thesaurus.Language
	}
	for _, stem := range [...]string{"http://id.loc.gov/", "http://id.worldcat.org/fast/", "http://id.nlm.nih.gov/mesh/"} {
		if strings.HasPrefix(concept, stem) {
			return "en"
		}
	}
	return ""
}

func (v *conversion) collectLabels() {
	for f := range v.rec.All("1XX", "4XX", "7XX", "880") {
		if f == v.heading || !v.hasOwnRule(f) {
			v.collectLabel(f)
		}
	}
}

func (v *conversion) collectLabel(f *marc.Field) {
	linkage, _ := f.Linkage()
	switch {
	case f.Is("1XX"):
		v.preferHeading(f, v.rec.Label(f))
	case f.Is("4XX"):
		v.varyHeading(f, v.rec.Label(f))
	case f.Is("880") && (strings.HasPrefix(linkage.Tag, "1") || strings.HasPrefix(linkage.Tag, "4")):
		v.vary(f, v.rec.Label(f), v.read.AlternateLanguage(f))
	case f.Is("7XX") && v.isTranslation(f):
		v.prefer(v.rec.Label(f), field.StatedLanguage(v.rec, f))
	case f.Is("7XX") && field.IsInOriginalScript(f):
		v.varyHeading(f, v.rec.Label(f))
	}
}

// isTranslation recognises how multilingual thesauri give a concept's other
// labels: a 7XX in a stated language that points to the concept itself.
func (v *conversion) isTranslation(f *marc.Field) bool {
	if field.StatedLanguage(v.rec, f) == "" {
		return false
	}
	t := v.resolver.Targets(v.rec, f, nil)
	return len(t.Authorities) == 1 && t.Authorities[0] == v.subject || len(t.Authorities)+len(t.Identifiers) == 0
}

func (v *conversion) addLCCN(f *marc.Field) bool {
	v.addIdentifier(strings.Join(strings.Fields(f.Get('a')), ""))
	return true
}

func (v *conversion) addNationalNumber(f *marc.Field) bool {
	v.addIdentifier(strings.TrimSpace(f.Get('a')))
	return true
}

func (v *conversion) addStandardIdentifier(f *marc.Field) bool {
	v.addIdentity(f, strings.TrimSpace(f.Get('2')))
	return true
}

func (v *conversion) addLinksOfHeading(f *marc.Field) bool {
	v.addMappings(f, terms.SKOSExactMatch)
	return true
}

func (v *conversion) addSeeAlso(f *marc.Field) bool {
	if f.Tag == "548" && f.Has('4') && !f.Has('0') { // the GND keeps dates here, which are no headings
		return v.read.LifeIn548(f, field.KindOf(v.rec, v.heading)) != field.Life{}
	}
	v.addReference(f, f.Tag[1:], v.rec.Label(f))
	return true
}

func (v *conversion) addLinkingEntry(f *marc.Field) bool {
	return v.addMappings(f, terms.SKOSCloseMatch) || v.isTranslation(f) || field.IsInOriginalScript(f)
}

// addSystemNumber maps a 035 only if it is a record of another authority file.
func (v *conversion) addSystemNumber(f *marc.Field) bool {
	target := v.identify(f.Tag, "", strings.TrimSpace(f.Get('a')))
	if target.IsZero() || strings.Contains(target.Value(), "worldcat.org/oclc/") {
		return false
	}
	v.addMapping(terms.SKOSExactMatch, target)
	return true
}

func (v *conversion) addPages(f *marc.Field) bool {
	for page := range f.All('u') {
		v.add(terms.RDFSSeeAlso, v.resolver.IRI(f.Tag, page, v.out.Report))
	}
	return true
}

// addSuccessors reads the headings that a 682 says replace this one.
func (v *conversion) addSuccessors(f *marc.Field) {
	authorities := v.resolver.Targets(v.rec, f, v.out.Report).Authorities
	for _, successor := range authorities {
		v.addLink(link{relation: replacedBy, tag: f.Tag, uri: successor.Value(), optional: true})
	}
	if len(authorities) > 0 {
		return
	}
	for heading := range f.All('a') {
		v.addLink(link{relation: replacedBy, tag: f.Tag, headingType: v.headingType, headingText: heading, optional: true})
	}
}

func (v *conversion) addChosenIdentifiers() {
	for _, source := range v.choices.Identifiers {
		value := v.original.Control(source)
		if len(source) > 3 {
			value = v.original.Get(source[:3], rune(source[4]))
		}
		v.addIdentifier(strings.TrimSpace(value))
	}
}
