package main

import (
	"bytes"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

const (
	boatsURI    = "http://id.loc.gov/authorities/subjects/sh85015186"
	boatsTriple = "<" + boatsURI + "> <http://www.w3.org/2004/02/skos/core#prefLabel> \"Boats\"@en .\n"
	boatsReply  = `{"count":1,"hits":[{"uri":"` + boatsURI + `","aLabel":"Boats","more":{"rdftypes":["Topic"]}}]}`
	boatsBook   = "=LDR  00000nam a2200000 i 4500\n=001  b1\n=245  00$aLogs\n=650  \\0$aBoats\n"
)

func mockService(t *testing.T, status int, reply string) string {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		_, _ = io.Copy(io.Discard, r.Body)
		w.WriteHeader(status)
		fmt.Fprint(w, reply)
	}))
	t.Cleanup(server.Close)
	return server.URL
}

func scratchFile(t *testing.T, name string, content []byte) string {
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, content, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// damagedIndex opens, and fails when Boats is looked up.
func damagedIndex(t *testing.T) string {
	path := filepath.Join(t.TempDir(), "sound.idx")
	std := streams{strings.NewReader(boatsTriple), io.Discard, io.Discard}
	if code := run(t.Context(), []string{"index", "--labels-only", "-o", path}, std); code != exitOK {
		t.Fatalf("index: exit code %d", code)
	}
	sound, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return scratchFile(t, "damaged.idx", bytes.ReplaceAll(sound, []byte("Boats"), []byte("Goats")))
}

func TestUnansweredLookUpsGiveExitCode3(t *testing.T) {
	refusing := mockService(t, http.StatusForbidden, "")
	working := mockService(t, http.StatusOK, boatsReply)
	damaged := damagedIndex(t)
	sound := scratchFile(t, "boats.nt", []byte(boatsTriple))
	store := mockService(t, http.StatusNoContent, "")
	for name, tt := range map[string]struct {
		flags  []string
		linked bool
	}{
		"a service refuses":       {[]string{"--service", "loc=" + refusing}, false},
		"a damaged index":         {[]string{"--match-against", damaged}, false},
		"the next service knows":  {[]string{"--service", "loc=" + refusing, "--service", "loc=" + working}, true},
		"a service knows instead": {[]string{"--match-against", damaged, "--service", "loc=" + working}, true},
		"only the thing is lost":  {[]string{"--match-against", sound, "--service", "wikidata=" + refusing}, true},
	} {
		for _, command := range [][]string{
			{"enrich"}, {"enrich", "--quiet"}, {"convert", "--format", "nt"},
			{"load", "--endpoint", store, "--graph", "https://lib.example/"},
		} {
			args := slices.Concat(command, tt.flags)
			if strings.Contains(strings.Join(args, " "), "--service") {
				args = append(args, "--service-interval", "1ms", "--cache", filepath.Join(t.TempDir(), "cache"))
			}
			var out, summary strings.Builder
			code := run(t.Context(), args, streams{strings.NewReader(boatsBook), &out, &summary})
			if code != exitSkipped {
				t.Errorf("%s, %s: exit code %d\n%s", name, command[0], code, &summary)
			}
			if command[0] != "load" && strings.Contains(out.String(), boatsURI) != tt.linked {
				t.Errorf("%s, %s: want linked %v in\n%s", name, command[0], tt.linked, &out)
			}
		}
	}
}
