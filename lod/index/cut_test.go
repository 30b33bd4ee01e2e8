package index_test

import (
	"bytes"
	"compress/gzip"
	"io"
	"path/filepath"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/lod/index"
	"github.com/marclod/marclod/marc"
)

type namedFile struct{ io.Reader }

func (namedFile) Name() string { return "terms" }

func addRefusingCuts(t *testing.T, file string) error {
	b := must(index.Create(filepath.Join(t.TempDir(), "x.idx"), index.Options{LabelsOnly: true, RefuseCut: true}))
	defer b.Discard()
	return b.Add(t.Context(), namedFile{strings.NewReader(file)})
}

func gzipped(file string) string {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	must(io.WriteString(w, file))
	w.Close()
	return packed.String()
}

const (
	prefLabel  = "http://www.w3.org/2004/02/skos/core#prefLabel"
	boatsLine  = "<" + base + "1> <" + prefLabel + "> \"Boats\"@en .\n"
	canoesLine = "<" + base + "2> <" + prefLabel + `> "Cano\u00ebs é"@en .`
	boatsEntry = `{"@context": "x", "@id": "` + base + `1", "skos:prefLabel": "Boats"}` + "\n"
)

// Each file is cut at every byte of its last part, where a cut can show at all.
func TestRefuseCut(t *testing.T) {
	boats := marctest.Record(marctest.Authority, "001 a1", "150 ## $aBoats")
	canoes := marctest.Record(marctest.Authority, "001 a2", "150 ## $aCanoes")
	inMARC := func(format marc.Format) string {
		return strings.TrimRight(string(marctest.Encode(t, format, boats, canoes)), "\n")
	}
	iso, xml, json := inMARC(marc.ISO2709), inMARC(marc.XML), inMARC(marc.JSON)
	const rdfXML = `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
xmlns:s="http://www.w3.org/2004/02/skos/core#"><s:Concept rdf:about="` + base + `1" s:prefLabel="Boats"/>`
	const rdfXMLEnd = `<s:Concept><s:prefLabel>C&amp;</s:prefLabel></s:Concept></rdf:RDF>`
	for name, tt := range map[string]struct {
		file string
		// The cuts leave more than head, and take off more than tail.
		head, tail int
	}{
		"N-Triples": {boatsLine + canoesLine, len(boatsLine), 0},
		"Turtle":    {prefixes + `:a skos:prefLabel "A"@en ; skos:altLabel "B", "C" .`, len(prefixes), 0},
		"RDF/XML":   {rdfXML + rdfXMLEnd, len(rdfXML) - 1, 0},
		"JSON-LD":   {boatsEntry + strings.TrimSpace(boatsEntry), len(boatsEntry), 0},
		"ISO 2709":  {iso, strings.IndexByte(iso, 0x1d) + 1, 2}, // the last field is whole without its terminators
		"MARCXML":   {xml, strings.Index(xml, "</record>"), 0},
		"MARC JSON": {json, strings.LastIndex(json, `{"leader"`), 0},
		"gzip RDF":  {gzipped(boatsLine + canoesLine), 2, 0},
		"gzip MARC": {gzipped(iso), 2, 0},
	} {
		if err := addRefusingCuts(t, tt.file); err != nil {
			t.Errorf("%s, whole: %v", name, err)
		}
		for end := tt.head + 1; end < len(tt.file)-tt.tail; end++ {
			if err := addRefusingCuts(t, tt.file[:end]); err == nil || !strings.HasPrefix(err.Error(), "terms: ") {
				t.Errorf("%s, cut after %q: %v", name, tt.file[max(0, end-20):end], err)
			}
		}
	}
}

func TestRefuseCutPassesOverAFaultInTheMiddle(t *testing.T) {
	iso := string(marctest.Encode(t, marc.ISO2709, marctest.Record(marctest.Authority, "001 a1", "150 ## $aBoats")))
	for _, file := range []string{
		boatsLine + "<broken\n" + canoesLine,
		boatsEntry + `{"@context": broken}` + "\n" + boatsEntry,
		iso + "no record\x1d" + iso,
	} {
		if skipped := build(t, index.Options{RefuseCut: true}, file).Stats().Skipped; skipped != 1 {
			t.Errorf("%q: %d skipped", file, skipped)
		}
	}
	// A download that was cut, and then joined to the next.
	if err := addRefusingCuts(t, iso+iso[:len(iso)-8]+iso); err == nil {
		t.Error("a cut between two files passed")
	}
}
