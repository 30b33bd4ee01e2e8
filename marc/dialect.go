package marc

import "strings"

// dialect is a library system's own layout of a Format. It is only read.
type dialect struct {
	format Format
	// begins reports whether the input that begins with head is in the dialect.
	begins func(head []byte) bool
	// disguised is set if the dialect may pass for its plain format.
	disguised   bool
	newSplitter func(*input) splitter
	// parse is nil if the splitter chooses one for each record.
	parse func(*parser) error
}

var dialects = [...]dialect{
	{format: ISO2709, begins: beginsISIS, disguised: true, newSplitter: newISISSplitter, parse: (*parser).parseISIS},
	{format: JSON, begins: beginsVendorJSON, newSplitter: newVendorSplitter},
	{format: Lines, begins: beginsSymphony, newSplitter: newSymphonySplitter, parse: (*parser).parseSymphony},
	{format: Lines, begins: beginsIRBIS, newSplitter: newIRBISSplitter, parse: (*parser).parseIRBIS},
	{
		format: Lines, begins: beginsConnexion, disguised: true,
		newSplitter: newConnexionSplitter, parse: (*parser).parseConnexion,
	},
}

// dialectOf returns the dialect that begins with head, or nil. plain is the format that head looks like, if any.
func dialectOf(head []byte, plain Format) *dialect {
	if len(head) == 0 || signatureOf(head) != "" {
		return nil
	}
	for i := range dialects {
		d := &dialects[i]
		if (plain == 0 || d.disguised && d.format == plain) && d.begins(head) {
			return d
		}
	}
	return nil
}

// openingLines returns the lines among which a first record must begin, without blank ones and indents.
func openingLines(head []byte) []string {
	var lines []string
	for len(head) > 0 && len(lines) < maxPreamble+2 {
		var line []byte
		line, head = cutLine(head)
		if line = trimIndent(line); len(line) > 0 {
			lines = append(lines, string(line))
		}
	}
	return lines
}

// supplyID gives a record with no 001 the number under which its system keeps it.
func (p *parser) supplyID(id string) {
	if id != "" && len(p.rec.Fields) > 0 && p.rec.Field("001") == nil {
		p.rec.Insert(Field{Tag: "001", Value: strings.ToValidUTF8(id, "\uFFFD")})
	}
}

// delimited adds the subfields of text in which a sign and a code begin each. Text before the first is $a.
// A sign that no code follows is text.
func (p *parser) delimited(text string, sign byte, isCode func(byte) bool) {
	code, start := 'a', 0
	for i := 0; i+1 < len(text); i++ {
		if text[i] != sign || !isCode(text[i+1]) {
			continue
		}
		if start > 0 || strings.TrimSpace(text[:i]) != "" {
			p.addSubfield(code, text[start:i])
		}
		i++
		code, start = rune(text[i]), i+1
	}
	if start > 0 || strings.TrimSpace(text) != "" {
		p.addSubfield(code, text[start:])
	}
}

func isGraphic(c byte) bool { return c > ' ' && c <= '~' }
