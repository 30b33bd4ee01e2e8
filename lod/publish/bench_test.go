package publish_test

import (
	"flag"
	"io"
	"net/http"
	"net/http/httptest"
	"runtime"
	"runtime/debug"
	"strconv"
	"sync/atomic"
	"testing"
	"time"

	"github.com/marclod/marclod/internal/testkit/sitetest"
	"github.com/marclod/marclod/lod/index"
	"github.com/marclod/marclod/lod/publish"
)

var siteSize = flag.Int("concepts", 20_000, "the number of concepts that BenchmarkSite serves")

// BenchmarkSite asks for documents on loopback, from clients in the same process.
func BenchmarkSite(b *testing.B) {
	path := sitetest.Build(b, index.Options{Base: sitetest.Base}, sitetest.Concepts(*siteSize))
	defer debug.SetGCPercent(debug.SetGCPercent(800)) // as marclod serve sets it
	runtime.GC()
	start := time.Now()
	server := httptest.NewServer(publish.NewHandler(sitetest.Open(b, path), publish.Options{}))
	defer server.Close()
	client := &http.Client{Transport: &http.Transport{MaxIdleConnsPerHost: 64}}
	get := func(b *testing.B, path string) {
		resp, err := client.Get(server.URL + path)
		if err != nil {
			b.Error(err)
			return
		}
		defer resp.Body.Close()
		if n, _ := io.Copy(io.Discard, resp.Body); resp.StatusCode != http.StatusOK || n == 0 {
			b.Errorf("%s: %s", path, resp.Status)
		}
	}
	get(b, "/c1.html")
	startUp := time.Since(start)
	for _, form := range [][2]string{{"N-Triples", ".nt"}, {"Turtle", ".ttl"}, {"JSON-LD", ".jsonld"}, {"303", ""}, {"HTML", ".html"}} {
		b.Run(form[0], func(b *testing.B) {
			var asked atomic.Int64
			b.SetParallelism(4)
			b.RunParallel(func(pb *testing.PB) {
				for pb.Next() {
					get(b, "/c"+strconv.FormatInt(asked.Add(7919)%int64(*siteSize), 10)+form[1])
				}
			})
			var memory runtime.MemStats
			runtime.ReadMemStats(&memory)
			b.ReportMetric(float64(b.N)/b.Elapsed().Seconds(), "documents/s")
			b.ReportMetric(float64(max(memory.HeapInuse, memory.NextGC))/(1<<20), "heap-MB")
			b.ReportMetric(startUp.Seconds()*1000, "start-ms")
		})
	}
}
