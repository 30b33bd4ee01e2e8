package unimarc

import (
	"slices"
	"strconv"
	"strings"

	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/marc"
)

// pair remembers what became of a field that may have parallels in other scripts.
type pair struct {
	source *marc.Field
	// from and to bound its results in conversion.fields.
	from, to int
}

func (c *conversion) convertWithParallels(f *marc.Field) {
	before, lost := len(c.fields), len(c.unconverted)
	var carried bool
	if regular := c.regularOf(f); regular != nil {
		carried = c.convertParallel(f, regular)
	} else if carried = c.convert(f); f.Tag == "200" || f.Has('6') {
		c.pairs = append(c.pairs, pair{f, before, len(c.fields)})
	}
	if !carried {
		c.unconverted = append(c.unconverted[:lost], f.Tag)
	}
}

// regularOf returns the earlier field that f gives in another script, or nil.
func (c *conversion) regularOf(f *marc.Field) *marc.Field {
	link := f.Get('6')
	number := linkNumber(link)
	if f.Tag < "200" || number == "" && (f.Tag != "200" || !f.Has('7')) {
		return nil
	}
	for i := range c.rec.Fields {
		g := &c.rec.Fields[i]
		if g == f {
			break
		}
		// RUSMARC has the other forms of names in 79X.
		related := g.Tag == f.Tag || f.Is("790", "791", "792") && g.Is("70X", "71X", "72X")
		if related && linkNumber(g.Get('6')) == number && (at(link, 0) == 'a' || f.Get('7') != g.Get('7')) {
			return g
		}
	}
	return nil
}

// linkNumber reads "a01200", and the Sudoc's "01".
func linkNumber(link string) string {
	if isLetter(at(link, 0)) {
		return span(link, 1, 3)
	}
	return span(link, 0, 2)
}

func (c *conversion) convertParallel(f, regular *marc.Field) bool {
	i := slices.IndexFunc(c.pairs, func(p pair) bool { return p.source == regular })
	if i < 0 || c.pairs[i].from == c.pairs[i].to {
		return c.convert(f)
	}
	p, before, same := c.pairs[i], len(c.fields), *f
	same.Tag = regular.Tag
	c.parallel = true
	c.convert(&same)
	c.parallel = false
	for n := range len(c.fields) - before {
		alternate := &c.fields[before+n]
		link := alternate.Tag + "-00"
		if p.from+n < p.to {
			partner := &c.fields[p.from+n]
			link = partner.Tag + c.occurrence(partner)
			if partner.Tag != alternate.Tag {
				alternate.Ind1, alternate.Ind2 = partner.Ind1, partner.Ind2
			}
		}
		alternate.Tag = "880"
		prependLinkage(alternate, link+scriptSuffix(f.Get('7')))
	}
	return len(c.fields) > before
}

// occurrence returns the "-01" of a regular field, and gives it one if need be.
func (c *conversion) occurrence(f *marc.Field) string {
	if !f.Has('6') {
		c.occurrences++
		number := strconv.Itoa(c.occurrences)
		prependLinkage(f, "880-"+"0"[min(len(number)-1, 1):]+number)
	}
	return strings.TrimPrefix(f.Get('6'), "880")
}

func prependLinkage(f *marc.Field, link string) {
	f.Subfields = slices.Insert(f.Subfields, 0, marc.Subfield{Code: '6', Value: link})
}

// scriptSuffix turns a $7 into the end of a $6. The long form of $7 has the heading's script at 4.
func scriptSuffix(code string) string {
	if len(code) >= 6 {
		code = code[4:]
	}
	switch code = span(code, 0, 2); code {
	case "ba":
		return "/(B"
	case "ca":
		return "/(N"
	case "fa":
		return "/(3/r"
	case "ga":
		return "/(S"
	case "ha":
		return "/(2/r"
	case "da", "db", "dc", "ea", "ka":
		return "/$1"
	}
	if script := codes.UNIMARCScript(code); script != "" {
		return "/" + script
	}
	return ""
}
