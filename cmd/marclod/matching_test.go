package main

import (
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"strings"
	"testing"
)

func TestRecordsComeThroughWhenAServiceRefuses(t *testing.T) {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if !strings.Contains(r.UserAgent(), "me@lib.example") {
			t.Errorf("the User-Agent is %q", r.UserAgent())
		}
		w.WriteHeader(http.StatusForbidden)
	}))
	defer server.Close()
	var out, summary strings.Builder
	in := strings.NewReader("=LDR  00000nam a2200000 i 4500\n=001  b1\n=245  00$aLedgers\n=650  \\0$aAccounting\n")
	code := run(t.Context(), []string{
		"enrich", "--service", "loc=" + server.URL, "--service-interval", "1ms", "--contact", "me@lib.example", "--cache", filepath.Join(t.TempDir(), "cache"),
	}, streams{in, &out, &summary})
	counted := strings.Contains(summary.String(), "0 unmatched, 1 unanswered")
	if code != exitSkipped || !strings.Contains(out.String(), "$aAccounting") || !counted {
		t.Errorf("exit code %d\n%s\n%s", code, &out, &summary)
	}
}
