package marclod_test

import (
	"strings"
	"testing"

	"github.com/marclod/marclod/bibframe"
	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/dc"
	"github.com/marclod/marclod/lod/frbr"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/lod/schema"
	"github.com/marclod/marclod/rda"
	"github.com/marclod/marclod/skos"
)

func TestModelsRefuseARelativeBase(t *testing.T) {
	const base = "lib.example/"
	rec := marctest.Record("00000nam a2200000 i 4500", "001 b1", "245 00 $aCounting")
	refuses := func(opts interface{ Validate() error }, got error) {
		t.Helper()
		if want := opts.Validate(); want == nil || got == nil || got.Error() != want.Error() || !strings.Contains(got.Error(), base) {
			t.Errorf("%T: Validate gives %v, and a record %v", opts, want, got)
		}
	}
	var out lod.Output
	refuses(bibframe.Options{Base: base}, bibframe.NewConverter(bibframe.Options{Base: base}).Convert(&out, rec))
	refuses(dc.Options{Base: base}, dc.NewConverter(dc.Options{Base: base}).Convert(&out, rec))
	refuses(frbr.Options{Base: base}, frbr.NewConverter(frbr.Options{Base: base}).Convert(&out, rec))
	refuses(rda.Options{Base: base}, rda.NewConverter(rda.Options{Base: base}).Convert(&out, rec))
	refuses(schema.Options{Base: base}, schema.NewConverter(schema.Options{Base: base}).Convert(&out, rec))
	refuses(skos.Options{Base: base}, skos.NewConverter(skos.Options{Base: base}).Convert(&out, rec))
	refuses(lod.LinksOptions{Base: base}, lod.NewLinksConverter(lod.LinksOptions{Base: base}).Convert(&out, rec))
	_, err := lod.NewEnricher(lod.EnrichOptions{Base: base}).Enrich(t.Context(), rec)
	refuses(lod.EnrichOptions{Base: base}, err)
}

func TestLocalNumbersStayOffSharedIRIs(t *testing.T) {
	rec := marctest.Record("00000nam a2200000 i 4500", "001 b1",
		"100 1# $aHugo, Victor$0p1$1http://www.wikidata.org/entity/Q535", "245 10 $aPoems",
		"650 #0 $aAccounting$0s1$0http://id.loc.gov/authorities/subjects/sh85000411")
	for _, c := range []lod.Converter{
		dc.NewConverter(dc.Options{}), frbr.NewConverter(frbr.Options{}), rda.NewConverter(rda.Options{}), schema.NewConverter(schema.Options{}),
	} {
		var out lod.Output
		if err := c.Convert(&out, rec); err != nil {
			t.Fatal(err)
		}
		for _, number := range []string{"p1", "s1"} {
			kept := false
			for _, triple := range out.Triples() {
				if triple.Object != rdf.Literal(number) {
					continue
				}
				if kept = true; triple.Subject.IsIRI() && !strings.HasPrefix(triple.Subject.Value(), "http://example.org/") {
					t.Errorf("%T: %v", c, triple)
				}
			}
			if !kept {
				t.Errorf("%T lost %s", c, number)
			}
		}
	}
}
