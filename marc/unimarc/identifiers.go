package unimarc

import (
	"cmp"
	"strings"

	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/marc"
)

var standardNumber = []part{{"a", 'a', nextField, ""}, {"b", 'q', repeated, ""}, {"c", 'd', once, ""}, {"d", 'c', once, ""}, {"z", 'z', repeated, ""}}

var identifierRules = []rule{
	{"012", "026", "  ", []part{{"a", 'e', once, ""}, {"2", '2', once, ""}, {"5", '5', repeated, ""}}},
	{"013", "024", "2 ", standardNumber},
	{"015", "027", "  ", []part{{"a", 'a', nextField, ""}, {"b", 'q', repeated, ""}, {"z", 'z', repeated, ""}}},
	{"016", "024", "0 ", standardNumber},
	{"022", "086", "  ", []part{{"a", 0, ignored, ""}, {"b", 'a', nextField, ""}, {"z", 'z', repeated, ""}}},
	{"029", "024", "8 ", []part{{"a", 0, ignored, ""}, {"b", 'a', nextField, ""}}}, // the number of a thesis
	{"033", "035", "  ", []part{{"a", 'a', nextField, ""}, {"z", 'z', repeated, ""}}},
	{"035", "035", "  ", []part{{"a", 'a', nextField, ""}, {"z", 'z', repeated, ""}}},
	{"036", "031", "  ", []part{
		{"a", 'a', once, ""}, {"b", 'b', once, ""}, {"c", 'c', once, ""}, {"d", 'm', once, ""}, {"e", 'e', once, ""}, {"f", 'd', repeated, ""},
		{"g", 'r', once, ""}, {"m", 'g', once, ""}, {"n", 'n', once, ""}, {"o", 'o', once, ""}, {"p", 'p', once, ""}, {"q", 'q', repeated, ""},
		{"r", 's', repeated, ""}, {"t", 't', repeated, ""}, {"u", 'u', repeated, ""}, {"2", '2', once, ""},
	}},
	{"040", "030", "  ", []part{{"a", 'a', nextField, ""}, {"z", 'z', repeated, ""}}},
	{"072", "024", "1 ", standardNumber},
	{"073", "024", "3 ", standardNumber},
}

// MARC 21 has a cancelled ISSN in $z and an incorrect one in $y: the other way round.
var issnParts = []part{{"a", 'a', once, ""}, {"f", 'l', once, ""}, {"g", 'm', repeated, ""}, {"y", 'z', repeated, ""}, {"z", 'y', repeated, ""}}

var publisherNumber = []part{{"a", 'a', nextField, ""}, {"b", 'b', once, ""}, {"c", 'q', repeated, ""}}

func (c *conversion) identifier(f *marc.Field) {
	switch f.Tag {
	case "001", "005":
		if !c.has(f.Tag) {
			c.control(f.Tag, isbd.Clean(f.Value))
		}
	case "002", "003", "009":
		// 003 is the record's URI. Systems keep their own numbers for it in the other two.
		c.add('a', isbd.Clean(f.Value))
		c.close("035", ' ', ' ')
	case "010":
		c.isbn(f)
	case "011":
		c.issn(f)
	case "014", "017":
		c.mapParts(f, standardNumber)
		source := isbd.Clean(f.Get('2'))
		if source == "sici" || source == "" {
			c.close("024", recode(at(source, 0), "s4", '8'), ' ')
			return
		}
		c.add('2', strings.ToLower(source))
		c.close("024", '7', ' ')
	case "020":
		c.mapParts(f, nationalNumberParts)
		c.add('2', nationalBibliography(isbd.Clean(f.Get('a'))))
		c.close("015", ' ', ' ')
	case "021":
		if c.mapParts(f, nationalNumberParts); c.lastText() != nil {
			c.add('b', isbd.Clean(f.Get('a')))
		}
		c.close("017", ' ', ' ')
	case "071":
		c.mapField(f, "028", recode(f.Ind1, "0 1 2 3 4 5 6", '5'), recode(f.Ind2, "12", '0'), publisherNumber)
	default:
		c.apply(identifierRules, f)
	}
}

func (c *conversion) isbn(f *marc.Field) {
	for _, s := range f.Subfields {
		switch value := isbd.Clean(s.Value); s.Code {
		case 'a', 'z':
			if s.Code == 'a' && c.find('a') != nil {
				c.close("020", ' ', ' ')
			}
			number, rest, _ := strings.Cut(value, " ")
			if len(number) >= 10 {
				value = joined(strings.ReplaceAll(number, "-", ""), "", rest)
			}
			c.add(s.Code, value)
		case 'b':
			c.add('q', bare(value))
		case 'd':
			c.join('c', "", value)
		default:
			c.other(f, s)
		}
	}
	c.close("020", ' ', ' ')
}

func (c *conversion) issn(f *marc.Field) {
	c.mapParts(f, issnParts)
	if f == c.rec.Field("011") {
		c.add('2', c.issnCentre())
	}
	c.close("022", recode(f.Ind1, "0 1", ' '), ' ')
}

// issnCentre is 802's code, which MARC 21 writes without a leading zero.
func (c *conversion) issnCentre() string {
	code := isbd.Clean(c.rec.Get("802", 'a'))
	return cmp.Or(strings.TrimPrefix(code, "0"), code)
}

var nationalNumberParts = []part{{"a", 0, ignored, ""}, {"b", 'a', repeated, ""}, {"z", 'z', repeated, ""}}

// nationalBibliography gives the MARC source code for a country's.
func nationalBibliography(country string) string {
	switch country {
	case "FR":
		return "bnf"
	case "GB":
		return "bnb"
	case "DE":
		return "dnb"
	case "IT":
		return "bni"
	}
	return ""
}
