package server_test

import (
	"bytes"
	"compress/gzip"
	"context"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/marclod/marclod/internal/site"
	"github.com/marclod/marclod/internal/site/server"
	"github.com/marclod/marclod/internal/testkit/sitetest"
	"github.com/marclod/marclod/lod/index"
	"github.com/marclod/marclod/lod/rdf"
)

func TestDumpHasEveryTriple(t *testing.T) {
	ix := sitetest.Open(t, sitetest.Build(t, index.Options{Base: sitetest.Base}, sitetest.Concepts(500)))
	// A write time-out that has passed before the first byte stands for one that a large dump outlasts.
	host := httptest.NewUnstartedServer(server.NewDump(ix, site.Options{}))
	host.Config.WriteTimeout = time.Nanosecond
	host.Start()
	defer host.Close()
	for _, name := range []string{"all.nt", "all.ttl", "all.nt.gz", "all.ttl.gz"} {
		resp, err := host.Client().Get(host.URL + "/" + name)
		sitetest.Check(t, err)
		var body io.Reader = resp.Body
		if strings.HasSuffix(name, ".gz") {
			body, err = gzip.NewReader(body)
			sitetest.Check(t, err)
		}
		format, _ := rdf.FormatOfFile(name)
		n := 0
		for _, err := range rdf.NewReader(body, format).All() {
			sitetest.Check(t, err)
			n++
		}
		if resp.Body.Close(); n != 3000 {
			t.Errorf("%s has %d triples", name, n)
		}
	}
}

type leavingClient struct {
	*httptest.ResponseRecorder
	leave func()
}

func (c leavingClient) Write(p []byte) (int, error) {
	c.leave()
	return c.ResponseRecorder.Write(p)
}

func TestDumpThatEndsEarly(t *testing.T) {
	path := sitetest.Build(t, index.Options{Base: sitetest.Base}, sitetest.Concepts(3000))
	h := server.NewDump(sitetest.Open(t, path), site.Options{OnError: func(err error) { t.Error(err) }})
	ctx, leave := context.WithCancel(t.Context())
	w := leavingClient{httptest.NewRecorder(), leave}
	h.ServeHTTP(w, httptest.NewRequestWithContext(ctx, http.MethodGet, "/dump.nt", nil))
	if whole := sitetest.Ask(h, "GET /dump.nt").Body.Len(); w.Body.Len() > whole/4 {
		t.Errorf("%d of %d bytes were written after the client left", w.Body.Len(), whole)
	}

	content, err := os.ReadFile(path)
	sitetest.Check(t, err)
	sitetest.Check(t, os.WriteFile(path+"2", bytes.ReplaceAll(content, []byte("Subject 999"), []byte("Subject 99X")), 0o600))
	var heard atomic.Bool
	host := httptest.NewServer(server.NewDump(sitetest.Open(t, path+"2"), site.Options{OnError: func(error) { heard.Store(true) }}))
	defer host.Close()
	resp, err := host.Client().Get(host.URL + "/dump.nt")
	sitetest.Check(t, err)
	defer resp.Body.Close()
	if n, err := io.Copy(io.Discard, resp.Body); err == nil || !heard.Load() {
		t.Errorf("%d bytes of a damaged index passed for a whole dump", n)
	}
}
