package unimarc

import (
	"strings"

	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/marc"
)

var locationRules = []rule{
	{"850", "850", "  ", []part{{"a", 'a', repeated, ""}}},
	{"852", "852", "  ", []part{
		{"a", 'a', once, ""}, {"b", 'b', repeated, ""}, {"c", 'e', repeated, ""}, {"d", 'f', repeated, ""}, {"e", 'g', repeated, ""},
		{"g", 'k', repeated, ""}, {"j", 'j', once, ""}, {"k", 'l', once, ""}, {"l", 'm', repeated, ""}, {"m", 'p', once, ""},
		{"nt", 't', once, ""}, {"p", 'n', once, ""}, {"x", 'x', repeated, ""}, {"y", 'z', repeated, ""}, {"2", '2', once, ""},
	}},
	// RUSMARC had the location in 899 before there was an 852.
	{"899", "852", "  ", []part{
		{"a", 'a', once, ""}, {"b", 'b', repeated, ""}, {"c", 'c', repeated, ""}, {"h", 'h', once, ""}, {"i", 'i', repeated, ""},
		{"j", 'j', once, ""}, {"k", 'k', repeated, ""}, {"l", 'l', once, ""}, {"m", 'm', repeated, ""}, {"p", 'p', once, ""},
		{"t", 't', once, ""}, {"x", 'x', repeated, ""}, {"z", 'z', repeated, ""},
	}},
}

func (c *conversion) sourceOrLocation(f *marc.Field) (carried bool) {
	switch f.Tag {
	case "801":
		agency := isbd.Clean(f.Get('b'))
		if number := isbd.Clean(f.Get('h')); number != "" {
			c.add('a', parenthesised(agency)+number)
			c.close("035", ' ', ' ')
		}
		return agency != ""
	case "802":
		return f == c.rec.Field("802") && c.issnCentre() != "" && isbd.Clean(c.rec.Field("011").Join("afgyz", "")) != ""
	case "856":
		c.electronicLocation(f)
	case "899":
		if f.Has('a') {
			c.apply(locationRules, f)
		}
	default:
		c.apply(locationRules, f)
	}
	return false
}

// cataloguingSource makes one 040 of all 801s and the language of cataloguing.
func (c *conversion) cataloguingSource() {
	var original, transcriber *marc.Field
	for f := range c.rec.All("801") {
		switch {
		case isbd.Clean(f.Get('b')) == "":
		case f.Ind2 == '1' && transcriber == nil:
			transcriber = f
		case f.Ind2 == '0' && (original == nil || original.Ind2 != '0'), f.Ind2 == '3' && original == nil:
			original = f
		}
	}
	c.add('a', isbd.Clean(original.Get('b')))
	c.add('b', languageCode(span(c.generalData(), 22, 25)))
	for f := range c.rec.All("801") {
		for rules := range f.All('g') {
			c.addNew('e', strings.ToLower(isbd.Clean(rules)))
		}
	}
	c.add('c', isbd.Clean(transcriber.Get('b')))
	for f := range c.rec.All("801") {
		if agency := isbd.Clean(f.Get('b')); f != transcriber && (f.Ind2 == '2' || agency != isbd.Clean(original.Get('b'))) {
			c.addNew('d', agency)
		}
	}
	c.close("040", ' ', ' ')
}

// addNew adds a subfield unless the open field has the same one.
func (c *conversion) addNew(code rune, value string) {
	for _, s := range c.subfields[c.start:] {
		if s.Code == code && s.Value == value {
			return
		}
	}
	c.add(code, value)
}

func (c *conversion) electronicLocation(f *marc.Field) {
	for _, s := range f.Subfields {
		switch code := recode(s.Code, "u z q a c d f m o p s v w x y2 2y", 0); code {
		case 0:
			c.other(f, s)
		default:
			c.add(code, isbd.Clean(s.Value))
		}
	}
	// Of the second indicator, 0 is the resource, 1 a thumbnail and 2 a front page.
	c.close("856", recode(f.Ind1, "0 1 2 3 4 7", ' '), recode(f.Ind2, "0 12 2", ' '))
}
