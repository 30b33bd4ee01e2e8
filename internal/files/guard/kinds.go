package guard

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/files/rdfinput"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/marc"
)

// Kind is something that a run writes. A file may be replaced only by its own kind.
type Kind struct {
	// name completes "the file holds ...".
	name string
	// matches reports whether a run could have written the content.
	matches func(*content) bool
	// explain, if set, completes "the file ..." for content that does not match. It may return "".
	explain func(*content) string
}

// The kinds of output.
var (
	MARC     = &Kind{name: "MARC records", matches: isWrittenMARC, explain: explainMARC}
	RDF      = &Kind{name: "RDF", matches: isRDF}
	Report   = &Kind{name: "a report of problems", matches: isReport}
	Findings = &Kind{name: "the findings of check", matches: isFindings}
	Rejects  = &Kind{name: "rejected records", matches: isRejects, explain: explainRejects}
	Review   = &Kind{name: "a review file", matches: isUntouchedReview, explain: explainReview}
	Skosmos  = &Kind{name: "one vocabulary's entry for Skosmos", matches: isSkosmosEntry}
	Index    = &Kind{name: "an index", matches: isIndex}
	Cache    = &Kind{name: "a cache of look-ups", matches: isCache}
)

// describable are the kinds by which a refused file is described, the narrower first.
var describable = []*Kind{Index, Cache, Report, Findings, Review, Skosmos, RDF}

func (k *Kind) admits(c *content) bool { return !c.isArchive && k.matches(c) }

// objection completes "the file ..." for content that is not of the kind.
func (k *Kind) objection(c *content) string {
	if c.isArchive {
		return "is an archive or an office document, not " + k.name
	}
	if k.explain != nil {
		if why := k.explain(c); why != "" {
			return why
		}
	}
	for _, other := range describable {
		if other.matches(c) {
			return "holds " + other.name + ", not " + k.name
		}
	}
	if marcFormat(c) != 0 {
		return "holds MARC records, not " + k.name
	}
	return "holds something other than " + k.name
}

// marcFormat is 0 for what is not MARC.
func marcFormat(c *content) marc.Format {
	if _, isRDF := rdf.DetectFormat(c.head); isRDF || isDatabase(c) {
		return 0
	}
	reader := marc.NewReader(bytes.NewReader(c.head))
	// Any XML passes for MARCXML until a record is looked for.
	if _, err := reader.ReadRaw(); err != nil && !errors.Is(err, io.EOF) || isBlank(c.head) {
		return 0
	}
	return reader.Format
}

// vendorLayout tells a library system's own export from the plain format that it is read as.
var vendorLayout = regexp.MustCompile(strings.Join([]string{
	`"(varFields|record)"\s*:\s*\[`,
	`(<|\\u003[cC])\\?/(\w+:)?leader(>|\\u003[eE]).*\\"|"\d{5}[a-z ].{18}\d{12}|\\"leader\\"`,
	`<(\w+:)?(oai_marc|[cd]\d{3})[\s>]`,
	`^\d{5}000000\d{6}0004500`,
}, "|"))

func isWrittenMARC(c *content) bool { return marcFormat(c).Writable() && !vendorLayout.Match(c.head) }

func explainMARC(c *content) string {
	if marcFormat(c) != 0 && vendorLayout.Match(c.head) {
		return "holds MARC records as a library system exports them, which marclod does not write"
	}
	if format := marcFormat(c); format != 0 {
		return "holds MARC records in a form that marclod does not write (" + format.String() + ")"
	}
	return ""
}

// otherRDF is how RDF/JSON and the pictures begin, which no reader detects.
var otherRDF = regexp.MustCompile(`^(` + strings.Join([]string{
	`\{\s*\}\s*$`,
	`\{\s*"[^"]+:[^"]*":\s*\{\s*"[^"]+:[^"]*":\s*\[\s*\{\s*"type"`,
	`digraph \{\s*graph \[rankdir=`,
	`<svg xmlns="http://www.w3.org/2000/svg" class="drawing"`,
}, "|") + `)`)

func isRDF(c *content) bool {
	_, isRead := rdfinput.Format("", c.head)
	return isRead || otherRDF.Match(c.head)
}

func isReport(c *content) bool {
	line, _, _ := bytes.Cut(c.head, []byte("\n"))
	return hasKeys(line, "offset", "code", "message", "outcome")
}

func hasKeys(object []byte, keys ...string) bool {
	var members map[string]json.RawMessage
	if json.Unmarshal(object, &members) != nil {
		return false
	}
	return !slices.ContainsFunc(keys, func(key string) bool { return members[key] == nil })
}

// findingsOpening is how check begins its text, and its JSON.
var findingsOpening = regexp.MustCompile(`^(` + strings.Join([]string{
	`[\d,]+ records?(, [\d,]+ \w+)*\r?\n\r?\n(\S[^:\n]*: [\d,]+ records?|No problems\.|[\d,]+ problems?)\r?\n`,
	`\{\s*"records":\s*\d+,\s*"repaired":`,
}, "|") + `)`)

func isFindings(c *content) bool { return findingsOpening.Match(c.head) }

// isSkosmosEntry is false of Skosmos's own config.ttl, which has settings or other vocabularies too.
func isSkosmosEntry(c *content) bool {
	const skosmos = "http://purl.org/net/skosmos#"
	reader := rdf.NewReader(bytes.NewReader(c.head), rdf.Turtle)
	reader.Base = "file:///"
	vocabularies := 0
	for t, err := range reader.All() {
		switch {
		case err != nil, t.Object.Value() == skosmos+"Configuration":
			return false
		case t.Object.Value() == skosmos+"Vocabulary":
			vocabularies++
		}
	}
	return vocabularies == 1
}
