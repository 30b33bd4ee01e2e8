package skos

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

// edge is a link between two concepts of the input.
type edge struct {
	from, to index
	relation relation
	// unwritten is set if no record has stated it by URI.
	unwritten bool
}

// finishing is the state of one call of Finish.
type finishing struct {
	*completion
	out  lod.Output
	emit func(*lod.Output) error
	// err is the first from emit or the context; after it, nothing more is emitted.
	err error
	ctx context.Context
	// edges are sorted, and those from concept i begin at firstEdge[i].
	edges      []edge
	firstEdge  []int32
	hasBroader []bool
}

func (c *completion) Finish(ctx context.Context, emit func(*lod.Output) error) error {
	f := &finishing{completion: c, ctx: ctx, emit: emit, hasBroader: make([]bool, c.concepts.Len())}
	for _, step := range []func(){f.resolveLinks, f.sortEdges, f.writeSchemes, f.writeLinks, f.checkURIs, f.checkLabels, f.checkCycles, f.checkRelated} {
		if step(); f.err != nil {
			break
		}
	}
	return f.err
}

func (f *finishing) flush() {
	if f.err == nil && f.out.Len()+len(f.out.Problems) > 0 {
		f.err = cmp.Or(f.ctx.Err(), f.emit(&f.out))
	}
	f.out.Reset()
}

func (f *finishing) iri(at index) rdf.Term {
	c := f.concept(at)
	if c.inScheme {
		return rdf.IRI(f.schemes[c.scheme].iri + f.text.Get(c.uri))
	}
	return rdf.IRI(f.text.Get(c.uri))
}

func (f *finishing) label(at index) string { return f.text.Get(f.concept(at).label) }

// name points a reader to a record.
func (f *finishing) name(at index) string {
	c := f.concept(at)
	place := fmt.Sprint("record ", c.record)
	if len(f.files) > 1 {
		place += " of " + f.files[c.file]
	}
	if id := f.text.Get(c.id); id != "" {
		place += ", 001 " + id
	}
	return fmt.Sprintf("%q (%s)", f.label(at), place)
}

func (f *finishing) report(at index, tag, code, message string) {
	c := f.concept(at)
	f.out.Problems = append(f.out.Problems, marc.Problem{
		Position: marc.Position{File: f.files[c.file], Record: int(c.record), Offset: c.offset},
		ID:       f.text.Get(c.id), Tag: tag, Code: code, Message: message,
	})
	f.flush()
}

func (f *finishing) resolveLinks() {
	f.edges = make([]edge, 0, 2*f.pending.Len())
	for i := 0; i < f.pending.Len() && f.err == nil; i++ {
		p := f.pending.At(i)
		to := f.resolve(p)
		if p.relation == broader && to != p.from {
			f.hasBroader[p.from] = f.hasBroader[p.from] || p.written
			f.concept(p.from).standsAlone = true
		}
		switch {
		case to == none || f.concept(to).scheme == none:
		case to == p.from:
			if !p.optional {
				f.report(p.from, string(p.tag[:]), codeCycle, "the heading refers to itself; no link is written")
			}
		default:
			f.edges = append(f.edges, edge{p.from, to, p.relation, !p.written})
			if p.relation != replacedBy {
				f.edges = append(f.edges, edge{to, p.from, [...]relation{narrower, broader, related}[p.relation], true})
			}
		}
	}
}

func (f *finishing) resolve(p *pendingLink) index {
	target, tag := f.text.Get(p.target), string(p.tag[:])
	if p.written {
		to := f.find(uriKey(target))
		stem := f.converter.minter.Stem()
		if to == none && !p.optional && schemeOf(target, stem) == schemeOf(f.iri(p.from).Value(), stem) {
			f.report(p.from, tag, codeDanglingLink, fmt.Sprintf("no record of the input has the URI %s; the link is kept", target))
		}
		return to
	}
	if to := f.find(p.byNumber); to != none {
		return to
	}
	candidates := f.candidates(p, target)
	switch {
	case len(candidates) == 1:
		return candidates[0]
	case p.optional:
	case len(candidates) == 0:
		f.report(p.from, tag, codeDanglingLink, fmt.Sprintf("no record of the input has the heading %q; no link is written", target))
	default:
		f.report(p.from, tag, codeAmbiguousLink, fmt.Sprintf("the heading fits both %s and %s; no link is written", f.name(candidates[1]), f.name(candidates[0])))
	}
	return none
}

// maxNamesakes bounds the work for a file in which thousands of records have one heading.
const maxNamesakes = 64

// candidates returns the best concepts for a heading: of the same scheme, in use, and spelled alike, as far as there are such.
func (f *finishing) candidates(p *pendingLink, heading string) []index {
	var found []index
	sameScheme := func(at index) bool { return f.concept(at).scheme == f.concept(p.from).scheme }
	for at, n := f.find(p.byHeading), 0; at != none && n < maxNamesakes; at, n = f.concept(at).sameHeading, n+1 {
		if p.crossesSchemes || sameScheme(at) {
			found = append(found, at)
		}
	}
	for _, better := range [...]func(index) bool{
		func(at index) bool { return at != p.from },
		sameScheme,
		func(at index) bool { return !f.concept(at).deprecated },
		func(at index) bool { return f.label(at) == rdf.Literal(heading).Value() },
	} {
		if len(found) > 1 && slices.ContainsFunc(found, better) {
			found = slices.DeleteFunc(found, func(at index) bool { return !better(at) })
		}
	}
	return found
}

func (f *finishing) sortEdges() {
	order := func(e edge) uint64 { return uint64(e.from)<<33 | uint64(e.relation)<<31 | uint64(e.to) }
	slices.SortFunc(f.edges, func(a, b edge) int { return cmp.Compare(order(a), order(b)) })
	distinct := f.edges[:0]
	for _, e := range f.edges {
		if last := len(distinct) - 1; last >= 0 && order(distinct[last]) == order(e) {
			distinct[last].unwritten = distinct[last].unwritten && e.unwritten
		} else {
			distinct = append(distinct, e)
		}
	}
	f.edges, f.firstEdge = distinct, make([]int32, f.concepts.Len()+1)
	for _, e := range f.edges {
		f.firstEdge[e.from+1]++
		f.hasBroader[e.from] = f.hasBroader[e.from] || e.relation == broader
	}
	for i := 1; i < len(f.firstEdge); i++ {
		f.firstEdge[i] += f.firstEdge[i-1]
	}
}

func (f *finishing) edgesFrom(at index) []edge { return f.edges[f.firstEdge[at]:f.firstEdge[at+1]] }

// isTop is false for a name, a subdivision and a concept whose broader heading the
// input lacks, unless others stand under it: a browser could not reach them otherwise.
func (f *finishing) isTop(at index) bool {
	c := f.concept(at)
	if c.scheme == none || c.repeats || c.deprecated || f.hasBroader[at] {
		return false
	}
	return !c.standsAlone || slices.ContainsFunc(f.edgesFrom(at), func(e edge) bool { return e.relation == narrower })
}

func (f *finishing) writeSchemes() {
	largest := 0
	for i, s := range f.schemes {
		if s.size > f.schemes[largest].size {
			largest = i
		}
	}
	for i, s := range f.schemes {
		title := defaultTitle(s.iri)
		if i == largest {
			title = cmp.Or(f.converter.opts.Title, title)
		}
		subject, label := rdf.IRI(s.iri), rdf.LangLiteral(title, s.language)
		f.out.Subject = subject
		f.out.Add(subject, terms.RDFType, terms.SKOSConceptScheme)
		f.out.Add(subject, terms.SKOSPrefLabel, label)
		f.out.Add(subject, terms.DCTTitle, label)
		f.flush()
	}
	current := none
	for at := range index(f.concepts.Len()) {
		if !f.isTop(at) {
			continue
		}
		if s := f.concept(at).scheme; s != current || f.out.Len() == 0 || f.out.Len() >= 1024 {
			f.flush()
			current, f.out.Subject = s, rdf.IRI(f.schemes[s].iri)
		}
		f.out.Add(f.out.Subject, terms.SKOSHasTopConcept, f.iri(at))
	}
	f.flush()
}

func defaultTitle(scheme string) string {
	switch scheme {
	case "http://id.loc.gov/authorities/subjects":
		return "Library of Congress Subject Headings"
	case "http://id.loc.gov/authorities/names":
		return "LC Name Authority File"
	case "http://id.loc.gov/authorities/genreForms":
		return "Library of Congress Genre/Form Terms"
	case "https://d-nb.info/gnd/":
		return "Gemeinsame Normdatei"
	}
	_, rest, _ := strings.Cut(scheme, ":")
	return strings.Trim(rest, "/#")
}

func (f *finishing) writeLinks() {
	for at := range index(f.concepts.Len()) {
		edges := f.edgesFrom(at)
		if !f.isTop(at) && !slices.ContainsFunc(edges, func(e edge) bool { return e.unwritten }) {
			continue
		}
		if f.out.Subject = f.iri(at); f.isTop(at) {
			f.out.Add(f.out.Subject, terms.SKOSTopConceptOf, rdf.IRI(f.schemes[f.concept(at).scheme].iri))
		}
		for _, e := range edges {
			if e.unwritten {
				f.out.Add(f.out.Subject, e.relation.predicate(), f.iri(e.to))
			}
		}
		if f.flush(); f.err != nil {
			return
		}
	}
}
