package publish_test

import (
	"flag"
	"net/http"
	"net/http/httptest"
	"testing"

	"github.com/marclod/marclod/internal/testkit/sitetest"
	"github.com/marclod/marclod/lod/index"
	"github.com/marclod/marclod/lod/publish"
)

var width = flag.Int("narrower", 50_000, "the number of narrower concepts in BenchmarkWideConcept")

// discarder keeps no body, so that only the server's memory is counted.
type discarder struct{ *httptest.ResponseRecorder }

func (discarder) Write(p []byte) (int, error) { return len(p), nil }

func BenchmarkWideConcept(b *testing.B) {
	path := sitetest.Build(b, index.Options{Base: sitetest.Base}, sitetest.Wide(*width))
	get := func(b *testing.B, h http.Handler, target string) {
		w := discarder{httptest.NewRecorder()}
		h.ServeHTTP(w, httptest.NewRequest(http.MethodGet, target, nil))
		if w.Code >= http.StatusBadRequest {
			b.Fatalf("%s: status %d", target, w.Code)
		}
	}
	b.Run("first page since the start", func(b *testing.B) {
		b.ReportAllocs()
		for b.Loop() {
			get(b, publish.NewHandler(sitetest.Open(b, path), publish.Options{}), "/top.html")
		}
	})
	h := publish.NewHandler(sitetest.Open(b, path), publish.Options{})
	for _, c := range [][2]string{
		{"page", "/top.html"}, {"later page", "/top.html?list=page-list-3&from=40000"}, {"child's page", "/c1.html"},
		{"303", "/top"}, {"preview", "/-/reconcile/preview?id=top"}, {"Turtle", "/top.ttl"},
	} {
		b.Run(c[0], func(b *testing.B) {
			get(b, h, c[1])
			b.ReportAllocs()
			for b.Loop() {
				get(b, h, c[1])
			}
		})
	}
}
