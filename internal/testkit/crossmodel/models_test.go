package crossmodel

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/marclod/marclod/bibframe"
	"github.com/marclod/marclod/internal/testkit/marctest"
	"github.com/marclod/marclod/internal/testkit/testenv"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/dc"
	"github.com/marclod/marclod/lod/frbr"
	"github.com/marclod/marclod/lod/schema"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/rda"
	"github.com/marclod/marclod/skos"
)

// least gives each model a little less than it shares with the reference in the real records.
type least = map[string]int

// bibliographicTrial has dc as the reference, since it alone says something of every aspect.
func bibliographicTrial() *trial {
	return &trial{
		models: map[string]model{
			"bibframe": {bibframe.NewConverter(bibframe.Options{}), bibframeFacts},
			"rda":      {rda.NewConverter(rda.Options{Aliases: true}), rdaFacts},
			"dc":       {dc.NewConverter(dc.Options{}), dcFacts},
			"frbr":     {frbr.NewConverter(frbr.Options{}), frbrFacts},
			"schema":   {schema.NewConverter(schema.Options{}), schemaFacts},
			"links":    {lod.NewLinksConverter(lod.LinksOptions{}), linksFacts},
		},
		comparisons: []comparison{
			{agents, "dc", least{"bibframe": 11000, "frbr": 11000, "rda": 11000, "schema": 11000}},
			{agentsOfCopy, "dc", least{"bibframe": 90, "rda": 90}},
			{creators, "dc", least{"frbr": 6100}},
			{kinds, "dc", least{"bibframe": 12000, "rda": 12000, "schema": 11000}},
			{roles, "dc", least{"bibframe": 2600, "rda": 2600, "schema": 2100}},
			{lives, "dc", least{"rda": 4500, "schema": 4300}},
			{years, "dc", least{"bibframe": 7400, "rda": 7600, "schema": 7600}},
			{languages, "dc", least{"bibframe": 7700, "frbr": 7700, "rda": 7700, "schema": 7700}},
			{identifiers, "dc", least{"bibframe": 9000, "rda": 9000, "schema": 9000}},
			{subjects, "dc", least{"bibframe": 22000, "frbr": 22000, "rda": 22000, "schema": 22000}},
			{classNumbers, "dc", least{"bibframe": 4000, "frbr": 4000, "rda": 4000, "schema": 4000}},
			{agentURIs, "dc", least{"bibframe": 1000, "frbr": 1000, "links": 1000, "rda": 1000, "schema": 1000}},
			{subjectURIs, "dc", least{"bibframe": 2100, "frbr": 2100, "links": 2100, "rda": 2100, "schema": 2100}},
			{citedRecords, "dc", least{"bibframe": 340, "links": 340, "rda": 340, "schema": 340}},
		},
		exceptions: bibliographicExceptions,
	}
}

func authorityTrial() *trial {
	return &trial{
		models: map[string]model{
			"skos":  {skos.NewConverter(skos.Options{}), skosFacts},
			"rda":   {rda.NewConverter(rda.Options{Aliases: true}), rdaAuthorityFacts},
			"links": {lod.NewLinksConverter(lod.LinksOptions{}), linksAuthorityFacts},
		},
		comparisons: []comparison{
			{headings, "skos", least{"links": 2400, "rda": 1400}},
			{variants, "skos", least{"rda": 1700}},
			{kinds, "skos", least{"rda": 1000}},
			{lives, "skos", least{"rda": 620}},
			{identifiers, "skos", least{"rda": 1800}},
			{equivalents, "skos", least{"links": 40, "rda": 180}},
			{seeAlso, "skos", least{"links": 1800, "rda": 1400}},
		},
		exceptions: authorityExceptions,
	}
}

func TestBibliographicRecords(t *testing.T) {
	checkRealRecords(t, bibliographicTrial(), marc.Bibliographic)
}

func TestAuthorityRecords(t *testing.T) { checkRealRecords(t, authorityTrial(), marc.Authority) }

func checkRealRecords(t *testing.T, tr *trial, kind marc.Kind) {
	if testing.Short() {
		t.Skip("converts every real record to every model")
	}
	t.Parallel()
	records := slices.DeleteFunc(realRecords(t), func(rec *marc.Record) bool { return rec.Kind() != kind })
	if err := tr.run(records); err != nil {
		t.Fatal(err)
	}
	t.Logf("%d records", len(records))
	tr.report(t)
}

// realRecords returns all the MARC of the shared data, which also has RDF and plain text.
func realRecords(t *testing.T) []*marc.Record {
	var all []*marc.Record
	for _, source := range testenv.Sources(t, "data/") {
		if strings.Contains(source.Flavor, "MARC") && source.Format != "text dump" {
			records, _ := marctest.Decode(t, testenv.ReadShared(t, source.Name))
			all = append(all, records...)
		}
	}
	examples, err := filepath.Glob(filepath.Join(testenv.Shared(t, "data/skos-examples"), "*.xml"))
	if err != nil {
		t.Fatal(err)
	}
	for _, path := range examples {
		records, _ := marctest.Decode(t, testenv.ReadShared(t, "data/skos-examples/"+filepath.Base(path)))
		all = append(all, records...)
	}
	return all
}
