package main

import (
	"context"
	"fmt"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/spf13/pflag"

	"github.com/marclod/marclod/internal/files/matchfiles"
	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/reconcile"
)

// These are package lod's, for a look-up and an enrichment that failed.
const (
	codeUnanswered  = "unanswered"
	codeNotEnriched = "not-enriched"
)

// matchFlags say where the URIs of headings are looked for.
type matchFlags struct {
	against, decisions, services       []string
	review, vocabulary, cache, contact string
	interval                           time.Duration
	authorityNumber                    rune

	candidates reconcile.Review
	mismatches vocabularyMismatches
	files      matchfiles.Set
	// lostAuthorities is set if a file to match against has records that could not be read.
	lostAuthorities bool
	// answers is the cache of the services, once it is open.
	answers *reconcile.Cache
}

func (m *matchFlags) register(flags *pflag.FlagSet) {
	flags.StringArrayVar(&m.against, "match-against", nil, "find the URIs of headings in `FILE`: an index, or authorities in MARC or RDF (repeatable)")
	flags.StringVar(&m.vocabulary, "vocabulary", "", "the source `CODE`, such as lcsh, of subject headings and authorities that state none")
	flags.Var(parsed(&m.authorityNumber, "CODE", parseNumberCode), "authority-number",
		"the subfield, such as 9, in which a heading has the 001 of its authority in the first --match-against")
	flags.StringVar(&m.review, "review", "", "list the doubtful, partial and near matches in `FILE`, as CSV for a spreadsheet")
	flags.StringArrayVar(&m.decisions, "decisions", nil, "apply the decisions made in a review `FILE` (repeatable)")
	flags.StringArrayVar(&m.services, "service", nil, "also ask the service `NAME|URL` on the web: loc, viaf, fast, wikidata, gnd, or a Reconciliation API (repeatable)")
	flags.StringVar(&m.cache, "cache", "", "keep the answers of services in `FILE` (default: marclod/lookups.db in your cache directory)")
	flags.StringVar(&m.contact, "contact", "", "an e-mail `ADDRESS` or URL at which services can reach you")
	flags.DurationVar(&m.interval, "service-interval", 0, "the `TIME` between requests to a service, such as 5s (default: the service's own limit)")
}

func parseNumberCode(text string) (rune, error) {
	code := []rune(strings.TrimPrefix(text, "$"))
	if len(code) != 1 {
		return 0, usagef("give one subfield code, such as 9, not %q", text)
	}
	if err := (lod.EnrichOptions{AuthorityNumber: code[0]}).Validate(); err != nil {
		return 0, usagef("%v", err)
	}
	return code[0], nil
}

func (m *matchFlags) wanted() bool { return len(m.against)+len(m.decisions)+len(m.services) > 0 }

func (m *matchFlags) validate() error {
	switch {
	case m.review != "" && !m.wanted():
		return usagef("--review needs something to match against: add --match-against or --service")
	case m.vocabulary != "" && !m.wanted():
		return usagef("--vocabulary is for --match-against and --service")
	case len(m.services) == 0 && (m.cache != "" || m.contact != "" || m.interval != 0):
		return usagef("--cache, --contact and --service-interval are for --service")
	case m.authorityNumber != 0 && len(m.against) == 0:
		return usagef("--authority-number needs the library's own authorities: add --match-against")
	case m.interval < 0:
		return usagef("--service-interval cannot be negative")
	case slices.Contains(m.against, "-") || slices.Contains(m.decisions, "-") || m.review == "-":
		return usagef("--match-against, --review and --decisions each need the name of a file")
	case strings.ContainsFunc(m.contact, func(r rune) bool { return r < ' ' || r > '~' }):
		return usagef("--contact must be an e-mail address or a URL, in ASCII")
	}
	return nil
}

func readDecisions(d *reconcile.Decisions, path string) error {
	f, err := os.Open(path)
	if err != nil {
		return err
	}
	defer f.Close()
	if err := d.Read(f); err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	return nil
}

// open returns the matcher that the flags ask for, or nil. Call close in any case.
func (m *matchFlags) open(ctx context.Context, j *job, uris *uriFlags) (lod.Matcher, error) {
	if !m.wanted() {
		return nil, nil
	}
	var decisions reconcile.Decisions
	for _, path := range m.decisions {
		if err := readDecisions(&decisions, path); err != nil {
			return nil, advised(err, "--decisions takes the file that --review wrote, with its decision column filled in.")
		}
	}
	matchers, err := m.openServices()
	if err != nil {
		return nil, err
	}
	if len(m.against) > 0 {
		local, err := m.openFiles(ctx, j, uris)
		if err != nil {
			return nil, err
		}
		matchers = slices.Insert(matchers, 0, local)
	}
	matcher := reconcile.Chain(matchers...)
	if len(m.decisions) > 0 {
		j.notes = append(j.notes, count(decisions.Len(), "decision")+" read.")
		matcher = decisions.Apply(matcher)
	}
	return matcher, nil
}

func (m *matchFlags) openFiles(ctx context.Context, j *job, uris *uriFlags) (lod.Matcher, error) {
	m.files.Resolver = uris.Resolver
	for _, path := range m.against {
		skipped, err := m.files.Add(ctx, path)
		if err != nil {
			return nil, err
		}
		if skipped.Count == 0 {
			continue
		}
		if j.opts.Strict {
			return nil, explainFailure(fmt.Errorf("--match-against: %w", skipped.First), nil)
		}
		m.lostAuthorities = true
		note := fmt.Sprintf("%s of %s could not be read, so matches may be missing; 'marclod index' lists them.",
			count(skipped.Count, "record"), path)
		j.notes = append(j.notes, note, fmt.Sprintf("  The first: %v", skipped.First))
	}
	return m.files.Matcher(reconcile.Options{Near: m.review != "", Vocabulary: m.vocabulary}), nil
}

func (m *matchFlags) openServices() ([]lod.Matcher, error) {
	if len(m.services) == 0 {
		return nil, nil
	}
	opts := reconcile.ServiceOptions{Client: &http.Client{}, Interval: m.interval, Contact: m.contact}
	if m.vocabulary != "" {
		opts.Vocabularies = []string{strings.ToLower(m.vocabulary)}
	}
	for _, name := range m.services {
		// A mistyped name is found before a cache is made.
		if _, err := reconcile.NewService(name, opts); err != nil {
			return nil, usagef("--service: %v", err)
		}
	}
	var err error
	if opts.Cache, err = m.openCache(); err != nil {
		return nil, err
	}
	m.answers = opts.Cache
	var services []lod.Matcher
	for _, name := range m.services {
		service, err := reconcile.NewService(name, opts)
		if err != nil {
			return nil, err
		}
		services = append(services, service)
	}
	return services, nil
}

func (m *matchFlags) openCache() (*reconcile.Cache, error) {
	if m.cache != "" {
		return reconcile.OpenCache(m.cache)
	}
	path, err := defaultCachePath()
	if err == nil {
		err = os.MkdirAll(filepath.Dir(path), 0o700)
	}
	if err != nil {
		return nil, fmt.Errorf("there is no place for the answers of services (%w): name a file with --cache", err)
	}
	return reconcile.OpenCache(path)
}

func defaultCachePath() (string, error) {
	dir, err := os.UserCacheDir()
	return filepath.Join(dir, "marclod", "lookups.db"), err
}

// close ignores errors: the output is whole, or the run has failed already.
func (m *matchFlags) close() {
	_ = m.files.Close()
	if m.answers != nil {
		_ = m.answers.Close()
	}
}

// note keeps of a heading what the review file and the summary need.
func (m *matchFlags) note(match lod.Match) {
	if m.review != "" {
		m.candidates.Add(match)
	}
	m.mismatches.add(match, m.vocabulary)
}

// fellShort reports whether the run may lack links that it should have found. It
// goes by the problems, since a look-up can fail for a heading that has a URI too.
func (m *matchFlags) fellShort(problems *problemTally) bool {
	isFailure := func(g problemGroup) bool { return g.Code == codeUnanswered || g.Code == codeNotEnriched }
	return m.lostAuthorities || slices.ContainsFunc(problems.groups, isFailure)
}

// summarize says what became of the headings.
func (m *matchFlags) summarize(w io.Writer, headings map[lod.MatchOutcome]int) {
	if !m.wanted() {
		return
	}
	total := 0
	var parts []string
	for _, outcome := range []lod.MatchOutcome{lod.Matched, lod.AlreadyLinked, lod.Withheld, lod.ForReview, lod.Unmatched, lod.Unanswered} {
		n := headings[outcome]
		if total += n; n > 0 || outcome != lod.AlreadyLinked && outcome != lod.Withheld {
			parts = append(parts, thousands(n)+" "+string(outcome))
		}
	}
	fmt.Fprintf(w, "%s: %s\n", count(total, "heading"), strings.Join(parts, ", "))
	if m.files.RefusedLocalNumbers() {
		fmt.Fprintln(w, "Authorities are not linked to a file that has only local numbers: run 'marclod index --base IRI' on it first.")
	}
	m.mismatches.print(w)
	switch {
	case m.review != "":
		fmt.Fprintf(w, "%s to review in %s.\n", count(m.candidates.Len(), "distinct heading"), m.review)
	case headings[lod.ForReview] > 0:
		fmt.Fprintln(w, "Add --review FILE.csv to list the candidates.")
	}
}
