package marcspec

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/marclod/marclod/marc"
)

// Replace gives each selected value to change, puts the result in its place, and
// returns the number of values. It adds nothing that the record lacks.
//
// An indicator, the leader, and positions in a control field keep their width:
// a shorter result is filled with blanks, and a longer one is an error. It is also
// an error to select a data field without naming its subfields, or two different
// parts of one subfield. After an error the record is as it was.
func (s *Spec) Replace(rec *marc.Record, change func(value string) string) (int, error) {
	hits, err := s.findDistinct(rec)
	if err != nil {
		return 0, err
	}
	texts := make([]string, len(hits))
	for i, h := range hits {
		if texts[i], err = h.changed(change); err != nil {
			return 0, fmt.Errorf("MARCspec %#q: %w", s.text, err)
		}
	}
	for i, h := range hits {
		h.store(rec, texts[i])
	}
	return len(hits), nil
}

// findDistinct is find with each subfield once, however many parts of the path name it.
func (s *Spec) findDistinct(rec *marc.Record) ([]hit, error) {
	var hits []hit
	var previous hit
	for _, h := range s.find(rec) {
		switch {
		case h.subfield == nil || h.subfield != previous.subfield:
			hits = append(hits, h)
		case h.start != previous.start || h.end != previous.end:
			return nil, fmt.Errorf("MARCspec %#q: cannot replace two parts of $%c at once", s.text, h.subfield.Code)
		}
		previous = h
	}
	return hits, nil
}

// changed returns the whole text of h with the selected part changed.
func (h hit) changed(change func(string) string) (string, error) {
	isWholeField := h.field != nil && h.subfield == nil && h.path.indicator == 0
	if isWholeField && !h.field.IsControl() {
		return "", fmt.Errorf("%s is a data field: name the subfields to replace", h.field.Tag)
	}
	result := change(h.value())
	if h.subfield == nil && (!isWholeField || h.path.characters.given) {
		width := utf8.RuneCountInString(h.value())
		spare := width - utf8.RuneCountInString(result)
		if spare < 0 {
			return "", fmt.Errorf("%q is too long for a width of %d", result, width)
		}
		result += strings.Repeat(" ", spare)
	}
	return h.whole[:h.start] + result + h.whole[h.end:], nil
}

func (h hit) store(rec *marc.Record, text string) {
	switch {
	case h.field == nil:
		rec.Leader = marc.Leader(text)
	case h.subfield != nil:
		h.subfield.Value = text
	case h.path.indicator != 0:
		indicator, _ := utf8.DecodeRuneInString(text)
		*h.path.indicatorOf(h.field) = indicator
	default:
		h.field.Value = text
	}
}

// Delete deletes the selected fields or subfields, and returns their number. A
// field that loses its last subfield goes too. A path that names the leader, an
// indicator or character positions is an error: use [Spec.Replace] on those.
func (s *Spec) Delete(rec *marc.Record) (int, error) {
	if s == nil {
		return 0, nil
	}
	for _, p := range s.paths {
		if p.tag == leaderTag || p.indicator != 0 || p.characters.given {
			return 0, fmt.Errorf("MARCspec %#q: only fields and subfields can be deleted", s.text)
		}
	}
	fields := map[*marc.Field]bool{}
	subfields := map[*marc.Subfield]bool{}
	for _, h := range s.find(rec) {
		fields[h.field] = true
		if h.subfield != nil {
			subfields[h.subfield] = true
		}
	}
	if len(subfields) == 0 {
		return rec.Remove(func(f *marc.Field) bool { return fields[f] }), nil
	}
	count := 0
	rec.Remove(func(f *marc.Field) bool {
		count += f.Remove(func(s *marc.Subfield) bool { return subfields[s] })
		return fields[f] && len(f.Subfields) == 0
	})
	return count, nil
}
