package pages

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
	"github.com/marclod/marclod/internal/site"
	"github.com/marclod/marclod/internal/testkit/rdftest"
	"github.com/marclod/marclod/internal/testkit/sitetest"
	"github.com/marclod/marclod/internal/testkit/testenv"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/dc"
	"github.com/marclod/marclod/lod/index"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/lod/schema"
	"github.com/marclod/marclod/rda"
)

const prefixes = "@prefix : <https://lib.example/> . " + sitetest.Prefixes

func pagesOf(tb testing.TB, converter lod.Converter, documents ...string) *Pages {
	tb.Helper()
	var inputs []io.Reader
	for _, document := range documents {
		inputs = append(inputs, strings.NewReader(document))
	}
	ix := sitetest.Open(tb, sitetest.Build(tb, index.Options{Base: sitetest.Base, Converter: converter}, inputs...))
	return &Pages{Site: site.New(ix, site.Options{Prefix: "/data", OnError: func(err error) { tb.Error(err) }})}
}

func sampleRecords(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(testenv.Root(), "examples", "records", name))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func newBIBFRAME() lod.Converter {
	return bibframe.NewConverter(bibframe.Options{Base: sitetest.Base})
}

// get returns a page, after checking that it is well-formed.
func get(t *testing.T, page http.HandlerFunc, query string) string {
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

func pageAbout(s *Pages, iri string) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) { s.Resource(w, r, iri) }
}

// checkText checks the text that shows with nothing unfolded. "!" marks what must not show.
func checkText(t *testing.T, page string, wants ...string) {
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

func checkMarkup(t *testing.T, page string, wants ...string) {
	t.Helper()
	for _, want := range wants {
		if part, absent := strings.CutPrefix(want, "!"); strings.Contains(page, part) == absent {
			t.Errorf("want %q in:\n%s", want, page)
		}
	}
}

// walk follows the "next" links, and returns how often each concept "cN" was listed.
func walk(t *testing.T, page http.HandlerFunc, query string) (seen map[string]int, pages int) {
	t.Helper()
	seen = map[string]int{}
	for pages = 1; pages < 100; pages++ {
		body, _, _ := strings.Cut(get(t, page, query), `<div class="folded">`)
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
	s := pagesOf(t, nil, sampleRecords(t, "thesaurus.mrk"), prefixes+`:t6 <http://www.loc.gov/mads/rdf/v1#authoritativeLabel> "Astronomical instruments" .`)
	page := get(t, pageAbout(s, sitetest.Base+"t6"), "")
	checkText(t, page, "Science Physical sciences Astronomy Science Scientific instruments Astronomical instruments",
		"Narrower Astrolabes Sundials Telescopes", "Scope note Devices", "Russian Астрономические инструменты", "!What links here", "!Unstated")
	checkMarkup(t, page, `<bdi dir="rtl" lang="fa">ابزارهای نجومی</bdi>`, `href="/data/t6.ttl"`, `href="/data/t4.html"`, "<svg")
	checkMarkup(t, get(t, pageAbout(s, sitetest.Base+"t6"), "lang=fa"),
		`<article dir="rtl">`, `<a href="/data/t7.html?lang=fa"><bdi dir="rtl" lang="fa">اسطرلاب`)
}

func TestPageOfBookInEachModel(t *testing.T) {
	for name, c := range map[string]struct {
		converter lod.Converter
		want      []string
	}{
		"bibframe": {newBIBFRAME(), []string{"Title Emma : a novel", "Contributor Austen, Jane, 1775-1817 (author)", "!Title of work", "Publication London : John Murray, 1816", "Language English", "!$a", "!Encoding level"}},
		"rda":      {rda.NewConverter(rda.Options{Base: sitetest.Base}), []string{"Title proper Emma", "Author Austen, Jane", "Carrier type volume", "!P30"}},
		"dc":       {dc.NewConverter(dc.Options{Base: sitetest.Base}), []string{"Title Emma", "Austen, Jane", "John Murray"}},
		"schema":   {schema.NewConverter(schema.Options{Base: sitetest.Base}), []string{"Author Jane Austen", "Publisher John Murray"}},
	} {
		t.Run(name, func(t *testing.T) {
			s := pagesOf(t, c.converter, sampleRecords(t, "books.xml"))
			checkText(t, get(t, pageAbout(s, sitetest.Base+"b1"), ""), append(c.want, "Courtship")...)
		})
	}
}

func TestPageHashIRIsAreAnchors(t *testing.T) {
	s := pagesOf(t, newBIBFRAME(), sampleRecords(t, "books.xml"))
	checkMarkup(t, get(t, pageAbout(s, sitetest.Base+"b2"), ""), `id="Work"`, `id="Instance"`, `id="Topic-`, `href="/data/b2.html#Topic-`)
}

func TestPageOfOutsideURIJoinsFiles(t *testing.T) {
	const austen = "http://viaf.org/viaf/102333412"
	s := pagesOf(t, newBIBFRAME(), sampleRecords(t, "books.xml"),
		prefixes+`:other <http://purl.org/dc/terms/title> "A life" ; <http://purl.org/dc/terms/subject> <`+austen+`> .`)
	page := get(t, pageAbout(s, austen), "")
	checkText(t, page, "Outside URI", "Contributor to Emma : a novel Austen, Jane, 1775-1817 · 1816", "Subject of A life")
	checkMarkup(t, page, `href="`+austen+`"`)
	checkText(t, get(t, pageAbout(s, "https://elsewhere.example/x"), ""), "Nothing here links")
}

const oddData = prefixes + `:a a skos:Concept ; skos:prefLabel "<script>alert(1)</script> & \"x\""@en ;
	skos:broader :b ; skos:note "javascript:alert(2)", "https://ok.example/?a=1&b=2", "two\nlines", "", _:ring ;
	skos:closeMatch <javascript:alert(3)>, <data:text/html,x> ; :count 5 ; :list ("x" "y") .
	_:ring :next _:ring . :b a skos:Concept ; skos:prefLabel "<b>B</b>" ; skos:broader :a, :b .`

func TestPageKeepsTextAsTextAndSurvivesRings(t *testing.T) {
	s := pagesOf(t, nil, oddData)
	about := get(t, pageAbout(s, sitetest.Base+"a"), "")
	checkText(t, about, `<b>B</b> <script>alert(1)</script> & "x"`, "javascript:alert(3)", "x — y")
	checkMarkup(t, about, `href="https://ok.example/?a=1&amp;b=2"`)
	for _, page := range []string{
		about, get(t, s.Browse, "from=%22%3E%3Cb%3EB"), get(t, s.Search, "q=%3Cscript%3Ealert"),
		get(t, pageAbout(s, "javascript:alert(3)"), ""),
	} {
		checkMarkup(t, page, "!<script>", "!<b>B", `!href="javascript`, `!href="data:`, "!ZgotmplZ", "! style=")
	}
}

func TestPageRDFaGivesBackTheStatements(t *testing.T) {
	rapper := testenv.Program(t, "rapper")
	s := pagesOf(t, newBIBFRAME(), sampleRecords(t, "books.xml"), sampleRecords(t, "thesaurus.mrk"),
		strings.Replace(oddData, "_:ring :next _:ring", "_:ring :next :b", 1))
	for _, name := range []string{"b1", "b2", "t6", "a"} {
		cmd := exec.Command(rapper, "-q", "-f", "noNet", "-i", "rdfa", "-o", "ntriples", "-", sitetest.Base+name+".html")
		cmd.Stdin = strings.NewReader(get(t, pageAbout(s, sitetest.Base+name), ""))
		out, err := cmd.Output()
		if err != nil {
			t.Fatal(name, err)
		}
		want, err := s.Index.Describe(sitetest.Base + name)
		if err != nil || len(want) == 0 {
			t.Fatal(name, err)
		}
		var got []rdf.Triple
		for triple, err := range rdf.NewReader(strings.NewReader(string(out)), rdf.NTriples).All() {
			if err != nil {
				t.Fatal(err)
			}
			if triple.Subject.Value() != sitetest.Base+name+".html" { // the page has a style sheet and other formats
				got = append(got, triple)
			}
		}
		if diff := cmp.Diff(rdftest.Canonical(want), rdftest.Canonical(got)); diff != "" {
			t.Errorf("%s (-described +RDFa):\n%s", name, diff)
		}
	}
}

// wideHierarchy has n concepts below :top, which all link to one outside URI.
func wideHierarchy(n int) string {
	var b strings.Builder
	b.WriteString(prefixes + `:top a skos:Concept ; skos:prefLabel "Top"@en .` + "\n")
	for i := range n {
		fmt.Fprintf(&b, ":top skos:narrower :c%d . :c%[1]d a skos:Concept ; skos:prefLabel \"Child %[1]d\"@en ; skos:broader :top ; skos:closeMatch <https://out.example/x> .\n", i)
	}
	return b.String()
}

func TestPageListsShowEverythingOnce(t *testing.T) {
	const n = 230
	s := pagesOf(t, nil, wideHierarchy(n))
	for name, page := range map[string]http.HandlerFunc{
		"narrower": pageAbout(s, sitetest.Base+"top"), "incoming": pageAbout(s, "https://out.example/x"),
		"search": s.Search, "browse": s.Browse,
	} {
		seen, pages := walk(t, page, "q=child")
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
	if s.Browse(w, httptest.NewRequest(http.MethodGet, "/?after=%21", nil)); w.Code != http.StatusBadRequest {
		t.Errorf("a bad cursor gives status %d", w.Code)
	}
}

func TestPageHomeAndLists(t *testing.T) {
	s := pagesOf(t, nil, sampleRecords(t, "thesaurus.mrk"), prefixes+
		`:x a skos:Concept ; skos:prefLabel "1848"@de, "天文"@zh, "日時計"@ja, "천문"@ko, "Ἄστρα"@el .`)
	home := get(t, s.Home, "")
	checkText(t, home, "13 names and subjects", "Arts Science", "0–9 A C I M N P S T Α А И К", "漢字 한글", "!SPARQL")
	checkMarkup(t, home, `href="/data/.well-known/void"`, `href="/data/-/reconcile"`, `href="/data/-/dump.ttl"`, `<ul dir="rtl">`)
	checkText(t, get(t, s.Browse, "from=st"), "Go Star science see Astronomy Sun clocks see Sundials")
	checkText(t, get(t, s.Search, "q=INSTR"), "Astronomical instruments", "Scientific instruments", "!Sundials")
	checkText(t, get(t, s.Search, "q=zzz"), "No name, subject or title")

	var got []map[string]string
	if err := json.Unmarshal([]byte(get(t, s.Search, "format=json&q="+url.QueryEscape("телес"))), &got); err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff([]map[string]string{{"label": "Телескопы", "lang": "ru", "hint": "", "href": "/data/t9.html?lang=ru"}}, got); diff != "" {
		t.Error(diff)
	}
}

func BenchmarkPage(b *testing.B) {
	s := pagesOf(b, nil, wideHierarchy(5000))
	for name, iri := range map[string]string{"5000 narrower": sitetest.Base + "top", "5000 incoming": "https://out.example/x", "their child": sitetest.Base + "c1"} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				pageAbout(s, iri)(httptest.NewRecorder(), httptest.NewRequest(http.MethodGet, "/", nil))
			}
		})
	}
}
