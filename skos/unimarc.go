package skos

import (
	"cmp"
	"strings"

	"github.com/marclod/marclod/internal/agent"
	"github.com/marclod/marclod/internal/dates"
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/language"
	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

// unimarc converts a UNIMARC authority record.
func (v *conversion) unimarc() error {
	rec, coded := v.rec, v.rec.Get("100", 'a')
	label := v.unimarcLabel(v.heading)
	v.isConcept = v.choices.Names != "agents" || agent.KindOf(rec, v.heading) == 0
	switch {
	case label == "":
		return v.omit("the record has no heading (2XX)")
	case rec.Leader.Type() == 'y' || rec.Leader.Type() == 'z':
		return v.omit("a reference or explanatory record (leader/06) establishes no heading")
	case v.isConcept && v.choices.Concepts == "established-topics" && (rec.Leader.At(9) != 'j' || codeAt(coded, 8) != 'a'):
		return v.omit("the profile makes concepts only of established topical headings")
	}
	v.begin(v.resolver.Record(rec), "")
	v.headingType, v.headingText = unimarcType(v.heading.Tag), label
	for f := range rec.All("2XX") {
		v.prefer(v.unimarcLabel(f), v.unimarcLanguage(f))
	}
	for f := range rec.All("4XX", "7XX") {
		if f.Is("4XX") {
			v.vary(f, v.unimarcLabel(f), v.unimarcLanguage(f))
		} else if v.isParallel(f) {
			v.prefer(v.unimarcLabel(f), v.unimarcLanguage(f))
		}
	}
	v.addLabels()
	v.addAgent(codedDates(rec.Get("103", 'a')))
	v.addIdentifier(v.id)
	for f := range rec.All() {
		if !v.unimarcField(f) {
			v.unconverted(f)
		}
	}
	v.addChosenIdentifiers()
	v.end(dates.Day(coded))
	return nil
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

// unimarcLanguage reads $8 (the language of cataloguing, then that of the
// heading) and $7 (their scripts).
func (v *conversion) unimarcLanguage(f *marc.Field) string {
	lang, stated := v.lang, f.Get('8')
	for at := 0; at+3 <= min(len(stated), 6); at += 3 {
		lang = cmp.Or(codes.LanguageTag(stated[at:at+3]), lang)
	}
	script := f.Get('7')
	if len(script) >= 6 {
		script = script[4:]
	}
	script = script[:min(2, len(script))]
	if chosen := v.choices.Scripts[script]; chosen != "" && lang == v.lang {
		return chosen
	}
	return language.InScript(lang, language.UNIMARCScript(script))
}

// codedDates reads the BnF's 103 $a: for birth and then death, an era, eight digits, and "?" if unsure.
func codedDates(coded string) (birth, death string) {
	coded += strings.Repeat(" ", 20)
	read := func(s string) string {
		if s[0] == '-' || s[9] == '?' {
			return ""
		}
		return s[1:9]
	}
	return read(coded), read(coded[10:])
}

func (v *conversion) unimarcField(f *marc.Field) bool {
	if f.Tag == "835" {
		v.addUNIMARCSuccessor(f)
	}
	if v.addNote(f, unimarcNote(f.Tag)) {
		return true
	}
	switch f.Tag {
	case "001", "003", "005", "009", "100", "152", "801":
	case "103":
		return !v.agent.IsZero()
	case "010":
		v.addIdentity(f, "isni")
	case "033":
		v.addIdentity(f, "")
	case "035":
		return v.addSystemNumber(f)
	case "675":
		return v.addClassMapping(f, "udc", "")
	case "676":
		return v.addClassMapping(f, "ddc", f.Get('v'))
	case "686":
		return v.addClassMapping(f, f.Get('2'), "")
	case "822":
		return v.addMappings(f, terms.SKOSCloseMatch, v.resolver.IRI(f.Tag, f.Get('u'), v.out.Report))
	case "856":
		v.addPages(f)
	default:
		return v.unimarcHeadingField(f)
	}
	return true
}

func (v *conversion) unimarcHeadingField(f *marc.Field) bool {
	switch {
	case f.Is("2XX"):
		// A $3 here is the record of a part of the heading, such as a work's author.
		if f.Has('R') && !v.rec.Heading().Is("24X") {
			v.addThing(terms.SKOSExactMatch, v.resolver.IRI(f.Tag, f.Get('R'), v.out.Report))
		}
	case f.Is("4XX"):
	case f.Is("5XX"):
		v.addReference(f, relationOf(f.Get('5')), unimarcType(f.Tag), v.unimarcLabel(f))
	case f.Is("7XX"):
		return v.addMappings(f, terms.SKOSCloseMatch) || v.isParallel(f)
	default:
		return false
	}
	return true
}

func (v *conversion) addUNIMARCSuccessor(f *marc.Field) {
	l := link{relation: replacedBy, tag: f.Tag, headingType: v.headingType, headingText: f.Get('b'), number: strings.TrimSpace(f.Get('9')), optional: true}
	if u, err := v.minter.Link(v.rec, v.heading, l.number); err == nil {
		l.uri = rdf.IRI(u).Value()
	}
	v.addLink(l)
}
