package lod

import (
	"context"
	"maps"
	"reflect"
	"slices"

	"github.com/marclod/marclod/marc"
)

// Completer is a [Converter] that has more to say when it sees a whole input:
// the links between records, for instance. Its Convert says what one record
// alone allows. The root package's Convert uses a [Completion] instead.
type Completer interface {
	Converter
	// NewCompletion starts on one input. It returns nil if completion is turned off.
	NewCompletion() Completion
}

// Completion converts the records of one input, and remembers what it needs of them.
type Completion interface {
	// Convert is as [Converter.Convert], and safe for concurrent use. If the
	// triples are used, call commit, unless it is nil, with the record's position:
	// for one record at a time, in input order.
	Convert(out *Output, rec *marc.Record) (commit func(marc.Position), err error)
	// Finish, called last, gives emit the remaining triples and problems, piece
	// by piece. A piece is valid until emit returns.
	Finish(ctx context.Context, emit func(*Output) error) error
}

// Complete returns c's completion or, if it has none, one that only converts.
func Complete(c Converter) Completion {
	if completer, ok := c.(Completer); ok {
		if completion := completer.NewCompletion(); completion != nil {
			return completion
		}
	}
	return perRecord{c}
}

type perRecord struct{ converter Converter }

func (p perRecord) Convert(out *Output, rec *marc.Record) (func(marc.Position), error) {
	return nil, p.converter.Convert(out, rec)
}

func (perRecord) Finish(context.Context, func(*Output) error) error { return nil }

// ByKind is a [Completer] that gives each kind of record to its own converter,
// and leaves out the kinds that have none.
type ByKind map[marc.Kind]Converter

// Convert implements [Converter].
func (b ByKind) Convert(out *Output, rec *marc.Record) error {
	if rec == nil {
		return errNilRecord
	}
	if c := b[rec.Kind()]; c != nil {
		return c.Convert(out, rec)
	}
	return NotConvertible("chosen", rec)
}

// NewCompletion implements [Completer]. Kinds that share a converter by pointer share its completion.
func (b ByKind) NewCompletion() Completion {
	all := &completionByKind{byKind: map[marc.Kind]Completion{}}
	for _, kind := range slices.Sorted(maps.Keys(b)) {
		for earlier, completion := range all.byKind {
			if reflect.ValueOf(b[kind]).Kind() == reflect.Pointer && b[earlier] == b[kind] {
				all.byKind[kind] = completion
			}
		}
		if all.byKind[kind] == nil && b[kind] != nil {
			all.byKind[kind] = Complete(b[kind])
			all.distinct = append(all.distinct, all.byKind[kind])
		}
	}
	return all
}

type completionByKind struct {
	byKind   map[marc.Kind]Completion
	distinct []Completion
}

func (c *completionByKind) Convert(out *Output, rec *marc.Record) (func(marc.Position), error) {
	if rec == nil {
		return nil, errNilRecord
	}
	if completion := c.byKind[rec.Kind()]; completion != nil {
		return completion.Convert(out, rec)
	}
	return nil, NotConvertible("chosen", rec)
}

func (c *completionByKind) Finish(ctx context.Context, emit func(*Output) error) error {
	for _, completion := range c.distinct {
		if err := completion.Finish(ctx, emit); err != nil {
			return err
		}
	}
	return nil
}
