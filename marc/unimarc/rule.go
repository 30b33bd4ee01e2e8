package unimarc

import (
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/marc"
)

// rule is a regular mapping of one field to another.
type rule struct {
	from, to   string
	indicators string
	parts      []part
}

// part says where some subfields go.
type part struct {
	from string
	to   rune
	how  placing
	// mark is the ISBD punctuation that comes before the part.
	mark string
}

type placing uint8

const (
	repeated  placing = iota // in a subfield of its own
	once                     // in the one subfield with its code
	running                  // after the text before it
	qualifier                // the same, in parentheses
	inParens                 // in a subfield of its own, in parentheses
	nextField                // in a subfield of its own, and in a new field if the code is taken
	ignored                  // MARC 21 has no use for it
)

func ruleFor(rules []rule, tag string) *rule {
	for i := range rules {
		if from := rules[i].from; from[2] == tag[2] && from[1] == tag[1] {
			return &rules[i]
		}
	}
	return nil
}

func partFor(parts []part, code rune) *part {
	for i := range parts {
		for _, from := range parts[i].from {
			if from == code {
				return &parts[i]
			}
		}
	}
	return nil
}

// apply converts f by its rule, if it has one.
func (c *conversion) apply(rules []rule, f *marc.Field) {
	if r := ruleFor(rules, f.Tag); r != nil {
		c.mapField(f, r.to, rune(r.indicators[0]), rune(r.indicators[1]), r.parts)
	}
}

func (c *conversion) mapField(f *marc.Field, tag string, ind1, ind2 rune, parts []part) {
	for _, s := range f.Subfields {
		p := partFor(parts, s.Code)
		if p != nil && p.how == nextField && c.find(p.to) != nil {
			c.close(tag, ind1, ind2)
		}
		c.place(f, s, p)
	}
	c.close(tag, ind1, ind2)
}

// mapParts adds the subfields of f to the open field.
func (c *conversion) mapParts(f *marc.Field, parts []part) {
	for _, s := range f.Subfields {
		c.place(f, s, partFor(parts, s.Code))
	}
}

func (c *conversion) place(f *marc.Field, s marc.Subfield, p *part) {
	if p == nil {
		c.other(f, s)
		return
	}
	switch value := isbd.Clean(s.Value); p.how {
	case repeated, nextField:
		c.put(p.to, p.mark, value)
	case once:
		c.join(p.to, p.mark, value)
	case running:
		c.extend(p.mark, value)
	case qualifier:
		c.extend(p.mark, parenthesised(value))
	case inParens:
		c.put(p.to, p.mark, parenthesised(value))
	case ignored:
	}
}

// recode translates a code by pairs written as "ab cd": a gives b, c gives d.
// A code that stands alone is kept, and # is a blank.
func recode(code rune, pairs string, otherwise rune) rune {
	for i := 0; i < len(pairs); i += 2 {
		from := pairs[i]
		if i+1 < len(pairs) && pairs[i+1] != ' ' {
			i++
		}
		if rune(from) == code || from == '#' && code == ' ' {
			if pairs[i] == '#' {
				return ' '
			}
			return rune(pairs[i])
		}
	}
	return otherwise
}
