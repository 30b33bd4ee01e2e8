package rda_test

import (
	"bytes"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/internal/testkit/rdftest"
	"github.com/marclod/marclod/internal/testkit/testenv"
	"github.com/marclod/marclod/internal/vocab/rdaregistry"
	"github.com/marclod/marclod/internal/vocab/terms"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/rda"
)

// checkAgainstRegistry wants each element published and constrained, its subject
// of a class in its domain, and an object that has a class in its range.
func checkAgainstRegistry(t *testing.T, record string, triples []rdf.Triple, aliases bool) {
	t.Helper()
	classes := map[rdf.Term][]rdaregistry.Entity{}
	for _, tr := range triples {
		if number, ok := strings.CutPrefix(tr.Object.Value(), rda.ClassNamespace+"C"); ok && tr.Predicate == terms.RDFType {
			n, _ := strconv.Atoi(number)
			classes[tr.Subject] = append(classes[tr.Subject], rdaregistry.Entity(n-10000))
		}
	}
	is := func(node rdf.Term, want rdaregistry.Entity) bool {
		for _, class := range classes[node] {
			if class.IsA(want) {
				return true
			}
		}
		return false
	}
	for _, tr := range triples {
		if !strings.Contains(tr.Predicate.Value(), "rdaregistry.info") {
			continue
		}
		switch e := rdaregistry.Lookup(tr.Predicate.Value()); {
		case e == nil || e.Domain == 0 || !aliases && e.IRI != tr.Predicate.Value():
			t.Errorf("%s: not a canonical element: %v", record, tr)
		case !is(tr.Subject, e.Domain):
			t.Errorf("%s: subject outside the domain of %s: %v", record, e.Alias, tr)
		case e.Range != 0 && len(classes[tr.Object]) > 0 && !is(tr.Object, e.Range):
			t.Errorf("%s: object outside the range of %s: %v", record, e.Alias, tr)
		}
	}
}

func TestRealRecordsObeyTheRegistry(t *testing.T) {
	converters := []*rda.Converter{rda.NewConverter(rda.Options{}), rda.NewConverter(rda.Options{Inverses: true})}
	var out lod.Output
	converted := 0
	for i, rec := range marctest.Shared(t, "data/marc21", "data/unimarc", "data/rusmarc", "data/damaged", "data/other-forms") {
		for _, converter := range converters[:1+min(1, i%4/3)] {
			out.Reset()
			if err := converter.Convert(&out, rec); err != nil {
				if rec.Kind() == marc.Bibliographic && (rec.IsMARC21() || rec.IsUNIMARC()) {
					t.Errorf("%s: %v", rec.ID(), err)
				}
				continue
			}
			converted++
			if checkAgainstRegistry(t, rec.ID(), out.Triples(), false); t.Failed() {
				return
			}
		}
	}
	if converted < 5000 {
		t.Errorf("only %d records converted", converted)
	}
}

func TestEveryAliasInTheSourceIsPublished(t *testing.T) {
	files, _ := filepath.Glob("*.go")
	alias, found := regexp.MustCompile(`"(rda[a-z]:[a-zA-Z]+)"`), 0
	for _, file := range files {
		source, err := os.ReadFile(file)
		if err != nil || strings.HasSuffix(file, "_test.go") {
			continue
		}
		for _, match := range alias.FindAllSubmatch(source, -1) {
			found++
			if e := rdaregistry.Lookup(string(match[1])); e == nil || e.Alias != string(match[1]) {
				t.Errorf("%s: no element %s", file, match[1])
			}
		}
	}
	if found < 300 {
		t.Errorf("found only %d aliases", found)
	}
}

// Every element in $4, on every kind of heading, must land where it belongs.
func TestEveryElementInSubfield4(t *testing.T) {
	converter := rda.NewConverter(rda.Options{Inverses: true})
	var out lod.Output
	for e := range rdaregistry.Elements() {
		link := "$4" + e.IRI
		for _, rec := range []*marc.Record{
			marctest.Record(marctest.Book, "001 b", "700 1# $aA"+link, "710 2# $aB"+link, "700 1# $aC$tD"+link, "650 #0 $aE"+link, "758 ## $aF"+link, "787 08 $tG"+link),
			marctest.Record(marctest.Authority, "001 a", "100 1# $aA", "510 2# $aB"+link, "530 #0 $aC"+link, "550 ## $aD"+link),
		} {
			out.Reset()
			if err := converter.Convert(&out, rec); err != nil {
				t.Fatal(err)
			}
			if checkAgainstRegistry(t, e.Alias, out.Triples(), false); t.Failed() {
				return
			}
		}
	}
}

var agentVariant = regexp.MustCompile(`CollectiveAgent|CorporateBody|Person|Family`)

// family counts an element's variants for kinds of agent as one.
func family(predicate string) string {
	if e := rdaregistry.Lookup(predicate); e != nil {
		return agentVariant.ReplaceAllString(e.Alias, "Agent")
	}
	return predicate
}

func TestCoverageOfMARC2RDA(t *testing.T) {
	theirs := rdftest.Parse(t, rdf.Turtle, testenv.ReadShared(t, "reference/rda/marc2rda/uw-tuatara.ttl"))
	var out lod.Output
	converter := rda.NewConverter(rda.Options{})
	for _, rec := range marctest.Shared(t, "data/marc21-bib-with-uris/uw-tuatara.mrc") {
		if err := converter.Convert(&out, rec); err != nil {
			t.Fatal(err)
		}
	}
	ours := map[string]bool{}
	for _, tr := range out.Triples() {
		ours[family(tr.Predicate.Value())] = true
	}
	used, total, missing := 0, 0, map[string]int{}
	for _, line := range theirs {
		predicate := strings.Trim(strings.Fields(line)[1], "<>")
		if !strings.HasPrefix(predicate, rdaregistry.ElementBase) {
			continue
		}
		if total++; ours[family(predicate)] {
			used++
		} else {
			missing[family(predicate)]++
		}
	}
	t.Logf("%d of %d uses (%.1f%%); missing %v", used, total, 100*float64(used)/float64(total), missing)
	if total == 0 || used*100 < total*90 {
		t.Error("want 90% or more")
	}
}

func TestOutputLoads(t *testing.T) {
	var out lod.Output
	converter := rda.NewConverter(rda.Options{Aliases: true})
	for _, rec := range marctest.Shared(t, "data/marc21-bib/multiscript", "data/marc21-bib-with-uris/uw-32", "data/rusmarc/nlr", "data/unimarc-authority/unimarc-lrm") {
		_ = converter.Convert(&out, rec) // some are topics
	}
	var document bytes.Buffer
	w := rdf.NewWriter(&document, rdf.Turtle)
	if err := w.Write(rdf.Term{}, out.Triples()); err != nil {
		t.Fatal(err)
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	if got := len(rdftest.Parse(t, rdf.Turtle, document.Bytes())); got != out.Len() || got == 0 {
		t.Errorf("%d triples parsed of %d", got, out.Len())
	}
}

func BenchmarkConvert(b *testing.B) {
	records := marctest.Shared(b, "data/marc21-bib/loc-general", "data/marc21-bib/oclc", "data/marc21-bib/dnb", "data/marc21-bib/princeton", "data/marc21-bib/british")
	converter := rda.NewConverter(rda.Options{})
	var out lod.Output
	i := 0
	b.ReportAllocs()
	for b.Loop() {
		out.Reset()
		if err := converter.Convert(&out, records[i%len(records)]); err != nil {
			b.Fatal(err)
		}
		i++
	}
	b.ReportMetric(float64(i)/b.Elapsed().Seconds(), "records/s")
}

// Every tag, empty or with every subfield, in every kind of record, must land where it belongs.
func TestEveryTag(t *testing.T) {
	converter := rda.NewConverter(rda.Options{Inverses: true})
	headings := map[string][]string{
		marctest.Book: {"245 10 $aA"}, marctest.UNIMARCAuthority: {"200 #1 $aA", "210 02 $aA", "215 ## $aA", "220 ## $aA", "241 ## $aA$tB", "232 ## $aA"},
		marctest.Authority: {"100 1# $aA", "100 3# $aA", "111 2# $aA", "130 #0 $aA", "130 #0 $aA$lB", "148 ## $aA", "151 ## $aA"},
	}
	var out lod.Output
	for leader, fields := range headings {
		for _, heading := range fields {
			for _, subfields := range []string{"", "a", "at4", "0", "abcdefghijklmnopqrstuvwxyz0123457"} {
				rec := marctest.Record(leader, "001 r", heading)
				for tag := 1005; tag < 1900; tag++ { // a 004 would make it a holdings record
					f := marc.NewField(strconv.Itoa(tag)[1:], "12")
					for _, code := range subfields {
						f.Add(code, "http://x.test/"+f.Tag+string(code))
					}
					rec.Fields = append(rec.Fields, f)
				}
				out.Reset()
				if err := converter.Convert(&out, rec); err != nil {
					t.Fatal(heading, err)
				}
				checkAgainstRegistry(t, heading, out.Triples(), false)
			}
		}
	}
}
