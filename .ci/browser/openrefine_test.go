package browser

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/testkit/sitetest"
	"github.com/marclod/marclod/lod/index"
)

// withoutScripts shows a site as the sandboxed frame of a preview does.
func withoutScripts(t *testing.T, site string) string {
	server := httptest.NewServer(&httputil.ReverseProxy{
		Rewrite: func(r *httputil.ProxyRequest) { r.Out.URL.Scheme, r.Out.URL.Host = "http", site[len("http://"):] },
		ModifyResponse: func(resp *http.Response) error {
			resp.Header.Add("Content-Security-Policy", "sandbox")
			return nil
		},
	})
	t.Cleanup(server.Close)
	return server.URL
}

// OpenRefine leaves the "#" of an id as it is in the addresses of previews and links.
func TestOpenRefineAddresses(t *testing.T) {
	var data strings.Builder
	data.WriteString(sitetest.Prefixes + `<../x> a skos:Concept ; skos:prefLabel "Plain" .
		<../x#é> a skos:Concept ; skos:prefLabel "Accented" .`)
	for i := range 100 {
		fmt.Fprintf(&data, `<#c%d> a skos:Concept ; skos:prefLabel "Topic %[1]d" .`, i)
	}
	path := sitetest.Build(t, index.Options{Base: base + "v#"}, strings.NewReader(data.String()))
	site, browser := serveIndex(t, path), startBrowser(t)
	frame := withoutScripts(t, site)
	const shown = `[...document.querySelectorAll("b")].filter(b => b.checkVisibility()).map(b => b.textContent)`
	for id, want := range map[string]string{"v#c97": "Topic 97", "x": "Plain", "x#%C3%A9": "Accented"} {
		t.Run(id, func(t *testing.T) {
			openTab(browser, t, 400, frame+"/-/reconcile/preview?id="+base+id).expect(shown, want)
		})
	}
	t.Run("link", func(t *testing.T) {
		openTab(browser, t, desktop, site+"/-/about.html?uri="+base+"v#c97").expect(heading, "Topic 97")
	})
}
