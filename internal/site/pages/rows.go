package pages

import (
	"cmp"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/marclod/marclod/internal/site/wording"
	"github.com/marclod/marclod/internal/text/naco"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod/index"
	"github.com/marclod/marclod/lod/rdf"
)

const (
	valuesPerPage = 100
	// A longer row stays in the order of the data, so that only one page of it needs labels.
	maxSorted = 2000
)

// recordRow is a line of the record: a property in words, and its values.
type recordRow struct {
	Name   string
	Values []rowValue
	Paging *pager
	// Many asks for columns.
	Many    bool
	triples []rdf.Triple
	// long are lists whose values follow the triples, and are read as they are shown.
	long []index.Part
}

// pager says which part of a long list is shown.
type pager struct {
	ID                 string
	First, Last, Total int
	Previous, Next     string
	// Chosen is set if the request asked for this part.
	Chosen bool
}

// paging returns the bounds of the part of a list that the request asks for.
func (v *view) paging(id string, total, size int) (from, to int, p *pager) {
	if total <= size {
		return 0, total, nil
	}
	chosen := v.query.Get("list") == id
	if chosen {
		from, _ = strconv.Atoi(v.query.Get("from"))
		from = max(0, min(from, total-1))
	}
	to = min(from+size, total)
	p = &pager{ID: id, First: from + 1, Last: to, Total: total, Chosen: chosen}
	href := func(from int) string { return v.href(url.Values{"list": {id}, "from": {strconv.Itoa(from)}}, id) }
	if from > 0 {
		p.Previous = href(max(0, from-size))
	}
	if to < total {
		p.Next = href(to)
	}
	return from, to, p
}

// rows makes the lines of a record of some statements.
func (v *view) rows(triples []rdf.Triple) []recordRow {
	var rows []recordRow
	places := map[string]int{}
	for _, t := range triples {
		name := v.rowName(t)
		list, isLong := v.longList(t)
		if isLong {
			name = v.words(t.Predicate) // the few values in hand do not speak for the rest
		}
		i, ok := places[name]
		if !ok {
			i, places[name], rows = len(rows), len(rows), append(rows, recordRow{Name: name})
		}
		if isLong {
			rows[i].addLong(list)
		} else {
			rows[i].triples = append(rows[i].triples, t)
		}
	}
	slices.SortStableFunc(rows, func(a, b recordRow) int { return cmp.Compare(rowRank(a.Name), rowRank(b.Name)) })
	for i := range rows {
		v.fill(&rows[i])
	}
	return slices.DeleteFunc(rows, func(r recordRow) bool { return len(r.Values) == 0 }) // after an error
}

// withoutRepeatedTitle leaves out the title of the work where it only repeats the book's.
func withoutRepeatedTitle(rows []recordRow) []recordRow {
	i := slices.IndexFunc(rows, func(r recordRow) bool { return r.Name == "Title" || r.Name == "Title proper" })
	if i < 0 || len(rows[i].Values[0].Lines) == 0 {
		return rows
	}
	title := rows[i].Values[0].Lines[0][0]
	return slices.DeleteFunc(rows, func(r recordRow) bool {
		first := r.Values[0]
		return (r.Name == "Title of work" || r.Name == "Title of expression") && len(r.Values) == 1 &&
			len(first.Lines) > 0 && slices.Equal(first.Lines[0], valueLine{title})
	})
}

// words is wording.Name, remembered for the thousands of statements that share a property.
func (v *view) words(predicate rdf.Term) string {
	name, ok := v.names[predicate]
	if !ok {
		name = wording.Name(predicate.Value())
		v.names[predicate] = name
	}
	return name
}

// rowName prefers the class of a node where that says more: "ISBN", not "Identifier".
func (v *view) rowName(t rdf.Triple) string {
	name := v.words(t.Predicate)
	switch name {
	case "Relation":
		if wording.LocalName(v.object(t.Object, "relationship").Value()) == "series" {
			return "Series"
		}
	case "Title", "Identifier", "Provision activity", "Classification":
		for _, about := range v.about[t.Object] {
			if about.Predicate == terms.RDFType && t.Object.IsBlank() {
				if class := wording.Name(about.Object.Value()); class != name {
					return class
				}
			}
		}
	}
	if name == "Title" && strings.HasSuffix(t.Subject.Value(), "#Work") && !v.object(t.Subject, "hasInstance").IsZero() {
		return "Title of work"
	}
	return name
}

func (v *view) fill(row *recordRow) {
	if v.err != nil {
		return
	}
	v.lists++
	id := "page-list-" + strconv.Itoa(v.lists)
	triples, whole := row.triples, len(row.triples) <= maxSorted && len(row.long) == 0
	if !whole {
		var from, to int
		from, to, row.Paging = v.paging(id, row.length(), valuesPerPage)
		triples = v.window(row, from, to)
	}
	seen := map[string]bool{}
	for _, t := range triples {
		value := v.value(t, 0)
		if text := value.text(); !seen[text] {
			seen[text] = true
			row.Values = append(row.Values, value)
		}
	}
	switch row.Name {
	case "Broader", "Narrower", "Related", "Top concept", "Member":
		sortByLabel(row.Values, rowValue.text)
		row.Many = len(row.Values) > 8
	}
	if whole {
		var from, to int
		from, to, row.Paging = v.paging(id, len(row.Values), valuesPerPage)
		row.Values = row.Values[from:to]
	}
}

// sortByLabel puts things in the order of the alphabetical list.
func sortByLabel[T any](things []T, label func(T) string) {
	type keyed struct {
		key   string
		thing T
	}
	all := make([]keyed, len(things))
	for i, thing := range things {
		text, _, _ := strings.Cut(label(thing), "\x00")
		all[i] = keyed{naco.Key(text), thing}
	}
	slices.SortStableFunc(all, func(a, b keyed) int { return strings.Compare(a.key, b.key) })
	for i := range all {
		things[i] = all[i].thing
	}
}

// languageLabels is a concept's labels in one language.
type languageLabels struct {
	Name, Href          string
	Preferred, Variants []phrase
}

func (v *view) languages(labels []rdf.Triple) []languageLabels {
	var languages []languageLabels
	places, tagged := map[string]int{}, map[string]bool{}
	for _, t := range labels {
		if t.Object.Language() != "" {
			tagged[t.Object.Value()] = true
		}
	}
	for _, t := range labels {
		tag := t.Object.Language()
		if tag == "" && tagged[t.Object.Value()] { // a book repeats its subject's label, with no language
			continue
		}
		i, ok := places[tag]
		if !ok {
			i, places[tag], languages = len(languages), len(languages), append(languages, languageLabels{Name: wording.Language(tag)})
		}
		l, text := &languages[i], phrase{Text: t.Object.Value(), Lang: tag}
		if v.words(t.Predicate) != "Preferred label" {
			l.Variants = append(l.Variants, text)
		} else if !slices.Contains(l.Preferred, text) {
			l.Preferred = append(l.Preferred, text)
			if tag != "" && tag != v.lang {
				l.Href = v.site.hrefOf(v.iri, tag)
			}
		}
	}
	slices.SortStableFunc(languages, func(a, b languageLabels) int { return strings.Compare(a.Name, b.Name) })
	return languages
}
