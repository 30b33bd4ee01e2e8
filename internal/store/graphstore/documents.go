package graphstore

import (
	"context"
	"errors"

	"github.com/marclod/marclod/lod/rdf"
)

// AddRDF takes a document, whose blank nodes are kept apart from any other's.
func (l *Loader) AddRDF(ctx context.Context, r *rdf.Reader, onFault func(*rdf.SyntaxError) error) error {
	if l.err != nil {
		return l.err
	}
	return l.fail(l.addRDF(ctx, r, onFault))
}

func (l *Loader) addRDF(ctx context.Context, r *rdf.Reader, onFault func(*rdf.SyntaxError) error) error {
	waiting, err := newSpool()
	if err != nil {
		return err
	}
	defer waiting.discard()
	writer, scope, groups := rdf.NewWriter(waiting, rdf.NTriples), newBlankScope(), blankGroups{}
	one := make([]rdf.Triple, 1)
	for t, err := range r.All() {
		fault, isFault := errors.AsType[*rdf.SyntaxError](err)
		switch {
		case ctx.Err() != nil:
			err = ctx.Err()
		case isFault && fault.Resumable && onFault != nil:
			err = onFault(fault)
		case err != nil:
		case hasBlankNode(t):
			t.Subject, t.Object = rereadable(t.Subject), rereadable(t.Object)
			if scope.add(t); l.opts.KeepBlankNodes && t.Subject.IsBlank() && t.Object.IsBlank() {
				groups.join(t.Subject, t.Object)
			}
			one[0] = t
			err = writer.Write(rdf.Term{}, one)
		default:
			one[0] = t
			err = l.add(ctx, "", one)
		}
		if err != nil {
			return err
		}
	}
	if err := writer.Close(); err != nil {
		return err
	}
	if l.opts.KeepBlankNodes {
		return l.addGrouped(ctx, scope.name(), waiting, groups)
	}
	name := scope.name()
	for one[0], err = range waiting.triples() {
		if err == nil {
			err = l.add(ctx, name, one)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// addGrouped adds together all the triples that blank nodes connect, wherever they stood.
func (l *Loader) addGrouped(ctx context.Context, scope string, waiting *spool, groups blankGroups) error {
	sorted, err := groups.sort(waiting)
	defer sorted.discard()
	if err != nil {
		return err
	}
	var group []rdf.Triple
	for t, err := range sorted.triples() {
		if err == nil && len(group) > 0 && groups.of(t) != groups.of(group[0]) {
			err, group = l.add(ctx, scope, group), group[:0]
		}
		if err != nil {
			return err
		}
		group = append(group, t)
	}
	return l.add(ctx, scope, group)
}
