package graphstore

import (
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/testkit/storetest"
)

func storeWith(t *testing.T, document string) *storetest.Memory {
	store := &storetest.Memory{}
	if o := loadThrough(t, store, noFault, Options{}, document); o.err != "" {
		t.Fatal(o.err)
	}
	return store
}

func refusing(status int, part string) storetest.Fault {
	return func(_ *http.Request, body string) http.Handler {
		if strings.Contains(body, part) {
			return storetest.Answer(status, "text/plain", "no")
		}
		return nil
	}
}

func TestFailedReplacementInPlaceIsUndone(t *testing.T) {
	for _, c := range []struct {
		old, refused string
		status       int
		state        string
	}{
		{numbered("old", 7), "<x:new5>", 500, restored},
		{numbered("old", 7), "<x:new5>", 204, restored},
		{numbered("old", 7), "<x:new0>", 400, restored},
		{numbered("old", 7), "<x:new0>", 403, Unchanged},
		{"", "<x:new5>", 500, restored},
	} {
		store := storeWith(t, c.old)
		before := store.Lines(testGraph)
		o := loadThrough(t, store, refusing(c.status, c.refused), Options{Replace: true, Batch: 2}, numbered("new", 8))
		after := store.Lines(testGraph)
		if !strings.HasSuffix(o.err, c.state) || o.Triples != 0 || !slices.Equal(before, after) {
			t.Errorf("%d for %s: %+v, leaving %q", c.status, c.refused, o, after)
		}
	}
}

func TestRestoredBlankNodesStayTogether(t *testing.T) {
	store := &storetest.Memory{}
	loadThrough(t, store, noFault, Options{KeepBlankNodes: true}, scatteredBlanks)
	var sizes []int
	fault := func(r *http.Request, body string) http.Handler {
		if strings.Contains(body, "_:") {
			sizes = append(sizes, strings.Count(body, "\n"))
		}
		return refusing(500, "<x:new1>")(r, body)
	}
	o := loadThrough(t, store, fault, Options{Replace: true, Batch: 1}, numbered("new", 2))
	slices.Sort(sizes)
	if !strings.HasSuffix(o.err, restored) || !slices.Equal(sizes, []int{1, 3}) || len(store.Lines(testGraph)) != 5 {
		t.Errorf("%+v, with blank nodes in requests of %v", o, sizes)
	}
}

func TestReplacementThatCannotBeUndoneSaysSo(t *testing.T) {
	writes := 0
	downAtThird := func(r *http.Request, body string) http.Handler {
		if body != "" {
			writes++
		}
		if writes >= 3 {
			return storetest.Answer(503, "", "")
		}
		return nil
	}
	store := storeWith(t, numbered("old", 7))
	o := loadThrough(t, store, downAtThird, Options{Replace: true, Batch: 2}, numbered("new", 8))
	if !strings.Contains(o.err, "putting the graph back failed") || !strings.HasSuffix(o.err, damaged) {
		t.Errorf("%+v", o)
	}
}

func TestGraphThatBreaksOffIsNotOverwritten(t *testing.T) {
	breaksOff := http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "application/n-triples")
		w.Header().Set("Content-Length", "9999")
		_, _ = w.Write([]byte(numbered("old", 2)))
	})
	store := storeWith(t, numbered("old", 7))
	o := loadThrough(t, store, answering(nil, breaksOff), Options{Replace: true}, numbered("new", 8))
	if !strings.Contains(o.err, "broke off") || !strings.HasSuffix(o.err, Unchanged) ||
		len(store.Lines(testGraph)) != 7 {
		t.Errorf("%+v", o)
	}
}

func TestReplacementInPlaceIsOneRequestIfItMayBe(t *testing.T) {
	const n = 2*defaultBatch + 1
	limited := func(_ *http.Request, body string) http.Handler {
		if strings.Count(body, "\n") > defaultBatch {
			return storetest.Answer(413, "", "")
		}
		return nil
	}
	for requests, fault := range map[int]storetest.Fault{1: noFault, 3: limited} {
		store := storeWith(t, numbered("old", 7))
		o := loadThrough(t, store, fault, Options{Replace: true}, numbered("new", n))
		want := Stats{Triples: n, Requests: requests}
		if o.Stats != want || o.err != "" || !strings.Contains(o.warnings, "in place") ||
			len(store.Lines(testGraph)) != n {
			t.Errorf("%+v, want %+v", o, want)
		}
	}
}
