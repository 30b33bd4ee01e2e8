package marc

import (
	"strings"
	"unicode/utf8"

	"github.com/marclod/marclod/internal/text/scan"
	"github.com/marclod/marclod/marc/charset"
)

// mrkControlMark opens a control field whose tag would make it a data field.
const mrkControlMark = "{control}"

func newMRKSplitter(in *input) splitter { return &lineSplitter{in: in, classify: classifyMRK} }

func classifyMRK(line string) lineClass {
	tag, _, ok := cutMRKTag(line)
	switch {
	case !ok:
		return lineClass{kind: textLine}
	case isMRKLeader(tag):
		return lineClass{kind: leaderLine}
	case len(tag) != 3:
		return lineClass{kind: fieldLine, tag: -1}
	}
	return lineClass{kind: fieldLine, tag: number(tag)}
}

func isMRKLeader(tag string) bool { return tag == "000" || strings.EqualFold(tag, "LDR") }

// cutMRKTag cuts a field's line after its tag, in which there may be mnemonics.
func cutMRKTag(line string) (tag, rest string, ok bool) {
	if len(line) < 4 || line[0] != '=' {
		return "", "", false
	}
	end := 4
	if tag = line[1:end]; !scan.IsDigits(tag) && tag != "LDR" {
		if end = strings.IndexAny(line, " \t"); end < 0 {
			end = len(line)
		}
		if tag = line[1:end]; line[1] != '{' && (len(tag) != 3 || line[1] == '=') {
			return "", "", false
		}
	}
	return tag, line[end:], true
}

func isMRKField(line string) bool {
	_, _, ok := cutMRKTag(line)
	return ok
}

func cutRune(s string) (rune, string) {
	r, size := utf8.DecodeRuneInString(s)
	return r, s[size:]
}

func (p *parser) parseMRK() error {
	data := p.decodeText(p.raw.Data)
	lines := textLines(data)
	p.reserve(len(lines), strings.Count(data, "$"))
	for line := range p.unwrapped(lines, isMRKField, " ", "$") {
		tag, rest, _ := cutMRKTag(line)
		if content := cutMRKGap(rest); isMRKLeader(tag) {
			p.rec.Leader = Leader(mrkFixed(trimToLength(content, leaderLength)))
		} else {
			p.mrkField(expandPlain(tag), content)
		}
	}
	return nil
}

// cutMRKGap drops the two blanks after a tag, or what people type in their place.
func cutMRKGap(rest string) string {
	switch {
	case len(rest) > 3 && rest[0] == ' ' && rest[3] == '$':
		return rest[1:]
	case strings.HasPrefix(rest, "  "):
		return rest[2:]
	}
	return strings.TrimPrefix(strings.TrimLeft(rest, "\t"), " ")
}

// mrkFixed reads text in which a backslash is a blank.
func mrkFixed(s string) string { return expandPlain(strings.ReplaceAll(s, `\`, " ")) }

func (p *parser) mrkField(tag, content string) {
	if value, ok := strings.CutPrefix(content, mrkControlMark); ok {
		p.addControl(tag, mrkFixed(value))
		return
	}
	head, body, hasSubfields := strings.Cut(content, "$")
	if isControlTag(tag) && (!hasSubfields || utf8.RuneCountInString(expandPlain(head)) != 2) || !hasSubfields && !scan.IsDigits(tag) {
		p.addControl(tag, p.mrkText(tag, strings.ReplaceAll(trimControl(tag, content), `\`, " ")))
		return
	}
	if strings.IndexByte(head, '\\') >= 0 {
		head = mrkIndicatorBlanks(head)
	}
	if len(head) == 3 && head[0] == ' ' && isIndicatorSign(head[1]) && isIndicatorSign(head[2]) {
		head = head[1:]
	}
	if isCodedTag(tag) && (tag == "010" || strings.Contains(body, `\\`)) {
		body = strings.ReplaceAll(body, `\`, " ")
	}
	if hasSubfields && p.needsMARC8(body) {
		// An escape sequence may stay in force from one subfield to the next.
		p.addField(tag, p.mrkText(tag, head)+p.decodeMnemonics(tag, "$"+body, true))
		return
	}
	ind1, ind2 := p.mrkIndicators(tag, p.mrkText(tag, head))
	for more := body != ""; more; {
		var subfield string
		if subfield, body, more = strings.Cut(body, "$"); subfield == "" {
			p.repair(codeBadField, tag, "a subfield delimiter has no code; dropped")
			continue
		}
		p.addSubfield(cutRune(expandPlain(subfield)))
	}
	p.addData(tag, ind1, ind2)
}

func mrkIndicatorBlanks(head string) string {
	switch {
	case head == `\\`:
		return "  "
	case strings.IndexByte(head, '{') >= 0:
		return strings.Replace(head, `\`, " ", 2)
	}
	end := min(len(head), 1+utf8.UTFMax)
	return strings.ReplaceAll(head[:end], `\`, " ") + head[end:]
}

func (p *parser) mrkIndicators(tag, head string) (ind1, ind2 rune) {
	if utf8.RuneCountInString(head) != 2 {
		return p.readIndicators(tag, head)
	}
	ind1, head = cutRune(head)
	ind2, _ = cutRune(head)
	return ind1, ind2
}

func (p *parser) mrkText(tag, s string) string {
	if p.needsMARC8(s) {
		return p.decodeMnemonics(tag, s, false)
	}
	return expandPlain(s)
}

// needsMARC8 reports whether s spells out MARC-8: its bytes above ASCII, its escapes or its references.
func (p *parser) needsMARC8(s string) bool {
	if p.rec.Leader.At(9) != 'a' && strings.Contains(s, "&#x") {
		return true
	}
	for s != "" {
		var m mnemonic
		if _, m, s = nextMnemonic(s); m.marc8 {
			return true
		}
	}
	return false
}

func (p *parser) decodeMnemonics(tag, s string, delimited bool) string {
	var marc8 []byte
	for s != "" {
		var text string
		var m mnemonic
		text, m, s = nextMnemonic(s)
		if marc8 = appendMARC8(marc8, text, delimited); m.marc8 {
			marc8 = append(marc8, m.value...)
		} else {
			marc8 = appendMARC8(marc8, m.value, false)
		}
	}
	decoded, faults := charset.MARC8.Append(nil, string(marc8))
	if faults != 0 {
		p.repair(codeBadText, tag, "in its mnemonics: %s", faults)
	}
	return string(decoded)
}

// appendMARC8 appends text as MARC-8, with references for all but ASCII.
func appendMARC8(dst []byte, text string, delimited bool) []byte {
	for _, r := range text {
		switch {
		case r == '$' && delimited && (len(dst) == 0 || dst[len(dst)-1] != escapeByte[0]):
			dst = append(dst, subfieldDelimiter)
		case r < utf8.RuneSelf:
			dst = append(dst, byte(r))
		default:
			dst = append(appendHex(append(dst, "&#x"...), r, 4), ';')
		}
	}
	return dst
}

// appendHex appends r in at least so many hexadecimal digits.
func appendHex(dst []byte, r rune, digits int) []byte {
	for r>>(4*digits) > 0 {
		digits++
	}
	for digits--; digits >= 0; digits-- {
		dst = append(dst, "0123456789ABCDEF"[r>>(4*digits)&0xf])
	}
	return dst
}
