package marc

import (
	"strings"

	"github.com/marclod/marclod/internal/text/scan"
)

// plainLine is the shape of one line of the Lines format, seen without its neighbours.
type plainLine struct {
	kind lineKind
	// tag is also set in a text line that begins with three digits.
	tag, rest string
	// starred is set in NORMARC's form, *24510$aTitle.
	starred bool
	// delimiter is set if one follows the indicators, prefix bytes into rest.
	delimiter string
	prefix    int
}

// blankSigns stand for a blank indicator.
const blankSigns = `#_\^`

func newLinesSplitter(in *input) splitter { return &lineSplitter{in: in, classify: classifyPlain} }

func classifyPlain(line string) lineClass {
	l := readPlain(plainBlanks(line))
	return lineClass{kind: l.kind, tag: number(l.tag)}
}

// plainBlanks undoes the no-break spaces with which web pages line up tags and indicators.
func plainBlanks(line string) string {
	const reach = 12
	for {
		at := strings.Index(line[:min(len(line), reach)], noBreakSpace)
		if at < 0 || strings.Trim(line[min(at, 3):at], " \tDER0123456789"+blankSigns) != "" {
			return line
		}
		line = line[:at] + " " + line[at+len(noBreakSpace):]
	}
}

func isBareLeader(s string) bool {
	return len(s) >= leaderLength-2 && scan.IsDigits(s[:5]) && s[5]|0x20-'a' < 26 && scan.IsDigits(s[12:17]) && (s[10:12] == "22" || s[20:22] == "45")
}

func readPlain(line string) plainLine {
	l := plainLine{kind: textLine}
	if strings.TrimRight(line, " \t") == "^" {
		return plainLine{kind: endLine}
	}
	if isBareLeader(line) && strings.TrimSpace(line[min(len(line), leaderLength):min(len(line), lineHead)]) == "" {
		return plainLine{kind: leaderLine, rest: line}
	}
	if line, l.starred = strings.CutPrefix(line, "*"); len(line) < 3 {
		return l
	}
	tag, rest := line[:3], line[3:]
	if len(line) > 6 && tag[0]|0x20 == 'l' && strings.EqualFold(line[:6], "leader") {
		tag, rest = "LDR", line[6:]
	}
	if tag == "000" || strings.EqualFold(tag, "LDR") {
		rest = strings.TrimPrefix(rest, ":")
		if value := trimIndent(rest); l.starred || len(value) > 9 && (value[0] < 'A' || value[0] == '\\' || value[0] == '^' || value[0] == '_' || strings.Contains(value, "22")) {
			l.kind, l.rest = leaderLine, rest
		}
		return l
	}
	if !isAlphanumeric(tag) || !scan.IsDigits(tag) && strings.ToUpper(tag) != tag {
		return l
	}
	l.rest = rest
	l.delimiter, l.prefix = firstDelimiter(rest)
	if isControlTag(tag) && (l.delimiter == "|" || l.prefix < 2) {
		l.delimiter = ""
	}
	switch {
	case l.delimiter != "" || l.starred || scan.IsDigits(tag) && isControlTag(tag) && rest != "":
		l.kind, l.tag = fieldLine, tag
	case (tag == "FMT" || tag == "SYS") && rest != "" && rest[0] <= ' ':
		l.kind, l.tag = fieldLine, tag
	case scan.IsDigits(tag):
		if l.tag = tag; l.indicatorColumn() >= 0 {
			l.kind = fieldLine
		}
	}
	return l
}

// firstDelimiter finds a delimiter and a code that nothing but indicators stands before.
func firstDelimiter(rest string) (delimiter string, at int) {
	const reach = 12
	marks := 0
	for i := 0; i < min(len(rest), reach) && marks <= 2; i++ {
		c := rest[i]
		if c == ' ' || c == '\t' {
			continue
		}
		for _, d := range [...]string{"$$", "$", "‡", "ǂ", "▼", "\x1f", "|"} {
			if c != d[0] || !strings.HasPrefix(rest[i:], d) || !startsWithCode(rest[i+len(d):]) {
				continue
			}
			if d != "|" {
				return d, i
			}
			// A bar is also the fill character, which may be an indicator.
			if delimiter == "" && i > 0 {
				delimiter, at = d, i
			}
		}
		if marks++; !isIndicatorSign(c) && (c-'a' >= 26 || i > 2) {
			break
		}
	}
	return delimiter, at
}

func startsWithCode(s string) bool { return s != "" && isAlphanumeric(s[:1]) }

func isIndicatorSign(c byte) bool {
	return c-'0' <= 9 || c == '|' || strings.IndexByte(blankSigns, c) >= 0
}

// indicatorColumn returns where in rest two indicators plainly stand, or -1.
func (l plainLine) indicatorColumn() int {
	text := strings.TrimLeft(l.rest, " \t")
	column := len(l.rest) - len(text)
	switch {
	case len(text) < 3 || !isIndicatorSign(text[0]):
		return -1
	case l.delimiter != "":
		if column+2 <= l.prefix && isIndicatorSign(text[1]) {
			return column
		}
	case text[1] == '\t' && isIndicatorSign(text[2]) && len(text) > 3 && text[3] == '\t':
		return column
	case !isIndicatorSign(text[1]) || column > 1:
	case text[2] == ' ' || text[2] == '\t' || column == 0 && text[2] >= 'A':
		return column
	}
	return -1
}

// hasTitleIndicators tells a 245 with an implied $a from a row of a table.
func (l plainLine) hasTitleIndicators() bool {
	text := strings.TrimLeft(l.rest, " \t")
	return text != "" && (text[0] == '0' || text[0] == '1') && strings.Trim(text, "0123456789 \t.,;-") != ""
}

// hasLetterCode tells subfields from a line that merely has a price in it.
func (l plainLine) hasLetterCode() bool {
	for part := range strings.SplitSeq(l.rest[l.prefix:], l.delimiter) {
		if part != "" && part[0]-'a' < 26 {
			return true
		}
	}
	return false
}
