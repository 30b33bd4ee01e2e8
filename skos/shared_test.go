package skos_test

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/marclod/marclod"
	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/internal/testkit/rdftest"
	"github.com/marclod/marclod/internal/testkit/testenv"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/skos"
)

// statement is a triple in short form.
type statement struct{ s, p, o string }

func statements(t *testing.T, format rdf.Format, data []byte) []statement {
	var all []statement
	for _, line := range rdftest.Parse(t, format, data) {
		parts := strings.SplitN(strings.TrimSpace(shorten.Replace(line+"\n")), " ", 3)
		all = append(all, statement{parts[0], parts[1], parts[2]})
	}
	return all
}

func convertFile(t *testing.T, path string, opts skos.Options) (all []statement, problems []marc.Problem) {
	var out bytes.Buffer
	stats, err := marclod.Convert(t.Context(), &out, marclod.Files(path), marclod.Options{
		Converter: skos.NewConverter(opts), Format: rdf.NTriples, OnProblem: func(p marc.Problem) { problems = append(problems, p) },
	})
	if err != nil || stats.Skipped > 0 {
		t.Fatalf("%s: %+v, %v", path, stats, err)
	}
	return statements(t, rdf.NTriples, out.Bytes()), problems
}

// differences lists where we depart from mc2skos on purpose. Each must occur.
var differences = []struct {
	reason string
	// ours says whose statement the other lacks.
	ours    bool
	file    string
	applies func(statement) bool
}{
	{"it builds GND URIs from the DNB's record numbers", false, "gnd-", func(s statement) bool { return s.p == "related" }},
	{"the GND number is the one after (DE-588)", true, "gnd-", func(s statement) bool { return s.p == "related" && strings.Contains(s.o, "-") }},
	{"VIAF, ISNI, ORCID and Wikidata name the person, who is owl:sameAs them, not the concept", false, "gnd-",
		func(s statement) bool { return s.p == "exactMatch" && !strings.Contains(s.o, "id.loc.gov") }},
	{"a subject is not the class that it is shelved in", false, "", func(s statement) bool { return s.p == "exactMatch" && isClass(s.o) }},
	{"the class is wider than the subject", true, "", func(s statement) bool { return s.p == "broadMatch" && isClass(s.o) }},
	{"a DBpedia page is not its entity", false, "noubomn", func(s statement) bool { return strings.Contains(s.o, "dbpedia.org/page/") }},
	{"the entity is under /resource/", true, "noubomn", func(s statement) bool { return strings.Contains(s.o, "dbpedia.org/resource/") }},
	{"index terms are always alternative labels; its Dewey samples were made without them", true, "ddc", func(s statement) bool { return s.p == "altLabel" }},
	{"a see-also tracing (553 $w l) is skos:related; it ignores 553", true, "ddc21", func(s statement) bool { return s.p == "related" }},
	{"rvk.ttl lacks what rvk-gnd-mapping.ttl has for the same record", true, "rvk.xml", func(s statement) bool { return s.p == "altLabel" || s.p == "closeMatch" }},
	{"a class that names no classification is kept, under the base; it skips them", true, "ddc21", func(s statement) bool { return strings.HasPrefix(s.s, "class/") }},
}

func isClass(iri string) bool {
	return strings.Contains(iri, "dewey.info/class/") || strings.Contains(iri, "/lklass/")
}

func TestAgreesWithMC2SKOS(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join(testenv.Shared(t, "data/skos-examples"), "*.xml"))
	compared := func(s statement) bool {
		return s.p == "a" && s.o == "Concept" || strings.HasSuffix(s.p, "Match") ||
			slices.Contains([]string{"prefLabel", "altLabel", "notation", "broader", "narrower", "related", "owl:deprecated"}, s.p)
	}
	used, agreed := make([]bool, len(differences)), 0
	for _, path := range paths {
		reference, err := os.ReadFile(strings.TrimSuffix(path, ".xml") + ".ttl")
		if err != nil {
			t.Fatal(err)
		}
		// The DNB has moved its URIs to https.
		theirs := statements(t, rdf.Turtle, bytes.ReplaceAll(reference, []byte("http://d-nb.info/"), []byte("https://d-nb.info/")))
		ours, _ := convertFile(t, path, skos.Options{PerRecord: true})
		for isOurs, sides := range map[bool][2][]statement{true: {ours, theirs}, false: {theirs, ours}} {
		next:
			for _, s := range sides[0] {
				if !compared(s) || slices.Contains(sides[1], s) {
					agreed++
					continue
				}
				for i, d := range differences {
					if d.ours == isOurs && strings.HasPrefix(filepath.Base(path), d.file) && d.applies(s) {
						used[i] = true
						continue next
					}
				}
				t.Errorf("%s: only ours (%v) or only theirs: %v", filepath.Base(path), isOurs, s)
			}
		}
	}
	if at := slices.Index(used, false); at >= 0 || agreed == 0 {
		t.Errorf("a listed difference no longer occurs: %d", at)
	}
}

// The numbers are those of the integrity conditions in the SKOS Reference. A
// breach is allowed only where the records have it, and then it must be reported.
func TestIntegrityOfRealVocabularies(t *testing.T) {
	for _, source := range testenv.Sources(t, "data/marc21-authority", "data/unimarc-authority") {
		all, problems := convertFile(t, testenv.Shared(t, source.Name), skos.Options{XL: true})
		reported := func(code, about string) bool {
			return slices.ContainsFunc(problems, func(p marc.Problem) bool { return p.Code == code && strings.Contains(p.Message, about) })
		}
		has, parents, preferred := map[statement]bool{}, map[string][]string{}, map[[2]string]int{}
		for _, s := range all {
			if has[s] = true; s.p == "broader" {
				parents[s.s] = append(parents[s.s], s.o)
			}
		}
		for _, s := range all {
			var breach string
			switch s.p {
			case "a":
				if s.o != "Concept" && has[statement{s.s, "a", "Concept"}] {
					breach = "S9, S48: a concept is something else too"
				}
			case "prefLabel":
				key := [2]string{s.s, s.o[strings.LastIndexByte(s.o, '"'):]}
				if preferred[key]++; preferred[key] > 1 && !reported("duplicate-uri", s.s) {
					breach = "S14: two preferred labels in a language"
				}
				if has[statement{s.s, "altLabel", s.o}] && !reported("duplicate-uri", s.s) {
					breach = "S13: preferred and alternative"
				}
			case "related":
				if isAncestor(parents, s.s, s.o, map[string]bool{}) && !reported("related-ancestor", "") {
					breach = "S27: related to an ancestor"
				}
			case "broader":
				if isAncestor(parents, s.s, s.s, map[string]bool{}) && !reported("cycle", "") || has[statement{s.o, "a", "Concept"}] && !has[statement{s.o, "narrower", s.s}] {
					breach = "a cycle, or no inverse"
				}
			case "exactMatch":
				if has[statement{s.s, "broadMatch", s.o}] || has[statement{s.s, "relatedMatch", s.o}] || strings.Contains(s.o, "viaf.org") || strings.Contains(s.o, "/rwo/") {
					breach = "S46, or a match with a person"
				}
			}
			if breach != "" {
				t.Errorf("%s: %s: %v", source.Name, breach, s)
			}
		}
	}
}

func isAncestor(parents map[string][]string, of, ancestor string, seen map[string]bool) bool {
	if seen[of] {
		return false
	}
	seen[of] = true
	return slices.ContainsFunc(parents[of], func(p string) bool { return p == ancestor || isAncestor(parents, p, ancestor, seen) })
}

func TestBnFRecordsAndLinksGetTheirARK(t *testing.T) {
	const name = "data/unimarc-authority/bnf-agents-subjects-191.xml"
	all, _ := convertFile(t, testenv.Shared(t, name), skos.Options{PerRecord: true})
	records, arks, links := marctest.Shared(t, name), map[string]string{}, 0
	for _, rec := range records {
		ark := strings.Replace(rec.Control("003"), "catalogue.", "data.", 1)
		if arks[rec.ID()[5:13]] = ark; !slices.Contains(all, statement{ark, "a", "Concept"}) {
			t.Errorf("%s is no concept", ark)
		}
	}
	for _, rec := range records {
		for f := range rec.All("5XX") {
			from, to := arks[rec.ID()[5:13]], arks[f.Get('3')]
			if to == "" {
				continue
			}
			if links++; !slices.ContainsFunc(all, func(s statement) bool { return s.s == from && s.o == to }) {
				t.Errorf("%s has no link to %s", from, to)
			}
		}
	}
	if links < 10 {
		t.Errorf("only %d links were checked", links)
	}
}
