package marcspec

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Parse reads a path. Its error says what was expected, and where.
func Parse(text string) (*Spec, error) {
	p := parser{text: text}
	paths := p.spec()
	if p.at < len(text) {
		p.fail("the end of the path")
	}
	if p.err != nil {
		return nil, p.err
	}
	return &Spec{text, paths}, nil
}

// MustParse is [Parse] for a path that is written in the program. It panics on an error.
func MustParse(text string) *Spec {
	spec, err := Parse(text)
	if err != nil {
		panic(err)
	}
	return spec
}

type parser struct {
	text string
	at   int
	err  error
}

// fail keeps the first error, and moves to the end so that every loop stops.
func (p *parser) fail(expected string) {
	if p.err == nil {
		character := utf8.RuneCountInString(p.text[:p.at]) + 1
		p.err = fmt.Errorf("MARCspec %#q: expected %s at character %d", p.text, expected, character)
	}
	p.at = len(p.text)
}

func (p *parser) peek() byte {
	if p.at == len(p.text) {
		return 0
	}
	return p.text[p.at]
}

func (p *parser) accept(token string) bool {
	if !strings.HasPrefix(p.text[p.at:], token) {
		return false
	}
	p.at += len(token)
	return true
}

func (p *parser) expect(token string) {
	if !p.accept(token) {
		p.fail(token)
	}
}

func (p *parser) spec() []path {
	fields := path{tag: p.tag()}
	fields.index = p.index()
	var paths []path
	for {
		next := p.selection(fields)
		next.conditions = p.conditions()
		paths = append(paths, next)
		if next.firstCode == 0 || p.peek() != '$' {
			return paths
		}
	}
}

func (p *parser) tag() string {
	const anyCase = ".0123456789"
	tag := p.text[p.at:min(p.at+3, len(p.text))]
	isLower := strings.Trim(tag, anyCase+"abcdefghijklmnopqrstuvwxyz") == ""
	isUpper := strings.Trim(tag, anyCase+"ABCDEFGHIJKLMNOPQRSTUVWXYZ") == ""
	if len(tag) < 3 || !isLower && !isUpper {
		p.fail("a tag of three digits, full stops or letters of one case")
		return ""
	}
	p.at += len(tag)
	return tag
}

// selection reads what a path takes from its fields: an indicator, subfields, or characters.
func (p *parser) selection(to path) path {
	switch {
	case p.accept("^1"):
		to.indicator = 1
		return to
	case p.accept("^2"):
		to.indicator = 2
		return to
	case p.accept("^"):
		p.fail("1 or 2")
	case p.accept("$"):
		to.firstCode, to.lastCode = p.codes()
		to.subfieldIndex = p.index()
	}
	if p.accept("/") {
		to.characters = p.span()
	}
	return to
}

func (p *parser) codes() (first, final rune) {
	from := p.peek()
	if from < '!' || from > '~' || from >= '@' && from <= 'Z' || from == '|' {
		p.fail("a subfield code")
		return 0, 0
	}
	p.at++
	if !p.accept("-") {
		return rune(from), rune(from)
	}
	to := p.peek()
	isOneClass := from >= 'a' && to <= 'z' || from >= '0' && to <= '9'
	if from > to || !isOneClass {
		p.fail("the end of a range within a-z or 0-9")
		return 0, 0
	}
	p.at++
	return rune(from), rune(to)
}

func (p *parser) index() span {
	if !p.accept("[") {
		return span{}
	}
	index := p.span()
	p.expect("]")
	return index
}

func (p *parser) span() span {
	from := p.position()
	if !p.accept("-") {
		return span{from, from, true}
	}
	start := p.at
	to := p.position()
	if to != last && to < from {
		p.at = start
		p.fail("an end that is not before the start")
	}
	return span{from, to, true}
}

func (p *parser) position() int {
	if p.accept("#") {
		return last
	}
	rest := p.text[p.at:]
	digits := rest[:len(rest)-len(strings.TrimLeft(rest, "0123456789"))]
	const bits = 30 // so that adding to it cannot overflow
	n, err := strconv.ParseUint(digits, 10, bits)
	if err != nil {
		p.fail("a position or #")
		return 0
	}
	p.at += len(digits)
	return int(n)
}

func (p *parser) conditions() [][]test {
	var conditions [][]test
	for p.accept("{") {
		tests := []test{p.test()}
		for p.accept("|") {
			tests = append(tests, p.test())
		}
		p.expect("}")
		conditions = append(conditions, tests)
	}
	return conditions
}

func (p *parser) test() test {
	if operator := p.operator(); operator != "" {
		return test{operator: operator, right: p.term()}
	}
	first := p.term()
	if operator := p.operator(); operator != "" {
		return test{left: first, operator: operator, right: p.term()}
	}
	return test{operator: "?", right: first}
}

func (p *parser) operator() string {
	for _, operator := range [...]string{"!=", "!~", "=", "~", "!", "?"} {
		if p.accept(operator) {
			return operator
		}
	}
	return ""
}

func (p *parser) term() term {
	if p.accept(`\`) {
		return term{literal: p.literal(), isLiteral: true}
	}
	var to path
	if !strings.ContainsRune("[/$^", rune(p.peek())) {
		to.tag = p.tag()
	}
	to.index = p.index()
	to = p.selection(to)
	return term{path: &to}
}

// reserved are the characters that end a comparison string unless a backslash is before them.
const reserved = "${}!=~?|"

// literal reads a comparison string. Its opening backslash also escapes a reserved first character.
func (p *parser) literal() string {
	var b strings.Builder
	for p.at < len(p.text) {
		c, size := utf8.DecodeRuneInString(p.text[p.at:])
		switch {
		case p.accept(`\s`):
			b.WriteByte(' ')
		case c == '\\' && strings.IndexAny(p.text[p.at+1:], reserved) == 0:
			b.WriteByte(p.text[p.at+1])
			p.at += 2
		case unicode.IsSpace(c):
			p.fail(`\s for a blank`)
		case strings.ContainsRune(reserved, c) && b.Len() > 0:
			return b.String()
		default:
			b.WriteString(p.text[p.at : p.at+size])
			p.at += size
		}
	}
	return b.String()
}
