package reconciliation_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/santhosh-tekuri/jsonschema/v6"

	"github.com/marclod/marclod/internal/site"
	"github.com/marclod/marclod/internal/site/reconciliation"
	"github.com/marclod/marclod/internal/site/server"
	"github.com/marclod/marclod/internal/testkit/sitetest"
	"github.com/marclod/marclod/internal/testkit/testenv"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/index"
	"github.com/marclod/marclod/lod/reconcile"
)

func headingsIndex(t *testing.T, labelsOnly bool) *index.Index {
	var records strings.Builder
	for i, fields := range []string{
		`150  \\$aMaps` + "\n" + `=450  \\$aCharts`, `150  \\$aMaps in art`, `150  \\$aRoad maps`, `185  \\$vMaps`,
		`150  \\$aMercury`, `151  \\$aMercury`, `100  1\$aHolm, Aino,$d1901-1980`, `150  \\$aکتابخانه`,
		`150  \\$a<script>x</script>` + "\n" + `=450  \\$a<img src=x>`,
	} {
		fmt.Fprintf(&records, "=LDR  00000nz  a2200000n  4500\n=001  a%d\n=040  \\\\$beng$fours\n=%s\n\n", i+1, fields)
	}
	return sitetest.Open(t, sitetest.Build(t, index.Options{Base: sitetest.Base, LabelsOnly: labelsOnly}, strings.NewReader(records.String())))
}

func post(h http.Handler, path, queries string) *httptest.ResponseRecorder {
	r, w := httptest.NewRequest(http.MethodPost, path, strings.NewReader("queries="+url.QueryEscape(queries))), httptest.NewRecorder()
	r.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	h.ServeHTTP(w, r)
	return w
}

// brief lists the candidates for a query, with "!" after a match.
func brief(t *testing.T, h http.Handler, query string) string {
	var reply map[string]struct {
		Result []struct {
			ID    string
			Match bool
		}
	}
	sitetest.Check(t, json.Unmarshal(post(h, "/reconcile", `{"q":`+query+"}").Body.Bytes(), &reply))
	var ids []string
	for _, c := range reply["q"].Result {
		ids = append(ids, strings.TrimPrefix(c.ID, sitetest.Base)+map[bool]string{true: "!"}[c.Match])
	}
	return strings.Join(ids, " ")
}

func TestReconcileMatches(t *testing.T) {
	h := server.New(headingsIndex(t, false), site.Options{})
	for query, want := range map[string]string{
		`{"query":"maps."}`:                       "a1! a4 a2 a3",
		`{"query":"Maps","limit":1}`:              "a1!",
		`{"query":"Maps","type":"subdivision"}`:   "a4",
		`{"query":"Maps","type":"person"}`:        "",
		`{"query":"Charts","type":null}`:          "a1!",
		`{"query":"Mercury"}`:                     "a5 a6",
		`{"query":"Mercury","type":["place"]}`:    "a6!",
		`{"query":"Holm, Aino"}`:                  "a7",
		`{"query":"Holm, Aino, 1901-1980"}`:       "a7!",
		`{"query":"كتابخانه"}`:                    "a8!",
		`{"query":"Road mapps"}`:                  "a3",
		`{"query":"https://lib.example/a3"}`:      "a3!",
		`{"query":"a3"}`:                          "a3",
		`{"query":"?"}`:                           "",
		`{"properties":[{"pid":"p","v":"Maps"}]}`: "",
	} {
		if got := brief(t, h, query); got != want {
			t.Errorf("%s: %q, want %q", query, got, want)
		}
	}
	plain := server.New(sitetest.Index(t, sitetest.Base, sitetest.Data), site.Options{})
	if got := brief(t, plain, `{"query":"نقشه","type":"place"}`); got != "maps!" {
		t.Errorf("plain SKOS: %q", got)
	}
}

func TestReconcileRefusals(t *testing.T) {
	h := reconciliation.NewHandler(headingsIndex(t, true), site.Options{})
	many := `{"q":{"query":"a"}`
	for i := range 100 {
		many += fmt.Sprintf(`,"q%d":{"query":"a"}`, i)
	}
	for queries, want := range map[string]int{
		"": 400, "[]": 400, "null": 400, `{"q":{"query":1}}`: 400, `{"q":{"type":1}}`: 400, `{"q":{"limit":-1}}`: 400,
		"{}": 200, many + "}": 413, strings.Repeat(" ", 1<<20) + "{}": 413,
	} {
		if w := post(h, "/", queries); w.Code != want || !json.Valid(w.Body.Bytes()) || w.Header().Get("Access-Control-Allow-Origin") != "*" {
			t.Errorf("%.40q: %d %s", queries, w.Code, w.Body)
		}
	}
}

func TestReconcileRepliesFitTheSchemas(t *testing.T) {
	const published = "https://reconciliation-api.github.io/specs/0.2/schemas/"
	compiler := jsonschema.NewCompiler() // it loads no URL by itself
	for _, name := range []string{"openapi", "type", "manifest", "reconciliation-result-batch", "suggest-entities-response", "suggest-types-response"} {
		schema, err := jsonschema.UnmarshalJSON(bytes.NewReader(testenv.ReadShared(t, "reference/services/reconciliation/0.2/schemas/"+name+".json")))
		sitetest.Check(t, err)
		address := published + name + ".json"
		if name == "openapi" {
			address = "http://swagger.io/v2/schema.json"
		}
		sitetest.Check(t, compiler.AddResource(address, schema))
	}
	batch := "?queries=" + url.QueryEscape(`{"a":{"query":"Maps"},"b":{"query":"zzz"},"c":{"query":"Charts","type":"topic"}}`)
	for _, h := range []http.Handler{
		server.New(headingsIndex(t, false), site.Options{}),
		reconciliation.NewHandler(headingsIndex(t, true), site.Options{Prefix: "/reconcile"}),
	} {
		for _, c := range [][3]string{
			{"", "manifest", `"batchSize":100`}, {batch, "reconciliation-result-batch", `"b":{"result":[]}`},
			{"/suggest/entity?prefix=map", "suggest-entities-response", `"name":"Maps in art"`},
			{"/suggest/entity?prefix=map&cursor=50", "suggest-entities-response", `[]`},
			{"/suggest/type?prefix=pe", "suggest-types-response", `[{"id":"person","name":"Person"}]`},
		} {
			schema, err := compiler.Compile(published + c[1] + ".json")
			sitetest.Check(t, err)
			body := sitetest.Ask(h, "GET /reconcile"+c[0]).Body.String()
			reply, err := jsonschema.UnmarshalJSON(strings.NewReader(body))
			sitetest.Check(t, err)
			if err := schema.Validate(reply); err != nil || !strings.Contains(body, c[2]) {
				t.Errorf("%s: %v\n%s", c[0], err, body)
			}
		}
	}
}

func TestReconcileManifestLeadsToEscapedPreviews(t *testing.T) {
	ix := headingsIndex(t, false)
	for _, h := range []http.Handler{server.New(ix, site.Options{}), reconciliation.NewHandler(ix, site.Options{Prefix: "/reconcile"})} {
		var manifest struct {
			View, Preview struct{ URL string }
			Suggest       map[string]map[string]string
		}
		sitetest.Check(t, json.Unmarshal(sitetest.Ask(h, "GET /reconcile").Body.Bytes(), &manifest))
		flyout := func(kind string) string {
			return manifest.Suggest[kind]["flyout_service_url"] + manifest.Suggest[kind]["flyout_service_path"]
		}
		id := url.QueryEscape(sitetest.Base + "a9")
		for _, template := range []string{manifest.View.URL, manifest.Preview.URL, flyout("entity")} {
			w := sitetest.Ask(h, "GET "+strings.NewReplacer("{{id}}", id, "${id}", id).Replace(template))
			reply := struct{ HTML string }{w.Body.String()}
			_ = json.Unmarshal(w.Body.Bytes(), &reply) // only the flyout is JSON
			if !strings.Contains(reply.HTML, "&lt;script&gt;x") || !strings.Contains(reply.HTML, "&lt;img") || strings.Contains(reply.HTML, "<script>x") {
				t.Errorf("%s: %d %s", template, w.Code, reply.HTML)
			}
		}
		if w := sitetest.Ask(h, "GET "+strings.Replace(flyout("type"), "${id}", "place", 1)); !strings.Contains(w.Body.String(), "1 in lib.example") {
			t.Errorf("flyout of a type: %s", w.Body)
		}
	}
}

func TestReconcileWithOurOwnClient(t *testing.T) {
	host := httptest.NewServer(server.New(headingsIndex(t, false), site.Options{}))
	defer host.Close()
	service, err := reconcile.NewService(host.URL+"/reconcile", reconcile.ServiceOptions{Client: host.Client(), Interval: time.Nanosecond, Vocabularies: []string{"ours"}})
	sitetest.Check(t, err)
	for want, h := range map[string]lod.Heading{
		"a1": {Label: "Maps", Type: lod.Topic, Vocabulary: "ours"},
		"a6": {Label: "Mercury", Type: lod.Place, Vocabulary: "ours"},
		"a7": {Label: "Holm, Aino, 1901-1980", Type: lod.Person},
		"a8": {Label: "كتابخانه", Type: lod.Topic, Vocabulary: "ours"},
		"":   {Label: "Holm, Aino", Type: lod.Person},
	} {
		candidates, err := service.Match(t.Context(), h)
		sitetest.Check(t, err)
		got := ""
		if len(candidates) > 0 && candidates[0].Certain {
			got = strings.TrimPrefix(candidates[0].URI, sitetest.Base)
		}
		if got != want {
			t.Errorf("%s: %+v, want %q", h.Label, candidates, want)
		}
	}
}
