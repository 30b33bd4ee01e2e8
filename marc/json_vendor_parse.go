package marc

import (
	"strconv"
	"strings"

	"github.com/marclod/marclod/internal/text/scan"
)

// parseVendorFields reads {"varFields": […]} or {"record": […]}.
func (p *parser) parseVendorFields() error {
	s := jsonScanner{p: p, text: p.decodeText(p.raw.Data)}
	s.expect('{')
	key := s.key()
	for s.expect('['); s.more(']'); {
		if key == sierraKey {
			s.sierraField()
		} else {
			s.catmanduField()
		}
	}
	if s.err == nil && key == sierraKey {
		p.addSierraNumber()
	}
	return s.err
}

// catmanduField reads ["245", "1", "0", "a", "…"]. The code _ marks text that is in no subfield.
func (s *jsonScanner) catmanduField() {
	var items []string
	for s.expect('['); s.more(']'); {
		items = append(items, s.scalar())
	}
	if len(items) < 3 {
		s.p.repair(codeBadField, "", "a field has no indicators and no content; dropped: %.40q", items)
		return
	}
	f := jsonField{tag: items[0]}
	f.ind1, f.ind2 = s.indicator(f.tag, items[1]), s.indicator(f.tag, items[2])
	for pairs := items[3:]; len(pairs) > 0; pairs = pairs[2:] {
		if len(pairs) == 1 {
			s.p.repair(codeBadField, f.tag, "%.40q is a code with no value, or a value with no code; dropped", pairs[0])
			break
		}
		if pairs[0] == "_" && f.value == "" {
			f.value = pairs[1]
		} else {
			s.addSubfield(f.tag, pairs[0], pairs[1])
		}
	}
	s.addVendorField(f)
}

// addVendorField tells a control field by its tag, since these layouts give every field indicators.
func (s *jsonScanner) addVendorField(f jsonField) {
	hasSubfields := len(s.p.subfields) > s.p.open
	if f.tag == "LDR" && !hasSubfields {
		s.p.rec.Leader = Leader(blanksFor(f.value, "^"))
		return
	}
	f.isData = hasSubfields || scan.IsDigits(f.tag) && number(f.tag) >= 10
	s.add(f)
}

// sierraField reads {"fieldTag": "t", "marcTag": "245", "ind1": "1", "ind2": "0", "subfields": […]}.
func (s *jsonScanner) sierraField() {
	p := s.p
	var f jsonField
	group := ""
	for s.expect('{'); s.more('}'); {
		switch key := s.key(); {
		case key == "fieldTag":
			group = s.scalar()
		case key == "marcTag":
			f.tag = strings.TrimSpace(s.scalar())
		case key == "content":
			f.value = s.scalar()
		case key == "subfields" && s.peek() == '[':
			for s.at++; s.more(']'); {
				s.sierraSubfield(f.tag)
			}
		case !s.member(&f, key):
			s.drop(f.tag, key)
		}
	}
	switch {
	case f.tag == "" && group == "_":
		f.tag = "LDR"
	case f.tag == "":
		p.repair(codeBadJSON, "", "a field of the group %.10q has no MARC tag; dropped: %.60q", group, f.value)
		p.subfields = p.subfields[:p.open]
		return
	case f.tag == "008" && len(f.value) > 40 && isPlainASCII(f.value):
		// Sierra keeps a part of the leader after the 008.
		if extra := strings.TrimSpace(f.value[40:]); extra != "" {
			p.repair(codeBadField, f.tag, "%.20q follows the 40 positions; dropped", extra)
		}
		f.value = f.value[:40]
	case !isControlTag(f.tag) && strings.HasPrefix(f.value, "|"):
		p.delimited(f.value, '|', isWordByte)
		f.value = ""
	}
	s.addVendorField(f)
}

func (s *jsonScanner) sierraSubfield(tag string) {
	var code, value string
	for s.expect('{'); s.more('}'); {
		switch key := s.key(); key {
		case "tag":
			code = s.scalar()
		case "content":
			value = s.scalar()
		default:
			s.drop(tag, key)
		}
	}
	s.addSubfield(tag, code, value)
}

// addSierraNumber puts the record's number where Sierra's own MARC export has it, since the 001 is often OCLC's.
func (p *parser) addSierraNumber() {
	id := p.raw.id
	if id == "" || !scan.IsDigits(id) || p.rec.Leader == "" || len(p.rec.Fields) == 0 {
		return
	}
	prefix := ".b"
	switch p.rec.Kind() {
	case Bibliographic:
	case Authority:
		prefix = ".a"
	default:
		return
	}
	if p.rec.Field("907") == nil {
		p.rec.Insert(NewField("907", "  ", "a", prefix+id+sierraCheckDigit(id)))
	}
}

// sierraCheckDigit weighs the digits 2, 3, 4… from the right, modulo 11.
func sierraCheckDigit(digits string) string {
	sum := 0
	for i := range len(digits) {
		sum += int(digits[i]-'0') * (len(digits) + 1 - i)
	}
	if sum%11 == 10 {
		return "x"
	}
	return strconv.Itoa(sum % 11)
}
