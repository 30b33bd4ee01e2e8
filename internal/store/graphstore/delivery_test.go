package graphstore

import (
	"fmt"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/marclod/marclod/internal/testkit/storetest"
	"github.com/marclod/marclod/lod/rdf"
)

const testGraph = "https://lib.example/g"

func numbered(name string, n int) string {
	var b strings.Builder
	for i := range n {
		fmt.Fprintf(&b, "<x:%s%d> <x:p> \"%[2]d\" .\n", name, i)
	}
	return b.String()
}

// outcome is all that a caller learns of a load.
type outcome struct {
	Stats
	warnings, err string
}

func loadThrough(t *testing.T, store http.Handler, fault storetest.Fault, opts Options, document string) outcome {
	t.Helper()
	var o outcome
	opts.Client, opts.RetryWait = &http.Client{}, time.Microsecond
	opts.OnWarning = func(message string) { o.warnings += message }
	l, err := NewLoader(storetest.Gateway(t, store, fault)+"/graphs", testGraph, opts)
	if err != nil {
		t.Fatal(err)
	}
	_ = l.AddRDF(t.Context(), rdf.NewReader(strings.NewReader(document), rdf.Turtle), nil) // Commit repeats the error
	if o.Stats, err = l.Commit(t.Context()); err != nil {
		o.err = err.Error()
	}
	return o
}

func noFault(*http.Request, string) http.Handler { return nil }

// answering puts handlers in the place of the store, unless they are nil.
func answering(writes, reads http.Handler) storetest.Fault {
	return func(r *http.Request, _ string) http.Handler {
		if r.Method == http.MethodGet {
			return reads
		}
		return writes
	}
}

func TestWhatIsNoStoreIsNoSuccess(t *testing.T) {
	page := storetest.Answer(200, "text/html", "<h1>Welcome to the gateway</h1>")
	empty, json := storetest.Answer(200, "", ""), storetest.Answer(200, "application/json", `{"error": "no route"}`)
	text := storetest.Answer(200, "text/plain", "OK")
	for name, fault := range map[string]storetest.Fault{
		"a page":                   answering(page, page),
		"a page for writes":        answering(page, nil),
		"a page with no type":      answering(storetest.Answer(200, "", "<!DOCTYPE html><HTML>Hello"), nil),
		"a log-in form":            answering(storetest.Answer(201, "text/plain", "<form>"), nil),
		"accepted for later":       answering(storetest.Answer(202, "", ""), nil),
		"nothing at all":           answering(empty, empty),
		"JSON":                     answering(json, json),
		"plain text":               answering(text, text),
		"an empty graph":           answering(empty, storetest.Answer(200, "text/turtle", "")),
		"other triples":            answering(empty, storetest.Answer(200, "text/turtle", numbered("other", 9))),
		"writes that are dropped":  answering(storetest.Answer(204, "", ""), nil),
		"200, and no way to check": answering(empty, storetest.Answer(405, "", "")),
	} {
		for _, replace := range []bool{false, true} {
			o := loadThrough(t, &storetest.Memory{}, fault, Options{Replace: replace}, numbered("new", 3))
			if o.err == "" || o.Triples != 0 {
				t.Errorf("%s, replacing %t: %+v", name, replace, o)
			}
		}
	}
}

func TestOneLostBatchIsNoticed(t *testing.T) {
	dropThird := func(_ *http.Request, body string) http.Handler {
		if strings.Contains(body, "<x:new5>") {
			return storetest.Answer(204, "", "")
		}
		return nil
	}
	o := loadThrough(t, &storetest.Memory{}, dropThird, Options{Batch: 2}, numbered("new", 8))
	if !strings.Contains(o.err, "did not arrive") {
		t.Errorf("%+v", o)
	}
}

func TestConfirmedLoadSaysNothing(t *testing.T) {
	for _, keep := range []bool{false, true} {
		o := loadThrough(t, &storetest.Memory{}, noFault, Options{Batch: 1, KeepBlankNodes: keep}, scatteredBlanks)
		if o.err != "" || o.warnings != "" || o.Triples != 5 {
			t.Errorf("%+v", o)
		}
	}
}

func TestStoreThatCannotBeReadIsBelievedWithAWarning(t *testing.T) {
	for _, writes := range []http.Handler{nil, storetest.Answer(200, "application/json", `{"tripleCount": 3}`)} {
		fault := answering(writes, storetest.Answer(403, "", ""))
		o := loadThrough(t, &storetest.Memory{}, fault, Options{}, numbered("new", 3))
		if o.err != "" || !strings.Contains(o.warnings, "not confirmed") {
			t.Errorf("%+v", o)
		}
	}
}
