package marc

import (
	"unicode/utf8"

	"github.com/marclod/marclod/internal/text/scan"
)

const (
	xmlNamespace = `xmlns="http://www.loc.gov/MARC21/slim"`
	xmlHeader    = `<?xml version="1.0" encoding="UTF-8"?>` + "\n<collection " + xmlNamespace + ">\n"
	xmlFooter    = "</collection>\n"
)

func (b *Batch) encodeXML(rec *Record) error {
	leader := outputLeader(rec)
	b.buf = append(b.buf, "<record>\n  <leader>"...)
	b.appendXMLText("LDR", string(leader[:]))
	b.buf = append(b.buf, "</leader>\n"...)
	for i := range rec.Fields {
		f := &rec.Fields[i]
		if f.IsControl() {
			b.buf = append(b.buf, `  <controlfield tag="`...)
			b.appendXMLText(f.Tag, f.Tag)
			b.buf = append(b.buf, `">`...)
			b.appendXMLText(f.Tag, f.Value)
			b.buf = append(b.buf, "</controlfield>\n"...)
			continue
		}
		b.buf = append(b.buf, `  <datafield tag="`...)
		b.appendXMLText(f.Tag, f.Tag)
		b.buf = append(b.buf, `" ind1="`...)
		b.appendXMLRune(f.Tag, orBlank(f.Ind1))
		b.buf = append(b.buf, `" ind2="`...)
		b.appendXMLRune(f.Tag, orBlank(f.Ind2))
		b.buf = append(b.buf, "\">\n"...)
		for _, s := range f.Subfields {
			b.buf = append(b.buf, `    <subfield code="`...)
			b.appendXMLRune(f.Tag, s.Code)
			b.buf = append(b.buf, `">`...)
			b.appendXMLText(f.Tag, s.Value)
			b.buf = append(b.buf, "</subfield>\n"...)
		}
		b.buf = append(b.buf, "  </datafield>\n"...)
	}
	b.buf = append(b.buf, "</record>\n"...)
	return nil
}

// isPlainXML reports whether an ASCII character stands for itself, in text and in attributes.
func isPlainXML(c byte) bool {
	const escaped uint64 = 1<<' ' - 1 | 1<<'"' | 1<<'&' | 1<<'<' | 1<<'>'
	return c < utf8.RuneSelf && escaped>>c&1 == 0
}

func (b *Batch) appendXMLText(tag, s string) {
	if scan.IsPlain(s, '&', '"') && scan.Until(s, '<', '>') == len(s) {
		b.buf = append(b.buf, s...)
		return
	}
	start := 0
	for i := 0; i < len(s); {
		if isPlainXML(s[i]) {
			i++
			continue
		}
		r, size := utf8.DecodeRuneInString(s[i:])
		if size > 1 && r != 0xfffe && r != 0xffff {
			i += size
			continue
		}
		if r == utf8.RuneError {
			b.repair(codeBadText, tag, "the text is not UTF-8; U+FFFD written for the bad bytes")
		}
		b.buf = append(b.buf, s[start:i]...)
		b.appendXMLRune(tag, r)
		i += size
		start = i
	}
	b.buf = append(b.buf, s[start:]...)
}

func (b *Batch) appendXMLRune(tag string, r rune) {
	switch {
	case r >= 0 && r < utf8.RuneSelf && isPlainXML(byte(r)):
		b.buf = append(b.buf, byte(r))
	case r == '&':
		b.buf = append(b.buf, "&amp;"...)
	case r == '<':
		b.buf = append(b.buf, "&lt;"...)
	case r == '>':
		b.buf = append(b.buf, "&gt;"...)
	case r == '"':
		b.buf = append(b.buf, "&quot;"...)
	case r == '\t' || r == '\n' || r == '\r':
		b.buf = append(b.buf, '&', '#', 'x', "0123456789ABCD"[r], ';')
	case r < ' ' || r == 0xfffe || r == 0xffff:
		// A blank keeps the positions of a fixed-length field.
		b.repair(codeControlByte, tag, "XML cannot hold the character %U; written as a blank", r)
		b.buf = append(b.buf, ' ')
	default:
		b.buf = utf8.AppendRune(b.buf, r)
	}
}
