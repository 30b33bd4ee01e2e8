package unimarc

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/marc"
)

// codedField converts the 1XX that give variable fields, and reports whether a fixed one drew on f.
func (c *conversion) codedField(f *marc.Field) (carried bool) {
	switch f.Tag {
	case "101":
		return c.languages(f)
	case "102":
		return c.countries(f)
	case "122":
		for date := range f.All('a') {
			c.add('b', isbd.Clean(date))
		}
		c.close("045", recode(f.Ind1, "0 1 2", '0'), ' ')
	case "123":
		c.coordinates(f)
	case "127":
		c.mapField(f, "306", ' ', ' ', repeatedA)
	case "128":
		c.mapParts(f, repeatedA)
		c.add('2', "iamlmf")
		c.close("047", ' ', '7')
	case "181":
		return c.typeField("336", codes.ContentTypes, "rdacontent", f, cmp.Or(f.Get('c'), contentType(f.Get('a'), f.Get('b'))))
	case "182":
		return c.typeField("337", codes.MediaTypes, "rdamedia", f, cmp.Or(f.Get('c'), mediaType(f.Get('a'))))
	case "183":
		return c.typeField("338", codes.Carriers, "rdacarrier", f, carrierType(f.Get('a')))
	}
	return slices.Contains(c.coded, f)
}

var repeatedA = []part{{"a", 'a', repeated, ""}}

// languages makes a 041 where there is more to say than the 008 does.
func (c *conversion) languages(f *marc.Field) (inFixedField bool) {
	if len(f.Subfields) == 1 && f.Ind1 != '1' && f.Ind1 != '2' && f == c.rec.Field("101") && languageCode(f.Get('a')) != "" {
		return true
	}
	source := isbd.Clean(f.Get('2'))
	for _, s := range f.Subfields {
		switch code, value := recode(s.Code, "a bk ch db ef he ig j", 0), isbd.Clean(s.Value); {
		case code == 0:
			c.other(f, s)
		case source != "":
			c.add(code, value)
		default:
			c.add(code, cmp.Or(languageCode(value), value))
		}
	}
	c.add('2', source)
	c.close("041", recode(f.Ind1, "0 1 21", ' '), recode(at(source, 0), "\x00#", '7'))
	return false
}

// countries makes a 044 where there is more to say than the 008 does.
func (c *conversion) countries(f *marc.Field) (inFixedField bool) {
	if len(f.Subfields) == 1 && f == c.rec.Field("102") && countryCode(f.Get('a')) != "" {
		return true
	}
	for _, s := range f.Subfields {
		switch value := isbd.Clean(s.Value); {
		case s.Code == 'a' && countryCode(value) != "":
			c.addNew('a', countryCode(value))
		case s.Code == 'a' || s.Code == 'c':
			c.add('c', strings.ToLower(value))
		case s.Code == 'b' || s.Code == '2':
			c.add(s.Code, value)
		default:
			c.other(f, s)
		}
	}
	c.close("044", ' ', ' ')
	return false
}

func (c *conversion) coordinates(f *marc.Field) {
	for _, s := range f.Subfields {
		switch code, value := recode(s.Code, "a b c d e f g h ij jk km mn np", 0), isbd.Clean(s.Value); {
		case code == 0:
			c.other(f, s)
		case code >= 'd' && code <= 'g':
			c.add(code, strings.ToUpper(value))
		default:
			c.add(code, value)
		}
	}
	c.close("034", recode(f.Ind1, "0 1 21 3 41", '1'), ' ')
}

// typeField makes a 336, 337 or 338, once for each type however many ways the record codes it.
func (c *conversion) typeField(tag string, list codes.List, source string, f *marc.Field, code string) (carried bool) {
	entry, ok := list.Lookup(code)
	if !ok {
		// A code from another list keeps its source.
		entry.Code, source = isbd.Clean(code), strings.ToLower(isbd.Clean(f.Get('2')))
	}
	if entry.Code == "" {
		return false
	}
	for i := range c.fields {
		if c.fields[i].Tag == tag && c.fields[i].Get('b') == entry.Code {
			return true
		}
	}
	c.add('a', entry.Label)
	c.add('b', entry.Code)
	c.add('2', source)
	c.add('3', isbd.Clean(f.Get('8')))
	c.close(tag, ' ', ' ')
	return true
}

// contentType gives the RDA code for an ISBD content form and its qualifications.
func contentType(form, qualifiers string) string {
	kind, moving, solid := at(qualifiers, 0), at(qualifiers, 1) == 'a', at(qualifiers, 2) == '3'
	tactile := len(qualifiers) > 3 && strings.Contains(qualifiers[3:], "d")
	pick := func(condition bool, yes, no string) string {
		if condition {
			return yes
		}
		return no
	}
	switch at(form, 0) {
	case 'a':
		return pick(kind == 'c', "crd", "cod")
	case 'b':
		if kind == 'c' {
			return pick(moving, "crm", pick(tactile, "crt", "cri"))
		}
		return pick(moving, pick(solid, "tdm", "tdi"), pick(tactile, "tci", "sti"))
	case 'c':
		return pick(tactile, "tcn", "ntv")
	case 'd':
		return pick(kind == 'b' || kind != 'a' && strings.Contains(span(qualifiers, 3, 4), "a"), "prm", pick(tactile, "tcm", "ntm"))
	case 'e':
		return pick(kind == 'c', pick(tactile, "crn", "crf"), pick(tactile, "tcf", "tdf"))
	case 'f':
		return "cop"
	case 'g':
		return "snd"
	case 'h':
		return "spw"
	case 'i':
		return pick(tactile, "tct", "txt")
	case 'm', 'z':
		return "xxx"
	}
	return ""
}

// carrierType gives the RDA code for the commonest ones of the French list.
func carrierType(code string) string {
	switch code {
	case "nga":
		return "nc"
	case "ceb":
		return "cr"
	case "cde":
		return "cd"
	case "sea", "sec":
		return "sd"
	case "vcc":
		return "vd"
	case "vba":
		return "vf"
	}
	return code
}

func mediaType(isbd string) string {
	if code := recode(at(isbd, 0), "as bc ch dp eg fe gv mx n zx", 0); code != 0 {
		return string(code)
	}
	return ""
}

// contentFormTerms carries over ISBD's area 0 in words.
func (c *conversion) contentFormTerms(f *marc.Field) {
	for _, s := range f.Subfields {
		switch value := isbd.Clean(s.Value); s.Code {
		case 'a':
			c.add('a', value)
		case 'b':
			c.qualify(value)
		}
	}
	c.add('2', "isbdcontent")
	c.close("336", ' ', ' ')
	for media := range f.All('c') {
		c.add('a', isbd.Clean(media))
	}
	c.add('2', "isbdmedia")
	c.close("337", ' ', ' ')
}
