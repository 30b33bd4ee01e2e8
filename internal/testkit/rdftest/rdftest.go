// Package rdftest reads RDF with outside parsers, so that tests can check that
// it loads and compare the graphs.
package rdftest

import (
	"bytes"
	"errors"
	"fmt"
	"os/exec"
	"strconv"
	"strings"
	"testing"

	"github.com/marclod/marclod/internal/testkit/testenv"
	"github.com/marclod/marclod/lod/rdf"
)

// triple holds three terms in N-Triples form.
type triple [3]string

// Parse returns the triples of a document as [Canonical] does. It fails the
// test if the parser (serdi, rapper or json-gold) has any complaint.
func Parse(tb testing.TB, format rdf.Format, data []byte) []string {
	tb.Helper()
	var triples []triple
	var err error
	switch format {
	case rdf.Turtle:
		triples, err = run(data, testenv.Program(tb, "serdi"), "-i", "turtle", "-o", "ntriples", "-")
	case rdf.NTriples:
		triples, err = run(data, testenv.Program(tb, "serdi"), "-i", "ntriples", "-o", "ntriples", "-")
	case rdf.NQuads:
		triples, err = run(data, testenv.Program(tb, "serdi"), "-i", "nquads", "-o", "nquads", "-")
	case rdf.RDFXML:
		triples, err = run(data, testenv.Program(tb, "rapper"), "-q", "-f", "noNet", "-i", "rdfxml", "-", "http://base.invalid/")
	case rdf.RDFJSON:
		triples, err = run(data, testenv.Program(tb, "rapper"), "-q", "-f", "noNet", "-i", "json", "-", "http://base.invalid/")
	case rdf.JSONLD:
		triples, err = readJSONLD(data)
	default:
		err = errors.New("no parser")
	}
	if err != nil {
		tb.Fatalf("parsing %s: %v\nthe document begins:\n%s", format, err, data[:min(len(data), 2000)])
	}
	return canonical(triples)
}

// Canonical returns triples as sorted lines of N-Triples, in the form of
// rdf.Triple.String, without repeats. Blank nodes are labelled by what is said
// of them, so that isomorphic graphs give equal lines.
func Canonical(triples []rdf.Triple) []string {
	terms := make([]triple, len(triples))
	for i, t := range triples {
		terms[i] = triple{t.Subject.String(), t.Predicate.String(), t.Object.String()}
	}
	return canonical(terms)
}

// run feeds data to a parser that prints N-Triples or N-Quads.
func run(data []byte, program string, args ...string) ([]triple, error) {
	var complaints bytes.Buffer
	cmd := exec.Command(program, args...)
	cmd.Stdin, cmd.Stderr = bytes.NewReader(data), &complaints
	out, err := cmd.Output()
	if len(data) == 0 && complaints.Len() == 0 {
		return nil, nil // serdi exits with 1 on an empty document
	}
	if err != nil || complaints.Len() > 0 {
		return nil, errors.Join(err, fmt.Errorf("%s: %.2000s", program, complaints.Bytes()))
	}
	var triples []triple
	for line := range strings.Lines(string(out)) {
		var t triple
		for i := range t {
			if t[i], line, err = cutTerm(line); err != nil {
				return nil, err
			}
		}
		triples = append(triples, t)
	}
	return triples, nil
}

// cutTerm returns the first term of a line, escaped our way, and the rest.
func cutTerm(line string) (term, rest string, err error) {
	if !strings.HasPrefix(line, `"`) {
		term, rest, _ = strings.Cut(line, " ")
		term, err = unescape(term)
		return term, rest, err
	}
	end := 1
	for ; end < len(line) && line[end] != '"'; end++ {
		if line[end] == '\\' {
			end++
		}
	}
	if end >= len(line) {
		return "", "", fmt.Errorf("unended literal: %s", line)
	}
	value, err := unescape(line[1:end])
	if err != nil {
		return "", "", err
	}
	suffix, rest, err := cutTerm(line[end+1:])
	return literal(value, suffix), rest, err
}

func unescape(s string) (string, error) {
	if !strings.Contains(s, `\`) {
		return s, nil
	}
	return strconv.Unquote(`"` + s + `"`)
}

var escaper = strings.NewReplacer(`"`, `\"`, `\`, `\\`, "\t", `\t`, "\n", `\n`, "\r", `\r`, "\x7f", `\u007F`)

// literal leaves the text as parsed: cleaning it would hide faults.
func literal(value, suffix string) string {
	if tag, ok := strings.CutPrefix(suffix, "@"); ok {
		// Some parsers put tags in lower case.
		if usual := rdf.LangLiteral("", tag).Language(); usual != "" {
			suffix = "@" + usual
		}
	}
	return `"` + escaper.Replace(value) + `"` + strings.TrimSuffix(suffix, "^^<http://www.w3.org/2001/XMLSchema#string>")
}
