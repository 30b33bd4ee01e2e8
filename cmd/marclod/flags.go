package main

import (
	"context"
	"strings"
	"time"

	"github.com/spf13/pflag"

	"github.com/marclod/marclod"
	"github.com/marclod/marclod/bibframe"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/marc/charset"
	"github.com/marclod/marclod/rda"
	"github.com/marclod/marclod/uri"
)

// parsedValue is a flag whose text a function checks and stores.
type parsedValue struct {
	kind, text string
	set        func(string) error
}

func (v *parsedValue) String() string { return v.text }
func (v *parsedValue) Type() string   { return v.kind }

func (v *parsedValue) Set(text string) error {
	v.text = text
	return v.set(text)
}

// parsed makes a flag value that parse turns into *dst; kind stands for it in the help.
func parsed[T any](dst *T, kind string, parse func(string) (T, error)) pflag.Value {
	return &parsedValue{kind: kind, set: func(text string) (err error) {
		*dst, err = parse(text)
		return err
	}}
}

// repeated is like parsed, for a flag that may be given several times.
func repeated[T any](dst *[]T, kind string, parse func(string) (T, error)) pflag.Value {
	return parsed(dst, kind, func(text string) ([]T, error) {
		v, err := parse(text)
		return append(*dst, v), err
	})
}

// runFlags are those of every command that reads records.
type runFlags struct {
	opts                    marclod.Options
	output, report, rejects string
	quiet                   bool
	// flags are all those of the command.
	flags *pflag.FlagSet
}

func (r *runFlags) register(flags *pflag.FlagSet) {
	flags.StringVarP(&r.output, "output", "o", "", "write to `FILE`, which appears only when whole; an ending of .gz compresses it")
	r.registerInput(flags)
}

func (r *runFlags) registerReading(flags *pflag.FlagSet) {
	r.flags = flags
	flags.StringVar(&r.report, "report", "", "write every problem to `FILE`, as JSON Lines")
	flags.BoolVar(&r.opts.Strict, "strict", false, "stop at the first problem")
	flags.BoolVarP(&r.quiet, "quiet", "q", false, "print no summary and no progress bar")
	flags.Var(parsed(&r.opts.From, "FORMAT", marc.ParseFormat), "from",
		"read this format instead of detecting it: mrc, xml, json, mrk, aleph, lines; each with its vendors' dialects")
	flags.Var(parsed(&r.opts.Flavor, "NAME", marc.ParseFlavor), "flavor", "take all records as marc21 or unimarc instead of detecting it")
	flags.Var(parsed(&r.opts.Charset, "NAME", charset.Parse), "encoding", "read this character set instead of detecting it: utf-8, marc-8, iso5426, windows-1251, gb18030, ...")
}

func (r *runFlags) registerInput(flags *pflag.FlagSet) {
	r.registerReading(flags)
	flags.StringVar(&r.rejects, "rejects", "", "keep the bytes of skipped records in `FILE`")
	flags.IntVarP(&r.opts.Jobs, "jobs", "j", 0, "use `N` workers (default: one for each CPU)")
}

// uriFlags say how URIs are minted and read.
type uriFlags struct {
	lod.Resolver
	ontology lod.Ontology
}

func (u *uriFlags) registerMinting(flags *pflag.FlagSet) {
	flags.Var(parsed(&u.Base, "IRI", parseBase), "base", "the stem of minted IRIs, such as https://lib.example/ (default: the profile's, else "+uri.DefaultBase+")")
	flags.Var(parsed(&u.Profile, "NAME|FILE", uri.LoadProfile), "profile",
		"a library's URI patterns: a name from 'marclod profiles', a file, or a template such as 'https://lib.example/{001}'")
}

func (u *uriFlags) registerReading(flags *pflag.FlagSet) {
	flags.BoolVar(&u.KeepURIs, "keep-uris", false, "leave URIs as they are written instead of making them canonical")
	flags.Var(repeated(&u.LinkSubfields, "TAG$CODE", lod.ParseLinkSubfield), "link-subfield", "read a local subfield as $1, such as '260$9' (repeatable)")
}

func (u *uriFlags) registerOntology(flags *pflag.FlagSet) {
	flags.Var(parsed(&u.ontology, "NAME", parseOntology), "ontology", "whose properties and terms to use: bibframe (default) or rda")
}

func parseBase(base string) (string, error) { return base, uri.Minter{Base: base}.Validate() }

func parseOntology(name string) (lod.Ontology, error) {
	switch strings.ToLower(name) {
	case "bibframe":
		return bibframe.Ontology(), nil
	case "rda":
		return rda.Ontology(), nil
	}
	return nil, usagef("use bibframe or rda, not %q", name)
}

// enrichFlags say what is added to records.
type enrichFlags struct {
	opts           lod.EnrichOptions
	withProvenance bool
	provenance     lod.Provenance
}

func (e *enrichFlags) register(flags *pflag.FlagSet) {
	flags.BoolVar(&e.opts.Add758, "add-758", false, "make a 758 of each WorldCat number in 035")
	flags.BoolVar(&e.opts.AllowUndefined, "allow-undefined", false, "also write subfields that the format does not define, such as 336 $4")
}

func (e *enrichFlags) registerProvenance(flags *pflag.FlagSet) {
	flags.BoolVar(&e.withProvenance, "provenance", false, "add an 883 that marks the changed fields")
	flags.StringVar(&e.provenance.Agency, "agency", "", "the organisation `CODE` for the 883; implies --provenance")
	flags.Var(parsed(&e.provenance.Date, "YYYY-MM-DD", parseDate), "date", "the date for the 883, or 'today'; implies --provenance")
}

func parseDate(text string) (time.Time, error) {
	if text == "today" {
		return time.Now(), nil
	}
	date, err := time.Parse(time.DateOnly, text)
	if err != nil {
		return date, usagef("write 2025-03-31 or 'today', not %q", text)
	}
	return date, nil
}

// apply gives the job its enricher, once the files to match against are open.
func (e *enrichFlags) apply(j *job, u *uriFlags) {
	j.prepare = func(ctx context.Context) error {
		matcher, err := j.matching.open(ctx, j, u)
		e.opts.AuthorityNumber = j.matching.authorityNumber
		j.opts.Enricher = e.enricher(u, matcher)
		return err
	}
}

func (e *enrichFlags) enricher(u *uriFlags, matcher lod.Matcher) *lod.Enricher {
	opts := e.opts
	opts.Matcher = matcher
	opts.Base, opts.Profile, opts.Ontology = u.Base, u.Profile, u.ontology
	if e.withProvenance || e.provenance != (lod.Provenance{}) {
		opts.Provenance = &e.provenance
	}
	return lod.NewEnricher(opts)
}
