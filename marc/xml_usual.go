package marc

import (
	"strings"

	"github.com/marclod/marclod/internal/text/scan"
)

// usualTags are a record's tags as nearly every program writes them. Comparing
// with them whole is several times faster than reading a tag by its grammar.
type usualTags struct{ subfield, endSubfield, field, endField string }

func usualTagsOf(recordName string) *usualTags {
	switch prefix := strings.TrimSuffix(recordName, localName(recordName)); prefix {
	case "":
		return &unprefixedTags
	case "marc:":
		return &marcTags
	default:
		return &usualTags{"<" + prefix + `subfield code="`, "</" + prefix + "subfield>", "<" + prefix + `datafield tag="`, "</" + prefix + "datafield>"}
	}
}

var (
	unprefixedTags = usualTags{`<subfield code="`, "</subfield>", `<datafield tag="`, "</datafield>"}
	marcTags       = usualTags{`<marc:subfield code="`, "</marc:subfield>", `<marc:datafield tag="`, "</marc:datafield>"}
)

// usualField reads the next data field if it is written in the usual way from
// start to end. If not, it reads nothing and reports false.
func (s *xmlScanner) usualField(tags *usualTags) bool {
	const attributes = `245" ind1="1" ind2="0">`
	rest, ok := strings.CutPrefix(afterXMLSpace(s.rest), tags.field)
	if !ok || len(rest) < len(attributes) || rest[3:11] != attributes[3:11] || rest[12:20] != attributes[12:20] || rest[21:23] != attributes[21:] {
		return false
	}
	tag, ind1, ind2 := rest[:3], rest[11], rest[20]
	if !isPlainXML(tag[0]) || !isPlainXML(tag[1]) || !isPlainXML(tag[2]) || !isPlainXML(ind1) || !isPlainXML(ind2) || !isSoundTag(tag) {
		return false
	}
	p, problems := s.p, len(s.p.problems)
	s.field = tag
	for rest = afterXMLSpace(rest[len(attributes):]); !strings.HasPrefix(rest, tags.endField); rest = afterXMLSpace(rest) {
		var code byte
		var value string
		if code, value, rest, ok = s.usualSubfield(rest, tags); !ok {
			p.subfields, p.problems, s.field = p.subfields[:p.open], p.problems[:problems], ""
			return false
		}
		p.addSubfield(rune(code), value)
	}
	p.addData(tag, rune(ind1), rune(ind2))
	s.rest = rest[len(tags.endField):]
	return true
}

func (s *xmlScanner) usualSubfield(data string, tags *usualTags) (code byte, value, rest string, ok bool) {
	if data, ok = strings.CutPrefix(data, tags.subfield); !ok || len(data) < 3 || !isPlainXML(data[0]) || data[1:3] != `">` {
		return 0, "", "", false
	}
	code, data = data[0], data[3:]
	// Most values end at the first byte that is markup or a control character.
	end := scan.Until(data, '<', '&')
	if value = data[:end]; end < len(data) && data[end] != '<' {
		end += max(0, strings.IndexByte(data[end:], '<'))
		value = s.checked(s.unescape(data[:end]))
	}
	rest, ok = strings.CutPrefix(data[end:], tags.endSubfield)
	return code, value, rest, ok
}

func afterXMLSpace(s string) string {
	i := 0
	for i < len(s) && s[i] <= ' ' && isXMLSpace(s[i]) {
		i++
	}
	return s[i:]
}
