package unimarc

import (
	"cmp"
	"strings"

	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/text/scan"
	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/marc"
)

func isName(tag string) bool {
	return tag >= "600" && tag <= "602" || tag >= "700" && tag <= "730" || tag >= "790" && tag <= "792"
}

// chooseMainEntry finds the first name with primary responsibility, or else a title that is the main entry.
func (c *conversion) chooseMainEntry() {
	for i := range c.rec.Fields {
		switch f := &c.rec.Fields[i]; f.Tag {
		case "700", "710", "720", "740":
			if isbd.Clean(f.Get('a')) != "" {
				c.mainEntry = f
				return
			}
		case "500":
			if f.Ind2 == '1' && c.mainEntry == nil {
				c.mainEntry = f
			}
		}
	}
}

func (c *conversion) responsibility(f *marc.Field) {
	if f.Tag == "730" {
		c.add('a', isbd.Clean(f.Get('a')))
		c.roles(f, 'e')
		c.close("720", recode(f.Ind1, "1 2", ' '), ' ')
		return
	}
	kind, ind1 := c.name(f)
	if kind == noName {
		return
	}
	c.others(f, kind.codes()+"r")
	if kind == meeting {
		c.roles(f, 'j')
	} else {
		c.roles(f, 'e')
	}
	if f == c.mainEntry {
		c.close(kind.tag("100110111110"), ind1, ' ')
		return
	}
	c.add('5', isbd.Clean(f.Get('5')))
	c.close(kind.tag("700710711710"), ind1, ' ')
}

// others passes on the subfields that are not among the codes.
func (c *conversion) others(f *marc.Field, codes string) {
	for _, s := range f.Subfields {
		if !oneOf(s.Code, codes) {
			c.other(f, s)
		}
	}
}

// roles adds relator codes, and as terms those that are written in words.
func (c *conversion) roles(f *marc.Field, termCode rune) {
	for role := range f.All('4') {
		if role = isbd.Clean(role); relator(role) == "" && !scan.IsDigits(role) {
			c.put(termCode, ",", role)
		}
	}
	c.fullStop()
	for played := range f.All('r') {
		c.add('g', parenthesised(isbd.Clean(played)))
	}
	for role := range f.All('4') {
		role = isbd.Clean(role)
		code := relator(role)
		if code == "" && scan.IsDigits(role) && role != "000" {
			code = role // a local code, which a reader may yet know
		}
		if last := c.find('4'); last == nil || last.Value != code {
			c.add('4', code)
		}
	}
	if f.Is("703", "713", "723") && !f.Has('4') { // these fields are for those who had the copy
		c.add('4', "fmo")
	}
}

func relator(role string) string {
	switch {
	case strings.Contains(role, "://"):
		return role
	case scan.IsDigits(role) && len(role) < 3:
		return codes.UNIMARCRelator("00"[len(role)-1:] + role)
	case scan.IsDigits(role):
		return codes.UNIMARCRelator(role)
	case codes.IsLaterTerm(role):
		return "" // it stays in words, which the models understand too
	}
	return codes.Relator(role)
}

type nameKind int

const (
	person nameKind = iota
	body
	meeting
	jurisdiction
	noName
)

// tag picks the kind's tag out of four.
func (k nameKind) tag(tags string) string { return tags[3*k : 3*k+3] }

// codes are the subfields that make a name of the kind.
func (k nameKind) codes() string {
	return [...]string{"abcdfgkp", "abcdefghp", "abcdefghp", "abcefilnt", ""}[k]
}

// name adds the name in a 60X or 7XX to the open field.
func (c *conversion) name(f *marc.Field) (kind nameKind, ind1 rune) {
	switch f.Tag {
	case "600", "700", "701", "702", "703":
		return person, c.personalName(f)
	case "602", "720", "721", "722", "723":
		c.add('a', isbd.Clean(f.Get('a')))
		c.extend("", parenthesised(joined(joined(bare(cleanAll(f, 'c')), " :", bare(cleanAll(f, 'f'))), " :", bare(cleanAll(f, 'd')))))
		return person, '3'
	case "601", "616", "710", "711", "712", "713", "716":
		kind = body
		if f.Ind1 == '1' {
			kind = meeting
		}
		c.corporateName(f, kind)
		return kind, recode(f.Ind2, "0 1", '2')
	case "740", "741", "742":
		c.mapParts(&marc.Field{Tag: f.Tag, Subfields: only(f, jurisdiction.codes())}, legalHeadingParts)
		return jurisdiction, recode(f.Ind2, "1", '2')
	}
	return noName, ' '
}

var legalHeadingParts = []part{
	{"a", 'a', once, "."}, {"b", 'b', repeated, "."}, {"c", 0, qualifier, ""}, {"e", 'g', repeated, "."}, {"f", 'd', repeated, ","},
	{"i", 'p', repeated, "."}, {"l", 'k', repeated, "."}, {"n", 'g', repeated, "."}, {"t", 't', once, "."},
}

func only(f *marc.Field, codes string) (subfields []marc.Subfield) {
	for _, s := range f.Subfields {
		if oneOf(s.Code, codes) {
			subfields = append(subfields, s)
		}
	}
	return subfields
}

func cleanAll(f *marc.Field, code rune) (all string) {
	for value := range f.All(code) {
		all = joined(all, ",", isbd.Clean(value))
	}
	return all
}

func (c *conversion) personalName(f *marc.Field) (ind1 rune) {
	forenames, full := cleanAll(f, 'b'), bare(cleanAll(f, 'g'))
	// RUSMARC has initials in $b and the forenames in $g, and may have either alone.
	forenames = cmp.Or(forenames, full)
	c.add('a', joined(cleanAll(f, 'a'), ",", forenames))
	c.add('b', cleanAll(f, 'd'))
	if full != forenames {
		c.add('q', parenthesised(full))
	}
	for addition := range f.All('c') {
		if addition = isbd.Clean(addition); strings.HasPrefix(addition, "(") && strings.HasSuffix(addition, ")") {
			c.add('c', addition)
		} else {
			c.put('c', ",", bare(addition))
		}
	}
	c.put('d', ",", lifeDates(bare(cleanAll(f, 'f'))))
	c.put('j', ",", cleanAll(f, 'k'))
	c.put('u', ".", cleanAll(f, 'p'))
	if f.Ind2 == '0' || f.Ind2 != '1' && forenames == "" && !strings.Contains(f.Get('a'), ",") {
		return '0'
	}
	return '1'
}

// lifeDates closes up a range, and drops the dots that stand for the end of a life still going on.
func lifeDates(dates string) string {
	dates = strings.ReplaceAll(strings.Trim(dates, "<> "), " - ", "-")
	if open := strings.TrimRight(dates, ".…"); strings.HasSuffix(open, "-") {
		return open
	}
	return dates
}

func (c *conversion) corporateName(f *marc.Field, kind nameKind) {
	unit := 'b'
	if kind == meeting {
		unit = 'e'
	}
	for _, s := range f.Subfields {
		switch value := isbd.Clean(s.Value); s.Code {
		case 'a':
			c.join('a', ".", value)
		case 'b':
			c.put(unit, ".", value)
		case 'c':
			c.qualify(value)
		case 'g':
			c.extend(",", bare(value))
		case 'h':
			c.extend("", value)
		}
	}
	// The number, date and place of a meeting share one pair of parentheses.
	first := len(c.subfields)
	for _, to := range [...][2]rune{{'d', 'n'}, {'f', 'd'}, {'e', 'c'}} {
		value := strings.TrimRight(bare(cleanAll(f, to[0])), " ;:")
		switch {
		case value == "":
		case len(c.subfields) == first:
			c.add(to[1], "("+value)
		default:
			c.put(to[1], " :", value)
		}
	}
	if len(c.subfields) > first {
		c.lastText().Value += ")"
	}
	c.put('u', ".", cleanAll(f, 'p'))
}

// qualify adds a qualifier in parentheses, which it shares with one just before it.
func (c *conversion) qualify(value string) {
	if value = bare(value); value == "" {
		return
	}
	if last := c.lastText(); last != nil && strings.HasSuffix(last.Value, ")") {
		last.Value = joined(strings.TrimSuffix(last.Value, ")"), " :", value) + ")"
		return
	}
	c.extend("", "("+value+")")
}
