package lod

import (
	"context"
	"reflect"

	"github.com/marclod/marclod/marc"
)

// divertible is the completion of one of our own converters. A type that embeds
// the converter inherits NewCompletion, and the completion knows nothing of that
// type's Convert. So [Complete] calls that Convert, and diverts the call that it
// makes to the embedded converter into the completion.
type divertible interface {
	Completion
	Owner() Converter
	// Divert makes the owner's Convert call convert, for this output only.
	Divert(out *Output, convert func(*marc.Record) error) (undo func())
}

// embedding is the completion of a converter that embeds another.
type embedding struct {
	inner divertible
	outer Converter
}

func (e embedding) Convert(out *Output, rec *marc.Record) (func(marc.Position), error) {
	var commits []func(marc.Position)
	undo := e.inner.Divert(out, func(rec *marc.Record) error {
		commit, err := e.inner.Convert(out, rec)
		if err == nil && commit != nil {
			commits = append(commits, commit)
		}
		return err
	})
	defer undo()
	if err := e.outer.Convert(out, rec); err != nil {
		return nil, err
	}
	return func(at marc.Position) {
		for _, commit := range commits {
			commit(at)
		}
	}, nil
}

func (e embedding) Finish(ctx context.Context, emit func(*Output) error) error {
	return e.inner.Finish(ctx, emit)
}

// diversion is for the converters of this package, which can keep it in the [Output].
type diversion struct {
	owner   Converter
	convert func(*marc.Record) error
}

func (o *Output) divert(owner Converter, convert func(*marc.Record) error) (undo func()) {
	before := o.diversion
	o.diversion = &diversion{owner, convert}
	return func() { o.diversion = before }
}

// diverted returns what c's Convert must call instead of converting, or nil.
func (o *Output) diverted(c Converter) func(*marc.Record) error {
	if o.diversion == nil || !isOwner(c, o.diversion.owner) {
		return nil
	}
	return o.diversion.convert
}

// isOwner compares by address, for an owner is a pointer or a map, and == panics on a map.
func isOwner(c, owner Converter) bool {
	a, b := reflect.ValueOf(c), reflect.ValueOf(owner)
	return a.Type() == b.Type() && a.Pointer() == b.Pointer()
}
