package reconciliation_test

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/site"
	"github.com/marclod/marclod/internal/site/reconciliation"
	"github.com/marclod/marclod/internal/site/server"
	"github.com/marclod/marclod/internal/testkit/sitetest"
)

// asOpenRefine finds the label's best candidate, and returns its preview and its
// view. It fills in a template with encodeURI, and sends no fragment.
func asOpenRefine(t *testing.T, h http.Handler, endpoint, label string) (id string, pages []string) {
	t.Helper()
	var manifest struct{ View, Preview struct{ URL string } }
	sitetest.Check(t, json.Unmarshal(sitetest.Ask(h, "GET "+endpoint).Body.Bytes(), &manifest))
	var reply map[string]struct{ Result []struct{ ID string } }
	sitetest.Check(t, json.Unmarshal(post(h, endpoint, `{"q":{"query":"`+label+`"}}`).Body.Bytes(), &reply))
	id = reply["q"].Result[0].ID
	encoded := strings.NewReplacer("%2F", "/", "%3F", "?", "%3B", ";", "%23", "#").Replace(url.PathEscape(id))
	for _, template := range []string{manifest.Preview.URL, manifest.View.URL} {
		address, _, _ := strings.Cut(strings.Replace(template, "{{id}}", encoded, 1), "#")
		w := sitetest.Ask(h, "GET "+address)
		if w.Code == http.StatusSeeOther {
			w = sitetest.Ask(h, "GET "+w.Header().Get("Location"))
		}
		if w.Code != http.StatusOK {
			t.Errorf("%s: status %d", address, w.Code)
		}
		pages = append(pages, w.Body.String())
	}
	return id, pages
}

func bothHandlers(t *testing.T, base, data string) []http.Handler {
	ix := sitetest.Index(t, base, sitetest.Prefixes+data)
	alone := reconciliation.NewHandler(ix, site.Options{Prefix: "/reconcile"})
	return []http.Handler{server.New(ix, site.Options{}), alone}
}

func TestOpenRefineReachesEveryKindOfIRI(t *testing.T) {
	for _, c := range []struct{ base, iri string }{
		{sitetest.Base, sitetest.Base + "b1#Work"},
		{sitetest.Base, "https://other.example/1#about"},
		{sitetest.Base + "v#", sitetest.Base + "v#maps"},
		{sitetest.Base, sitetest.Base + "show?a=1&b=2#it"},
		{sitetest.Base, sitetest.Base + "C++;x"},
		{sitetest.Base, sitetest.Base + "L%C3%A9ger#é"},
	} {
		data := "<" + c.iri + `> a skos:Concept ; skos:prefLabel "Wanted" .
			<` + c.base + `other> skos:prefLabel "Else" .`
		for _, h := range bothHandlers(t, c.base, data) {
			id, pages := asOpenRefine(t, h, "/reconcile", "Wanted")
			_, fragment, hasFragment := strings.Cut(c.iri, "#")
			if id != c.iri || hasFragment && !strings.Contains(pages[0], `<section id="`+fragment+`">`) {
				t.Errorf("%s has the id %s, and the preview %s", c.iri, id, pages[0])
			}
			if !strings.Contains(pages[0], "Wanted") || !strings.Contains(pages[1], "Wanted") {
				t.Errorf("%s: %q", c.iri, pages)
			}
		}
	}
}

func TestLargeHashVocabularyHasShortIDs(t *testing.T) {
	var data strings.Builder
	for i := range 1001 {
		fmt.Fprintf(&data, `<#c%d> a skos:Concept ; skos:prefLabel "Topic %[1]d" .`, i)
	}
	for _, h := range bothHandlers(t, sitetest.Base+"v#", data.String()) {
		_, pages := asOpenRefine(t, h, "/reconcile", "Topic 999")
		if !strings.Contains(pages[0], "with /short after") {
			t.Errorf("the preview gives no way out: %s", pages[0])
		}
		id, pages := asOpenRefine(t, h, "/reconcile/short", "Topic 999")
		if id != "c999" || !strings.Contains(pages[0], "Topic 999") || !strings.Contains(pages[1], "Topic 999") {
			t.Errorf("the id %s leads to %q", id, pages)
		}
	}
}
