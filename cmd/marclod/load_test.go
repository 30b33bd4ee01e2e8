package main

import (
	"net/http"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/testkit/storetest"
)

func tryLoad(t *testing.T, address, input string, args ...string) (code int, said string) {
	s := surface{t: t}
	code, _, said = s.try(input, append([]string{"load", "--endpoint", address, "--graph", "x:g"}, args...)...)
	return code, said
}

func TestLoadTakesATokenFromTheEnvironment(t *testing.T) {
	store := &storetest.Memory{}
	address := storetest.Gateway(t, store, func(r *http.Request, _ string) http.Handler {
		if given := r.Header.Get("Authorization"); given != "Bearer right-s3cret" {
			return storetest.Answer(http.StatusForbidden, "text/plain", "not allowed: "+given)
		}
		return nil
	})
	for token, want := range map[string]string{
		"": "give a token", "wrong-s3cret": "check that the token", "right-s3cret": "triples loaded into x:g",
	} {
		t.Setenv("MARCLOD_TOKEN", token)
		code, said := tryLoad(t, address, plainRecord)
		isRight := token == "right-s3cret"
		if (code == exitOK) != isRight || !strings.Contains(said, want) || strings.Contains(said, "s3cret") {
			t.Errorf("with %q: exit code %d, and it said %q", token, code, said)
		}
	}
}

func TestLoadSaysWhatBecameOfTheGraph(t *testing.T) {
	store := &storetest.Memory{}
	address := storetest.Gateway(t, store, func(_ *http.Request, body string) http.Handler {
		if strings.Contains(body, "<x:refused>") {
			return storetest.Answer(http.StatusOK, "text/html", "<h1>Down for maintenance</h1>")
		}
		return nil
	})
	const two = "<x:a> <x:p> <x:o> .\n<x:refused> <x:p> <x:o> .\n"
	for _, c := range []struct {
		input, flags string
		code         int
		want         string
	}{
		{"<x:old> <x:p> <x:o> .\n", "--replace --quiet", exitOK, "replaced in place, without a staging graph"},
		{damagedRecords[:len(damagedRecords)-20], "--replace", exitFailed, "a file of it\nThe graph is as it was.\n"},
		{two, "--replace --batch 1", exitFailed, "\nThe graph was put back as it was.\n"},
		{two, "", exitFailed, `("Down for maintenance"); that is a web page`},
		{two, "--update-endpoint update", exitUsage, "the update endpoint"},
	} {
		code, said := tryLoad(t, address, c.input, strings.Fields(c.flags)...)
		lines := strings.Join(store.Lines("x:g"), "")
		if code != c.code || !strings.Contains(said, c.want) || lines != "<x:old> <x:p> <x:o> .\n" {
			t.Errorf("%s: exit code %d, it said %q, and left %q", c.flags, code, said, lines)
		}
	}
}
