package marc_test

import (
	"bytes"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/internal/testkit/testenv"
	"github.com/marclod/marclod/marc"
)

// unreadable names the records of the shared files that cannot be read, by their number, with the reason.
var unreadable = map[string]map[int]string{
	// The file ends 215 bytes into a record of 375, which SOURCES.tsv counts.
	"data/marc21-bib/zdb-holdings-293.mrc": {293: "cut-record"},
	// A leader and nothing else, which SOURCES.tsv does not count.
	"data/damaged/pymarc-bad_records.mrc": {7: "empty-record"},
}

func TestSharedFilesAreReadWhole(t *testing.T) {
	for _, source := range testenv.Sources(t, "data/") {
		if !strings.Contains(source.Flavor, "MARC") || source.Records == 0 {
			continue
		}
		records, problems := marctest.Decode(t, testenv.ReadShared(t, source.Name))
		var skipped map[int]string
		for _, p := range problems {
			if p.Outcome == marc.Skipped {
				if skipped == nil {
					skipped = map[int]string{}
				}
				skipped[p.Record] = p.Code
			}
		}
		if diff := cmp.Diff(unreadable[source.Name], skipped); diff != "" || len(records) != source.Records && len(records)+len(skipped) != source.Records {
			t.Errorf("%s: %d records, want %d; skipped: %s", source.Name, len(records), source.Records, diff)
		}
		for _, rec := range records {
			said := strings.NewReplacer("RUSMARC", "UNIMARC", "NORMARC", "MARC 21").Replace(source.Flavor)
			if is := rec.Flavor.String() + " " + rec.Kind().String()[:3]; !strings.Contains(said, is) && !strings.Contains(said, "mixed") {
				t.Errorf("%s: record %s is taken for %s", source.Name, rec.ID(), is)
				break
			}
		}
	}
}

func TestCleanUTF8ComesBackByteForByte(t *testing.T) {
	compared := 0
	for _, source := range testenv.Sources(t, "data/marc21-") {
		if source.Format != "ISO 2709" || source.Encoding != "UTF-8" && source.Encoding != "ASCII" {
			continue
		}
		data := testenv.ReadShared(t, source.Name)
		records, problems := marctest.Decode(t, data)
		if !slices.ContainsFunc(problems, func(p marc.Problem) bool { return p.Outcome != marc.Noted }) {
			if compared++; !bytes.Equal(marctest.Encode(t, marc.ISO2709, records...), data) {
				t.Errorf("%s changed", source.Name)
			}
		}
	}
	if compared < 8 {
		t.Errorf("only %d files were clean", compared)
	}
}

// What YAZ reads in one of our formats and writes in the other must be what we wrote.
func TestYAZReadsWhatWeWrite(t *testing.T) {
	yaz := testenv.Program(t, "yaz-marcdump")
	records := marctest.Shared(t, "data/marc21-")
	for format, args := range map[marc.Format][]string{marc.ISO2709: {"-i", "marc", "-o", "marcxml"}, marc.XML: {"-i", "marcxml", "-o", "marc"}} {
		path := filepath.Join(t.TempDir(), "records")
		written := marctest.Encode(t, format, records...)
		if err := os.WriteFile(path, written, 0o600); err != nil {
			t.Fatal(err)
		}
		out, err := exec.Command(yaz, append(args, path)...).Output()
		if err != nil {
			t.Fatal(err)
		}
		back, _ := marctest.Decode(t, out)
		if len(back) != len(records) {
			t.Fatalf("%v: YAZ read %d records of %d", format, len(back), len(records))
		}
		for i, rec := range records {
			if want, got := numberedFields(rec), numberedFields(back[i]); want != got {
				t.Errorf("%v: record %s:\n%s", format, rec.ID(), cmp.Diff(want, got))
			}
		}
	}
}

// numberedFields leaves out local tags such as FMT, which YAZ cannot take as control fields.
func numberedFields(rec *marc.Record) string {
	var b strings.Builder
	for f := range rec.All("XXX") {
		b.WriteString(f.String() + "\n")
	}
	return b.String()
}

func TestMARC8RecordsEqualTheirUTF8Twins(t *testing.T) {
	marc8, _ := marctest.Decode(t, testenv.ReadShared(t, "data/charsets/brkrtest.mrc"))
	twins, _ := marctest.Decode(t, testenv.ReadShared(t, "data/charsets/brkrtest_UTF8.mrc"))
	if len(marc8) != 8 || len(twins) != 8 {
		t.Fatalf("%d and %d records", len(marc8), len(twins))
	}
	for i := range marc8 {
		if diff := cmp.Diff(twins[i].Fields, marc8[i].Fields); diff != "" {
			t.Error(diff)
		}
	}
}

func benchmarkRecords(b *testing.B) []*marc.Record {
	return marctest.Shared(b, "data/marc21-bib/british", "data/marc21-bib/dnb", "data/marc21-bib/loc-", "data/marc21-bib/oclc", "data/marc21-bib/princeton")
}

func BenchmarkRead(b *testing.B) {
	records := benchmarkRecords(b)
	for format := marc.ISO2709; format.Writable(); format++ {
		data := marctest.Encode(b, format, records...)
		b.Run(format.String(), func(b *testing.B) {
			b.SetBytes(int64(len(data)))
			for b.Loop() {
				for _, err := range marc.NewReader(bytes.NewReader(data)).All() {
					if err != nil {
						b.Fatal(err)
					}
				}
			}
			b.ReportMetric(float64(b.N*len(records))/b.Elapsed().Seconds(), "records/s")
		})
	}
}

func BenchmarkWrite(b *testing.B) {
	records := benchmarkRecords(b)
	for format := marc.ISO2709; format.Writable(); format++ {
		b.Run(format.String(), func(b *testing.B) {
			w := marc.NewWriter(io.Discard, format)
			for b.Loop() {
				for _, rec := range records {
					if err := w.Write(rec); err != nil {
						b.Fatal(err)
					}
				}
			}
			b.ReportMetric(float64(b.N*len(records))/b.Elapsed().Seconds(), "records/s")
		})
	}
}
