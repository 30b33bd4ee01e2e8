package sparql

import (
	"io"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"
	"time"
)

func TestProxy(t *testing.T) {
	store := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		if strings.Contains(string(body), "slow") {
			<-r.Context().Done()
		}
		w.Header().Set("Set-Cookie", "a=b")
		_, _ = io.WriteString(w, string(body)+" "+r.Header.Get("Accept")+r.Header.Get("Cookie")+r.Header.Get("Authorization"))
	}))
	defer store.Close()
	check := func(timeout time.Duration, method, params, mediaType, body string, status int) {
		t.Helper()
		proxy, err := NewProxy(store.URL, Options{Client: store.Client(), Timeout: timeout, MaxAnswer: 100})
		if err != nil {
			t.Fatal(err)
		}
		r, w := httptest.NewRequest(method, "/?"+params, strings.NewReader(body)), httptest.NewRecorder()
		r.Header = http.Header{"Content-Type": {mediaType}, "Accept": {"text/csv"}, "Cookie": {"c=d"}, "Authorization": {"Basic eDp5"}}
		proxy.ServeHTTP(w, r)
		if w.Code != status || status == 200 && w.Body.String() != "query=ASK%7B%7D text/csv" ||
			w.Header().Get("Set-Cookie") != "" || w.Header().Get("Access-Control-Allow-Origin") != "*" {
			t.Errorf("%s %s %.20s: %d %q %v", method, params, body, w.Code, w.Body, w.Header())
		}
	}
	const form, direct, ask = "application/x-www-form-urlencoded", "application/sparql-query", "query=ASK{}"
	check(0, "GET", ask+"&should-sponge=soft", "", "", 200)
	check(0, "POST", "", form, ask, 200)
	check(0, "POST", "", direct+"; charset=utf-8", "ASK{}", 200)
	check(0, "OPTIONS", "", "", "", 204)
	check(0, "POST", "update=x", form, ask, 403)
	check(0, "POST", "", "application/sparql-update", "CLEAR ALL", 403)
	check(0, "GET", "query=CLEAR+ALL", "", "", 403)
	check(0, "POST", ask, direct, "CLEAR ALL", 400)
	check(0, "GET", ask+"&default-graph-uri="+url.QueryEscape("x:y> CLEAR"), "", "", 400)
	check(0, "PUT", ask, "", "", 405)
	check(0, "POST", "", direct, strings.Repeat(" ", 1<<20), 413)
	check(0, "POST", "", direct, "ASK{}"+strings.Repeat(" ", 200), 502)
	check(200*time.Millisecond, "POST", "", direct, "ASK{} #slow", 504)
	store.Close()
	check(0, "GET", ask, "", "", 502)
}
