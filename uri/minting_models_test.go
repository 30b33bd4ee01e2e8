package uri_test

import (
	"bytes"
	"path/filepath"
	"strings"
	"testing"

	"github.com/marclod/marclod"
	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/index"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/uri"
)

// localProfiles each mint own/42 from a local field, which the conversion of UNIMARC does not keep.
func localProfiles(t *testing.T) []*uri.Profile {
	byFunction := uri.Minting{Record: func(rec *marc.Record) string { return "own/" + rec.Get("999", 'c') }}
	return []*uri.Profile{
		minterWithRules(t, `{"uri": "own/{999$c}"}`).Profile,
		(*uri.Profile)(nil).WithMinting(byFunction),
	}
}

func TestEveryModelMintsFromALocalField(t *testing.T) {
	books := []*marc.Record{
		marctest.Record(marctest.Book, "001 x1", "245 10 $aT", "650 #0 $aSnow$0(DLC)sh 85000411", "999 ## $c42"),
		marctest.Record(marctest.UNIMARCBook, "001 x1", "200 1# $aT", "606 ## $aSnow$3(DLC)sh 85000411", "999 ## $c42"),
	}
	authorities := []*marc.Record{
		marctest.Record(marctest.Authority, "001 x1", "150 ## $aSnow", "999 ## $c42"),
		marctest.Record(marctest.UNIMARCAuthority, "001 x1", "250 ## $aNeige", "999 ## $c42"),
	}
	for _, profile := range localProfiles(t) {
		for _, model := range marclod.Models() {
			records := books
			if model == "skos" {
				records = authorities
			}
			for _, rec := range records {
				got := convertWith(t, model, profile, rec)
				if !strings.Contains(got, ownStem+"own/42") || strings.Contains(got, ownStem+"x1") {
					t.Errorf("%s of %v gave\n%s", model, rec.Flavor, got)
				}
			}
		}
	}
}

func TestLinkingEntriesReachTheirRecords(t *testing.T) {
	sierra := minterWithRules(t, `{"uri": "own/{907$a|sierra}"}`).Profile
	koha := localProfiles(t)
	for _, c := range []struct {
		profile           *uri.Profile
		own, number, want string
	}{
		{sierra, "907 ## $a.b12345672", ".b7654321x", "own/b7654321"},
		{sierra, "907 ## $a.b12345672", "b7654321", "own/b7654321"},
		{koha[0], "999 ## $c5$d5", "6", "own/6"},
		{koha[1], "999 ## $c5$d5", "6", "own/6"},
	} {
		rec := marctest.Record(marctest.Book, "001 5", "245 10 $aT", "773 0# $tHost$w"+c.number, c.own)
		for _, model := range []string{"bibframe", "rda", "links", "dc", "schema"} {
			got := convertWith(t, model, c.profile, rec)
			if !strings.Contains(got, ownStem+c.want+">") && !strings.Contains(got, ownStem+c.want+"#") {
				t.Errorf("%s: %s beside %s does not lead to %s:\n%s", model, c.number, c.own, c.want, got)
			}
		}
	}
}

func convertWith(t *testing.T, model string, profile *uri.Profile, rec *marc.Record) string {
	t.Helper()
	resolver := lod.Resolver{Base: ownStem, Profile: profile}
	converter, err := marclod.NewConverter(model, marclod.ModelOptions{Resolver: resolver})
	if err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	in := bytes.NewReader(marctest.Encode(t, marc.XML, rec))
	opts := marclod.Options{Converter: converter, Format: rdf.NTriples}
	if _, err := marclod.Convert(t.Context(), &out, in, opts); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestEnricherAndIndexMintFromALocalField(t *testing.T) {
	for _, profile := range localProfiles(t) {
		rec := marctest.Record(marctest.Authority, "001 x1", "150 ## $aSnow", "999 ## $c42")
		entries, err := indexOf(t, rec, profile).Lookup("Snow")
		if len(entries) != 1 || entries[0].URI != ownStem+"own/42" {
			t.Errorf("the index has %v (%v)", entries, err)
		}
		_, err = lod.NewEnricher(lod.EnrichOptions{Base: ownStem, Profile: profile}).Enrich(t.Context(), rec)
		if err != nil || !strings.Contains(rec.String(), ownStem+"own/42") {
			t.Errorf("the enriched record is\n%v(%v)", rec, err)
		}
	}
}

func indexOf(t *testing.T, rec *marc.Record, profile *uri.Profile) *index.Index {
	t.Helper()
	path := filepath.Join(t.TempDir(), "own.index")
	builder, err := index.Create(path, index.Options{Base: ownStem, Profile: profile})
	if err != nil {
		t.Fatal(err)
	}
	if err := builder.Add(t.Context(), bytes.NewReader(marctest.Encode(t, marc.XML, rec))); err != nil {
		t.Fatal(err)
	}
	if _, err := builder.Commit(t.Context()); err != nil {
		t.Fatal(err)
	}
	x, err := index.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { x.Close() })
	return x
}
