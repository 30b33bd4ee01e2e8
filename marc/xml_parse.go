package marc

import (
	"strings"
	"unicode/utf8"

	"github.com/marclod/marclod/internal/text/scan"
)

func (p *parser) parseXML() error {
	data := p.decodeText(p.raw.Data)
	if strings.IndexByte(data, '\r') >= 0 {
		data = strings.ReplaceAll(strings.ReplaceAll(data, "\r\n", "\n"), "\r", "\n")
	}
	elements := strings.Count(data, "<") / 2
	p.reserve(elements*2/5+2, elements*2/3)
	s := xmlScanner{p: p, rest: data}
	var record, t xmlTag
	s.next(&record)
	s.turbo = localName(record.name) == turboRecord
	for depth, usual := 0, usualTagsOf(record.name); ; {
		if s.usualField(usual) {
			continue
		}
		s.field = ""
		text, ok := s.next(&t)
		if !ok {
			return skipped(codeCutRecord, "the record is cut short: it has no </%s>", record.name)
		}
		if !isBlank(text) {
			p.repair(codeBadXML, "", "text outside any field was dropped: %.40q", strings.TrimSpace(text))
		}
		switch {
		case t.isEnd && t.name == record.name:
			if localName(record.name) == oaiMARCRecord {
				p.finishOAIMARC()
			}
			return nil
		case t.isEnd:
			depth--
		case t.role == roleLeader:
			p.rec.Leader = Leader(s.content(&t))
		case t.role == roleControl:
			s.field = p.xmlFieldTag(t.tag)
			p.addControl(s.field, s.content(&t))
		case t.role == roleData:
			s.dataField(&t)
		case !t.isEmpty:
			if depth++; depth > maxNesting {
				return skipped(codeOverLimit, "XML elements are nested deeper than the limit of %d", maxNesting)
			}
		}
	}
}

func isBlank(s string) bool {
	for i := range len(s) {
		if !isXMLSpace(s[i]) {
			return false
		}
	}
	return true
}

// content reads the text of the element that t starts. Markup in it that is
// not MARC's (<i>, or an unescaped "<1990>") is kept as text.
func (s *xmlScanner) content(t *xmlTag) string {
	if t.isEmpty {
		return ""
	}
	// Nearly every element is plain text and then its own end tag.
	if at := strings.IndexByte(s.rest, '<'); at >= 0 {
		if end := at + len(t.name) + 2; end < len(s.rest) && s.rest[at+1] == '/' && s.rest[end] == '>' && s.rest[at+2:end] == t.name {
			text := s.unescape(s.rest[:at])
			s.rest = s.rest[end+1:]
			return s.checked(text)
		}
	}
	var b strings.Builder
	for {
		var inner xmlTag
		text, ok := s.next(&inner)
		b.WriteString(text)
		switch {
		case !ok:
			s.rest = ""
			return b.String()
		case inner.isEnd && inner.name == t.name:
			return s.checked(b.String())
		case inner.role != roleNone:
			s.p.repair(codeBadXML, s.field, "</%s> is missing", t.name)
			s.unread(&inner)
			return s.checked(strings.TrimSpace(b.String()))
		}
		s.p.repair(codeBadXML, s.field, "<%s> stands inside a value; read as text", inner.name)
		b.WriteString(inner.source[:len(inner.source)-len(s.rest)])
	}
}

func (s *xmlScanner) unread(t *xmlTag) { s.rest = t.source }

// checked reports the control characters that XML forbids. They stay in the record.
func (s *xmlScanner) checked(text string) string {
	for i := range len(text) {
		if c := text[i]; c < ' ' && !isXMLSpace(c) {
			s.p.repair(codeControlByte, s.field, "the control character %U is not allowed in XML; read as it stands", rune(c))
			break
		}
	}
	return text
}

func (s *xmlScanner) dataField(start *xmlTag) {
	p := s.p
	s.field = p.xmlFieldTag(start.tag)
	ind1, ind2 := p.xmlIndicator(s.field, start.ind1), p.xmlIndicator(s.field, start.ind2)
	var t xmlTag
	embedding := false // inside an element that wraps UNIMARC's embedded fields, which become $1
	for open := !start.isEmpty; open; {
		text, ok := s.next(&t)
		if !isBlank(text) {
			p.repair(codeBadField, s.field, "text stands outside any subfield; read as $a")
			p.addSubfield('a', strings.TrimSpace(text))
		}
		switch {
		case !ok || t.isEnd && t.role == roleData && !embedding:
			open = false
		case t.role == roleSubfield && !t.isEnd:
			p.addSubfield(p.xmlCode(s.field, t.code), s.content(&t))
		case localName(t.name) == "s1" || localName(t.name) == "embeddeddata":
			embedding = !t.isEnd && !t.isEmpty
		case embedding && !t.isEnd && t.role == roleControl:
			p.addSubfield('1', t.tag+s.content(&t))
		case embedding && !t.isEnd && t.role == roleData:
			p.addSubfield('1', t.tag+string(p.xmlIndicator(s.field, t.ind1))+string(p.xmlIndicator(s.field, t.ind2)))
		case embedding && t.role == roleData:
		case t.role != roleNone && t.role != roleSubfield:
			p.repair(codeBadXML, s.field, "</%s> is missing", start.name)
			s.unread(&t)
			open = false
		}
	}
	p.addData(s.field, ind1, ind2)
}

func (p *parser) xmlFieldTag(tag string) string {
	if isSoundTag(tag) {
		return tag
	}
	if trimmed := strings.TrimSpace(tag); scan.IsDigits(trimmed) && len(trimmed) <= 3 {
		p.repair(codeBadTag, tag, "the tag is not three digits; zeros supplied")
		return padded(number(trimmed), 3)
	}
	p.repair(codeBadTag, tag, "the tag is not three characters; kept as it is")
	return tag
}

func isSoundTag(tag string) bool {
	return len(tag) == 3 && tag[0]-' ' < 0x5f && tag[1]-' ' < 0x5f && tag[2]-' ' < 0x5f
}

func (p *parser) xmlIndicator(tag, value string) rune {
	if len(value) == 1 {
		return rune(value[0])
	}
	r, size := utf8.DecodeRuneInString(strings.TrimSpace(value) + " ")
	if size < len(value) {
		p.repair(codeBadIndicator, tag, "the indicator %q is not one character; read as %q", value, r)
	}
	return r
}

func (p *parser) xmlCode(tag, value string) rune {
	if len(value) == 1 {
		return rune(value[0])
	}
	r, size := utf8.DecodeRuneInString(strings.TrimSpace(value) + "a")
	if size != len(value) {
		p.repair(codeBadField, tag, "the subfield code %q is not one character; read as $%c", value, r)
	}
	return r
}
