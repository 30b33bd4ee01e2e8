package marclod_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/marclod/marclod"
	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

func books(tb testing.TB, n int) []byte {
	var records []*marc.Record
	for i := range n {
		records = append(records, marctest.Record(marctest.Book, fmt.Sprint("001 b", i+1), "245 10 $aTalvi", fmt.Sprint("650 #4 $aZinc$0local", i)))
	}
	return marctest.Encode(tb, marc.ISO2709, records...)
}

func TestOutputDoesNotDependOnJobs(t *testing.T) {
	data := books(t, 1000)
	for _, format := range []rdf.Format{rdf.Turtle, rdf.NTriples, rdf.NQuads, rdf.RDFXML, rdf.JSONLD, rdf.RDFJSON} {
		var want []byte
		for _, jobs := range []int{1, 2, 7} {
			var out bytes.Buffer
			stats, err := marclod.Convert(t.Context(), &out, bytes.NewReader(data), marclod.Options{Format: format, Jobs: jobs})
			if err != nil || stats.Written != 1000 {
				t.Fatalf("%+v, %v", stats, err)
			}
			if jobs == 1 {
				want = out.Bytes()
			} else if !bytes.Equal(want, out.Bytes()) {
				t.Errorf("%v differs with %d jobs", format, jobs)
			}
		}
	}
}

// faulty fails, panics and omits, each for one record.
type faulty struct{ lod.Converter }

func (f faulty) Convert(out *lod.Output, rec *marc.Record) error {
	switch rec.ID() {
	case "b60":
		return lod.NotConvertible("test", rec)
	case "b70":
		return errors.New("no good")
	case "b180":
		panic("a fault in a rule")
	}
	return f.Converter.Convert(out, rec)
}

func TestOneBadRecordNeverStopsARun(t *testing.T) {
	var seen []string
	opts := marclod.Options{
		Converter: faulty{lod.NewLinksConverter(lod.LinksOptions{})}, Jobs: 3,
		OnProblem: func(p marc.Problem) { seen = append(seen, fmt.Sprint(p.Record, p.ID, p.Outcome)) },
	}
	stats, err := marclod.Convert(t.Context(), io.Discard, bytes.NewReader(books(t, 200)), opts)
	if err != nil || stats.Records != 200 || stats.Written != 197 || stats.Omitted != 1 || stats.Skipped != 2 {
		t.Errorf("%+v, %v", stats, err)
	}
	if got := strings.Join(seen, " "); got != "60b60omitted 70b70skipped 180b180skipped" {
		t.Errorf("problems: %s", got)
	}

	opts.Strict = true
	stats, err = marclod.Convert(t.Context(), io.Discard, bytes.NewReader(books(t, 200)), opts)
	if p, _ := errors.AsType[marc.Problem](err); p.Record != 70 || stats.Written != 68 {
		t.Errorf("strict: %+v, %v", stats, err)
	}
}

type fullDisk struct{}

var errFull = errors.New("full")

func (fullDisk) Write([]byte) (int, error) { return 0, errFull }

func TestRunEndsOnFailure(t *testing.T) {
	data := books(t, 2000)
	for _, jobs := range []int{1, 4} {
		if _, err := marclod.Copy(t.Context(), fullDisk{}, bytes.NewReader(data), marclod.Options{Jobs: jobs}); !errors.Is(err, errFull) {
			t.Errorf("write: %v", err)
		}
		ctx, cancel := context.WithCancel(t.Context())
		stats, err := marclod.Convert(ctx, io.Discard, bytes.NewReader(data), marclod.Options{Jobs: jobs, OnProgress: func(marclod.Stats) { cancel() }})
		if !errors.Is(err, context.Canceled) || stats.Records >= 2000 {
			t.Errorf("cancel: %d records, %v", stats.Records, err)
		}
	}
}

func TestShortLeaderAmongThree(t *testing.T) {
	data := marctest.Encode(t, marc.XML, marctest.Record(marctest.Book, "001 1"), marctest.Record("00000cam a2200000 i 4500", "001 2"), marctest.Record(marctest.Book, "001 3"))
	data = bytes.Replace(data, []byte("cam a2200000 i 4500"), []byte("cam a2200000 i 450"), 1)
	stats, err := marclod.Copy(t.Context(), io.Discard, bytes.NewReader(data), marclod.Options{})
	if err != nil || stats.Written != 3 || stats.Repaired != 1 {
		t.Errorf("%+v, %v", stats, err)
	}
}

func TestAdditionsNeverCorruptISO2709(t *testing.T) {
	const heading = "650 #0 $0(DLC)sh85000411$a"
	longRecord := marctest.Record(marctest.Book, "001 long-record", heading+"Accounting")
	for range 11 {
		longRecord.Insert(marc.NewField("500", "##", "a", strings.Repeat("x", 9000)))
	}
	longRecord.Field("500").Subfields[0].Value += strings.Repeat("x", 99_980-len(marctest.Encode(t, marc.ISO2709, longRecord)))
	data := marctest.Encode(t, marc.ISO2709, longRecord, marctest.Record(marctest.Book, "001 long-field", heading+strings.Repeat("x", 9970)))

	var out bytes.Buffer
	var problems []marc.Problem
	stats, err := marclod.Enrich(t.Context(), &out, bytes.NewReader(data), marclod.Options{OnProblem: func(p marc.Problem) { problems = append(problems, p) }})
	if err != nil || stats.Written != 2 || stats.Added != 0 || !bytes.Equal(out.Bytes(), data) {
		t.Errorf("%+v, %v", stats, err)
	}
	if len(problems) != 2 || !errors.Is(problems[0], marc.ErrTooLong) || problems[1].Tag != "650" {
		t.Errorf("problems: %v", problems)
	}
}

func TestResolverSetsTheBaseOfTheDefaults(t *testing.T) {
	var out strings.Builder
	opts := marclod.Options{Resolver: lod.Resolver{Base: "https://lib.example/"}}
	if _, err := marclod.Convert(t.Context(), &out, bytes.NewReader(books(t, 1)), opts); err != nil || !strings.Contains(out.String(), "<https://lib.example/b1#Work>") {
		t.Errorf("%v in\n%s", err, &out)
	}
	opts.Resolver.Base = "lib.example"
	if stats, err := marclod.Convert(t.Context(), &out, bytes.NewReader(books(t, 1)), opts); err == nil || stats.Records > 0 {
		t.Errorf("%+v, %v", stats, err)
	}
}
