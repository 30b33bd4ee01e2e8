package skos

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/dates"
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/internal/vocab/schemes"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

var componentList = rdf.IRI("http://www.loc.gov/mads/rdf/v1#componentList")

// notation is a class number or a span, in the main schedule or an auxiliary table.
type notation struct{ table, number string }

func (n notation) String() string {
	if n.table == "" {
		return n.number
	}
	return "T" + n.table + "--" + n.number
}

// notationsOf reads each number in the subfield first, with the table ($z)
// before it and the end of its span after it. A number that follows a $y
// belongs to an add table under the one before.
func notationsOf(f *marc.Field, first, last rune) []notation {
	var all []notation
	var table, addTable string
	open := false // whether the last number read is one of those wanted
	for _, s := range f.Subfields {
		value := strings.TrimSpace(s.Value)
		switch {
		case value == "":
		case s.Code == 'z':
			table = value
		case s.Code == 'y':
			addTable = ":" + strings.TrimPrefix(value+";", "1;")
		case s.Code == first && addTable != "" && open:
			all[len(all)-1].number += addTable + value
			addTable = ""
		case s.Code == first:
			all, table, open = append(all, notation{table, value}), "", true
		case s.Code == last && open:
			all[len(all)-1].number += "-" + value
		case strings.ContainsRune("abestu", s.Code):
			table, addTable, open = "", "", false // they belonged to that number
		}
	}
	return all
}

func notationOf(f *marc.Field, first, last rune) notation {
	if all := notationsOf(f, first, last); len(all) > 0 {
		return all[0]
	}
	return notation{}
}

// class converts a MARC 21 classification record.
func (v *conversion) class() error {
	rec, fixed := v.rec, v.rec.Control("008")
	if v.heading == nil || notationOf(v.heading, 'a', 'c').number == "" {
		return v.omit("the record has no class number (153 $a)")
	}
	own := notationOf(v.heading, 'a', 'c')
	system := schemes.ClassificationOf(rec.Get("084", 'a'), rec.Get("084", 'c'))
	v.beginClass(own, system)
	if v.lang = cmp.Or(codes.LanguageTag(rec.Get("084", 'e')), v.lang); v.lang == "" && system.IsDewey() {
		v.lang = "en" // a translation of Dewey says that it is one
	}
	v.headingType, v.headingText = v.classType("number"), own.String()
	caption := cmp.Or(isbd.Clean(v.heading.Get('j')), v.indexTermAsCaption())
	v.prefer(caption, v.lang)
	for f := range rec.All("70X", "71X", "720", "730", "748", "750", "751", "753", "754") {
		v.vary(f, v.indexTerm(f), v.lang)
	}
	v.addLabels()
	v.add(terms.SKOSNotation, rdf.Literal(own.String()))
	v.addParent(caption)
	v.addComponents(own, system)
	v.addIdentifier(v.id)
	for f := range rec.All() {
		if !v.classField(f) {
			v.unconverted(f)
		}
	}
	v.addChosenIdentifiers()
	v.deprecated = codeAt(fixed, 8) == 'd' || codeAt(fixed, 8) == 'e' // the number is not valid
	v.end(dates.Entered(fixed))
	if v.opts.Scheme == "" && v.scheme == system.Scheme {
		v.add(terms.SKOSInScheme, rdf.IRI(system.TableURI(own.table)))
	}
	return nil
}

func (v *conversion) beginClass(own notation, system schemes.Classification) {
	switch subject := v.siblingClass(own); {
	case !subject.IsZero() && strings.HasPrefix(subject.Value(), "http://dewey.info/"):
		v.begin(subject, system.Scheme)
	case !subject.IsZero():
		v.begin(subject, "")
	case v.id == "":
		v.begin(rdf.IRI(v.minter.Entity("class", own.String())), v.minter.Stem())
	default:
		v.begin(v.resolver.Record(v.rec), "")
	}
}

// siblingClass returns the IRI of a class of the record's own classification,
// if the notation alone tells it. A profile overrides the built-in patterns.
func (v *conversion) siblingClass(n notation) rdf.Term {
	code := strings.TrimSpace(v.rec.Get("084", 'a'))
	if v.opts.Profile != nil && v.choices.Classifications[code] == "" {
		return rdf.Term{}
	}
	return v.classURI(code, v.rec.Get("084", 'c'), n)
}

// classType keeps the numbers and captions of different classifications apart.
func (v *conversion) classType(by string) string {
	return by + " " + v.rec.Get("084", 'a') + " " + v.rec.Get("084", 'c')
}

func (v *conversion) addClassLink(tag string, r relation, n notation) {
	v.addLink(link{relation: r, tag: tag, uri: v.siblingClass(n).Value(), headingType: v.classType("number"), headingText: n.String()})
}

// addParent takes the last number in $e, or else the place that the captions in $h give.
func (v *conversion) addParent(caption string) {
	above := v.heading.Join("h", "--")
	if caption != "" {
		v.captions = isbd.Punctuate(above, "--", caption)
	}
	if parents := notationsOf(v.heading, 'e', 'f'); len(parents) > 0 {
		v.addClassLink(v.heading.Tag, broader, parents[len(parents)-1])
	} else {
		v.addLink(link{relation: broader, tag: v.heading.Tag, headingType: captionsType(v.headingType), headingText: above, optional: true})
	}
}

func captionsType(numberType string) string { return "captions, not " + numberType }

func (v *conversion) indexTerm(f *marc.Field) string {
	if f.Tag == "753" {
		return isbd.Clean(f.Join("abc", "--"))
	}
	return v.rec.Label(f)
}

// indexTermAsCaption is for WebDewey's built numbers, which have no caption of their own.
func (v *conversion) indexTermAsCaption() string {
	for f := range v.rec.All("7XX") {
		if slices.Contains(slices.Collect(f.All('9')), "ess=isCaption") {
			return v.indexTerm(f)
		}
	}
	return ""
}

// addComponents lists the classes from which 765 says that the number was built.
func (v *conversion) addComponents(own notation, system schemes.Classification) {
	var steps []*marc.Field
	for built := own; len(steps) < 32; {
		at := slices.IndexFunc(v.rec.Fields, func(f marc.Field) bool {
			return f.Tag == "765" && (notationOf(&f, 'u', 0).number == built.number || !f.Has('u') && len(steps) == 0)
		})
		if at < 0 || slices.Contains(steps, &v.rec.Fields[at]) {
			break
		}
		steps = append(steps, &v.rec.Fields[at])
		built = notationOf(steps[len(steps)-1], 'b', 0)
	}
	if len(steps) == 0 {
		return
	}
	parts := []notation{notationOf(steps[len(steps)-1], 'b', 0)}
	for _, step := range slices.Backward(steps) {
		parts = append(parts, addedParts(step, system)...)
	}
	var members []rdf.Term
	for _, part := range parts {
		if part.number != "" {
			members = append(members, cmp.Or(v.siblingClass(part), rdf.Literal(part.String())))
		}
	}
	terms.AddList(&v.out.Graph, v.out.Blank, v.subject, componentList, members)
}

// addedParts reads the digits added ($s, $t), each after the root ($r) that they were taken from.
func addedParts(step *marc.Field, system schemes.Classification) []notation {
	var parts []notation
	var table, root string
	for _, s := range step.Subfields {
		switch value := strings.TrimSpace(s.Value); s.Code {
		case 'z':
			table = value
		case 'a', 'b', 'u', 'v', 'w':
			table = ""
		case 'r':
			root = value
		case 's', 't':
			number := root + value
			if system.IsDewey() && table == "" && len(number) > 3 && !strings.Contains(number, ".") {
				number = number[:3] + "." + number[3:]
			}
			parts, table, root = append(parts, notation{table, number}), "", ""
		}
	}
	return parts
}

func (v *conversion) classField(f *marc.Field) bool {
	switch {
	case v.addNote(f, classNote(f.Tag)), f.Is("001", "003", "005", "008", "040", "084", "153", "765"):
	case f.Is("010"):
		v.addIdentifier(strings.Join(strings.Fields(f.Get('a')), ""))
	case f.Is("553") && strings.HasPrefix(f.Get('w'), "l"): // see also; the other tracings send the reader away
		v.addClassLink(f.Tag, related, notationOf(f, 'a', 'c'))
	case f.Is("70X", "71X", "720", "730", "748", "750", "751", "753", "754"):
		v.addMappings(f, terms.SKOSCloseMatch)
	default:
		return false
	}
	return true
}
