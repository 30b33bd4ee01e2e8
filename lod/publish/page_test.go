package publish

import (
	"encoding/json"
	"encoding/xml"
	"errors"
	"fmt"
	"html"
	"io"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/marclod/marclod/bibframe"
	"github.com/marclod/marclod/internal/testkit/rdftest"
	"github.com/marclod/marclod/internal/testkit/testenv"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/dc"
	"github.com/marclod/marclod/lod/index"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/lod/schema"
	"github.com/marclod/marclod/rda"
)

const (
	pageTestBase     = "https://lib.example/"
	pageTestPrefixes = "@prefix : <https://lib.example/> . @prefix skos: <http://www.w3.org/2004/02/skos/core#> .\n"
)

func pageTestSite(tb testing.TB, converter lod.Converter, inputs ...string) *site {
	tb.Helper()
	must := func(err error) {
		if err != nil {
			tb.Fatal(err)
		}
	}
	path := filepath.Join(tb.TempDir(), "pages.idx")
	b, err := index.Create(path, index.Options{Base: pageTestBase, Converter: converter})
	must(err)
	for _, input := range inputs {
		must(b.Add(tb.Context(), strings.NewReader(input)))
	}
	_, err = b.Commit(tb.Context())
	must(err)
	x, err := index.Open(path)
	must(err)
	tb.Cleanup(func() { must(x.Close()) })
	return &site{Options: Options{Base: pageTestBase, Prefix: "/data", OnError: func(err error) { tb.Error(err) }}, index: x, stats: x.Stats()}
}

func pageTestRecords(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(testenv.Root(), "examples", "records", name))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func pageTestBIBFRAME() lod.Converter {
	return bibframe.NewConverter(bibframe.Options{Base: pageTestBase})
}

// pageTestGet returns a page, after checking that it is well-formed.
func pageTestGet(t *testing.T, page http.HandlerFunc, query string) string {
	t.Helper()
	w := httptest.NewRecorder()
	page(w, httptest.NewRequest(http.MethodGet, "/?"+query, nil))
	if w.Code != http.StatusOK {
		t.Fatalf("status %d: %s", w.Code, w.Body)
	}
	for d := xml.NewDecoder(strings.NewReader(w.Body.String())); ; {
		if _, err := d.Token(); errors.Is(err, io.EOF) {
			return w.Body.String()
		} else if err != nil {
			t.Fatalf("%v in\n%s", err, w.Body)
		}
	}
}

func pageTestAbout(s *site, iri string) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		triples, err := s.index.Describe(iri)
		if err != nil {
			s.OnError(err)
		}
		s.resourcePage(w, r, iri, triples)
	}
}

// pageTestReads checks the text that shows with nothing unfolded. "!" marks what must not show.
func pageTestReads(t *testing.T, page string, wants ...string) {
	t.Helper()
	text, _, _ := strings.Cut(page, `<div class="folded">`)
	text = regexp.MustCompile(`</(dt|dd|li|h1|h2)>`).ReplaceAllString(text, " ")
	text = html.UnescapeString(strings.Join(strings.Fields(regexp.MustCompile(`<[^>]*>`).ReplaceAllString(text, "")), " "))
	for _, want := range wants {
		if part, absent := strings.CutPrefix(want, "!"); strings.Contains(text, part) == absent {
			t.Errorf("want %q in: %s", want, text)
		}
	}
}

func pageTestHas(t *testing.T, page string, wants ...string) {
	t.Helper()
	for _, want := range wants {
		if part, absent := strings.CutPrefix(want, "!"); strings.Contains(page, part) == absent {
			t.Errorf("want %q in:\n%s", want, page)
		}
	}
}

// pageTestWalk follows the "next" links, and returns how often each concept "cN" was listed.
func pageTestWalk(t *testing.T, page http.HandlerFunc, query string) (seen map[string]int, pages int) {
	t.Helper()
	seen = map[string]int{}
	for pages = 1; pages < 100; pages++ {
		body, _, _ := strings.Cut(pageTestGet(t, page, query), `<div class="folded">`)
		for _, m := range regexp.MustCompile(`<a href="/data/(c\d+)\.html"><bdi`).FindAllStringSubmatch(body, -1) {
			seen[m[1]]++
		}
		next := regexp.MustCompile(`class="next" href="([^"]*)"`).FindStringSubmatch(body)
		if next == nil {
			break
		}
		u, err := url.Parse(html.UnescapeString(next[1]))
		if err != nil {
			t.Fatal(err)
		}
		query = u.RawQuery
	}
	return seen, pages
}

func TestPageOfConcept(t *testing.T) {
	s := pageTestSite(t, nil, pageTestRecords(t, "thesaurus.mrk"), pageTestPrefixes+`:t6 <http://www.loc.gov/mads/rdf/v1#authoritativeLabel> "Astronomical instruments" .`)
	page := pageTestGet(t, pageTestAbout(s, pageTestBase+"t6"), "")
	pageTestReads(t, page, "Science Physical sciences Astronomy Science Scientific instruments Astronomical instruments",
		"Narrower Astrolabes Sundials Telescopes", "Scope note Devices", "Russian Астрономические инструменты", "!What links here", "!Unstated")
	pageTestHas(t, page, `<bdi dir="rtl" lang="fa">ابزارهای نجومی</bdi>`, `href="/data/t6.ttl"`, `href="/data/t4.html"`, "<svg")
	pageTestHas(t, pageTestGet(t, pageTestAbout(s, pageTestBase+"t6"), "lang=fa"),
		`<article dir="rtl">`, `<a href="/data/t7.html?lang=fa"><bdi dir="rtl" lang="fa">اسطرلاب`)
}

func TestPageOfBookInEachModel(t *testing.T) {
	for name, c := range map[string]struct {
		converter lod.Converter
		want      []string
	}{
		"bibframe": {pageTestBIBFRAME(), []string{"Title Emma : a novel", "Contributor Austen, Jane, 1775-1817 (author)", "!Title of work", "Publication London : John Murray, 1816", "Language English", "!$a", "!Encoding level"}},
		"rda":      {rda.NewConverter(rda.Options{Base: pageTestBase}), []string{"Title proper Emma", "Author Austen, Jane", "Carrier type volume", "!P30"}},
		"dc":       {dc.NewConverter(dc.Options{Base: pageTestBase}), []string{"Title Emma", "Austen, Jane", "John Murray"}},
		"schema":   {schema.NewConverter(schema.Options{Base: pageTestBase}), []string{"Author Jane Austen", "Publisher John Murray"}},
	} {
		t.Run(name, func(t *testing.T) {
			s := pageTestSite(t, c.converter, pageTestRecords(t, "books.xml"))
			pageTestReads(t, pageTestGet(t, pageTestAbout(s, pageTestBase+"b1"), ""), append(c.want, "Courtship")...)
		})
	}
}

func TestPageHashIRIsAreAnchors(t *testing.T) {
	s := pageTestSite(t, pageTestBIBFRAME(), pageTestRecords(t, "books.xml"))
	pageTestHas(t, pageTestGet(t, pageTestAbout(s, pageTestBase+"b2"), ""), `id="Work"`, `id="Instance"`, `id="Topic-`, `href="/data/b2.html#Topic-`)
}

func TestPageOfOutsideURIJoinsFiles(t *testing.T) {
	const austen = "http://viaf.org/viaf/102333412"
	s := pageTestSite(t, pageTestBIBFRAME(), pageTestRecords(t, "books.xml"),
		pageTestPrefixes+`:other <http://purl.org/dc/terms/title> "A life" ; <http://purl.org/dc/terms/subject> <`+austen+`> .`)
	page := pageTestGet(t, pageTestAbout(s, austen), "")
	pageTestReads(t, page, "Outside URI", "Contributor to Emma : a novel Austen, Jane, 1775-1817 · 1816", "Subject of A life")
	pageTestHas(t, page, `href="`+austen+`"`)
	pageTestReads(t, pageTestGet(t, pageTestAbout(s, "https://elsewhere.example/x"), ""), "Nothing here links")
}

const pageTestOddData = pageTestPrefixes + `:a a skos:Concept ; skos:prefLabel "<script>alert(1)</script> & \"x\""@en ;
	skos:broader :b ; skos:note "javascript:alert(2)", "https://ok.example/?a=1&b=2", "two\nlines", "", _:ring ;
	skos:closeMatch <javascript:alert(3)>, <data:text/html,x> ; :count 5 ; :list ("x" "y") .
	_:ring :next _:ring . :b a skos:Concept ; skos:prefLabel "<b>B</b>" ; skos:broader :a, :b .`

func TestPageKeepsTextAsTextAndSurvivesRings(t *testing.T) {
	s := pageTestSite(t, nil, pageTestOddData)
	about := pageTestGet(t, pageTestAbout(s, pageTestBase+"a"), "")
	pageTestReads(t, about, `<b>B</b> <script>alert(1)</script> & "x"`, "javascript:alert(3)", "x — y")
	pageTestHas(t, about, `href="https://ok.example/?a=1&amp;b=2"`)
	for _, page := range []string{
		about, pageTestGet(t, s.browsePage, "from=%22%3E%3Cb%3EB"), pageTestGet(t, s.searchPage, "q=%3Cscript%3Ealert"),
		pageTestGet(t, pageTestAbout(s, "javascript:alert(3)"), ""),
	} {
		pageTestHas(t, page, "!<script>", "!<b>B", `!href="javascript`, `!href="data:`, "!ZgotmplZ", "! style=")
	}
}

func TestPageRDFaGivesBackTheStatements(t *testing.T) {
	rapper := testenv.Program(t, "rapper")
	s := pageTestSite(t, pageTestBIBFRAME(), pageTestRecords(t, "books.xml"), pageTestRecords(t, "thesaurus.mrk"),
		strings.Replace(pageTestOddData, "_:ring :next _:ring", "_:ring :next :b", 1))
	for _, name := range []string{"b1", "b2", "t6", "a"} {
		cmd := exec.Command(rapper, "-q", "-f", "noNet", "-i", "rdfa", "-o", "ntriples", "-", pageTestBase+name+".html")
		cmd.Stdin = strings.NewReader(pageTestGet(t, pageTestAbout(s, pageTestBase+name), ""))
		out, err := cmd.Output()
		if err != nil {
			t.Fatal(name, err)
		}
		want, err := s.index.Describe(pageTestBase + name)
		if err != nil || len(want) == 0 {
			t.Fatal(name, err)
		}
		var got []rdf.Triple
		for triple, err := range rdf.NewReader(strings.NewReader(string(out)), rdf.NTriples).All() {
			if err != nil {
				t.Fatal(err)
			}
			if triple.Subject.Value() != pageTestBase+name+".html" { // the page has a style sheet and other formats
				got = append(got, triple)
			}
		}
		if diff := cmp.Diff(rdftest.Canonical(want), rdftest.Canonical(got)); diff != "" {
			t.Errorf("%s (-described +RDFa):\n%s", name, diff)
		}
	}
}

// pageTestWide has n concepts below :top, which all link to one outside URI.
func pageTestWide(n int) string {
	var b strings.Builder
	b.WriteString(pageTestPrefixes + `:top a skos:Concept ; skos:prefLabel "Top"@en .` + "\n")
	for i := range n {
		fmt.Fprintf(&b, ":top skos:narrower :c%d . :c%[1]d a skos:Concept ; skos:prefLabel \"Child %[1]d\"@en ; skos:broader :top ; skos:closeMatch <https://out.example/x> .\n", i)
	}
	return b.String()
}

func TestPageListsShowEverythingOnce(t *testing.T) {
	const n = 230
	s := pageTestSite(t, nil, pageTestWide(n))
	for name, page := range map[string]http.HandlerFunc{
		"narrower": pageTestAbout(s, pageTestBase+"top"), "incoming": pageTestAbout(s, "https://out.example/x"),
		"search": s.searchPage, "browse": s.browsePage,
	} {
		seen, pages := pageTestWalk(t, page, "q=child")
		if len(seen) != n || pages < 3 || pages > 5 {
			t.Errorf("%s: %d concepts on %d pages", name, len(seen), pages)
		}
		for concept, times := range seen {
			if times != 1 {
				t.Errorf("%s: %s is listed %d times", name, concept, times)
			}
		}
	}
	w := httptest.NewRecorder()
	if s.browsePage(w, httptest.NewRequest(http.MethodGet, "/?after=%21", nil)); w.Code != http.StatusBadRequest {
		t.Errorf("a bad cursor gives status %d", w.Code)
	}
}

func TestPageHomeAndLists(t *testing.T) {
	s := pageTestSite(t, nil, pageTestRecords(t, "thesaurus.mrk"), pageTestPrefixes+
		`:x a skos:Concept ; skos:prefLabel "1848"@de, "天文"@zh, "日時計"@ja, "천문"@ko, "Ἄστρα"@el .`)
	home := pageTestGet(t, s.homePage, "")
	pageTestReads(t, home, "13 names and subjects", "Arts Science", "0–9 A C I M N P S T Α А И К", "漢字 한글", "!SPARQL")
	pageTestHas(t, home, `href="/data/.well-known/void"`, `href="/data/-/reconcile"`, `href="/data/-/dump.ttl"`, `<ul dir="rtl">`)
	pageTestReads(t, pageTestGet(t, s.browsePage, "from=st"), "Go Star science see Astronomy Sun clocks see Sundials")
	pageTestReads(t, pageTestGet(t, s.searchPage, "q=INSTR"), "Astronomical instruments", "Scientific instruments", "!Sundials")
	pageTestReads(t, pageTestGet(t, s.searchPage, "q=zzz"), "No name, subject or title")

	var got []map[string]string
	if err := json.Unmarshal([]byte(pageTestGet(t, s.searchPage, "format=json&q="+url.QueryEscape("телес"))), &got); err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff([]map[string]string{{"label": "Телескопы", "lang": "ru", "hint": "", "href": "/data/t9.html?lang=ru"}}, got); diff != "" {
		t.Error(diff)
	}
}

func BenchmarkPage(b *testing.B) {
	s := pageTestSite(b, nil, pageTestWide(5000))
	for name, iri := range map[string]string{"5000 narrower": pageTestBase + "top", "5000 incoming": "https://out.example/x", "their child": pageTestBase + "c1"} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				pageTestAbout(s, iri)(httptest.NewRecorder(), httptest.NewRequest(http.MethodGet, "/", nil))
			}
		})
	}
}
