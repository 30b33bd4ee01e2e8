package marc

import (
	"strings"
	"unicode"

	"github.com/marclod/marclod/internal/text/scan"
)

// lineStyle is how one record is typed. What a line leaves open, its neighbours often settle.
type lineStyle struct {
	delimiter string
	// column is where the indicators begin after the tag.
	column int
	// padded is set if a blank follows the indicators; spaced, if one follows each code.
	padded, spaced bool
	// implied is set if fields may leave out their first $a.
	implied bool
	// controlGap is the number of blanks between a control field's tag and its value.
	controlGap int
}

func styleOf(data string, lines []string) lineStyle {
	style := lineStyle{column: -1, controlGap: len(data)}
	explicit, implied, spaced := 0, 0, 0
	for _, line := range lines {
		l := readPlain(line)
		switch {
		case l.kind != fieldLine:
			continue
		case l.delimiter != "":
			if explicit++; style.delimiter == "" || style.delimiter == "$" && l.rest[l.prefix+1] > '9' {
				style.delimiter = l.delimiter
			}
			if value := l.rest[l.prefix+len(l.delimiter)+1:]; strings.HasPrefix(value, " ") && !strings.HasPrefix(value, "  ") {
				spaced++
			}
		case isControlTag(l.tag):
			style.controlGap = min(style.controlGap, len(l.rest)-len(strings.TrimLeft(l.rest, " \t")))
			continue
		case scan.IsDigits(l.tag):
			implied++
		}
		if column := l.indicatorColumn(); column >= 0 && style.column < 0 {
			style.column, style.padded = column, l.delimiter == "" || l.prefix > column+2
		}
	}
	if style.column < 0 {
		style.column = 1
	}
	if style.implied = implied*4 > explicit; style.implied || style.delimiter == "" {
		style.delimiter = likeliestDelimiter(data, style.delimiter)
	}
	style.spaced = spaced*2 > explicit || explicit == 0
	return style
}

// likeliestDelimiter prefers the signs that are never text.
func likeliestDelimiter(data, seen string) string {
	for _, d := range [...]string{"‡", "ǂ", "▼", "\x1f"} {
		if strings.Contains(data, d) {
			return d
		}
	}
	if seen != "" {
		return seen
	}
	count := func(d string) (n int) {
		for line := range strings.SplitSeq(data, d) {
			if len(line) > 1 && line[0]-'a' < 26 && line[1] != '|' {
				n++
			}
		}
		return n
	}
	switch {
	case strings.Contains(data, "$$"):
		return "$$"
	case count(" |") > count("$") || !strings.Contains(data, "$") && count("|") > 0:
		return "|"
	}
	return "$"
}

// startsField tells a field from a wrapped line that happens to begin with a number.
func (s lineStyle) startsField(line string) bool {
	l := readPlain(line)
	if l.kind >= fieldLine || l.tag == "" || !s.implied {
		return l.kind >= fieldLine
	}
	if s.column == 0 {
		return len(l.rest) > 2 && isIndicatorOrBlank(l.rest[0]) && isIndicatorOrBlank(l.rest[1])
	}
	first, _ := cutRune(strings.TrimPrefix(l.rest, " "))
	return len(l.rest) > 1 && l.rest[0] <= ' ' && !unicode.IsLower(first)
}

func isIndicatorOrBlank(c byte) bool { return c == ' ' || c == '\t' || isIndicatorSign(c) }

func (p *parser) parseLines() error {
	data := p.decodeText(p.raw.Data)
	lines := plainTextLines(data)
	p.plainFields(data, lines, styleOf(data, lines))
	return nil
}

func plainTextLines(data string) []string {
	lines := textLines(data)
	for i := range lines {
		lines[i] = plainBlanks(lines[i])
	}
	return lines
}

func (p *parser) plainFields(data string, lines []string, style lineStyle) {
	p.reserve(len(lines), len(lines)+strings.Count(data, style.delimiter))
	starredLeader := false
	for line := range p.unwrapped(lines, style.startsField, " ", style.delimiter) {
		switch l := readPlain(line); {
		case l.kind == leaderLine:
			p.rec.Leader, starredLeader = plainLeader(l), l.starred
		case l.tag == "":
			p.repair(codeBadLine, "", "a line that belongs to no field was dropped: %.60q", line)
		case l.delimiter == "" && (isControlTag(l.tag) || !scan.IsDigits(l.tag)):
			p.addControl(l.tag, style.controlValue(l))
		default:
			p.plainData(style, l)
		}
	}
	if starredLeader && len(p.rec.Leader) < leaderLength-2 {
		p.completeLeader()
	}
}

func plainLeader(l plainLine) Leader {
	leader := l.rest
	if trimmed := strings.TrimLeft(leader, " \t"); !l.starred || len(trimmed) >= leaderLength {
		leader = trimmed
	}
	if leader = leaderBlanks(leader); len(leader) >= leaderLength-2 && len(leader) < leaderLength && leader[20:22] == "45" {
		leader = (leader + "  ")[:leaderLength] // UNIMARC's ends in blanks, which editors trim
	}
	return Leader(leader)
}

// completeLeader fills out NORMARC's leader, which often stops after the record's status.
func (p *parser) completeLeader() {
	given := p.rec.Leader
	p.rec.Leader = ""
	leader := []byte(defaultLeader(p.rec))
	for i := range len(given) {
		if given[i] > ' ' && given[i] <= '~' {
			leader[i] = given[i]
		}
	}
	p.rec.Leader = Leader(leader)
	p.repair(codeBadLeader, "LDR", "the leader has %d characters, not 24; read as %q", len(given), leader)
}

func (s lineStyle) controlValue(l plainLine) string {
	if !scan.IsDigits(l.tag) {
		return strings.TrimSpace(l.rest)
	}
	value := l.rest
	if !l.starred {
		value = value[min(s.controlGap, len(value)-len(strings.TrimLeft(value, " \t"))):]
	}
	if value = trimControl(l.tag, value); l.tag >= "006" && l.tag <= "008" {
		return blanksFor(value, blankSigns)
	}
	return strings.ReplaceAll(value, "{dollar}", "$")
}

func (p *parser) plainData(style lineStyle, l plainLine) {
	if l.delimiter != style.delimiter {
		// In a record typed with ‡, "020 ## $25.00" begins with a price.
		if l.delimiter != "" && l.rest[l.prefix+len(l.delimiter)] > '9' {
			style.delimiter = l.delimiter
		} else {
			l.prefix = style.impliedPrefix(l)
		}
	}
	text := l.rest[l.prefix:]
	end := style.subfieldEnd(l.tag, text, true)
	if value := strings.TrimSpace(text[:end]); value != "" {
		p.addSubfield('a', strings.ReplaceAll(value, "{dollar}", "$"))
	}
	for text = text[end:]; text != ""; text = text[end:] {
		code, rest := cutRune(text[len(style.delimiter):])
		text, end = rest, style.subfieldEnd(l.tag, rest, false)
		p.addSubfield(code, style.value(l.tag, text[:end], end == len(text)))
	}
	ind1, ind2 := style.indicators(l)
	p.addData(l.tag, ind1, ind2)
}

// impliedPrefix returns where the text begins in a field that leaves out its first $a.
func (s lineStyle) impliedPrefix(l plainLine) int {
	rest := l.rest
	if (s.column == 0 || l.starred) && len(rest) >= 2 && isIndicatorOrBlank(rest[0]) && isIndicatorOrBlank(rest[1]) {
		return 2
	}
	end, marks := 0, 0
	for i := 0; i < len(rest) && isIndicatorOrBlank(rest[i]); i++ {
		if rest[i] <= ' ' {
			end = i + 1
		} else if marks++; marks > 2 || i > s.column+1 && (i > s.column+3 || rest[i-1] != '\t' || i+1 == len(rest) || rest[i+1] != '\t') {
			break
		}
	}
	return end
}

func (s lineStyle) indicators(l plainLine) (ind1, ind2 rune) {
	ind, marks, at := [2]rune{' ', ' '}, 0, 0
	for i, r := range l.rest[:l.prefix] {
		if r > ' ' && marks < 2 {
			if !strings.ContainsRune(blankSigns, r) {
				ind[marks] = r
			}
			marks, at = marks+1, i
		}
	}
	if marks != 1 {
		return ind[0], ind[1]
	}
	second := at > s.column
	switch {
	case l.prefix == 2 && (l.starred || s.column == 0):
		second = at == 1
	case s.padded && at == s.column && l.prefix == at+2:
		// A blank has been lost. In these fields it is nearly always the first indicator.
		second = (&Field{Tag: l.tag}).Is("050", "060", "072", "222", "264", "440", "647", "648", "650", "651", "655")
	}
	if second {
		return ' ', ind[0]
	}
	return ind[0], ' '
}

// subfieldEnd finds the next delimiter that is not text.
func (s lineStyle) subfieldEnd(tag, text string, first bool) int {
	for at := 0; ; at++ {
		next := strings.Index(text[at:], s.delimiter)
		if next < 0 {
			return len(text)
		}
		at += next
		after := text[at+len(s.delimiter):]
		code, value := cutRune(after)
		switch {
		case !unicode.IsLetter(code) && !unicode.IsDigit(code):
		case first && at == 0:
			return at
		case s.delimiter == "$" && (s.isPrice(tag, text[:at], after) || isCJKCode(text[:at], after)):
		case s.delimiter == "|" && (s.spaced && !s.implied && value != "" && value[0] != ' ' || strings.HasSuffix(text[:at], "|") && isCodedTag(tag)):
		default:
			return at
		}
	}
}

// isCJKCode recognises the script in a linkage such as 245-01/$1.
func isCJKCode(before, after string) bool {
	n := len(before)
	return after[0] == '1' && n >= 4 && before[n-1] == '/' && before[n-4] == '-' && scan.IsDigits(before[n-3:n-1])
}

// isPrice tells "$25.00" from a subfield $2, given the text on both sides of the sign.
func (s lineStyle) isPrice(tag, before, after string) bool {
	digits := 0
	for digits < len(after) && after[digits]-'0' <= 9 {
		digits++
	}
	if digits == 0 || digits > 4 {
		return false
	}
	after = after[digits:]
	cents := len(after) >= 3 && after[0] == '.' && scan.IsDigits(after[1:3]) && (len(after) == 3 || after[3]-'0' > 9)
	switch {
	case before == "" || before == " ":
		return cents || digits > 1 || after == ""
	case s.spaced:
		return cents || digits > 1 && !s.implied
	}
	return cents && (tag == "020" || tag == "024" || tag == "037" || strings.HasSuffix(before, " ") || strings.HasSuffix(before, "("))
}

// value drops the blanks round a subfield, but only those of the style where positions count.
func (s lineStyle) value(tag, value string, last bool) string {
	if trimmed := strings.Trim(value, " \t"); tag != "010" && (!isCodedTag(tag) || !strings.Contains(value, "  ") || strings.Contains(value, ",")) {
		value = trimmed
	} else if s.spaced {
		if value = strings.TrimPrefix(value, " "); !last {
			value = strings.TrimSuffix(value, " ")
		}
	}
	if isCodedTag(tag) && strings.Contains(value, "##") {
		value = blanksFor(value, "#")
	}
	return strings.ReplaceAll(value, "{dollar}", "$")
}
