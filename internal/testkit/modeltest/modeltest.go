// Package modeltest has the checks that the tests of the lighter models share.
package modeltest

import (
	"bytes"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/internal/testkit/rdftest"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

// Case is a record, and paths from its IRI as [rdftest.Paths] writes them, without the first step.
type Case struct {
	Name string
	// Leader is that of a MARC 21 book if it is "".
	Leader string
	Fields []string
	// Want are whole paths. No path may begin with one of Not.
	Want, Not []string
}

// Record builds the case's record, whose 001 is b1.
func (c Case) Record() *marc.Record {
	if c.Leader == "" {
		c.Leader = marctest.Book
	}
	return marctest.Record(c.Leader, append([]string{"001 b1"}, c.Fields...)...)
}

// Run checks each case. The paths begin at what root finds, or at the record's IRI if root is nil.
func Run(t *testing.T, converter lod.Converter, root func([]rdf.Triple) rdf.Term, cases []Case) {
	for _, c := range cases {
		t.Run(c.Name, func(t *testing.T) {
			var out lod.Output
			if err := converter.Convert(&out, c.Record()); err != nil {
				t.Fatal(err)
			}
			start := out.Subject
			if root != nil {
				start = root(out.Triples())
			}
			paths := rdftest.Paths(out.Triples(), start.Value())
			for i := range paths {
				_, paths[i], _ = strings.Cut(paths[i], " ")
			}
			for _, want := range c.Want {
				if !slices.Contains(paths, want) {
					t.Errorf("missing: %s", want)
				}
			}
			for _, not := range c.Not {
				if slices.ContainsFunc(paths, func(p string) bool { return strings.HasPrefix(p, not) }) {
					t.Errorf("unwanted: %s", not)
				}
			}
			if t.Failed() {
				t.Log("\n" + strings.Join(paths, "\n"))
			}
		})
	}
}

// Sample returns every seventh real bibliographic record, of both flavours.
func Sample(tb testing.TB) []*marc.Record {
	var sample []*marc.Record
	for i, rec := range marctest.Shared(tb, "data/marc21-bib", "data/unimarc-bib", "data/rusmarc", "data/damaged") {
		if i%7 == 0 && rec.Kind() == marc.Bibliographic {
			sample = append(sample, rec)
		}
	}
	return sample
}

// RealRecords checks that the sample converts, with no empty literal, to what a strict parser loads.
func RealRecords(t *testing.T, converter lod.Converter) {
	var data bytes.Buffer
	var out lod.Output
	w := rdf.NewWriter(&data, rdf.Turtle)
	for _, rec := range Sample(t) {
		out.Reset()
		if err := converter.Convert(&out, rec); err != nil {
			t.Fatal(err)
		}
		for _, triple := range out.Triples() {
			if triple.Object.Value() == "" {
				t.Errorf("empty value: %s", triple)
			}
		}
		if err := w.Write(out.Subject, out.Triples()); err != nil {
			t.Fatal(err)
		}
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	if triples := rdftest.Parse(t, rdf.Turtle, data.Bytes()); len(triples) < 5000 {
		t.Errorf("only %d triples", len(triples))
	}
}

// Benchmark measures conversion of real records of each flavour to Turtle, on one core.
func Benchmark(b *testing.B, converter lod.Converter) {
	for _, flavor := range []string{"marc21", "unimarc"} {
		b.Run(flavor, func(b *testing.B) {
			records := marctest.Shared(b, "data/"+flavor+"-bib")
			records = slices.DeleteFunc(records, func(r *marc.Record) bool { return r.Kind() != marc.Bibliographic })
			var out lod.Output
			w := rdf.NewWriter(io.Discard, rdf.Turtle)
			b.ReportAllocs()
			for i := 0; b.Loop(); i++ {
				out.Reset()
				if err := converter.Convert(&out, records[i*31%len(records)]); err != nil {
					b.Fatal(err)
				}
				if err := w.Write(out.Subject, out.Triples()); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(b.N)/b.Elapsed().Seconds(), "records/s")
		})
	}
}
