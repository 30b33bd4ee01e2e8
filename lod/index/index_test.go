package index_test

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/marclod/marclod/bibframe"
	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/internal/testkit/testenv"
	"github.com/marclod/marclod/lod/index"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

const (
	base     = "https://lib.example/"
	prefixes = `@prefix : <https://lib.example/> . @prefix skos: <http://www.w3.org/2004/02/skos/core#> .
@prefix xl: <http://www.w3.org/2008/05/skos-xl#> . @prefix mads: <http://www.loc.gov/mads/rdf/v1#> .
@prefix sh: <http://id.loc.gov/authorities/subjects/> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
`
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func write(tb testing.TB, path string, opts index.Options, files ...string) {
	tb.Helper()
	if opts.Base == "" {
		opts.Base = base
	}
	b := must(index.Create(path, opts))
	for _, file := range files {
		if err := b.Add(tb.Context(), strings.NewReader(file)); err != nil {
			tb.Fatal(err)
		}
	}
	must(b.Commit(tb.Context()))
}

func build(tb testing.TB, opts index.Options, files ...string) *index.Index {
	tb.Helper()
	path := filepath.Join(tb.TempDir(), "x.idx")
	write(tb, path, opts, files...)
	x := must(index.Open(path))
	tb.Cleanup(func() { x.Close() })
	return x
}

// brief shows entries as "s1 topic lcsh variant".
func brief(entries []index.Entry) string {
	last := func(uri string) string { return uri[strings.LastIndex(uri, "/")+1:] }
	var all []string
	for _, e := range entries {
		words := []string{last(e.URI), string(e.Type), e.Vocabulary}
		for i, set := range []bool{e.Variant, e.Deprecated, e.Undifferentiated, e.Resource} {
			if set {
				words = append(words, []string{"variant", "deprecated", "undifferentiated", "resource"}[i])
			}
		}
		for _, s := range e.Successors {
			words = append(words, ">"+last(s))
		}
		for _, s := range e.Things {
			words = append(words, "="+last(s))
		}
		all = append(all, strings.Join(strings.Fields(strings.Join(words, " ")), " "))
	}
	return strings.Join(all, "; ")
}

func checkLookups(t *testing.T, want map[string]string, files ...string) {
	t.Helper()
	for _, labelsOnly := range []bool{false, true} {
		x := build(t, index.Options{LabelsOnly: labelsOnly}, files...)
		for label, want := range want {
			if got := brief(must(x.Lookup(label))); got != want {
				t.Errorf("labels only %v: %q gives %q, want %q", labelsOnly, label, got, want)
			}
		}
	}
}

func TestMARC(t *testing.T) {
	const lcsh, shared, deleted = "008 860211i| anannbabn          |a ana      ", "008 860211n| acannaabn          |a aba      ", "00000dz  a2200000n  4500"
	file := marctest.Encode(t, marc.XML,
		marctest.Record(marctest.Authority, "001 s1", lcsh, "150 ## $aMaps", "450 ## $aCharts"),
		marctest.Record(marctest.Authority, "001 s2", lcsh, "185 ## $vMaps"),
		marctest.Record(deleted, "001 s3", lcsh, "150 ## $aPlans", "682 ## $iReplaced by$aMaps."),
		marctest.Record(deleted, "001 s4", lcsh, "150 ## $aAtlases", "682 ## $aMaps$iand$aGlobes"),
		marctest.Record(marctest.Authority, "001 g1", "040 ## $flcgft", "155 ## $aNovels"),
		marctest.Record(marctest.Authority, "001 n1", shared, "100 1# $aSmith, John"),
		marctest.Record(marctest.Authority, "001 n2", "010 ## $an  79032879", "024 7# $a102333412$2viaf", "024 7# $a118505173$2gnd", "100 1# $aAusten, Jane,$d1775-1817"),
		marctest.Record(marctest.Authority, "001 n3", "100 1# $aAusten, Jane,$d1775-1817.$tEmma"),
		marctest.Record(marctest.UNIMARCAuthority, "001 u1", "100 ## $a20240115apery50      fa0", "152 ## $bnlai", "250 ## $aكشتي"),
		marctest.Record(marctest.Book, "001 b1", "245 10 $aMaps"))
	checkLookups(t, map[string]string{
		"MAPS.":                         "s1 topic lcsh; s2 subdivision lcsh",
		"Charts":                        "s1 topic lcsh variant",
		"Plans":                         "s3 topic lcsh deprecated >s1",
		"Atlases":                       "s4 topic lcsh deprecated",
		"Novels":                        "g1 genre lcgft",
		"Smith, John":                   "n1 person naf undifferentiated",
		"Austen, Jane, 1775-1817":       "n79032879 person naf =n79032879 =102333412",
		"Austen, Jane, 1775-1817. Emma": "n3 name-title",
		"کشتی":                          "u1 topic nlai",
		"Map":                           "",
		"":                              "",
	}, string(file))
}

func TestRDF(t *testing.T) {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	fmt.Fprint(w, prefixes, `:b skos:prefLabel "Rivers" ; mads:hasVariant _:v . _:v mads:variantLabel "Streams" .`)
	w.Close()
	checkLookups(t, map[string]string{
		"Ships": "a variant", "Streams": "b variant", "Lakes": "x", "Meres": "x variant", "Ours": "",
		"Vessels": "old deprecated >a", "Boats": "a", "Dikes--Netherlands": "sh1 topic lcsh", "History": "",
		"Canals": "sh3 lcsh",
	}, prefixes+`_:v mads:variantLabel "Ships" . :a skos:prefLabel "Boats"@en .
:scheme a skos:ConceptScheme ; skos:prefLabel "Ours" . :label xl:literalForm "Lakes" .
:x xl:prefLabel :label ; xl:altLabel [ xl:literalForm "Meres" ] .
:a mads:hasVariant _:v ; skos:closeMatch <http://other.example/stub>, sh:sh3 .
<http://other.example/stub> a skos:Concept ; skos:prefLabel "Boats" . sh:sh3 skos:prefLabel "Canals" .
:old skos:prefLabel "Vessels" ; owl:deprecated true ; <http://purl.org/dc/terms/isReplacedBy> :a .
sh:sh1 a mads:ComplexSubject ; mads:authoritativeLabel "Dikes--Netherlands" ; mads:componentList ([ a mads:Topic ] sh:sh2) .
sh:sh2 a mads:Topic ; mads:authoritativeLabel "History" .`, packed.String())
}

func TestLibraryOfCongress(t *testing.T) {
	var files []string
	for _, pattern := range []string{"dump-*", "record-*"} {
		for _, path := range must(filepath.Glob(filepath.Join(testenv.Shared(t, "reference/services/loc"), pattern))) {
			files = append(files, string(must(os.ReadFile(path))))
		}
	}
	checkLookups(t, map[string]string{
		"Franklin, Benjamin, 1706-1790":              "n79043402 person naf =n79043402 =0000000121339941 =Q34969",
		"Franklin, Ben, 1706-1790":                   "n79043402 person naf variant =n79043402 =0000000121339941 =Q34969",
		"Franklin, Benjamin":                         "",
		"Worzel Gummidge (Fictitious character)":     "sh2001009772 topic lcsh deprecated >nb2020011266",
		"Netherlands--Afsluitdijk":                   "sh2007009587-781 subdivision lcsh",
		"Afsluitdijk (Netherlands)":                  "sh2007009587 place lcsh",
		"Pickling":                                   "sh99005104 subdivision lcsh",
		"Luterman, David, 1934-":                     "n79091094 naf",
		"Budapesht (Hungary)":                        "n79091691 naf variant",
		"Plutarch. Bioi Themistokleous kai Kamillou": "nr99036560 name-title naf",
		"Plutarch.":                                  "",
		"Object-oriented programming languages":      "sh2006006405 lcsh",
		"Smith, Jonathan (Fictitious character)":     "sh2002003586 topic lcsh variant",
	}, files...)
}

func TestBadInputIsReported(t *testing.T) {
	entry := func(n int, label string) string {
		return fmt.Sprintf(`{"@context": "x", "@graph": [{"@id": "http://id.loc.gov/authorities/subjects/sh%d", "skos:prefLabel": %q}], "@id": "/authorities/subjects/sh%[1]d"}`+"\n", n, label)
	}
	line := func(s, label string) string {
		return fmt.Sprintf("<%s%s> <http://www.w3.org/2004/02/skos/core#prefLabel> %q .\n", base, s, label)
	}
	var problems []marc.Problem
	long := strings.Repeat("long ", 10000)
	x := build(t, index.Options{OnProblem: func(p marc.Problem) { problems = append(problems, p) }},
		entry(1, "A")+entry(2, "B")[:60]+"\n"+entry(3, "C"),
		line("d", "D")+"<broken\n"+line(strings.Repeat("e", 40000), "E")+line("f", long+"f")+line("g", long+"g"))
	if got := marctest.Codes(problems); !slices.Equal(got, []string{"bad-rdf", "bad-rdf", "over-limit"}) || problems[0].Record != 2 {
		t.Errorf("problems: %v", problems)
	}
	if stats := x.Stats(); stats.Authorities != 5 || stats.Skipped != 3 || brief(must(x.Lookup(long+"g"))) != "g" {
		t.Errorf("stats: %+v", stats)
	}
}

func TestSearch(t *testing.T) {
	x := build(t, index.Options{}, prefixes+`:a skos:prefLabel "Boats"@en, "Boats"@de ; skos:altLabel "Boating"@en .
:b skos:prefLabel "Boats--History" . :c skos:prefLabel "Fishing boats" . :d skos:prefLabel "Boas, Franz" .`)
	for _, test := range []struct {
		prefix string
		opts   index.SearchOptions
		want   string
	}{
		{"boat", index.SearchOptions{}, "a variant; a; b"},
		{"boat", index.SearchOptions{Words: true, Preferred: true}, "a; b; c"},
		{"boas fr", index.SearchOptions{Words: true}, "d"},
		{"boats", index.SearchOptions{Onward: true}, "a; b; c"},
		{"zebra", index.SearchOptions{Words: true}, ""},
	} {
		var all []index.Entry
		for test.opts.Limit = 1; ; {
			page, next, err := x.Search(test.prefix, test.opts)
			if all, test.opts.After = append(all, page...), next; next == "" || err != nil {
				break
			}
		}
		if got := brief(all); got != test.want {
			t.Errorf("%q %+v: %q, want %q", test.prefix, test.opts, got, test.want)
		}
	}
}

func TestDescriptions(t *testing.T) {
	const viaf = "http://viaf.org/viaf/102333412"
	x := build(t, index.Options{Converter: bibframe.NewConverter(bibframe.Options{Base: base})},
		string(marctest.Encode(t, marc.XML,
			marctest.Record(marctest.Book, "001 b1", "100 1# $aAusten, Jane$1"+viaf, "245 10 $aEmma /", "650 #0 $aBoats"),
			marctest.Record(marctest.Authority, "001 s1", "040 ## $beng", "150 ## $aBoats"))),
		prefixes+`:s1 skos:prefLabel "Bateaux"@fr, "Boats"@en ; :about [ :who <`+viaf+`> ] . <https://lib.example/s1#x> :p 1 . :s10 :p 2 . [] :p 3 .`)
	var got []string
	for _, triple := range must(x.Describe(base + "s1#x")) {
		got = append(got, triple.Predicate.Value()[strings.LastIndexAny(triple.Predicate.Value(), "/#")+1:])
	}
	if slices.Sort(got); !slices.Equal(got, []string{"about", "identifier", "inScheme", "p", "prefLabel", "prefLabel", "topConceptOf", "type", "who"}) {
		t.Errorf("description: %v", got)
	}
	books, _, _ := x.Search("emma", index.SearchOptions{})
	if len(books) != 1 || !books[0].Resource || len(must(x.Lookup("Emma"))) != 0 || brief(must(x.Lookup("Boats"))) != "s1 topic" {
		t.Fatalf("books: %+v", books)
	}
	first, next, _ := x.LinksTo(viaf, "", 1)
	second, last, _ := x.LinksTo(viaf, next, 1)
	if len(first) != 1 || first[0].Source != books[0].URI || last != "" || !cmp.Equal(second, []index.Link{{Source: base + "s1", Predicate: base + "who"}}) {
		t.Errorf("links: %v, %v", first, second)
	}
	for _, test := range [][3]string{{base + "s1", "fr-CA", "Bateaux"}, {base + "s1", "fa", "Boats"}, {viaf, "", "Austen, Jane"}, {base + "s10", "", ""}} {
		if label, _, err := x.Label(test[0], test[1]); label != test[2] || err != nil {
			t.Errorf("label of %v: %q, %v", test, label, err)
		}
	}
	if e, ok, err := x.Entry(base + "s1"); !ok || e.Label != "Boats" {
		t.Errorf("entry: %+v, %v", e, err)
	}
	if stats := x.Stats(); stats.Properties[base+"p"] != 3 || stats.Resources != 1 || stats.Languages["fr"] != 1 || stats.Schemes[0].Concepts != 1 {
		t.Errorf("stats: %+v", stats)
	}
}

func TestDumpHasTheInput(t *testing.T) {
	file := testenv.ReadShared(t, "data/vocabularies/lcsh-government-policy.rdf")
	var want, got rdf.Graph
	for triple, err := range rdf.NewReader(bytes.NewReader(file), rdf.RDFXML).All() {
		triple = must(triple, err)
		want.Add(triple.Subject, triple.Predicate, triple.Object)
	}
	x, total := build(t, index.Options{}, string(file)), 0
	for triples, err := range x.Triples() {
		for _, triple := range must(triples, err) {
			got.Add(triple.Subject, triple.Predicate, triple.Object)
			if total++; !triple.Subject.IsBlank() && !triple.Object.IsBlank() && !want.Has(triple.Subject, triple.Predicate, triple.Object) {
				t.Fatalf("the input lacks %v", triple)
			}
		}
	}
	if got.Len() != want.Len() || total != x.Stats().Triples {
		t.Errorf("%d distinct triples of %d, want %d of %d", got.Len(), total, want.Len(), x.Stats().Triples)
	}
}

func TestCompletionAndDigest(t *testing.T) {
	file := string(must(os.ReadFile(filepath.Join(testenv.Root(), "examples", "records", "subjects.xml"))))
	x := build(t, index.Options{}, file)
	if !strings.Contains(fmt.Sprint(must(x.Describe(base+"s1"))), "#narrower> <"+base+"s2>") {
		t.Error("no inverse link")
	}
	same, other := build(t, index.Options{}, file), build(t, index.Options{}, strings.ReplaceAll(file, "paddled", "pedaled"))
	if digest := x.Stats().Digest; digest != same.Stats().Digest || digest == other.Stats().Digest {
		t.Error("the digest does not follow the content")
	}
}

func TestJSONLD(t *testing.T) {
	const document = `{"@context": {"s": "http://www.w3.org/2004/02/skos/core#", "name": "s:prefLabel"}, "@graph": [
{"@id": "https://lib.example/a", "name": {"@value": "L\u00e9ger \"F\"", "@language": "fr"}, "s:notation": [1, -2.5e1, true, null],
 "http://www.loc.gov/mads/rdf/v1#hasVariant": {"@id": "_:a.b"}},
{"@id": "_:a.b", "madsrdf:variantLabel": "Other"}]}`
	checkLookups(t, map[string]string{"Leger F": "a", "Other": "a variant"}, document)
	if got := must(build(t, index.Options{}, document).Describe(base + "a")); len(got) != 6 {
		t.Errorf("description: %v", got)
	}
	for end := 20; end < len(document); end += 7 {
		if stats := build(t, index.Options{}, document[:end]).Stats(); stats.Skipped != 1 || stats.Authorities != 0 {
			t.Errorf("cut at %d: %+v", end, stats)
		}
	}
}
