package reconcile_test

import (
	"bytes"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/internal/testkit/testenv"
	"github.com/marclod/marclod/internal/vocab/samefile"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/index"
	"github.com/marclod/marclod/lod/reconcile"
	"github.com/marclod/marclod/marc"
)

func buildIndex(tb testing.TB, sources ...io.Reader) *index.Index {
	tb.Helper()
	path := filepath.Join(tb.TempDir(), "index")
	b, err := index.Create(path, index.Options{LabelsOnly: true, Base: "https://lib.example/"})
	if err != nil {
		tb.Fatal(err)
	}
	defer b.Discard()
	for _, source := range sources {
		if err := b.Add(tb.Context(), source); err != nil {
			tb.Fatal(err)
		}
	}
	if _, err := b.Commit(tb.Context()); err != nil {
		tb.Fatal(err)
	}
	x, err := index.Open(path)
	if err != nil {
		tb.Fatal(err)
	}
	tb.Cleanup(func() { x.Close() })
	return x
}

// lcAuthorities makes a record of each line: an LCCN and fields, separated by " | ".
func lcAuthorities(tb testing.TB, lines string) io.Reader {
	var records []*marc.Record
	for line := range strings.SplitSeq(strings.TrimSpace(lines), "\n") {
		parts := strings.Split(line, " | ")
		fixed := "008 860211i| anannbabn          |a ana      "
		if parts[0] == "n80000009" {
			fixed = fixed[:36] + "b" + fixed[37:] // undifferentiated
		}
		records = append(records, marctest.Record(marctest.Authority, append([]string{"001 " + parts[0], fixed, "010 ## $a" + parts[0], "040 ## $aDLC$beng"}, parts[1:]...)...))
	}
	return bytes.NewReader(marctest.Encode(tb, marc.XML, records...))
}

const authorityLines = `
sh85000001 | 150 ## $aMaps | 450 ## $aPlans
sh85000002 | 185 ## $vMaps
sh85000003 | 150 ## $aBoats | 450 ## $aWatercraft | 450 ## $aVessels
sh85000004 | 150 ## $aShips | 450 ## $aBoats | 450 ## $aVessels
sh85000005 | 150 ## $aPâté
sh85000006 | 150 ## $aPate
sh85000007 | 150 ## $aMercury (Planet)
sh85000008 | 150 ## $aPhotography
sh85000009 | 150 ## $aRose
sh85000010 | 150 ## $aPink wines | 450 ## $aRosé
n80000001 | 100 1# $aHolm, Aino. | 400 1# $aBerg, Aino
n80000002 | 100 1# $aLéger, Fernand,$d1881-1955 | 400 1# $aLezhe, Fernan,$d1881-1955
n80000003 | 100 1# $aT͡Svetaeva, Marina,$d1892-1941
n80000004 | 100 1# $aکریمی، علی
n80000005 | 100 0# $aVoltaire,$d1694-1778
n80000006 | 110 2# $aWorld Reading Circle | 410 2# $aWRC
n80000007 | 151 ## $aEastholm (Finland) | 781 #0 $zFinland$zEastholm
n80000008 | 100 1# $aLind, Eva,$d1941-
n80000009 | 100 1# $aSmith, John
n80000010 | 100 0# $aLeonardo,$cda Vinci,$d1452-1519
n80000011 | 100 1# $aHolm, Aino.$tSummer songs`

const deprecatedTurtle = `
@prefix mads: <http://www.loc.gov/mads/rdf/v1#> . @prefix : <http://id.loc.gov/authorities/subjects/> .
:sh86000001 a mads:DeprecatedAuthority, mads:Topic ; mads:deprecatedLabel "Charts"@en ; mads:useInstead :sh85000001 .
:sh86000002 a mads:DeprecatedAuthority, mads:Topic ; mads:deprecatedLabel "Boats and ships"@en ; mads:useInstead :sh85000003, :sh85000004 .`

func describeCandidates(candidates []lod.Candidate) string {
	var parts []string
	for _, c := range candidates {
		part := c.URI[strings.LastIndexByte(c.URI, '/')+1:]
		if !c.Certain {
			part += "? " + c.Reason
		}
		parts = append(parts, part)
	}
	return strings.Join(parts, ", ")
}

func TestMatcher(t *testing.T) {
	x := buildIndex(t, lcAuthorities(t, authorityLines), strings.NewReader(deprecatedTurtle))
	matcher := reconcile.NewMatcher(reconcile.Options{Near: true}, x)
	for _, tt := range [][2]string{
		{"650 #0 $aMaps.", "sh85000001"},
		{"650 #2 $aMaps", "sh85000001? other vocabulary"},
		{"650 #4 $aMaps", "sh85000001? other vocabulary"},
		{"650 #7 $aMaps$2local", "sh85000001? other vocabulary"},
		{"650 #2 $aCharts", "sh85000001? other vocabulary"},
		{"650 #2 $aPhotograhpy", ""},
		{"651 #2 $aMaps", ""},
		{"650 #7 $aMaps$2fast$0(OCoLC)fst01423704", ""},
		{"650 ## $aMaps", "sh85000001? source not stated"},
		{"651 #0 $aMaps", "sh85000001? other type"},
		{"650 #0 $aWatercraft", "sh85000003"},
		{"650 #0 $aBoats", "sh85000003"},
		{"650 #0 $aVessels", "sh85000003? ambiguous, sh85000004? ambiguous"},
		{"650 #0 $aPâté", "sh85000005"},
		{"650 #0 $aPate", "sh85000006"},
		{"650 #0 $aPaté", "sh85000005? ambiguous, sh85000006? ambiguous"},
		{"650 #0 $aRosé", "sh85000009? ambiguous, sh85000010? ambiguous"},
		{"650 #0 $aCharts", "sh85000001"},
		{"650 #0 $aBoats and ships", "sh85000003? split, sh85000004? split"},
		{"650 #0 $aShips$xHistory", "sh85000004? subdivision dropped"},
		{"650 #0 $aMercury", "sh85000007? qualifier added"},
		{"650 #0 $aPhotograhpy", "sh85000008? spelling"},
		{"650 #0 $aHpotography", "sh85000008? spelling"},
		{"100 1# $aHolm, Aino,$eeditor.", "n80000001"},
		{"600 10 $aHolm, Aino.", "n80000001"},
		{"600 12 $aHolm, Aino.", "n80000001? other vocabulary"},
		{"100 1# $aHolm, Aino$c(Potter)", "n80000001? qualifier dropped"},
		{"100 1# $aHolm, Aino$0(DE-588)118654578", "n80000001? bare name from another file"},
		{"100 1# $aHolm, Aino$0(DLC)n 79032879", ""},
		{"700 1# $aHolm, Aino.$tWinter songs", ""},
		{"700 1# $aHolm, Aino.$tSummer songs.", "n80000011"},
		{"100 1# $aBerg, Aino", "n80000001? variant is a bare name"},
		{"100 1# $aLezhe, Fernan,$d1881-1955", "n80000002"},
		{"100 1# $aLe\u0301ger, Fernand,$d1881-1955.", "n80000002"},
		{"100 1# $aLéger, Fernand,$d1881-", "n80000002? date closed"},
		{"100 1# $aLéger, Fernand", "n80000002? dates added"},
		{"100 1# $aT\uFE20S\uFE21vetaeva, Marina,$d1892-1941", "n80000003"},
		{"100 1# $aكريـم\u200cي، علي", "n80000004"},
		{"100 1# $aLind, Eva,$d-1941", "n80000008? other dates"},
		{"100 1# $aSmith, John", "n80000009? undifferentiated"},
		{"710 2# $aWRC.", "n80000006? variant is an acronym"},
		{"710 1# $aEastholm (Finland)", "n80000007"},
		{"651 #0 $aEastholm (Finland)", "n80000007"},
		{"651 #0 $aFinland$zEastholm", ""},
		{"U700 #1 $aLéger$bFernand$f1881-1955", "n80000002"},
		{"U700 #0 $aVoltaire$f1694-1778", "n80000005"},
		{"U700 #0 $aLeonardo$cda Vinci$f1452-1519", "n80000010"},
		{"U700 #1 $aLind$bEva$f1941-....", "n80000008"},
	} {
		rec := marctest.Record(marctest.Book, strings.TrimPrefix(tt[0], "U"))
		if tt[0][0] == 'U' {
			rec = marctest.Record(marctest.UNIMARCBook, tt[0][1:])
		}
		h, _ := lod.HeadingOf(rec, &rec.Fields[0])
		candidates, err := matcher.Match(t.Context(), h)
		if got := describeCandidates(candidates); err != nil || got != tt[1] {
			t.Errorf("%s: got %q, %v; want %q", tt[0], got, err, tt[1])
		}
	}
}

func TestSeveralIndexesAreOne(t *testing.T) {
	lc := buildIndex(t, lcAuthorities(t, "n80000001 | 100 1# $aHolm, Aino\nsh85000001 | 150 ## $aPain"))
	own := buildIndex(t, bytes.NewReader(marctest.Encode(t, marc.XML, marctest.Record(marctest.Authority, "001 a7", "100 1# $aHolm, Aino"))))
	matcher := reconcile.NewMatcher(reconcile.Options{}, lc, own, lc)
	for want, h := range map[string]lod.Heading{
		"n80000001? ambiguous, a7? ambiguous": {Label: "Holm, Aino", Type: lod.Person},
		"n80000001":                           {Label: "Holm, Aino", Type: lod.Person, Vocabulary: "lcsh"},
		"a7":                                  {Label: "Holm, Aino", Type: lod.Person, Vocabulary: "local"},
		"sh85000001":                          {Label: "Pain", Type: lod.Topic, Language: "en", Own: "https://lib.example/1"},
		"":                                    {Label: "Pain", Type: lod.Topic, Language: "fr", Own: "https://lib.example/1"},
	} {
		if candidates, err := matcher.Match(t.Context(), h); err != nil || describeCandidates(candidates) != want {
			t.Errorf("%+v: got %q, %v; want %q", h, describeCandidates(candidates), err, want)
		}
	}
}

func TestVocabularyOfAnotherName(t *testing.T) {
	term := func(id, vocabulary, label string) *marc.Record {
		return marctest.Record(marctest.Authority, "001 "+id, "040 ## $f"+vocabulary, "150 ## $a"+label)
	}
	x := buildIndex(t, bytes.NewReader(marctest.Encode(t, marc.XML,
		term("f1", "ferryterms", "Ferries"), term("o1", "other", "Ferries"),
		term("f2", "ferryterms", "Harbours"), term("o2", "other", "Harbors"),
		term("s1", "swd", "Fähre"))))
	matcher := reconcile.NewMatcher(reconcile.Options{Near: true}, x)
	for _, tt := range []struct{ label, vocabulary, want string }{
		{"Ferries", "ferrt", "f1? other vocabulary, o1? other vocabulary"},
		{"Ferries", "ferryterms", "f1"},
		{"Harbours", "other", "f2? other vocabulary, o2? spelling"},
		{"Fähre", "gnd", "s1"}, // two codes that are known for one file
		{"Fähre", "swd", "s1"},
	} {
		got, err := matcher.Match(t.Context(), lod.Heading{Label: tt.label, Type: lod.Topic, Vocabulary: tt.vocabulary})
		if err != nil || describeCandidates(got) != tt.want {
			t.Errorf("%+v: got %q, %v", tt, describeCandidates(got), err)
		}
	}
}

// The links that cataloguers made are the check on those that matching makes.
func TestStrippedLinksComeBack(t *testing.T) {
	var sources []io.Reader
	paths, _ := filepath.Glob(filepath.Join(testenv.Shared(t, "data/vocabularies"), "*"))
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		sources = append(sources, bytes.NewReader(data))
	}
	authorities := slices.DeleteFunc(marctest.Shared(t, "data/marc21-authority/", "data/unimarc-authority/"), func(rec *marc.Record) bool {
		return strings.HasPrefix((&lod.Resolver{}).Record(rec).Value(), "http://example.org/")
	})
	x := buildIndex(t, append(sources, bytes.NewReader(marctest.Encode(t, marc.XML, authorities...)))...)
	matcher, indexed, restored := reconcile.NewMatcher(reconcile.Options{}, x), 0, 0
	for _, rec := range marctest.Shared(t, "data/marc21-bib", "data/unimarc-bib/", "data/marc21-authority/") {
		for f := range rec.All() {
			h, ok := lod.HeadingOf(rec, f)
			if !ok || len(h.Authorities) == 0 {
				continue
			}
			had := h.Authorities
			if _, ok, _ := x.Entry(had[0]); ok && len(had) == 1 {
				indexed++
			}
			h.Authorities = nil
			candidates, _ := matcher.Match(t.Context(), h)
			switch {
			case len(candidates) != 1 || !candidates[0].Certain || !samefile.Any(had, candidates[0].URI):
			case slices.Contains(had, candidates[0].URI):
				restored++
			default:
				t.Errorf("%s %v: matched %s", rec.ID(), f, candidates[0].URI)
			}
		}
	}
	if t.Logf("%d links to indexed authorities, %d restored", indexed, restored); restored == 0 {
		t.Error("no link was restored")
	}
}

func BenchmarkMatch(b *testing.B) {
	x := buildIndex(b, lcAuthorities(b, "n80000002 | 100 1# $aLéger, Fernand,$d1881-1955"))
	matcher, h := reconcile.NewMatcher(reconcile.Options{}, x), lod.Heading{Label: "Léger, Fernand, 1881-1955", Type: lod.Person}
	for b.Loop() {
		if _, err := matcher.Match(b.Context(), h); err != nil {
			b.Fatal(err)
		}
	}
}
