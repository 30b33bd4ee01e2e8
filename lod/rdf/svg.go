package rdf

import (
	"errors"
	"slices"

	"github.com/marclod/marclod/internal/site/drawing"
)

// svgLimit is the most triples that an SVG document shows.
const svgLimit = 10_000

var errSVGLimit = errors.New("an SVG picture holds at most 10,000 triples: pick fewer records, or use the format dot")

// album holds records back, for an SVG document begins with its size.
type album struct {
	records []albumRecord
	triples int // also counts those that were not kept for being too many
}

type albumRecord struct {
	name    Term
	triples []Triple
}

func (a *album) add(name Term, triples []Triple) {
	if a.triples += len(triples); len(triples) > 0 && a.triples <= svgLimit {
		a.records = append(a.records, albumRecord{name, slices.Clone(triples)})
	}
}

// take moves the records of from to the end of a.
func (a *album) take(from *album) error {
	a.records, a.triples = append(a.records, from.records...), a.triples+from.triples
	*from = album{}
	if a.triples > svgLimit {
		a.records = nil
		return errSVGLimit
	}
	return nil
}

// svg returns the document. Records with one name share a picture, since a
// model may add to a record when it has seen all the others.
func (a *album) svg(prefixes *prefixTable) []byte {
	var merged []albumRecord
	places := map[Term]int{}
	for _, record := range a.records {
		if place, ok := places[record.name]; ok && !record.name.IsZero() {
			merged[place].triples = append(merged[place].triples, record.triples...)
		} else {
			places[record.name], merged = len(merged), append(merged, record)
		}
	}
	graphs := make([]drawing.Graph, len(merged))
	for i, record := range merged {
		graphs[i] = draw(prefixes, record.name, record.triples)
	}
	return append(drawing.AppendStackedSVG(nil, graphs), '\n')
}
