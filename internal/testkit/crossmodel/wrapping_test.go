package crossmodel

import (
	"bytes"
	"errors"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/marclod/marclod"
	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/dc"
	"github.com/marclod/marclod/lod/frbr"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/skos"
)

// run converts two concepts and two editions, which only a completion links. Each has the word.
func run(t *testing.T, c lod.Converter, word string) string {
	t.Helper()
	in := marctest.Encode(t, marc.XML,
		marctest.Record(marctest.Authority, "001 s1", "150 ## $a"+word),
		marctest.Record(marctest.Authority, "001 s2", "150 ## $aCanoes", "550 ## $wg$a"+word),
		marctest.Record(marctest.Book, "001 b1", "100 1# $aAusten, Jane", "245 10 $a"+word),
		marctest.Record(marctest.Book, "001 b2", "100 1# $aAusten, Jane", "245 10 $a"+word),
	)
	var out strings.Builder
	opts := marclod.Options{Converter: c, Format: rdf.NTriples}
	if _, err := marclod.Convert(t.Context(), &out, bytes.NewReader(in), opts); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func boatsToShips(rec *marc.Record) error {
	for f := range rec.All() {
		for i, s := range f.Subfields {
			f.Subfields[i].Value = strings.ReplaceAll(s.Value, "Boats", "Ships")
		}
	}
	return nil
}

// overriding embeds a converter, and so inherits its NewCompletion.
type overriding struct{ lod.Completer }

func (o overriding) Convert(out *lod.Output, rec *marc.Record) error {
	rec = rec.Clone()
	return errors.Join(boatsToShips(rec), o.Completer.Convert(out, rec))
}

type inheriting struct{ lod.Completer }

func TestWrappingKeepsCompletion(t *testing.T) {
	vocabulary := skos.NewConverter(skos.Options{})
	works := frbr.NewConverter(frbr.Options{})
	stated := rdf.Triple{Subject: rdf.IRI("https://lib.example/"), Predicate: terms.RDFSLabel, Object: rdf.Literal("L")}
	for name, c := range map[string]lod.Completer{
		"skos":    vocabulary,
		"frbr":    works,
		"dc":      dc.NewConverter(dc.Options{Statements: []rdf.Triple{stated}}),
		"by kind": lod.ByKind{marc.Authority: vocabulary, marc.Bibliographic: works},
		"wrapped": lod.Wrap(vocabulary, lod.WrapOptions{}).(lod.Completer),
	} {
		want := run(t, c, "Ships")
		if alone := run(t, struct{ lod.Converter }{c}, "Ships"); alone == want {
			t.Errorf("%s: the completion adds nothing", name)
		}
		for how, got := range map[string]string{
			"Wrap":             run(t, lod.Wrap(c, lod.WrapOptions{Before: boatsToShips}), "Boats"),
			"overriding":       run(t, overriding{c}, "Boats"),
			"inheriting":       run(t, inheriting{c}, "Ships"),
			"twice embedded":   run(t, &inheriting{overriding{c}}, "Boats"),
			"wrapped override": run(t, lod.Wrap(overriding{c}, lod.WrapOptions{}), "Boats"),
		} {
			if diff := cmp.Diff(want, got); diff != "" {
				t.Errorf("%s, %s:\n%s", name, how, diff)
			}
		}
	}
}

func TestWrapChangesTriples(t *testing.T) {
	var anything rdf.Term
	got := run(t, lod.Wrap(skos.NewConverter(skos.Options{}), lod.WrapOptions{
		After: func(out *lod.Output, rec *marc.Record) error {
			out.Remove(anything, terms.DCTIdentifier, anything)
			out.Add(out.Subject, terms.RDFSLabel, rdf.Literal("record "+rec.ID()))
			return nil
		},
		Finish: func(out *lod.Output) error {
			out.Remove(anything, rdf.IRI(skos.Namespace+"narrower"), anything)
			return nil
		},
	}), "Boats")
	has := map[string]bool{"record s2": true, "#broader": true, "identifier": false, "#narrower": false}
	for text, want := range has {
		if strings.Contains(got, text) != want {
			t.Errorf("has %q: want %v in\n%s", text, want, got)
		}
	}
}

func TestWrapLeavesTheRecordAndReturnsErrors(t *testing.T) {
	refusal := errors.New("refused")
	rec := marctest.Record(marctest.Authority, "001 s1", "150 ## $aBoats")
	for _, opts := range []lod.WrapOptions{
		{Before: func(*marc.Record) error { return refusal }},
		{Before: boatsToShips, After: func(*lod.Output, *marc.Record) error { return refusal }},
	} {
		commit, err := lod.Complete(lod.Wrap(skos.NewConverter(skos.Options{}), opts)).Convert(new(lod.Output), rec)
		if commit != nil || !errors.Is(err, refusal) || rec.Get("150", 'a') != "Boats" {
			t.Errorf("error %v, record %s", err, rec)
		}
	}
}

func TestNilRecord(t *testing.T) {
	for _, model := range marclod.Models() {
		c := named(t, model, profileWith(t, `"tags": [{"local": "590", "as": "500"}]`))
		for _, c := range []lod.Converter{c, lod.Wrap(c, lod.WrapOptions{Before: boatsToShips})} {
			_, err := lod.Complete(c).Convert(new(lod.Output), nil)
			if err == nil || c.Convert(new(lod.Output), nil) == nil {
				t.Errorf("%s converts a nil record", model)
			}
		}
	}
}
