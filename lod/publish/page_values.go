package publish

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
)

// Blank nodes can nest without end, or in a ring.
const (
	pageMaxNesting = 4
	pageMaxNodes   = 10000
	pageMaxDetails = 50
)

// pageValue is the object of a statement, with all that hangs from it if it is a blank node.
type pageValue struct {
	// Lines has a line for each script in which the value is given.
	Lines   []pageLine
	Details []pageDetail
	// Outside leads to the site that an outside IRI belongs to.
	Outside pageText
}

type pageLine []pagePart

// Dir is the direction in which the parts follow each other.
func (l pageLine) Dir() string { return l[0].Value.Dir() }

type pagePart struct {
	Before string
	Value  pageText
}

// pageDetail qualifies a value: a contributor's role, a number's source.
type pageDetail struct {
	Name  string
	Value pageValue
}

func pageValueOf(t pageText) pageValue { return pageValue{Lines: []pageLine{{{Value: t}}}} }

// text is what values are sorted by, and told apart by.
func (v pageValue) text() string {
	var b strings.Builder
	for _, line := range v.Lines {
		for _, part := range line {
			b.WriteString(part.Value.Text + "\x00" + part.Value.Href + "\x00" + part.Value.Lang)
		}
	}
	for _, d := range v.Details {
		b.WriteString(d.Name + d.Value.text())
	}
	return b.String()
}

// pageHeadParts are the properties that make up the text of a node, in order,
// each with the ISBD punctuation that goes before it.
var pageHeadParts = [...]struct{ name, before string }{
	{"mainTitle", " = "}, {"subtitle", " : "}, {"partNumber", ". "}, {"partName", ". "},
	{"simplePlace", " ; "}, {"simpleAgent", " : "}, {"simpleDate", ", "},
	{"classificationPortion", " "}, {"itemPortion", " "}, {"value", " "},
	{"agent", " ; "}, {"associatedResource", " ; "}, {"title", " ; "}, {"electronicLocator", " "}, {"code", " "},
}

func pageIsLabel(name string) bool {
	switch name {
	case "prefLabel", "authoritativeLabel", "label", "name", "variantLabel", "literalForm":
		return true
	}
	return false
}

// label names an IRI, and links to its page.
func (v *pageView) label(iri string) pageText {
	if known, ok := v.labels[iri]; ok {
		return known
	}
	text, lang, err := v.site.index.Label(iri, v.lang)
	v.note(err)
	if text == "" {
		text = cmp.Or(pageCodeLabel(iri), pageShortIRI(iri))
	}
	t := pageText{text, lang, v.site.pageHref(iri, v.chosenLang)}
	v.labels[iri] = t
	return t
}

func (v *pageView) value(t rdf.Triple, depth int) pageValue {
	object := t.Object.Value()
	switch {
	case t.Object.IsLiteral() && object != "" && v.words(t.Predicate) == "Language":
		return pageValueOf(pageText{Text: pageLanguageName(object), Lang: t.Object.Language()})
	case t.Object.IsLiteral():
		text := pageText{Text: object, Lang: t.Object.Language()}
		if pageIsWebAddress(object) {
			text.Href = object
		}
		return pageValueOf(text)
	case t.Object.IsBlank():
		return v.flatten(t.Object, depth)
	case v.words(t.Predicate) == "Online" && pageIsWebAddress(object):
		return pageValueOf(pageText{Text: pageShortIRI(object), Href: object})
	}
	value := pageValueOf(v.label(object))
	if pageIsWebAddress(object) && !v.site.pageIsOurs(object) && len(v.about[t.Object]) == 0 && pageCodeLabel(object) == "" {
		host, _, _ := strings.Cut(pageShortIRI(object), "/")
		if v.label(object).Text == pageShortIRI(object) {
			host = "visit"
		}
		value.Outside = pageText{Text: host, Href: object}
	}
	return value
}

// flatten makes a line of text of a blank node: "London : John Murray, 1816".
func (v *pageView) flatten(node rdf.Term, depth int) pageValue {
	if v.nodes++; depth >= pageMaxNesting || v.nodes > pageMaxNodes {
		return pageValueOf(pageText{Text: "…"})
	}
	if !v.object(node, "first").IsZero() {
		return v.list(node, depth)
	}
	var value pageValue
	triples := v.about[node]
	triples = triples[:min(len(triples), pageMaxDetails)]
	used := make([]bool, len(triples))
	take := func(before string, wanted func(name string) bool) {
		for i, t := range triples {
			if wanted(pageLocalName(t.Predicate.Value())) {
				used[i] = true
				value.join(before, v.value(t, depth+1))
			}
		}
	}
	take(" ; ", pageIsLabel)
	labelled := len(value.Lines) > 0
	for _, part := range pageHeadParts {
		if !labelled && (part.name != "code" || len(value.Lines) == 0) {
			take(part.before, func(name string) bool { return name == part.name })
		}
	}
	for i, t := range triples {
		name := v.words(t.Predicate)
		switch local := pageLocalName(t.Predicate.Value()); {
		case used[i], local == "type", local == "marcKey", local == "nonSortNum", local == "elementList",
			local == "assigner" && !v.object(node, "classificationPortion").IsZero(), pageIsRoutineStatus(t.Object),
			local == "relationship" && pageLocalName(t.Object.Value()) == "series",
			labelled && (local == "componentList" || local == "isMemberOfMADSScheme"),
			local == "date" && !v.object(node, "simpleDate").IsZero():
			continue
		case local == "role", local == "relationship", local == "qualifier":
			name = ""
		}
		detail := v.value(t, depth+1)
		detail.Outside = pageText{}
		value.Details = append(value.Details, pageDetail{name, detail})
	}
	if len(value.Lines)+len(value.Details) == 0 {
		return pageValueOf(pageText{Text: cmp.Or(pageWords(v.object(node, "type").Value()), "Unnamed")})
	}
	return value
}

// join adds a part to the line that is in its language, or starts that line.
func (v *pageValue) join(before string, part pageValue) {
	for _, line := range part.Lines {
		i := slices.IndexFunc(v.Lines, func(l pageLine) bool { return l[0].Value.Lang == line[0].Value.Lang })
		switch {
		case i < 0:
			v.Lines = append(v.Lines, line)
		case !slices.ContainsFunc(v.Lines[i], func(p pagePart) bool { return len(line) == 1 && p.Value == line[0].Value }):
			if line[0].Before = before; pageEndsInMark(v.Lines[i][len(v.Lines[i])-1].Value.Text, before) {
				line[0].Before = " "
			}
			v.Lines[i] = append(v.Lines[i], line...)
		}
	}
	v.Details = append(v.Details, part.Details...)
	v.Outside = cmp.Or(v.Outside, part.Outside)
}

// pageEndsInMark reports whether a text already has the punctuation that would follow it.
func pageEndsInMark(text, mark string) bool {
	text, mark = strings.TrimRight(text, " \u200e\u200f\u202c"), strings.TrimSpace(mark)
	return strings.HasSuffix(text, mark) || mark == "," && strings.HasSuffix(text, "،")
}

// pageIsRoutineStatus is true of the statuses that tell a reader nothing, unlike "cancelled".
func pageIsRoutineStatus(t rdf.Term) bool {
	code, ok := strings.CutPrefix(t.Value(), "http://id.loc.gov/vocabulary/mstatus/")
	return ok && slices.Contains([]string{"uba", "nuba", "t", "tr"}, code)
}

func (v *pageView) list(node rdf.Term, depth int) pageValue {
	var value pageValue
	for n := 0; node.IsBlank() && n < pageMaxDetails; n++ {
		member := v.value(rdf.Triple{Subject: node, Predicate: terms.RDFFirst, Object: v.object(node, "first")}, depth+1)
		value.join(" — ", pageValue{Lines: member.Lines})
		node = v.object(node, "rest")
	}
	return value
}

// object returns the first object of the property with a local name.
func (v *pageView) object(subject rdf.Term, name string) rdf.Term {
	for _, t := range v.about[subject] {
		if pageLocalName(t.Predicate.Value()) == name {
			return t.Object
		}
	}
	return rdf.Term{}
}
