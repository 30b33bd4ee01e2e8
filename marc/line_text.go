package marc

import (
	"bytes"
	"iter"
	"strings"

	"github.com/marclod/marclod/internal/text/scan"
)

const codeBadLine = "bad-line"

// cutLine cuts text at its first LF, CRLF or CR.
func cutLine[T string | []byte](text T) (line, rest T) {
	for i := range len(text) {
		if c := text[i]; c <= '\r' && (c == '\n' || c == '\r') {
			if c == '\r' && i+1 < len(text) && text[i+1] == '\n' {
				return text[:i], text[i+2:]
			}
			return text[:i], text[i+1:]
		}
	}
	return text, text[len(text):]
}

// trimIndent also drops what joining files leaves at the start of a line:
// byte-order marks, form feeds and DOS end-of-file marks.
func trimIndent[T string | []byte](line T) T {
	for len(line) > 0 {
		switch c := line[0]; {
		case c == ' ' || c == '\t' || c == '\f' || c == 0x1a || c == 0:
			line = line[1:]
		case c == byteOrderMark[0] && len(line) >= 3 && string(line[:3]) == byteOrderMark:
			line = line[3:]
		case c == noBreakSpace[0] && len(line) >= 2 && line[1] == noBreakSpace[1]:
			line = line[2:]
		default:
			return line
		}
	}
	return line
}

const noBreakSpace = "\u00a0"

// ordinaryBlanks mends a line whose blanks a web page or a word processor has
// all made no-break spaces, which the one after its tag or number gives away.
func ordinaryBlanks(line string) string {
	at := strings.IndexByte(line[:min(len(line), alephTagAt)], noBreakSpace[0])
	if at < 3 || !strings.HasPrefix(line[at:], noBreakSpace) {
		return line
	}
	if lead := strings.TrimPrefix(line[:at], "="); !scan.IsDigits(lead) && lead != "LDR" {
		return line
	}
	return strings.ReplaceAll(line, noBreakSpace, " ")
}

// textLines returns a record's lines without indents. Blanks at the end of a
// line may be data, so only those that all its lines end in are dropped.
func textLines(data string) []string {
	lines := make([]string, 0, strings.Count(data, "\n")+1)
	hasCR := strings.IndexByte(data, '\r') >= 0
	padding, filled := len(data), 0
	for data != "" {
		line, before := "", len(data)
		if hasCR {
			line, data = cutLine(data)
		} else {
			line, data, _ = strings.Cut(data, "\n")
		}
		ended := len(line) < before
		line = ordinaryBlanks(trimIndent(line))
		kept := len(strings.TrimRight(line, " \t"))
		if tab := strings.IndexByte(line[kept:], '\t'); tab >= 0 {
			line = line[:kept+tab]
		}
		// Padding may spare the last line, and one that ends in a backslash.
		if lines = append(lines, line); line != "" && ended && (filled == 0 || line[len(line)-1] != '\\') {
			padding = min(padding, len(line)-kept)
			filled++
		}
	}
	for i := 0; padding > 0 && filled > 1 && i < len(lines); i++ {
		lines[i] = lines[i][:max(len(strings.TrimRight(lines[i], " ")), len(lines[i])-padding)]
	}
	return lines
}

// unwrapped yields each line for which starts is true, joined with the lines
// that continue it, and reports the lines that belong to no field. gap is what
// the break stood for, unless a subfield begins after it or it falls inside a URI.
func (p *parser) unwrapped(lines []string, starts func(string) bool, gap, delimiter string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for i := 0; i < len(lines); {
			line := lines[i]
			if i++; line == "" {
				continue
			}
			if !starts(line) {
				p.repair(codeBadLine, "", "a line that belongs to no field was dropped: %.60q", line)
				continue
			}
			var joined []byte
			for next := i; next < len(lines); next++ {
				more := lines[next]
				if more == "" {
					continue
				}
				subfield := strings.HasPrefix(more, delimiter)
				if starts(more) || !subfield && (next > i || isRemark(more)) {
					break
				}
				if joined == nil {
					joined = append(joined, line...)
				}
				switch {
				case subfield:
				case gap != "" && breaksURI(joined, more, delimiter):
					joined = bytes.TrimRight(joined, " ")
				case joined[len(joined)-1] != ' ':
					joined = append(joined, gap...)
				}
				joined, i = append(joined, more...), next+1
			}
			if joined != nil {
				p.repair(codeBadLine, "", "a field runs over several lines; joined: %.30q", line)
				line = string(joined)
			}
			if !yield(line) {
				return
			}
		}
	}
}

// isRemark recognises comments and rules.
func isRemark(line string) bool {
	return strings.HasPrefix(line, "# ") || strings.HasPrefix(line, "// ") || len(line) > 3 && strings.Trim(line, "-=_*# ") == ""
}

// blanksFor turns the signs that stand for a blank into one.
func blanksFor(s, signs string) string {
	if !strings.ContainsAny(s, signs) {
		return s
	}
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune(signs, r) {
			return ' '
		}
		return r
	}, s)
}

func leaderBlanks(leader string) string {
	return trimToLength(blanksFor(leader, `#_\^-*`), leaderLength)
}

// trimToLength drops the blanks that follow a value of a fixed length.
func trimToLength(s string, length int) string {
	if len(s) > length && strings.TrimRight(s[length:], " ") == "" {
		return s[:length]
	}
	return s
}

// trimControl drops blanks that cannot be part of a control field.
func trimControl(tag, value string) string {
	switch tag {
	case "003", "005":
		return strings.TrimRight(value, " ")
	case "006":
		return trimToLength(value, 18)
	case "008":
		return trimToLength(value, 40)
	}
	return value
}

// isCodedTag reports whether the subfields of a field may count positions, so
// that blanks matter: the LCCN, and UNIMARC's coded data.
func isCodedTag(tag string) bool { return tag == "010" || tag != "" && tag[0] == '1' }
