package marc

import (
	"cmp"
	"strings"

	"github.com/marclod/marclod/internal/text/scan"
)

func (p *parser) parseJSON() error {
	s := jsonScanner{p: p, text: p.decodeText(p.raw.Data)}
	objects := strings.Count(s.text, "{")
	p.reserve(objects/3+2, objects*2/3)
	if s.peek() == '{' {
		s.at++
	}
	for s.more('}') {
		switch key := s.key(); key {
		case "leader":
			p.rec.Leader = Leader(s.scalar())
		case "fields", "controlfield", "datafield", "controlfields", "datafields":
			if s.peek() == 'n' {
				s.scalar()
				continue
			}
			for s.expect('['); s.more(']'); {
				s.field()
			}
		default:
			s.drop("", key)
		}
	}
	return s.err
}

func (s *jsonScanner) drop(tag, key string) {
	s.p.repair(codeBadJSON, tag, "the member %.40q is no part of a record; dropped", key)
	s.skipValue()
}

// jsonField gathers the members of a field, which come in any order.
type jsonField struct {
	tag, value string
	ind1, ind2 rune
	isData     bool
}

// field reads {"245": {…}}, {"001": "…"}, or the other dialect's {"tag": "245", …}.
func (s *jsonScanner) field() {
	var named jsonField
	for s.expect('{'); s.more('}'); {
		key := s.key()
		if s.member(&named, key) {
			continue
		}
		f := jsonField{tag: key}
		if len(key) != 3 && (named.tag != "" || s.peek() == '[') {
			s.drop(named.tag, key)
			continue
		}
		if f.isData = s.peek() == '{'; !f.isData {
			f.value = s.scalar()
		} else {
			for s.at++; s.more('}'); {
				if key := s.key(); !s.member(&f, key) {
					s.drop(f.tag, key)
				}
			}
		}
		s.add(f)
	}
	if named != (jsonField{}) {
		s.add(named)
	}
}

func (s *jsonScanner) add(f jsonField) {
	if len(f.tag) != 3 {
		s.p.repair(codeBadTag, "", "the tag %.20q is not three characters", f.tag)
		if len(f.tag) < 3 && scan.IsDigits(f.tag) {
			f.tag = "00"[len(f.tag)-1:] + f.tag
		}
	}
	if !f.isData {
		s.p.addControl(f.tag, f.value)
		return
	}
	if f.value != "" {
		s.p.repair(codeBadField, f.tag, "text stands outside the subfields; read as $a")
		s.p.addSubfield('a', f.value)
	}
	s.p.addData(f.tag, orBlank(f.ind1), orBlank(f.ind2))
}

// member reads the value of a key that describes a field, and reports whether the key is one.
func (s *jsonScanner) member(f *jsonField, key string) bool {
	switch key {
	case "ind1":
		f.ind1, f.isData = s.indicator(f.tag, s.scalar()), true
	case "ind2":
		f.ind2, f.isData = s.indicator(f.tag, s.scalar()), true
	case "subfields", "subfield":
		if f.isData = true; s.peek() == 'n' {
			s.scalar()
			break
		}
		for s.expect('['); s.more(']'); {
			s.subfield(f.tag)
		}
	case "ind":
		first, rest := cutRune(s.scalar() + " ")
		f.ind1, f.ind2, f.isData = first, s.indicator(f.tag, strings.TrimSuffix(rest, " ")), true
	case "tag":
		f.tag = s.scalar()
	case "data", "value":
		if s.peek() != '{' || f.isData {
			f.value = cmp.Or(s.scalar(), f.value)
			break
		}
		// Sierra's "marc" has the indicators and the subfields in here.
		f.isData = true
		for s.at++; s.more('}'); {
			if key := s.key(); !s.member(f, key) {
				s.drop(f.tag, key)
			}
		}
	default:
		return false
	}
	return true
}

func (s *jsonScanner) indicator(tag, text string) rune {
	if text == "" {
		return ' '
	}
	ind, rest := cutRune(text)
	if rest != "" {
		s.p.repair(codeBadIndicator, tag, "the indicator %.20q is more than one character; the first was kept", text)
	}
	return ind
}

// subfield reads {"a": "…"} or {"code": "a", "data": "…"}.
func (s *jsonScanner) subfield(tag string) {
	var code, value string
	for s.expect('{'); s.more('}'); {
		switch key := s.key(); key {
		case "code":
			code = s.scalar()
		case "data", "value":
			value = s.scalar()
		default:
			s.addSubfield(tag, key, s.scalar())
		}
	}
	if code != "" || value != "" {
		s.addSubfield(tag, code, value)
	}
}

func (s *jsonScanner) addSubfield(tag, code, value string) {
	r, rest := cutRune(code)
	if code == "" {
		r = 'a'
	}
	if code == "" || rest != "" {
		s.p.repair(codeBadField, tag, "the subfield code %.20q is not one character; read as %q", code, r)
	}
	s.p.addSubfield(r, value)
}
