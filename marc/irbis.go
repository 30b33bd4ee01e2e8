package marc

import (
	"slices"
	"strings"
	"unicode"

	"github.com/marclod/marclod/internal/text/scan"
	"github.com/marclod/marclod/marc/charset"
)

// IRBIS writes fields much like RUSMARC's, with no leader and no indicators, and stars after each record:
//
//	#10: ^A5-00-000000-0
//	#200: ^AThe title^Ea novel
//	*****
const irbisEnd = "*****"

// beginsIRBIS wants more than a numbered list.
func beginsIRBIS(head []byte) bool {
	lines := openingLines(head)
	first := slices.IndexFunc(lines, isIRBISField)
	if first < 0 {
		return false
	}
	return slices.ContainsFunc(lines[first:], func(line string) bool {
		tag, content, ok := cutIRBISTag(line)
		return ok && (tag == "920" || len(content) > 2 && content[0] == '^' && isAlphanumeric(content[1:2]))
	})
}

func newIRBISSplitter(in *input) splitter {
	return &lineSplitter{in: in, classify: classifyIRBIS, numbered: true}
}

func classifyIRBIS(line string) lineClass {
	switch {
	case strings.HasPrefix(line, irbisEnd):
		return lineClass{kind: endLine}
	case isIRBISField(line):
		return lineClass{kind: fieldLine}
	}
	return lineClass{kind: textLine}
}

func cutIRBISTag(line string) (tag, content string, ok bool) {
	tag, content, ok = strings.Cut(line, ":")
	if !ok || len(tag) < 2 || len(tag) > 10 || tag[0] != '#' || !scan.IsDigits(tag[1:]) {
		return "", "", false
	}
	return padded(number(tag[1:]), 3), strings.TrimPrefix(strings.TrimPrefix(content, noBreakSpace), " "), true
}

func isIRBISField(line string) bool {
	_, _, ok := cutIRBISTag(line)
	return ok
}

func (p *parser) parseIRBIS() error {
	p.usualSet = charset.Windows1251
	data := p.decodeText(p.raw.Data)
	lines := textLines(data)
	p.reserve(len(lines)+1, len(lines)+strings.Count(data, "^"))
	for line := range p.unwrapped(lines, isIRBISField, " ", "^") {
		tag, content, _ := cutIRBISTag(line)
		if len(tag) != 3 {
			p.repair(codeBadTag, "", "the tag %s is above 999; the field was dropped: %.60q", tag, content)
			continue
		}
		p.caretField(tag, ' ', ' ', content)
	}
	p.rec.Leader = irbisLeader(p.rec.Get("920", 'a'))
	p.supplyID(p.rec.Get("903", 'a'))
	return nil
}

// caretField adds a field of the ISIS family, in which ^A and ^a are the same code.
func (p *parser) caretField(tag string, ind1, ind2 rune, content string) {
	if isControlTag(tag) && !strings.HasPrefix(content, "^") {
		p.addControl(tag, content)
		return
	}
	p.delimited(content, '^', func(c byte) bool { return isGraphic(c) && c != '^' })
	for i := p.open; i < len(p.subfields); i++ {
		p.subfields[i].Code = unicode.ToLower(p.subfields[i].Code)
	}
	p.addData(tag, ind1, ind2)
}

// irbisLeader tells the kind of record from the name of its worksheet.
func irbisLeader(worksheet string) Leader {
	switch worksheet = strings.ToUpper(strings.TrimSpace(worksheet)); {
	case strings.HasPrefix(worksheet, "ATHR"):
		return "00000nx   2200000   45  "
	case worksheet == "ASP" || worksheet == "AUNTD":
		return "00000naa  2200000   450 "
	case worksheet == "J":
		return "00000nas  2200000   450 "
	}
	return "00000nam  2200000   450 "
}
