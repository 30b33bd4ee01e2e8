package marc

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/marclod/marclod/internal/text/scan"
	"github.com/marclod/marclod/marc/charset"
)

// The codes of the problems that readers and writers report.
const (
	codeBadDirectory   = "bad-directory"
	codeBadField       = "bad-field"
	codeBadIndicator   = "bad-indicator"
	codeBadLeader      = "bad-leader"
	codeBadLength      = "bad-length"
	codeBadTag         = "bad-tag"
	codeBadText        = "bad-text"
	codeBadXML         = "bad-xml"
	codeControlByte    = "control-byte"
	codeCutRecord      = "cut-record"
	codeEmptyRecord    = "empty-record"
	codeNotMARC        = "not-marc"
	codeServiceMessage = "service-message"
	codeShort008       = "short-008"
	codeOverLimit      = "over-limit"
	codePadding        = "padding"
	codeTooLong        = "too-long"
	codeUnreadable     = "unreadable"
	codeWrongCharset   = "wrong-charset"
)

// maxProblems keeps one ruined record from flooding a report.
const maxProblems = 100

// parser holds what the parsers of all formats share while they build one record.
type parser struct {
	raw Raw
	rec *Record
	// subfields is one allocation that the fields share; those from open on belong to the field being read.
	subfields []Subfield
	open      int
	problems  []Problem
	// usualSet settles doubt about text that names no character set.
	usualSet charset.Charset
}

func (p *parser) run() error {
	for _, problem := range p.raw.found {
		if problem.Outcome > Repaired {
			return problem
		}
		p.problems = append(p.problems, problem)
	}
	if !p.raw.format.known() {
		return skipped(codeUnreadable, "the record does not come from a Reader")
	}
	parse := p.raw.parse
	if parse == nil {
		parse = codecs[p.raw.format].parse
	}
	err := parse(p)
	p.supplyID(p.raw.id)
	if err != nil {
		return err
	}
	if len(p.rec.Fields) == 0 {
		return skipped(codeEmptyRecord, "the record has no fields")
	}
	if p.rec.Flavor = p.raw.flavor; p.rec.Flavor == 0 {
		p.rec.Flavor = detectFlavor(p.rec)
	}
	p.repairLeader()
	p.checkCharset()
	p.check008()
	return nil
}

func skipped(code, format string, args ...any) Problem {
	return Problem{Code: code, Message: fmt.Sprintf(format, args...), Outcome: Skipped}
}

func repaired(code, tag, format string, args ...any) Problem {
	return Problem{Code: code, Tag: tag, Message: fmt.Sprintf(format, args...), Outcome: Repaired}
}

func overLimit() Problem {
	return skipped(codeOverLimit, "the record is larger than the limit of %d MB", maxRecordSize>>20)
}

func (p *parser) repair(code, tag, format string, args ...any) {
	if len(p.problems) < maxProblems {
		p.problems = append(p.problems, repaired(code, tag, format, args...))
	}
}

func (p *parser) reserve(fields, subfields int) {
	p.rec.Fields = make([]Field, 0, fields)
	p.subfields = make([]Subfield, 0, subfields)
}

func (p *parser) addControl(tag, value string) {
	p.rec.Fields = append(p.rec.Fields, Field{Tag: tag, Value: value})
}

func (p *parser) addSubfield(code rune, value string) {
	p.subfields = append(p.subfields, Subfield{code, value})
}

// addData ends a data field, which gets the subfields added since the last one.
func (p *parser) addData(tag string, ind1, ind2 rune) {
	f := Field{Tag: tag, Ind1: p.indicator(tag, ind1), Ind2: p.indicator(tag, ind2)}
	if end := len(p.subfields); end > p.open {
		// The capacity is cut so that appending to one field cannot overwrite the next.
		f.Subfields, p.open = p.subfields[p.open:end:end], end
	}
	p.rec.Fields = append(p.rec.Fields, f)
}

func (p *parser) indicator(tag string, ind rune) rune {
	if ind < ' ' {
		p.repair(codeBadIndicator, tag, "an indicator is the control character %U; read as a blank", ind)
		return ' '
	}
	return ind
}

func isControlTag(tag string) bool { return strings.HasPrefix(tag, "00") }

// addField reads a field in the form that ISO 2709 gives it: a control field's
// value, or indicators and then subfields that each begin with a delimiter.
func (p *parser) addField(tag, content string) {
	first := 2
	if len(content) < 3 || content[2] != subfieldDelimiter || content[0] == subfieldDelimiter || content[1] == subfieldDelimiter {
		first = strings.IndexByte(content, subfieldDelimiter)
	}
	// danMARC has subfields in 00X, and local tags such as FMT have none.
	if first != 2 && isControlTag(tag) || first < 0 && !scan.IsDigits(tag) {
		p.addControl(tag, content)
		return
	}
	if first < 0 {
		first = len(content)
	}
	ind1, ind2 := p.readIndicators(tag, content[:first])
	for rest := content[first:]; rest != ""; {
		end := strings.IndexByte(rest[1:], subfieldDelimiter) + 1
		if end == 0 {
			end = len(rest)
		}
		if end == 1 {
			p.repair(codeBadField, tag, "a subfield delimiter has no code; dropped")
		} else {
			code, size := utf8.DecodeRuneInString(rest[1:])
			p.addSubfield(code, rest[1+size:end])
		}
		rest = rest[end:]
	}
	p.addData(tag, ind1, ind2)
}

// readIndicators reads what stands before a field's first delimiter.
func (p *parser) readIndicators(tag, s string) (ind1, ind2 rune) {
	if len(s) == 2 && s[0] < utf8.RuneSelf {
		return rune(s[0]), rune(s[1])
	}
	ind1, size1 := utf8.DecodeRuneInString(s + "  ")
	ind2, size2 := utf8.DecodeRuneInString((s + "  ")[size1:])
	switch size := size1 + size2; {
	case size > len(s):
		p.repair(codeBadIndicator, tag, "the field has fewer than two indicators; blanks supplied")
	case size < len(s) && (len(s) == size+1 || strings.TrimSpace(s[size:]) == ""):
		p.repair(codeBadIndicator, tag, "%q follows the two indicators; dropped", s[size:])
	case size < len(s):
		if !isUsualIndicator(ind1) || !isUsualIndicator(ind2) {
			ind1, ind2, size = ' ', ' ', 0
		}
		p.repair(codeBadField, tag, "text stands before the first subfield code; read as $a")
		p.addSubfield('a', s[size:])
	}
	return ind1, ind2
}

func isUsualIndicator(r rune) bool { return r >= '0' && r <= '9' || strings.ContainsRune(" #|\\", r) }
