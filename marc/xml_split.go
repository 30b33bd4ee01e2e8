package marc

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/marclod/marclod/marc/charset"
)

// xmlSplitter walks the elements around records. A record is whatever element
// holds a leader or a field, so names, prefixes and envelopes do not matter.
type xmlSplitter struct {
	in       *input
	open     []openElement
	declared charset.Charset
	root     string
	// elements and records count those seen outside records, and the records.
	elements, records int
	// isBlank holds while the input has been only white space.
	isBlank bool
	envelope
	// packed reads the records of an element that holds them as escaped text.
	packed   *xmlSplitter
	isPacked bool
}

type openElement struct {
	name string
	// source is the start tag, and what follows it up to the first child.
	source      string
	offset      int64
	hasChildren bool
}

func newXMLSplitter(in *input) splitter { return &xmlSplitter{in: in, isBlank: true} }

func (s *xmlSplitter) next() (Raw, error) {
	raw, err := s.nextRecord()
	if s.reportDeleted(); err == nil {
		s.records++
		raw.declared, s.filled = s.declared, true
		raw.id, s.docNumber = s.docNumber, ""
	}
	return raw, err
}

func (s *xmlSplitter) nextRecord() (Raw, error) {
	for in := s.in; ; {
		if s.packed != nil {
			if raw, err := s.packed.next(); err == nil {
				return raw, nil
			}
			s.packed = nil
		}
		end := -1
		if s.skipText() {
			end, s.isBlank = markupEnd(in, 0), false
		}
		if end < 0 {
			return s.finish()
		}
		switch in.data[1] {
		case '?':
			s.readDeclaration(string(in.data[:end]))
			s.pass(end)
		case '!':
			s.pass(end)
		case '/':
			closed := s.close(elementName(in.data[2:end]))
			if endTag := in.take(end); s.isEmptyRecord(closed) {
				return Raw{Position: Position{Offset: closed.offset}, Data: closed.source + endTag}, nil
			}
			s.leaveEnvelope(closed)
		default:
			if endsName(in.data[1]) {
				s.pass(1) // a stray "<" opens no element
				continue
			}
			if s.beginsRecord(localName(string(elementName(in.data[1:end])))) {
				return s.record()
			}
			if err := s.enter(end); err != nil {
				return Raw{}, err
			}
		}
	}
}

// beginsRecord reports whether a child with the local name makes a record of the innermost open element.
func (s *xmlSplitter) beginsRecord(child string) bool {
	if len(s.open) == 0 {
		return false
	}
	role := roleOf(child)
	return role >= roleLeader && role <= roleData || beginsTurboRecord(s.open[len(s.open)-1].name, child)
}

func (s *xmlSplitter) isEmptyRecord(element openElement) bool {
	return !element.hasChildren && roleOf(localName(element.name)) == roleRecord && (s.records > 0 || len(s.open) == 1 && localName(s.root) == "collection")
}

// skipText moves to the next "<", and reports whether there is one.
func (s *xmlSplitter) skipText() bool {
	for in := s.in; in.ensure(1); s.pass(len(in.data)) {
		if at := bytes.IndexByte(in.data, '<'); at >= 0 {
			s.pass(at)
			return true
		}
	}
	return false
}

// pass goes over text or a comment, keeping what may turn out to be the start of a record.
func (s *xmlSplitter) pass(n int) {
	s.isBlank = s.isBlank && len(bytes.TrimSpace(s.in.data[:n])) == 0
	if top := len(s.open) - 1; top >= 0 && !s.open[top].hasChildren && len(s.open[top].source)+n < 4<<10 {
		s.open[top].source += string(s.in.data[:n])
	}
	s.in.skip(n)
}

func (s *xmlSplitter) enter(end int) error {
	element := openElement{offset: s.in.offset}
	element.source = s.in.take(end)
	element.name = elementName(element.source[1:])
	if s.elements++; s.root == "" {
		s.root = element.name
	}
	if len(s.open) > 0 {
		s.open[len(s.open)-1].hasChildren = true
	}
	if s.enterEnvelope(&element); strings.HasSuffix(element.source, "/>") {
		return nil
	}
	if len(s.open) == maxNesting {
		if s.records == 0 && strings.EqualFold(s.root, "html") {
			return s.notMARC() // HTML leaves elements open
		}
		return fmt.Errorf("XML elements are nested deeper than the limit of %d", maxNesting)
	}
	s.open = append(s.open, element)
	return nil
}

// close leaves the innermost element with the name, and any left open inside it.
func (s *xmlSplitter) close(name []byte) openElement {
	for i := len(s.open) - 1; i >= 0; i-- {
		if element := s.open[i]; element.name == string(name) {
			s.open = s.open[:i]
			return element
		}
	}
	return openElement{}
}

// finish decides what the end of the input means.
func (s *xmlSplitter) finish() (Raw, error) {
	in := s.in
	mayBeEmpty := s.isBlank || s.isReply && !s.foreign || s.elements == 1 && localName(s.root) == "collection"
	switch {
	case in.err == nil:
		return Raw{}, fmt.Errorf("an XML tag or comment is larger than the limit of %d MB", maxRecordSize>>20)
	case !errors.Is(in.err, io.EOF):
		return Raw{}, in.err
	case s.records == 0 && !mayBeEmpty:
		return Raw{}, s.notMARC()
	case len(s.open) == 0:
		return Raw{}, io.EOF
	}
	raw := Raw{Position: Position{Offset: in.offset}}
	raw.Data = in.take(len(in.data))
	raw.found = []Problem{skipped(codeCutRecord, "the file is cut short: it ends inside <%.40s>, so records may be missing", s.open[len(s.open)-1].name)}
	s.open = nil
	return raw, nil
}

// record takes the rest of the innermost open element.
func (s *xmlSplitter) record() (Raw, error) {
	in, element := s.in, s.open[len(s.open)-1]
	s.open = s.open[:len(s.open)-1]
	raw := Raw{Position: Position{Offset: element.offset}}
	end, more := s.recordPart(element.name)
	if in.failed() && end == len(in.data) {
		return Raw{}, in.err
	}
	if more || end > maxRecordSize {
		raw.found = []Problem{overLimit()}
	}
	raw.Data = element.source + string(in.data[:end])
	for in.skip(end); more; in.skip(end) {
		end, more = s.recordPart(element.name)
	}
	return raw, nil
}

// recordPart returns how much of the window belongs to the record, and whether it goes on beyond that.
func (s *xmlSplitter) recordPart(name string) (end int, more bool) {
	switch end = s.recordEnd(name); {
	case end >= 0:
		return end, false
	case s.in.err == nil:
		return max(1, len(s.in.data)-len("</"+name)), true
	}
	s.open = nil // the parser reports the cut, once
	return len(s.in.data), false
}

// recordEnd returns where the element with the name ends: after its end tag,
// or before the next such element if that is missing. Searching for the name
// alone is several times faster than reading each tag.
func (s *xmlSplitter) recordEnd(name string) int {
	in := s.in
	for from := 0; ; {
		at := in.index(from, name)
		if at < 0 {
			return -1
		}
		if start := hidingMarkup(in.data[from:at]); start >= 0 {
			if from = markupEnd(in, from+start); from < 0 {
				return -1
			}
			continue
		}
		from = at + len(name)
		if !in.ensure(from+1) || !endsName(in.data[from]) {
			continue
		}
		if at >= 2 && in.data[at-2] == '<' && in.data[at-1] == '/' {
			return markupEnd(in, at-2)
		}
		if at >= 1 && in.data[at-1] == '<' {
			return at - 1
		}
	}
}

// hidingMarkup finds a comment or CDATA section, inside which a tag is no tag.
func hidingMarkup(data []byte) int {
	for from := 0; ; {
		at := bytes.IndexByte(data[from:], '!')
		if at < 0 {
			return -1
		}
		at += from
		if at > 0 && data[at-1] == '<' && (bytes.HasPrefix(data[at:], []byte("!--")) || bytes.HasPrefix(data[at:], []byte("![CDATA["))) {
			return at - 1
		}
		from = at + 1
	}
}

// markupEnd returns the place after the tag, comment or declaration that begins at start, or -1.
func markupEnd(in *input, start int) int {
	if !in.ensure(start + 2) {
		return -1
	}
	closer := ">"
	switch c := in.data[start+1]; {
	case c == '?':
		closer = "?>"
	case c == '!' && in.hasPrefix(start, "<!--"):
		closer = "-->"
	case c == '!' && in.hasPrefix(start, "<![CDATA["):
		closer = "]]>"
	case c != '!':
		return tagEnd(in, start)
	}
	at := in.index(start+1, closer)
	if at < 0 {
		return -1
	}
	return at + len(closer)
}

// tagEnd passes over a ">" in quotes. A tag that is never closed ends before the next "<".
func tagEnd(in *input, start int) int {
	var quote byte
	for at := start + 2; at-start <= maxRecordSize && in.ensure(at+1); at++ {
		switch c := in.data[at]; {
		case c == '<':
			return at
		case c == quote:
			quote = 0
		case quote != 0:
		case c == '"' || c == '\'':
			quote = c
		case c == '>':
			return at + 1
		}
	}
	return -1
}
