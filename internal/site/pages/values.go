package pages

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/site/wording"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/rdf"
)

// Blank nodes can nest without end, or in a ring.
const (
	maxNesting = 4
	maxNodes   = 10000
	maxDetails = 50
)

// rowValue is the object of a statement, with all that hangs from it if it is a blank node.
type rowValue struct {
	// Lines has a line for each script in which the value is given.
	Lines   []valueLine
	Details []valueDetail
	// Outside leads to the site that an outside IRI belongs to.
	Outside phrase
}

type valueLine []linePart

// Dir is the direction in which the parts follow each other.
func (l valueLine) Dir() string { return l[0].Value.Dir() }

type linePart struct {
	Before string
	Value  phrase
}

// valueDetail qualifies a value: a contributor's role, a number's source.
type valueDetail struct {
	Name  string
	Value rowValue
}

func valueOf(t phrase) rowValue { return rowValue{Lines: []valueLine{{{Value: t}}}} }

// text is what values are sorted by, and told apart by.
func (v rowValue) text() string {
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

// headParts are the properties that make up the text of a node, in order,
// each with the ISBD punctuation that goes before it.
var headParts = [...]struct{ name, before string }{
	{"mainTitle", " = "}, {"subtitle", " : "}, {"partNumber", ". "}, {"partName", ". "},
	{"simplePlace", " ; "}, {"simpleAgent", " : "}, {"simpleDate", ", "},
	{"classificationPortion", " "}, {"itemPortion", " "}, {"value", " "},
	{"agent", " ; "}, {"associatedResource", " ; "}, {"title", " ; "}, {"electronicLocator", " "}, {"code", " "},
}

func isLabel(name string) bool {
	switch name {
	case "prefLabel", "authoritativeLabel", "label", "name", "variantLabel", "literalForm":
		return true
	}
	return false
}

// label names an IRI, and links to its page.
func (v *view) label(iri string) phrase {
	if known, ok := v.labels[iri]; ok || v.err != nil {
		return known
	}
	text, lang, err := v.site.Index.Label(iri, v.lang)
	v.note(err)
	if text == "" {
		text = cmp.Or(wording.CodeLabel(iri), wording.ShortIRI(iri))
	}
	t := phrase{text, lang, v.site.hrefOf(iri, v.chosenLang)}
	v.labels[iri] = t
	return t
}

func (v *view) value(t rdf.Triple, depth int) rowValue {
	object := t.Object.Value()
	switch {
	case t.Object.IsLiteral() && object != "" && v.words(t.Predicate) == "Language":
		return valueOf(phrase{Text: wording.Language(object), Lang: t.Object.Language()})
	case t.Object.IsLiteral():
		text := phrase{Text: object, Lang: t.Object.Language()}
		if wording.IsWebAddress(object) {
			text.Href = object
		}
		return valueOf(text)
	case t.Object.IsBlank():
		return v.flatten(t.Object, depth)
	case v.words(t.Predicate) == "Online" && wording.IsWebAddress(object):
		return valueOf(phrase{Text: wording.ShortIRI(object), Href: object})
	}
	value := valueOf(v.label(object))
	if wording.IsWebAddress(object) && !v.site.isOurs(object) && len(v.about[t.Object]) == 0 && wording.CodeLabel(object) == "" {
		host, _, _ := strings.Cut(wording.ShortIRI(object), "/")
		if v.label(object).Text == wording.ShortIRI(object) {
			host = "visit"
		}
		value.Outside = phrase{Text: host, Href: object}
	}
	return value
}

// flatten makes a line of text of a blank node: "London : John Murray, 1816".
func (v *view) flatten(node rdf.Term, depth int) rowValue {
	if v.nodes++; depth >= maxNesting || v.nodes > maxNodes {
		return valueOf(phrase{Text: "…"})
	}
	if !v.object(node, "first").IsZero() {
		return v.list(node, depth)
	}
	var value rowValue
	triples := v.about[node]
	triples = triples[:min(len(triples), maxDetails)]
	used := make([]bool, len(triples))
	take := func(before string, wanted func(name string) bool) {
		for i, t := range triples {
			if wanted(wording.LocalName(t.Predicate.Value())) {
				used[i] = true
				value.join(before, v.value(t, depth+1))
			}
		}
	}
	take(" ; ", isLabel)
	labelled := len(value.Lines) > 0
	for _, part := range headParts {
		if !labelled && (part.name != "code" || len(value.Lines) == 0) {
			take(part.before, func(name string) bool { return name == part.name })
		}
	}
	for i, t := range triples {
		name := v.words(t.Predicate)
		switch local := wording.LocalName(t.Predicate.Value()); {
		case used[i], local == "type", local == "marcKey", local == "nonSortNum", local == "elementList",
			local == "assigner" && !v.object(node, "classificationPortion").IsZero(), isRoutineStatus(t.Object),
			local == "relationship" && wording.LocalName(t.Object.Value()) == "series",
			labelled && (local == "componentList" || local == "isMemberOfMADSScheme"),
			local == "date" && !v.object(node, "simpleDate").IsZero():
			continue
		case local == "role", local == "relationship", local == "qualifier":
			name = ""
		}
		detail := v.value(t, depth+1)
		detail.Outside = phrase{}
		value.Details = append(value.Details, valueDetail{name, detail})
	}
	if len(value.Lines)+len(value.Details) == 0 {
		return valueOf(phrase{Text: cmp.Or(wording.Name(v.object(node, "type").Value()), "Unnamed")})
	}
	return value
}

// join adds a part to the line that is in its language, or starts that line.
func (v *rowValue) join(before string, part rowValue) {
	for _, line := range part.Lines {
		i := slices.IndexFunc(v.Lines, func(l valueLine) bool { return l[0].Value.Lang == line[0].Value.Lang })
		switch {
		case i < 0:
			v.Lines = append(v.Lines, line)
		case !slices.ContainsFunc(v.Lines[i], func(p linePart) bool { return len(line) == 1 && p.Value == line[0].Value }):
			if line[0].Before = before; endsInMark(v.Lines[i][len(v.Lines[i])-1].Value.Text, before) {
				line[0].Before = " "
			}
			v.Lines[i] = append(v.Lines[i], line...)
		}
	}
	v.Details = append(v.Details, part.Details...)
	v.Outside = cmp.Or(v.Outside, part.Outside)
}

// endsInMark reports whether a text already has the punctuation that would follow it.
func endsInMark(text, mark string) bool {
	text, mark = strings.TrimRight(text, " \u200e\u200f\u202c"), strings.TrimSpace(mark)
	return strings.HasSuffix(text, mark) || mark == "," && strings.HasSuffix(text, "،")
}

// isRoutineStatus is true of the statuses that tell a reader nothing, unlike "cancelled".
func isRoutineStatus(t rdf.Term) bool {
	code, ok := strings.CutPrefix(t.Value(), "http://id.loc.gov/vocabulary/mstatus/")
	return ok && slices.Contains([]string{"uba", "nuba", "t", "tr"}, code)
}

func (v *view) list(node rdf.Term, depth int) rowValue {
	var value rowValue
	for n := 0; node.IsBlank() && n < maxDetails; n++ {
		member := v.value(rdf.Triple{Subject: node, Predicate: terms.RDFFirst, Object: v.object(node, "first")}, depth+1)
		value.join(" — ", rowValue{Lines: member.Lines})
		node = v.object(node, "rest")
	}
	return value
}

// object returns the first object of the property with a local name.
func (v *view) object(subject rdf.Term, name string) rdf.Term {
	for _, t := range v.about[subject] {
		if wording.LocalName(t.Predicate.Value()) == name {
			return t.Object
		}
	}
	return rdf.Term{}
}
