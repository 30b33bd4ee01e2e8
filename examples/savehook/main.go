// Savehook shows a library system that keeps its authorities in a table of its own,
// and links the headings of each record as the cataloguer saves it.
package main

import (
	"bytes"
	"context"
	"fmt"
	"log"
	"strings"

	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/index"
	"github.com/marclod/marclod/lod/reconcile"
	"github.com/marclod/marclod/marc"
)

const authorityBase = "https://lib.example/authority/"

// catalogue serves every request.
type catalogue struct {
	authorities *table
	enricher    *lod.Enricher
}

func newCatalogue() *catalogue {
	authorities := new(table)
	return &catalogue{authorities, lod.NewEnricher(lod.EnrichOptions{
		Matcher:         reconcile.NewTableMatcher(reconcile.Options{}, authorities),
		AuthorityNumber: '9',
	})}
}

// save takes a record in any form, and returns what is to be stored.
func (c *catalogue) save(ctx context.Context, data string) ([]byte, error) {
	rec, err := marc.NewReader(strings.NewReader(data)).Read()
	if err != nil {
		return nil, err
	}
	if rec.Kind() == marc.Authority {
		err = c.file(rec)
	} else {
		err = c.link(ctx, rec)
	}
	if err != nil {
		return nil, err
	}
	var stored bytes.Buffer
	w := marc.NewWriter(&stored, marc.MRK)
	if err := w.Write(rec); err != nil {
		return nil, err
	}
	err = w.Close()
	return stored.Bytes(), err
}

func (c *catalogue) file(authority *marc.Record) error {
	entries, err := index.Entries(authority, index.Options{Base: authorityBase})
	if err != nil {
		return err
	}
	c.authorities.replace(authority.ID(), entries)
	return nil
}

func (c *catalogue) link(ctx context.Context, rec *marc.Record) error {
	result, err := c.enricher.Enrich(ctx, rec)
	for _, p := range result.Problems {
		fmt.Println("warn the cataloguer:", p)
	}
	for _, m := range result.Matches {
		if m.Outcome == lod.ForReview {
			fmt.Printf("ask the cataloguer: %s %q has %d candidates\n", m.Tag, m.Heading.Label, len(m.Candidates))
		}
	}
	return err
}

const authority = "=LDR  00000nz  a2200000n  4500\n"

var authorities = []string{
	authority + "=001  1\n=150  \\\\$aCookery",
	authority + "=001  2\n=100  1\\$aHolm, Aino\n=678  \\\\$aA potter.",
	authority + "=001  3\n=100  1\\$aHolm, Aino\n=678  \\\\$aA cook.",
	authority + "=001  4\n=150  \\\\$aBoats\n=450  \\\\$aWatercraft",
	authority + "=001  1\n=150  \\\\$aCooking", // the first, saved again with a new heading
}

const book = `=LDR  00000nam a2200000 i 4500
=001  b1
=100  1\$aHolm, Aino$93
=245  10$aThe galley.
=650  \4$aCookery$91
=650  \4$aWatercraft
=700  1\$aHolm, Aino
`

func main() {
	ctx, c := context.Background(), newCatalogue()
	for _, data := range authorities {
		if _, err := c.save(ctx, data); err != nil {
			log.Fatal(err)
		}
	}
	stored, err := c.save(ctx, book)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%s", stored)
}
