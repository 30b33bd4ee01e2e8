package pages

import (
	"maps"
	"slices"

	"github.com/marclod/marclod/lod/index"
	"github.com/marclod/marclod/lod/rdf"
)

// longList returns the list that a triple is one of the first values of, if the view lacks the rest.
func (v *view) longList(t rdf.Triple) (index.Part, bool) {
	list, ok := v.long[[2]rdf.Term{t.Subject, t.Predicate}]
	return list, ok
}

func (row *recordRow) addLong(list index.Part) {
	if !slices.Contains(row.long, list) {
		row.long = append(row.long, list)
	}
}

// length counts the values of a row: its triples, and then its long lists.
func (row *recordRow) length() int {
	n := len(row.triples)
	for _, list := range row.long {
		n += list.Limit
	}
	return n
}

// window returns some of a row's values, and reads those of its long lists.
func (v *view) window(row *recordRow, from, to int) []rdf.Triple {
	start := len(row.triples)
	values := slices.Clone(row.triples[min(from, start):min(to, start)])
	for _, list := range row.long {
		end := start + list.Limit
		if from < end && to > start {
			list.Skip, list.Limit = max(from, start)-start, min(to, end)-max(from, start)
			values = append(values, v.readValues(list)...)
		}
		start = end
	}
	return values
}

// readValues returns the values of a part, and takes note of the blank nodes beneath them.
func (v *view) readValues(part index.Part) (values []rdf.Triple) {
	triples, _, err := v.site.Index.DescribePart(v.ctx, v.iri, part)
	v.note(err)
	beneath := map[rdf.Term][]rdf.Triple{}
	for _, t := range triples {
		if t.Subject == part.Subject {
			values = append(values, t)
		} else {
			beneath[t.Subject] = append(beneath[t.Subject], t)
		}
	}
	maps.Copy(v.about, beneath)
	return values
}
