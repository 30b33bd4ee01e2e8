package marcspec

import (
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/marclod/marclod/marc"
)

// hit is one piece of selected data.
type hit struct {
	path *path
	// field is nil for the leader, and subfield is nil unless the path names subfields.
	field    *marc.Field
	subfield *marc.Subfield
	// whole is the text of the leader, field, subfield or indicator; start and end are the selected bytes.
	whole      string
	start, end int
}

func (h hit) value() string { return h.whole[h.start:h.end] }

func valuesOf(hits []hit) []string {
	var values []string
	for _, h := range hits {
		values = append(values, h.value())
	}
	return values
}

func (s *Spec) find(rec *marc.Record) []hit {
	if s == nil || len(s.paths) == 0 || rec == nil {
		return nil
	}
	hits := hitsIn(rec, fieldsOf(rec, s.paths[0].tag, s.paths[0].index), s.paths)
	return slices.DeleteFunc(hits, func(h hit) bool { return !h.meetsConditions(rec) })
}

// fieldsOf returns the fields that a tag and an index name. A nil one stands for the leader.
func fieldsOf(rec *marc.Record, tag string, index span) []*marc.Field {
	var fields []*marc.Field
	if tag == leaderTag && rec.Leader != "" {
		fields = append(fields, nil)
	}
	for i := range rec.Fields {
		if f := &rec.Fields[i]; matchesTag(tag, f.Tag) {
			fields = append(fields, f)
		}
	}
	start, end := index.within(len(fields))
	return fields[start:end]
}

// hitsIn returns what the paths take from the fields, before any condition.
func hitsIn(rec *marc.Record, fields []*marc.Field, paths []path) []hit {
	var hits []hit
	first := &paths[0]
	for _, f := range fields {
		isData := f != nil && !f.IsControl()
		switch {
		case first.firstCode != 0:
			if isData {
				hits = appendSubfields(hits, f, paths)
			}
		case first.indicator != 0:
			if isData {
				hits = appendHit(hits, hit{path: first, field: f, whole: string(max(' ', *first.indicatorOf(f)))})
			}
		case f == nil:
			hits = appendHit(hits, hit{path: first, whole: string(rec.Leader)})
		default:
			hits = appendHit(hits, hit{path: first, field: f, whole: textOf(f)})
		}
	}
	return hits
}

func (p *path) indicatorOf(f *marc.Field) *rune {
	if p.indicator == 1 {
		return &f.Ind1
	}
	return &f.Ind2
}

func appendSubfields(hits []hit, f *marc.Field, paths []path) []hit {
	// An index counts the repetitions of one code, in a range too.
	var total, seen [utf8.RuneSelf]int
	isASCII := func(code rune) bool { return code >= 0 && code < utf8.RuneSelf }
	for _, s := range f.Subfields {
		if isASCII(s.Code) {
			total[s.Code]++
		}
	}
	for i := range f.Subfields {
		s := &f.Subfields[i]
		if !isASCII(s.Code) {
			continue
		}
		for j := range paths {
			p := &paths[j]
			start, end := p.subfieldIndex.within(total[s.Code])
			if s.Code >= p.firstCode && s.Code <= p.lastCode && seen[s.Code] >= start && seen[s.Code] < end {
				hits = appendHit(hits, hit{path: p, field: f, subfield: s, whole: s.Value})
			}
		}
		seen[s.Code]++
	}
	return hits
}

// appendHit narrows h to the characters of its path, and adds it unless the text has none of them.
func appendHit(hits []hit, h hit) []hit {
	h.start, h.end = 0, len(h.whole)
	if !h.path.characters.given {
		return append(hits, h)
	}
	start, end := h.path.characters.within(utf8.RuneCountInString(h.whole))
	if start == end {
		return hits
	}
	position := 0
	for offset := range h.whole {
		switch position {
		case start:
			h.start = offset
		case end:
			h.end = offset
		}
		position++
	}
	return append(hits, h)
}

func (h hit) meetsConditions(rec *marc.Record) bool {
	for _, tests := range h.path.conditions {
		if !slices.ContainsFunc(tests, func(t test) bool { return h.passes(rec, t) }) {
			return false
		}
	}
	return true
}

func (h hit) passes(rec *marc.Record, t test) bool {
	right := h.resolve(rec, t.right)
	switch t.operator {
	case "?":
		return len(right) > 0
	case "!":
		return len(right) == 0
	}
	left := h.resolve(rec, t.left)
	if len(left) == 0 {
		return false // even for != and !~
	}
	operator, negated := strings.CutPrefix(t.operator, "!")
	for _, l := range left {
		for _, r := range right {
			// Records from MARC-8 are often decomposed, and what people type is not.
			l, r := norm.NFC.String(l), norm.NFC.String(r)
			if l == r || operator == "~" && strings.Contains(l, r) {
				return !negated
			}
		}
	}
	return negated
}

// resolve returns the values of a term in a condition on h.
func (h hit) resolve(rec *marc.Record, t term) []string {
	switch {
	case t.isLiteral:
		return []string{t.literal}
	case t.path == nil:
		return []string{h.value()}
	}
	to := *t.path
	if to.tag == "" && to.firstCode == 0 && to.indicator == 0 && h.subfield != nil {
		// After a subfield, a bare index or position is that subfield's.
		if !to.index.given {
			return valuesOf(appendHit(nil, hit{path: &to, whole: h.whole}))
		}
		to.firstCode, to.lastCode = h.subfield.Code, h.subfield.Code
		to.index, to.subfieldIndex = span{}, to.index
	}
	if to.tag == "" {
		to.tag = h.path.tag
	}
	fields := []*marc.Field{h.field}
	if to.tag != h.path.tag || to.index.given {
		fields = fieldsOf(rec, to.tag, to.index)
	}
	return valuesOf(hitsIn(rec, fields, []path{to}))
}
