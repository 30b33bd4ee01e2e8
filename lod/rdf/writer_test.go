package rdf_test

import (
	"bytes"
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/marclod/marclod/internal/testkit/rdftest"
	"github.com/marclod/marclod/lod/rdf"
)

// book returns 300 triples shaped like a BIBFRAME description.
func book(n int) []rdf.Triple {
	var g rdf.Graph
	id := strconv.Itoa(n)
	work, label := ex("record/"+id+"#Work"), rdf.IRI("http://www.w3.org/2000/01/rdf-schema#label")
	for i := range 60 {
		part := rdf.Blank("r" + id + "-" + strconv.Itoa(i))
		if i%4 == 0 {
			part = ex("record/" + id + "#Topic-" + strconv.Itoa(i))
		}
		g.Add(work, rdf.IRI(bf+"property"+strconv.Itoa(i%20)), part)
		g.Add(part, isA, rdf.IRI(bf+"Class"+strconv.Itoa(i%20)))
		g.Add(part, label, rdf.Literal("Songs of the long winter, part "+strconv.Itoa(i)))
		g.Add(part, rdf.IRI(bf+"note"), rdf.LangLiteral("Песни долгой зимы", "ru"))
		g.Add(part, rdf.IRI(bf+"source"), rdf.IRI("http://id.loc.gov/vocabulary/subjectSchemes/lcsh"))
	}
	return g.Triples()
}

func TestParallelBatchesGiveTheSameBytes(t *testing.T) {
	for _, format := range allFormats {
		var outs [2]bytes.Buffer
		for i := range outs {
			w := rdf.NewWriter(&outs[i], format)
			batches := make([]*rdf.Batch, 4)
			var workers sync.WaitGroup
			for n := range batches {
				workers.Go(func() {
					batches[n] = w.NewBatch()
					if err := batches[n].Add(rdf.Term{}, book(n)); err != nil {
						t.Error(err)
					}
				})
			}
			workers.Wait()
			for _, b := range batches {
				must(t, w.WriteBatch(b))
			}
			must(t, w.Close())
		}
		if outs[0].Len() == 0 || !bytes.Equal(outs[0].Bytes(), outs[1].Bytes()) {
			t.Errorf("%s: two runs differ", format)
		}
	}
}

func TestWriteStreams(t *testing.T) {
	for _, format := range allFormats {
		var out bytes.Buffer
		var all []rdf.Triple
		w := rdf.NewWriter(&out, format)
		for n := range 10 {
			record := append(book(n), triple(ex("shared"), rdf.IRI("http://rdaregistry.info/Elements/"+"weminptuax"[n:n+1]+"/P1"), ex("o")))
			all = append(all, record...)
			must(t, w.Write(rdf.Term{}, record))
		}
		if out.Len() == 0 && format != rdf.RDFJSON {
			t.Errorf("%s: nothing is written before Close", format)
		}
		must(t, w.Close())
		if !slices.Equal(rdftest.Parse(t, format, out.Bytes()), rdftest.Canonical(all)) {
			t.Errorf("%s: the graph differs", format)
		}
		if n := strings.Count(out.String(), `"http://example.org/shared": {`); format == rdf.RDFJSON && n != 1 {
			t.Errorf("the subject is a key %d times", n)
		}
	}
}

func TestNQuadsGraph(t *testing.T) {
	for _, c := range []struct {
		graph, name rdf.Term
		want        string
	}{{want: "_:s ."}, {name: ex("n"), want: "/n> ."}, {ex("g"), ex("n"), "/g> ."}} {
		var out strings.Builder
		w := rdf.NewWriter(&out, rdf.NQuads)
		w.Graph = c.graph
		must(t, w.Write(c.name, []rdf.Triple{triple(ex("s"), ex("p"), rdf.Blank("s"))}))
		must(t, w.Close())
		if !strings.HasSuffix(out.String(), c.want+"\n") {
			t.Errorf("got %q, want the ending %q", out.String(), c.want)
		}
	}
}

func TestBadRecordLeavesNoTrace(t *testing.T) {
	s := ex("s")
	good := []rdf.Triple{triple(s, s, s)}
	for _, format := range allFormats {
		bad := []rdf.Triple{{}, triple(rdf.Literal("a"), s, s), triple(s, rdf.Blank("p"), s), triple(s, s, rdf.Term{})}
		if format == rdf.RDFXML {
			bad = append(bad, triple(s, ex("245"), s), triple(s, ex("p/"), s), triple(s, ex("%C3%A9"), s), triple(s, rdf.IRI(rdfNS+"li"), s))
		}
		var want, got bytes.Buffer
		clean, w := rdf.NewWriter(&want, format), rdf.NewWriter(&got, format)
		for _, b := range bad {
			if err := w.Write(s, append(book(1), b)); err == nil {
				t.Errorf("%s accepts %s", format, b)
			}
		}
		must(t, errors.Join(clean.Write(s, good), clean.Close(), w.Write(s, good), w.Close()))
		if got.String() != want.String() {
			t.Errorf("got\n%s\nwant\n%s", &got, &want)
		}
	}
}

func TestMisuse(t *testing.T) {
	for name, w := range map[string]*rdf.Writer{
		"prefix":    {Prefixes: map[string]string{"a b": bf}},
		"namespace": {Prefixes: map[string]string{"a": "http://example.org/> ."}},
		"graph":     {Graph: rdf.Literal("g")},
		"format":    rdf.NewWriter(io.Discard, 99),
	} {
		for _, err := range []error{w.NewBatch().Add(rdf.Term{}, nil), w.Write(rdf.Term{}, nil), w.Close()} {
			if err == nil || !strings.Contains(err.Error(), name) {
				t.Errorf("bad %s: error = %v", name, err)
			}
		}
	}
	w := rdf.NewWriter(io.Discard, rdf.NQuads)
	if w.WriteBatch(rdf.NewWriter(io.Discard, rdf.Turtle).NewBatch()) == nil || w.Write(rdf.Literal("g"), nil) == nil {
		t.Error("a foreign batch or a literal graph name is accepted")
	}
	if w.Close() != nil || w.Write(rdf.Term{}, book(1)) == nil {
		t.Error("Write works after Close")
	}
	must(t, w.Close())
}

var errFull = errors.New("disk full")

type smallDisk struct{ room int }

func (d *smallDisk) Write(p []byte) (int, error) {
	if d.room -= len(p); d.room < 0 {
		return 0, errFull
	}
	return len(p), nil
}

func TestWriteErrorsReachClose(t *testing.T) {
	record := book(1)
	for _, format := range allFormats {
		run := func(disk *smallDisk) error {
			w := rdf.NewWriter(disk, format)
			for range 10 {
				_ = w.Write(rdf.Term{}, record) // Close must tell as well
			}
			return w.Close()
		}
		roomy := &smallDisk{1 << 30}
		must(t, run(roomy))
		size := 1<<30 - roomy.room
		for _, room := range []int{0, size / 2, size - 1} {
			if err := run(&smallDisk{room}); !errors.Is(err, errFull) {
				t.Errorf("%s with room for %d bytes: error = %v", format, room, err)
			}
		}
	}
}

func BenchmarkWrite(b *testing.B) {
	records := make([][]rdf.Triple, 16)
	for n := range records {
		records[n] = book(n)
	}
	for _, format := range allFormats {
		b.Run(format.String(), func(b *testing.B) {
			b.ReportAllocs()
			w := rdf.NewWriter(io.Discard, format)
			for n := range b.N {
				if err := w.Write(records[0][0].Subject, records[n%len(records)]); err != nil {
					b.Fatal(err)
				}
			}
			must(b, w.Close())
		})
	}
}

func BenchmarkGraphAdd(b *testing.B) {
	record := book(1)
	var g rdf.Graph
	for b.Loop() {
		g.Reset()
		for i := range record {
			g.Add(record[i].Subject, record[i].Predicate, record[i].Object)
		}
	}
}

func BenchmarkIRI(b *testing.B) {
	for b.Loop() {
		rdf.IRI("http://id.loc.gov/authorities/subjects/sh85000411")
	}
}

func BenchmarkLiteral(b *testing.B) {
	for b.Loop() {
		rdf.Literal("Songs of the long winter, and other poems")
	}
}
