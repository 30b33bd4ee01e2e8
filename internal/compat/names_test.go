package compat_test

import (
	"bytes"
	"fmt"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/marclod/marclod"
	"github.com/marclod/marclod/bibframe"
	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/internal/testkit/testenv"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/dc"
	"github.com/marclod/marclod/lod/frbr"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/lod/schema"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/rda"
	"github.com/marclod/marclod/skos"
	"github.com/marclod/marclod/uri"
)

const base = "https://lib.example/"

// sampleFiles are in testdata/records, and are never edited: add a file instead.
var sampleFiles = []string{"books.xml", "more.mrk", "subjects.xml", "thesaurus.mrk", "unimarc.xml", "unimarc-authorities.xml"}

func sample(t *testing.T, name string) []byte {
	return readFile(t, filepath.Join("testdata", "records", name))
}

func sampleRecords(t *testing.T, name string) []*marc.Record {
	records, _ := marctest.Decode(t, sample(t, name))
	return records
}

func convert(t *testing.T, c lod.Converter, name string) string {
	var out strings.Builder
	_, err := marclod.Convert(t.Context(), &out, bytes.NewReader(sample(t, name)), marclod.Options{Converter: c, Format: rdf.NTriples})
	check(t, err)
	return out.String()
}

// A test at the root keeps the page's rows equal to the codes in the source.
func TestProblemCodesBaseline(t *testing.T) {
	page := readFile(t, filepath.Join(testenv.Root(), "docs", "problems.md"))
	var codes []string
	for _, row := range regexp.MustCompile("(?m)^\\| `([a-z0-9-]+)` \\|").FindAllSubmatch(page, -1) {
		codes = append(codes, string(row[1]))
	}
	baseline("problems.txt").Check(t, codes)
}

// Users publish minted IRIs, and others link to them.
func TestMintedIRIsBaseline(t *testing.T) {
	minted := regexp.MustCompile("<" + regexp.QuoteMeta(base) + "[^>]*>")
	var lines []string
	for _, name := range sampleFiles {
		for model, c := range map[string]lod.Converter{
			"bibframe": bibframe.NewConverter(bibframe.Options{Base: base}),
			"dc":       dc.NewConverter(dc.Options{Base: base}),
			"frbr":     frbr.NewConverter(frbr.Options{Base: base}),
			"links":    lod.NewLinksConverter(lod.LinksOptions{Base: base}),
			"rda":      rda.NewConverter(rda.Options{Base: base}),
			"schema":   schema.NewConverter(schema.Options{Base: base}),
			"skos":     skos.NewConverter(skos.Options{Base: base}),
		} {
			for _, iri := range minted.FindAllString(convert(t, c, name), -1) {
				lines = append(lines, model+" "+name+" "+iri)
			}
		}
	}
	for _, profileName := range uri.Profiles() {
		profile, err := uri.LoadProfile(profileName)
		check(t, err)
		for _, name := range []string{"books.xml", "subjects.xml", "unimarc.xml", "unimarc-authorities.xml"} {
			for i, rec := range sampleRecords(t, name) {
				lines = append(lines, fmt.Sprintf("profile %s %s record %d <%s>", profileName, name, i+1, uri.Minter{Profile: profile}.Record(rec)))
			}
		}
	}
	baseline("iris.txt").Check(t, lines)
}
