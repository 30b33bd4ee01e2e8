package reconcile

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/url"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/marclod/marclod/lod"
	"github.com/marclod/marclod/lod/rdf"
	"github.com/marclod/marclod/uri"
)

// Decisions holds what a cataloguer accepted and rejected in the files that
// [Review] wrote. The zero value has none.
type Decisions struct {
	accepted map[string]acceptance
	// rejected is by the key of the heading and that of the candidate.
	rejected map[string]bool
	files    int
}

type acceptance struct {
	uri        string
	file, line int
}

// Len returns the number of acceptances and rejections.
func (d *Decisions) Len() int { return len(d.accepted) + len(d.rejected) }

// Read adds the decisions of one file. It needs the columns "decision", "key" and
// "uri", in any place, under any title rows, separated by commas, semicolons or
// tabs, in any encoding. A decision is a word for yes or no, or the right URI.
// An error names the line of an unknown word, or of a second acceptance for a heading.
func (d *Decisions) Read(r io.Reader) error {
	s, err := openSheet(r)
	if err != nil {
		return err
	}
	if d.files++; d.accepted == nil {
		d.accepted, d.rejected = map[string]acceptance{}, map[string]bool{}
	}
	for {
		row, err := s.rows.Read()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		line, _ := s.rows.FieldPos(0)
		line += s.linesAbove
		if err := d.readRow(s, row, line); err != nil {
			return fmt.Errorf("line %d: %w", line, err)
		}
	}
}

func (d *Decisions) readRow(s *sheet, row []string, line int) error {
	word, key, cell := cellAt(row, s.decision), strings.ToLower(cellAt(row, s.key)), cellAt(row, s.uri)
	keys := strings.Count(strings.ToLower(strings.Join(row, " ")), keyVersion+"-")
	parts := strings.Split(key, "-")
	switch {
	case keys > 1:
		return errors.New("several rows have run together: look for a stray quotation mark")
	case len(parts) == 3 && parts[0] != keyVersion && strings.HasPrefix(key, "mk"):
		return fmt.Errorf("the key %q is from another version of marclod", key)
	case len(parts) == 3 && isHex(parts[1], headingKeyLength) && isHex(parts[2], candidateKeyLength):
	case keys == 1 && !strings.HasPrefix(key, keyVersion):
		return errors.New(`the key is not in the column "key": the row has more or fewer cells than the header`)
	case word == "" || key == "key":
		return nil // an empty row, a note, or the header again
	default:
		if _, known := readWord(word); key == "" && !known && typedURI(word) == "" {
			return nil // a note or a total below the table
		}
		return fmt.Errorf("the decision %q has no valid key (%q): copy the key from the review file", word, key)
	}
	heading, candidate := parts[1], parts[2]
	offered := offeredURI(cell, candidate)
	if u := typedURI(word); u != "" {
		return d.accept(heading, u, line)
	}
	yes, known := readWord(word)
	switch {
	case word == "" && offered == "" && typedURI(cell) != "":
		return errors.New("the URI was changed, but there is no decision: write yes to accept it")
	case word == "":
	case !known:
		return fmt.Errorf("the decision %q is not understood: write yes, no or a URI, or leave it empty", word)
	case !yes:
		if d.rejected[heading+candidate] = true; d.accepted[heading].uri != "" && candidateKey(d.accepted[heading].uri) == candidate {
			return errors.New("this candidate is rejected here, and accepted on " + d.where(d.accepted[heading]))
		}
	case offered != "":
		return d.accept(heading, offered, line)
	case typedURI(cell) != "":
		return d.accept(heading, typedURI(cell), line)
	default:
		return fmt.Errorf(`the row is accepted, but the column "uri" has no URI (%q)`, cell)
	}
	return nil
}

func (d *Decisions) accept(heading, u string, line int) error {
	if earlier, ok := d.accepted[heading]; ok && earlier.uri != u {
		return fmt.Errorf("a second URI is accepted for the heading of %s: keep %s or %s", d.where(earlier), earlier.uri, u)
	}
	if d.rejected[heading+candidateKey(u)] {
		return fmt.Errorf("%s is accepted here, and was rejected for the same heading before", u)
	}
	d.accepted[heading] = acceptance{u, d.files, line}
	return nil
}

func (d *Decisions) where(a acceptance) string {
	if a.file != d.files {
		return fmt.Sprintf("line %d of an earlier file", a.line)
	}
	return fmt.Sprintf("line %d", a.line)
}

func isHex(s string, length int) bool {
	return len(s) == length && strings.Trim(s, "0123456789abcdef") == ""
}

// offeredURI returns the URI that the row was written with, if the cell still has it.
func offeredURI(cell, key string) string {
	unescaped, _ := url.PathUnescape(cell) // it is "" if the cell was not escaped
	for _, u := range []string{cell, unescaped, strings.ToLower(cell)} {
		if u != "" && candidateKey(u) == key {
			return u
		}
	}
	return ""
}

// typedURI reads a URI, the address of its page, or an unmistakable number such as "sh 85000411".
func typedURI(cell string) string {
	cell = strings.TrimSuffix(strings.TrimPrefix(cell, "<"), ">")
	if u, err := uri.FromControlNumber(cell); err == nil && utf8.ValidString(cell) && rdf.IRI(u).Value() == u {
		return u
	}
	if strings.HasPrefix(cell, "urn:") && rdf.IRI(cell).Value() == cell {
		return cell
	}
	return ""
}

// Apply returns a matcher that answers with what was accepted, and otherwise as m
// does, less what was rejected. m may be nil. Do not call Read while it is in use.
func (d *Decisions) Apply(m lod.Matcher) lod.Matcher {
	if m == nil {
		m = Chain()
	}
	return decided{d, m}
}

type decided struct {
	*Decisions
	next lod.Matcher
}

func (d decided) Match(ctx context.Context, h lod.Heading) ([]lod.Candidate, error) {
	key := headingKey(h)
	a, ok := d.accepted[key]
	if !ok {
		candidates, err := d.next.Match(ctx, h)
		return slices.DeleteFunc(slices.Clone(candidates), func(c lod.Candidate) bool { return d.rejected[key+candidateKey(c.URI)] }), err
	}
	// The decision stands even if nothing more can be learnt about its URI.
	h.Label, h.Authorities = "", []string{a.uri}
	known, err := d.next.Match(ctx, h)
	var c lod.Candidate
	if len(known) == 1 && known[0].URI == a.uri {
		c = known[0]
	}
	c.URI, c.Score, c.Certain, c.Reason = a.uri, 1, true, "accepted"
	return []lod.Candidate{c}, besideMatch(err)
}
