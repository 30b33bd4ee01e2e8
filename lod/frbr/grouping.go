package frbr

import (
	"context"
	"strings"

	"github.com/marclod/marclod/internal/files/arena"
	"github.com/marclod/marclod/internal/text/stablehash"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

// NewCompletion implements [lod.Completer]. Each record's titles, creators and
// subjects are written at once, on an IRI made from its content. The completion
// keeps only IRIs and keys, and at the end writes one frbr:Work for each group,
// with all its expressions and records. A group's other IRIs are owl:sameAs its first.
func (c *Converter) NewCompletion() lod.Completion {
	if c.perRecord && strings.TrimSpace(c.creator) == "" {
		return nil
	}
	g := &grouping{converter: c, byKey: map[stablehash.Hash]int32{}, expressions: map[expression]arena.Ref{}}
	return c.relay.Offer(c, g)
}

// grouping is a union-find over work IRIs.
type grouping struct {
	converter   *Converter
	strings     arena.Strings
	works       arena.List[work]
	sources     arena.List[source]
	claims      arena.List[claim]
	byKey       map[stablehash.Hash]int32
	expressions map[expression]arena.Ref
}

type work struct {
	iri    arena.Ref
	parent int32
	// first begins the list of a group's sources, counting from 1.
	first int32
}

type source struct {
	record, expression arena.Ref
	work, next         int32
}

// claim says that a work, whose creator has a URI, also goes by the creator's heading.
type claim struct {
	name stablehash.Hash
	work int32
}

func (g *grouping) Convert(out *lod.Output, rec *marc.Record) (func(marc.Position), error) {
	id, err := g.converter.convert(out, rec, g.converter.perRecord)
	if err != nil || g.converter.perRecord {
		return nil, err
	}
	id.creator = nil // or the record's description would live until the commit
	return func(marc.Position) { g.add(id) }, nil
}

func (g *grouping) add(id *identity) {
	own := stablehash.New().Add("").Add(id.work.Value())
	at, known := g.byKey[own]
	if !known {
		at = int32(g.works.Len())
		g.byKey[own] = at
		g.works.Append(work{iri: g.strings.Add(id.work.Value()), parent: at})
	}
	for _, key := range id.keys {
		if other, ok := g.byKey[key]; ok {
			g.join(at, other)
		} else {
			g.byKey[key] = at
		}
	}
	for _, name := range id.names {
		g.claims.Append(claim{name, at})
	}
	ref, ok := g.expressions[id.expression]
	if !ok {
		ref = g.strings.Add(string(id.expression))
		g.expressions[expression(g.strings.Get(ref))] = ref
	}
	g.sources.Append(source{record: g.strings.Add(id.record), expression: ref, work: at})
}

func (g *grouping) root(at int32) int32 {
	for {
		w := g.works.At(int(at))
		if w.parent == at {
			return at
		}
		w.parent = g.works.At(int(w.parent)).parent
		at = w.parent
	}
}

// join makes the earlier of two groups stand for both.
func (g *grouping) join(a, b int32) {
	a, b = g.root(a), g.root(b)
	g.works.At(int(max(a, b))).parent = min(a, b)
}

// settleClaims joins records that only name a creator to those that give the
// creator's URI, unless namesakes leave it open which is meant.
func (g *grouping) settleClaims() {
	const disputed = -1
	claimant := map[stablehash.Hash]int32{}
	for i := range g.claims.Len() {
		c := g.claims.At(i)
		if _, named := g.byKey[c.name]; !named {
			continue
		}
		if earlier, ok := claimant[c.name]; !ok {
			claimant[c.name] = g.root(c.work)
		} else if earlier != g.root(c.work) {
			claimant[c.name] = disputed
		}
	}
	for name, at := range claimant { // the order of joins does not change the groups
		if at != disputed {
			g.join(at, g.byKey[name])
		}
	}
}

func (g *grouping) Finish(ctx context.Context, emit func(*lod.Output) error) error {
	g.settleClaims()
	for i := g.sources.Len(); i > 0; i-- {
		s := g.sources.At(i - 1)
		group := g.works.At(int(g.root(s.work)))
		s.next, group.first = group.first, int32(i)
	}
	var out lod.Output
	for i := range g.works.Len() {
		if err := ctx.Err(); err != nil {
			return err
		}
		if w := g.works.At(i); w.first != 0 {
			out.Reset()
			g.describeGroup(&out, w)
			if err := emit(&out); err != nil {
				return err
			}
		}
	}
	if strings.TrimSpace(g.converter.creator) == "" {
		return nil
	}
	out.Reset()
	g.converter.addCreator(&out)
	return emit(&out)
}

func (g *grouping) describeGroup(out *lod.Output, group *work) {
	iri := rdf.IRI(g.strings.Get(group.iri))
	out.Subject = iri
	for at := group.first; at != 0; {
		s := g.sources.At(int(at - 1))
		e := expression(g.strings.Get(s.expression))
		addRealization(out, iri, e, rdf.IRI(g.strings.Get(s.record)))
		if own := g.works.At(int(s.work)); own != group {
			alias := rdf.IRI(g.strings.Get(own.iri))
			out.Add(iri, terms.OWLSameAs, alias)
			out.Add(e.of(iri), terms.OWLSameAs, e.of(alias))
		}
		at = s.next
	}
}
