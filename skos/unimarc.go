package skos

import (
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

// unimarc converts a UNIMARC authority record.
func (v *conversion) unimarc() error {
	rec := v.rec
	label := v.unimarcLabel(v.heading)
	v.isConcept = v.choices.Names != "agents" || field.KindOf(rec, v.heading) == 0
	switch {
	case label == "":
		return v.omit("the record has no heading (2XX)")
	case v.authority.IsReference:
		return v.omit("a reference or explanatory record (leader/06) establishes no heading")
	case v.isConcept && v.choices.Concepts == "established-topics" && !v.authority.IsEstablishedTopic:
		return v.omit("the profile makes concepts only of established topical headings")
	}
	v.begin(v.resolver.Record(v.original), "")
	v.headingType, v.headingText = unimarcType(v.heading.Tag), label
	v.standsAlone = field.StandsAlone(rec, v.authority)
	v.collectUNIMARCLabels()
	v.describeAuthority(unimarcRules)
	for f := range rec.All("835") {
		if !v.hasOwnRule(f) {
			v.addUNIMARCSuccessor(f)
		}
	}
	v.end()
	return nil
}

func (v *conversion) collectUNIMARCLabels() {
	for f := range v.rec.All("2XX") {
		v.preferHeading(f, v.unimarcLabel(f))
	}
	// $8 tells which language a name comes from. It is still the heading in this catalogue's own.
	for f := range v.rec.All("2XX") {
		label := v.unimarcLabel(f)
		isTaken := slices.ContainsFunc(v.preferred, func(p rdf.Term) bool { return p.Language() == v.lang })
		if !isTaken && field.StatedLanguage(v.rec, f) != "" && field.LanguageOfHeading(label, v.lang) == v.lang {
			if field.HasAny(f, "chikmnowjxyz") {
				// The cataloguer's additions are not in the name's language.
				v.preferred = slices.DeleteFunc(v.preferred, func(p rdf.Term) bool { return p.Value() == label })
			}
			v.preferred = slices.Insert(v.preferred, 0, rdf.LangLiteral(label, v.lang))
		}
	}
	for f := range v.rec.All("4XX", "7XX") {
		if !v.hasOwnRule(f) {
			v.collectUNIMARCLabel(f)
		}
	}
}

func (v *conversion) collectUNIMARCLabel(f *marc.Field) {
	switch {
	case f.Is("4XX"):
		v.varyHeading(f, v.unimarcLabel(f))
	case f.Is("2XX"), f.Is("7XX") && v.isParallel(f):
		v.preferHeading(f, v.unimarcLabel(f))
	}
}

// unimarcType makes 501 and 502 (a name responsible for a work) refer to a 200.
func unimarcType(tag string) string {
	if tag[1] <= '2' && tag[2] <= '2' {
		return "u" + tag[1:2] + "0"
	}
	return "u" + tag[1:]
}

func (v *conversion) unimarcLabel(f *marc.Field) string {
	if v.choices.LabelSubfields != "" && f.Is("X50") {
		return isbd.Clean(f.Join(v.choices.LabelSubfields, "--"))
	}
	return v.rec.Label(f)
}

// isParallel tells a 7XX that gives this heading in another language or script
// from one that only points to another vocabulary.
func (v *conversion) isParallel(f *marc.Field) bool { return (f.Has('7') || f.Has('8')) && !f.Has('2') }

// addThingOfHeading leaves out a $3, which here is the record of a part of the heading, such as a work's author.
func (v *conversion) addThingOfHeading(f *marc.Field) bool {
	if f.Has('R') && !v.heading.Is("24X") {
		v.addThing(terms.SKOSExactMatch, v.resolver.IRI(f.Tag, f.Get('R'), v.out.Report))
	}
	return true
}

func (v *conversion) addUNIMARCSeeAlso(f *marc.Field) bool {
	v.addReference(f, unimarcType(f.Tag), v.unimarcLabel(f))
	return true
}

func (v *conversion) addParallelHeading(f *marc.Field) bool {
	return v.addMappings(f, terms.SKOSCloseMatch) || v.isParallel(f)
}

func (v *conversion) addEquivalentAtBnF(f *marc.Field) bool {
	return v.addMappings(f, terms.SKOSCloseMatch, v.resolver.IRI(f.Tag, f.Get('u'), v.out.Report))
}

func (v *conversion) addUNIMARCSuccessor(f *marc.Field) {
	l := link{relation: replacedBy, tag: f.Tag, headingType: v.headingType, headingText: f.Get('b'), number: strings.TrimSpace(f.Get('9')), optional: true}
	if u, err := v.minter.Link(v.rec, v.heading, l.number); err == nil {
		l.uri = rdf.IRI(u).Value()
	}
	v.addLink(l)
}
