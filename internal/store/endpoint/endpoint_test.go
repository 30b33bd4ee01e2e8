package endpoint

import (
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
)

const token = "s3cret/t0ken=="

// echo answers with the credentials that it was sent.
func echo(t *testing.T) string {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if to := r.URL.Query().Get("redirect"); to != "" {
			w.Header().Set("Location", to)
			w.WriteHeader(http.StatusTemporaryRedirect)
			return
		}
		_, _ = io.WriteString(w, "got "+r.Header.Get("Authorization"))
	}))
	t.Cleanup(server.Close)
	return server.URL
}

func mustNew(t *testing.T, address string) *Endpoint {
	e, err := New(address, &http.Client{}, Credentials{Token: token + "\n"})
	if err != nil {
		t.Fatal(err)
	}
	return e
}

func ask(t *testing.T, e *Endpoint) string {
	resp, err := e.Do(t.Context(), http.MethodPost, http.Header{}, nil)
	if err != nil {
		return err.Error()
	}
	defer resp.Body.Close()
	body, _ := io.ReadAll(resp.Body)
	return string(body)
}

func TestTokenStaysWithItsOrigin(t *testing.T) {
	own, foreign := echo(t), echo(t)
	e := mustNew(t, own+"/ds/data")
	other := func(address string) *Endpoint {
		o, err := e.Other(address)
		if err != nil {
			t.Fatal(err)
		}
		return o
	}
	for name, c := range map[string]struct {
		to   *Endpoint
		want string
	}{
		"itself":       {e, "got Bearer " + token},
		"a sibling":    {e.Sibling("update"), "got Bearer " + token},
		"another path": {other(own + "/update"), "got Bearer " + token},
		"another port": {other(foreign + "/update"), "got "},
		"another name": {other(strings.Replace(own, "127.0.0.1", "localhost", 1)), "got "},
		"a redirect":   {mustNew(t, own+"?redirect="+foreign), ""},
	} {
		if got := ask(t, c.to); got != c.want {
			t.Errorf("%s: %q, want %q", name, got, c.want)
		}
	}
}

func TestTokenIsNeverShown(t *testing.T) {
	e := mustNew(t, echo(t))
	broken := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		conn, _, _ := http.NewResponseController(w).Hijack()
		_, _ = io.WriteString(conn, token+"\r\n\r\n")
		conn.Close()
	}))
	defer broken.Close()
	for _, said := range []string{
		e.Excerpt([]byte(ask(t, e))), e.Excerpt([]byte(`s3cret\/t0ken==`)), e.Excerpt([]byte("s3cret%2Ft0ken%3D%3D")),
		ask(t, mustNew(t, broken.URL)),
	} {
		if strings.Contains(said, "s3cret") || !strings.Contains(said, "***") {
			t.Errorf("it said %q", said)
		}
	}
	_, err := New("http://store.invalid/", &http.Client{}, Credentials{Token: "Bearer " + token})
	if err == nil || strings.Contains(err.Error(), "s3cret") {
		t.Errorf("error %v", err)
	}
}
