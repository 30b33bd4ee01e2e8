package marc

import (
	"cmp"
	"strconv"
	"strings"
	"unicode/utf8"
)

// xmlRole is what an element is to a MARC record.
type xmlRole int

const (
	roleNone xmlRole = iota
	roleRecord
	roleLeader
	roleControl
	roleData
	roleSubfield
)

// roleOf knows the names of MARCXML and MarcXchange, the short ones of UNIMARC slim, and those of oai_marc.
func roleOf(local string) xmlRole {
	switch local {
	case "subfield", "sf":
		return roleSubfield
	case "datafield", "df", "varfield":
		return roleData
	case "controlfield", "cf", "fixfield":
		return roleControl
	case "leader", "lab":
		return roleLeader
	case "record", "rec":
		return roleRecord
	}
	return roleNone
}

func localName(name string) string { return name[strings.IndexByte(name, ':')+1:] }

func isXMLSpace(c byte) bool { return c == ' ' || c == '\n' || c == '\t' || c == '\r' }

func endsName(c byte) bool { return c <= ' ' || c == '>' || c == '/' }

// elementName returns the name with which s begins.
func elementName[T string | []byte](s T) T {
	for i := range len(s) {
		if endsName(s[i]) {
			return s[:i]
		}
	}
	return s
}

// xmlTag is a start or end tag, with the attributes that MARC uses.
type xmlTag struct {
	// source is the data from the tag's "<" on.
	source                string
	name                  string
	role                  xmlRole
	isEnd, isEmpty        bool
	tag, code, ind1, ind2 string
}

// xmlScanner reads the tags and text of one record, which is in UTF-8.
type xmlScanner struct {
	p    *parser
	rest string
	// field is the tag that problems are reported under.
	field string
	// turbo is set in a record of turbomarc.
	turbo bool
}

// next reads the text up to the next tag, and that tag into t. It reports
// false if the data ends first.
func (s *xmlScanner) next(t *xmlTag) (text string, ok bool) {
	var pieces []string // only comments, CDATA and stray "<" break text up
	for {
		at := strings.IndexByte(s.rest, '<')
		if at < 0 {
			return "", false
		}
		text, s.rest = s.unescape(s.rest[:at]), s.rest[at:]
		if s.readTag(t) {
			if pieces != nil {
				text = strings.Join(append(pieces, text), "")
			}
			return text, true
		}
		pieces = append(pieces, text, s.readOther())
	}
}

// readOther passes over markup that is no tag, and returns the text that it stands for.
func (s *xmlScanner) readOther() string {
	for _, kind := range [...][2]string{{"<![CDATA[", "]]>"}, {"<!--", "-->"}, {"<?", "?>"}} {
		if inside, ok := strings.CutPrefix(s.rest, kind[0]); ok {
			inside, s.rest, _ = strings.Cut(inside, kind[1])
			if kind[1] == "]]>" {
				return strings.ReplaceAll(inside, "\r\n", "\n")
			}
			return ""
		}
	}
	s.p.repair(codeBadXML, s.field, `a "<" is not escaped; read as text`)
	s.rest = s.rest[1:]
	return "<"
}

// readTag reads the tag at the start of rest, if it is one.
func (s *xmlScanner) readTag(t *xmlTag) bool {
	rest, i := s.rest, 1
	*t = xmlTag{source: rest}
	if len(rest) > 1 && rest[1] == '/' {
		t.isEnd, i = true, 2
	}
	if i >= len(rest) || rest[i] < 'A' {
		return false
	}
	start, local := i, i
	for ; i < len(rest) && !endsName(rest[i]); i++ {
		switch rest[i] {
		case ':':
			local = i + 1
		case '<':
			return false
		}
	}
	t.name, t.role = rest[start:i], roleOf(rest[local:i])
	for i < len(rest) {
		switch c := rest[i]; {
		case c == '>':
			s.rest = rest[i+1:]
			if s.turbo {
				t.readTurboName()
			}
			return true
		case c == '/':
			t.isEmpty = true
			i++
		case isXMLSpace(c):
			i++
		default:
			if i = s.readAttribute(t, i); i < 0 {
				return false
			}
		}
	}
	return false
}

// readAttribute reads the attribute at rest[i:], and returns where it ends, or -1.
func (s *xmlScanner) readAttribute(t *xmlTag, i int) int {
	rest, start := s.rest, i
	for i < len(rest) && rest[i] != '=' && rest[i] != '<' && !endsName(rest[i]) {
		i++
	}
	name := rest[start:i]
	for i < len(rest) && (rest[i] == '=' || isXMLSpace(rest[i])) {
		i++
	}
	if i == len(rest) || rest[i] != '"' && rest[i] != '\'' {
		return -1
	}
	quote, plain := rest[i], true
	start = i + 1
	for i = start; i < len(rest) && rest[i] != quote; i++ {
		if rest[i] == '<' && i > start {
			return -1
		}
		plain = plain && rest[i] != '&'
	}
	if i == len(rest) {
		return -1
	}
	value := rest[start:i]
	if !plain {
		value = s.unescape(value)
	}
	switch name {
	case "code", "c":
		t.code = value
	case "tag", "t":
		t.tag = value
	case "ind1", "i1":
		t.ind1 = value
	case "ind2", "i2":
		t.ind2 = value
	case "label":
		t.code = cmp.Or(t.code, value)
	case "id":
		if name := localName(t.name); name == "varfield" || name == "fixfield" {
			t.tag = value
		}
	}
	return i + 1
}

// unescape resolves the predefined and numeric references. Any other stays as
// text: no entity is ever fetched or expanded.
func (s *xmlScanner) unescape(text string) string {
	if strings.IndexByte(text, '&') < 0 {
		return text
	}
	var b strings.Builder
	b.Grow(len(text))
	for {
		before, after, found := strings.Cut(text, "&")
		b.WriteString(before)
		if !found {
			return b.String()
		}
		name, _, closed := strings.Cut(after[:min(len(after), 12)], ";")
		if r, known := reference(name); closed && known {
			b.WriteRune(r)
			text = after[len(name)+1:]
			continue
		}
		s.p.repair(codeBadXML, s.field, "%q is no predefined or numeric reference; read as text", "&"+strings.ToValidUTF8(name, ""))
		b.WriteByte('&')
		text = after
	}
}

func reference(name string) (rune, bool) {
	switch name {
	case "amp":
		return '&', true
	case "lt":
		return '<', true
	case "gt":
		return '>', true
	case "quot":
		return '"', true
	case "apos":
		return '\'', true
	}
	digits, numeric := strings.CutPrefix(name, "#")
	base := 10
	if digits != "" && digits[0]|0x20 == 'x' {
		digits, base = digits[1:], 16
	}
	n, err := strconv.ParseUint(digits, base, 31)
	return rune(n), numeric && err == nil && utf8.ValidRune(rune(n))
}
