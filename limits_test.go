package marclod_test

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/marclod/marclod"
	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

// repeated returns the format n times, with 1 to n for its %[1]d.
func repeated(n int, format string) []string {
	all := make([]string, n)
	for i := range all {
		all[i] = fmt.Sprintf(format, i+1)
	}
	return all
}

func oneField(start string, n int, format string) []string {
	return []string{start + strings.Join(repeated(n, format), "")}
}

// oddRecords are small, and cost the square of their size to a careless converter.
var oddRecords = map[string][]string{
	"relationships by things": oneField("650 #0 $aZinc", 2500, "$4http://p.example/%[1]d$1http://o.example/%[1]d"),
	"one occurrence number": slices.Concat(
		repeated(1000, "700 1# $6880-01$aName %[1]d"), repeated(1000, "880 1# $6700-01/(N$aИмя %[1]d")),
	"proper pairs": slices.Concat(
		repeated(8000, "700 1# $6880-%02[1]d$aName %[1]d"), repeated(8000, "880 1# $6700-%02[1]d/(N$aИмя %[1]d")),
	"many numbers": oneField("700 1# $aHolm, Aino", 20_000, "$0(DLC)n80%06[1]d"),
}

func oddInput(tb testing.TB, name string) []byte {
	odd := marctest.Record(marctest.Book, append([]string{"001 odd", "245 00 $aOdd"}, oddRecords[name]...)...)
	return marctest.Encode(tb, marc.XML, odd, marctest.Record(marctest.Book, "001 next", "245 00 $aNext"))
}

func converterOf(tb testing.TB, model string) lod.Converter {
	tb.Helper()
	converter, err := marclod.NewConverter(model, marclod.ModelOptions{})
	if err != nil {
		tb.Fatal(err)
	}
	return converter
}

var bibliographicModels = []string{"bibframe", "rda", "dc", "frbr", "schema", "links"}

// Each odd record gives a few triples for each of its subfields, or else is skipped.
func TestOddRecordsStayWithinTheLimit(t *testing.T) {
	if testing.Short() {
		t.Skip("slow under the race detector")
	}
	for name, fields := range oddRecords {
		data, subfields := oddInput(t, name), strings.Count(strings.Join(fields, ""), "$")
		for _, model := range bibliographicModels {
			var skipped []string
			stats, err := marclod.Convert(t.Context(), io.Discard, bytes.NewReader(data), marclod.Options{
				Converter: converterOf(t, model), Format: rdf.NTriples,
				OnProblem: func(p marc.Problem) {
					if p.Outcome == marc.Skipped {
						skipped = append(skipped, p.ID+" "+p.Code)
					}
				},
			})
			want := ""
			if name == "relationships by things" && (model == "links" || model == "rda") {
				want = "odd over-limit"
			}
			if err != nil || strings.Join(skipped, ",") != want || stats.Records != 2 || stats.Triples > 8*subfields {
				t.Errorf("%s in %s: %v, %+v, %v", name, model, skipped, stats, err)
			}
		}
	}
}

func TestLimitIsForEachRecord(t *testing.T) {
	converter := converterOf(t, "links")
	var out lod.Output
	for _, c := range []struct {
		id      string
		n       int
		isLarge bool
	}{{"1", 400, false}, {"2", 400, false}, {"3", 500, true}, {"4", 1, false}} {
		heading := oneField("650 #0 $aZinc", c.n, "$4http://p.example/%[1]d$1http://o.example/%[1]d")
		err := converter.Convert(&out, marctest.Record(marctest.Book, "001 "+c.id, heading[0]))
		if p, _ := errors.AsType[marc.Problem](err); (p.Code == "over-limit") != c.isLarge {
			t.Errorf("record %s: %v", c.id, err)
		}
	}
}

func TestLongFieldIsEnrichedOnce(t *testing.T) {
	rec := marctest.Record(marctest.Book, oneField("700 1# $aHolm, Aino", 100, "$0(DLC)n80%06[1]d")...)
	for _, want := range []int{200, 0} {
		if result, err := lod.NewEnricher(lod.EnrichOptions{}).Enrich(t.Context(), rec); err != nil || len(result.Added) != want {
			t.Errorf("%d added, want %d: %v", len(result.Added), want, err)
		}
	}
}

func BenchmarkOddRecords(b *testing.B) {
	for name := range oddRecords {
		data := oddInput(b, name)
		for _, model := range append(bibliographicModels[:6:6], "enrich") {
			run, opts := marclod.Enrich, marclod.Options{Format: rdf.NTriples}
			if model != "enrich" {
				run, opts.Converter = marclod.Convert, converterOf(b, model)
			}
			b.Run(name+"/"+model, func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					if _, err := run(b.Context(), io.Discard, bytes.NewReader(data), opts); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
