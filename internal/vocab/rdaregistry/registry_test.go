package rdaregistry

import (
	"slices"
	"testing"

	"github.com/marclod/marclod/internal/vocab/codes"
)

func TestLookUpByCodeAndByWords(t *testing.T) {
	for _, c := range []struct{ got, want string }{
		{Relator("aut").Name, "rdaw:P10061"},
		{Relator("aut").Label, "has author agent"},
		{Relator("aut").Inverse.Label, "is author agent of"},
		{Designator("Sequel to:", Work, Work).Alias, "rdaw:prequelWork"},
		{ContentTypes.ByCode("txt").IRI, "http://rdaregistry.info/termList/RDAContentType/1020"},
	} {
		if c.got != c.want {
			t.Errorf("got %q, want %q", c.got, c.want)
		}
	}
}

func TestElements(t *testing.T) {
	for e := range Elements() {
		// The Registry gives a few unconstrained elements the same alias.
		if Lookup(e.Name) != e || Lookup(e.IRI) != e || Lookup(e.Alias) != e && e.Domain != 0 {
			t.Errorf("%s is not found by all its names", e.Name)
		}
		if (e.Domain == 0) != (e.Name[3] == 'u') || e.Domain > AnyEntity || e.Range > AnyEntity || slices.Contains(e.Broader, nil) {
			t.Errorf("%+v is malformed", e)
		}
	}
	for _, s := range catalogueDesignators {
		if Lookup(s.element) == nil {
			t.Errorf("no element %s", s.element)
		}
	}
	for entry := range codes.Relators.All() {
		if name := chosenRelator(entry.Code); name != "" && Lookup(name) == nil {
			t.Errorf("no element %s", name)
		}
	}
}

// A designator that ends in "of" or "to" must never be read as its inverse.
func TestDesignatorsKeepTheirDirection(t *testing.T) {
	for e := range Elements() {
		if !e.Domain.IsResource() || !e.Range.IsResource() || e.Inverse == e {
			continue
		}
		for _, label := range append(labelForms(e), e.OtherLabels...) {
			if got := Designator(label, e.Domain, e.Range); got == nil || got == e.Inverse {
				t.Errorf("%q of %s gives %v", label, e.Alias, got)
			}
		}
	}
}

func TestTermListsMapToMARC(t *testing.T) {
	for registry, lc := range map[TermList]codes.List{ContentTypes: codes.ContentTypes, MediaTypes: codes.MediaTypes, CarrierTypes: codes.Carriers} {
		for entry := range lc.All() {
			if byLabel, byCode := registry.ByLabel(entry.Label), registry.ByCode(entry.Code); byLabel != nil && byCode != nil && byLabel != byCode {
				t.Errorf("%v is %v by label and %v by code", entry, byLabel, byCode)
			}
		}
	}
	if term := TermList("unknown").ByLabel("text"); term != nil {
		t.Errorf("an unknown list has %v", term)
	}
}

func TestRelatorElements(t *testing.T) {
	if got := RelatorElements("aut", Person); len(got) != 1 || got[0].Alias != "rdaw:authorPerson" {
		t.Errorf("got %v", got)
	}
}
