package duplicates

import (
	"runtime"
	"strconv"
	"strings"
	"testing"

	"github.com/marclod/marclod/marc"
)

func TestFinderNamesTheEarlierRecord(t *testing.T) {
	var f Finder
	for _, c := range []struct {
		iri, file string
		record    int
		want      string
	}{
		{"x:1", "a.mrc", 1, ""},
		{"x:2", "a.mrc", 5, ""},
		{"x:2", "a.mrc", 6, "x:2 is also that of record 5, so"},
		{"x:3", "b.mrc", 2, ""},
		{"x:2", "b.mrc", 3, "record 5 of a.mrc, so"},
		{"x:4", "b.mrc", 1, ""}, // the same file again
		{"x:3", "c.mrc", 1, "record 2 of b.mrc, so"},
		{"x:4", "c.mrc", 2, "record 1 of b.mrc, so"},
		{"x:1", "c.mrc", 3, "{003}"},
	} {
		p, found := f.Add(c.iri, "1", marc.Position{File: c.file, Record: c.record})
		if found != (c.want != "") || found != IsDuplicate(p) || !strings.Contains(p.Message, c.want) {
			t.Errorf("%+v: %v", c, p)
		}
	}
}

func TestFinderFindsAllAndOnlyDuplicates(t *testing.T) {
	const count = 100_000
	var f Finder
	for i := range 2 * count {
		p, found := f.Add("x:"+strconv.Itoa(i%count), "", marc.Position{Record: i + 1})
		if found != (i >= count) || found && !strings.Contains(p.Message, "record "+strconv.Itoa(i-count+1)+",") {
			t.Fatalf("record %d: %v", i+1, p)
		}
	}
}

func TestFullFinderSaysSoOnce(t *testing.T) {
	f := Finder{limit: 2}
	var codes []string
	for i, iri := range strings.Fields("a b c d c a") {
		p, _ := f.Add(iri, "", marc.Position{Record: i + 1})
		codes = append(codes, p.Code)
	}
	if got := strings.Join(codes, ","); got != ",,duplicates-unchecked,,,duplicate-uri" {
		t.Error(got)
	}
}

func BenchmarkFullFinder(b *testing.B) {
	var f Finder
	for b.Loop() {
		f = Finder{}
		for i := range maxRemembered {
			_, _ = f.Add("x:"+strconv.Itoa(i), "", marc.Position{Record: i + 1})
		}
	}
	runtime.GC()
	var memory runtime.MemStats
	runtime.ReadMemStats(&memory)
	b.ReportMetric(float64(memory.HeapAlloc)/float64(f.remembered), "B/record")
	runtime.KeepAlive(&f)
}
