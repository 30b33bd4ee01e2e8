package reconcile

import (
	"bufio"
	"cmp"
	"encoding/csv"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/marclod/marclod/internal/text/stablehash"
	"github.com/marclod/marclod/lod"
)

// keyVersion begins the key of each row. It changes if the way keys are made does.
const keyVersion = "mk1"

// Review collects the headings that need a cataloguer, for a spreadsheet that
// [Decisions] reads back. The zero value is ready. It is not safe for concurrent
// use: give its Add to marclod.Options.OnMatch, which is called in input order.
type Review struct {
	byKey    map[string]*reviewed
	headings []*reviewed
}

type reviewed struct {
	lod.Match
	key   string
	count int
}

// Add notes a heading, if it was left with candidates.
func (r *Review) Add(m lod.Match) {
	if m.Outcome != lod.ForReview && m.Outcome != lod.Unanswered || len(m.Candidates) == 0 {
		return
	}
	key := headingKey(m.Heading)
	h := r.byKey[key]
	if h == nil {
		if r.byKey == nil {
			r.byKey = map[string]*reviewed{}
		}
		h = &reviewed{key: key, Match: lod.Match{Position: m.Position, ID: strings.Clone(m.ID), Tag: strings.Clone(m.Tag)}}
		// Copies, or each would keep its whole record in memory.
		h.Heading = lod.Heading{Label: strings.Clone(m.Heading.Label), Type: m.Heading.Type, Vocabulary: strings.Clone(m.Heading.Vocabulary)}
		r.byKey[key], r.headings = h, append(r.headings, h)
	}
	h.count++
	for _, c := range m.Candidates {
		if !slices.ContainsFunc(h.Candidates, func(other lod.Candidate) bool { return other.URI == c.URI }) {
			h.Candidates = append(h.Candidates, c)
		}
	}
}

// Len returns the number of distinct headings.
func (r *Review) Len() int { return len(r.headings) }

// WriteCSV writes a row for each heading and candidate, the commonest headings
// first, in UTF-8 with a byte-order mark. Scores are from 0 to 100. A cell that
// a spreadsheet would take for a formula, number or date begins with an apostrophe.
func (r *Review) WriteCSV(w io.Writer) error {
	headings := slices.Clone(r.headings)
	slices.SortStableFunc(headings, func(a, b *reviewed) int { return cmp.Compare(b.count, a.count) })
	// Both writers keep an error until they are flushed.
	buffered := bufio.NewWriter(w)
	_, _ = buffered.WriteString("\uFEFF")
	out := csv.NewWriter(buffered)
	out.UseCRLF = true
	_ = out.Write([]string{"decision", "heading", "candidate", "score", "reason", "uri", "count", "tag", "type", "vocabulary", "record", "key"})
	for _, h := range headings {
		sortCandidates(h.Candidates)
		record := cmp.Or(h.ID, "record "+strconv.Itoa(h.Record))
		for _, c := range h.Candidates {
			_ = out.Write([]string{
				"", textCell(h.Heading.Label), textCell(c.Label), strconv.Itoa(int(math.Round(100 * min(max(c.Score, 0), 1)))), textCell(c.Reason),
				uriCell(c.URI), strconv.Itoa(h.count), h.Tag, textCell(string(h.Heading.Type)), textCell(h.Heading.Vocabulary),
				textCell(record), keyVersion + "-" + h.key + "-" + candidateKey(c.URI),
			})
		}
	}
	out.Flush()
	return cmp.Or(out.Error(), buffered.Flush())
}

// headingKey is the same for headings that differ only in punctuation.
func headingKey(h lod.Heading) string {
	hash := stablehash.New().Add(spelling(h.Label)).Add(string(h.Type)).Add(h.Vocabulary).Add(h.Language).Add(h.Own)
	if h.Number != "" {
		hash = hash.Add(h.Number) // a decision on one namesake must not reach another
	}
	return hex(hash, headingKeyLength)
}

func candidateKey(uri string) string { return hex(stablehash.New().Add(uri), candidateKeyLength) }

const headingKeyLength, candidateKeyLength = 16, 8

func hex(h stablehash.Hash, length int) string {
	digits := strings.Repeat("0", length) + strconv.FormatUint(uint64(h), 16)
	return digits[len(digits)-length:]
}
