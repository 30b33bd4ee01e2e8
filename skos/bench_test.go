package skos_test

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"testing"

	"github.com/marclod/marclod"
	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/skos"
)

// The records are shaped like LCSH's: an LCCN, variants, a source, and references by heading alone.
func BenchmarkCompletion(b *testing.B) {
	const count = 500_000
	path := filepath.Join(b.TempDir(), "subjects.mrc")
	file, err := os.Create(path)
	if err != nil {
		b.Fatal(err)
	}
	w := marc.NewWriter(file, marc.ISO2709)
	heading := func(i int) string { return fmt.Sprintf("$aBoats of the type %d$zFinland", i) }
	for i := range count {
		err = w.Write(marctest.Record(marctest.Authority, fmt.Sprint("001 ", 4_000_000+i), "005 20240301120000.0", "008 860211i| anannbabn          |a ana      ",
			fmt.Sprintf("010 ## $ash 85%06d", i), "040 ## $aDLC$beng$cDLC", "150 ## "+heading(i), fmt.Sprint("450 ## $aVessels, type ", i), fmt.Sprint("450 ## $aCraft ", i),
			"550 ## $wg"+heading((i+count-1)%count/8), "550 ## "+heading(i^1), "670 ## $aWork cat.: Holm, A. Boats of the north, 1986:$bp. 12"))
		if err != nil {
			b.Fatal(err)
		}
	}
	if err := errors.Join(w.Close(), file.Close()); err != nil {
		b.Fatal(err)
	}
	for b.Loop() {
		stats, err := marclod.Convert(b.Context(), io.Discard, marclod.Files(path), marclod.Options{Converter: skos.NewConverter(skos.Options{}), Format: rdf.Turtle})
		if err != nil || stats.Written != count {
			b.Fatalf("%+v, %v", stats, err)
		}
	}
	var memory runtime.MemStats
	runtime.ReadMemStats(&memory)
	b.ReportMetric(float64(b.N*count)/b.Elapsed().Seconds(), "records/s")
	b.ReportMetric(float64(memory.Sys)/1e6, "peak-MB") // all that the process ever took from the system
}
