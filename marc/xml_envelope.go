package marc

import (
	"fmt"
	"strings"

	"github.com/marclod/marclod/internal/text/scan"
	"github.com/marclod/marclod/marc/charset"
)

// envelope follows what a reply of OAI-PMH, SRU or Aleph's X-Server says besides its records.
type envelope struct {
	// isReply is set inside such a reply, which may rightly hold no record.
	isReply bool
	// foreign is set once a reply has held a record in another schema.
	foreign bool
	// filled is set when the current metadata or recordData is accounted for.
	filled bool
	// deleted counts the deletions not yet reported, the first of which is at deletedAt.
	deleted   int
	deletedAt int64
	// docNumber is Aleph's system number for the record to come.
	docNumber string
}

// enterEnvelope looks at an element that has just been opened.
func (s *xmlSplitter) enterEnvelope(element *openElement) {
	switch localName(element.name) {
	case "OAI-PMH", "searchRetrieveResponse":
		s.isReply = true
	case "present", "find-doc":
		s.isReply = s.isReply || len(s.open) == 0
	case "doc_number":
		if number := strings.TrimSpace(s.content(element)); s.isReply && scan.IsDigits(number) {
			s.docNumber = number
		}
	case "header":
		if s.isReply && strings.Contains(element.source, "deleted") {
			if s.deleted++; s.deleted == 1 {
				s.deletedAt = element.offset
			}
		}
	case "error", "diagnostic":
		if s.isReply {
			s.filled = true
			s.in.notice(element.offset, codeServiceMessage, "the service reports: %.200s", strings.Join(strings.Fields(withoutTags(s.content(element))), " "))
		}
	case "metadata":
		s.filled = false
	case "recordData":
		s.filled = false
		s.unpack(element)
	}
}

func (s *xmlSplitter) leaveEnvelope(element openElement) {
	if name := localName(element.name); s.isReply && !s.filled && (name == "metadata" || name == "recordData") {
		if s.foreign = true; s.records > 0 {
			s.in.notice(element.offset, codeNotMARC, "a record of the reply is not MARC; passed over")
		}
	}
}

func (s *xmlSplitter) reportDeleted() {
	if s.deleted > 0 {
		s.in.notice(s.deletedAt, codeServiceMessage, "the service marks %d of its records as deleted, and sends no MARC for them", s.deleted)
		s.deleted = 0
	}
}

// content returns, without taking it, what the open element holds.
func (s *xmlSplitter) content(element *openElement) string {
	if strings.HasSuffix(element.source, "/>") {
		return ""
	}
	const longest = 2 << 10
	s.in.ensure(longest)
	content, _, _ := strings.Cut(string(s.in.data[:min(longest, len(s.in.data))]), "</"+element.name)
	return content
}

func withoutTags(xml string) string {
	var b strings.Builder
	for piece := range strings.SplitSeq(">"+xml, "<") {
		_, text, _ := strings.Cut(piece, ">")
		b.WriteString(text + " ")
	}
	return strings.ToValidUTF8(b.String(), "\uFFFD")
}

// unpack handles SRU's recordPacking=string, in which the record is escaped text.
func (s *xmlSplitter) unpack(element *openElement) {
	in, at := s.in, 0
	for at < 256 && in.ensure(at+1) && isXMLSpace(in.data[at]) {
		at++
	}
	if s.isPacked || !in.hasPrefix(at, "&lt;") && !in.hasPrefix(at, "<![CDATA[") {
		return
	}
	end := in.index(at, "</"+element.name)
	if end < 0 {
		return
	}
	offset := in.offset
	scanner := xmlScanner{p: &parser{}, rest: in.take(end) + "</end>"}
	text, _ := scanner.next(&xmlTag{})
	s.packed = &xmlSplitter{in: &input{r: strings.NewReader(text), offset: offset}, isPacked: true}
}

// readDeclaration notes the encoding that <?xml … ?> names.
func (s *xmlSplitter) readDeclaration(declaration string) {
	_, rest, found := strings.Cut(declaration, "encoding")
	if !found || !strings.HasPrefix(declaration, "<?xml ") || s.in.transcoded {
		return
	}
	name := strings.TrimLeft(rest, "= \t\r\n\"'")
	name = name[:max(0, strings.IndexAny(name, `"'`))]
	// A file that can be read this far is not in UTF-16, whatever it says.
	if upper := strings.ToUpper(name); strings.HasPrefix(upper, "UTF-16") || strings.HasPrefix(upper, "UTF-32") || upper == "UNICODE" {
		return
	}
	var err error
	if s.declared, err = charset.Parse(name); err != nil {
		s.in.notice(s.in.offset, codeWrongCharset, "the file declares the unknown encoding %.40q; each record's is detected", name)
	}
}

func (s *xmlSplitter) notMARC() error {
	if s.foreign {
		return fmt.Errorf("%w: the reply holds records in another schema; ask the service for MARCXML", ErrNotMARC)
	}
	return fmt.Errorf("%w: it is XML or HTML (%.40q) with no MARC records in it", ErrNotMARC, "<"+s.root+">")
}
