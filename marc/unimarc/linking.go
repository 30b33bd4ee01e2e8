package unimarc

import (
	"strings"

	"github.com/marclod/marclod/internal/field/embedded"
	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/marc"
)

// linkingRules give the tag, the second indicator, and $i where those two do not say enough.
var linkingRules = []struct {
	from, to   string
	ind2       rune
	designator string
}{
	{"410", "760", ' ', ""}, {"411", "762", ' ', ""},
	{"412", "787", '8', "Excerpt or offprint of:"}, {"413", "787", '8', "Excerpt or offprint:"},
	{"421", "770", ' ', ""}, {"422", "772", ' ', ""}, {"423", "777", ' ', ""},
	{"424", "787", '8', "Updated by:"}, {"425", "787", '8', "Updates:"},
	{"430", "780", '0', ""}, {"431", "780", '1', ""}, {"432", "780", '2', ""}, {"433", "780", '3', ""},
	{"434", "780", '5', ""}, {"435", "780", '6', ""}, {"436", "780", '4', ""}, {"437", "780", '7', ""},
	{"440", "785", '0', ""}, {"441", "785", '1', ""}, {"442", "785", '2', ""}, {"443", "785", '3', ""},
	{"444", "785", '4', ""}, {"445", "785", '5', ""}, {"446", "785", '6', ""}, {"447", "785", '7', ""}, {"448", "785", '8', ""},
	{"451", "775", ' ', ""}, {"452", "776", ' ', ""}, {"453", "767", ' ', ""}, {"454", "765", ' ', ""},
	{"455", "776", '8', "Reproduction of (manifestation):"}, {"456", "776", '8', "Reproduced as (manifestation):"},
	{"461", "773", ' ', ""}, {"462", "773", ' ', ""}, {"463", "773", ' ', ""}, {"464", "774", ' ', ""},
	{"470", "787", '8', "Review of (work):"},
	{"481", "777", '8', "Bound with (item):"}, {"482", "777", '8', "Bound with (item):"}, {"488", "787", ' ', ""},
}

// linkingParts are the standard subfields, in the order in which MARC 21 has them.
var linkingParts = []part{
	{"a", 'a', once, " ;"}, {"t", 't', once, "."}, {"h", 0, running, "."}, {"i", 0, running, "."}, {"l", 0, running, " ="},
	{"o", 0, running, " :"}, {"f", 0, running, " /"}, {"g", 0, running, " ;"}, {"e", 'b', once, "."},
	{"c", 'd', once, "."}, {"n", 'd', once, " :"}, {"d", 'd', once, ","}, {"p", 'h', once, "."}, {"b", 'm', once, "."},
	{"s", 'k', repeated, "."}, {"v", 'g', repeated, ","},
	{"x", 'x', once, ""}, {"y", 'z', repeated, ""}, {"z", 'y', once, ""}, {"mu", 'o', repeated, ""}, {"0", 'w', repeated, ""},
}

var seriesParts = []part{
	{"t", 'a', once, "."}, {"h", 'n', repeated, "."}, {"i", 'p', repeated, "."}, {"x", 'x', once, ","}, {"v", 'v', once, " ;"}, {"0", 'w', repeated, ""},
}

// embeddedParts turn the subfields of embedded fields into standard ones, by pairs as recode takes them.
func embeddedParts(tag string) string {
	switch tag {
	case "010":
		return "ay"
	case "011":
		return "ax"
	case "013":
		return "am"
	case "040":
		return "az"
	case "200":
		return "at ct b dl eo f g h i v"
	case "205":
		return "ae be"
	case "210", "214":
		return "ac cn d"
	case "215":
		return "ap cp dp"
	case "225":
		return "as vs"
	case "500", "501", "506", "507", "530":
		return "at h i v"
	case "510":
		return "al"
	case "856":
		return "u"
	}
	return ""
}

func (c *conversion) linkingEntry(f *marc.Field) {
	for _, r := range linkingRules {
		if r.from != f.Tag {
			continue
		}
		entry := c.standardSubfields(f)
		// A series that is known by its title alone is an added entry, except for a subseries.
		if f.Tag == "410" && c.rec.Leader.Level() != 's' && entry.Has('t') && !entry.Has('a') {
			c.inOrder(&entry, seriesParts, "bcdefglnop")
			c.close("830", ' ', nonFiling(entry.Get('t')))
			return
		}
		if c.inOrder(&entry, linkingParts, ""); r.designator != "" && c.lastText() != nil {
			c.add('i', r.designator)
			copy(c.subfields[c.start+1:], c.subfields[c.start:])
			c.subfields[c.start] = marc.Subfield{Code: 'i', Value: r.designator}
		}
		if c.linksDownward(f.Tag) {
			r.to = "774"
		}
		c.close(r.to, recode(f.Ind2, "01", '0'), r.ind2)
	}
}

// linksDownward reports whether a link to a subset or a piece is to a part of the resource, not to its host.
func (c *conversion) linksDownward(tag string) bool {
	level, isTop := c.rec.Leader.Level(), c.rec.Leader.At(8) == '1'
	return level != 'a' && (tag == "462" && isTop || tag == "463" && (isTop || level == 's' || level == 'c'))
}

// inOrder adds subfields in the order of the parts. Those that are spare only repeat the linked record.
func (c *conversion) inOrder(f *marc.Field, parts []part, spare string) {
	var present uint32
	for _, s := range f.Subfields {
		present |= 1 << (s.Code & 31)
		if partFor(parts, s.Code) == nil && !oneOf(s.Code, spare) {
			c.other(f, s)
		}
	}
	for i := range parts {
		p := &parts[i]
		if len(p.from) == 1 && present&(1<<(p.from[0]&31)) == 0 {
			continue
		}
		for _, s := range f.Subfields {
			if !oneOf(s.Code, p.from) {
				continue
			}
			if s.Code == 'x' || s.Code == 'y' {
				s.Value = strings.TrimPrefix(strings.TrimPrefix(s.Value, "ISSN"), "ISBN")
			}
			c.place(f, s, p)
		}
	}
}

// standardSubfields returns a linking field in the standard subfields technique, whichever it is in.
func (c *conversion) standardSubfields(f *marc.Field) marc.Field {
	entry := *embedded.Host(f)
	fields := embedded.Fields(f)
	if len(fields) == 0 && entry.Has('t') {
		return entry
	}
	entry.Subfields = append(make([]marc.Subfield, 0, len(f.Subfields)), entry.Subfields...)
	if len(fields) == 0 {
		// An entry that has only $a has its title there.
		for i := range entry.Subfields {
			entry.Subfields[i].Code = recode(entry.Subfields[i].Code, "at", entry.Subfields[i].Code)
		}
	}
	for i := range fields {
		e := &fields[i]
		switch {
		case e.Tag == "001":
			entry.Add('0', e.Value)
		case e.Tag[0] == '7' && !entry.Has('a'):
			entry.Add('a', nameAsText(e))
		case e.Tag[0] == '5':
			for _, s := range only(e, "3R") {
				c.other(e, s)
			}
		}
		pairs := embeddedParts(e.Tag)
		if e.Tag[0] == '5' && e.Tag != "510" && entry.Has('t') {
			pairs = "v"
		}
		for _, s := range e.Subfields {
			if code := recode(s.Code, pairs, 0); code != 0 {
				entry.Add(code, s.Value)
			}
		}
	}
	return entry
}

func nameAsText(f *marc.Field) string {
	var c conversion
	c.name(f)
	name := marc.Field{Subfields: c.subfields}
	return isbd.Clean(name.Join("abcdenq", " "))
}
