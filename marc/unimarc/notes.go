package unimarc

import (
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/marc"
)

var (
	plainNote    = []part{{"a", 'a', nextField, ""}, {"u", 0, running, ""}}
	noteWithURI  = []part{{"a", 'a', nextField, ""}, {"u", 'u', repeated, ""}}
	copyNote     = []part{{"a", 'a', once, "."}, {"u", 0, running, ""}, {"5", '5', once, ""}}
	summaryParts = []part{{"a", 'a', once, "."}, {"u", 'u', repeated, ""}, {"z", 0, ignored, ""}}
)

var noteRules = []rule{
	{"300", "500", "  ", plainNote}, {"301", "500", "  ", plainNote}, {"302", "500", "  ", plainNote},
	{"303", "500", "  ", plainNote}, {"304", "500", "  ", plainNote}, {"305", "500", "  ", plainNote},
	{"306", "500", "  ", plainNote}, {"307", "500", "  ", plainNote}, {"308", "500", "  ", plainNote},
	{"309", "500", "  ", plainNote}, {"310", "500", "  ", plainNote}, {"311", "580", "  ", plainNote},
	{"312", "500", "  ", plainNote}, {"313", "500", "  ", plainNote}, {"314", "500", "  ", plainNote},
	{"315", "500", "  ", plainNote}, {"316", "500", "  ", copyNote},
	{"317", "561", "  ", []part{{"a", 'a', once, "."}, {"u", 'u', repeated, ""}, {"5", '5', once, ""}}},
	{"318", "583", "  ", []part{
		{"a", 'a', once, ""}, {"b", 'b', repeated, ""}, {"c", 'c', repeated, ""}, {"d", 'd', repeated, ""}, {"e", 'e', repeated, ""},
		{"f", 'f', repeated, ""}, {"h", 'h', repeated, ""}, {"i", 'i', repeated, ""}, {"j", 'j', repeated, ""}, {"k", 'k', repeated, ""},
		{"l", 'l', repeated, ""}, {"n", 'n', repeated, ""}, {"o", 'o', repeated, ""}, {"p", 'x', repeated, ""}, {"r", 'z', repeated, ""},
		{"u", 'u', repeated, ""}, {"5", '5', once, ""},
	}},
	{"320", "504", "  ", plainNote},
	{"321", "510", "0 ", []part{{"a", 'a', once, ","}, {"b", 'b', once, ","}, {"c", 'c', once, ","}, {"u", 'u', repeated, ""}, {"x", 'x', once, ","}}},
	{"322", "508", "  ", plainNote},
	{"323", "511", "0 ", plainNote},
	{"324", "534", "  ", []part{{"a", 'n', repeated, ""}}},
	{"325", "533", "  ", []part{
		{"a", 'n', repeated, "."}, {"b", 'a', once, "."}, {"c", 'b', repeated, "."}, {"d", 'c', repeated, " :"}, {"e", 'd', once, ","},
		{"f", 'e', once, "."}, {"g", 'f', inParens, "."}, {"i", 'm', repeated, "."}, {"nuxy", 'n', repeated, "."}, {"5", '5', once, ""},
	}},
	{"328", "502", "  ", []part{{"az", 0, running, ""}, {"b", 0, running, "."}, {"cde", 0, running, " :"}, {"t", 0, running, "."}}},
	{"330", "520", "  ", summaryParts},
	{"332", "524", "  ", plainNote},
	{"333", "521", "  ", plainNote},
	{"334", "586", "  ", []part{{"abcd", 'a', once, ","}, {"u", 0, running, ""}}},
	{"336", "516", "  ", plainNote},
	{"337", "538", "  ", noteWithURI},
	{"338", "536", "  ", []part{{"abcefg", 'a', once, ","}, {"d", 'f', repeated, ""}}},
	{"345", "037", "  ", []part{{"a", 'b', once, ","}, {"b", 'a', nextField, ""}, {"c", 'f', repeated, ""}, {"d", 'c', repeated, ""}, {"u", 'n', repeated, ""}}},
	{"346", "584", "  ", []part{{"a", 'a', repeated, ""}, {"b", 'b', repeated, ""}, {"5", '5', once, ""}, {"8", '3', once, ""}}},
	{"360", "500", "  ", []part{{"abu", 'a', once, "."}}},
}

var (
	frequencyParts = []part{{"a", 'a', once, ","}, {"b", 'b', once, ","}}
	policyParts    = []part{{"a", 'a', once, ";"}, {"b", 'b', once, ";"}, {"c", 'c', once, ";"}, {"d", 'd', once, ";"}, {"8", '3', once, ""}}
	accessParts    = []part{{"a", 'a', once, ";"}, {"b", 'b', once, ";"}, {"c", 'e', once, ";"}, {"d", 'd', once, ";"}, {"8", '3', once, ""}}
)

func (c *conversion) note(f *marc.Field) {
	switch {
	case f.Tag == "326" && f == c.currentFrequency():
		c.mapField(f, "310", ' ', ' ', frequencyParts)
	case f.Tag == "326":
		c.mapField(f, "321", ' ', ' ', frequencyParts)
	case f.Tag == "327", f.Tag == "359" && f.Has('b'): // 359 is the Sudoc's table of contents
		c.contents(f)
	case f.Tag == "371" && f.Ind1 == '0':
		c.mapField(f, "506", ' ', ' ', accessParts)
	case f.Tag == "371":
		c.mapField(f, "540", ' ', ' ', policyParts)
	default:
		c.apply(noteRules, f)
	}
}

// currentFrequency is the first 326 whose dates are open or not given, or else the last.
func (c *conversion) currentFrequency() (current *marc.Field) {
	for f := range c.rec.All("326") {
		current = f
		if dates := isbd.Clean(f.Get('b')); dates == "" || dates[len(dates)-1] == '-' {
			break
		}
	}
	return current
}

func (c *conversion) contents(f *marc.Field) {
	level := ' '
	for _, s := range f.Subfields {
		if s.Code >= 'b' && s.Code <= 'i' {
			level = '0'
		}
	}
	for _, s := range f.Subfields {
		switch value := isbd.Clean(s.Value); {
		case s.Code == 'a' && level == ' ':
			c.join('a', " --", value)
		case s.Code >= 'a' && s.Code <= 'i':
			c.put('t', " --", value)
		case oneOf(s.Code, "pvz"):
			c.add('g', value)
		case s.Code == 'u':
			c.add('u', value)
		default:
			c.other(f, s)
		}
	}
	c.close("505", recode(f.Ind1, "01 2", '0'), level)
}
