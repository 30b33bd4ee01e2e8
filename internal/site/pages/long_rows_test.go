package pages

import (
	"fmt"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/testkit/sitetest"
)

func TestLongRowShowsEverythingOnce(t *testing.T) {
	const n = 4500 // in two pieces of the index
	s := pagesOf(t, nil, wideHierarchy(n)+`:top skos:broader :root ; skos:scopeNote "Said last" .
		:root skos:prefLabel "Root" .`)
	page := pageAbout(s, sitetest.Base+"top")
	first := get(t, page, "")
	checkText(t, first, "Scope note Said last", "Broader Root", "1–100 of 4,500", "!What links here")
	checkMarkup(t, first, "All statements <small>4,504</small>")
	seen, pages := walk(t, page, "")
	if len(seen) != n || pages != n/valuesPerPage {
		t.Errorf("%d concepts on %d pages", len(seen), pages)
	}
	if last := get(t, page, "list=page-statements&from=4000"); strings.Count(last, `<th scope="row"`) != 504 {
		t.Errorf("%d statements on the last page", strings.Count(last, `<th scope="row"`))
	}
	checkText(t, get(t, pageAbout(s, sitetest.Base+"c7"), ""), "Root Top Child 7")
}

func TestLinksThatALongRowDoesNotReturnAreShown(t *testing.T) {
	const n, books = 2500, 130
	data := wideHierarchy(n) + `:c999x skos:prefLabel "Stepchild" ; skos:broader :top .`
	for i := range books {
		data += fmt.Sprintf(`:c%d0000 skos:prefLabel "Book %[1]d" ; <http://purl.org/dc/terms/subject> :top .`, i+1)
	}
	page := pageAbout(pagesOf(t, nil, data), sitetest.Base+"top")
	var links string
	for query, pages := "", 0; pages < 10; pages++ {
		_, section, _ := strings.Cut(get(t, page, query), `id="page-links"`)
		section, _, _ = strings.Cut(section, "</section>")
		links += section
		_, next, more := strings.Cut(section, `class="next" href="/data/top.html?`)
		if !more {
			break
		}
		next, _, _ = strings.Cut(next, "#")
		query = strings.ReplaceAll(next, "&amp;", "&")
	}
	checkMarkup(t, links, "Stepchild", "!Child", "!No further links")
	if got := strings.Count(links, ">Book "); got != books {
		t.Errorf("%d books are listed, want %d", got, books)
	}
}

func TestLongRowsOfLabelsAndBlankNodes(t *testing.T) {
	var b strings.Builder
	b.WriteString(prefixes + `:top a skos:Concept ; skos:prefLabel "Top"@en ; skos:topConceptOf :scheme .`)
	b.WriteString(`:scheme a skos:ConceptScheme ; skos:prefLabel "Scheme"@en . :top skos:inScheme :scheme .`)
	for i := range 2100 {
		fmt.Fprintf(&b, `:top skos:altLabel "Variant %d"@en ; skos:note [ skos:prefLabel "Node %[1]d" ] .`, i)
		fmt.Fprintf(&b, `:scheme skos:hasTopConcept :t%d . :t%[1]d skos:prefLabel "Peak %[1]d" .`, i)
	}
	s := pagesOf(t, nil, b.String())
	for list, word := range map[string]string{"page-list-1": "Variant ", "page-list-2": "Node "} {
		page, _, _ := strings.Cut(get(t, pageAbout(s, sitetest.Base+"top"), "from=2050&list="+list), "<aside>")
		checkText(t, page, "2,051–2,100 of 2,100", "!Unnamed")
		if got := strings.Count(page, word); got != 50 {
			t.Errorf("%d of %q on the last page", got, word)
		}
	}
	home := get(t, s.Home, "")
	if got := strings.Count(home, "Peak "); got != homeTops || !strings.Contains(home, "More of this vocabulary") {
		t.Errorf("%d top concepts on the home page", got)
	}
}
