package unimarc

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marclod/marclod/internal/text/scan"
	"github.com/marclod/marclod/internal/vocab/codes"
	"github.com/marclod/marclod/marc"
)

func (c *conversion) leader() marc.Leader {
	from := c.rec.Leader
	leader := []byte("00000nam a2200000 i 4500")
	leader[5] = byte(recode(rune(from.Status()), "c d p", 'n'))
	leader[6] = byte(recode(rune(from.Type()), "bt c d e f g i j k lm mo r", 'a'))
	leader[7] = byte(recode(rune(from.Level()), "a c i s", 'm'))
	// Position 9 means archival control, but systems also put MARC 21's code for Unicode there.
	if from.At(9) == 'a' && (from.Level() == 'c' || from.Type() == 'b') {
		leader[8] = 'a'
	}
	leader[17] = byte(recode(rune(from.At(17)), "# 1 28 37", 'u'))
	if leader[6] == 'm' && c.isElectronicText() {
		leader[6] = 'a'
	}
	if leader[7] == 'm' && from.At(8) == '1' {
		leader[19] = 'a'
	}
	return marc.Leader(leader)
}

// isElectronicText tells an e-book or e-journal, which MARC 21 counts as text, from software and data.
func (c *conversion) isElectronicText() bool {
	kind := at(c.rec.Get("135", 'a'), 0)
	if kind == 'd' || oneOf(kind, "abcfghij") {
		return kind == 'd'
	}
	return c.rec.Leader.Level() == 's' || c.rec.Field("105") != nil || c.rec.Get("181", 'c') == "txt" || at(c.rec.Get("181", 'a'), 0) == 'i'
}

// generalData is 100 $a with a byte for each character.
func (c *conversion) generalData() string { return positional(c.rec.Get("100", 'a')) }

// positional makes coded data ASCII, whatever digits and stand-ins for a blank it has.
func positional(s string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r >= '۰' && r <= '۹':
			return '0' + r - '۰'
		case r >= '٠' && r <= '٩':
			return '0' + r - '٠'
		case r == '#' || r == '-' || r == '_' || r == '^' || r < ' ':
			return ' '
		case r > '~':
			return '|'
		}
		return r
	}, s)
}

// at returns the byte at a position, or 0 beyond the end.
func at(s string, i int) rune {
	if i < len(s) {
		return rune(s[i])
	}
	return 0
}

// span returns s[from:to], or "" if s is too short.
func span(s string, from, to int) string {
	if to > len(s) {
		return ""
	}
	return s[from:to]
}

// fixedFields makes the 008, a 006 for a serial that is not text, and the 007s.
func (c *conversion) fixedFields(leader marc.Leader) {
	general := c.generalData()
	data := []byte("000000nuuuuuuuuxx                  |||  ")
	for _, date := range [...]string{general, c.rec.Get("801", 'c'), c.rec.Control("005")} {
		// The 008 has no century, so a year of another calendar would pass for one of ours.
		if scan.IsDigits(span(date, 0, 8)) && date > "19" {
			copy(data, date[2:8])
			break
		}
	}
	if publicationDates(data[6:15], general); data[6] != 'n' || scan.IsDigits(span(general, 0, 8)) {
		c.coded = append(c.coded, c.rec.Field("100"))
	}
	copy(data[15:18], countryCode(c.rec.Get("102", 'a')))
	isContinuing := leader.Level() == 's' || leader.Level() == 'i'
	m := materialOf(leader.Type(), isContinuing)
	c.material(data, m)
	copy(data[35:38], languageCode(c.rec.Get("101", 'a')))
	data[38], data[39] = byte(recode(at(general, 25), "ao bo co", ' ')), 'd'
	c.control("008", string(data))
	if isContinuing && m != &continuing && c.rec.Field("110") != nil {
		c.material(data, &continuing)
		c.control("006", "s"+string(data[18:35]))
	}
	for i := range physicalDescriptions {
		p := &physicalDescriptions[i]
		for f := range c.rec.All(p.tag) {
			if first := at(f.Get(p.positions[0].code), 0); isLetter(first) && (p.only == 0 || p.only == first) || p.tag == "135" && f.Has('a') {
				data = append(data[:0], p.template...)
				c.fill(data, p.positions, f)
				c.control("007", string(data))
				c.coded = append(c.coded, f)
			}
		}
	}
}

// publicationDates fills 008/06-14.
func publicationDates(to []byte, general string) {
	kind := recode(at(general, 8), "ac bd cu ds er fq gm ht ip je ks li un", '|')
	first, second := year(span(general, 9, 13)), year(span(general, 13, 17))
	switch {
	case first == "" && oneOf(kind, "|sn"):
		return
	case kind == 's' || second == "" && oneOf(kind, "|nqte"):
		kind, second = 's', "    "
	case kind == 'n':
		kind = 'q'
	case kind == 'c':
		second = "9999"
	}
	to[0] = byte(kind)
	copy(to[1:], cmp.Or(first, "uuuu"))
	copy(to[5:], cmp.Or(second, "uuuu"))
}

// year writes u for each digit that is not known. It is "" if none is.
func year(s string) string {
	if s == "" || !scan.IsDigits(s[:1]) || s == "0000" {
		return ""
	}
	return strings.Map(func(r rune) rune {
		if r < '0' || r > '9' {
			return 'u'
		}
		return r
	}, s)
}

// material fills 008/18-34.
func (c *conversion) material(data []byte, m *material) {
	copy(data[18:], m.template)
	c.fill(data, m.positions, nil)
	form := &data[m.form]
	if f := c.rec.Field("106"); f != nil {
		if code := recode(at(f.Get('a'), 0), "d e# f gc h# i# j# r# s ta z#", 0); code != 0 {
			*form, c.coded = byte(code), append(c.coded, f)
		}
	}
	switch carrier := at(c.rec.Get("135", 'a'), 1); {
	case carrier == 'r':
		*form = 'o'
	case c.rec.Leader.Type() == 'l':
		*form = byte(recode(carrier, "aq bq cq fq hq jq mq oq", 's'))
	case c.rec.Field("130") != nil:
		*form = byte(recode(at(c.rec.Get("130", 'a'), 0), "eb fb gc", 'a'))
	}
}

// fill translates coded positions, from f or else from the first field with each one's tag.
func (c *conversion) fill(data []byte, positions []position, f *marc.Field) {
	var source *marc.Field
	var value string
	for i := range positions {
		p := &positions[i]
		if i == 0 || p.tag != positions[i-1].tag || p.code != positions[i-1].code {
			if source = f; f == nil || f.Tag != p.tag {
				source = c.rec.Field(p.tag)
			}
			value = positional(source.Get(p.code))
		}
		to := p.to
		for from := p.from; from < p.from+p.width; from++ {
			code := recode(at(value, from), p.pairs, 0)
			if p.pairs == verbatim && at(value, from) > ' ' {
				code = at(value, from)
			}
			if code == 0 || p.pairs != verbatim && slices.Contains(data[p.to:to], byte(code)) {
				continue
			}
			if to == p.to && p.pairs != verbatim {
				copy(data[to:to+p.width], "      ")
			}
			data[to] = byte(code)
			if to++; !slices.Contains(c.coded, source) {
				c.coded = append(c.coded, source)
			}
		}
	}
}

// languageCode returns the MARC code of a language, or "".
func languageCode(code string) string {
	if entry, ok := codes.Languages.Lookup(code); ok {
		return entry.Code
	}
	return ""
}
