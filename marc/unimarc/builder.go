package unimarc

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/marclod/marclod/internal/isbd"
	"github.com/marclod/marclod/marc"
)

// A field is built by adding subfields, and then closing it under a tag.

// add appends a subfield, unless it is empty.
func (c *conversion) add(code rune, value string) {
	if value != "" {
		c.subfields = append(c.subfields, marc.Subfield{Code: code, Value: value})
	}
}

// put appends a subfield, and ends the one before it with an ISBD mark.
func (c *conversion) put(code rune, mark, value string) {
	if last := c.lastText(); last != nil && mark != "" {
		if mark, value = ownMark(mark, value); value != "" {
			last.Value = punctuated(last.Value, mark)
		}
	}
	c.add(code, value)
}

// join is put for a subfield that does not repeat: it continues the one that is there.
func (c *conversion) join(code rune, mark, value string) {
	if s := c.find(code); s != nil {
		s.Value = joined(s.Value, mark, value)
	} else {
		c.put(code, mark, value)
	}
}

// extend continues the last subfield of text, or begins $a.
func (c *conversion) extend(mark, value string) {
	if last := c.lastText(); last != nil {
		last.Value = joined(last.Value, mark, value)
	} else {
		c.add('a', value)
	}
}

func (c *conversion) find(code rune) *marc.Subfield {
	for i := len(c.subfields) - 1; i >= c.start; i-- {
		if c.subfields[i].Code == code {
			return &c.subfields[i]
		}
	}
	return nil
}

func (c *conversion) lastText() *marc.Subfield {
	for i := len(c.subfields) - 1; i >= c.start; i-- {
		if isLetter(c.subfields[i].Code) {
			return &c.subfields[i]
		}
	}
	return nil
}

// fullStop ends the text so far with a full stop, except where a reader could
// not tell it from that of an initial or an abbreviation.
func (c *conversion) fullStop() {
	last := c.lastText()
	if last == nil {
		return
	}
	if r, _ := utf8.DecodeLastRuneInString(last.Value); unicode.IsLetter(r) || unicode.IsDigit(r) {
		if stopped := last.Value + "."; isbd.TrimPunctuation(stopped) == last.Value {
			last.Value = stopped
		}
	}
}

// close ends the open field. One with neither text nor a link is dropped.
func (c *conversion) close(tag string, ind1, ind2 rune) {
	c.flushLinks()
	if end := len(c.subfields); c.lastText() != nil || c.find('0') != nil || c.find('1') != nil {
		c.fields = append(c.fields, marc.Field{Tag: tag, Ind1: ind1, Ind2: ind2, Subfields: c.subfields[c.start:end:end]})
	}
	c.start = len(c.subfields)
}

func (c *conversion) control(tag, value string) {
	if value != "" {
		c.fields = append(c.fields, marc.Field{Tag: tag, Value: value})
	}
}

// other deals with a subfield that is not text of the field: a link waits for
// flushLinks, and lost text is listed.
func (c *conversion) other(f *marc.Field, s marc.Subfield) {
	value := isbd.Clean(s.Value)
	if value == "" {
		return
	}
	isISNI := s.Code == 'o' && (isName(f.Tag) || strings.HasPrefix(value, "ISNI"))
	var uri string
	var isThing bool
	if c.link != nil && (s.Code != 'o' || isISNI) {
		uri, isThing = c.link(f, s)
	}
	isURI := strings.Contains(value, "://")
	switch {
	case uri != "" && isThing:
		c.await('1', uri)
	case uri != "":
		c.await('0', uri)
	case isURI && (isISNI || s.Code == 'R'):
		c.await('1', value)
	case isISNI:
		c.await('0', "(isni)"+strings.TrimSpace(strings.TrimPrefix(value, "ISNI")))
	case s.Code == '3' || s.Code == 'R':
		c.await('0', value)
	case isLetter(s.Code):
		c.unconverted = append(c.unconverted, f.Tag+"$"+string(s.Code))
	}
}

func (c *conversion) await(code rune, value string) {
	c.pending = append(c.pending, marc.Subfield{Code: code, Value: value})
}

func (c *conversion) flushLinks() {
	c.subfields = append(c.subfields, c.pending...)
	c.pending = c.pending[:0]
}
