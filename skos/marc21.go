package skos

import (
	"cmp"
	"strings"

	"github.com/marclod/marclod/internal/agent"
	"github.com/marclod/marclod/internal/dates"
	"github.com/marclod/marclod/internal/language"
	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/internal/vocab/schemes"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/marc"
)

// authority converts a MARC 21 authority record.
func (v *conversion) authority() error {
	rec, fixed := v.rec, v.rec.Control("008")
	label := rec.Label(v.heading)
	isAgent := agent.KindOf(rec, v.heading) != 0
	v.isConcept = !isAgent || v.choices.Names != "agents"
	switch kind := codeAt(fixed, 9); {
	case label == "":
		return v.omit("the record has no heading (1XX)")
	case kind == 'b' || kind == 'c':
		return v.omit("a reference record (008/09) establishes no heading")
	case v.isConcept && v.choices.Concepts == "established-topics" && (v.heading.Tag != "150" || strings.IndexByte("bcd", codeAt(fixed, 33)) >= 0):
		return v.omit("the profile makes concepts only of established topical headings")
	}
	v.begin(v.resolver.Record(rec), "")
	v.lang = cmp.Or(v.lang, languageOfVocabulary(rec, v.uri))
	v.headingType, v.headingText = v.heading.Tag[1:], label
	v.prefer(label, v.lang)
	v.collectLabels()
	v.addLabels()
	v.addAgent(cmp.Or(rec.Get("046", 'f'), rec.Get("046", 'q'), rec.Get("046", 's')), cmp.Or(rec.Get("046", 'g'), rec.Get("046", 'r'), rec.Get("046", 't')))
	v.addIdentifier(v.id)
	for f := range rec.All() {
		if !v.authorityField(f) {
			v.unconverted(f)
		}
	}
	v.addChosenIdentifiers()
	v.end(dates.Entered(fixed))
	return nil
}

func codeAt(fixed string, position int) byte {
	if position >= len(fixed) {
		return ' '
	}
	return fixed[position]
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
		linkage, _ := f.Linkage()
		switch {
		case f.Is("1XX"):
			v.prefer(v.rec.Label(f), cmp.Or(statedLanguage(f), v.lang))
		case f.Is("4XX"):
			v.vary(f, v.rec.Label(f), cmp.Or(statedLanguage(f), v.lang))
		case f.Is("880") && (strings.HasPrefix(linkage.Tag, "1") || strings.HasPrefix(linkage.Tag, "4")):
			v.vary(f, v.rec.Label(f), language.OfAlternate(v.rec, f))
		case f.Is("7XX") && v.isTranslation(f):
			v.prefer(v.rec.Label(f), statedLanguage(f))
		}
	}
}

// isTranslation recognises how multilingual thesauri give a concept's other
// labels: a 7XX in a stated language that points to the concept itself.
func (v *conversion) isTranslation(f *marc.Field) bool {
	if statedLanguage(f) == "" {
		return false
	}
	t := v.resolver.Targets(v.rec, f, nil)
	return len(t.Authorities) == 1 && t.Authorities[0] == v.subject || len(t.Authorities)+len(t.Identifiers) == 0
}

// statedLanguage reads "$2 yso/fin", the DNB's "$9 L:eng", and "$9 language=nb".
func statedLanguage(f *marc.Field) string {
	for _, s := range f.Subfields {
		var code string
		switch s.Code {
		case '2':
			_, code, _ = strings.Cut(s.Value, "/")
		case '9':
			if tag, ok := strings.CutPrefix(s.Value, "language="); ok {
				return cmp.Or(codes.LanguageTag(tag), tag)
			}
			if after, ok := strings.CutPrefix(s.Value, "L:"); ok {
				code = after
			}
		}
		if tag := codes.LanguageTag(code); tag != "" {
			return tag
		}
	}
	return ""
}

// authorityField converts all but the labels, and reports whether the field is accounted for.
func (v *conversion) authorityField(f *marc.Field) bool {
	if f.Tag == "682" {
		v.addSuccessors(f)
	}
	if v.addNote(f, authorityNote(f.Tag)) {
		return true
	}
	switch f.Tag {
	case "001", "003", "005", "008", "040", "880":
	case "046":
		return !v.agent.IsZero()
	case "010":
		v.addIdentifier(strings.Join(strings.Fields(f.Get('a')), ""))
	case "016":
		v.addIdentifier(strings.TrimSpace(f.Get('a')))
	case "024":
		v.addIdentity(f, strings.TrimSpace(f.Get('2')))
	case "035":
		return v.addSystemNumber(f)
	case "065":
		return v.addClassMapping(f, f.Get('2'), "")
	case "080":
		return v.addClassMapping(f, "udc", "")
	case "083":
		return v.addClassMapping(f, "ddc", f.Get('2'))
	case "856":
		v.addPages(f)
	default:
		return v.headingField(f)
	}
	return true
}

func (v *conversion) headingField(f *marc.Field) bool {
	switch {
	case f.Is("1XX"):
		v.addMappings(f, terms.SKOSExactMatch)
	case f.Is("4XX"):
	case f.Is("548") && f.Has('4') && !f.Has('0'):
		return false // the GND keeps dates here, which are no headings
	case f.Is("5XX"):
		v.addReference(f, marc21Relation(f), f.Tag[1:], v.rec.Label(f))
	case f.Is("7XX"):
		return v.addMappings(f, terms.SKOSCloseMatch) || v.isTranslation(f)
	default:
		return false
	}
	return true
}

func marc21Relation(f *marc.Field) relation {
	for value := range f.All('4') {
		switch strings.TrimPrefix(strings.TrimSpace(value), terms.SKOS) {
		case "broader", "obal", "obge", "obin", "obpa": // the codes are the GND's
			return broader
		case "narrower":
			return narrower
		}
	}
	return relationOf(f.Get('w'))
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

func (v *conversion) addPages(f *marc.Field) {
	for page := range f.All('u') {
		v.add(terms.RDFSSeeAlso, v.resolver.IRI(f.Tag, page, v.out.Report))
	}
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
		value := v.rec.Control(source)
		if len(source) > 3 {
			value = v.rec.Get(source[:3], rune(source[4]))
		}
		v.addIdentifier(strings.TrimSpace(value))
	}
}
