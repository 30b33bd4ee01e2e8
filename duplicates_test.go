package marclod_test

import (
	"bytes"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/marclod/marclod"
	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/uri"
)

const authorityLeader = "00000nz  a2200000n  4500"

// namesakes has the number 1 in two libraries' books and in two authorities.
func namesakes(t *testing.T) io.Reader {
	return bytes.NewReader(marctest.Encode(t, marc.XML,
		marctest.Record(marctest.Book, "001 1", "003 LibA", "245 00 $aWinter"),
		marctest.Record(marctest.Book, "001 2", "003 LibA", "245 00 $aSpring"),
		marctest.Record(marctest.Book, "001 1", "003 LibB", "245 00 $aSummer"),
		marctest.Record(authorityLeader, "001 1", "003 AuthA", "100 1# $aHolm, Aino"),
		marctest.Record(authorityLeader, "001 1", "003 AuthB", "100 1# $aLind, Per"),
	))
}

func noteDuplicates(into *string) func(marc.Problem) {
	return func(p marc.Problem) {
		if p.Code == "duplicate-uri" {
			*into += fmt.Sprint(p.Record)
		}
	}
}

func TestEveryModelReportsADuplicateURI(t *testing.T) {
	apart, err := uri.TemplateProfile("{003}/{001}")
	if err != nil {
		t.Fatal(err)
	}
	for model, want := range map[string]string{
		"auto": "345", "rda": "345", "links": "345", "skos": "5", "bibframe": "3", "dc": "3", "frbr": "3", "schema": "3",
	} {
		for _, c := range []struct {
			resolver lod.Resolver
			want     string
		}{{lod.Resolver{}, want}, {lod.Resolver{Base: "https://lib.example/id#"}, want}, {lod.Resolver{Profile: apart}, ""}} {
			converter, err := marclod.NewConverter(model, marclod.ModelOptions{Resolver: c.resolver})
			if err != nil {
				t.Fatal(err)
			}
			var got string
			opts := marclod.Options{Converter: converter, OnProblem: noteDuplicates(&got)}
			if _, err := marclod.Convert(t.Context(), io.Discard, namesakes(t), opts); err != nil || got != c.want {
				t.Errorf("%s, %+v: records %q, %v", model, c.resolver, got, err)
			}
		}
	}
}

func TestCheckReportsADuplicateURI(t *testing.T) {
	var got string
	if _, err := marclod.Check(t.Context(), namesakes(t), marclod.Options{OnProblem: noteDuplicates(&got)}); err != nil || got != "345" {
		t.Errorf("records %q, %v", got, err)
	}
}

func TestStrictRunStopsBeforeADuplicateURI(t *testing.T) {
	var out strings.Builder
	_, err := marclod.Convert(t.Context(), &out, namesakes(t), marclod.Options{Strict: true})
	if err == nil || !strings.Contains(err.Error(), "also that of record 1") || strings.Contains(out.String(), "Summer") {
		t.Errorf("%v, after %s", err, out.String())
	}
}

func TestNumberThatDoesNotTellTheIRIGivesNoLink(t *testing.T) {
	koha, err := uri.TemplateProfile("{999$c}")
	if err != nil {
		t.Fatal(err)
	}
	for _, model := range []string{"bibframe", "rda", "dc", "schema", "links"} {
		converter, err := marclod.NewConverter(model, marclod.ModelOptions{Resolver: lod.Resolver{Profile: koha}})
		if err != nil {
			t.Fatal(err)
		}
		for own, isLinked := range map[string]bool{"1": true, "500": false} {
			var out lod.Output
			rec := marctest.Record(marctest.Book, "001 1", "245 00 $aPart", "773 0# $tWhole$w77", "999 ## $c"+own)
			if err := converter.Convert(&out, rec); err != nil {
				t.Fatal(err)
			}
			if got := strings.Contains(fmt.Sprint(out.Triples()), "<http://example.org/77"); got != isLinked {
				t.Errorf("%s, with 999 $c%s: linked is %v", model, own, got)
			}
		}
	}
}
