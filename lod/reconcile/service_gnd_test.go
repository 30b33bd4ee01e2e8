package reconcile_test

import (
	"encoding/json"
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/reconcile"
)

// lobid answers every query with the results, and the data extension with those rows that are asked for.
func lobid(t *testing.T, results string, rows map[string]string) *reconcile.Service {
	return newLoopback(t, func(w http.ResponseWriter, r *http.Request) {
		if r.PostFormValue("extend") == "" {
			fmt.Fprint(w, results)
			return
		}
		var query struct {
			IDs        []string
			Properties []struct{ ID string }
		}
		err := json.Unmarshal([]byte(r.PostFormValue("extend")), &query)
		if err != nil || fmt.Sprint(query.Properties) != "[{dateOfBirth} {dateOfDeath}]" {
			t.Errorf("extend=%s: %v", r.PostFormValue("extend"), err)
		}
		var found []string
		for _, id := range query.IDs {
			if rows[id] != "" {
				found = append(found, fmt.Sprintf("%q:%s", id, rows[id]))
			}
		}
		fmt.Fprintf(w, `{"meta":[],"rows":{%s}}`, strings.Join(found, ","))
	}).service(t, "gnd", reconcile.ServiceOptions{})
}

func namesakes(ids ...string) string {
	var results []string
	for _, id := range ids {
		results = append(results, `{"id":"`+id+`","name":"Holm, Aino","type":[{"id":"DifferentiatedPerson"}]}`)
	}
	return `{"q0":{"result":[` + strings.Join(results, ",") + `]}}`
}

func life(birth, death string) string {
	return `{"dateOfBirth":[` + birth + `],"dateOfDeath":[` + death + `]}`
}

func TestGNDDates(t *testing.T) {
	const id, none = "120333937", "{}"
	for _, tt := range []struct{ birth, death, dates, vocabulary, want string }{
		{`{"str":"1901-11-30"}`, `{"str":"1980"}`, ", 1901-1980", "", "!exact"},
		{`{"str":"1901-11-30"}`, `{"str":"1980"}`, ", 1801-1880", "", ""},
		{`{"str":"1901-11-30"}`, `{"str":"1980"}`, ", 1901-", "", ""},
		{`{"str":"1901-11-30"}`, `{"str":"1980"}`, "", "", ""},
		{`{"str":"1901-11-30"}`, `{"str":"1980"}`, "", "gnd", ""},
		{`{"date":"1941-02-03T00:00:00Z"}`, none, ", 1941-", "", "!exact"},
		{`{"str":"1941"},{"str":"1941-02-03"}`, none, ", 1941-", "", "!exact"},
		{`{"str":"1941"},{"str":"1942"}`, none, ", 1941-1942", "", ""},
		{`{"str":"0747"}`, `{"int":814}`, ", 747-814", "", "!exact"},
		{none, `{"str":"1941"}`, ", -1941", "", "!exact"},
		{none, `{"str":"1941"}`, ", 1941-", "", "other dates"},
		{`{"str":"18XX"}`, none, "", "gnd", ""},
		{none, none, ", 1901-1980", "", ""},
		{none, none, "", "", "name only"},
		{none, none, "", "gnd", "!exact"},
	} {
		var want []string
		if tt.want != "" {
			want = []string{tt.want + " " + gndURI + id}
		}
		s := lobid(t, namesakes(id), map[string]string{id: life(tt.birth, tt.death)})
		h := lod.Heading{Label: "Holm, Aino" + tt.dates, Type: lod.Person, Vocabulary: tt.vocabulary}
		wantServiceMatch(t, s, h, want...)
	}
}

func TestGNDNamesakes(t *testing.T) {
	s := lobid(t, namesakes("120333937", "123064325"),
		map[string]string{"120333937": life("{}", "{}"), "123064325": life(`{"str":"1948"}`, "{}")})
	h := lod.Heading{Label: "Holm, Aino", Type: lod.Person, Vocabulary: "gnd"}
	wantServiceMatch(t, s, h, "ambiguous "+gndURI+"120333937")
	h.Label += ", 1948-"
	wantServiceMatch(t, s, h, "!exact "+gndURI+"123064325")
}

func TestGNDIsNotCertainWithoutDates(t *testing.T) {
	h := lod.Heading{Label: "Holm, Aino", Type: lod.Person, Vocabulary: "gnd"}
	if got, err := lobid(t, namesakes("120333937"), nil).Match(t.Context(), h); err == nil {
		t.Errorf("with no row: %v", got)
	}
	const manifest = `{"name":"A mirror with no data extension","identifierSpace":"https://d-nb.info/gnd/"}`
	mirror := apiService(t, "", manifest, `{"result":[{"id":"120333937","name":"Holm, Aino","type":["Person"]}]}`)
	wantServiceMatch(t, mirror, h, "dates unknown "+gndURI+"120333937")
}

func TestGNDEdgeReply(t *testing.T) {
	s := lobid(t, recordedReply(t, "edge/lobid-twain-as-source-builds-it.json"),
		map[string]string{"118624822": life(`{"str":"1835-11-30"}`, `{"str":"1910-04-21"}`)})
	wantServiceMatch(t, s, lod.Heading{Label: "Twain, Mark, 1835-1910", Type: lod.Person}, "!exact "+gndURI+"118624822")
	wantServiceMatch(t, s, lod.Heading{Label: "Twain, Mark", Type: lod.Person})
}
