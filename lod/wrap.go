package lod

import (
	"context"
	"errors"

	"github.com/marclod/marclod/marc"
)

// WrapOptions holds the functions that [Wrap] calls. Any may be nil. Before and
// After must be safe for concurrent use; an error of theirs is the record's, as
// in [Converter.Convert].
type WrapOptions struct {
	// Before may change the record. It is given a copy.
	Before func(rec *marc.Record) error
	// After may change what a record gave. It is given the record as Before left it,
	// which it must not change, and is not called if the record was not converted.
	After func(out *Output, rec *marc.Record) error
	// Finish may change each piece that a [Completion] adds after the last record.
	// Its error ends the run.
	Finish func(out *Output) error
}

// Wrap returns a converter that does what c does, with the functions around it.
// It is a [Completer], and keeps c's completion if c has one. That completion
// remembers a record as it was converted, whatever After does to the triples.
func Wrap(c Converter, opts WrapOptions) Converter { return &wrapper{c, opts} }

type wrapper struct {
	inner Converter
	opts  WrapOptions
}

func (w *wrapper) Convert(out *Output, rec *marc.Record) error {
	if convert := out.diverted(w); convert != nil {
		return convert(rec)
	}
	_, err := w.convert(perRecord{w.inner}, out, rec)
	return err
}

func (w *wrapper) NewCompletion() Completion { return wrappedCompletion{w, Complete(w.inner)} }

func (w *wrapper) convert(inner Completion, out *Output, rec *marc.Record) (func(marc.Position), error) {
	if w.inner == nil {
		return nil, errors.New("there is no converter to wrap")
	}
	if rec == nil {
		return nil, NotConvertible("wrapped", rec)
	}
	if w.opts.Before != nil {
		rec = rec.Clone()
		if err := w.opts.Before(rec); err != nil {
			return nil, err
		}
	}
	commit, err := inner.Convert(out, rec)
	if err != nil || w.opts.After == nil {
		return commit, err
	}
	if err := w.opts.After(out, rec); err != nil {
		return nil, err
	}
	if err := out.Err(); err != nil {
		return nil, err
	}
	return commit, nil
}

type wrappedCompletion struct {
	wrapper *wrapper
	inner   Completion
}

func (c wrappedCompletion) Convert(out *Output, rec *marc.Record) (func(marc.Position), error) {
	return c.wrapper.convert(c.inner, out, rec)
}

func (c wrappedCompletion) Finish(ctx context.Context, emit func(*Output) error) error {
	change := c.wrapper.opts.Finish
	if change == nil {
		return c.inner.Finish(ctx, emit)
	}
	return c.inner.Finish(ctx, func(out *Output) error {
		if err := change(out); err != nil {
			return err
		}
		return emit(out)
	})
}

func (c wrappedCompletion) Owner() Converter { return c.wrapper }

func (c wrappedCompletion) Divert(out *Output, convert func(*marc.Record) error) (undo func()) {
	return out.divert(c.wrapper, convert)
}
