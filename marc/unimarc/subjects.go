package unimarc

import (
	"strings"

	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/marc"
)

var (
	termParts  = []part{{"a", 'a', once, "."}}
	placeParts = []part{
		{"ao", 'a', repeated, ""}, {"b", 'b', once, ","}, {"c", 'c', repeated, ""}, {"d", 'd', once, ","}, {"ek", 'f', repeated, ""},
		{"m", 'g', repeated, ""}, {"n", 'h', repeated, ""}, {"2", '2', once, ""},
	}
)

var subjectRules = []rule{
	{"615", "072", " 7", []part{{"n", 'a', once, ""}, {"m", 'x', repeated, ""}, {"2", '2', once, ""}}},
	{"617", "662", "  ", placeParts},
	{"620", "752", "  ", placeParts},
	{"626", "753", "  ", []part{{"a", 'a', once, ""}, {"b", 'b', once, ""}, {"c", 'c', once, ""}}},
	{"660", "043", "  ", []part{{"a", 'a', repeated, ""}}},
	{"661", "045", "  ", []part{{"a", 'a', repeated, ""}}},
	{"675", "080", "  ", []part{{"a", 'a', nextField, ""}, {"v", '2', once, ""}, {"z", 0, ignored, ""}}},
	{"676", "082", "04", []part{{"a", 'a', repeated, ""}, {"v", '2', once, ""}, {"z", 0, ignored, ""}}},
	{"680", "050", " 4", []part{{"a", 'a', repeated, ""}, {"b", 'b', once, ""}}},
	{"686", "084", "  ", []part{{"a", 'a', repeated, ""}, {"b", 'b', once, ""}, {"c", 0, running, ""}, {"2", '2', once, ""}}},
}

var (
	keywordParts    = []part{{"axyzj", 'a', repeated, ""}}
	characterParts  = []part{{"a", 'a', once, "."}, {"b", 0, running, ","}, {"c", 'c', repeated, ","}}
	occupationParts = []part{{"a", 'a', once, "."}, {"b", 'k', once, ""}, {"8", '3', once, ""}}
)

func (c *conversion) subject(f *marc.Field) {
	switch f.Tag {
	case "600", "601", "602", "616":
		kind, ind1 := c.name(f)
		c.put('t', ".", isbd.Clean(f.Get('t')))
		c.heading(f, nil, kind.codes()+"t")
		c.closeSubject(f, kind.tag("600610611610"), ind1)
	case "604":
		kind, ind1 := c.nameAndTitle(f, uniformTitleParts)
		c.closeSubject(f, kind.tag("600610611610"), ind1)
	case "605":
		c.term(f, "630", nonFiling(f.Get('a')), uniformTitleParts)
	case "606":
		c.term(f, "650", recode(f.Ind1, "0 1 2", ' '), termParts)
	case "607":
		c.term(f, "651", ' ', termParts)
	case "608":
		c.term(f, "655", ' ', termParts)
	case "610":
		c.mapField(f, "653", recode(f.Ind1, "0 1 2", ' '), ' ', keywordParts)
	case "615":
		if f.Has('a') {
			c.heading(f, termParts, "nm")
			c.closeSubject(f, "650", ' ')
		}
		if f.Has('n') {
			c.apply(subjectRules, &marc.Field{Tag: f.Tag, Subfields: only(f, "nm2")})
		}
	case "623":
		c.term(f, "600", '0', characterParts)
	case "631":
		c.term(f, "656", ' ', occupationParts)
	case "632":
		c.term(f, "657", ' ', occupationParts)
	default:
		c.apply(subjectRules, f)
	}
}

func (c *conversion) term(f *marc.Field, tag string, ind1 rune, parts []part) {
	c.heading(f, parts, "")
	c.closeSubject(f, tag, ind1)
}

// heading adds the parts and subdivisions of a heading, less those that are
// done, and puts each link after the part that it identifies.
func (c *conversion) heading(f *marc.Field, parts []part, done string) {
	// A $3 usually stands before its part. Where one ends the field, they all stand after theirs.
	trailing, links := false, 0
	for _, s := range f.Subfields {
		if s.Code == '3' {
			links++
		}
		trailing = s.Code == '3' || trailing && !isLetter(s.Code)
	}
	// A lone link is the whole heading's, except in RAMEAU, where each part has a record of its own.
	perPart := links > 1 || strings.EqualFold(f.Get('2'), "rameau")
	ready := 0 // the pending links whose part has begun
	for _, s := range f.Subfields {
		switch subdivision := recode(s.Code, "jv x yz zy", 0); {
		case subdivision != 0:
			if trailing {
				ready = len(c.pending)
			}
			if perPart || trailing {
				c.subfields = append(c.subfields, c.pending[:ready]...)
				c.pending = c.pending[:copy(c.pending, c.pending[ready:])]
			}
			c.add(subdivision, isbd.Clean(s.Value))
		case !oneOf(s.Code, done):
			c.place(f, s, partFor(parts, s.Code))
		}
		if isLetter(s.Code) {
			ready = len(c.pending)
		}
	}
}

// closeSubject names the vocabulary in the second indicator, or else in $2.
func (c *conversion) closeSubject(f *marc.Field, tag string, ind1 rune) {
	c.flushLinks()
	ind2, source := '7', isbd.Clean(f.Get('2'))
	switch lower := strings.ToLower(source); lower {
	case "":
		ind2 = '4'
	case "lc", "lcsh":
		ind2 = '0'
	case "lcch", "lcshac":
		ind2 = '1'
	case "mesh":
		ind2 = '2'
	case "nal":
		ind2 = '3'
	case "cae", "cash":
		ind2 = '5'
	case "caf", "rvm":
		ind2 = '6'
	case "rameau":
		c.add('2', "ram")
	default:
		c.add('2', lower)
	}
	if tag == "655" {
		c.add('5', isbd.Clean(f.Get('5')))
	}
	c.close(tag, ind1, ind2)
}
