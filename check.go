package marclod

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/skos"
	"github.com/marclod/marclod/uri"
)

const codeUndefinedSubfield = "undefined-subfield"

// Findings is what [Check] found.
type Findings struct {
	Stats
	// Kinds counts the records by flavour and kind: "MARC 21 bibliographic".
	Kinds map[string]int
	// Coverage is sorted by kind of record, then by tag.
	Coverage []Coverage
}

// Coverage tells how many of the headings with one tag are linked.
type Coverage struct {
	// Kind is a key of [Findings.Kinds].
	Kind string `json:"kind"`
	Tag  string `json:"tag"`
	// Headings is the number of fields.
	Headings int `json:"headings"`
	// WithURI is how many of them hold a URI.
	WithURI int `json:"withURI"`
	// WithNumber is how many others hold a control number that gives a URI.
	WithNumber int `json:"withNumber"`
	// Sources counts the fields of both sorts by scheme, or by host where the scheme is unknown.
	Sources map[string]int `json:"sources"`
}

// Check reads MARC records from in, reports their problems, and counts their
// links. It also reports the problems that Options.Converter meets; by default
// that is SKOS, which checks the integrity of a vocabulary. Errors are as for [Convert].
func Check(ctx context.Context, in io.Reader, opts Options) (Findings, error) {
	c := &checking{kinds: map[string]int{}, coverage: map[[2]string]*Coverage{}}
	c.pipeline = pipeline{source: newSource(in, &opts), opts: &opts, newSink: func() sink { return &checkSink{checking: c} }}
	if opts.Converter == nil {
		opts.Converter = skos.NewConverter(opts.defaultModels().SKOS)
	}
	c.model = lod.Complete(opts.Converter)
	err := c.run(ctx)
	if err == nil {
		err = c.model.Finish(ctx, func(out *lod.Output) error { return c.reportLate(out.Problems) })
	}
	findings := Findings{Stats: c.stats, Kinds: c.kinds}
	for _, key := range slices.SortedFunc(maps.Keys(c.coverage), func(a, b [2]string) int { return slices.Compare(a[:], b[:]) }) {
		findings.Coverage = append(findings.Coverage, *c.coverage[key])
	}
	return findings, err
}

// checking is the state of one call of Check.
type checking struct {
	pipeline
	model    lod.Completion
	kinds    map[string]int
	coverage map[[2]string]*Coverage
}

type checkSink struct {
	*checking
	out      lod.Output
	records  []string // the kind of each
	headings []heading
}

type heading struct {
	kind, tag string
	hasURI    bool
	sources   []string
}

func (s *checkSink) add(ctx context.Context, b *batch, rec *marc.Record) error {
	added, err := b.enrich(ctx, s.opts.Enricher, rec)
	if err != nil {
		return err
	}
	b.stats.Added += added
	kind := rec.Flavor.String() + " " + rec.Kind().String()
	s.records = append(s.records, kind)
	if rec.Flavor == marc.INTERMARC {
		return nil
	}
	s.out.Reset()
	var iri string
	if commit, err := s.model.Convert(&s.out, rec); err == nil { // what the model leaves out is no fault
		b.commitLater(commit)
		iri = cmp.Or(s.out.RecordIRI, s.out.Subject.Value())
	} else if rec.Kind() == marc.Bibliographic {
		iri = s.opts.Resolver.Record(rec).Value()
	}
	b.reportAll(s.out.Problems)
	read := s.opts.Resolver.Profile.Retag(rec)
	for i := range read.Fields {
		f, tag := &read.Fields[i], rec.Fields[i].Tag
		report := func(p marc.Problem) {
			p.Tag = tag
			b.report(p)
		}
		reportUndefined(report, read, f)
		t := s.opts.Resolver.Targets(read, f, report)
		if iris := slices.Concat(t.Authorities, t.Things); len(iris) > 0 || isHeading(read, f) {
			s.headings = append(s.headings, heading{kind, tag, len(iris) > 0 && s.holdsURI(f), sourcesOf(iris)})
		}
	}
	b.identify(iri)
	return nil
}

func (s *checkSink) holdsURI(f *marc.Field) bool {
	return slices.ContainsFunc(f.Subfields, func(sub marc.Subfield) bool {
		return sub.Code != '4' && sub.Code != 'u' && !s.opts.Resolver.IRI(f.Tag, sub.Value, nil).IsZero()
	})
}

// isHeading picks the fields that a cataloguer would want linked.
func isHeading(rec *marc.Record, f *marc.Field) bool {
	if rec.IsUNIMARC() {
		return f.Is("5XX", "6XX", "7XX") && lod.Defined(rec, f, '3')
	}
	return (f.Is("1XX", "240", "33X", "6XX", "7XX", "80X", "81X", "830") || f.Is("37X", "5XX") && rec.Kind() == marc.Authority) &&
		f.Tag != "653" && lod.Defined(rec, f, '0')
}

func reportUndefined(report func(marc.Problem), rec *marc.Record, f *marc.Field) {
	// Local fields may hold what they like, and 886 holds another format's subfields.
	if !rec.IsMARC21() || !f.Is("XXX") || f.Is("9XX", "X9X", "XX9", "886") {
		return
	}
	for _, code := range "014" {
		if f.Has(code) && !lod.Defined(rec, f, code) {
			report(marc.Problem{
				Tag: f.Tag, Code: codeUndefinedSubfield,
				Message: fmt.Sprintf("MARC 21 does not define $%c for this field of a %s record", code, rec.Kind()),
			})
		}
	}
}

func sourcesOf(iris []rdf.Term) []string {
	var sources []string
	for _, iri := range iris {
		id, _ := uri.Parse(iri.Value())
		scheme, rest, _ := strings.Cut(iri.Value(), ":")
		host, _, _ := strings.Cut(strings.TrimPrefix(rest, "//"), "/")
		if !strings.HasPrefix(rest, "//") {
			host = scheme
		}
		sources = append(sources, cmp.Or(string(id.Scheme), host))
	}
	slices.Sort(sources)
	return slices.Compact(sources)
}

func (s *checkSink) flush() error {
	for _, kind := range s.records {
		s.kinds[kind]++
	}
	for _, h := range s.headings {
		c := s.coverage[[2]string{h.kind, h.tag}]
		if c == nil {
			c = &Coverage{Kind: h.kind, Tag: h.tag, Sources: map[string]int{}}
			s.coverage[[2]string{h.kind, h.tag}] = c
		}
		c.Headings++
		if h.hasURI {
			c.WithURI++
		} else if len(h.sources) > 0 {
			c.WithNumber++
		}
		for _, source := range h.sources {
			c.Sources[source]++
		}
	}
	s.records, s.headings = s.records[:0], s.headings[:0]
	return nil
}
