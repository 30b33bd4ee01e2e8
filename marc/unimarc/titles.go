package unimarc

import (
	"github.com/marclod/marclod/internal/field/embedded"
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/marc"
)

var (
	variantTitleParts = []part{
		{"a", 'a', once, " ;"}, {"e", 'b', once, " :"}, {"h", 'n', repeated, "."}, {"i", 'p', repeated, "."}, {"j", 'f', once, ","},
		{"n", 'g', repeated, ""}, {"z", 0, ignored, ""}, {"5", '5', once, ""},
	}
	keyTitleParts     = []part{{"a", 'a', once, "."}, {"b", 'b', inParens, ""}}
	uniformTitleParts = []part{
		{"at", 0, running, "."}, {"b", 'h', once, "."}, {"e", 'k', repeated, "."}, {"h", 'n', repeated, "."}, {"i", 'p', repeated, "."},
		{"k", 'f', once, "."}, {"l", 'k', repeated, "."}, {"m", 'l', once, "."}, {"n", 'g', repeated, "."}, {"q", 's', repeated, "."},
		{"r", 'm', repeated, ","}, {"s", 'n', repeated, ","}, {"u", 'r', once, ","}, {"v", 'n', repeated, " ;"}, {"w", 'o', once, " ;"},
	}
	// workTitleParts are for the access points of works and expressions: 506, 507, 576 and 577.
	workTitleParts = []part{
		{"at", 0, running, "."}, {"h", 'n', repeated, "."}, {"i", 'p', repeated, "."}, {"cdefk", 0, qualifier, ""},
		{"rv", 'm', repeated, ","}, {"s", 'n', repeated, ","}, {"u", 'r', once, ","}, {"lw", 's', repeated, "."},
		{"m", 'l', once, "."}, {"n", 'h', once, "."}, {"o", 'f', once, "."},
	}
)

var titleRules = []rule{
	{"503", "730", "0 ", []part{
		{"a", 'a', once, "."}, {"b", 'k', repeated, "."}, {"i", 'p', repeated, "."}, {"jd", 'f', once, "."}, {"kl", 'n', repeated, "."},
		{"emno", 'g', repeated, "."}, {"fgh", 0, running, ","},
	}},
	{"510", "246", "31", variantTitleParts},
	{"511", "246", "33", variantTitleParts},
	{"512", "246", "34", variantTitleParts},
	{"513", "246", "35", variantTitleParts},
	{"514", "246", "36", variantTitleParts},
	{"515", "246", "37", variantTitleParts},
	{"516", "246", "38", variantTitleParts},
	{"517", "246", "33", variantTitleParts},
	{"518", "246", "3 ", variantTitleParts},
	{"520", "247", "10", []part{
		{"a", 'a', once, "."}, {"e", 'b', once, " :"}, {"h", 'n', repeated, "."}, {"i", 'p', repeated, "."}, {"j", 'f', once, ","},
		{"n", 'g', repeated, ""}, {"x", 'x', once, ""},
	}},
	{"531", "210", "0 ", keyTitleParts},
	{"532", "246", "3 ", variantTitleParts},
	{"540", "246", "3 ", variantTitleParts},
	{"545", "246", "30", variantTitleParts},
	{"560", "246", "3 ", variantTitleParts},
}

var translatedTitleParts = []part{{"a", 'a', once, "."}, {"e", 'b', once, " :"}, {"h", 'n', repeated, "."}, {"i", 'p', repeated, "."}, {"z", 'y', once, ""}}

func (c *conversion) relatedTitle(f *marc.Field) {
	switch skip := nonFiling(f.Get('a')); f.Tag {
	case "500", "501", "506", "507":
		c.uniformTitle(f, skip)
	case "530":
		c.mapField(f, "222", ' ', articleLength(f), keyTitleParts)
	case "541":
		c.mapField(f, "242", recode(f.Ind1, "0", '1'), skip, translatedTitleParts)
	case "576", "577":
		if !f.Has('t') && !f.Has('1') { // a title alone, which belongs in 506 or 507
			c.uniformTitle(f, skip)
			return
		}
		kind, ind1 := c.nameAndTitle(f, workTitleParts)
		c.add('4', manifested(f))
		c.close(kind.tag("700710711710"), ind1, ' ')
	default:
		c.apply(titleRules, f)
	}
}

func (c *conversion) uniformTitle(f *marc.Field, skip rune) {
	if f.Tag >= "506" {
		c.heading(f, workTitleParts, "")
	} else {
		c.heading(f, uniformTitleParts, "")
	}
	switch shown := recode(f.Ind1, "0", '1'); {
	case f == c.mainEntry:
		c.close("130", skip, ' ')
	case f.Tag == "501" && !c.has("243"):
		c.close("243", '1', skip)
	case f.Tag == "500" && c.mainEntry != nil && c.mainEntry.Tag != "500" && c.count("500") == 1:
		c.close("240", shown, skip)
	default:
		c.add('4', manifested(f))
		c.close("730", skip, ' ')
	}
}

// manifested returns RDA's element for a field that names the work or the
// expression in hand, or "". In MARC 21 it would pass for one that is only related.
func manifested(f *marc.Field) string {
	switch f.Tag {
	case "506", "576":
		return "http://rdaregistry.info/Elements/m/P30135"
	case "507", "577":
		return "http://rdaregistry.info/Elements/m/P30139"
	}
	return ""
}

// count is the number of fields with the tag, those in other scripts aside.
func (c *conversion) count(tag string) (n int) {
	for f := range c.rec.All(tag) {
		if c.regularOf(f) == nil {
			n++
		}
	}
	return n
}

// nameAndTitle adds a name and a title, from standard subfields or embedded fields, to the open field.
func (c *conversion) nameAndTitle(f *marc.Field, titleParts []part) (kind nameKind, ind1 rune) {
	kind, ind1 = noName, '1'
	fields := embedded.Fields(f)
	for i := range fields {
		// The name's own $3 is left out: the field's link is the work's.
		if kind == noName && fields[i].Tag[0] == '7' {
			kind, ind1 = c.name(&fields[i])
		}
	}
	if kind == noName {
		kind, ind1 = person, '1'
		for _, s := range only(embedded.Host(f), "a") {
			if c.find('a') == nil {
				c.add('a', isbd.Clean(s.Value))
			} else {
				c.other(f, s) // a MARC 21 heading has one name
			}
		}
	}
	c.titleAfterName(embedded.Host(f), 't', titleParts)
	for i := range fields {
		switch tag := fields[i].Tag; {
		case tag == "506" || tag == "507":
			c.titleAfterName(&fields[i], 'a', workTitleParts)
		case tag[0] == '5' || tag == "200":
			c.titleAfterName(&fields[i], 'a', uniformTitleParts)
		}
	}
	return kind, ind1
}

func (c *conversion) titleAfterName(f *marc.Field, titleCode rune, parts []part) {
	c.join('t', ".", isbd.Clean(f.Get(titleCode)))
	c.heading(f, parts, "at")
}
