package marclod

import (
	"io"
	"os"

	"github.com/marclod/marclod/internal/files/inputs"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
	"github.com/marclod/marclod/marc/charset"
)

// Options configures a run. The zero value works, and each function ignores
// the fields that do not concern it. Callbacks are called in input order, on
// the caller's goroutine.
type Options struct {
	// Converter is the model that [Convert] writes. The default is BIBFRAME for
	// bibliographic records, and SKOS for authority and classification records.
	Converter lod.Converter
	// Format is the RDF syntax that [Convert] writes; the default is Turtle.
	Format rdf.Format
	// Graph is the IRI of one named graph for all triples. Without it, N-Quads
	// has a graph for each record.
	Graph string

	// Enricher is what [Enrich] applies; nil means one with the default options.
	// [Convert] and [Check] apply it first, if it is set.
	Enricher *lod.Enricher
	// MARCFormat is what [Enrich] and [Copy] write; the default is the format
	// of the input, or MRK if that one cannot be written.
	MARCFormat marc.Format

	// ToMARC21 makes [Enrich] and [Copy] convert UNIMARC bibliographic records to
	// MARC 21. Other UNIMARC records, and INTERMARC, are omitted.
	ToMARC21 bool

	// Resolver has the base and the profile for the default Converter and Enricher,
	// for [Check] and for ToMARC21. A Converter or Enricher that you give has its own.
	Resolver lod.Resolver

	// From, Flavor and Charset override what would be detected in the input.
	From    marc.Format
	Flavor  marc.Flavor
	Charset charset.Charset

	// Jobs is the number of workers; the default is one for each CPU. A number over 256
	// counts as 256. The output does not depend on it.
	Jobs int
	// Strict ends the run at the first problem, which is then the error. A
	// record that is omitted on purpose does not end it.
	Strict bool
	// Rejects, if set, is given the bytes of each skipped record, as the input has them.
	Rejects io.Writer
	// OnProblem hears of every problem.
	OnProblem func(marc.Problem)
	// OnMatch hears what came of each heading, if the Enricher has a matcher.
	OnMatch func(lod.Match)
	// OnTriples is given the triples of each record that [Convert] writes, and then
	// those that the model adds at the end. It must not keep or change the slice, which
	// is never empty. An error ends the run. For the triples alone, write to io.Discard.
	OnTriples func([]rdf.Triple) error
	// OnProgress is given the counts so far, every few dozen records.
	OnProgress func(Stats)
}

// Stats counts what a run did.
type Stats struct {
	// Records were found in the input. Each is also one of Written, Omitted and Skipped.
	Records int
	// Written records came through; Repaired is how many of them needed a repair.
	Written, Repaired int
	// Omitted records were left out on purpose, by the model or the profile.
	Omitted int
	// Skipped records could not be read, converted or written. When a write fails,
	// they include all the records that were in it.
	Skipped int
	// Problems is the number of problems reported.
	Problems int
	// Triples is the number that [Convert] wrote.
	Triples int
	// Added is the number of URIs that the enricher added.
	Added int
	// Headings counts, by outcome, those that the enricher put to its matcher.
	Headings map[lod.MatchOutcome]int
	// Unconverted counts, by tag, the fields that no rule of the model converted.
	Unconverted map[string]int
}

func (s *Stats) add(other *Stats, unconverted []string) {
	if s.Unconverted == nil && len(unconverted) > 0 {
		s.Unconverted = map[string]int{}
	}
	for _, tag := range unconverted {
		s.Unconverted[tag]++
	}
	s.Records += other.Records
	s.Written += other.Written
	s.Repaired += other.Repaired
	s.Omitted += other.Omitted
	s.Skipped += other.Skipped
	s.Triples += other.Triples
	s.Added += other.Added
}

// unwrite counts as skipped what turned out not to reach the output.
func (s *Stats) unwrite() {
	s.Skipped += s.Written
	s.Written, s.Repaired, s.Triples, s.Added = 0, 0, 0, 0
}

// Files returns an input that stands for the files at the paths, in order. The
// functions of this package open each in turn, detect its format afresh, and
// name it in problems. The path "-" is standard input. Like any other input, a
// file may be compressed (gzip, bzip2, zstd) or an archive (zip, tar).
func Files(paths ...string) io.Reader { return inputs.New(os.Stdin, paths...) }
