// Package browser drives the published pages in headless Chromium. It is a
// module of its own, so that importers of marclod never download the driver.
package browser

import (
	"context"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"github.com/marclod/marclod/bibframe"
	"github.com/marclod/marclod/internal/testkit/testenv"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/index"
	"github.com/marclod/marclod/lod/publish"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/skos"
)

const (
	base        = "https://library.example/"
	patience    = 20 * time.Second
	markupTitle = `<img src=x onerror="window.ran=1"><script>window.ran=1</script>`
)

// books has a title that looks like HTML, a word too long for a phone, and a book on the thesaurus's subject.
var books = `=LDR  00000nam a2200000 i 4500
=001  markup
=245  00$a` + markupTitle + `
=500  \\$a` + strings.Repeat("unbroken", 40) + `
=856  40$ujavascript:window.ran=1

=LDR  00000nam a2200000 i 4500
=001  treatise
=100  1\$aChaucer, Geoffrey,$eauthor.
=245  12$aA treatise on the astrolabe
=264  \1$aLondon :$bTrübner,$c1872.
=650  \4$aAstronomical instruments$0` + base + `t6
`

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// serve publishes the sample thesaurus and the books, and returns the site's address.
func serve(t *testing.T) string {
	t.Helper()
	thesaurus, err := os.ReadFile("../../examples/records/thesaurus.mrk")
	check(t, err)
	path := filepath.Join(t.TempDir(), "site.idx")
	b, err := index.Create(path, index.Options{Base: base, Converter: lod.ByKind{
		marc.Bibliographic: bibframe.NewConverter(bibframe.Options{Base: base}),
		marc.Authority:     skos.NewConverter(skos.Options{Base: base}),
	}})
	check(t, err)
	check(t, b.Add(t.Context(), strings.NewReader(string(thesaurus))))
	check(t, b.Add(t.Context(), strings.NewReader(books)))
	_, err = b.Commit(t.Context())
	check(t, err)
	return serveIndex(t, path)
}

func serveIndex(t *testing.T, path string) string {
	t.Helper()
	x, err := index.Open(path)
	check(t, err)
	t.Cleanup(func() { check(t, x.Close()) })
	server := httptest.NewServer(publish.NewHandler(x, publish.Options{Title: "Example Library"}))
	t.Cleanup(server.Close)
	return server.URL
}

// tab is a browser's tab. Any warning or error on its console, such as a
// violation of the content security policy, fails the test.
type tab struct {
	t   *testing.T
	ctx context.Context
}

func startBrowser(t *testing.T) context.Context {
	t.Helper()
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(testenv.Program(t, "chromium")), chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"))
	if os.Geteuid() == 0 { // Chromium's sandbox does not run as root
		options = append(options, chromedp.NoSandbox)
	}
	ctx, cancel := context.WithTimeout(context.Background(), 3*time.Minute)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewExecAllocator(ctx, options...)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewContext(ctx)
	t.Cleanup(cancel)
	check(t, chromedp.Do(ctx, chromedp.Navigate("about:blank")))
	return ctx
}

func openTab(browser context.Context, t *testing.T, width int64, address string) tab {
	t.Helper()
	ctx, cancel := chromedp.NewContext(browser)
	check(t, chromedp.Do(ctx)) // the tab lives as long as the context of its first use
	messages, done := chromedp.Console(ctx), make(chan struct{})
	go func() {
		defer close(done)
		for m, err := range messages {
			if err != nil {
				return
			}
			if m.IsException() || m.Type == "error" || m.Type == "warning" {
				t.Errorf("console: %s", m)
			}
		}
	}()
	t.Cleanup(func() { cancel(); <-done })
	b := tab{t, ctx}
	b.do(chromedp.EmulateViewport(width, 900), chromedp.Navigate(address))
	return b
}

func (b tab) do(steps ...chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	ctx, cancel := context.WithTimeout(b.ctx, patience)
	defer cancel()
	check(b.t, chromedp.Do(ctx, steps...))
}

func (b tab) press(keys string) {
	b.t.Helper()
	b.do(chromedp.KeyEvent(keys))
}

// expect waits until a JavaScript expression, as a string, has a value. An error may only mean that a page is loading.
func (b tab) expect(expression, want string) {
	b.t.Helper()
	for deadline := time.Now().Add(patience); ; time.Sleep(25 * time.Millisecond) {
		got, err := chromedp.Run(b.ctx, chromedp.Evaluate[string](`document.readyState == "complete" ? String(`+expression+`) : "loading"`))
		if err == nil && got == want {
			return
		}
		if time.Now().After(deadline) {
			b.t.Fatalf("%s is %q (%v), want %q", expression, got, err, want)
		}
	}
}
