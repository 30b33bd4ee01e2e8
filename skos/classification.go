package skos

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/field"
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/internal/vocab/schemes"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

var componentList = rdf.IRI("http://www.loc.gov/mads/rdf/v1#componentList")

// class converts a MARC 21 classification record.
func (v *conversion) class() error {
	rec := v.rec
	if v.heading == nil || field.NotationOf(v.heading, 'a', 'c').Number == "" {
		return v.omit("the record has no class number (153 $a)")
	}
	own := field.NotationOf(v.heading, 'a', 'c')
	system := schemes.ClassificationOf(rec.Get("084", 'a'), rec.Get("084", 'c'))
	v.beginClass(own, system)
	if v.lang = cmp.Or(codes.LanguageTag(rec.Get("084", 'e')), v.lang); v.lang == "" && system.IsDewey() {
		v.lang = "en" // a translation of Dewey says that it is one
	}
	v.headingType, v.headingText = v.classType("number"), own.String()
	caption := cmp.Or(isbd.Clean(v.heading.Get('j')), v.indexTermAsCaption())
	v.prefer(caption, v.lang)
	for f := range rec.All(strings.Fields(indexTermTags)...) {
		v.vary(f, v.indexTerm(f), v.lang)
	}
	v.addLabels()
	v.add(terms.SKOSNotation, rdf.Literal(own.String()))
	v.addParent(caption)
	v.addComponents(own, system)
	v.addIdentifier(v.id)
	v.convertFields(classRules)
	v.end()
	if v.opts.Scheme == "" && v.scheme == system.Scheme {
		v.add(terms.SKOSInScheme, rdf.IRI(system.TableURI(own.Table)))
	}
	return nil
}

func (v *conversion) beginClass(own field.Notation, system schemes.Classification) {
	switch subject := v.siblingClass(own); {
	case !subject.IsZero() && strings.HasPrefix(subject.Value(), "http://dewey.info/"):
		v.begin(subject, system.Scheme)
	case !subject.IsZero():
		v.begin(subject, "")
	case v.id == "":
		v.begin(rdf.IRI(v.minter.Entity("class", own.String())), v.minter.Stem())
	default:
		v.begin(v.resolver.Record(v.original), "")
	}
}

// siblingClass returns the IRI of a class of the record's own classification,
// if the notation alone tells it. A profile overrides the built-in patterns.
func (v *conversion) siblingClass(n field.Notation) rdf.Term {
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

func (v *conversion) addClassLink(tag string, r relation, n field.Notation) {
	v.addLink(link{relation: r, tag: tag, uri: v.siblingClass(n).Value(), headingType: v.classType("number"), headingText: n.String()})
}

// addParent takes the last number in $e, or else the place that the captions in $h give.
func (v *conversion) addParent(caption string) {
	above := v.heading.Join("h", "--")
	if caption != "" {
		v.captions = isbd.Punctuate(above, "--", caption)
	}
	if parents := field.NotationsOf(v.heading, 'e', 'f'); len(parents) > 0 {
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
func (v *conversion) addComponents(own field.Notation, system schemes.Classification) {
	var steps []*marc.Field
	for built := own; len(steps) < 32; {
		at := slices.IndexFunc(v.rec.Fields, func(f marc.Field) bool {
			return f.Tag == "765" && (field.NotationOf(&f, 'u', 0).Number == built.Number || !f.Has('u') && len(steps) == 0)
		})
		if at < 0 || slices.Contains(steps, &v.rec.Fields[at]) {
			break
		}
		steps = append(steps, &v.rec.Fields[at])
		built = field.NotationOf(steps[len(steps)-1], 'b', 0)
	}
	if len(steps) == 0 {
		return
	}
	parts := []field.Notation{field.NotationOf(steps[len(steps)-1], 'b', 0)}
	for _, step := range slices.Backward(steps) {
		parts = append(parts, field.AddedParts(step, system.IsDewey())...)
	}
	var members []rdf.Term
	for _, part := range parts {
		if part.Number != "" {
			members = append(members, cmp.Or(v.siblingClass(part), rdf.Literal(part.String())))
		}
	}
	terms.AddList(&v.out.Graph, v.out.Blank, v.subject, componentList, members)
}

// addClassReference converts "see also". The other tracings send the reader away.
func (v *conversion) addClassReference(f *marc.Field) bool {
	if !strings.HasPrefix(f.Get('w'), "l") {
		return false
	}
	v.addClassLink(f.Tag, related, field.NotationOf(f, 'a', 'c'))
	return true
}

func (v *conversion) addLinksOfIndexTerm(f *marc.Field) bool {
	v.addMappings(f, terms.SKOSCloseMatch)
	return true
}
