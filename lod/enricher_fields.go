package lod

import (
	"slices"
	"strconv"
	"strings"

	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/uri"
)

// addOwnURI records an authority's URI in 024, or in UNIMARC's 003.
func (e *enrichment) addOwnURI() {
	if e.kind != marc.Authority {
		return
	}
	own, ok := e.resolver.minter().Own(e.local.source)
	if !ok {
		return
	}
	if e.unimarc {
		if e.rec.Field("003") == nil {
			e.insertField(marc.Field{Tag: "003", Value: own})
			e.Added = append(e.Added, Addition{Tag: "003", URI: own})
		}
		return
	}
	for f := range e.rec.All("024") {
		if slices.ContainsFunc(f.Subfields, func(s marc.Subfield) bool { return s.Value == own || uriKey(s.Value) == uriKey(own) }) {
			return
		}
	}
	e.insert(marc.NewField("024", "7#", "a", own, "2", "uri"), 'a')
}

func (e *enrichment) add758() {
	if !e.opts.Add758 || e.unimarc || e.kind != marc.Bibliographic {
		return
	}
	var things []string
	for f := range e.rec.All("035") {
		u, _ := uri.FromControlNumber(f.Get('a')) // most numbers in 035 are local
		if id, ok := uri.Parse(u); ok && id.Scheme == uri.WorldCat {
			things = append(things, u)
		}
	}
	for _, thing := range things {
		if slices.ContainsFunc(ResourceIdentifiers(e.rec), ResourceIdentifier{Thing: thing}.matches) {
			continue
		}
		f := marc.NewField("758", "##")
		e.insert(marc.NewField("758", "##", "4", e.opts.Ontology.FieldProperty(e.rec, &f).Value(), "1", thing), '1')
	}
}

// insert adds a new field, whose subfield with the code holds the URI.
func (e *enrichment) insert(f marc.Field, code rune) {
	e.Added = append(e.Added, Addition{f.Tag, code, f.Get(code)})
	e.markProvenance(&f)
	e.insertField(f)
}

// markProvenance puts $8 where MARC 21 wants it: first, or after $6.
func (e *enrichment) markProvenance(f *marc.Field) {
	if e.opts.Provenance == nil || e.unimarc {
		return
	}
	if e.fieldLink == "" {
		e.fieldLink = strconv.Itoa(lastFieldLink(e.rec)+1) + `\p`
	}
	at := 0
	for at < len(f.Subfields) && (f.Subfields[at].Code == '6' || f.Subfields[at].Code == '8') {
		at++
	}
	f.Subfields = slices.Insert(f.Subfields, at, marc.Subfield{Code: '8', Value: e.fieldLink})
}

func lastFieldLink(rec *marc.Record) int {
	last := 0
	for f := range rec.All() {
		for link := range f.All('8') {
			digits := link[:len(link)-len(strings.TrimLeft(link, "0123456789"))]
			// Some systems keep long holdings numbers in $8; those are not field links.
			if n, err := strconv.Atoi(digits); err == nil && n < 10000 {
				last = max(last, n)
			}
		}
	}
	return last
}

func (e *enrichment) add883() {
	if e.fieldLink == "" {
		return
	}
	var date string
	if d := e.opts.Provenance.Date; !d.IsZero() {
		date = d.Format("20060102")
	}
	// Indicator 1: the linked fields are partly machine-generated.
	e.insertField(marc.NewField("883", "1#", "8", e.fieldLink, "a", "marclod", "d", date, "q", e.opts.Provenance.Agency))
}
