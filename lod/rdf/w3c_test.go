package rdf_test

import (
	"bytes"
	"path"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/unicode/norm"

	"github.com/marclod/marclod/internal/testkit/rdftest"
	"github.com/marclod/marclod/internal/testkit/testenv"
	"github.com/marclod/marclod/lod/rdf"
)

const dropsControls = "Literal removes the controls that XML cannot carry"

// weakened names the tests whose expected graph a Term cannot hold exactly.
// They run, but show only that both sides are normalised alike.
var weakened = map[string]string{
	"LITERAL1_ascii_boundaries":      dropsControls,
	"LITERAL1_all_controls":          dropsControls,
	"LITERAL_LONG1_ascii_boundaries": dropsControls,
	"LITERAL2_ascii_boundaries":      dropsControls,
	"LITERAL_LONG2_ascii_boundaries": dropsControls,
	"literal_with_BACKSPACE":         dropsControls,
	"literal_with_FORM_FEED":         dropsControls,
	"literal_with_escaped_BACKSPACE": dropsControls,
	"literal_with_escaped_FORM_FEED": dropsControls,
}

// refusedIRI names the test with an IRI that no Term can hold: an http IRI needs
// a host. That one triple must be reported, and all the others must be right.
var refusedIRI = map[string]string{"IRI-resolution-07": `"http:g"`}

func TestW3CSuites(t *testing.T) {
	const mf = "http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#"
	for suite, format := range map[string]rdf.Format{
		"rdf-n-triples": rdf.NTriples, "rdf-n-quads": rdf.NQuads, "rdf-turtle": rdf.Turtle, "rdf-xml": rdf.RDFXML,
	} {
		t.Run(suite, func(t *testing.T) {
			base := "https://w3c.github.io/rdf-tests/rdf/rdf11/" + suite + "/"
			file := func(iri string) []byte {
				return testenv.ReadShared(t, path.Join("reference/w3c", suite, strings.TrimPrefix(iri, base)))
			}
			read := func(iri string, format rdf.Format) ([]rdf.Triple, []error) {
				r := rdf.NewReader(bytes.NewReader(file(iri)), format)
				r.Base = iri
				return readAll(r)
			}
			manifest, errs := read(base+"manifest.ttl", rdf.Turtle)
			if errs != nil {
				t.Fatal(errs)
			}
			objects := map[[2]string]string{}
			var entries []string
			for _, triple := range manifest {
				objects[[2]string{triple.Subject.Value(), triple.Predicate.Value()}] = triple.Object.Value()
				if triple.Predicate == first {
					entries = append(entries, triple.Object.Value())
				}
			}
			// Counted apart from the reader under test.
			if want := len(regexp.MustCompile(`(?m)^[^#\n]*(<#[^>]*>)?[^#\n]*rdft:Test`).FindAll(file("manifest.ttl"), -1)); len(entries) != want {
				t.Errorf("%d entries, want %d", len(entries), want)
			}
			t.Log(len(entries), "entries")
			for _, entry := range entries {
				_, name, _ := strings.Cut(entry, "#")
				kind := objects[[2]string{entry, isA.Value()}]
				got, errs := read(objects[[2]string{entry, mf + "action"}], format)
				iri, refused := refusedIRI[name]
				if refused {
					if len(errs) != 1 || !strings.Contains(errs[0].Error(), iri) {
						t.Errorf("%s: errors %v, want one about %s", name, errs, iri)
					}
					errs = nil
				}
				if strings.Contains(kind, "Negative") != (errs != nil) {
					t.Errorf("%s (%s): errors %v", name, path.Base(kind), errs)
				}
				if !strings.HasSuffix(kind, "Eval") || errs != nil {
					continue
				}
				result := objects[[2]string{entry, mf + "result"}]
				want, errs := read(result, rdf.NTriples)
				if diff := cmp.Diff(rdftest.Canonical(want), rdftest.Canonical(got)); diff != "" || (errs != nil) != refused {
					t.Errorf("%s: %v\n%s", name, errs, diff)
				}
				if why := normalisation(file(result)); why != weakened[name] {
					t.Errorf("weakened should have %q: %q", name, why)
				}
			}
		})
	}
}

// normalisation tells how Terms would change the content of an N-Triples file.
func normalisation(data []byte) string {
	text := regexp.MustCompile(`\\(u.{4}|U.{8}|[bf\\])`).ReplaceAllStringFunc(string(data), func(escape string) string {
		s, _ := strconv.Unquote(`"` + escape + `"`)
		return s
	})
	for _, m := range regexp.MustCompile(`<(http[^ >"]*)>`).FindAllStringSubmatch(text, -1) {
		if iri := rdf.IRI(m[1]); iri.IsIRI() && iri.Value() != m[1] {
			return "IRI repairs or normalises an IRI"
		}
	}
	for _, quoted := range regexp.MustCompile(`".*"`).FindAllString(text, -1) {
		if !norm.NFC.IsNormalString(quoted) {
			return "Literal normalises to NFC"
		}
	}
	if strings.ContainsFunc(text, func(r rune) bool { return r < ' ' && !strings.ContainsRune("\t\n\r", r) }) {
		return dropsControls
	}
	return ""
}
