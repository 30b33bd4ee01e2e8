package unimarc

import (
	"strings"

	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/text/scan"
	"github.com/marclod/marclod/marc"
)

var descriptionRules = []rule{
	{"206", "255", "  ", []part{{"ab", 'a', once, ","}, {"c", 'b', once, " ;"}, {"d", 'c', inParens, ""}, {"e", 'd', inParens, ""}, {"f", 'e', once, " ;"}}},
	{"208", "254", "  ", []part{{"a", 'a', once, "."}, {"d", 'a', once, " ="}}},
	{"215", "300", "  ", []part{
		{"a", 'a', repeated, ","}, {"bc", 'b', once, " :"}, {"d", 'c', repeated, " ;"}, {"e", 'e', once, " +"}, {"f", 0, running, ","},
	}},
	{"225", "490", "0 ", []part{
		{"a", 'a', repeated, "."}, {"d", 'a', repeated, " ="}, {"e", 0, running, " :"}, {"f", 0, running, " /"}, {"g", 0, running, " ;"},
		{"v", 'v', repeated, " ;"}, {"x", 'x', repeated, ","}, {"z", 0, ignored, ""},
	}},
	{"230", "256", "  ", []part{{"a", 'a', once, "."}}},
	{"231", "347", "  ", []part{
		{"a", 'a', repeated, ""}, {"b", 'b', repeated, ""}, {"cd", 0, running, ""}, {"e", 'c', repeated, ""}, {"f", 'd', repeated, ""},
		{"g", 'e', repeated, ""}, {"h", 'f', repeated, ""}, {"2", '2', once, ""},
	}},
	{"251", "351", "  ", []part{{"a", 'a', repeated, " ;"}, {"b", 'b', repeated, " ;"}, {"c", 'c', once, " ;"}}},
	{"283", "338", "  ", []part{{"a", 'a', repeated, ""}, {"2", '2', once, ""}, {"8", '3', once, ""}}},
}

var numberingParts = []part{{"a", 'a', once, " ;"}, {"z", 'z', once, " ;"}}

func (c *conversion) description(f *marc.Field) {
	switch f.Tag {
	case "200":
		c.title(f)
	case "203":
		c.contentFormTerms(f)
	case "205":
		c.edition(f)
	case "207":
		c.mapField(f, "362", recode(f.Ind2, "1", '0'), ' ', numberingParts)
	case "210":
		c.publication(f)
	case "211":
		if date := isbd.Clean(f.Get('a')); len(date) >= 4 && scan.IsDigits(date) {
			c.add('a', (date + "--")[:6])
			c.close("263", ' ', ' ')
		}
	case "214":
		c.provision(f)
	case "225":
		c.seriesStatement(f)
	default:
		c.apply(descriptionRules, f)
	}
}

// title makes 245, where all that follows $b or $c stays in that subfield.
func (c *conversion) title(f *marc.Field) {
	if c.has("245") {
		c.mapField(f, "246", '3', ' ', variantTitleParts)
		return
	}
	var previous rune
	for _, s := range f.Subfields {
		code, mark := titlePart(s.Code, previous)
		value := isbd.Clean(s.Value)
		if code == 0 || value == "" {
			if s.Code != 'z' {
				c.other(f, s)
			}
			continue
		}
		if previous = s.Code; code == 'h' {
			value = bracketed(value)
		}
		switch {
		case c.lastText() == nil:
			c.add('a', value)
		case code == 'h' && c.find('h') == nil && (c.find('b') != nil || c.find('c') != nil):
			c.medium(value)
		case c.find('c') != nil, code != 'c' && c.find('b') != nil, code == 'h' && c.find('h') != nil:
			c.extend(mark, value)
		default:
			c.put(code, mark, value)
		}
	}
	c.fullStop()
	added := '0'
	if f.Ind1 != '0' && c.mainEntry != nil {
		added = '1'
	}
	c.close("245", added, articleLength(f))
}

// articleLength is the non-filing indicator for a 200 or 530. Some systems
// count as MARC 21 does, in the indicator that UNIMARC leaves undefined.
func articleLength(f *marc.Field) rune {
	if skip := nonFiling(f.Get('a')); skip != '0' {
		return skip
	}
	if n := int(f.Ind2 - '0'); n >= 2 && n <= 9 {
		if title := []rune(isbd.Clean(f.Get('a'))); len(title) > n && oneOf(title[n-1], " '’-") {
			return f.Ind2
		}
	}
	return '0'
}

// medium puts a late general material designation in its place after the title proper.
func (c *conversion) medium(value string) {
	i := c.start
	for c.subfields[i].Code != 'b' && c.subfields[i].Code != 'c' {
		i++
	}
	title := &c.subfields[i-1]
	proper := strings.TrimRight(title.Value, " :;/=")
	title.Value, value = proper, value+title.Value[len(proper):]
	c.add('h', value)
	copy(c.subfields[i+1:], c.subfields[i:])
	c.subfields[i] = marc.Subfield{Code: 'h', Value: value}
}

func titlePart(code, previous rune) (to rune, mark string) {
	switch code {
	case 'a':
		return 'b', " ;"
	case 'b':
		return 'h', ""
	case 'c':
		return 'b', "."
	case 'd':
		return 'b', " ="
	case 'e':
		return 'b', " :"
	case 'f', 'g':
		if previous == 'f' || previous == 'g' {
			return 'c', " ;"
		}
		return 'c', " /"
	case 'h', 'v':
		return 'n', "."
	case 'i':
		return 'p', partNameMark(previous)
	case 'j':
		return 'f', ","
	case 'k':
		return 'g', ""
	}
	return 0, ""
}

// partNameMark is a comma after the number of the part, and else a full stop.
func partNameMark(previous rune) string {
	if previous == 'h' {
		return ","
	}
	return "."
}

var editionParts = []part{{"ab", 0, running, ","}, {"d", 'b', once, " ="}, {"f", 'b', once, " /"}, {"g", 'b', once, " ;"}}

func (c *conversion) edition(f *marc.Field) {
	c.mapParts(f, editionParts)
	c.close("250", ' ', ' ')
}

var (
	publicationParts = []part{
		{"a", 'a', repeated, " ;"}, {"b", 0, qualifier, ""}, {"crs", 'b', repeated, " :"}, {"d", 'c', repeated, ","}, {"efgh", 0, ignored, ""},
	}
	provisionParts   = []part{{"a", 'a', repeated, " ;"}, {"b", 0, qualifier, ""}, {"crs", 'b', repeated, " :"}, {"d", 'c', repeated, ","}}
	manufactureParts = []part{{"e", 'a', repeated, " ;"}, {"f", 0, qualifier, ""}, {"g", 'b', repeated, " :"}, {"h", 'c', repeated, ","}}
)

// publication makes a 264 for the publisher and another for the printer.
func (c *conversion) publication(f *marc.Field) {
	sequence := recode(f.Ind1, "02 13", ' ')
	if c.rec.Leader.Level() != 's' && c.rec.Leader.Level() != 'i' {
		sequence = ' '
	}
	c.mapParts(f, publicationParts)
	c.fullStop()
	c.close("264", sequence, recode(f.Ind2, "10", '1'))
	for _, s := range f.Subfields {
		if p := partFor(manufactureParts, s.Code); p != nil {
			c.place(f, marc.Subfield{Code: s.Code, Value: bare(isbd.Clean(s.Value))}, p)
		}
	}
	c.close("264", sequence, '3')
}

func (c *conversion) provision(f *marc.Field) {
	c.mapParts(f, provisionParts)
	if f.Ind2 != '4' {
		c.fullStop()
	}
	c.close("264", recode(f.Ind1, "02 13", ' '), recode(f.Ind2, "10 2 3 4", '1'))
}

func (c *conversion) seriesStatement(f *marc.Field) {
	parts := ruleFor(descriptionRules, f.Tag).parts
	var previous rune
	for _, s := range f.Subfields {
		switch last := c.lastText(); {
		case s.Code != 'h' && s.Code != 'i':
			c.place(f, s, partFor(parts, s.Code))
		case last != nil && last.Code == 'a':
			c.extend(partNameMark(previous), isbd.Clean(s.Value))
		default:
			c.put('a', ".", isbd.Clean(s.Value))
		}
		previous = s.Code
	}
	traced := '0'
	if c.rec.Leader.Level() != 's' && c.rec.Field("410") != nil {
		traced = '1'
	}
	c.close("490", traced, ' ')
}
