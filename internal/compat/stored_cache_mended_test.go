package compat_test

import (
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"testing"
	"testing/synctest"

	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/reconcile"
)

// mockNameServices is VIAF and lobid, in this process, with the replies that the first clients misread.
type mockNameServices struct{ requests int }

func (m *mockNameServices) RoundTrip(r *http.Request) (*http.Response, error) {
	m.requests++
	const (
		cluster = `{"VIAFCluster": {"viafID": %d, "nameType": %q, "sources": {"source": {"content": %q, "nsid": %q}},
			"mainHeadings": {"data": {"text": %q, "sources": {"sid": %[3]q}}}}}`
		search = `{"searchRetrieveResponse": {"numberOfRecords": {"content": 1},
			"records": {"record": {"recordData": %s}}}}`
		result = `{"q0": {"result": [{"id": %q, "name": %q, "type": [%q]}]}}`
	)
	place := fmt.Sprintf(cluster, 1, "Geographic", "DNB|040743357", "http://d-nb.info/gnd/4074335-4", "Eastholm")
	person := fmt.Sprintf(cluster, 2, "Personal", "DNB|118540238", "http://d-nb.info/gnd/118540238",
		"Roe, Ann, 1901-1980")
	var reply string
	switch asked := r.URL.Path + r.FormValue("query") + r.FormValue("queries"); {
	case r.FormValue("extend") != "":
		reply = `{"rows": {"120333937": {"dateOfBirth": [{"str": "1941-02-03"}], "dateOfDeath": [{}]}}}`
	case strings.HasSuffix(asked, "4074335-4"):
		reply = place
	case strings.HasSuffix(asked, "118540238"):
		reply = person
	case strings.Contains(asked, "Eastholm"):
		reply = fmt.Sprintf(search, place)
	case strings.Contains(asked, "Roe"):
		reply = fmt.Sprintf(search, person)
	case strings.Contains(asked, "Boot"):
		reply = fmt.Sprintf(result, "4251287-6", "Boot", "SubjectHeading")
	default:
		reply = fmt.Sprintf(result, "120333937", "Holm, Aino", "DifferentiatedPerson")
	}
	w := httptest.NewRecorder()
	_, err := io.WriteString(w, reply)
	return w.Result(), err
}

// askNameServices also returns the questions for which a request was made.
func askNameServices(t *testing.T, cachePath string) (lines, asked []string) {
	cache, err := reconcile.OpenCache(cachePath)
	check(t, err)
	defer func() { check(t, cache.Close()) }()
	ask := func(service, what string, h lod.Heading) {
		mock := &mockNameServices{}
		opts := reconcile.ServiceOptions{Client: &http.Client{Transport: mock}, Cache: cache}
		s, err := reconcile.NewService(service+"="+mockAddress+"/"+service+"/", opts)
		check(t, err)
		lines = append(lines, matches(t, s, []lod.Heading{h})...)
		if mock.requests > 0 {
			asked = append(asked, what)
		}
	}
	ask("viaf", "place by name", lod.Heading{Label: "Eastholm", Type: lod.Place, Vocabulary: "gnd"})
	ask("viaf", "place by number", lod.Heading{Authorities: []string{"https://d-nb.info/gnd/4074335-4"}})
	ask("viaf", "person by name", lod.Heading{Label: "Roe, Ann, 1901-1980", Type: lod.Person})
	ask("viaf", "person by number", lod.Heading{Authorities: []string{"https://d-nb.info/gnd/118540238"}})
	ask("gnd", "undated person", lod.Heading{Label: "Holm, Aino", Type: lod.Person})
	ask("gnd", "dated person", lod.Heading{Label: "Holm, Aino, 1941-", Type: lod.Person})
	ask("gnd", "unknown person", lod.Heading{Label: "Holm, Eva", Type: lod.Person})
	ask("gnd", "topic", lod.Heading{Label: "Boot", Type: lod.Topic, Vocabulary: "gnd"})
	return lines, asked
}

// The first file was filled by the released clients, which wrote no revision.
func TestStoredCacheRevisionsBaseline(t *testing.T) {
	for name, wrong := range map[string][]string{
		"cache-v1-revision0.gz": {"place by name", "place by number", "undated person", "dated person"},
		"cache-v1-revision1.gz": nil,
	} {
		synctest.Test(t, func(t *testing.T) {
			path := stored(t, name, func(path string) { askNameServices(t, path) })
			lines, asked := askNameServices(t, path)
			if !slices.Equal(asked, wrong) {
				t.Errorf("%s: asked again %q, want %q", name, asked, wrong)
			}
			content("cache-v1-revisions").Check(t, lines)
			if _, asked := askNameServices(t, path); len(asked) > 0 {
				t.Errorf("%s: the next run asked %q", name, asked)
			}
		})
	}
}
