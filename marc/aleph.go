package marc

import (
	"strings"

	"github.com/marclod/marclod/internal/text/scan"
)

// An Aleph line is a system number, a tag with its indicators, a letter for the script, and the content:
//
//	000000794 24514 L $$aThe title
const (
	alephTagAt     = 10
	alephScriptAt  = 16
	alephContentAt = 18
	alephDelimiter = "$$"
)

func newAlephSplitter(in *input) splitter {
	return &lineSplitter{in: in, classify: classifyAleph, numbered: true}
}

func isAlephLine[T string | []byte](line T) bool {
	return len(line) > alephScriptAt && line[alephTagAt-1] == ' ' && line[alephTagAt] > ' ' && line[alephScriptAt-1] == ' ' &&
		line[alephScriptAt]-'A' < 26 && (len(line) == alephScriptAt+1 || line[alephScriptAt+1] == ' ') &&
		number(line[:alephTagAt-1]) >= 0 && isPrintableASCII(line[alephTagAt:alephScriptAt])
}

func isPrintableASCII[T string | []byte](s T) bool {
	for i := range len(s) {
		if s[i] < ' ' || s[i] > '~' {
			return false
		}
	}
	return true
}

func classifyAleph(line string) lineClass {
	if !isAlephLine(line) {
		return lineClass{kind: textLine}
	}
	tag := line[alephTagAt:][:3]
	class := lineClass{kind: fieldLine, tag: number(tag), system: number(line[:alephTagAt-1])}
	if tag == "LDR" {
		class.kind = leaderLine
	}
	return class
}

func (p *parser) parseAleph() error {
	data := p.decodeText(p.raw.Data)
	lines := textLines(data)
	p.reserve(len(lines)+1, strings.Count(data, alephDelimiter))
	system := ""
	for line := range p.unwrapped(lines, isAlephLine[string], "", alephDelimiter) {
		if len(line) < alephContentAt {
			line += " "
		}
		tag, content := line[alephTagAt:][:3], strings.TrimPrefix(line[alephScriptAt+1:], " ")
		system = line[:alephTagAt-1]
		switch {
		case tag == "LDR":
			p.rec.Leader = Leader(leaderBlanks(content))
		case isControlTag(tag) && !strings.HasPrefix(content, alephDelimiter):
			p.addControl(tag, blanksFor(trimControl(tag, content), "^"))
		case !scan.IsDigits(tag) && !strings.Contains(content, alephDelimiter):
			p.addControl(tag, content)
		default:
			p.alephSubfields(tag, content)
			p.addData(tag, rune(line[alephTagAt+3]), rune(line[alephTagAt+4]))
		}
	}
	p.rec.Fields = rejoinAlephFields(p.rec.Fields)
	if system != "" && p.rec.Field("001") == nil {
		p.rec.Insert(Field{Tag: "001", Value: system})
	}
	return nil
}

func (p *parser) alephSubfields(tag, content string) {
	end := alephSubfieldEnd(content)
	if text := content[:end]; strings.TrimSpace(text) != "" {
		p.repair(codeBadField, tag, "text stands before the first subfield code; read as $a")
		p.addSubfield('a', text)
	}
	for content = content[end:]; content != ""; content = content[end:] {
		code, rest := cutRune(content[len(alephDelimiter):])
		content, end = rest, alephSubfieldEnd(rest)
		value := content[:end]
		if isAlephCoded(tag, code) && !isAlephMark(code, value) {
			value = blanksFor(value, "^")
		}
		p.addSubfield(code, value)
	}
}

// isAlephCoded reports whether a ^ in the subfield is a blank.
func isAlephCoded(tag string, code rune) bool { return isCodedTag(tag) || code == 'w' || code == '7' }

// alephSubfieldEnd finds the next delimiter that has a code. Of three dollar signs, the first is text.
func alephSubfieldEnd(s string) int {
	for at := 0; ; at++ {
		next := strings.Index(s[at:], alephDelimiter)
		if at += next; next < 0 || at+2 == len(s) {
			return len(s)
		}
		if code := s[at+2]; code != '$' && code != ' ' {
			return at
		}
	}
}
