package server_test

import (
	"net/http"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/site"
	"github.com/marclod/marclod/internal/site/server"
	"github.com/marclod/marclod/internal/testkit/sitetest"
)

func TestVoID(t *testing.T) {
	h := server.NewVoID(sitetest.Index(t, sitetest.Base, sitetest.Data), site.Options{Title: `"Ours"`, Prefix: "/lod", SPARQL: http.NotFoundHandler()})
	got := sitetest.Ask(h, "GET /anywhere.nt", "X-Forwarded-Proto", "https").Body.String()
	for _, want := range []string{
		`title> "\"Ours\""`, `#triples> "11"^^`, `#uriSpace> "https://lib.example/"`, "#exampleResource> <https://lib.example/",
		"#vocabulary> <http://www.w3.org/2004/02/skos/core>", "#class> <http://www.w3.org/2004/02/skos/core#Concept>",
		"#dataDump> <https://example.com/lod/-/dump.nt>", "#sparqlEndpoint> <https://example.com/lod/-/sparql>",
	} {
		if !strings.Contains(got, want) {
			t.Errorf("no %s in\n%s", want, got)
		}
	}
}
