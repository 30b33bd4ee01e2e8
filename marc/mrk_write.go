package marc

import (
	"strings"
	"unicode/utf8"

	"github.com/marclod/marclod/internal/text/scan"
)

func (b *Batch) encodeMRK(rec *Record) error {
	leader := outputLeader(rec)
	// Only the blanks that an editor might trim are backslashes, as in MarcEdit's own files.
	kept := len(strings.TrimRight(string(leader[:]), " "))
	b.buf = append(b.buf, "=LDR  "...)
	if leader[1] == '$' || leader[0] == ' ' {
		kept = 0
	}
	b.appendMRKText("LDR", string(leader[:kept]), false)
	b.appendMRKText("LDR", string(leader[kept:]), true)
	for i := range rec.Fields {
		f := &rec.Fields[i]
		b.appendMRKTag(f.Tag)
		dataTag := scan.IsDigits(f.Tag) && !isControlTag(f.Tag)
		if f.IsControl() {
			if dataTag {
				b.buf = append(b.buf, mrkControlMark...)
			}
			b.appendMRKText(f.Tag, f.Value, true)
			continue
		}
		b.appendMRKRune(orBlank(f.Ind1), true)
		b.appendMRKRune(orBlank(f.Ind2), true)
		if len(f.Subfields) == 0 && !dataTag {
			b.buf = append(b.buf, '$')
		}
		for _, s := range f.Subfields {
			if b.buf = append(b.buf, '$'); s.Code == '&' {
				b.buf = append(b.buf, "{amp}"...)
			} else {
				b.appendMRKRune(s.Code, false)
			}
			b.appendMRKText(f.Tag, s.Value, false)
		}
	}
	b.buf = append(b.buf, "\n\n"...)
	return nil
}

// appendMRKTag spells out a tag that would otherwise not be read as one, or be read as a leader's.
func (b *Batch) appendMRKTag(tag string) {
	b.buf = append(b.buf, "\n="...)
	if len(tag) == 3 && isAlphanumeric(tag) && !isMRKLeader(tag) {
		b.buf = append(b.buf, tag...)
	} else {
		if tag == "" {
			b.repair(codeBadTag, "", "a field has no tag; blanks supplied")
			tag = "   "
		}
		for _, r := range tag {
			b.appendMRKCode(r)
		}
	}
	b.buf = append(b.buf, "  "...)
}

func isAlphanumeric(s string) bool {
	for i := range len(s) {
		if s[i]-'0' > 9 && s[i]|0x20-'a' >= 26 {
			return false
		}
	}
	return true
}

// appendMRKText appends a value. In a fixed one, a backslash stands for a blank.
func (b *Batch) appendMRKText(tag, s string, fixed bool) {
	start := 0
	for i := 0; i < len(s); {
		c := s[i]
		if c > '&' && c < '{' && c != '\\' || c == ' ' && !fixed {
			i++
			continue
		}
		r, size := utf8.DecodeRuneInString(s[i:])
		if size > 1 {
			i += size
			continue
		}
		if r == utf8.RuneError {
			b.repair(codeBadText, tag, "the text is not UTF-8; U+FFFD written for the bad bytes")
		}
		if b.buf = append(b.buf, s[start:i]...); strings.HasPrefix(s[i:], "&#") {
			b.buf = append(b.buf, "{amp}"...)
		} else {
			b.appendMRKRune(r, fixed)
		}
		i++
		start = i
	}
	b.buf = append(b.buf, s[start:]...)
}

func (b *Batch) appendMRKRune(r rune, fixed bool) {
	switch {
	case r == ' ' && fixed:
		b.buf = append(b.buf, '\\')
	case r == '$':
		b.buf = append(b.buf, "{dollar}"...)
	case r == '\\':
		b.buf = append(b.buf, "{bsol}"...)
	case r == '{':
		b.buf = append(b.buf, "{lcub}"...)
	case r == '}':
		b.buf = append(b.buf, "{rcub}"...)
	case r >= 0 && r < ' ' || r == 0x7f:
		b.appendMRKCode(r)
	default:
		b.buf = utf8.AppendRune(b.buf, r)
	}
}

// appendMRKCode names a character by its number. {1B} and up from {80} would be MARC-8.
func (b *Batch) appendMRKCode(r rune) {
	if r < utf8.RuneSelf && byte(r) != escapeByte[0] {
		b.buf = append(appendHex(append(b.buf, '{'), r, 2), '}')
	} else {
		b.buf = append(appendHex(append(b.buf, "{U+"...), r, 4), '}')
	}
}
