package main

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"github.com/marclod/marclod"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/rda"
)

// modelFlags choose and configure a converter.
type modelFlags struct {
	uriFlags
	enriching         enrichFlags
	to                string
	enrich, perRecord bool
	statements        []string

	// opts has each model's own flags. Those that several share are filled in last.
	opts marclod.ModelOptions

	flags *pflag.FlagSet
	// onlyFor names, for a flag, the models that it means something to.
	onlyFor map[string][]string
}

const modelsHelp = `Models (--to):
  auto       bibframe for bibliographic records, skos for authority and classification records
  bibframe   works, instances and items, by the Library of Congress's specification 2.10
  rda        works, expressions, manifestations, items and agents, in the RDA Registry's elements
  skos       concepts with labels, hierarchy and mappings, completed across the whole input
  dc         Dublin Core and BIBO, in the style of the British Library
  frbr       works and expressions, grouped across records
  schema     Schema.org, for catalogue pages
  links      one triple for each URI in $0 or $1, with the predicate from $4, $e or the tag`

func (m *modelFlags) register(flags *pflag.FlagSet) {
	m.flags, m.onlyFor = flags, map[string][]string{}
	flags.StringVar(&m.to, "to", "auto", "the `MODEL` that describes MARC records")
	m.registerMinting(flags)
	m.registerReading(flags)
	flags.BoolVar(&m.enrich, "enrich", false, "add URIs first, as 'marclod enrich' does")
	m.registerOntology(flags)
	m.enriching.register(flags)

	flags.StringSliceVar(&m.opts.BIBFRAME.Institutions, "institution", nil, "your MARC organisation `CODE`, for $5, items and 001 (repeatable; default: DLC)")
	m.restrict("institution", "bibframe")
	flags.BoolVar(&m.opts.RDA.Aliases, "aliases", false, "write readable names such as rdaw:authorAgent instead of rdaw:P10061")
	m.restrict("aliases", "rda")
	flags.BoolVar(&m.opts.RDA.Inverses, "inverses", false, "also write the inverse of each relationship")
	m.restrict("inverses", "rda")
	flags.StringVar(&m.opts.SKOS.Language, "lang", "", "the language `TAG` of records that state none")
	m.restrict("lang", "skos")
	flags.StringVar(&m.opts.SKOS.Title, "title", "", "the `NAME` of the concept scheme")
	m.restrict("title", "skos")
	flags.Var(parsed(&m.opts.SKOS.Scheme, "IRI", parseIRI), "scheme", "put all concepts in this concept scheme")
	m.restrict("scheme", "skos")
	flags.BoolVar(&m.opts.SKOS.XL, "skos-xl", false, "also write SKOS-XL labels")
	m.restrict("skos-xl", "skos")
	flags.StringArrayVar(&m.statements, "statements", nil, "merge the RDF in `FILE`, with RDA's aliases resolved and inverses added (repeatable)")
	m.restrict("statements", "dc")
	flags.StringVar(&m.opts.FRBR.CatalogueURL, "catalogue-url", "", "the `TEMPLATE` of a search of your catalogue, with {author} and {title}")
	m.restrict("catalogue-url", "frbr")
	flags.StringVar(&m.opts.FRBR.Creator, "creator", "", "the `NAME` or IRI of who made the output")
	m.restrict("creator", "frbr")
	flags.Var(parsed(&m.opts.Links.Direction, "WAY", lod.ParseDirection), "direction", "forward (default), reverse, or both to add inverse properties")
	m.restrict("direction", "links")
	m.registerPerRecord(flags)
	m.restrict("per-record", "skos", "frbr")
}

// restrict says in the help, and later checks, which models a flag is for.
func (m *modelFlags) restrict(name string, models ...string) {
	flag := m.flags.Lookup(name)
	flag.Usage = "for " + strings.Join(models, " and ") + ": " + flag.Usage
	m.onlyFor[name] = models
}

func (m *modelFlags) registerPerRecord(flags *pflag.FlagSet) {
	flags.BoolVar(&m.perRecord, "per-record", false, "take each record alone, with no completion across the input, so that memory stays flat")
}

// ignored lists the flags that were given but mean nothing to the chosen model.
func (m *modelFlags) ignored() []string {
	var notes []string
	for _, name := range slices.Sorted(maps.Keys(m.onlyFor)) {
		models := m.onlyFor[name]
		inAuto := m.to == "auto" && (models[0] == "bibframe" || models[0] == "skos")
		if m.flags.Changed(name) && !inAuto && !slices.Contains(models, m.to) {
			notes = append(notes, fmt.Sprintf("--%s has no effect here: it is for --to %s.", name, strings.Join(models, " or ")))
		}
	}
	for _, name := range [...]string{"ontology", "allow-undefined"} {
		if m.flags != nil && m.flags.Changed(name) && !m.enrich && (name != "ontology" || m.to != "links" && m.to != "rda") {
			notes = append(notes, "--"+name+" has no effect here: add --enrich.")
		}
	}
	return notes
}

func (m *modelFlags) apply(j *job) (err error) {
	if m.to = strings.ToLower(m.to); m.to == "rda" && m.ontology == nil {
		m.ontology = rda.Ontology()
	}
	if m.enrich = m.enrich || m.enriching.opts.Add758 || j.matching.wanted(); m.enrich {
		m.enriching.opts.Transient = true
		m.enriching.apply(j, &m.uriFlags)
	}
	if j.opts.Converter, err = m.converter(j); err != nil {
		return err
	}
	j.notes = append(j.notes, m.ignored()...)
	j.ifAllOmitted = "No record suits --to " + m.to + ". Leave it out, and each record's kind chooses the model."
	if m.to == "auto" || m.to == "links" {
		j.ifAllOmitted = "Every record was omitted. 'marclod check' counts them by kind; only --to links takes holdings."
	}
	return nil
}

func (m *modelFlags) converter(j *job) (converter lod.Converter, err error) {
	opts := m.opts
	opts.Resolver, opts.Links.Ontology = m.Resolver, m.ontology
	opts.SKOS.PerRecord, opts.FRBR.PerRecord = m.perRecord, m.perRecord
	if m.to == "dc" {
		if opts.DC.Statements, err = j.readStatements(m.statements); err != nil {
			return nil, err
		}
	}
	converter, err = marclod.NewConverter(m.to, opts)
	if !slices.Contains(marclod.Models(), m.to) {
		return nil, explainUnknownModel(usagef("--to: %w", err), m.to)
	}
	return converter, asUsage(err)
}

func explainUnknownModel(err error, name string) error {
	if _, notRDF := rdf.ParseFormat(name); notRDF == nil {
		return advised(err, "For the syntax, write --format "+name+".")
	}
	_, notFormat := marc.ParseFormat(name)
	if _, notFlavor := marc.ParseFlavor(name); notFormat == nil || notFlavor == nil {
		return advised(err, "'marclod enrich' and 'marclod cat' write MARC.")
	}
	return err
}
